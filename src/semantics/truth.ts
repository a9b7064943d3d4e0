/** The three-valued logic of §3.3. On a tuple, where nothing is unbound, it is the two-valued one of §5.3. */

import { type Argument, type Constant, isVariable, type Variable } from "../syntax/constant.js";
import { type Condition, equal } from "../syntax/formula.js";
import { PAPER_SEMANTICS, type Semantics } from "./semantics.js";

export type Truth = "true" | "false" | "error";
export type Mapping = (variable: Variable) => Constant | undefined;

// Table 3
const AND: Record<Truth, Record<Truth, Truth>> = {
  true: { true: "true", false: "false", error: "error" },
  false: { true: "false", false: "false", error: "false" },
  error: { true: "error", false: "false", error: "error" },
};
const OR: Record<Truth, Record<Truth, Truth>> = {
  true: { true: "true", false: "true", error: "true" },
  false: { true: "true", false: "false", error: "error" },
  error: { true: "true", false: "error", error: "error" },
};
const NOT: Record<Truth, Truth> = { true: "false", false: "true", error: "error" };

export const TRUTHS: readonly Truth[] = ["true", "false", "error"];

/** The cells of Table 3, and last the source of all errors: an equality with an unbound side. */
export const CELLS: readonly string[] = [
  ...["∧", "∨"].flatMap((connective) => TRUTHS.flatMap((a) => TRUTHS.map((b) => `${connective} (${a}, ${b})`))),
  ...TRUTHS.map((a) => `¬ (${a})`),
  "error",
];
const FIRST_CELL = {
  and: CELLS.indexOf("∧ (true, true)"),
  or: CELLS.indexOf("∨ (true, true)"),
  not: CELLS.indexOf("¬ (true)"),
};
export const ERROR_CELL: number = CELLS.length - 1;

/** Bit i of `cells` is set once `CELLS[i]` has been used. */
export interface Watch {
  cells: number;
}

const rank = (truth: Truth): number => (truth === "true" ? 0 : truth === "false" ? 1 : 2);

/** μ(φ) */
export function truthOf(
  phi: Condition,
  mu: Mapping,
  watch: Watch = { cells: 0 },
  semantics: Semantics = PAPER_SEMANTICS,
): Truth {
  switch (phi.kind) {
    case "false":
      return "false";
    case "bound":
      return mu(phi.variable) === undefined ? "false" : "true";
    case "equal": {
      const left = cellOf(phi.left, mu);
      const right = cellOf(phi.right, mu);
      if (left !== undefined && right !== undefined) return left === right ? "true" : "false";
      if (semantics.unboundComparison === "false") return "false";
      watch.cells |= 1 << ERROR_CELL;
      return "error";
    }
    case "not": {
      const a = truthOf(phi.operand, mu, watch, semantics);
      watch.cells |= 1 << (FIRST_CELL.not + rank(a));
      return NOT[a];
    }
    default: {
      const a = truthOf(phi.left, mu, watch, semantics);
      const b = truthOf(phi.right, mu, watch, semantics);
      watch.cells |= 1 << (FIRST_CELL[phi.kind] + TRUTHS.length * rank(a) + rank(b));
      return (phi.kind === "and" ? AND : OR)[a][b];
    }
  }
}

const cellOf = (argument: Argument, mu: Mapping): Constant | undefined =>
  isVariable(argument) ? mu(argument) : argument;

/** Whether any condition can be an error. It asks the evaluator, so that it is right of changed code too. */
export const hasErrors = (semantics?: Semantics): boolean =>
  truthOf(equal("x", "y"), () => undefined, undefined, semantics) === "error";
