/** The order in which cases compete to be shown. The smaller rank wins. */

/** The fields of a `FailureRank` or an `ExampleRank`, most significant first; tallies store them so. */
export type Rank = readonly number[];

/** A witness is smallest by its input and then by its database; one of a search beats any other. One against a side check comes last. */
interface FailureRank {
  readonly isAside: boolean;
  readonly isOutsideTheSearch: boolean;
  readonly size: number;
  readonly facts: number;
  readonly characters: number;
  readonly index: number;
}

export const failureRank = ({ isAside, isOutsideTheSearch, size, facts, characters, index }: FailureRank): Rank => [
  Number(isAside),
  Number(isOutsideTheSearch),
  size,
  facts,
  characters,
  index,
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
