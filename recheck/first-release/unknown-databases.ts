/** A step of an induction on queries, whose operands have every row over three terms. */
import { waysToDiffer } from "../inductions/steps.js";
import type { Database, Relation } from "../model/bags.js";
import { flag } from "../model/bags.js";
import type { Language } from "../model/encodings.js";
import { BOTTOM } from "../model/evaluate.js";
import type { Step } from "../model/format.js";
import type { Tree } from "../model/tree.js";
import { subsets, text, texts, tuples } from "../model/tree.js";
import { TERMS } from "./operator-cases.js";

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

/** Every operand with every row over `terms`, each with an unknown multiplicity, which `copies` may bound. */
function unknownDatabase(left: Tree, from: Language, terms: readonly string[], copies?: number): Database {
  let unknowns = 0;
  const unknown = (): string => `m${unknowns++}`;
  return new Map(
    operandsOf(left).map(([name, columns]): [string, Relation] => {
      const values = from === "sparql" && name !== "graph" ? [...terms, BOTTOM] : terms;
      const weights = (): string[] => (copies ? Array.from({ length: copies }, () => flag(unknown())) : [unknown()]);
      return [name, { columns, facts: tuples(values, columns.length).map((row) => ({ row, copies: weights() })) }];
    }),
  );
}

/** g depends on which terms occur, so each set of them is a case of its own. */
export const formulasOverTerms = (step: Step, from: Language, to: Language, copies?: number): string[] =>
  (from === to ? [TERMS] : subsets(TERMS)).flatMap((terms) =>
    waysToDiffer(step, [from, to], unknownDatabase(step.left, from, terms, copies), terms),
  );
