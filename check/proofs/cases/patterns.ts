/** Random conditions and patterns. */

import type { Bag } from "../../../src/semantics/bag.js";
import type { Argument, Variable } from "../../../src/syntax/constant.js";
import { BOTTOM, isVariable } from "../../../src/syntax/constant.js";
import type { Condition } from "../../../src/syntax/formula.js";
import { and, bound, equal, FALSE, not, or } from "../../../src/syntax/formula.js";
import { type Names, namesOf } from "../../../src/syntax/names.js";
import type { Pattern, TripleTerms } from "../../../src/syntax/pattern.js";
import { except, filter, join, select, triple, union } from "../../../src/syntax/pattern.js";
import { randomTree, type Top } from "../../claims/large/random-tree.js";
import { randomGraph } from "./data.js";
import type { Dice, Spread } from "./dice.js";
import type { Input } from "./input.js";
import type { RdfTerms } from "./vocabulary.js";
import { someRdfTerms, someVariables } from "./vocabulary.js";

export interface Connecting<F> {
  readonly atom: () => F;
  readonly not: (phi: F) => F;
  readonly and: (left: F, right: F) => F;
  readonly or: (left: F, right: F) => F;
}

/** Now and then with only some of the kinds, so that long chains of one arise. */
export const someKinds = <K>(dice: Dice, kinds: readonly K[]): readonly K[] =>
  dice.chance(0.3) ? dice.distinct(dice.between(1, 2), kinds) : kinds;

/** How much of a tree goes to the left operand: often all, as when a chain is written without brackets. */
export const toTheLeft = (dice: Dice, size: number): number => (dice.chance(0.3) ? size : dice.between(0, size));

export function randomFormula<F>(dice: Dice, b: Connecting<F>, connectives: number): F {
  const kinds = someKinds(dice, ["not", "and", "or"] as const);
  return randomTree<F>(connectives, (size) => {
    if (size === 0) return { leaf: b.atom() };
    const kind = dice.pick(kinds);
    return kind === "not" ? { unary: b.not } : { binary: b[kind], toTheLeft: toTheLeft(dice, size - 1) };
  });
}

export function randomCondition(
  dice: Dice,
  variables: readonly Variable[],
  { iris, literals }: RdfTerms,
  spread?: Spread,
): Condition {
  const atom = (): Condition => {
    if (dice.slips()) return dice.pick([FALSE, equal(dice.pick(iris), dice.pick([...variables, ...iris]))]);
    const x = dice.pick(variables);
    return dice.pick([bound(x), equal(x, dice.pick(variables)), equal(x, dice.pick([...iris, ...literals]))]);
  };
  return randomFormula<Condition>(dice, { atom, not, and, or }, dice.size("connectives", 0, spread));
}

/** A condition, and a bag of one mapping, which leaves some of its variables unbound. */
export function randomValuation(dice: Dice): readonly [Condition, Bag<bigint>] {
  const variables = someVariables(dice);
  const terms = someRdfTerms(dice);
  const columns = namesOf(variables);
  const row = columns.map(() => (dice.chance(0.3) ? undefined : dice.pick([...terms.iris, ...terms.literals])));
  return [randomCondition(dice, variables, terms), { columns, entries: [{ row, weight: 1n }] }];
}

export function randomTriple(dice: Dice, variables: readonly Variable[], { iris, literals }: RdfTerms): TripleTerms {
  const term = (allowed: readonly Argument[]): Argument =>
    dice.pick(dice.slips() ? [BOTTOM, ...literals] : dice.chance(0.7) ? variables : allowed);
  const s = term(iris);
  const p = term(iris);
  const o = term([...iris, ...literals]);
  return [[s, p, o].some(isVariable) || dice.slips() ? s : dice.pick(variables), p, o];
}

/** Mostly the variables that are in scope. */
export const near = (dice: Dice, inScope: Names, variables: readonly Variable[]): readonly Variable[] =>
  inScope.length > 0 && dice.chance(0.6) ? inScope : variables;

/** For `randomTree`: the top of a pattern with these leaves. */
export function patternTops(
  dice: Dice,
  variables: readonly Variable[],
  terms: RdfTerms,
  leaf: () => Pattern,
): (operators: number) => Top<Pattern> {
  const kinds = someKinds(dice, ["and", "and", "union", "except", "filter", "select"] as const);
  const around = ({ inScope }: Pattern): readonly Variable[] => near(dice, inScope, variables);
  return (operators) => {
    if (operators === 0) return { leaf: leaf() };
    const kind = dice.pick(kinds);
    if (kind === "filter") return { unary: (p) => filter(p, randomCondition(dice, around(p), terms)) };
    if (kind === "select") return { unary: (p) => select(namesOf(dice.subset(around(p))), p) };
    const binary = { and: join, union, except }[kind];
    return { binary, toTheLeft: toTheLeft(dice, operators - 1), isTwin: () => dice.chance(0.1) };
  };
}

export function randomPattern(dice: Dice): Input<Pattern> {
  const variables = someVariables(dice);
  const terms = someRdfTerms(dice);
  const top = patternTops(dice, variables, terms, () => triple(...randomTriple(dice, variables, terms)));
  return { query: randomTree(dice.size("operators", 1, "between"), top), database: randomGraph(dice, terms) };
}

/** The same, under one more filter with any number of connectives. */
export function randomFilteredPattern(dice: Dice): Input<Pattern> {
  const { query, database } = randomPattern(dice);
  return { query: filter(query, randomCondition(dice, someVariables(dice), someRdfTerms(dice), "between")), database };
}
