import {
  type Expression,
  type ExpressionCases,
  expressionFold,
  foldExpression,
  renamed,
} from "../syntax/expression.js";
import { sameNames } from "../syntax/names.js";
import { noCase } from "../syntax/undefined.js";
import type { Bag, Database } from "./bag.js";
import { asCounted, joinAll, mayReorderJoins, type Operators } from "./operators.js";

/** The factors of a join that is still to be done, so that `joinAll` can choose their order. */
type Factors<W> = readonly Bag<W>[];

/** §5.3 */
function mraCases<W>(ops: Operators<W>, database: Database<W>): ExpressionCases<Factors<W>> {
  const done = (factors: Factors<W>): Bag<W> => joinAll(ops, factors);
  return {
    relation(name, attributes) {
      const stored = database.get(name) ?? noCase("§5.3", `the database has no relation ${name}`);
      if (sameNames(stored.columns, attributes)) return [asCounted(ops, stored)];
      return noCase("§5.3", `${name} has the attributes (${stored.columns.join(", ")}) in the database`);
    },
    // card(t) = card(t, r₁) if t ⊨ ψ
    select: (psi, r1) => [ops.filter(done(r1), psi)],
    // card(t′) = Σ card(t, r₁) over t[S] = t′
    project: (attributes, r1) => [ops.reshape(done(r1), attributes, attributes)],
    // r₁, with A called B
    rename(from, to, r1) {
      const bag = done(r1);
      const columns = renamed(bag.columns, from, to);
      const sources = columns.map((name) => (name === to ? from : name));
      return [ops.reshape(bag, columns, sources)];
    },
    // card(t₁ ∪ t₂) = card(t₁, r₁) × card(t₂, r₂)
    join: (r1, r2) => (mayReorderJoins(ops.semantics) ? r1.concat(r2) : [ops.join(done(r1), done(r2))]),
    // card(t) = card(t, r₁) + card(t, r₂)
    union: (r1, r2) => [ops.sum(done(r1), done(r2))],
    // card(t) = card(t, r₁) if t ∉ r₂
    except: (r1, r2) => [ops.except(done(r1), done(r2))],
  };
}

/** Eval(E, D) */
export function evaluateExpression<W>(ops: Operators<W>, expression: Expression, database: Database<W>): Bag<W> {
  const kept = ops.keptFor?.(database);
  if (kept === undefined) return joinAll(ops, foldExpression(mraCases(ops, database), expression));
  kept.expressions ??= expressionFold(mraCases(ops, database), kept.remember());
  return joinAll(ops, kept.expressions(expression));
}
