/** A step of a case analysis, whose operand P has one row for each combination of values. */
import type { Bag } from "../model/bags.js";
import { plus } from "../model/bags.js";
import type { Language } from "../model/encodings.js";
import { evaluate } from "../model/evaluate.js";
import type { Step } from "../model/format.js";
import { demand, same } from "../model/tree.js";
import type { Analysis } from "./cases.js";
import { waysToDiffer } from "./steps.js";

function checkTable({ left, right, table = [] }: Step, rows: Analysis["rows"]): void {
  const total = (bag: Bag): string => bag.solutions.map(([, m]) => m).reduce(plus, "0");
  const lines = rows.map((row) => {
    const database = new Map([["P", { columns: [], facts: [{ row, copies: ["1"] }] }]]);
    return String([...row, total(evaluate(left, database)), total(evaluate(right, database))]);
  });
  demand(same(table.map(String).sort(), lines.sort()), "a row of a table is missing or wrong");
}

/** Rejects a wrong table. In the formulas, each row has an unknown multiplicity. */
export function formulasOver(step: Step, language: Language, rows: Analysis["rows"]): string[] {
  checkTable(step, rows);
  const facts = rows.map((row, i) => ({ row, copies: [`m${i}`] }));
  return waysToDiffer(step, [language, language], new Map([["P", { columns: [], facts }]]), [...new Set(rows.flat())]);
}
