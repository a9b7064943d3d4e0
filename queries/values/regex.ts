/**
 * Matching that cannot run away. RE2 takes linear time. It has no back-references and no look-ahead; those go to
 * JavaScript's own matcher, but only with a text on which its worst case is within the limit.
 */

import { RE2JS } from "re2js";
import { LimitReached } from "../../check/engines/limit.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import { translatedRegex } from "./regex-syntax.js";

const MOST_STEPS = 100_000_000;
const MOST_KEPT = 1_000;

export interface Match {
  readonly start: number;
  /** The whole match, and then each group. */
  readonly groups: readonly string[];
}

export interface Regex {
  readonly test: (text: string) => boolean;
  readonly matches: (text: string) => Match[];
}

function requireFewSteps(steps: number, pattern: string): void {
  if (steps > MOST_STEPS)
    throw new LimitReached(
      `the regular expression ${JSON.stringify(pattern.slice(0, 60))} could pass the limit of ${grouped(MOST_STEPS)} steps`,
    );
}

function linear(source: string, flags: string, pattern: string): Regex {
  const compiled = RE2JS.compile(flags === "" ? source : `(?${flags})${source}`);
  const spend = (characters: number): void => requireFewSteps(characters * compiled.programSize(), pattern);
  return {
    test(text) {
      spend(text.length);
      return compiled.test(text);
    },
    matches(text) {
      spend(text.length);
      const found: Match[] = [];
      for (const matcher = compiled.matcher(text); matcher.find(); ) {
        const groups = Array.from({ length: compiled.groupCount() + 1 }, (_, i) => matcher.group(i) ?? "");
        found.push({ start: matcher.start(), groups });
      }
      return found;
    },
  };
}

function backtracking(source: string, flags: string, guard: (text: string) => void): Regex {
  const compiled = new RegExp(source, `${flags}gu`);
  const matches = (text: string): Match[] => {
    guard(text);
    return [...text.matchAll(compiled)].map((found) => ({ start: found.index, groups: found.map((g) => g ?? "") }));
  };
  return { test: (text) => matches(text).length > 0, matches };
}

function compile(pattern: string, flags: string): Regex | undefined {
  if (!/^[smixq]*$/.test(flags)) return undefined;
  const { source, mostSteps } = translatedRegex(pattern, flags);
  const shared = [..."ims"].filter((flag) => flags.includes(flag)).join("");
  try {
    return linear(source, shared, pattern);
  } catch {
    try {
      return backtracking(source, shared, (text) => requireFewSteps(mostSteps(text.length), pattern));
    } catch {
      return undefined;
    }
  }
}

const compiled = new Map<string, Regex | undefined>();

/** `undefined` if the pattern or the flags are not valid. */
export function regexOf(pattern: string, flags: string): Regex | undefined {
  const key = JSON.stringify([pattern, flags]);
  if (compiled.size > MOST_KEPT) compiled.clear();
  if (!compiled.has(key)) compiled.set(key, compile(pattern, flags));
  return compiled.get(key);
}

/** fn:replace. It is an error if the expression matches the empty string, or the replacement has a stray `$` or `\`. */
export function replaced(text: string, pattern: string, replacement: string, flags: string): string | undefined {
  const regex = regexOf(pattern, flags);
  const isVerbatim = flags.includes("q");
  if (!regex || regex.test("") || !(isVerbatim || /^(?:[^\\$]|\\[\\$]|\$\d)*$/.test(replacement))) return undefined;
  const filled = ({ groups }: Match): string =>
    replacement.replace(/\\(.)|\$(\d+)/g, (_, sign: string | undefined, digits: string) => {
      if (sign !== undefined) return sign;
      // $12 is group 1 and the digit 2, unless there are twelve groups.
      let length = digits.length;
      while (length > 1 && Number(digits.slice(0, length)) >= groups.length) length--;
      return (groups[Number(digits.slice(0, length))] ?? "") + digits.slice(length);
    });
  let result = "";
  let done = 0;
  for (const match of regex.matches(text)) {
    result += text.slice(done, match.start) + (isVerbatim ? replacement : filled(match));
    done = match.start + (match.groups[0]?.length ?? 0);
  }
  return result + text.slice(done);
}
