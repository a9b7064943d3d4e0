/** Error(φ), and the right-hand sides of the paper's equations (1) to (9). */
import type { Tree } from "./tree.js";
import { isVariable, list, text } from "./tree.js";

export const not = (phi: Tree): Tree => ["!", phi];
export const and = (a: Tree, b: Tree): Tree => ["&&", a, b];
export const or = (a: Tree, b: Tree): Tree => ["||", a, b];

export type ErrorOf = (phi: Tree) => Tree;

/** Definition 6.4, as the set C of Claim 1. `inner` gives Error of a subcondition. */
export function disjuncts(phi: Tree, inner: ErrorOf): Tree[] {
  const [operator, a = "", b = ""] = list(phi);
  if (operator === "!") return [inner(a)];
  if (operator === "&&") return [and(a, inner(b)), and(inner(a), b), and(inner(a), inner(b))];
  if (operator === "||") return [and(not(a), inner(b)), and(inner(a), not(b)), and(inner(a), inner(b))];
  if (operator !== "=") return [["false"]];
  const [x, y] = [a, b].filter((term) => isVariable(text(term))).map((term): Tree => ["bound", term]);
  if (x === undefined) return [["false"]];
  return y === undefined ? [not(x)] : [and(not(x), y), and(x, not(y)), and(not(x), not(y))];
}

export const error: ErrorOf = (phi) => disjuncts(phi, error).reduce(or);

/** The five ways in which φ₁ ∨ φ₂ is true. */
export const waysToBeTrue = (a: Tree, b: Tree, inner: ErrorOf): Tree[] => [
  and(a, b),
  and(a, not(b)),
  and(not(a), b),
  and(a, inner(b)),
  and(inner(a), b),
];

export const unionOfFilters = (p: Tree, conditions: readonly Tree[]): Tree =>
  conditions.map((phi): Tree => ["FILTER", phi, p]).reduce((left, right) => ["UNION", left, right]);

/** The right-hand side for an operand and the parts of a compound condition. */
export type Equation = (p: Tree, a: Tree, b: Tree, inner: ErrorOf) => Tree;

/** (1) */
export const conjunction: Equation = (p, a, b) => ["FILTER", b, ["FILTER", a, p]];
/** (2) */
export const naiveDisjunction: Equation = (p, a, b) => unionOfFilters(p, [a, b]);
/** (3) */
export const naiveNegation: Equation = (p, a) => ["EXCEPT", p, ["FILTER", a, p]];
/** (4) */
export const threeWayDisjunction: Equation = (p, a, b) =>
  unionOfFilters(p, [and(a, not(b)), and(not(a), b), and(a, b)]);
/** (5) */
export const disjunction: Equation = (p, a, b, inner) => unionOfFilters(p, waysToBeTrue(a, b, inner));
/** (6) */
export const negation: Equation = (p, a, _, inner) => [
  "EXCEPT",
  ["EXCEPT", p, ["FILTER", a, p]],
  ["FILTER", inner(a), p],
];

/** (7) to (9) */
export function selectionRewritten(e: Tree, psi: Tree): Tree {
  const [operator, a = "", b = ""] = list(psi);
  const select = (part: Tree): Tree => ["select", part, e];
  if (operator === "&&") return ["select", b, select(a)];
  if (operator === "!") return ["except", e, select(a)];
  return ["union", ["union", select(and(a, not(b))), select(and(not(a), b))], select(and(a, b))];
}
