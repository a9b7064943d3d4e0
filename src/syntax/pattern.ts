/** SPARQL patterns (§3.2). Each node carries inScope (§3.4), which its constructor computes. */

import { type Argument, isConstant, type Variable } from "./constant.js";
import type { AtomicCondition } from "./formula.js";
import { atomsOf, type Condition } from "./formula.js";
import type { Memory } from "./memory.js";
import { BriefMemory } from "./memory.js";
import { type Names, namesOf, unite } from "./names.js";
import { type FaultFinder, faultFinder, nodesBelow } from "./operands.js";
import { isIri, isLiteral } from "./rdf-term.js";

export type TripleTerms = readonly [Argument, Argument, Argument];

export type Pattern = { readonly inScope: Names } & (
  | { readonly kind: "triple"; readonly terms: TripleTerms }
  | { readonly kind: "hole"; readonly name: string; readonly columns: readonly Variable[] }
  | { readonly kind: "and" | "union" | "except"; readonly left: Pattern; readonly right: Pattern }
  | { readonly kind: "filter"; readonly operand: Pattern; readonly condition: Condition }
  | { readonly kind: "select"; readonly operand: Pattern }
);

export function triple(s: Argument, p: Argument, o: Argument): Pattern {
  const terms: TripleTerms = [s, p, o];
  return { kind: "triple", inScope: namesOf(terms), terms };
}

/** Not SPARQL: stands for any operand. Its answer is the stored bag `name`, whose columns it calls `columns`. */
export const hole = (name: string, columns: readonly Variable[]): Pattern => ({
  kind: "hole",
  inScope: namesOf(columns),
  name,
  columns,
});

const combining =
  (kind: "and" | "union") =>
  (left: Pattern, right: Pattern): Pattern => ({ kind, inScope: unite(left.inScope, right.inScope), left, right });

/** P₁ AND P₂; the name `and` belongs to conditions. */
export const join = combining("and");
export const union = combining("union");

export const except = (left: Pattern, right: Pattern): Pattern => ({
  kind: "except",
  inScope: left.inScope,
  left,
  right,
});

export const filter = (operand: Pattern, condition: Condition): Pattern => ({
  kind: "filter",
  inScope: operand.inScope,
  operand,
  condition,
});

export const select = (variables: Names, operand: Pattern): Pattern => ({
  kind: "select",
  inScope: variables,
  operand,
});

/** A definition by cases on patterns. A case gets the results for its operands, never the operands. */
export interface PatternCases<T> {
  readonly triple: (s: Argument, p: Argument, o: Argument) => T;
  readonly hole: (name: string, columns: readonly Variable[]) => T;
  readonly and: (left: T, right: T) => T;
  readonly union: (left: T, right: T) => T;
  readonly except: (left: T, right: T) => T;
  readonly filter: (operand: T, condition: Condition) => T;
  readonly select: (variables: Names, operand: T) => T;
}

/** The cases that rebuild a pattern as it is. */
export const samePattern: PatternCases<Pattern> = { triple, hole, and: join, union, except, filter, select };

/** The function that applies the cases in post-order, and keeps its results for operands in `memory`. */
export function patternFold<T>(cases: PatternCases<T>, memory: Memory<T>): (pattern: Pattern) => T {
  const visit = (operand: Pattern): T => memory.recall(operand, apply);
  const apply = (p: Pattern): T => {
    switch (p.kind) {
      case "triple":
        return cases.triple(p.terms[0], p.terms[1], p.terms[2]);
      case "hole":
        return cases.hole(p.name, p.columns);
      case "and":
        return cases.and(visit(p.left), visit(p.right));
      case "union":
        return cases.union(visit(p.left), visit(p.right));
      case "except":
        return cases.except(visit(p.left), visit(p.right));
      case "filter":
        return cases.filter(visit(p.operand), p.condition);
      case "select":
        return cases.select(p.inScope, visit(p.operand));
    }
  };
  return apply;
}

export const foldPattern = <T>(cases: PatternCases<T>, pattern: Pattern): T =>
  patternFold(cases, new BriefMemory<T>())(pattern);

/** Every distinct sub-pattern, the pattern itself first. */
export const subpatterns: (pattern: Pattern) => ReadonlySet<Pattern> = nodesBelow;

export function tripleFault(terms: TripleTerms): string | undefined {
  if (terms.every(isConstant)) return "a triple pattern needs a variable";
  const misplaced = terms.some((t, i) => isConstant(t) && !isIri(t) && !(i === 2 && isLiteral(t)));
  return misplaced ? "subject and predicate must be IRIs or variables; only the object may be a literal" : undefined;
}

function atomFault(atom: AtomicCondition): string | undefined {
  switch (atom.kind) {
    case "false":
      return "false is not a filter condition";
    case "equal":
      return isConstant(atom.left) ? "an equality needs a variable" : undefined;
    case "bound":
      return undefined;
    default:
      return atom satisfies never;
  }
}

export const conditionFault = (phi: Condition): string | undefined => atomsOf(phi).map(atomFault).find(Boolean);

/** The rule of §3.2 that this node breaks, whatever its operands do. */
export function nodeFault(p: Pattern): string | undefined {
  switch (p.kind) {
    case "triple":
      return tripleFault(p.terms);
    case "filter":
      return conditionFault(p.condition);
    case "hole":
    case "and":
    case "union":
    case "except":
    case "select":
      return undefined;
    default:
      return p satisfies never;
  }
}

export const patternFault: FaultFinder<Pattern> = faultFinder(nodeFault);
