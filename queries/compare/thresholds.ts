/** The places where a query only starts to act once there are enough rows. A search must get past each of them. */

import type { Constant, Variable } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import type { Aggregate, Algebra, Expr, Operator } from "../model/algebra.js";
import { call, filtered, isSliced, isTerm, joined, projected } from "../model/algebra.js";
import { expressionsOf, nodesOf, subexpressionsOf, variablesIn } from "../model/parts.js";
import type { UserQuery } from "../model/user-query.js";
import { applied } from "../values/functions.js";
import { approximate } from "../values/numbers.js";
import type { Result } from "../values/unknown.js";
import { isValue } from "../values/unknown.js";
import { meaningOf } from "../values/value.js";

export interface Threshold {
  /** What a database must give, such as "more than 10 rows to a LIMIT". */
  readonly text: string;
  /** It has a row on a database that does. */
  readonly probe: UserQuery;
}

type Found = readonly [text: string, probe: Algebra];

/** Any bound that is searched whole gets past a smaller number. */
const LEAST = 2;
const COMPARISONS = ["=", "!=", "<", "<=", ">", ">=", "IN", "NOT IN"];

function ofSlice({ inScope, operand, duplicates, offset = 0n, limit }: Operator<"select">): Found[] {
  const cut = offset + (limit ?? 0n);
  const text = `more than ${grouped(cut)} rows to ${limit === undefined ? "an OFFSET" : "a LIMIT"}`;
  return cut < LEAST || limit === 0n ? [] : [[text, projected(inScope, operand, { duplicates, offset: cut })]];
}

/** What a value is computed from. */
interface Origins {
  /** The aggregates whose results can grow with the number of rows, each with its group. */
  readonly counts: readonly (readonly [Aggregate, Algebra])[];
  readonly numbers: readonly Constant[];
}

type Known = ReadonlyMap<Variable, Origins>;

const numberOf = (term: Constant): number => Number(meaningOf(term).type === "number" && meaningOf(term).text);

function originsOf(e: Expr, known: Known): Origins {
  const inherited = variablesIn(e).flatMap((x) => known.get(x) ?? []);
  const own = subexpressionsOf(e).flatMap((part) =>
    isTerm(part) && isConstant(part) && numberOf(part) >= LEAST ? [part] : [],
  );
  return {
    counts: [...new Set(inherited.flatMap(({ counts }) => counts))],
    numbers: [...new Set([...own, ...inherited.flatMap(({ numbers }) => numbers)])],
  };
}

/** It goes by names, so it may take two variables for one. That only adds thresholds. */
function originsIn(nodes: readonly Algebra[]): Known {
  const known = new Map<Variable, Origins>();
  const note = (x: Variable, e: Expr, ...counts: Origins["counts"]): void => {
    const origins = originsOf(call("", x, e), known);
    known.set(x, { ...origins, counts: [...origins.counts, ...counts] });
  };
  // A value may be bound in a shallower place than where it is used, so the nodes are read twice.
  for (const p of [...nodes, ...nodes].toReversed()) {
    if (p.kind === "extend") note(p.variable, p.expression);
    if (p.kind === "values")
      for (const [i, x] of p.inScope.entries()) note(x, call("", ...p.rows.flatMap((row) => row[i] ?? [])));
    for (const one of p.kind === "group" ? p.aggregates : []) {
      const grows = /^(COUNT|SUM|GROUP_CONCAT)$/.test(one.name) && !known.has(one.variable);
      note(
        one.variable,
        one.name === "COUNT" ? call("") : (one.argument ?? call("")),
        ...(grows ? [[one, p] as const] : []),
      );
    }
  }
  return known;
}

const belowConnectives = (e: Expr): Expr[] =>
  !isTerm(e) && e.kind === "call" && ["&&", "||", "!", "IF"].includes(e.name) ? e.args.flatMap(belowConnectives) : [e];

/** Any number that an expression combines with a COUNT may be one that the count has to pass: COUNT(*) / 1000 < 1. */
function ofCounts(p: Algebra, known: Known): Found[] {
  return expressionsOf(p)
    .flatMap(belowConnectives)
    .map((e) => originsOf(e, known))
    .flatMap(({ counts, numbers }) =>
      counts.flatMap(([{ name, variable }, group]) =>
        numbers
          .toSorted((a, b) => numberOf(b) - numberOf(a))
          .slice(0, name === "COUNT" ? 1 : 0)
          .map(
            (bound): Found => [`a count above ${meaningOf(bound).text}`, filtered(group, call(">", variable, bound))],
          ),
      ),
    );
}

function constantValue(e: Expr): Result {
  if (isTerm(e)) return isConstant(e) ? meaningOf(e) : undefined;
  const operands = e.kind === "call" ? e.args.map((arg) => () => constantValue(arg)) : [];
  return e.kind === "call" ? applied(e.name, operands, { resolve: () => undefined }) : undefined;
}

function ofTests(p: Algebra, known: Known): Found[] {
  const rows = "operand" in p ? p.operand : p.kind === "optional" ? joined(p.left, p.right) : p;
  const passing = (count: Expr, bound: Expr): Found[] => {
    const value = variablesIn(bound).length === 0 ? constantValue(bound) : undefined;
    if (!isValue(value) || value.type !== "number" || !(approximate(value.number) >= LEAST)) return [];
    return [[`an aggregate above ${value.text}`, filtered(rows, call(">", count, bound))]];
  };
  return expressionsOf(p)
    .flatMap(subexpressionsOf)
    .flatMap((e) => {
      const sides = !isTerm(e) && e.kind === "call" && COMPARISONS.includes(e.name) ? e.args : [];
      const counting = sides.filter((side) => originsOf(side, known).counts.length > 0);
      return counting.flatMap((count) => sides.flatMap((bound) => passing(count, bound)));
    });
}

export function thresholdsOf(q: UserQuery): Threshold[] {
  if (q.language !== "sparql") return [];
  const nodes = nodesOf(q.pattern);
  const known = originsIn(nodes);
  return nodes
    .flatMap((p) => [
      ...(p.kind === "select" && isSliced(p) ? ofSlice(p) : []),
      ...ofTests(p, known),
      ...ofCounts(p, known),
    ])
    .map(([text, pattern]) => ({ text, probe: { ...q, pattern } }));
}
