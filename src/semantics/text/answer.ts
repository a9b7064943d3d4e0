import type { Constant } from "../../syntax/constant.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import { byText } from "../../syntax/names.js";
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

/** Each term that the entries have, with its text. */
function textsIn(language: LanguageName, entries: readonly Entry<bigint>[]): Map<Constant | undefined, string> {
  const texts = new Map<Constant | undefined, string>();
  for (const { row } of entries) {
    for (const cell of row)
      if (cell && !texts.has(cell)) texts.set(cell, language === "sparql" ? toNTriples(cell) : cell.text);
  }
  return texts;
}

function rowsOf(
  { columns, entries }: Bag<bigint>,
  variables: readonly string[],
  texts: ReadonlyMap<Constant | undefined, string>,
): AnswerRow[] {
  const places = variables.map((name) => [name, columns.indexOf(name)] as const);
  return entries.map(({ row, weight }) => {
    let bindings: Record<string, string> = {};
    for (const [name, at] of places) {
      const text = texts.get(row[at]);
      if (text === undefined) continue;
      // An assignment to this one name would set the prototype.
      if (name === "__proto__") bindings = { ...bindings, [name]: text };
      else bindings[name] = text;
    }
    return { bindings, count: weight === 1n ? "1" : String(weight) };
  });
}

/** The rows in the order of the entries. */
export const answerRows = (language: LanguageName, bag: Bag<bigint>, variables: readonly string[]): AnswerRow[] =>
  rowsOf(bag, variables, textsIn(language, bag.entries));

/** The rows are sorted by their texts, column by column; unbound comes first. */
export function answerOf(
  language: LanguageName,
  { columns, entries }: Bag<bigint>,
  variables: readonly string[] = columns,
): Answer {
  const texts = textsIn(language, entries);
  const ranks = new Map([...texts].sort(([, a], [, b]) => byText(a, b)).map(([term], i) => [term, i + 1]));
  const keys = variables
    .map((name) => columns.indexOf(name))
    .map((at) => Int32Array.from(entries.map(({ row }) => ranks.get(row[at]) ?? 0)));
  const byKeys = (i: number, j: number): number =>
    keys.reduce((order, key) => order || (key[i] ?? 0) - (key[j] ?? 0), 0);
  const sorted = [...entries.keys()].sort(byKeys).flatMap((i) => entries[i] ?? []);
  return { variables, rows: rowsOf({ columns, entries: sorted }, variables, texts) };
}
