/** The names that a query mentions. */
import type { Argument } from "./constant.js";
import type { Expression } from "./expression.js";
import { subexpressions } from "./expression.js";
import { argumentsOf } from "./formula.js";
import type { Names } from "./names.js";
import { places } from "./names.js";
import type { Pattern } from "./pattern.js";
import { subpatterns } from "./pattern.js";
import type { Program } from "./program.js";
import { atomsIn, definitions } from "./program.js";

export interface Mentions {
  /** Variables and constants. */
  readonly terms: readonly Argument[];
  /** The stored relations or predicates that it reads, with their columns. */
  readonly tables: readonly (readonly [string, Names])[];
}

export const patternMentions = (pattern: Pattern): Mentions => ({
  terms: [...subpatterns(pattern)].flatMap((p): readonly Argument[] =>
    p.kind === "triple" ? p.terms : p.kind === "filter" ? argumentsOf(p.condition) : p.inScope,
  ),
  tables: [],
});

export function expressionMentions(expression: Expression): Mentions {
  const parts = [...subexpressions(expression)];
  return {
    terms: parts.flatMap((e): readonly Argument[] => (e.kind === "select" ? argumentsOf(e.formula) : e.attributes)),
    tables: parts.flatMap((e) => (e.kind === "relation" ? [[e.name, e.attributes] as const] : [])),
  };
}

export function programMentions(program: Program): Mentions {
  const atoms = atomsIn(program);
  const defined = definitions(program.rules);
  return {
    terms: atoms.flatMap(({ terms }) => terms),
    tables: atoms.flatMap(({ predicate, terms }) =>
      defined.has(predicate) ? [] : [[predicate, places(terms.length)] as const],
    ),
  };
}
