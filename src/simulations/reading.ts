/** How a definition of the paper is combined with its repairs. Start reading here. */
import type { Semantics } from "../semantics/semantics.js";
import { type Expression, type ExpressionCases, expressionFold, foldExpression } from "../syntax/expression.js";
import { type Memory, noMemory } from "../syntax/memory.js";
import type { Pattern, PatternCases } from "../syntax/pattern.js";
import { foldPattern, patternFold } from "../syntax/pattern.js";

/** A repair has the id of the finding that it mends; see src/lemmas/errata/. */
export type FindingId = string;

export interface Reading {
  readonly uses: (repair: FindingId) => boolean;
  /** What a law evaluates under, if that is not the paper's semantics. No translation depends on it. */
  readonly semantics?: Semantics;
  /** Each node of a query gets a predicate of its own, as in Tables 4 and 5. Otherwise equal nodes share one. */
  readonly isUnshared?: boolean;
  /** Sees each finished table of cases: the checker counts uses here, and tests plant faults. */
  readonly adapt?: <C extends object>(table: string, cases: C) => C;
  /** Gives a fold a memory that outlasts one query. */
  readonly remember?: <T>() => Memory<T>;
}

export const isMisprint = (id: FindingId): boolean => id.startsWith("misprint-");

/** A shortening that the text offers, and that no definition requires. */
const isOptional = (id: FindingId): boolean => id === "rule-renaming-captures";

/** The text as its authors meant it: an evident misprint is read as corrected, and an optional shortening is not taken. */
export const AS_PRINTED: Reading = { uses: (id) => isMisprint(id) || isOptional(id), isUnshared: true };
export const REPAIRED: Reading = { uses: () => true, isUnshared: false };
export const allRepairsBut = (finding: FindingId): Reading => ({ uses: (repair) => repair !== finding });

/** Replaces some cases of a table, and may fall back on the cases as they were. */
export interface Repair<C> {
  readonly id: FindingId;
  readonly override: (before: C) => Partial<C>;
}

/** The table as `reading` has it. */
export function table<C extends object>(
  name: string,
  reading: Reading,
  printed: C,
  repairs: readonly Repair<C>[] = [],
): C {
  let cases = printed;
  for (const repair of repairs) if (reading.uses(repair.id)) cases = { ...cases, ...repair.override(cases) };
  return reading.adapt?.(name, cases) ?? cases;
}

/** The same reading, in which `before(table, name)`, if there is one, runs before each use of that case. */
export function watching(reading: Reading, before: (table: string, name: string) => (() => void) | undefined): Reading {
  const adapt = <C extends object>(table: string, given: C): C => {
    const cases = reading.adapt?.(table, given) ?? given;
    const watched = Object.entries(cases).flatMap(([name, run]: [string, unknown]) => {
      const notice = typeof run === "function" && before(table, name);
      if (!notice) return [];
      const noticed = (...operands: unknown[]): unknown => {
        notice();
        return run(...operands);
      };
      return [[name, noticed] as const];
    });
    return { ...cases, ...Object.fromEntries(watched) };
  };
  return { ...reading, adapt };
}

/** For a table that makes a predicate for each node: if none is shared, its fold must meet each place of a subtree. */
export const nodeByNode = (reading: Reading): Reading =>
  reading.isUnshared ? { ...reading, remember: noMemory } : reading;

/** The function that these cases define. */
export function recursively<T>(reading: Reading, cases: PatternCases<T>): (pattern: Pattern) => T {
  const memory = reading.remember?.<T>();
  return memory ? patternFold(cases, memory) : (pattern) => foldPattern(cases, pattern);
}

/** The same, for the algebra. */
export function overExpressions<T>(reading: Reading, cases: ExpressionCases<T>): (expression: Expression) => T {
  const memory = reading.remember?.<T>();
  return memory ? expressionFold(cases, memory) : (expression) => foldExpression(cases, expression);
}
