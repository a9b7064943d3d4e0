/** The ways to make a SPARQL query smaller by one step. */

import type { Algebra, Expr, Path } from "../../queries/model/algebra.js";
import { call, grouping, isTerm, optional, projected, walk } from "../../queries/model/algebra.js";
import { expressionsOf, withExpressions, withOperands } from "../../queries/model/parts.js";
import { unfolded } from "../../queries/write/unfold.js";
import { operandsOf } from "../../src/syntax/operands.js";

export const dropping = <T>(items: readonly T[]): T[][] => items.map((_, i) => items.toSpliced(i, 1));

const changingOne = <T>(items: readonly T[], smaller: (item: T) => T[]): T[][] =>
  items.flatMap((item, i) => smaller(item).map((less) => items.with(i, less)));

function smallerExpressions(e: Expr): Expr[] {
  if (isTerm(e)) return [];
  if (e.kind === "exists") return smallerPatterns(e.pattern).map((pattern) => ({ ...e, pattern }));
  return [...e.args, ...changingOne(e.args, smallerExpressions).map((args) => call(e.name, ...args))];
}

function smallerPaths(path: Path): Path[] {
  if ("operand" in path) return [path.operand, ...smallerPaths(path.operand).map((operand) => ({ ...path, operand }))];
  if (!("parts" in path)) return [];
  return [...path.parts, ...changingOne(path.parts, smallerPaths).map((parts) => ({ ...path, parts }))];
}

function simpler(p: Algebra): Algebra[] {
  switch (p.kind) {
    case "path":
      return smallerPaths(p.path).map((path) => walk(p.subject, path, p.object));
    case "values":
      return p.rows.length > 1 ? dropping(p.rows).map((rows) => ({ ...p, rows })) : [];
    case "optional":
      return p.condition === undefined ? [] : [optional(p.left, p.right)];
    case "group":
      return [
        ...(p.keys.length + p.aggregates.length > 1 ? dropping(p.keys) : []).map((keys) =>
          grouping(p.operand, keys, p.aggregates),
        ),
        ...(p.keys.length + p.aggregates.length > 1 ? dropping(p.aggregates) : []).map((rest) =>
          grouping(p.operand, p.keys, rest),
        ),
      ];
    case "select":
      return [
        ...(p.duplicates ? [{ ...p, duplicates: undefined }] : []),
        ...(p.order?.length ? [projected(p.inScope, p.operand, { duplicates: p.duplicates })] : []),
      ];
    default:
      return [];
  }
}

export function smallerPatterns(p: Algebra): Algebra[] {
  const operands = operandsOf(p);
  return [
    ...operands,
    ...simpler(p),
    ...changingOne(operands, smallerPatterns).map((smaller) => withOperands(p, smaller)),
    ...expressionsOf(p).flatMap((e) =>
      smallerExpressions(e).map((less) => withExpressions(p, (other) => (other === e ? less : other))),
    ),
  ];
}

/** The pattern as an engine sees it: EXCEPT is written out. */
export const asWritten = (p: Algebra): Algebra =>
  p.kind === "core" ? asWritten(unfolded(p.pattern)) : withOperands(p, operandsOf(p).map(asWritten));
