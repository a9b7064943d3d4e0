import type { Entry } from "../../src/semantics/bag.js";
import { bagOf } from "../../src/semantics/bag.js";
import { RowMap } from "../../src/semantics/row.js";
import { answerRows } from "../../src/semantics/text/answer.js";
import { integers } from "../../src/semantics/weights.js";
import type { Names } from "../../src/syntax/names.js";
import type { QueryAnswer } from "../model/query-answer.js";

/** The answer whose rows come in this order. */
export function orderedAnswer(
  runs: readonly Entry<bigint>[],
  columns: Names,
  variables: readonly string[],
): QueryAnswer {
  const { entries } = bagOf(integers, columns, runs);
  const index = new RowMap<number>();
  for (const [i, { row }] of entries.entries()) index.intern(row, i);
  const sequence: { row: number; count: bigint }[] = [];
  for (const { row, weight } of runs) {
    const last = sequence.at(-1);
    if (last !== undefined && last.row === index.get(row)) last.count += weight;
    else sequence.push({ row: index.get(row) ?? 0, count: weight });
  }
  const rows = answerRows("sparql", { columns, entries }, variables);
  if (sequence.length === rows.length) return { variables, rows };
  return { variables, rows, sequence: sequence.map(({ row, count }) => ({ row, count: String(count) })) };
}
