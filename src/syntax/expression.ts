/** Multiset relational algebra (§5.2). Each node carries its attributes Ê, which its constructor computes. */

import type { Variable } from "./constant.js";
import { type Selection, variablesOf } from "./formula.js";
import type { Memory } from "./memory.js";
import { BriefMemory } from "./memory.js";
import { isSubset, type Names, namesOf, sameNames, unite, without } from "./names.js";
import { type FaultFinder, faultFinder, nodesBelow } from "./operands.js";

export type Attribute = Variable;

export type Expression = { readonly attributes: Names } & (
  | { readonly kind: "relation"; readonly name: string }
  | { readonly kind: "select"; readonly operand: Expression; readonly formula: Selection }
  | { readonly kind: "project"; readonly operand: Expression }
  | { readonly kind: "rename"; readonly operand: Expression; readonly from: Attribute; readonly to: Attribute }
  | { readonly kind: "join" | "union" | "except"; readonly left: Expression; readonly right: Expression }
);

export const relation = (name: string, attributes: Names): Expression => ({ kind: "relation", attributes, name });

export const select = (formula: Selection, operand: Expression): Expression => ({
  kind: "select",
  attributes: operand.attributes,
  operand,
  formula,
});

export const project = (attributes: Names, operand: Expression): Expression => ({
  kind: "project",
  attributes,
  operand,
});

export const renamed = (names: Names, from: Attribute, to: Attribute): Names =>
  namesOf(names.map((name) => (name === from ? to : name)));

export const rename = (from: Attribute, to: Attribute, operand: Expression): Expression => ({
  kind: "rename",
  attributes: renamed(operand.attributes, from, to),
  operand,
  from,
  to,
});

export const join = (left: Expression, right: Expression): Expression => ({
  kind: "join",
  attributes: unite(left.attributes, right.attributes),
  left,
  right,
});

const overOneSchema =
  (kind: "union" | "except") =>
  (left: Expression, right: Expression): Expression => ({ kind, attributes: left.attributes, left, right });

export const union = overOneSchema("union");
export const except = overOneSchema("except");

/** A definition by cases on expressions. A case gets the results for its operands, never the operands. */
export interface ExpressionCases<T> {
  readonly relation: (name: string, attributes: Names) => T;
  readonly select: (formula: Selection, operand: T) => T;
  readonly project: (attributes: Names, operand: T) => T;
  readonly rename: (from: Attribute, to: Attribute, operand: T) => T;
  readonly join: (left: T, right: T) => T;
  readonly union: (left: T, right: T) => T;
  readonly except: (left: T, right: T) => T;
}

/** The cases that rebuild an expression as it is. */
export const sameExpression: ExpressionCases<Expression> = { relation, select, project, rename, join, union, except };

/** The function that applies the cases in post-order, and keeps its results for operands in `memory`. */
export function expressionFold<T>(cases: ExpressionCases<T>, memory: Memory<T>): (expression: Expression) => T {
  const visit = (operand: Expression): T => memory.recall(operand, apply);
  const apply = (e: Expression): T => {
    switch (e.kind) {
      case "relation":
        return cases.relation(e.name, e.attributes);
      case "select":
        return cases.select(e.formula, visit(e.operand));
      case "project":
        return cases.project(e.attributes, visit(e.operand));
      case "rename":
        return cases.rename(e.from, e.to, visit(e.operand));
      case "join":
        return cases.join(visit(e.left), visit(e.right));
      case "union":
        return cases.union(visit(e.left), visit(e.right));
      case "except":
        return cases.except(visit(e.left), visit(e.right));
    }
  };
  return apply;
}

export const foldExpression = <T>(cases: ExpressionCases<T>, expression: Expression): T =>
  expressionFold(cases, new BriefMemory<T>())(expression);

/** Every distinct subexpression, the expression itself first. */
export const subexpressions: (expression: Expression) => ReadonlySet<Expression> = nodesBelow;

const listed = (names: Names): string => `(${names.join(", ")})`;

const unknownAttribute = (used: Names, operand: Expression): string | undefined =>
  isSubset(used, operand.attributes)
    ? undefined
    : `${without(used, operand.attributes).join(", ")} is not among the attributes ${listed(operand.attributes)}`;

/** The rule of §5.2 that this node breaks. Renaming onto another attribute has no semantics, so it is one. */
export function nodeFault(e: Expression): string | undefined {
  switch (e.kind) {
    case "select":
      return unknownAttribute(variablesOf(e.formula), e.operand);
    case "project":
      return unknownAttribute(e.attributes, e.operand);
    case "rename":
      return e.from !== e.to && e.operand.attributes.includes(e.to)
        ? `cannot rename ${e.from} to ${e.to}, which is an attribute already`
        : unknownAttribute([e.from], e.operand);
    case "union":
    case "except":
      return sameNames(e.left.attributes, e.right.attributes)
        ? undefined
        : `${e.kind} needs the same attributes on both sides, not ${listed(e.left.attributes)} and ${listed(e.right.attributes)}`;
    case "relation":
    case "join":
      return undefined;
    default:
      return e satisfies never;
  }
}

export const expressionFault: FaultFinder<Expression> = faultFinder(nodeFault);
