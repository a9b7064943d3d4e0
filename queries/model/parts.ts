/** The parts of a query in SPARQL's algebra, and the variables in them. */

import { CERTAIN, certain } from "../../src/syntax/certain.js";
import type { Variable } from "../../src/syntax/constant.js";
import { isVariable } from "../../src/syntax/constant.js";
import type { Names } from "../../src/syntax/names.js";
import { namesOf, unite } from "../../src/syntax/names.js";
import { operandsOf } from "../../src/syntax/operands.js";
import type { Value } from "../values/value.js";
import { meaningOf } from "../values/value.js";
import type { Algebra, Call, Exists, Expr } from "./algebra.js";
import { call, combined, extended, filtered, grouping, isCall, isTerm, optional, projected } from "./algebra.js";

/** The node with other operands. */
export function withOperands(p: Algebra, [left = p, right = p]: readonly Algebra[]): Algebra {
  switch (p.kind) {
    case "and":
    case "union":
    case "minus":
      return combined(p.kind, left, right);
    case "optional":
      return optional(left, right, p.condition);
    case "filter":
      return filtered(left, p.condition);
    case "extend":
      return extended(left, p.variable, p.expression);
    case "group":
      return grouping(left, p.keys, p.aggregates);
    case "select":
      return projected(p.inScope, left, p);
    default:
      return p;
  }
}

/** The operands of nested ANDs, or of nested UNIONs. */
export const flattened = (kind: "and" | "union", p: Algebra): Algebra[] =>
  p.kind === kind ? operandsOf(p).flatMap((operand) => flattened(kind, operand)) : [p];

export const constantIn = (e: Expr | undefined): Value | undefined =>
  e !== undefined && isTerm(e) && !isVariable(e) ? meaningOf(e) : undefined;

export const conjunctsOf = (e: Expr | undefined): Expr[] =>
  e === undefined ? [] : isCall(e, "&&") ? e.args.flatMap(conjunctsOf) : [e];

export const conjunction = (parts: readonly Expr[]): Expr | undefined =>
  parts.length > 1 ? call("&&", ...parts) : parts[0];

/** The expressions of this node itself. */
export function expressionsOf(p: Algebra): Expr[] {
  if ("condition" in p) return p.condition === undefined ? [] : [p.condition];
  if (p.kind === "extend") return [p.expression];
  if (p.kind === "group") return p.aggregates.flatMap(({ argument }) => argument ?? []);
  return p.kind === "select" ? (p.order ?? []).map(({ expression }) => expression) : [];
}

/** The node with each of its own expressions changed. */
export function withExpressions(p: Algebra, change: (e: Expr) => Expr): Algebra {
  const changed = (e: Expr | undefined): Expr | undefined => (e === undefined ? e : change(e));
  if (p.kind === "filter") return { ...p, condition: change(p.condition) };
  if (p.kind === "optional") return { ...p, condition: changed(p.condition) };
  if (p.kind === "extend") return { ...p, expression: change(p.expression) };
  if (p.kind === "group")
    return { ...p, aggregates: p.aggregates.map((one) => ({ ...one, argument: changed(one.argument) })) };
  if (p.kind !== "select") return p;
  return { ...p, order: p.order?.map((key) => ({ ...key, expression: change(key.expression) })) };
}

/** The expression and all within it, but not within the pattern of an EXISTS. */
export const subexpressionsOf = (e: Expr): Expr[] =>
  isTerm(e) || e.kind === "exists" ? [e] : [e, ...e.args.flatMap(subexpressionsOf)];

export const existsIn = (e: Expr): Exists[] =>
  subexpressionsOf(e).flatMap((part) => (!isTerm(part) && part.kind === "exists" ? [part] : []));

/** The node and all below it, those within EXISTS too. */
export function nodesOf(root: Algebra): Algebra[] {
  const nodes = [root];
  for (const p of nodes) {
    const nested = expressionsOf(p).flatMap(existsIn);
    nodes.push(...operandsOf(p), ...nested.map(({ pattern }) => pattern));
  }
  return nodes;
}

export const callsIn = (root: Algebra): Call[] =>
  nodesOf(root)
    .flatMap(expressionsOf)
    .flatMap(subexpressionsOf)
    .flatMap((e) => (!isTerm(e) && e.kind === "call" ? [e] : []));

/** The variables that an expression reads from its row. */
export const variablesIn = (e: Expr): Variable[] =>
  isTerm(e) ? [e].filter(isVariable) : e.kind === "call" ? e.args.flatMap(variablesIn) : [...mentioned(e.pattern)];

const mentions = new WeakMap<Algebra, Names>();

/** The variables that it names, but for those that a subquery hides. */
export function mentioned(p: Algebra): Names {
  if (p.kind === "select") return p.inScope;
  let names = mentions.get(p);
  if (names === undefined) {
    names = [readBy(p), ...operandsOf(p).map(mentioned)].reduce(unite, p.inScope);
    mentions.set(p, names);
  }
  return names;
}

/** `certain`, carried over to the operators that the paper lacks. */
export function certainIn(p: Algebra): Names {
  switch (p.kind) {
    case "core":
      return certain(p.pattern);
    case "unit":
    case "triple":
    case "path":
      return p.inScope;
    case "values":
      return p.inScope.filter((_, i) => p.rows.every((row) => row[i] !== undefined));
    case "and":
    case "union":
      return CERTAIN[p.kind](certainIn(p.left), certainIn(p.right));
    case "minus":
    case "optional":
      return certainIn(p.left);
    default:
      return CERTAIN.select(p.inScope, certainIn(p.operand));
  }
}

/** The pattern with each outermost node replaced for which `replace` has another, within EXISTS too. */
export function rewritten(p: Algebra, replace: (node: Algebra) => Algebra | undefined): Algebra {
  const inside = (e: Expr): Expr =>
    isTerm(e)
      ? e
      : e.kind === "exists"
        ? { ...e, pattern: rewritten(e.pattern, replace) }
        : { ...e, args: e.args.map(inside) };
  return (
    replace(p) ??
    withExpressions(
      withOperands(
        p,
        operandsOf(p).map((operand) => rewritten(operand, replace)),
      ),
      inside,
    )
  );
}

const reads = new WeakMap<Algebra, Names>();

/** The variables that the node's own expressions read. */
export function readBy(p: Algebra): Names {
  const names = reads.get(p) ?? namesOf(expressionsOf(p).flatMap(variablesIn));
  reads.set(p, names);
  return names;
}
