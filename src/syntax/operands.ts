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
