/** A function that exists twice, in TypeScript and in Coq, with the cases on which the two are compared. */
import { times } from "../../../engines/chance.js";
import type { Note } from "../../../src/lemmas/stating/features.js";
import { attempt, isNoResult } from "../../../src/syntax/undefined.js";
import { Dice, TinyDice } from "../cases/dice.js";
import type { SmallTier } from "../cases/small-tiers.js";

/** Where the inputs of a function come from. */
export interface Source<I> {
  readonly random: (dice: Dice) => I;
  readonly small?: SmallTier<I> | undefined;
  readonly wire: (input: I) => string;
  /** In the notations that people read. */
  readonly show: (input: I) => string;
  /** For inputs that have a syntax: all its constructors, and how to find those in one input. */
  readonly syntax?: { readonly constructors: readonly string[]; readonly note: (input: I, note: Note) => void };
}

/** A result, as wire text and in the notations that people read. */
export interface Written {
  readonly wire: string;
  readonly show: () => string;
}

/** What the guard says of a function that has changed. */
export interface About {
  readonly what: string;
  /** Where it is defined, in the TypeScript and in Coq. */
  readonly code: string;
  readonly coq: string;
  /** The tied functions whose code it uses. */
  readonly buildsOn?: readonly string[];
}

interface Definition<I> {
  /** Its name in Coq. */
  readonly name: string;
  readonly about: About;
  readonly from: Source<I>;
  /** How many random cases there are, and how many of the first ones `verify` replays. */
  readonly random: number;
  readonly replayed: number;
  /** How many tiny inputs to try as examples. */
  readonly examples?: number;
  /** The TypeScript. */
  readonly run: () => (input: I) => Written;
  readonly isTooLarge?: (input: I) => boolean;
  /** The paper's text has no case for some inputs, and nothing is compared on those. */
  readonly isPartial?: boolean;
  readonly carelessness?: number;
}

export type Skip = "too large" | "no case";

export interface TieCase {
  readonly wire: () => string;
  readonly show: () => string;
  readonly skip: () => Skip | undefined;
  readonly result: () => string;
  readonly showResult: () => string;
  readonly note: (note: Note) => void;
}

export interface Tied {
  readonly name: string;
  readonly about: About;
  readonly replayed: number;
  /** With fewer of the replayed cases compared, and the others skipped, the function does not count as tied. */
  readonly leastCompared: number;
  readonly constructors: readonly string[];
  readonly examples: () => TieCase[];
  readonly count: () => number;
  /** The random cases come first, and then the small tier. */
  readonly cases: () => (index: number) => TieCase;
}

/** Changed code may crash; that is a result, and differs from Coq's. */
function resultOf(run: () => string): string {
  try {
    const result = attempt(run);
    return isNoResult(result) ? `${result.verdict} (${result.place})` : result;
  } catch (thrown) {
    return `a crash: ${thrown instanceof Error ? thrown.message : thrown}`;
  }
}

export function constructorsIn(cases: readonly TieCase[]): string[] {
  const met = new Set<string>();
  for (const { note } of cases) note((name) => met.add(name));
  return [...met];
}

/** The printed text has no case for most random inputs. */
const LEAST_SHARE_COMPARED = { total: 3 / 4, partial: 1 / 10 };
const EXAMPLES = 150;

export function tied<I>({ name, about, from, random, replayed, ...definition }: Definition<I>): Tied {
  const { isTooLarge, isPartial, carelessness, examples = EXAMPLES } = definition;
  const caseOf = (run: (input: I) => Written, input: I): TieCase => ({
    wire: () => from.wire(input),
    show: () => from.show(input),
    skip() {
      if (attempt(() => isTooLarge?.(input)) === true) return "too large";
      return isPartial && isNoResult(attempt(() => run(input))) ? "no case" : undefined;
    },
    result: () => resultOf(() => run(input).wire),
    showResult: () => resultOf(() => run(input).show()),
    note: (note) => from.syntax?.note(input, note),
  });
  const cases = (): ((index: number) => TieCase) => {
    const run = definition.run();
    let small: ReturnType<SmallTier<I>> | undefined;
    return (index) => {
      const dice = new Dice(`${name} ${index}`, carelessness);
      if (index < random || from.small === undefined) return caseOf(run, from.random(dice));
      small ??= from.small();
      return caseOf(run, small.at(index - random)(dice));
    };
  };
  return {
    name,
    about,
    replayed,
    leastCompared: replayed * LEAST_SHARE_COMPARED[isPartial ? "partial" : "total"],
    constructors: from.syntax?.constructors ?? [],
    examples() {
      const run = definition.run();
      return times(examples, (i) => caseOf(run, from.random(new TinyDice(`${name} example ${i}`, carelessness))));
    },
    count: () => random + (from.small?.().size ?? 0),
    cases,
  };
}
