import { common, type Names, unite } from "../syntax/names.js";
import { type Bag, bagOf, type Entry, entriesOver } from "./bag.js";
import { type Row, RowMap, reader } from "./row.js";
import type { Counting, Weights } from "./weights.js";

/** μ₁ ∪ μ₂ for rows over the same columns, if μ₁ ∼ μ₂. */
export function merged(a: Row, b: Row): Row | undefined {
  const row = a.slice();
  for (let i = 0; i < b.length; i++) {
    const cell = b[i];
    if (row[i] === undefined) row[i] = cell;
    else if (cell !== undefined && cell !== row[i]) return undefined;
  }
  return row;
}

function alwaysBinds<W>(bag: Bag<W>, column: string): boolean {
  const at = bag.columns.indexOf(column);
  return bag.entries.every(({ row }) => row[at] !== undefined);
}

type Partners<W> = (row: Row) => readonly Entry<W>[];

function indexed<W>(entries: readonly Entry<W>[], keyOf: (row: Row) => Row): Partners<W> {
  const index = new RowMap<Entry<W>[]>();
  for (const entry of entries) {
    const key = keyOf(entry.row);
    if (index.get(key)?.push(entry) === undefined) index.intern(key, [entry]);
  }
  return (row) => index.get(keyOf(row)) ?? [];
}

/** An unbound variable agrees with any value. So two rows are compared on just the shared variables that both bind. */
function byDomains<W>(entries: readonly Entry<W>[], columns: Names, shared: Names, mustOverlap: boolean): Partners<W> {
  const places = shared.map((name) => columns.indexOf(name));
  const domainOf = (row: Row): string => places.reduce((signs, at) => signs + (row[at] ? "+" : "-"), "");
  const parts = new Map<string, Entry<W>[]>();
  for (const entry of entries) {
    const domain = domainOf(entry.row);
    if (parts.get(domain)?.push(entry) === undefined) parts.set(domain, [entry]);
  }
  const indexesFor = (mine: string): Partners<W>[] =>
    [...parts].flatMap(([theirs, part]) => {
      const both = shared.filter((_, i) => mine[i] === "+" && theirs[i] === "+");
      return mustOverlap && both.length === 0 ? [] : [indexed(part, reader(columns, both))];
    });
  const known = new Map<string, Partners<W>[]>();
  return (row) => {
    const mine = domainOf(row);
    const indexes = known.get(mine) ?? indexesFor(mine);
    known.set(mine, indexes);
    return indexes.reduce<readonly Entry<W>[]>(
      (found, index) => (found.length === 0 ? index(row) : found.concat(index(row))),
      [],
    );
  };
}

const bindShared = <W>(a: Bag<W>, b: Bag<W>): boolean =>
  common(a.columns, b.columns).every((name) => alwaysBinds(a, name) && alwaysBinds(b, name));

/**
 * For a row of `a`, the entries of `b` that are compatible with it; all over both columns. With `mustOverlap`, those
 * that bind none of its variables may be left out.
 */
export function candidates<W>(a: Bag<W>, b: Bag<W>, mustOverlap = false): Partners<W> {
  const columns = unite(a.columns, b.columns);
  const shared = common(a.columns, b.columns);
  const entries = entriesOver(b, columns);
  return bindShared(a, b)
    ? indexed(entries, reader(columns, shared))
    : byDomains(entries, columns, shared, mustOverlap);
}

/** card(μ) = Σ card(μ₁, a) × card(μ₂, b) over μ = μ₁ ∪ μ₂ with μ₁ ∼ μ₂; with `times`, that in place of × */
export function join<W>(w: Weights<W>, a: Bag<W>, b: Bag<W>, times?: Counting): Bag<W> {
  const columns = unite(a.columns, b.columns);
  const partnersOf = candidates(a, b);
  const widen = reader(a.columns, columns);
  const products: Entry<W>[] = [];
  for (const left of a.entries) {
    const mine = widen(left.row);
    for (const right of partnersOf(mine)) {
      const row = merged(mine, right.row);
      const weight = times ? w.combine(times, left.weight, right.weight) : w.multiply(left.weight, right.weight);
      if (row !== undefined && !w.equal(weight, w.zero)) products.push({ row, weight });
    }
  }
  // If both bind all that they share, then μ determines μ₁ and μ₂, and the sum has one term.
  return bindShared(a, b) ? { columns, entries: products } : bagOf(w, columns, products);
}
