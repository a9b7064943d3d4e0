/** The standard fixes the value of a computed number, but neither its lexical form nor the digits of a quotient. */

import { compareNumbers, numberText, parseNumber } from "./numbers.js";
import type { Respell } from "./signature.js";
import type { Value } from "./value.js";
import { isSimple, typedValue } from "./value.js";

/** The fewest that XML Schema asks of an implementation. */
const SURE_PLACES = 18;
const MOST_TWINS = 3;

/** Every engine spells a computed integer alike. */
export const isFraction = (value: Value): boolean => value.type === "number" && value.number.kind !== "integer";

/** A quotient that was cut short here is cut elsewhere by other engines. */
export const isRounded = (value: Value): boolean =>
  value.type === "number" && "exact" in value.number && !value.number.exact.round(SURE_PLACES).eq(value.number.exact);

const withPoint = (digits: string): string => (digits.includes(".") ? digits : `${digits}.0`);

/** As XML Schema 1.0 does: 3.0 and 3.0E0. */
function canonically(value: Value): Value {
  if (value.type !== "number" || !isFraction(value)) return value;
  if ("exact" in value.number) return { ...value, text: withPoint(value.text) };
  const [mantissa = "", exponent] = Number(value.text).toExponential().split("e");
  return exponent === undefined ? value : { ...value, text: `${withPoint(mantissa)}E${Number(exponent)}` };
}

/** As no query or database is likely to, and with fewer places. */
function oddly(value: Value): Value {
  if (value.type !== "number" || !isFraction(value) || !/\d/.test(value.text)) return value;
  const { number } = value;
  const text = numberText("exact" in number ? { ...number, exact: number.exact.round(SURE_PLACES) } : number);
  return typedValue(
    text.replace(/[\d.]+/, (digits) => `00${withPoint(digits)}00`),
    value.datatype,
  );
}

/** As the n-th of the given terms that spells the same number. */
const asTwin =
  (given: readonly Value[], n: number): Respell =>
  (value) => {
    if (value.type !== "number") return value;
    const isTwin = (other: Value): boolean => {
      const isKin = other.type === "number" ? other.datatype === value.datatype : isSimple(other) && isFraction(value);
      const number = isKin && other.text !== value.text ? parseNumber(other.text, value.number.kind) : undefined;
      return number !== undefined && compareNumbers(number, value.number) === 0;
    };
    return { ...value, text: given.filter(isTwin)[n]?.text ?? value.text };
  };

/** Other engines' ways with computed numbers. `given` are the terms of the queries and of the data. */
export const otherSpellings = (given: readonly Value[]): Respell[] => [
  canonically,
  oddly,
  ...Array.from({ length: MOST_TWINS }, (_, n) => asTwin(given, n)),
];
