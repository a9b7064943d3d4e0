/**
 * Constructors for a target language, over a type that stays abstract in the tables of cases. A case
 * can ask which columns an operand has and build on it, but cannot look inside.
 */

import { type Expression, type ExpressionCases, relation, rename, sameExpression } from "../syntax/expression.js";
import { type Names, sameNames } from "../syntax/names.js";
import { type Pattern, type PatternCases, samePattern, select } from "../syntax/pattern.js";
import type { Reading } from "./reading.js";

export interface PatternBuilder<P> extends PatternCases<P> {
  readonly inScope: (pattern: P) => Names;
}

export interface ExpressionBuilder<E> extends ExpressionCases<E> {
  readonly attributes: (expression: E) => Names;
}

export const patternBuilder: PatternBuilder<Pattern> = { ...samePattern, inScope: (p) => p.inScope };
export const expressionBuilder: ExpressionBuilder<Expression> = { ...sameExpression, attributes: (e) => e.attributes };

function added<T>(known: T[], item: T): T {
  known.push(item);
  return item;
}

const none = <T>(): T[] => [];

/** In a search, the same SELECT of the same operand is one object, which then carries its results like any operand. */
export function patternBuilderFor(reading: Reading): PatternBuilder<Pattern> {
  const selections = reading.remember?.<Pattern[]>();
  if (selections === undefined) return patternBuilder;
  return {
    ...patternBuilder,
    select(variables, operand) {
      const known = selections.recall(operand, none);
      return known.find((p) => sameNames(p.inScope, variables)) ?? added(known, select(variables, operand));
    },
  };
}

/** The same for stored relations and renamings. */
export function expressionBuilderFor(reading: Reading): ExpressionBuilder<Expression> {
  const renamings = reading.remember?.<Expression[]>();
  if (renamings === undefined) return expressionBuilder;
  const relations: Expression[] = [];
  return {
    ...expressionBuilder,
    relation: (name, attributes) =>
      relations.find((e) => e.kind === "relation" && e.name === name && sameNames(e.attributes, attributes)) ??
      added(relations, relation(name, attributes)),
    rename(from, to, operand) {
      const known = renamings.recall(operand, none);
      return (
        known.find((e) => e.kind === "rename" && e.from === from && e.to === to) ??
        added(known, rename(from, to, operand))
      );
    },
  };
}

/** x₁ ∘ x₂ ∘ … ∘ xₙ, grouped from the left; there is no such thing for n = 0. */
export const chain = <T>(items: readonly T[], operator: (left: T, right: T) => T): T =>
  items.reduce((left, right) => operator(left, right));
