import type { QueryAnswer } from "../../queries/model/query-answer.js";
import { runsOf } from "../../queries/model/query-answer.js";
import { columns, visible } from "./terminal.js";

/** A line for each run of equal rows, with its multiplicity. An unbound variable has an empty cell, and an empty value is "". */
export function answerTable(answer: QueryAnswer): string {
  if (answer.boolean !== undefined) return String(answer.boolean);
  const { variables } = answer;
  return columns([
    [...variables.map(visible), "count"],
    ...runsOf(answer).map(({ bindings, count }) => [
      ...variables.map((x) => (Object.hasOwn(bindings, x) ? visible(bindings[x] || '""') : "")),
      count,
    ]),
  ]);
}
