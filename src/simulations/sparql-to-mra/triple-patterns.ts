/** Λ (§8.2.2): a triple pattern as π(ρ(…σ(Trip))). */
import { match, P } from "ts-pattern";
import type { Variable } from "../../syntax/constant.js";
import { type Argument, isVariable } from "../../syntax/constant.js";
import { and, equal, type Selection } from "../../syntax/formula.js";
import { namesOf } from "../../syntax/names.js";
import type { TripleTerms } from "../../syntax/pattern.js";
import { chain, type ExpressionBuilder } from "../builders.js";
import type { Repair } from "../reading.js";

/** The shapes of a triple pattern, written with `c` for a constant and X, Y, Z for the variables. */
type Shape =
  "ccc" | "Xcc" | "cXc" | "ccX" | "XYc" | "XcY" | "cXY" | "XXc" | "XcX" | "cXX" | "XYZ" | "XXY" | "XYX" | "XYY" | "XXX";

export type TripleCases<E> = { readonly [shape in Shape]?: (s: Argument, p: Argument, o: Argument) => E };

const X = P.string;
const c = P.not(P.string);

const shapeOfVariables = (s: Variable, p: Variable, o: Variable): Shape =>
  match([s === p, s === o, p === o] as const)
    .returnType<Shape>()
    .with([false, false, false], () => "XYZ")
    .with([true, false, P._], () => "XXY")
    .with([false, true, P._], () => "XYX")
    .with([false, false, true], () => "XYY")
    .with([true, true, P._], () => "XXX")
    .exhaustive();

export const shapeOf = (terms: TripleTerms): Shape =>
  match(terms)
    .returnType<Shape>()
    .with([X, X, X], ([s, p, o]) => shapeOfVariables(s, p, o))
    .with([X, X, c], ([s, p]) => (s === p ? "XXc" : "XYc"))
    .with([X, c, X], ([s, , o]) => (s === o ? "XcX" : "XcY"))
    .with([c, X, X], ([, p, o]) => (p === o ? "cXX" : "cXY"))
    .with([X, c, c], () => "Xcc")
    .with([c, X, c], () => "cXc")
    .with([c, c, X], () => "ccX")
    .with([c, c, c], () => "ccc")
    .exhaustive();

const over =
  <E>(b: ExpressionBuilder<E>) =>
  (conditions: readonly Selection[], renamings: Readonly<Record<string, Argument>>): E => {
    const trip = b.relation("Trip", ["O", "P", "S"]);
    let e = conditions.length === 0 ? trip : b.select(chain<Selection>(conditions, and), trip);
    for (const [from, to] of Object.entries(renamings)) e = isVariable(to) ? b.rename(from, to, e) : e;
    return b.project(namesOf(Object.values(renamings)), e);
  };

export function printedTriples<E>(b: ExpressionBuilder<E>): TripleCases<E> {
  const trip = over(b);
  return {
    Xcc: (s, p, o) => trip([equal("P", p), equal("O", o)], { S: s }),
    cXc: (s, p, o) => trip([equal("S", s), equal("O", o)], { P: p }),
    ccX: (s, p, o) => trip([equal("S", s), equal("P", p)], { O: o }),
    XYc: (s, p, o) => trip([equal("O", o)], { S: s, P: p }),
    XcY: (s, p, o) => trip([equal("P", p)], { S: s, O: o }),
    cXY: (s, p, o) => trip([equal("S", s)], { P: p, O: o }),
    XYZ: (s, p, o) => trip([], { S: s, P: p, O: o }),
    XXc: (s, _, o) => trip([equal("S", "P"), equal("O", o)], { S: s }),
    XcX: (s, p) => trip([equal("P", p), equal("S", "O")], { S: s }),
    cXX: (s, p) => trip([equal("S", s), equal("P", "O")], { P: p }),
    XXX: (s) => trip([equal("S", "P"), equal("P", "O")], { S: s }),
  };
}

/** The three shapes in which one variable stands twice and another once. */
export function missingTripleShapes<E>(b: ExpressionBuilder<E>): Repair<TripleCases<E>> {
  const trip = over(b);
  const added: TripleCases<E> = {
    XXY: (s, _, o) => trip([equal("S", "P")], { S: s, O: o }),
    XYX: (s, p) => trip([equal("S", "O")], { S: s, P: p }),
    XYY: (s, p) => trip([equal("P", "O")], { S: s, P: p }),
  };
  return { id: "missing-triple-shapes", override: () => added };
}
