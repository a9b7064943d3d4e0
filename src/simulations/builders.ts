/**
 * Constructors for a target language, over a type that stays abstract in the tables of cases. A case
 * can ask which columns an operand has and build on it, but cannot look inside.
 */
import { type Expression, type ExpressionCases, sameExpression } from "../syntax/expression.js";
import type { Names } from "../syntax/names.js";
import { type Pattern, type PatternCases, samePattern } from "../syntax/pattern.js";

export interface PatternBuilder<P> extends PatternCases<P> {
  readonly inScope: (pattern: P) => Names;
}

export interface ExpressionBuilder<E> extends ExpressionCases<E> {
  readonly attributes: (expression: E) => Names;
}

export const patternBuilder: PatternBuilder<Pattern> = { ...samePattern, inScope: (p) => p.inScope };
export const expressionBuilder: ExpressionBuilder<Expression> = { ...sameExpression, attributes: (e) => e.attributes };

/** x₁ ∘ x₂ ∘ … ∘ xₙ, grouped from the left; there is no such thing for n = 0. */
export const chain = <T>(items: readonly T[], operator: (left: T, right: T) => T): T =>
  items.reduce((left, right) => operator(left, right));
