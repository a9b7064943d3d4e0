import type { Memory } from "./memory.js";

/** A node of a pattern or an expression: a leaf, or an operator with one operand or two. */
export type Branching<N> =
  { readonly kind: string } | { readonly operand: N } | { readonly left: N; readonly right: N };

export function operandsOf<N extends Branching<N>>(node: N): N[] {
  const branching: Branching<N> = node;
  if ("left" in branching) return [branching.left, branching.right];
  return "operand" in branching ? [branching.operand] : [];
}

/** Every distinct node, the root first. */
export function nodesBelow<N extends Branching<N>>(root: N): ReadonlySet<N> {
  const found = new Set([root]);
  for (const node of found) for (const operand of operandsOf(node)) found.add(operand);
  return found;
}

/** The fault of the first node that has one. For many trees that share subtrees, `sound` has those that need no second look. */
export type FaultFinder<N> = (root: N, sound?: Memory<boolean>) => string | undefined;

export function faultFinder<N extends Branching<N>>(nodeFault: (node: N) => string | undefined): FaultFinder<N> {
  return (root, sound) => {
    const isSound = (node: N): boolean => {
      if (nodeFault(node) !== undefined) return false;
      for (const operand of operandsOf(node)) if (!sound?.recall(operand, isSound)) return false;
      return true;
    };
    if (sound && isSound(root)) return undefined;
    for (const node of nodesBelow(root)) {
      const fault = nodeFault(node);
      if (fault !== undefined) return fault;
    }
    return undefined;
  };
}
