/** Finite spaces whose size is known in advance and whose members are made on demand, by index. */

export interface Space<T> {
  /** Exact up to 2^53; the runner refuses a larger space. */
  readonly size: number;
  readonly at: (index: number) => T;
}

/** A space cut by size: layer n holds the members of size n. */
export type Layers<T> = readonly Space<T>[];

function outOfRange(index: number): never {
  throw new RangeError(`a space has no member ${index}`);
}

export const listed = <T>(items: readonly T[]): Space<T> => ({
  size: items.length,
  at: (index) => items[index] ?? outOfRange(index),
});

export const mapped = <A, T>(space: Space<A>, make: (a: A) => T): Space<T> => ({
  size: space.size,
  at: (index) => make(space.at(index)),
});

export const product = <A, B, T>(as: Space<A>, bs: Space<B>, make: (a: A, b: B) => T): Space<T> => ({
  size: as.size * bs.size,
  at: (index) => make(as.at(Math.floor(index / bs.size)), bs.at(index % bs.size)),
});

const MOST_KEPT = 20_000;

/** The same members, made once: all of a small space, and of a large one the latest. So a search meets the same operand objects again. */
export function kept<T>({ size, at }: Space<T>): Space<T> {
  const room = size <= MOST_KEPT ? size : 1;
  const made: { readonly index: number; readonly member: T }[] = [];
  return {
    size,
    at(index) {
      let known = made[index % room];
      if (known?.index !== index) known = { index, member: at(index) };
      made[index % room] = known;
      return known.member;
    },
  };
}

/** The number of k-element subsets of n things. */
const binomial = (n: number, k: number): number =>
  k === 0 ? 1 : n < k ? 0 : Math.round((binomial(n - 1, k - 1) * n) / k);

/** The subsets of a space that have `count` members, by their last member and then by the others. */
export const subsetsOf = <T>(space: Space<T>, count: number): Space<readonly T[]> => ({
  size: binomial(space.size, count),
  at(index) {
    if (count === 0) return [];
    let last = count - 1;
    for (let step = 2 ** Math.ceil(Math.log2(space.size)); step >= 1; step /= 2) {
      if (binomial(last + step, count) <= index) last += step;
    }
    return [...subsetsOf(space, count - 1).at(index - binomial(last, count)), space.at(last)];
  },
});

/** Disjoint spaces, one after the other. */
export function sum<T>(spaces: readonly Space<T>[]): Space<T> {
  const parts = spaces.filter((space) => space.size > 0);
  if (parts.length <= 1) return parts[0] ?? listed([]);
  const half = parts.length >> 1;
  const first = sum(parts.slice(0, half));
  const second = sum(parts.slice(half));
  return {
    size: first.size + second.size,
    at: (index) => (index < first.size ? first.at(index) : second.at(index - first.size)),
  };
}

export const members = <T>(space: Space<T>): T[] => Array.from({ length: space.size }, (_, i) => space.at(i));

/** 0, 1, …, last */
export const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);

/** All sequences of `length` items. */
export const tuples = <T>(items: readonly T[], length: number): T[][] =>
  length === 0 ? [[]] : tuples(items, length - 1).flatMap((front) => items.map((item) => [...front, item]));

/** Pairs, by the sum of their sizes. */
export const layeredProduct = <A, B, T>(as: Layers<A>, bs: Layers<B>, make: (a: A, b: B) => T): Layers<T> =>
  upTo(as.length + bs.length - 2).map((size) =>
    sum(as.map((layer, i) => product(layer, bs[size - i] ?? listed([]), make))),
  );

/** Remembers a recursive family of spaces, so that building it takes polynomial time. */
export function family<K extends readonly unknown[], V>(make: (...key: K) => V): (...key: K) => V {
  const known = new Map<string, V>();
  return (...key) => {
    const text = JSON.stringify(key);
    const value = known.get(text) ?? make(...key);
    known.set(text, value);
    return value;
  };
}

/** Trees by size, given those with so many operators and so many connectives. */
export const bySize = <T>(
  most: { readonly operators?: number; readonly connectives?: number },
  exactly: (operators: number, connectives: number) => Space<T>,
): Layers<T> => {
  const { operators = 0, connectives = 0 } = most;
  return upTo(operators === 0 ? 0 : operators + connectives).map((size) =>
    sum(upTo(Math.min(size, connectives)).flatMap((c) => (size - c <= operators ? [exactly(size - c, c)] : []))),
  );
};

/** Every way to share operators and connectives between the two operands of a binary operator. */
export const shares = (operators: number, connectives: number): (readonly [number, number, number, number])[] =>
  upTo(operators).flatMap((n) => upTo(connectives).map((c) => [n, c, operators - n, connectives - c] as const));
