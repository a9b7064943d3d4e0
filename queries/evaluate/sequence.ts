/** ORDER BY, DISTINCT, REDUCED, OFFSET and LIMIT (§15), on rows with exact multiplicities. */

import type { Entry } from "../../src/semantics/bag.js";
import type { Row } from "../../src/semantics/row.js";
import { RowMap, reader, sameRow } from "../../src/semantics/row.js";
import { integers } from "../../src/semantics/weights.js";
import type { Names } from "../../src/syntax/names.js";
import type { Operator } from "../model/algebra.js";
import { isOrderFixed, order, totalOrder } from "../values/comparisons.js";
import type { Value } from "../values/value.js";
import { meaningOf } from "../values/value.js";
import { sizeOf } from "./bags.js";

/** The column that holds the value of the i-th key of ORDER BY. */
export const orderColumn = (i: number): string => `_:#order${i}`;

/** Copies of a projected row, next to each other in the sequence. */
export interface Run extends Entry<bigint> {
  readonly keys: readonly (Value | undefined)[];
}

const valuesOf = (row: Row): (Value | undefined)[] => row.map((term) => term && meaningOf(term));

/** Ties are broken by the projected values, in the order of the variables' names. */
function sorted(entries: readonly Entry<bigint>[], columns: Names, p: Operator<"select">): Run[] {
  const signs = (p.order ?? []).map(({ isDescending }) => (isDescending ? -1 : 1));
  const project = reader(columns, p.inScope);
  const keysOf = reader(
    columns,
    signs.map((_, i) => orderColumn(i)),
  );
  const runs = entries.map(({ row, weight }) => {
    const shown = project(row);
    return { row: shown, weight, keys: valuesOf(keysOf(row)), values: valuesOf(shown) };
  });
  return runs.sort(
    (a, b) =>
      signs.reduce((found, sign, i) => found || sign * order(a.keys[i], b.keys[i]), 0) ||
      a.values.reduce((found, value, i) => found || totalOrder(value, b.values[i]), 0),
  );
}

/** Whether the W3C puts `a` before `b`, given that we do. */
export function mustPrecede(a: Run, b: Run): boolean {
  const decisive = a.keys.findIndex((key, i) => !isOrderFixed(key, b.keys[i]) || order(key, b.keys[i]) !== 0);
  return decisive >= 0 && isOrderFixed(a.keys[decisive], b.keys[decisive]);
}

const MOST_PAIRS_COMPARED = 1_000_000;

/** Whether another legal order could move a row across a cut after so many rows. */
function isLoose(runs: readonly Run[], cut: bigint): boolean {
  const before: Run[] = [];
  const after: Run[] = [];
  let start = 0n;
  for (const run of runs) {
    if (start < cut) before.push(run);
    start += run.weight;
    if (start > cut) after.push(run);
  }
  if (before.length * after.length > MOST_PAIRS_COMPARED) return true;
  const mayTrade = (a: Run, b: Run): boolean => !sameRow(a.row, b.row) && !mustPrecede(a, b);
  return before.some((a) => after.some((b) => mayTrade(a, b)));
}

export interface Sequence {
  /** A row stands more than once if others come between its copies. */
  readonly runs: readonly Entry<bigint>[];
  /** Whether the W3C allows another bag of rows. */
  readonly isChoice: () => boolean;
  /** The rows before DISTINCT, OFFSET and LIMIT, and those after DISTINCT. */
  readonly all: readonly Run[];
  readonly kept: readonly Run[];
  /** Under DISTINCT a row takes the place of its first copy. This is whether another order of the keys could change that. */
  readonly hasRivalCopies: () => boolean;
}

/** REDUCED removes all duplicates. */
export function sequenceOf(entries: readonly Entry<bigint>[], columns: Names, p: Operator<"select">): Sequence {
  const { duplicates, offset = 0n, limit } = p;
  const all = sorted(entries, columns, p);
  const firsts = new RowMap<Run>();
  const kept = duplicates
    ? all.flatMap((run) => (firsts.intern(run.row, run) === run ? [{ ...run, weight: 1n }] : []))
    : all;
  const total = (runs: readonly Entry<bigint>[]): bigint => sizeOf(integers, runs);
  const end = limit === undefined ? total(kept) : offset + limit;
  const runs: Entry<bigint>[] = [];
  let start = 0n;
  for (const { row, weight } of kept) {
    const from = start > offset ? start : offset;
    start += weight;
    const to = start < end ? start : end;
    if (from < to) runs.push({ row, weight: to - from });
  }
  const hasRivalCopies = (): boolean =>
    all.some((run) => (firsts.get(run.row) ?? run).keys.some((key, i) => !isOrderFixed(key, run.keys[i])));
  const isChoice = (): boolean => {
    if (duplicates === "REDUCED" && total(all) > total(kept)) return true;
    if (runs.length === 0 || total(kept) === total(runs)) return false;
    return hasRivalCopies() || isLoose(kept, offset) || isLoose(kept, end);
  };
  return { runs, isChoice, all, kept, hasRivalCopies };
}
