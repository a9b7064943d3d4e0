import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import { byText, type Names } from "../../syntax/names.js";
import { toNTriples } from "../../syntax/rdf-term.js";
import type { Bag, Entry } from "../bag.js";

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

export function answerRow(
  language: LanguageName,
  columns: Names,
  variables: readonly string[],
): (entry: Entry<bigint>) => AnswerRow {
  const at = variables.map((name) => columns.indexOf(name));
  return ({ row, weight }) => {
    const bindings: [string, string][] = [];
    for (const [i, name] of variables.entries()) {
      const cell = row[at[i] ?? -1];
      if (cell !== undefined) bindings.push([name, language === "sparql" ? toNTriples(cell) : cell.text]);
    }
    return { bindings: Object.fromEntries(bindings), count: String(weight) };
  };
}

export function answerOf(language: LanguageName, bag: Bag<bigint>, variables: readonly string[] = bag.columns): Answer {
  const keyOf = ({ bindings }: AnswerRow): string =>
    variables.map((name) => (Object.hasOwn(bindings, name) ? `\x01${bindings[name]}\0` : "\0")).join("");
  const rows = bag.entries.map(answerRow(language, bag.columns, variables)).map((row) => ({ key: keyOf(row), row }));
  return { variables, rows: rows.sort((a, b) => byText(a.key, b.key)).map(({ row }) => row) };
}
