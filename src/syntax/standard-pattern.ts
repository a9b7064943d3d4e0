/** Patterns with the W3C's operators OPTIONAL and MINUS, and with what else its grammar allows beyond §3.2. */
import type { Argument } from "./constant.js";
import type { Condition } from "./formula.js";
import { type Names, namesOf, unite } from "./names.js";
import type { Pattern, TripleTerms } from "./pattern.js";

export interface BlankNode {
  readonly label: string;
}

type Place = Argument | BlankNode;
export type TriplePattern = readonly [Place, Place, Place];

export const isBlankNode = (place: Place): place is BlankNode => typeof place === "object" && "label" in place;

export const labelsIn = (triples: readonly TriplePattern[]): Names =>
  namesOf(triples.flat().flatMap((place) => (isBlankNode(place) ? [place.label] : [])));

/** The triple pattern with a term for each blank node. */
export function withTerms([s, p, o]: TriplePattern, termFor: (label: string) => Argument): TripleTerms {
  const term = (place: Place): Argument => (isBlankNode(place) ? termFor(place.label) : place);
  return [term(s), term(p), term(o)];
}

export type StandardPattern = { readonly inScope: Names } & (
  | { readonly kind: "core"; readonly pattern: Pattern }
  | { readonly kind: "basic"; readonly triples: readonly TriplePattern[] }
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

/** A basic graph pattern. Its blank nodes are its own, and no part of its solutions. */
export const basic = (triples: readonly TriplePattern[]): StandardPattern => ({
  kind: "basic",
  inScope: namesOf(triples.flat().flatMap((place) => (isBlankNode(place) ? [] : [place]))),
  triples,
});

/** The empty group, whose one answer is the empty mapping. */
export const UNIT: StandardPattern = basic([]);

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
