/** The order in which cases compete to be shown. The smaller rank wins. */

/** The fields of a `FailureRank` or an `ExampleRank`, most significant first; tallies store them so. */
export type Rank = readonly number[];

/**
 * A witness is smallest by its input and then by its database. But one against a side check comes last, one of a search
 * beats any other, and so does one in which a row differs. Of two equal in size, the one with ordinary names wins.
 */
interface FailureRank {
  readonly isAside: boolean;
  readonly isOutsideTheSearch: boolean;
  readonly differsInNoRow: boolean;
  readonly size: number;
  readonly facts: number;
  readonly hasOddNames: boolean;
  readonly characters: number;
  readonly index: number;
}

export const failureRank = (rank: FailureRank): Rank => [
  Number(rank.isAside),
  Number(rank.isOutsideTheSearch),
  Number(rank.differsInNoRow),
  rank.size,
  rank.facts,
  Number(rank.hasOddNames),
  rank.characters,
  rank.index,
];

/** A worked case should show duplicates and unbound variables, be small, and use many different names. */
interface ExampleRank {
  readonly duplicates: boolean;
  readonly unbound: boolean;
  readonly size: number;
  readonly distinctCharacters: number;
  readonly index: number;
}

export const exampleRank = ({ duplicates, unbound, size, distinctCharacters, index }: ExampleRank): Rank => [
  Number(!duplicates),
  Number(!unbound),
  size,
  -distinctCharacters,
  index,
];

export function isBefore(a: Rank, b: Rank): boolean {
  const at = a.findIndex((field, i) => field !== b[i]);
  return at >= 0 && (a[at] ?? 0) < (b[at] ?? 0);
}
