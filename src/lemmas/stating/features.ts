/** The operators and awkward features that occur in an input. */

import { isConstant } from "../../syntax/constant.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import type { Expression } from "../../syntax/expression.js";
import type { Condition } from "../../syntax/formula.js";
import { type Memory, noMemory } from "../../syntax/memory.js";
import { operandsOf } from "../../syntax/operands.js";
import type { Pattern } from "../../syntax/pattern.js";
import type { Atom, Program } from "../../syntax/program.js";
import { definitions } from "../../syntax/program.js";
import { labelsIn, type StandardPattern } from "../../syntax/standard-pattern.js";

export type Note = (feature: string) => void;

const NO_MEMORY = noMemory<void>();

const CONNECTIVES = { and: "∧", or: "∨", not: "¬", equal: "=", bound: "bound", false: "false" } as const;

export function conditionFeatures(phi: Condition, note: Note): void {
  note(CONNECTIVES[phi.kind]);
  if (phi.kind === "not") conditionFeatures(phi.operand, note);
  if (phi.kind === "and" || phi.kind === "or") for (const part of [phi.left, phi.right]) conditionFeatures(part, note);
}

const KEYWORDS = { and: "AND", union: "UNION", except: "EXCEPT", filter: "FILTER", select: "SELECT" } as const;

/** A search remembers what was `noted` of an operand. */
export function patternFeatures(p: Pattern, note: Note, noted: Memory<void> = NO_MEMORY): void {
  if (p.kind === "triple" || p.kind === "hole") return;
  note(KEYWORDS[p.kind]);
  if (p.kind === "filter") conditionFeatures(p.condition, note);
  for (const operand of operandsOf(p)) noted.recall(operand, (inner) => patternFeatures(inner, note, noted));
}

const OF_THE_W3C = {
  basic: "basic graph pattern",
  and: "AND",
  union: "UNION",
  filter: "FILTER",
  select: "SELECT",
  optional: "OPTIONAL",
  minus: "MINUS",
} as const;
const IN_STANDARD_PATTERNS = { blank: "blank node", condition: "OPTIONAL with a filter" };

export function standardFeatures(p: StandardPattern, note: Note): void {
  if (p.kind === "core") patternFeatures(p.pattern, note);
  else note(OF_THE_W3C[p.kind]);
  if (p.kind === "basic" && labelsIn(p.triples).length > 0) note(IN_STANDARD_PATTERNS.blank);
  if (p.kind === "optional" && p.condition) note(IN_STANDARD_PATTERNS.condition);
  if ("condition" in p && p.condition) conditionFeatures(p.condition, note);
  for (const operand of operandsOf(p)) standardFeatures(operand, note);
}

const SYMBOLS = { select: "σ", project: "π", rename: "ρ", join: "⋈", union: "∪", except: "∖" } as const;

export function expressionFeatures(e: Expression, note: Note, noted: Memory<void> = NO_MEMORY): void {
  if (e.kind === "relation") return;
  note(SYMBOLS[e.kind]);
  if (e.kind === "select") conditionFeatures(e.formula, note);
  for (const operand of operandsOf(e)) noted.recall(operand, (inner) => expressionFeatures(inner, note, noted));
}

const IN_SELECTIONS = [CONNECTIVES.equal, CONNECTIVES.not, CONNECTIVES.and, CONNECTIVES.or];
const IN_CONDITIONS = Object.values(CONNECTIVES).filter((name) => name !== CONNECTIVES.false);
const IN_PROGRAMS = { negation: "negation", join: "several literals in a body", union: "two rules for a predicate" };

/** What a search, and the tie to Coq, must meet. A new constructor does not compile until it has a name in this file. */
export const CONSTRUCTORS = {
  conditions: IN_CONDITIONS,
  selections: IN_SELECTIONS,
  sparql: [...Object.values(KEYWORDS), ...IN_CONDITIONS],
  standard: [...Object.values(OF_THE_W3C), ...Object.values(IN_STANDARD_PATTERNS), ...IN_CONDITIONS],
  mra: [...Object.values(SYMBOLS), ...IN_SELECTIONS],
  datalog: Object.values(IN_PROGRAMS),
} satisfies Record<string, readonly string[]>;

/** For a law's `reaches`. */
export const everyConstructor = (language: LanguageName): string[] =>
  CONSTRUCTORS[language].map((name) => `Input: ${name}`);

const repeats = ({ terms }: Atom): boolean => terms.some((term, i) => terms.indexOf(term) < i);

export function programFeatures({ goal, rules }: Program, note: Note): void {
  if (definitions(rules).size > 2) note("a chain of three predicates");
  if (repeats(goal)) note("repeated variable in the goal");
  for (const [i, { head, body }] of rules.entries()) {
    if (repeats(head)) note("repeated variable in a head");
    if (head.terms.length === 0) note("head without variables");
    if (head.predicate !== goal.predicate) note("helper predicate");
    if (head.predicate === rules[i - 1]?.head.predicate) note(IN_PROGRAMS.union);
    if (head.predicate === rules[i - 2]?.head.predicate) note("three rules for a predicate");
    if (body.length > 1) note(IN_PROGRAMS.join);
    for (const literal of body) {
      if (literal.negated) note(IN_PROGRAMS.negation);
      if (literal.terms.some(isConstant)) note("constant in a body");
      if (repeats(literal)) note("repeated variable in a literal");
    }
  }
}
