/** The conditions that §4.1 puts on a query. */
import { type Argument, isConstant, isVariable } from "./constant.js";
import {
  type Atom,
  definitions,
  type Literal,
  type Program,
  type Rule,
  sameAtom,
  sameLiteral,
  sameRule,
} from "./program.js";

export interface ProgramFault<P = string> {
  readonly at: Atom<P>;
  readonly reason: string;
}

export function programFault(program: Program): ProgramFault | undefined {
  const { goal, rules } = program;
  if (goal.terms.some(isConstant)) return { at: goal, reason: "the goal may not contain a constant" };
  for (const r of rules) {
    const fault = ruleFault(r);
    if (fault !== undefined) return fault;
  }
  return arityFault(program) ?? dependencyFault(rules);
}

const isIn = (body: readonly Literal[], literal: Literal): boolean => body.some((other) => sameLiteral(literal, other));

const isReordering = (a: Rule, b: Rule): boolean =>
  sameAtom(a.head, b.head) && a.body.length === b.body.length && a.body.every((literal) => isIn(b.body, literal));

/** §4.1 also makes each body a set. A user's program may break that rule; one that a translation writes may not. */
export function setFault({ rules }: Program): string | undefined {
  for (const { body } of rules) {
    const repeated = body.find((literal, i) => isIn(body.slice(0, i), literal));
    if (repeated) return `a body is a set, and a literal of ${repeated.predicate} stands twice in one`;
  }
  for (const [predicate, own] of definitions(rules)) {
    if (own.some((a) => own.some((b) => isReordering(a, b) && !sameRule(a, b))))
      return `a body is a set, and two rules for ${predicate} differ only in their order`;
  }
  return undefined;
}

const nameOf = ({ predicate }: Atom<unknown>): string => (typeof predicate === "string" ? predicate : "one");

/** What is wrong with one rule, whatever the others are. */
export function ruleFault<P>({ head, body }: Rule<P>): ProgramFault<P> | undefined {
  if (body.length === 0) return { at: head, reason: "a rule needs a body" };
  if (head.terms.some(isConstant)) return { at: head, reason: "the head of a rule may not contain a constant" };
  const isUnsafe = (term: Argument): boolean =>
    isVariable(term) && !body.some((literal) => !literal.negated && literal.terms.includes(term));
  const unsafe = (at: Atom<P>): ProgramFault<P> | undefined => {
    const variable = at.terms.find(isUnsafe);
    if (variable === undefined) return undefined;
    return { at, reason: `the rule is unsafe: the variable ${variable} occurs in no positive literal of its body` };
  };
  for (const literal of body) {
    if (!literal.terms.some(isVariable)) {
      return { at: literal, reason: `each literal in a body needs a variable, and ${nameOf(literal)} has none` };
    }
    const fault = literal.negated ? unsafe(literal) : undefined;
    if (fault !== undefined) return fault;
  }
  return unsafe(head);
}

function arityFault({ goal, rules }: Program): ProgramFault | undefined {
  const arities = new Map<string, number>();
  let fault: ProgramFault | undefined;
  const note = (at: Atom): void => {
    const arity = arities.get(at.predicate);
    if (arity === undefined) arities.set(at.predicate, at.terms.length);
    else if (arity !== at.terms.length) {
      fault ??= { at, reason: `${at.predicate} has arity ${at.terms.length} here and arity ${arity} elsewhere` };
    }
  };
  for (const r of rules) {
    note(r.head);
    r.body.forEach(note);
  }
  note(goal);
  return fault;
}

/** The dependency graph is acyclic, and no rule stands twice. */
function dependencyFault(rules: readonly Rule[]): ProgramFault | undefined {
  const defined = definitions(rules);
  const isOpen = new Map<string, boolean>();
  const visit = (at: Atom): ProgramFault | undefined => {
    const own = defined.get(at.predicate);
    if (own === undefined) return undefined;
    const open = isOpen.get(at.predicate);
    if (open === true) return { at, reason: `the program is recursive: ${at.predicate} depends on itself` };
    if (open === false) return undefined;
    isOpen.set(at.predicate, true);
    for (const r of own) {
      if (own.length > 1 && own.filter((other) => sameRule(r, other)).length > 1) {
        return { at: r.head, reason: "a program is a set, and this rule stands twice" };
      }
      for (const literal of r.body) {
        const fault = visit(literal);
        if (fault !== undefined) return fault;
      }
    }
    isOpen.set(at.predicate, false);
    return undefined;
  };
  for (const r of rules) {
    const fault = visit(r.head);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
