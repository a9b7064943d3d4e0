import { common, type Names, unite } from "../syntax/names.js";
import { type Bag, bagOf, type Entry, entriesOver } from "./bag.js";
import { type Row, RowMap, reader } from "./row.js";
import type { Weights } from "./weights.js";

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

/** The entries of one bag that bind the same shared variables, with an index for each set of those that is asked for. */
class Part<W> {
  readonly entries: Entry<W>[] = [];
  private readonly indexes = new Map<string, (row: Row) => readonly Entry<W>[]>();

  constructor(
    private readonly columns: Names,
    readonly bound: Names,
  ) {}

  agreeingOn(keys: Names): (row: Row) => readonly Entry<W>[] {
    const name = JSON.stringify(keys);
    const lookUp = this.indexes.get(name) ?? indexed(this.entries, reader(this.columns, keys));
    this.indexes.set(name, lookUp);
    return lookUp;
  }
}

function indexed<W>(entries: readonly Entry<W>[], keyOf: (row: Row) => Row): (row: Row) => readonly Entry<W>[] {
  const index = new RowMap<Entry<W>[]>();
  for (const entry of entries) index.intern(keyOf(entry.row), []).push(entry);
  return (row) => index.get(keyOf(row)) ?? [];
}

/**
 * For a row of `a`, the entries of `b` that may be compatible with it; all over both columns. With `mustOverlap`, those
 * that bind none of its variables may be left out.
 */
export function candidates<W>(a: Bag<W>, b: Bag<W>, mustOverlap = false): (row: Row) => readonly Entry<W>[] {
  const columns = unite(a.columns, b.columns);
  const shared = common(a.columns, b.columns);
  const keys = shared.filter((name) => alwaysBinds(a, name) && alwaysBinds(b, name));
  if (keys.length === shared.length) return indexed(entriesOver(b, columns), reader(columns, keys));
  // An unbound variable agrees with any value. So two rows are compared on just the variables that both bind.
  const sharedCells = reader(columns, shared);
  const boundIn = (row: Row): Names => sharedCells(row).flatMap((cell, i) => (cell && shared[i]) ?? []);
  const parts = new Map<string, Part<W>>();
  for (const entry of entriesOver(b, columns)) {
    const bound = boundIn(entry.row);
    const part = parts.get(JSON.stringify(bound)) ?? new Part<W>(columns, bound);
    parts.set(JSON.stringify(bound), part);
    part.entries.push(entry);
  }
  return (row) => {
    const mine = boundIn(row);
    const found = [...parts.values()].map((part) => {
      const both = common(mine, part.bound);
      return mustOverlap && both.length === 0 ? [] : part.agreeingOn(both)(row);
    });
    return found.length === 1 ? (found[0] ?? []) : found.flat();
  };
}

/** card(μ) = Σ card(μ₁, a) × card(μ₂, b) over μ = μ₁ ∪ μ₂ with μ₁ ∼ μ₂ */
export function join<W>(w: Weights<W>, a: Bag<W>, b: Bag<W>): Bag<W> {
  const columns = unite(a.columns, b.columns);
  const partnersOf = candidates(a, b);
  const products: Entry<W>[] = [];
  for (const left of entriesOver(a, columns)) {
    for (const right of partnersOf(left.row)) {
      const row = merged(left.row, right.row);
      if (row !== undefined) products.push({ row, weight: w.multiply(left.weight, right.weight) });
    }
  }
  return bagOf(w, columns, products);
}
