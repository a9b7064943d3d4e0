import type { Answer } from "../../src/semantics/text/answer.js";
import { columns } from "./terminal.js";

/** A control character would move the cursor, or worse; it is shown as its escape. */
export const visible = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A line for each distinct row, with its multiplicity. An unbound variable has an empty cell, and an empty value is "". */
export const answerTable = ({ variables, rows }: Answer): string =>
  columns([
    [...variables.map(visible), "count"],
    ...rows.map(({ bindings, count }) => [
      ...variables.map((x) => (Object.hasOwn(bindings, x) ? visible(bindings[x] || '""') : "")),
      count,
    ]),
  ]);
