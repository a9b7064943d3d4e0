/** What stands at the top of a tree. A binary operator says how many of the operators below it go to its left. */
export type Top<T> =
  | { readonly leaf: T }
  | { readonly unary: (operand: T) => T }
  | { readonly binary: (left: T, right: T) => T; readonly toTheLeft: number; readonly isTwin?: () => boolean };

/** A tree with so many operators; `choose` draws the top of each subtree. A twin has its left operand on both sides. */
export function randomTree<T>(operators: number, choose: (operators: number) => Top<T>): T {
  const top = choose(operators);
  if ("leaf" in top) return top.leaf;
  if ("unary" in top) return top.unary(randomTree(operators - 1, choose));
  const left = randomTree(top.toTheLeft, choose);
  return top.binary(left, top.isTwin?.() ? left : randomTree(operators - 1 - top.toTheLeft, choose));
}
