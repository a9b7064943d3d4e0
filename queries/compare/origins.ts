/** Which counts a value is computed from, and how large one may have to be to make a difference to that value. */

import type { Constant, Variable } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import type { Aggregate, Algebra, Expr } from "../model/algebra.js";
import { call, isCall, isTerm } from "../model/algebra.js";
import { approximate } from "../values/numbers.js";
import { meaningOf } from "../values/value.js";

/** An aggregate whose result can grow with the number of rows. Unless it `countsRows`, a large value makes it grow too. */
interface Growing {
  readonly variable: Variable;
  readonly group: Algebra;
  readonly countsRows: boolean;
}

interface Origins {
  readonly aggregates: readonly Growing[];
  readonly scale: number;
}

export type Known = ReadonlyMap<Variable, Origins>;

const NONE: Origins = { aggregates: [], scale: 1 };

/** It takes 1,000 rows to tell 1000 from more, a share of 0.001 from less, and one of 0.999 from more. */
function scaleOf(term: Constant): number {
  const value = meaningOf(term);
  const size = value.type === "number" ? Math.abs(approximate(value.number)) : 0;
  if (size === 0 || !Number.isFinite(size)) return 1;
  return Math.round(size < 1 ? 1 / Math.min(size, 1 - size) : size);
}

export function originsOf(e: Expr, known: Known): Origins {
  if (isTerm(e)) return isConstant(e) ? { ...NONE, scale: scaleOf(e) } : (known.get(e) ?? NONE);
  const parts = e.kind === "call" ? e.args.map((arg) => originsOf(arg, known)) : [];
  const multiplies = isCall(e, "*") || isCall(e, "/");
  return {
    aggregates: [...new Set(parts.flatMap(({ aggregates }) => aggregates))],
    scale: parts.reduce((all, { scale }) => (multiplies ? all * scale : Math.max(all, scale)), 1),
  };
}

function growing({ name, argument = "", variable }: Aggregate, group: Algebra): Growing[] {
  const addsConstants = isTerm(argument) ? isConstant(argument) : isCall(argument, "IF");
  const countsRows = name === "COUNT" || (name === "SUM" && addsConstants);
  return countsRows || name === "SUM" || name === "GROUP_CONCAT" ? [{ variable, group, countsRows }] : [];
}

/** It goes by names, so it may take two variables for one. That only adds thresholds. */
export function originsIn(nodes: readonly Algebra[]): Known {
  const known = new Map<Variable, Origins>();
  const note = (x: Variable, sources: readonly Expr[], own: readonly Growing[] = []): void => {
    const { aggregates, scale } = originsOf({ ...call(""), args: [x, ...sources] }, known);
    known.set(x, { aggregates: [...aggregates, ...(known.has(x) ? [] : own)], scale });
  };
  // A value may be bound in a shallower place than where it is used, so the nodes are read twice.
  for (const p of [...nodes, ...nodes].toReversed()) {
    if (p.kind === "extend") note(p.variable, [p.expression]);
    if (p.kind === "values")
      for (const [i, x] of p.inScope.entries())
        note(
          x,
          p.rows.flatMap((row) => row[i] ?? []),
        );
    for (const one of p.kind === "group" ? p.aggregates : []) {
      const own = growing(one, p);
      note(one.variable, own[0]?.countsRows || one.argument === undefined ? [] : [one.argument], own);
    }
  }
  return known;
}
