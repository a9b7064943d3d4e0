import { type Names, sameNames, unite } from "../syntax/names.js";
import { type Row, RowMap, reader } from "./row.js";
import type { Weights } from "./weights.js";

export interface Entry<W> {
  readonly row: Row;
  readonly weight: W;
}

/** A multiset (§2.1). No row stands twice, no weight is zero, and the order of entries means nothing. */
export interface Bag<W> {
  readonly columns: Names;
  readonly entries: readonly Entry<W>[];
}

/** A relation for each name of the vocabulary, the empty ones too. */
export type Database<W> = ReadonlyMap<string, Bag<W>>;

/** The bag in which the weights of equal rows are added up. */
export function bagOf<W>(w: Weights<W>, columns: Names, given: readonly Entry<W>[]): Bag<W> {
  const entries: Entry<W>[] = [];
  const index = new RowMap<number>();
  for (const entry of given) {
    if (w.equal(entry.weight, w.zero)) continue;
    const at = index.intern(entry.row, entries.length);
    const earlier = at < entries.length ? entries[at] : undefined;
    entries[at] = earlier === undefined ? entry : { row: entry.row, weight: w.add(earlier.weight, entry.weight) };
  }
  return { columns, entries };
}

/** Each row once. */
export const withoutDuplicates = <W>(w: Weights<W>, { columns, entries }: Bag<W>): Bag<W> => ({
  columns,
  entries: entries.map(({ row, weight }) => ({ row, weight: w.atLeast(weight, 1) })),
});

/** The entries of a bag, with their rows read under other columns. */
export function entriesOver<W>(bag: Bag<W>, columns: readonly string[]): readonly Entry<W>[] {
  if (columns === bag.columns) return bag.entries;
  const read = reader(bag.columns, columns);
  return bag.entries.map(({ row, weight }) => ({ row: read(row), weight }));
}

/** card(·, bag), for rows over `columns`, which include those of the bag. */
export function cardinality<W>(w: Weights<W>, bag: Bag<W>, columns: Names = bag.columns): (row: Row) => W {
  const index = new RowMap<W>();
  for (const { row, weight } of entriesOver(bag, columns)) index.intern(row, weight);
  return (row) => index.get(row) ?? w.zero;
}

export interface Difference<W> {
  readonly row: Row;
  readonly left: W;
  readonly right: W;
}

/** The rows, over the columns of both bags, on which they disagree. */
export function differences<W>(w: Weights<W>, a: Bag<W>, b: Bag<W>): Difference<W>[] {
  if (a === b) return [];
  const columns = unite(a.columns, b.columns);
  const found: Difference<W>[] = [];
  const inB = cardinality(w, b, columns);
  for (const { row, weight } of entriesOver(a, columns)) {
    const right = inB(row);
    if (!w.equal(weight, right)) found.push({ row, left: weight, right });
  }
  if (found.length === 0 && a.entries.length === b.entries.length) return found;
  const inA = cardinality(w, a, columns);
  for (const { row, weight } of entriesOver(b, columns)) {
    if (w.equal(inA(row), w.zero)) found.push({ row, left: w.zero, right: weight });
  }
  return found;
}

export const sameBag = <W>(w: Weights<W>, a: Bag<W>, b: Bag<W>): boolean =>
  sameNames(a.columns, b.columns) && differences(w, a, b).length === 0;

export interface StoredRow {
  readonly relation: string;
  readonly row: Row;
}

/** The database in which the i-th fact has the weight `weightOf(i)`. */
export function databaseOf<W>(
  w: Weights<W>,
  vocabulary: ReadonlyMap<string, Names>,
  facts: readonly StoredRow[],
  weightOf: (index: number) => W = () => w.one,
): Database<W> {
  const entries = new Map<string, Entry<W>[]>([...vocabulary.keys()].map((name) => [name, []]));
  for (const [i, { relation, row }] of facts.entries()) entries.get(relation)?.push({ row, weight: weightOf(i) });
  return new Map([...vocabulary].map(([name, columns]) => [name, bagOf(w, columns, entries.get(name) ?? [])]));
}
