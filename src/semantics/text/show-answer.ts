/** An answer in the paper's notation; `×2` marks copies. */
import type { Answer, AnswerRow } from "./answer.js";

const abbreviated = (value: string): string =>
  value.replace(/^<http:\/\/example\.org\/(\w+)>$/, "$1").replace(/^<urn:bagcheck:(\w+)>$/, "bc:$1");

export const bindingsText = (bindings: AnswerRow["bindings"]): string =>
  `{${Object.entries(bindings)
    .map(([name, value]) => `${name} ↦ ${abbreviated(value)}`)
    .join(", ")}}`;

export const rowsText = ({ rows }: Answer): string =>
  `[${rows.map(({ bindings, count }) => bindingsText(bindings) + (count === "1" ? "" : ` ×${count}`)).join(", ")}]`;
