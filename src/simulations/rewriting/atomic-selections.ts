/** Equivalences (7) to (9), and the construction of Lemma 7.3. */

import { match } from "ts-pattern";
import { type Expression, sameExpression } from "../../syntax/expression.js";
import { and, not, type Selection } from "../../syntax/formula.js";
import { chain } from "../builders.js";
import { overExpressions, type Reading, table } from "../reading.js";

export interface SelectionBuilder<E, F> {
  readonly and: (left: F, right: F) => F;
  readonly not: (psi: F) => F;
  readonly select: (psi: F, e: E) => E;
  readonly union: (left: E, right: E) => E;
  readonly except: (left: E, right: E) => E;
}

export const selectionBuilder: SelectionBuilder<Expression, Selection> = {
  ...sameExpression,
  and: (left, right) => and(left, right),
  not: (psi) => not(psi),
};

export interface SelectionCases {
  readonly and: <E, F>(b: SelectionBuilder<E, F>, e: E, psi1: F, psi2: F) => E;
  readonly or: <E, F>(b: SelectionBuilder<E, F>, e: E, psi1: F, psi2: F) => E;
  readonly not: <E, F>(b: SelectionBuilder<E, F>, e: E, psi: F) => E;
}

const printed: SelectionCases = {
  // (7)
  and: (b, e, psi1, psi2) => b.select(psi2, b.select(psi1, e)),
  // (8)
  or: (b, e, psi1, psi2) =>
    chain(
      [b.and(psi1, b.not(psi2)), b.and(b.not(psi1), psi2), b.and(psi1, psi2)].map((psi) => b.select(psi, e)),
      b.union,
    ),
  // (9)
  not: (b, e, psi) => b.except(e, b.select(psi, e)),
};

export type SelectionStep = (b: SelectionBuilder<Expression, Selection>, psi: Selection, e: Expression) => Expression;

/** One step for σ_ψ(E), by the form of ψ. Whatever goes through `b.select` is rewritten further. */
export function selectionStep(reading: Reading): SelectionStep {
  const cases = table("Equivalences (7)–(9)", reading, printed);
  return (b, psi, e) =>
    match(psi)
      .with({ kind: "equal" }, () => sameExpression.select(psi, e))
      .with({ kind: "and" }, ({ left, right }) => cases.and(b, e, left, right))
      .with({ kind: "or" }, ({ left, right }) => cases.or(b, e, left, right))
      .with({ kind: "not" }, ({ operand }) => cases.not(b, e, operand))
      .exhaustive();
}

export function atomicSelections(reading: Reading): (expression: Expression) => Expression {
  const step = selectionStep(reading);
  const select = (psi: Selection, e: Expression): Expression => step(builder, psi, e);
  const builder = { ...selectionBuilder, select };
  return overExpressions(reading, { ...sameExpression, select });
}
