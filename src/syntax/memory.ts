/** Where a fold keeps its results for subtrees. A search passes one that lasts, since it meets each operand often. */
export interface Memory<T> {
  recall<N extends object>(node: N, compute: (node: N) => T): T;
}

/** For one fold: a subtree that a rewriting has placed several times is visited once. */
export class BriefMemory<T> implements Memory<T> {
  private readonly done = new Map<object, T>();

  recall<N extends object>(node: N, compute: (node: N) => T): T {
    const known = this.done.get(node);
    if (known !== undefined) return known;
    const result = compute(node);
    this.done.set(node, result);
    return result;
  }
}

/** A subtree is visited at each of its places. */
export const noMemory = <T>(): Memory<T> => ({ recall: (node, compute) => compute(node) });
