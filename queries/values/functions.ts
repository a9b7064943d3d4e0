/** The operators and functions of SPARQL 1.1 Query, §17, by name. A cast is named by its `<IRI>`. */

import { castTo } from "./casts.js";
import { compareValues, equalValues, sameTerm } from "./comparisons.js";
import type { Moment } from "./dates.js";
import { zoneDuration } from "./dates.js";
import type { Arithmetic } from "./numbers.js";
import { calculate, integer, UNARY } from "./numbers.js";
import type { Signature, Signatures, Surroundings } from "./signature.js";
import { binary, unary } from "./signature.js";
import { STRING_FUNCTIONS } from "./string-functions.js";
import type { Value } from "./value.js";
import {
  booleanValue,
  effectiveTruth,
  isLiteralValue,
  isSimple,
  NOT_IN_AN_IRI,
  numberValue,
  stringValue,
  typedValue,
} from "./value.js";
import { RDF, XSD } from "./xsd.js";

const negation = (truth: boolean | undefined): Value | undefined => booleanValue(truth === undefined ? truth : !truth);

const comparison = (holds: (order: number) => boolean): Signature =>
  binary((a, b) => {
    const order = compareValues(a, b);
    return order === undefined ? undefined : booleanValue(holds(order));
  });

const arithmetic = (operator: Arithmetic): Signature =>
  binary((a, b) =>
    a.type === "number" && b.type === "number" ? numberValue(calculate(operator, a.number, b.number)) : undefined,
  );

const ofMoment = (part: (moment: Moment) => Value | undefined): Signature =>
  unary((a) => ("moment" in a ? part(a.moment) : undefined));

const ofTime = (part: (moment: Moment) => Value | undefined): Signature =>
  unary((a) => (a.type === "dateTime" ? part(a.moment) : undefined));

function asIri(a: Value, { resolve }: Surroundings): Value | undefined {
  if (a.type === "iri") return a;
  const text = isSimple(a) && !NOT_IN_AN_IRI.test(a.text) ? resolve(a.text) : undefined;
  return text === undefined ? undefined : { type: "iri", text };
}

const OPERATORS: Signatures = {
  "!": unary((a) => negation(effectiveTruth(a))),
  "=": binary((a, b) => booleanValue(equalValues(a, b))),
  "!=": binary((a, b) => negation(equalValues(a, b))),
  "<": comparison((order) => order < 0),
  "<=": comparison((order) => order <= 0),
  ">": comparison((order) => order > 0),
  ">=": comparison((order) => order >= 0),
  "+": arithmetic("+"),
  "-": arithmetic("-"),
  "*": arithmetic("*"),
  "/": arithmetic("/"),
};

const TERM_FUNCTIONS: Signatures = {
  SAMETERM: binary((a, b) => booleanValue(sameTerm(a, b))),
  ISIRI: unary((a) => booleanValue(a.type === "iri")),
  ISBLANK: unary((a) => booleanValue(a.type === "blank")),
  ISLITERAL: unary((a) => booleanValue(isLiteralValue(a))),
  ISNUMERIC: unary((a) => booleanValue(a.type === "number")),
  STR: unary((a) => (a.type === "blank" ? undefined : stringValue(a.text))),
  LANG: unary((a) => (isLiteralValue(a) ? stringValue(a.language) : undefined)),
  DATATYPE: unary((a) => (isLiteralValue(a) ? { type: "iri", text: a.datatype } : undefined)),
  IRI: unary(asIri),
  STRDT: binary((a, b) =>
    isSimple(a) && b.type === "iri" && b.text !== `${RDF}langString` ? typedValue(a.text, b.text) : undefined,
  ),
  STRLANG: binary((a, b) =>
    isSimple(a) && isSimple(b) && /^[a-z]+(-[a-z0-9]+)*$/i.test(b.text) ? stringValue(a.text, b.text) : undefined,
  ),
};

const DATE_FUNCTIONS: Signatures = {
  YEAR: ofMoment(({ year }) => numberValue(integer(year))),
  MONTH: ofMoment(({ month }) => numberValue(integer(month))),
  DAY: ofMoment(({ day }) => numberValue(integer(day))),
  HOURS: ofTime(({ hours }) => numberValue(integer(hours))),
  MINUTES: ofTime(({ minutes }) => numberValue(integer(minutes))),
  SECONDS: ofTime(({ seconds }) => numberValue({ kind: "decimal", exact: seconds })),
  TIMEZONE: ofMoment(({ zone }) => (zone === "" ? undefined : typedValue(zoneDuration(zone), `${XSD}dayTimeDuration`))),
  TZ: ofMoment(({ zone }) => stringValue(zone)),
};

const FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  ...Object.entries({ ...OPERATORS, ...TERM_FUNCTIONS, ...STRING_FUNCTIONS, ...DATE_FUNCTIONS }),
  ...Object.entries(UNARY).map(([name, apply]): [string, Signature] => [
    name,
    unary((a) => (a.type === "number" ? numberValue(apply(a.number)) : undefined)),
  ]),
]);

export const signatureOf = (name: string): Signature | undefined =>
  FUNCTIONS.get(name) ?? (name.startsWith("<") ? castTo(name.slice(1, -1)) : undefined);

/** An operand, which is evaluated only if it is needed. */
type Lazy = () => Value | undefined;

/** `||` if `decisive` is true, and `&&` if it is false: one decisive operand outweighs any error. */
function connective(decisive: boolean, operands: readonly (() => boolean | undefined)[]): boolean | undefined {
  let result: boolean | undefined = !decisive;
  for (const operand of operands) {
    const truth = operand();
    if (truth === decisive) return decisive;
    if (truth === undefined) result = undefined;
  }
  return result;
}

const truths = (args: readonly Lazy[]): (() => boolean | undefined)[] => args.map((a) => () => effectiveTruth(a()));

function isAmong([first, ...members]: readonly Lazy[]): boolean | undefined {
  const a = first?.();
  const equals = (b: Value | undefined): boolean | undefined => a && b && equalValues(a, b);
  return connective(
    true,
    members.map((member) => () => equals(member())),
  );
}

/** The forms that can have a value although an operand has none. */
const FORMS = new Map<string, (args: readonly Lazy[]) => Value | undefined>([
  ["||", (args) => booleanValue(connective(true, truths(args)))],
  ["&&", (args) => booleanValue(connective(false, truths(args)))],
  ["IN", (args) => booleanValue(isAmong(args))],
  ["NOT IN", (args) => negation(isAmong(args))],
  ["BOUND", ([a]) => booleanValue(a?.() !== undefined)],
  ["COALESCE", (args) => args.reduce<Value | undefined>((found, a) => found ?? a(), undefined)],
  [
    "IF",
    ([condition, yes, no]) => {
      const truth = effectiveTruth(condition?.());
      return truth === undefined ? undefined : (truth ? yes : no)?.();
    },
  ],
]);

export const isKnown = (name: string): boolean => FORMS.has(name) || signatureOf(name) !== undefined;

/** A function that is not known is an error. */
export function applied(name: string, args: readonly Lazy[], surroundings: Surroundings): Value | undefined {
  const form = FORMS.get(name);
  if (form) return form(args);
  const signature = signatureOf(name);
  if (signature === undefined || args.length < signature.least || args.length > signature.most) return undefined;
  const values = args.map((a) => a());
  return values.every((value) => value !== undefined) ? signature.apply(values, surroundings) : undefined;
}
