/** SPARQL's expressions as values and as factors. */

import { isConstant } from "../../src/syntax/constant.js";
import { isLiteral } from "../../src/syntax/rdf-term.js";
import type { Algebra, Call, Expr } from "../model/algebra.js";
import { call, isTerm } from "../model/algebra.js";
import type { Form } from "./form.js";
import { form, isBound, none, product, same, UNBOUND, valueOfTerm } from "./form.js";
import type { LawId } from "./law-ids.js";
import type { Cells } from "./tables.js";
import { valueIn } from "./tables.js";

export interface Reading {
  /** The row that the expression sees. */
  readonly cells: Cells;
  /** The product for the solutions of a pattern under that row. */
  readonly solutions: (pattern: Algebra) => Form;
  readonly base: string | undefined;
  readonly use: (law: LawId) => void;
}

const SYMMETRIC = ["=", "SAMETERM", "&&", "||", "+", "*"];

/** The same in fewer kinds of operators. */
function plainer({ name, args }: Call): Expr | undefined {
  const [first = "", ...others] = args;
  if (name === ">" || name === ">=") return call(name.replace(">", "<"), ...args.toReversed());
  if (name === "!=" || name === "NOT IN") return call("!", call(name === "!=" ? "=" : "IN", ...args));
  return name === "IN" ? call("||", ...others.map((other) => call("=", first, other))) : undefined;
}

export function valueOfExpr(e: Expr, reading: Reading): Form {
  if (isTerm(e)) return isConstant(e) ? valueOfTerm(e) : valueIn(reading.cells, e);
  if (e.kind === "exists") return form("exists", [reading.solutions(e.pattern)]);
  const plain = plainer(e);
  if (plain !== undefined || SYMMETRIC.includes(e.name)) reading.use("conditions");
  if (plain !== undefined) return valueOfExpr(plain, reading);
  const operands = e.args.map((arg) => valueOfExpr(arg, reading));
  const label = e.name === "IRI" ? `IRI ${reading.base ?? ""}` : e.name;
  return form(SYMMETRIC.includes(e.name) ? "symmetric" : "call", operands, label);
}

/** sameTerm has this truth. */
export const sameness = (a: Form, b: Form, truth: boolean): Form[] => [
  isBound(a),
  isBound(b),
  truth ? same(a, b) : none(product([same(a, b)])),
];

const isIriConstant = (e: Expr): boolean => isTerm(e) && isConstant(e) && !isLiteral(e);

/** Factors that are one if the effective boolean value is `truth`. On an error, they are zero for both truths. */
export function factorsOfExpr(e: Expr, truth: boolean, reading: Reading): Form[] {
  const test = (): Form[] => [form("test", [valueOfExpr(e, reading)], String(truth))];
  if (isTerm(e)) return test();
  if (e.kind === "exists") return [form(truth ? "some" : "none", [reading.solutions(e.pattern)])];
  const plain = plainer(e);
  if (plain !== undefined || ["!", "&&", "||"].includes(e.name)) reading.use("conditions");
  if (plain !== undefined) return factorsOfExpr(plain, truth, reading);
  if (e.name === "!") return e.args.flatMap((arg) => factorsOfExpr(arg, !truth, reading));
  if (e.name === "&&" || e.name === "||") {
    const parts = e.args.map((arg) => factorsOfExpr(arg, truth, reading));
    return (e.name === "&&") === truth
      ? parts.flat()
      : [
          form(
            "some",
            parts.map((part) => product(part)),
          ),
        ];
  }
  const comparesIri = e.name === "=" && e.args.some(isIriConstant);
  if (comparesIri) reading.use("equal-values");
  if (e.name !== "BOUND" && e.name !== "SAMETERM" && !comparesIri) return test();
  const [a = UNBOUND, b = UNBOUND] = e.args.map((arg) => valueOfExpr(arg, reading));
  if (e.name === "BOUND") return [truth ? isBound(a) : same(a, UNBOUND)];
  if (truth) reading.use("equal-terms");
  return sameness(a, b, truth);
}
