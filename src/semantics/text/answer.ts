import type { Constant } from "../../syntax/constant.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import { byText } from "../../syntax/names.js";
import { toNTriples } from "../../syntax/rdf-term.js";
import type { Bag } from "../bag.js";

export interface AnswerRow {
  /** Unbound variables are left out. */
  readonly bindings: Readonly<Record<string, string>>;
  readonly count: string;
}

/** An answer as JSON: RDF terms in N-Triples form, other constants as plain text, rows in a fixed order. */
export interface Answer {
  readonly variables: readonly string[];
  readonly rows: readonly AnswerRow[];
}

export function answerOf(language: LanguageName, bag: Bag<bigint>, variables: readonly string[] = bag.columns): Answer {
  const text = (cell: Constant): string => (language === "sparql" ? toNTriples(cell) : cell.text);
  const at = variables.map((name) => bag.columns.indexOf(name));
  const rows = bag.entries.map(({ row, weight }) => {
    const bindings: [string, string][] = [];
    let key = "";
    for (const [i, name] of variables.entries()) {
      const cell = row[at[i] ?? -1];
      if (cell !== undefined) bindings.push([name, text(cell)]);
      key += cell === undefined ? "\0" : `\x01${text(cell)}\0`;
    }
    return { key, row: { bindings: Object.fromEntries(bindings), count: String(weight) } };
  });
  return { variables, rows: rows.sort((a, b) => byText(a.key, b.key)).map(({ row }) => row) };
}
