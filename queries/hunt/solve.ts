/**
 * Values of a variable at which a comparison of numbers changes its truth, whatever functions stand between. A dial
 * turns a number into a term, such as the string of that length. Bisection then finds where the two sides cross.
 */

import type { Constant } from "../../src/syntax/constant.js";
import { iri, literal } from "../../src/syntax/rdf-term.js";
import type { Form } from "../forms/form.js";
import { subforms } from "../forms/form.js";
import type { Assignment } from "../forms/values.js";
import { isCallForm, valueUnder } from "../forms/values.js";
import { freeIn } from "../forms/variables.js";
import { approximate } from "../values/numbers.js";
import { isValue } from "../values/unknown.js";
import type { Value } from "../values/value.js";
import { meaningOf } from "../values/value.js";
import { XSD } from "../values/xsd.js";
import { dateTimeTerm, doubleTerm, numberTerm } from "./candidates.js";
import { giving } from "./texts.js";

interface Dial {
  readonly term: (n: number) => Constant;
  /** Where the search starts. A crossing is found if two neighbours lie on different sides of it. */
  readonly marks: readonly number[];
  readonly hasFractions?: boolean;
}

const POWERS = [1, 2, 5, 10, 100, 1e3, 1e4, 1e6, 1e9, 1e14];
const FRACTIONS = [1, 10, 1_000];
const LONGEST_STRING = 5_000;
const MOST_HINTS = 6;
/** In the order of a dateTime, each with its range. */
const FIELDS = { YEAR: [-1e6, 1e6], MONTH: [1, 12], DAY: [1, 31], HOURS: [0, 23], MINUTES: [0, 59], SECONDS: [0, 59] };

function numberUnder(f: Form, assignment: Assignment): number {
  const value = valueUnder(f, assignment);
  return isValue(value) && value.type === "number" ? approximate(value.number) : Number.NaN;
}

function resized(current: Value | undefined, length: number): Constant {
  if (current?.type === "iri") return iri(current.text.padEnd(length, "x"));
  const { text, language } = current?.type === "string" ? current : { text: "", language: "" };
  // The ends stay as they are, since other tests may read them.
  const signs = [...text];
  const half = Math.min(signs.length, length) >> 1;
  const tail = signs.slice(signs.length - half);
  return literal(
    [...[...signs.slice(0, signs.length - half), ..."x".repeat(length)].slice(0, length - half), ...tail].join(""),
    { language },
  );
}

function dateDials(current: Value | undefined, has: (name: string) => boolean, hints: readonly number[]): Dial[] {
  const now = current && "moment" in current ? current.moment : undefined;
  const fields = now ? [now.year, now.month, now.day, now.hours, now.minutes, now.seconds].map(Number) : [2000, 1, 1];
  return Object.entries(FIELDS).flatMap(([name, [least = 0, most = 0]], i): Dial[] => {
    const term = (n: number): Constant => dateTimeTerm([...fields, 0, 0, 0].with(i, n));
    return has(name)
      ? [
          {
            term,
            marks: [least, most, 28, ...hints].filter((n) => least <= n && n <= most),
            hasFractions: name === "SECONDS",
          },
        ]
      : [];
  });
}

function dialsFor(x: Form, comparison: Form, assignment: Assignment): Dial[] {
  const held = assignment(x);
  const current = held && meaningOf(held);
  const nodes = [...subforms(comparison)];
  const has = (name: string): boolean => nodes.some((node) => isCallForm(node) && node.label.startsWith(name));
  const leaves = nodes
    .filter(({ parts }) => parts.length === 0)
    .filter((leaf) => leaf !== x)
    .map((leaf) => numberUnder(leaf, assignment));
  const given = [...new Set(leaves.filter(Number.isFinite))].slice(0, MOST_HINTS);
  const hints = given.flatMap((m) => [m, ...given.flatMap((n) => (m === n ? [] : [m / n, m * n, m - n]))]);
  const marks = [0, ...POWERS, ...hints].flatMap((n) => [n, -n]);
  const casts = nodes.filter((node) => isCallForm(node) && node.label.startsWith(`<${XSD}`) && freeIn(node).has(x));
  const spelling = (cast: Form): Dial => ({
    term: (n) => giving(String(n), cast, x, assignment).at(-1) ?? numberTerm(n),
    marks,
    hasFractions: true,
  });
  const lengths = [0, LONGEST_STRING, ...hints].filter((n) => n >= 0 && n <= LONGEST_STRING);
  return [
    { term: numberTerm, marks, hasFractions: true },
    ...(has("/") ? [{ term: doubleTerm, marks, hasFractions: true }] : []),
    ...casts.map(spelling),
    ...(has("STRLEN")
      ? [current, undefined].map((like) => ({ term: (n: number) => resized(like, n), marks: lengths }))
      : []),
    ...dateDials(current, has, hints),
  ];
}

/** The whole numbers n from `low` up to `high` for which the side at n + 1 is another than at n. */
function crossings(side: (n: number) => number, low: number, high: number): number[] {
  const [here, there] = [side(low), side(high)];
  if (here === there || Number.isNaN(here + there)) return [];
  if (high - low <= 1) return [low];
  const middle = Math.floor((low + high) / 2);
  return [...crossings(side, low, middle), ...crossings(side, middle, high)];
}

function settingsOf({ marks, hasFractions }: Dial, sideAt: (n: number) => number): number[] {
  const known = new Map<number, number>();
  const side = (n: number): number => {
    if (!known.has(n)) known.set(n, sideAt(n));
    return known.get(n) ?? Number.NaN;
  };
  const whole = [...new Set(marks.filter((n) => Math.abs(n) <= 1e14).map(Math.round))].sort((a, b) => a - b);
  const found = whole.slice(1).flatMap((high, i) => crossings(side, whole[i] ?? high, high));
  return (hasFractions ? FRACTIONS : [1]).flatMap((parts) =>
    found
      .filter((n) => Number.isSafeInteger((n + 1) * parts))
      .flatMap((n) => crossings((m) => side(m / parts), n * parts, (n + 1) * parts))
      .flatMap((m) => [m / parts, (m + 1) / parts]),
  );
}

/** The values of `x` just on either side of each comparison in the tests, with the other variables as they are. */
export function solutionsFor(
  x: Form,
  tests: readonly Form[],
  assignment: Assignment,
  interrupt: () => void,
): Constant[] {
  const comparisons = [...subforms(...tests)].filter(
    (f) => isCallForm(f) && /^(<=?|=)$/.test(f.label) && freeIn(f).has(x),
  );
  const solutions = comparisons.flatMap((comparison) =>
    dialsFor(x, comparison, assignment).flatMap((dial) => {
      const sideAt = (n: number): number => {
        interrupt();
        const term = dial.term(n);
        const [a = 0, b = 0] = comparison.parts.map((part) =>
          numberUnder(part, (y) => (y === x ? term : assignment(y))),
        );
        return Math.sign(a - b);
      };
      return settingsOf(dial, sideAt).map(dial.term);
    }),
  );
  return [...new Set(solutions)];
}
