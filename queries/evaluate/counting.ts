/** Aggregates and LIMIT depend on exact multiplicities. With weights that stand for many databases, they go by cases. */

import { LimitReached } from "../../engines/limit.js";
import type { Entry } from "../../src/semantics/bag.js";
import type { Weights } from "../../src/semantics/weights.js";
import { colours } from "../../src/semantics/weights.js";
import { grouped } from "../../src/syntax/text/numbers.js";

export interface Case<W> {
  readonly entries: readonly Entry<bigint>[];
  /** One where the entries have just these multiplicities, and zero elsewhere. */
  readonly where: W;
}

export interface Counting<W> {
  readonly of: (n: bigint) => W;
  readonly cases: (entries: readonly Entry<W>[]) => Case<W>[];
}

export const exactly: Counting<bigint> = { of: (n) => n, cases: (entries) => [{ entries, where: 1n }] };

const MOST_CASES = 5_000;

export function byCases<W>(w: Weights<W>): Counting<W> {
  const of = (n: bigint): W => {
    if (n === 0n) return w.zero;
    const half = of(n / 2n);
    return w.add(w.add(half, half), n % 2n === 1n ? w.one : w.zero);
  };
  const split = (cases: readonly Case<W>[], { row, weight }: Entry<W>): Case<W>[] => {
    const atLeast = [w.one, ...colours(w, weight)];
    const more = cases.flatMap(({ entries, where }) =>
      atLeast.flatMap((reached, n) => {
        const here = w.multiply(where, w.unless(reached, atLeast[n + 1] ?? w.zero));
        if (w.equal(here, w.zero)) return [];
        return [{ entries: n === 0 ? entries : [...entries, { row, weight: BigInt(n) }], where: here }];
      }),
    );
    if (more.length > MOST_CASES)
      throw new LimitReached(`an aggregate or LIMIT passes the limit of ${grouped(MOST_CASES)} cases`);
    return more;
  };
  return { of, cases: (entries) => entries.reduce(split, [{ entries: [], where: w.one }]) };
}
