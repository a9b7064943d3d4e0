import type { Bag } from "../src/semantics/bag.js";
import { hashText, mix } from "../src/syntax/hash.js";

/** What the coverage figures and the fingerprint need to know of an answer. */
export interface Summary {
  /** Does not depend on the order of the rows. */
  readonly hash: number;
  readonly nonEmpty: boolean;
  readonly duplicates: boolean;
  readonly unbound: boolean;
}

export function summarize<W>(
  bag: Bag<W>,
  hashWeight: (weight: W) => number,
  exceedsOne: (weight: W) => boolean,
): Summary {
  const columns = bag.columns.map(hashText);
  let hash = columns.reduce(mix, 0);
  let duplicates = false;
  let unbound = false;
  for (const { row, weight } of bag.entries) {
    let rowHash = hashWeight(weight);
    for (const cell of row) rowHash = mix(rowHash, cell === undefined ? 0 : cell.hash);
    hash = (hash + rowHash) | 0;
    duplicates ||= exceedsOne(weight);
    unbound ||= row.includes(undefined);
  }
  return { hash, nonEmpty: bag.entries.length > 0, duplicates, unbound };
}

export const NO_ANSWER: Summary = { hash: 0, nonEmpty: false, duplicates: false, unbound: false };

/** The summary of a query's answers on several databases, taken in a fixed order. */
export const together = (a: Summary, b: Summary): Summary => ({
  hash: mix(a.hash, b.hash),
  nonEmpty: a.nonEmpty || b.nonEmpty,
  duplicates: a.duplicates || b.duplicates,
  unbound: a.unbound || b.unbound,
});
