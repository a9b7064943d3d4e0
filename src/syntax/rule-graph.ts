/**
 * A Datalog query whose derived predicates have no names yet: each is its own definition. So the rules for an operand are
 * the same in every query that has it. Tables 4 and 5 build such a graph, and `numbered` makes a program of it.
 */
import { type Names, sameNames } from "./names.js";
import { atom, type Literal, type Program, type Rule, sameBody, sameLiteral } from "./program.js";

/** A predicate p, with a rule p(variables) ← body for each of the bodies. */
export interface Definition {
  readonly variables: Names;
  readonly bodies: readonly (readonly Literal<Predicate>[])[];
}

/** A stored predicate is its name. */
export type Predicate = string | Definition;

export const defined = (variables: Names, ...bodies: (readonly Literal<Predicate>[])[]): Definition => ({
  variables,
  bodies,
});

/** All that a case knows of an operand: the predicate that stands for it, and its variables in order. */
export interface Operand extends Literal<Predicate> {
  readonly terms: Names;
}

export const asOperand = (p: Definition): Operand => ({ predicate: p, terms: p.variables, negated: false });

/** What a translation does to each rule before it enters the program. */
export type Finish = <P>(rule: Rule<P | string>, isOfTheGoal: boolean) => Rule<P | string>;

export interface RuleGraph {
  readonly goal: Operand;
  readonly finish: Finish;
}

export const rulesOf = ({ goal, finish }: RuleGraph, p: Definition): Rule<Predicate>[] =>
  p.bodies.map((body) => finish<Predicate>({ head: asOperand(p), body }, p === goal.predicate));

export interface Naming {
  readonly prefix: string;
  /** Whether equal definitions get one predicate. The paper gives each node its own; a reduced filter has too many. */
  readonly shares: boolean;
}

type Body = readonly Literal[];

interface Named {
  readonly head: Literal;
  readonly variables: Names;
  readonly bodies: readonly Body[];
}

const defines = (known: Named, variables: Names, bodies: readonly Body[]): boolean =>
  sameNames(known.variables, variables) &&
  known.bodies.length === bodies.length &&
  known.bodies.every((body, i) => sameBody(body, bodies[i] ?? []));

/** The last pass: numbers each predicate after those that it calls, and writes the rules in that order. */
export function numbered({ goal, finish }: RuleGraph, { prefix, shares }: Naming): Program {
  const rules: Rule[] = [];
  const names = new Map<Definition, string>();
  const byFirstPredicate = new Map<string | undefined, Named[]>();
  let count = 0;

  const written = (variables: Names, bodies: readonly Body[]): Literal => {
    const key = bodies[0]?.[0]?.predicate;
    const similar = byFirstPredicate.get(key) ?? [];
    const known = shares && similar.find((earlier) => defines(earlier, variables, bodies));
    if (known) return known.head;
    count++;
    const head = atom(`${prefix}${count}`, variables);
    for (const body of bodies) rules.push({ head, body });
    similar.push({ head, variables, bodies });
    byFirstPredicate.set(key, similar);
    return head;
  };

  // A program is a set, and so is a body. So the second of two equal rules, or literals, goes by way of a copy.
  const keptApart = (variables: Names, bodies: readonly Body[]): readonly Body[] => {
    const [first = [], second] = bodies;
    if (second && sameBody(first, second)) return [first, [written(variables, [second])]];
    const [one, other] = first;
    if (one && sameLiteral(one, other)) return [[one, written(variables, [[one]])]];
    return bodies;
  };

  const nameOf = (p: Predicate): string => {
    if (typeof p === "string") return p;
    const known = names.get(p);
    if (known !== undefined) return known;
    for (const body of p.bodies) for (const literal of body) nameOf(literal.predicate);
    const bodies = p.bodies.map((body) => body.map(withName));
    const { predicate } = written(p.variables, keptApart(p.variables, bodies));
    names.set(p, predicate);
    return predicate;
  };

  const withName = ({ predicate, terms, negated }: Literal<Predicate>): Literal => ({
    predicate: nameOf(predicate),
    terms,
    negated,
  });

  const top = withName(goal);
  return { goal: top, rules: rules.map((r) => finish<string>(r, r.head.predicate === top.predicate)) };
}
