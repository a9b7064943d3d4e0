/** What the two translations into Datalog share: fresh predicates, and the repair for predicates without places. */

import type { Bag } from "../semantics/bag.js";
import type { Weights } from "../semantics/weights.js";
import { BOTTOM } from "../syntax/constant.js";
import { fresh, type Names, places, sameNames } from "../syntax/names.js";
import { atom, type Literal, type Program, type Rule, sameBody, variablesIn } from "../syntax/program.js";
import { once } from "./recoding.js";

/** All that a case knows of an operand: the predicate that stands for it, and its variables in order. */
export interface Operand extends Literal {
  readonly terms: Names;
}

/** A case's result: a rule p(variables) ← body for each of the bodies. */
export interface Definition {
  readonly variables: Names;
  readonly bodies: readonly (readonly Literal[])[];
}

export const defined = (variables: Names, ...bodies: (readonly Literal[])[]): Definition => ({ variables, bodies });

const sameDefinition = (a: Definition, b: Definition): boolean =>
  sameNames(a.variables, b.variables) &&
  a.bodies.length === b.bodies.length &&
  a.bodies.every((body, i) => sameBody(body, b.bodies[i] ?? []));

export interface Naming {
  readonly prefix: string;
  /** Whether equal definitions get one predicate. The paper gives each node its own; a reduced filter has too many. */
  readonly shares: boolean;
}

const predicates = new Map<string, string[]>();

/** Each name is made once, which spares every later use its hashing. */
function numbered(prefix: string, n: number): string {
  const names = predicates.get(prefix) ?? [];
  if (names.length === 0) predicates.set(prefix, names);
  names[n] ??= `${prefix}${n}`;
  return names[n];
}

/** Runs a fold that calls `define` for each node, and numbers the predicates in that order. */
export function writeRules(
  { prefix, shares }: Naming,
  fold: (define: (definition: Definition) => Operand) => Operand,
): Program {
  const rules: Rule[] = [];
  const byFirstPredicate = new Map<string | undefined, { readonly definition: Definition; readonly head: Operand }[]>();
  let count = 0;

  const named = (definition: Definition): Operand => {
    const key = definition.bodies[0]?.[0]?.predicate;
    const similar = byFirstPredicate.get(key) ?? [];
    const known = shares && similar.find((earlier) => sameDefinition(earlier.definition, definition));
    if (known) return known.head;
    count++;
    const head = { predicate: numbered(prefix, count), terms: definition.variables, negated: false };
    for (const body of definition.bodies) rules.push({ head, body });
    similar.push({ definition, head });
    byFirstPredicate.set(key, similar);
    return head;
  };

  // A program is a set, so the second of two equal rules goes by way of a predicate of its own.
  const define = (definition: Definition): Operand => {
    const {
      variables,
      bodies: [first, second],
    } = definition;
    const isTwice = first !== undefined && second !== undefined && sameBody(first, second);
    return named(isTwice ? defined(variables, first, [named(defined(variables, second))]) : definition);
  };
  return { goal: fold(define), rules };
}

/** The one fact null(⊥). */
export const nullFact = <W>(w: Weights<W>): Bag<W> => once(w, places(1), [BOTTOM]);

/** Gives every predicate without places one place that holds ⊥. The goal's stays as it is: no body uses it. */
export function withDummyColumn({ goal, rules }: Program): Program {
  const pad = (r: Rule): Rule => {
    const padsHead = r.head.terms.length === 0 && r.head.predicate !== goal.predicate;
    if (!padsHead && r.body.every((literal) => literal.terms.length > 0)) return r;
    const dummy = [fresh("U", variablesIn(r.body))];
    const body = r.body.map((literal) => (literal.terms.length === 0 ? { ...literal, terms: dummy } : literal));
    return { head: padsHead ? atom(r.head.predicate, dummy) : r.head, body: [...body, atom("null", dummy)] };
  };
  return { goal, rules: rules.map(pad) };
}

/** The stored side of the same repair. */
export const padded = <W>(facts: Bag<W>): Bag<W> =>
  facts.columns.length > 0
    ? facts
    : { columns: places(1), entries: facts.entries.map(({ weight }) => ({ row: [BOTTOM], weight })) };
