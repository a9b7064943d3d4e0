/** Strings that are likely to match a regular expression. */

import RandExp from "randexp";
import { Chance, times } from "../../engines/chance.js";
import type { Form } from "../forms/form.js";
import { valueOfConstant } from "../forms/values.js";

const SAMPLES = 4;
const SWEEPS = 96;
const MOST_KEPT = 2_000;
/** The generator cannot be stopped, so it gets no pattern whose repeats may multiply to more. */
const LONGEST_MATCH = 2_000;

/** `pick` makes each choice of the n-th sample. */
function samplesOf(pattern: string, count: number, pick: (least: number, most: number, n: number) => number): string[] {
  const repeats = [...pattern.matchAll(/\{[\d,]+\}|[*+]/g)].map(([whole]) =>
    Math.max(...(whole.match(/\d+/g) ?? ["1"]).map(Number)),
  );
  const largest = Math.max(1, ...repeats);
  const isNested = /\)[{*+]/.test(pattern);
  if ((isNested ? repeats.reduce((all, n) => all * (n + 1), 1) : largest) > LONGEST_MATCH) return [];
  try {
    const generator = new RandExp(pattern);
    generator.max = 2;
    const sample = (n: number): string => {
      generator.randInt = (least, most) => pick(least, most, n);
      return generator.gen();
    };
    return [...new Set(times(count, sample))].filter((text) => !/\p{Surrogate}/u.test(text));
  } catch {
    return [];
  }
}

/** The constant patterns of these calls. */
export const patternsIn = (calls: readonly Form[]): string[] =>
  calls.flatMap(({ label, parts: [, pattern] }) =>
    /^(REGEX|REPLACE)$/.test(label) && pattern ? (valueOfConstant(pattern)?.text ?? []) : [],
  );

const known = new Map<string, string[]>();

export function matchesOf(pattern: string): string[] {
  if (known.size > MOST_KEPT) known.clear();
  const random = new Chance(pattern);
  const matches = known.get(pattern) ?? samplesOf(pattern, SAMPLES, (least, most) => random.between(least, most));
  known.set(pattern, matches);
  return matches;
}

/** The n-th takes the n-th way at each choice, so that each alternative and each member of a class has its turn. */
export const everyMatchOf = (pattern: string): string[] =>
  samplesOf(pattern, SWEEPS, (least, most, n) => least + (n % (most - least + 1)));
