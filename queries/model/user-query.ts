/** A query that a user wrote, in any of the notations. */

import type { Query } from "../../src/lemmas/stating/statement.js";
import { query } from "../../src/lemmas/stating/statement.js";
import { datalog, mra } from "../../src/semantics/language.js";
import { standardSparql } from "../../src/semantics/standard-sparql.js";
import { isVariable } from "../../src/syntax/constant.js";
import { GRAPH } from "../../src/syntax/enumerate/databases.js";
import type { Expression } from "../../src/syntax/expression.js";
import { subexpressions } from "../../src/syntax/expression.js";
import type { Equal } from "../../src/syntax/formula.js";
import type { Names } from "../../src/syntax/names.js";
import { places } from "../../src/syntax/names.js";
import type { Program } from "../../src/syntax/program.js";
import { atomsIn, definitions } from "../../src/syntax/program.js";
import type { StandardPattern } from "../../src/syntax/standard-pattern.js";
import type { Position } from "../../src/syntax/text/input-error.js";
import { InputError } from "../../src/syntax/text/input-error.js";

/** A `=` or `!=` of standard SPARQL, which compares values where bagcheck compares terms. */
export interface ValueComparison {
  readonly atom: Equal;
  readonly isNegated: boolean;
  readonly position: Position | undefined;
}

export type UserQuery = {
  readonly file?: string;
  /** Where each stored predicate or relation is first named. */
  readonly positions?: ReadonlyMap<string, Position>;
} & (
  | {
      readonly language: "sparql";
      readonly pattern: StandardPattern;
      /** In the order of the SELECT clause. */
      readonly variables: readonly string[];
      readonly comparisons?: readonly ValueComparison[];
    }
  | { readonly language: "datalog"; readonly program: Program }
  | { readonly language: "mra"; readonly expression: Expression }
);

export function asQuery(q: UserQuery): Query {
  if (q.language === "sparql") return query(standardSparql, q.pattern);
  return q.language === "datalog" ? query(datalog, q.program) : query(mra, q.expression);
}

/** The columns of its answer, in the order in which they are shown. */
export function variablesOfQuery(q: UserQuery): readonly string[] {
  if (q.language === "sparql") return q.variables;
  return q.language === "datalog" ? [...new Set(q.program.goal.terms.filter(isVariable))] : q.expression.attributes;
}

/** The stored relations that it reads. */
export function vocabularyOf(q: UserQuery): Map<string, Names> {
  if (q.language === "sparql") return new Map([[GRAPH, places(3)]]);
  if (q.language === "mra")
    return new Map(
      [...subexpressions(q.expression)].flatMap((e) => (e.kind === "relation" ? [[e.name, e.attributes]] : [])),
    );
  const derived = definitions(q.program.rules);
  return new Map(
    atomsIn(q.program).flatMap(({ predicate, terms }) =>
      derived.has(predicate) ? [] : [[predicate, places(terms.length)]],
    ),
  );
}

/** An error about one of the query's predicates or relations, at the place that names it. */
export const faultAt = (q: UserQuery, name: string, reason: string): InputError =>
  new InputError(reason, q.positions?.get(name), q.file);
