/** A function that exists twice, in TypeScript and in Coq, with the cases on which the two are compared. */
import { attempt, isNoResult } from "../../../src/syntax/undefined.js";
import { Dice } from "../cases/dice.js";
import type { SmallTier } from "../cases/small-tiers.js";

/** Where the inputs of a function come from. */
export interface Source<I> {
  readonly random: (dice: Dice) => I;
  readonly small?: SmallTier<I> | undefined;
  readonly wire: (input: I) => string;
  /** In the notations that people read. */
  readonly show: (input: I) => string;
}

interface Definition<I> {
  /** Its name in Coq. */
  readonly name: string;
  readonly from: Source<I>;
  /** How many random cases there are, and how many of the first ones `verify` replays. */
  readonly random: number;
  readonly replayed: number;
  /** The TypeScript, with its result as wire text. */
  readonly run: () => (input: I) => string;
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
}

export interface Tied {
  readonly name: string;
  readonly replayed: number;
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

export function tied<I>({ name, from, random, replayed, ...definition }: Definition<I>): Tied {
  const { isTooLarge, isPartial, carelessness } = definition;
  const cases = (): ((index: number) => TieCase) => {
    const run = definition.run();
    let small: ReturnType<SmallTier<I>> | undefined;
    const inputAt = (index: number): I => {
      const dice = new Dice(`${name} ${index}`, carelessness);
      if (index < random || from.small === undefined) return from.random(dice);
      small ??= from.small();
      return small.at(index - random)(dice);
    };
    return (index) => {
      const input = inputAt(index);
      const skip = (): Skip | undefined => {
        if (attempt(() => isTooLarge?.(input)) === true) return "too large";
        return isPartial && isNoResult(attempt(() => run(input))) ? "no case" : undefined;
      };
      return {
        wire: () => from.wire(input),
        show: () => from.show(input),
        skip,
        result: () => resultOf(() => run(input)),
      };
    };
  };
  return { name, replayed, count: () => random + (from.small?.().size ?? 0), cases };
}
