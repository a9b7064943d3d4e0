import { LEAF, type Node, type NodeStore } from "./node-store.js";

/** The fewest variables to set so that one of the pairs of diagrams disagrees; `undefined` if none can. */
export function cheapestDifference(
  nodes: NodeStore,
  pairs: readonly (readonly [Node, Node])[],
  interrupt?: () => void,
): number[] | undefined {
  const costs = new Map<number, number>();
  const split = (a: Node, b: Node): { level: number; low: [Node, Node]; high: [Node, Node] } => {
    const level = Math.min(nodes.level(a), nodes.level(b));
    const low = (node: Node): Node => (nodes.level(node) === level ? nodes.low(node) : node);
    const high = (node: Node): Node => (nodes.level(node) === level ? nodes.high(node) : node);
    return { level, low: [low(a), low(b)], high: [high(a), high(b)] };
  };
  const cost = (a: Node, b: Node): number => {
    if (a === b) return Number.POSITIVE_INFINITY;
    if (nodes.level(a) === LEAF && nodes.level(b) === LEAF) return 0;
    const key = a * nodes.size + b;
    const known = costs.get(key);
    if (known !== undefined) return known;
    interrupt?.();
    const { low, high } = split(a, b);
    const unset = cost(...low);
    const least = unset <= 1 ? unset : Math.min(unset, 1 + cost(...high));
    costs.set(key, least);
    return least;
  };

  let best: readonly [Node, Node] | undefined;
  for (const pair of pairs) if (cost(...pair) < (best ? cost(...best) : Number.POSITIVE_INFINITY)) best = pair;
  if (best === undefined) return undefined;
  // Of equally cheap choices, set the earlier variable: witnesses then prefer the first constants.
  const set: number[] = [];
  for (let at = best; cost(...at) > 0; ) {
    const { level, low, high } = split(...at);
    const takesHigh = 1 + cost(...high) === cost(...at);
    if (takesHigh) set.push(level);
    at = takesHigh ? high : low;
  }
  return set;
}
