import type { QueryAnswer } from "../../queries/model/query-answer.js";
import { runsOf } from "../../queries/model/query-answer.js";
import { columns } from "./terminal.js";

/** A control character would move the cursor, or worse; it is shown as its escape. */
export const visible = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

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
