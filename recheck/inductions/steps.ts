/** Turns the steps of an induction into formulas that must be unsatisfiable. */

import type { Database, Relation } from "../model/bags.js";
import { type Bag, flag, plus } from "../model/bags.js";
import { compared, g } from "../model/encodings.js";
import { BOTTOM, evaluate } from "../model/evaluate.js";
import type { Part, Step } from "../model/format.js";
import { IS_QUERY } from "../model/forms.js";
import type { Tree } from "../model/tree.js";
import { demand, same, subsets, text, texts, tuples } from "../model/tree.js";
import { TERMS } from "./cases.js";
import type { Family } from "./inductions.js";
import { INDUCTIONS } from "./inductions.js";

/** Each hole and stored relation that a query reads, with its columns. */
function operandsOf(query: Tree): [string, string[]][] {
  if (typeof query === "string") return [];
  const [operator, first, second] = query;
  if (operator === "TRIPLE") return [["graph", ["s", "p", "o"]]];
  if (operator === "HOLE" || operator === "relation") return [[text(first), texts(second).map((x) => x.slice(1))]];
  const predicate = query.find((name) => typeof name === "string" && /^h\d_\d$/.test(name));
  if (predicate !== undefined) return [[text(predicate), Array<string>(Number(text(predicate).at(-1))).fill("")]];
  return query.flatMap(operandsOf);
}

/** Every operand with every row over `terms`, each with an unknown multiplicity. */
function unknownDatabase(left: Tree, { from, rows, copies }: Family, terms: readonly string[]): Database {
  let unknowns = 0;
  const unknown = (): string => `m${unknowns++}`;
  return new Map(
    operandsOf(left).map(([name, columns]): [string, Relation] => {
      const values = from === "sparql" && name !== "graph" ? [...terms, BOTTOM] : terms;
      const weights = (): string[] => (copies ? Array.from({ length: copies }, () => flag(unknown())) : [unknown()]);
      return [
        name,
        { columns, facts: (rows ?? tuples(values, columns.length)).map((row) => ({ row, copies: weights() })) },
      ];
    }),
  );
}

/** Numbers the unknowns in their order of appearance, so that rows which behave alike give one formula. */
function renumbered(formula: string): string {
  const numbers = new Map<string, number>();
  return formula.replace(/m\d+/g, (name) => `m${numbers.get(name) ?? numbers.set(name, numbers.size).size - 1}`);
}

/** g depends on which terms occur, so each set of them is a case of its own. */
function obligations({ left, right }: Step, family: Family): string[] {
  const { from, to, rows } = family;
  const formulas = (rows ? [[...new Set(rows.flat())]] : from === to ? [TERMS] : subsets(TERMS)).flatMap((terms) => {
    const database = unknownDatabase(left, family, terms);
    const source = evaluate(left, database);
    const target = evaluate(right, g(from, to, database, terms));
    const values = source.solutions.flatMap(([mu]) => Object.values(mu));
    demand(
      values.every((value) => value === undefined || terms.includes(value)),
      "an answer mentions a term that the database lacks",
    );
    return compared(from, to, source, target).map(([m, n]) => renumbered(`(distinct ${m} ${n})`));
  });
  return [...new Set(["false", ...formulas])];
}

function checkTable({ left, right, table = [] }: Step, rows: readonly (readonly string[])[]): void {
  const total = (bag: Bag): string => bag.solutions.map(([, m]) => m).reduce(plus, "0");
  const lines = rows.map((row) => {
    const database = new Map([["P", { columns: [], facts: [{ row, copies: ["1"] }] }]]);
    return String([...row, total(evaluate(left, database)), total(evaluate(right, database))]);
  });
  demand(same(table.map(String).sort(), lines.sort()), "a row of a table is missing or wrong");
}

export interface Obligation {
  readonly step: string;
  readonly formulas: readonly string[];
}

/** Rejects an induction that lacks a case or has a wrong form or table; what is left is for the solver. `strength` is what it must give, if the claim rests on it. */
export function checkInduction(claim: string, strength: string | undefined, parts: readonly Part[]): Obligation[] {
  const families = Object.entries(INDUCTIONS.get(claim)?.parts ?? {});
  demand(families.length > 0, "the kernel knows no induction for this claim");
  demand(
    same(
      parts.map(({ law }) => law),
      families.map(([name]) => name),
    ),
    `the parts should be: ${families.map(([name]) => name).join(", ")}`,
  );
  return families.flatMap(([name, family], i) => {
    demand(
      strength === undefined || strength === (family.rows ? "all-inputs" : "any-depth"),
      `this induction does not give the strength ${strength}`,
    );
    const steps = parts[i]?.steps ?? [];
    const present = new Set(steps.map(({ left }) => JSON.stringify(left)));
    const wanted = family.cases().map((left) => JSON.stringify(left));
    const missing = wanted.find((left) => !present.has(left));
    demand(missing === undefined, `a case is missing from the ${name}: ${missing}`);
    demand(steps.length === wanted.length, `the ${name} hold a case that does not belong there`);
    return steps.map((step) => {
      demand(IS_QUERY[family.to](step.right), `a right-hand side is not in the language ${family.to}`);
      demand(
        family.hasForm(step.left, step.right),
        `the right-hand side of ${JSON.stringify(step.left)} does not have the form that the claim is about`,
      );
      if (family.rows) checkTable(step, family.rows);
      return { step: JSON.stringify(step.left), formulas: obligations(step, family) };
    });
  });
}
