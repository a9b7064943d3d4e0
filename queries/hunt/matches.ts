/** Strings that are likely to match a regular expression. */

import RandExp from "randexp";
import { Chance, times } from "../../engines/chance.js";

const SAMPLES = 4;
const MOST_SIGNS = 12;
/** The generator cannot be stopped, so it gets no pattern whose repeats may multiply to more. */
const LONGEST_MATCH = 2_000;

function samplesOf(pattern: string): string[] {
  const repeats = [...pattern.matchAll(/\{[\d,]+\}|[*+]/g)].map(([whole]) =>
    Math.max(...(whole.match(/\d+/g) ?? ["1"]).map(Number)),
  );
  const largest = Math.max(1, ...repeats);
  const isNested = /\)[{*+]/.test(pattern);
  if ((isNested ? repeats.reduce((all, n) => all * (n + 1), 1) : largest) > LONGEST_MATCH) return [];
  try {
    const generator = new RandExp(pattern);
    const random = new Chance(pattern);
    generator.max = 2;
    generator.randInt = (least, most) => random.between(least, most);
    return times(SAMPLES, () => generator.gen()).filter((text) => !/\p{Surrogate}/u.test(text));
  } catch {
    return [];
  }
}

const known = new Map<string, string[]>();

export function matchesOf(pattern: string): string[] {
  if (known.size > LONGEST_MATCH) known.clear();
  const matches = known.get(pattern) ?? samplesOf(pattern);
  known.set(pattern, matches);
  return matches;
}

/** A sample may well miss one member of a class. So each sign that a class lists is put into a match, or over its middle. */
export function nearMatchesOf(pattern: string): string[] {
  const [match = ""] = matchesOf(pattern);
  const signs = [...match];
  const listed = new Set(
    [...pattern.matchAll(/\[(?:\\.|[^\]\\])+\]/g)].flatMap(([members]) => [...members.slice(1, -1)]),
  );
  return [...listed]
    .slice(0, MOST_SIGNS)
    .flatMap((sign) => [0, 1].map((replaced) => signs.toSpliced(signs.length >> 1, replaced, sign).join("")));
}
