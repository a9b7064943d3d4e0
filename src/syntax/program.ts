/** Non-recursive multiset Datalog with safe negation (§4.1). */
import type { Argument } from "./constant.js";
import { type Names, namesOf } from "./names.js";

/** A predicate is its name, except in a `RuleGraph`. */
export interface Atom<P = string> {
  readonly predicate: P;
  readonly terms: readonly Argument[];
}

export interface Literal<P = string> extends Atom<P> {
  readonly negated: boolean;
}

/** §4.1 makes the body a set. We also take one in which a literal stands twice; it then counts twice. */
export interface Rule<P = string> {
  readonly head: Atom<P>;
  readonly body: readonly Literal<P>[];
}

/** The query (L, Π). The rules are a set: their order means nothing and none stands twice. */
export interface Program {
  readonly goal: Atom;
  readonly rules: readonly Rule[];
}

export const atom = <P = string>(predicate: P, terms: readonly Argument[]): Literal<P> => ({
  predicate,
  terms,
  negated: false,
});
export const negated = <P>({ predicate, terms }: Atom<P>): Literal<P> => ({ predicate, terms, negated: true });
export const rule = (head: Atom, ...body: Literal[]): Rule => ({ head, body });

export const positives = <P>(r: Rule<P>): Literal<P>[] => r.body.filter((literal) => !literal.negated);
export const negatives = <P>(r: Rule<P>): Literal<P>[] => r.body.filter((literal) => literal.negated);

/** var(L₁) ∪ … ∪ var(Lₙ) */
export function variablesIn(atoms: readonly Atom<unknown>[]): Names {
  const terms: Argument[] = [];
  for (const a of atoms) for (const term of a.terms) terms.push(term);
  return namesOf(terms);
}

/** The rules for each intensional predicate. */
export function definitions(rules: readonly Rule[]): ReadonlyMap<string, readonly Rule[]> {
  const byHead = new Map<string, Rule[]>();
  for (const r of rules) {
    const known = byHead.get(r.head.predicate);
    if (known === undefined) byHead.set(r.head.predicate, [r]);
    else known.push(r);
  }
  return byHead;
}

export function atomsIn({ goal, rules }: Program): Atom[] {
  const atoms = [goal];
  for (const { head, body } of rules) {
    atoms.push(head);
    for (const literal of body) atoms.push(literal);
  }
  return atoms;
}

export const sameAtom = (a: Atom, b: Atom): boolean =>
  a.predicate === b.predicate && a.terms.length === b.terms.length && a.terms.every((t, i) => t === b.terms[i]);

export const sameLiteral = (a: Literal, b: Literal | undefined): boolean => a.negated === b?.negated && sameAtom(a, b);

export const sameBody = (a: readonly Literal[], b: readonly Literal[]): boolean =>
  a.length === b.length && a.every((literal, i) => sameLiteral(literal, b[i]));

export const sameRule = (a: Rule, b: Rule): boolean => sameAtom(a.head, b.head) && sameBody(a.body, b.body);
