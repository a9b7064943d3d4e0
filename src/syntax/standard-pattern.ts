/** Patterns with the W3C's operators OPTIONAL and MINUS, and with what else its grammar allows beyond §3.2. */
import type { Condition } from "./formula.js";
import { type Names, unite } from "./names.js";
import type { Pattern } from "./pattern.js";

export type StandardPattern = { readonly inScope: Names } & (
  | { readonly kind: "core"; readonly pattern: Pattern }
  /** The empty group, whose one answer is the empty mapping. */
  | { readonly kind: "unit" }
  | { readonly kind: "and" | "union" | "minus"; readonly left: StandardPattern; readonly right: StandardPattern }
  | {
      readonly kind: "optional";
      readonly left: StandardPattern;
      readonly right: StandardPattern;
      readonly condition: Condition | undefined;
    }
  | { readonly kind: "filter"; readonly operand: StandardPattern; readonly condition: Condition }
  | { readonly kind: "select"; readonly operand: StandardPattern }
);

export const UNIT: StandardPattern = { kind: "unit", inScope: [] };

export const core = (pattern: Pattern): StandardPattern => ({ kind: "core", inScope: pattern.inScope, pattern });

export const combined = (
  kind: "and" | "union" | "minus",
  left: StandardPattern,
  right: StandardPattern,
): StandardPattern => ({
  kind,
  inScope: kind === "minus" ? left.inScope : unite(left.inScope, right.inScope),
  left,
  right,
});

/** left OPTIONAL { right FILTER condition }: the condition sees the variables of both sides. */
export const optional = (left: StandardPattern, right: StandardPattern, condition?: Condition): StandardPattern => ({
  kind: "optional",
  inScope: unite(left.inScope, right.inScope),
  left,
  right,
  condition,
});

export const filtered = (operand: StandardPattern, condition: Condition): StandardPattern => ({
  kind: "filter",
  inScope: operand.inScope,
  operand,
  condition,
});

export const projected = (variables: Names, operand: StandardPattern): StandardPattern => ({
  kind: "select",
  inScope: variables,
  operand,
});

/** The operands of nested ANDs. */
export const factorsOf = (p: StandardPattern): StandardPattern[] =>
  p.kind === "and" ? [p.left, p.right].flatMap(factorsOf) : [p];
