import type { Ranked, Tally } from "../results/tally-schema.js";
import { isBefore } from "./rank.js";

export const NO_TALLY: Tally = {
  queries: 0,
  evaluated: 0,
  cases: 0,
  fingerprint: [0, 0],
  outcomes: {},
  nonTrivial: {},
  reached: {},
  best: {},
};

function merged<V>(
  a: Readonly<Record<string, V>>,
  b: Readonly<Record<string, V>>,
  both: (x: V, y: V) => V,
): Record<string, V> {
  const all = { ...a };
  for (const [key, value] of Object.entries(b)) {
    const known = all[key];
    all[key] = known === undefined ? value : both(known, value);
  }
  return all;
}

const plus = (x: number, y: number): number => x + y;
const smaller = (x: Ranked, y: Ranked): Ranked => (isBefore(y.rank, x.rank) ? y : x);

export const addTallies = (a: Tally, b: Tally): Tally => ({
  queries: a.queries + b.queries,
  evaluated: a.evaluated + b.evaluated,
  cases: Math.max(a.cases, b.cases),
  fingerprint: [(a.fingerprint[0] + b.fingerprint[0]) | 0, (a.fingerprint[1] + b.fingerprint[1]) | 0],
  outcomes: merged(a.outcomes, b.outcomes, plus),
  nonTrivial: merged(a.nonTrivial, b.nonTrivial, plus),
  reached: merged(a.reached, b.reached, plus),
  best: merged(a.best, b.best, smaller),
});

export const totalOf = (tallies: readonly Tally[]): Tally => tallies.reduce(addTallies, NO_TALLY);
