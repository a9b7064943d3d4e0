/** The translations join in the order in which a query is written. Another order changes no answer, but can avoid a product. */

import { chain } from "../../src/simulations/builders.js";
import type { Expression } from "../../src/syntax/expression.js";
import { foldExpression, join, sameExpression } from "../../src/syntax/expression.js";
import { connected, namesOf } from "../../src/syntax/names.js";
import { negatives, positives } from "../../src/syntax/program.js";
import type { UserQuery } from "../model/user-query.js";

const factors = (e: Expression): Expression[] => (e.kind === "join" ? [e.left, e.right].flatMap(factors) : [e]);

export function withConnectedJoins(q: UserQuery): UserQuery {
  if (q.language === "sparql") return q;
  if (q.language === "mra") {
    const reordered = (left: Expression, right: Expression): Expression =>
      chain(
        connected(factors(join(left, right)), (e) => e.attributes),
        join,
      );
    return { ...q, expression: foldExpression({ ...sameExpression, join: reordered }, q.expression) };
  }
  // Two rules that differ only in their order must stay two rules.
  const rules = q.program.rules.map((r) => ({
    head: r.head,
    body: [...connected(positives(r), ({ terms }) => namesOf(terms)), ...negatives(r)],
  }));
  return new Set(rules.map((r) => JSON.stringify(r))).size === rules.length
    ? { ...q, program: { ...q.program, rules } }
    : q;
}
