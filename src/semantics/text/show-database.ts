import type { Constant } from "../../syntax/constant.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import { GRAPH } from "../../syntax/enumerate/databases.js";
import { byText } from "../../syntax/names.js";
import { printAtom, printName, printTerm, printValue } from "../../syntax/text/print.js";
import type { Database } from "../bag.js";

/** A database in the paper's notation, a line for each fact or relation; `×2` marks copies. */
export function showDatabase(given: LanguageName, database: Database<bigint>): string[] {
  return [...database].flatMap(([name, { columns, entries }]) => {
    const language = given === "sparql" && name !== GRAPH ? "mra" : given;
    const show = (terms: Constant[]): string =>
      language === "datalog"
        ? printAtom({ predicate: name, terms })
        : `(${terms.map(language === "sparql" ? printTerm : printValue).join(", ")})`;
    const facts = entries
      .map(({ row, weight }) => show(row.filter((cell) => cell !== undefined)) + (weight > 1n ? ` ×${weight}` : ""))
      .sort(byText);
    return language === "mra"
      ? [`${printName(name)}(${columns.map(printName).join(", ")}) = [${facts.join(", ")}]`]
      : facts;
  });
}
