/** The order and the side channels of a join. None of this changes a weight; it only spares work. */

import type { Bag } from "../../src/semantics/bag.js";
import type { Operators } from "../../src/semantics/operators.js";
import type { Constant, Variable } from "../../src/syntax/constant.js";
import type { Algebra } from "../model/algebra.js";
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

interface Factor {
  readonly pattern: Algebra;
  /** A guess at its number of rows. */
  readonly size: number;
}

/** Takes the smallest factor first, and then always the smallest that shares a variable with those taken. */
export function joinOf<W>(
  ops: Operators<W>,
  factors: readonly Factor[],
  scope: Scope,
  evaluate: (p: Algebra, scope: Scope) => Bag<W>,
): Bag<W> {
  const waiting = factors.toSorted((a, b) => a.size - b.size).map(({ pattern }) => pattern);
  const uses = new Map<Variable, number>();
  for (const x of waiting.flatMap(({ inScope }) => inScope)) uses.set(x, (uses.get(x) ?? 0) + 1);
  const isNeeded = (x: Variable): boolean => (uses.get(x) ?? 0) > 0 || scope.isNeeded(x);
  let bag: Bag<W> | undefined;
  while (waiting.length > 0 && bag?.entries.length !== 0) {
    const columns = bag?.columns ?? [];
    const linked = waiting.findIndex(({ inScope }) => inScope.some((x) => columns.includes(x)));
    for (const next of waiting.splice(Math.max(0, linked), 1)) {
      for (const x of next.inScope) uses.set(x, (uses.get(x) ?? 0) - 1);
      const known: Scope["wanted"] = bag ? valuesIn(bag) : scope.wanted;
      const inner = alsoNeeding({ ...scope, isNeeded, wanted: (x) => known(x) ?? scope.wanted(x) }, columns);
      const factor = keeping(ops, evaluate(next, inner), inner.isNeeded);
      bag = bag ? keeping(ops, ops.join(bag, factor), isNeeded) : factor;
    }
  }
  return bag ?? { columns: [], entries: [{ row: [], weight: ops.weights.one }] };
}
