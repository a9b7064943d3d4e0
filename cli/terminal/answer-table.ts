import type { QueryAnswer } from "../../queries/model/query-answer.js";
import { runsOf } from "../../queries/model/query-answer.js";
import type { AnswerRow } from "../../src/semantics/text/answer.js";
import { visible } from "./terminal.js";

const GAP = 2;

/** A line for each run of equal rows, with its multiplicity. An unbound variable has an empty cell, and an empty value is "". */
export function* answerLines(answer: QueryAnswer): Generator<string> {
  if (answer.boolean !== undefined) return yield `${answer.boolean}\n`;
  const { variables } = answer;
  const runs = runsOf(answer);
  const cellOf = ({ bindings }: AnswerRow, x: string): string =>
    Object.hasOwn(bindings, x) ? visible(bindings[x] || '""') : "";
  const widths = variables.map(
    (x) => runs.reduce((width, row) => Math.max(width, cellOf(row, x).length), visible(x).length) + GAP,
  );
  const line = (cell: (x: string) => string, last: string): string =>
    `${variables.reduce((text, x, i) => text + cell(x).padEnd(widths[i] ?? 0), "")}${last}\n`;
  yield line(visible, "count");
  for (const row of runs) yield line((x) => cellOf(row, x), row.count);
}
