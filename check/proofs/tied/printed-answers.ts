/** Users see an answer only through `answerOf`. So the tie holds that against a plain version, on each of its answers. */
import type { Bag } from "../../../src/semantics/bag.js";
import { type Answer, answerOf } from "../../../src/semantics/text/answer.js";
import { rowsText } from "../../../src/semantics/text/show-answer.js";
import type { LanguageName } from "../../../src/syntax/enumerate/alphabet.js";
import { byText, type Names } from "../../../src/syntax/names.js";
import { toNTriples } from "../../../src/syntax/rdf-term.js";

type Cells = readonly (string | undefined)[];

function byCells(a: Cells, b: Cells): number {
  const at = a.findIndex((cell, i) => cell !== b[i]);
  if (at < 0) return 0;
  return a[at] === undefined ? -1 : b[at] === undefined ? 1 : byText(a[at], b[at]);
}

function plainAnswer(language: LanguageName, { columns, entries }: Bag<bigint>, variables: Names): Answer {
  const lines = entries.map(({ row, weight }) => ({
    cells: variables
      .map((name) => row[columns.indexOf(name)])
      .map((cell) => cell && (language === "sparql" ? toNTriples(cell) : cell.text)),
    count: String(weight),
  }));
  const bound = (cells: Cells): [string, string][] =>
    variables.flatMap((name, i) => (cells[i] === undefined ? [] : [[name, cells[i]]]));
  const sorted = lines.sort((a, b) => byCells(a.cells, b.cells));
  return { variables, rows: sorted.map(({ cells, count }) => ({ bindings: Object.fromEntries(bound(cells)), count })) };
}

const inFull = (answer: Answer): string => `over (${answer.variables.join(", ")}) ${rowsText(answer)}`;

/** What `answerOf` gets wrong, if anything; with the bag's own columns, or with a query's order of them. */
export function misprint(language: LanguageName, bag: Bag<bigint>): string | undefined {
  for (const variables of [undefined, bag.columns.toReversed()]) {
    const printed = answerOf(language, bag, variables);
    const plain = plainAnswer(language, bag, variables ?? bag.columns);
    if (JSON.stringify(printed) !== JSON.stringify(plain))
      return `answerOf (src/semantics/text/answer.ts) writes ${inFull(printed)} in place of ${inFull(plain)}`;
  }
  return undefined;
}
