/** A database as the files that `eval` reads. */

import type { Constant } from "../../syntax/constant.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import { byText } from "../../syntax/names.js";
import { toNTriples } from "../../syntax/rdf-term.js";
import { printAtom } from "../../syntax/text/print.js";
import type { Bag, Database } from "../bag.js";

export interface DataFile {
  readonly name: string;
  readonly text: string;
}

const csvField = (text: string): string => (/^[\w.-]+$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`);

/** A relation without attributes has this as its header and as each row, since blank lines mean nothing. */
export const NO_FIELDS = "()";

const csvLine = (fields: readonly string[]): string =>
  fields.length === 0 ? NO_FIELDS : fields.map(csvField).join(",");

export const QUERY_NOTATION = { sparql: "pattern", datalog: "dl", mra: "ra" } as const;

/** One line for each copy of each row, sorted. */
const lines = (bag: Bag<bigint>, line: (row: Constant[]) => string): string =>
  bag.entries
    .map(({ row, weight }) => `${line(row.filter((cell) => cell !== undefined))}\n`.repeat(Number(weight)))
    .sort(byText)
    .join("");

export function dataFiles(language: LanguageName, database: Database<bigint>): DataFile[] {
  const relations = [...database].sort(([a], [b]) => byText(a, b));
  if (language === "mra") {
    return relations.map(([name, bag]) => ({
      name: `${encodeURIComponent(name)}.csv`,
      text: `${csvLine(bag.columns)}\n${lines(bag, (row) => csvLine(row.map((cell) => cell.text)))}`,
    }));
  }
  const texts = relations.map(([predicate, bag]) =>
    lines(bag, (terms) =>
      language === "sparql" ? `${terms.map(toNTriples).join(" ")} .` : `${printAtom({ predicate, terms })}.`,
    ),
  );
  return [{ name: language === "sparql" ? "data.nt" : "data.dl", text: texts.join("") }];
}
