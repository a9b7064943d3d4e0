/**
 * Queries that differ only by a permutation of variables and of constants form an orbit. One member
 * stands for it: the one whose names, read in a fixed order, come first.
 */

import type { Argument } from "../constant.js";
import type { Expression } from "../expression.js";
import { argumentsOf, type Condition } from "../formula.js";
import type { Names } from "../names.js";
import { operandsOf } from "../operands.js";
import type { Pattern } from "../pattern.js";
import { definitions, type Program, type Rule } from "../program.js";
import { alphabet, type LanguageName } from "./alphabet.js";
import type { Bounds } from "./bounds.js";

/** One bit for each permutation. */
const MOST_PERMUTATIONS = 30;
/** Of one kind of name; one more would have too many permutations. */
const MOST_PERMUTED = 4;

const permutations = <T>(items: readonly T[]): T[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

/** The permutations under which something comes earlier, and those under which it stays. */
interface Effect {
  readonly earlier: number;
  readonly same: number;
}

export class Symmetry {
  /** For each permutation, the identity first: the rank of the image of each name that is permuted. */
  private readonly ranks: ReadonlyMap<Argument, number>[];
  private readonly effects = new Map<Argument | Names, Effect>();
  private tied = 0;

  constructor(language: LanguageName, bounds: Bounds) {
    const { variables, constants, terms } = alphabet(language, bounds);
    // The first two attributes are those of the stored relations; a constant outside the databases is unlike one inside.
    const free = (language === "mra" ? variables.slice(2) : variables).slice(0, MOST_PERMUTED);
    const stored = constants.filter((c) => terms.includes(c)).slice(0, MOST_PERMUTED);
    const both = permutations(free).length * permutations(stored).length <= MOST_PERMUTATIONS;
    const values = both ? stored : [];
    this.ranks = permutations<Argument>(free).flatMap((xs) =>
      permutations<Argument>(values).map((cs) => new Map([...xs, ...cs].map((name, i) => [name, i]))),
    );
  }

  /** The size of the orbit if this input stands for it, and 0 if another does. `read` presents its names. */
  orbit<I>(input: I, read: (input: I, symmetry: Symmetry) => void): number {
    this.tied = (1 << this.ranks.length) - 1;
    read(input, this);
    let stabiliser = 0;
    for (let bits = this.tied; bits !== 0; bits &= bits - 1) stabiliser++;
    return stabiliser === 0 ? 0 : this.ranks.length / stabiliser;
  }

  /** Whether the rest of the input can no longer change the outcome. */
  get decided(): boolean {
    return this.tied <= 1;
  }

  private effectOn<K extends number | string>(key: (ranks: ReadonlyMap<Argument, number>) => K): Effect {
    const keys = this.ranks.map(key);
    const mask = (test: (image: K, own: K) => boolean): number =>
      keys.reduce((bits: number, image, i) => (test(image, keys[0] ?? image) ? bits | (1 << i) : bits), 0);
    return { earlier: mask((image, own) => image < own), same: mask((image, own) => image === own) };
  }

  private apply({ earlier, same }: Effect): void {
    this.tied = this.tied & earlier ? 0 : this.tied & same;
  }

  private remembered(item: Argument | Names, key: (ranks: ReadonlyMap<Argument, number>) => number): Effect {
    const effect = this.effectOn(key);
    this.effects.set(item, effect);
    return effect;
  }

  name(name: Argument): void {
    if (!this.decided) this.apply(this.effects.get(name) ?? this.remembered(name, (ranks) => ranks.get(name) ?? -1));
  }

  /** `names` is one of the enumerator's own arrays, so there are few to remember. */
  set(names: Names): void {
    if (this.decided) return;
    const bits = (ranks: ReadonlyMap<Argument, number>): number =>
      names.reduce((all, name) => all + (ranks.has(name) ? 2 ** (ranks.get(name) ?? 0) : 0), 0);
    this.apply(this.effects.get(names) ?? this.remembered(names, bits));
  }

  /** Rules whose order is arbitrary. */
  unordered(rules: readonly Rule[]): void {
    if (this.decided) return;
    const key = (r: Rule, ranks: ReadonlyMap<Argument, number>): string =>
      [{ ...r.head, negated: false }, ...r.body]
        .map((l) => `${l.negated}${l.predicate}${l.terms.map((t) => ranks.get(t) ?? JSON.stringify(t))}`)
        .join(" ");
    this.apply(this.effectOn((ranks) => String(rules.map((r) => key(r, ranks)).sort())));
  }
}

export function readCondition(phi: Condition, symmetry: Symmetry): void {
  if (!symmetry.decided) for (const name of argumentsOf(phi)) symmetry.name(name);
}

export function readPattern(p: Pattern, symmetry: Symmetry): void {
  if (symmetry.decided) return;
  if (p.kind === "triple") for (const term of p.terms) symmetry.name(term);
  else if ("left" in p) for (const operand of [p.left, p.right]) readPattern(operand, symmetry);
  else if ("operand" in p) readPattern(p.operand, symmetry);
  if (p.kind === "filter") readCondition(p.condition, symmetry);
  if (p.kind === "select") symmetry.set(p.inScope);
}

export function readExpression(e: Expression, symmetry: Symmetry): void {
  if (symmetry.decided || e.kind === "relation") return;
  for (const operand of operandsOf(e)) readExpression(operand, symmetry);
  if (e.kind === "select") readCondition(e.formula, symmetry);
  if (e.kind === "project") symmetry.set(e.attributes);
  if (e.kind === "rename") for (const name of [e.from, e.to]) symmetry.name(name);
}

export function readProgram({ goal, rules }: Program, symmetry: Symmetry): void {
  for (const term of goal.terms) symmetry.name(term);
  if (symmetry.decided) return;
  for (const own of definitions(rules).values()) {
    if (new Set(own.map(({ body }) => body.length)).size < own.length) symmetry.unordered(own);
    else for (const r of own) for (const a of [r.head, ...r.body]) for (const term of a.terms) symmetry.name(term);
  }
}
