/** The order and the side channels of a join. None of this changes a weight; it only spares work. */

import type { Bag } from "../../src/semantics/bag.js";
import type { Operators } from "../../src/semantics/operators.js";
import type { Mapping } from "../../src/semantics/truth.js";
import type { Constant, Variable } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import { isLiteral } from "../../src/syntax/rdf-term.js";
import type { Algebra, Expr } from "../model/algebra.js";
import { isTerm } from "../model/algebra.js";
import { conjunctsOf } from "../model/parts.js";
import type { Scope } from "./setting.js";

/** The values of a variable that every row of the bag binds. */
export function valuesIn<W>({ columns, entries }: Bag<W>): Scope["wanted"] {
  const known = new Map<Variable, ReadonlySet<Constant> | undefined>();
  const collect = (at: number): ReadonlySet<Constant> | undefined => {
    const values = new Set<Constant>();
    for (const { row } of entries) {
      const cell = row[at];
      if (cell === undefined) return undefined;
      values.add(cell);
    }
    return values;
  };
  return (x) => {
    if (!known.has(x)) known.set(x, columns.includes(x) ? collect(columns.indexOf(x)) : undefined);
    return known.get(x);
  };
}

export const alsoNeeding = (scope: Scope, variables: readonly Variable[]): Scope => ({
  ...scope,
  isNeeded: (x) => variables.includes(x) || scope.isNeeded(x),
});

export function keeping<W>(ops: Operators<W>, bag: Bag<W>, isKept: (variable: Variable) => boolean): Bag<W> {
  const kept = bag.columns.filter(isKept);
  return kept.length === bag.columns.length ? bag : ops.reshape(bag, kept, kept);
}

/** A guess at the number of its rows that go with one row, which binds the `known` variables. */
export type Guess = (factor: Algebra, known: readonly Variable[]) => number;

const cheapest = (factors: readonly Algebra[], cost: (factor: Algebra) => number): Algebra | undefined =>
  factors.length < 2
    ? factors[0]
    : factors.map((factor) => ({ factor, cost: cost(factor) })).reduce((a, b) => (b.cost < a.cost ? b : a)).factor;

/** The values that the condition leaves to a variable, if it equates that with IRIs. */
export function valuesAllowedBy(condition: Expr, outer: Mapping): Scope["wanted"] {
  const termOf = (e: Expr): Constant | undefined => (!isTerm(e) ? undefined : isConstant(e) ? e : outer(e));
  return (x) => {
    for (const test of conjunctsOf(condition)) {
      if (isTerm(test) || test.kind !== "call" || !["=", "SAMETERM", "IN"].includes(test.name)) continue;
      const [subject, ...others] = test.name !== "IN" && test.args[1] === x ? test.args.toReversed() : test.args;
      const terms = subject === x ? others.map(termOf) : [undefined];
      if (terms.every((term): term is Constant => term !== undefined && !isLiteral(term))) return new Set(terms);
    }
    return undefined;
  };
}

/** A join indexes its second operand, which had better be the smaller. */
const smallerLast = <W>(ops: Operators<W>, a: Bag<W>, b: Bag<W>): Bag<W> =>
  a.entries.length < b.entries.length ? ops.join(b, a) : ops.join(a, b);

/** Takes the smallest factor first. Of those that share a variable with the result so far, the next multiplies it least. */
export function joinOf<W>(
  ops: Operators<W>,
  factors: readonly Algebra[],
  guess: Guess,
  scope: Scope,
  evaluate: (p: Algebra, scope: Scope) => Bag<W>,
): Bag<W> {
  const waiting = [...factors];
  const uses = new Map<Variable, number>();
  for (const x of waiting.flatMap(({ inScope }) => inScope)) uses.set(x, (uses.get(x) ?? 0) + 1);
  const isNeeded = (x: Variable): boolean => (uses.get(x) ?? 0) > 0 || scope.isNeeded(x);
  let bag: Bag<W> | undefined;
  while (bag?.entries.length !== 0) {
    const columns = bag?.columns ?? [];
    const linked = waiting.filter(({ inScope }) => inScope.some((x) => columns.includes(x)));
    const next = cheapest(linked.length > 0 ? linked : waiting, (factor) => guess(factor, columns));
    if (next === undefined) break;
    waiting.splice(waiting.indexOf(next), 1);
    for (const x of next.inScope) uses.set(x, (uses.get(x) ?? 0) - 1);
    const known: Scope["wanted"] = bag ? valuesIn(bag) : scope.wanted;
    const inner = alsoNeeding({ ...scope, isNeeded, wanted: (x) => known(x) ?? scope.wanted(x) }, columns);
    const factor = keeping(ops, evaluate(next, inner), inner.isNeeded);
    bag = bag ? keeping(ops, smallerLast(ops, bag, factor), isNeeded) : factor;
  }
  return bag ?? { columns: [], entries: [{ row: [], weight: ops.weights.one }] };
}
