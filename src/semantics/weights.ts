/** From the multiplicities of a row in two operands to that in the result. */
export type Counting = (m: bigint, n: bigint) => bigint;

/**
 * What a multiplicity can be. The semantics is written once against this interface, so one
 * evaluation may stand for one database (an integer) or for all of them (a decision diagram).
 */
export interface Weights<W> {
  readonly zero: W;
  readonly one: W;
  add(a: W, b: W): W;
  multiply(a: W, b: W): W;
  /** a where b is zero, and zero elsewhere. */
  unless(a: W, b: W): W;
  /** One where a ≥ n, and zero elsewhere; n ≥ 1. */
  atLeast(a: W, n: number): W;
  /** a − 1, for an a that is nowhere zero. */
  lessOne(a: W): W;
  /** f(a, b), for any f. */
  combine(f: Counting, a: W, b: W): W;
  equal(a: W, b: W): boolean;
}

/** The leaves of a diagram compute with these too. To change what an operator counts, see semantics.ts. */
export const integers: Weights<bigint> = {
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  unless: (a, b) => (b === 0n ? a : 0n),
  atLeast: (a, n) => (a >= n ? 1n : 0n),
  lessOne: (a) => a - 1n,
  combine: (f, a, b) => f(a, b),
  equal: (a, b) => a === b,
};

/** The coloured copies of an element (§2.1): for i = 1, 2, …, whether there is an i-th. */
export function colours<W>(w: Weights<W>, weight: W): W[] {
  const copies: W[] = [];
  for (let copy = w.atLeast(weight, 1); !w.equal(copy, w.zero); copy = w.atLeast(weight, copies.length + 1)) {
    copies.push(copy);
  }
  return copies;
}
