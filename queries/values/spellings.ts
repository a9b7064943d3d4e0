/** The standard fixes the value of a computed number, but neither its lexical form nor the digits of a quotient. */

import { compareNumbers, numberText, parseNumber } from "./numbers.js";
import type { Respell } from "./signature.js";
import type { Value } from "./value.js";
import { isSimple, typedValue } from "./value.js";

/** The fewest that XML Schema asks of an implementation. */
const SURE_PLACES = 18;
const LOST = "1e-20";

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

/** As if no digit of a quotient had been lost, so that 1/3 * 3 is 1. */
function withoutLoss(value: Value): Value {
  if (value.type !== "number" || !("exact" in value.number)) return value;
  const near = value.number.exact.round(SURE_PLACES);
  return near.minus(value.number.exact).abs().lt(LOST) ? typedValue(near.toFixed(), value.datatype) : value;
}

/** The spellings of that number among the terms. A string counts too, since STR can be compared with one. */
function twinsOf(value: Value, given: readonly Value[]): Value[] {
  if (value.type !== "number") return [];
  const roughly = Math.fround(Number(value.text));
  return given.filter((other) => {
    if (Math.fround(Number(other.text)) !== roughly) return false;
    const isKin = other.type === "number" ? other.datatype === value.datatype : isSimple(other) && isFraction(value);
    const number = isKin ? parseNumber(other.text, value.number.kind) : undefined;
    return number !== undefined && compareNumbers(number, value.number) === 0;
  });
}

/**
 * Other engines' ways with the numbers that were computed; `given` are the terms of the queries and of the data. There is
 * no such list if those spell one of the numbers in two ways: an engine may then spell it now so, and now so.
 */
export function otherSpellings(computed: readonly Value[], given: readonly Value[]): Respell[] | undefined {
  const numeric = given.filter(({ text }) => /^[-+.\d]/.test(text));
  const isAmbiguous = (value: Value): boolean => new Set(twinsOf(value, numeric).map(({ text }) => text)).size > 1;
  if (computed.some(isAmbiguous)) return undefined;
  const asGiven: Respell = (value) => ({ ...value, text: twinsOf(value, numeric)[0]?.text ?? value.text });
  return computed.some(isFraction) ? [asGiven, canonically, oddly, withoutLoss] : [asGiven];
}
