/** The standard fixes the value of a computed number, but neither its lexical form nor the digits of a quotient. */

import { compareNumbers, Decimal, numberText } from "./numbers.js";
import type { Respell } from "./signature.js";
import type { Value } from "./value.js";
import { stringValue, typedValue } from "./value.js";
import { XSD } from "./xsd.js";

/** The fewest that XML Schema asks of an implementation. */
const SURE_PLACES = 18;
/** What a quotient of 24 places may be off by, after it has been multiplied. */
const LOST = "1e-12";
const LARGEST_DENOMINATOR = 100_000;

/** Every engine spells a computed integer alike. */
export const isFraction = (value: Value): boolean => value.type === "number" && value.number.kind !== "integer";

/** A quotient that was cut short here is cut elsewhere by other engines. */
export function isRounded(value: Value): boolean {
  const exact = value.type === "number" && "exact" in value.number ? value.number.exact : undefined;
  return exact !== undefined && !exact.round().eq(exact) && !exact.round(SURE_PLACES).prec(SURE_PLACES).eq(exact);
}

const SURE_DIGITS = 10;

/** A decimal without the digits that the order of a division and a multiplication can change. */
export function blurred(value: Value): Value {
  const exact = value.type === "number" && value.number.kind === "decimal" ? value.number.exact : undefined;
  return exact ? typedValue(exact.prec(SURE_DIGITS).toFixed(), `${XSD}decimal`) : value;
}

const withPoint = (digits: string): string => (digits.includes(".") ? digits : `${digits}.0`);

/** As XML Schema 1.0 does: 3.0 and 3.0E0. */
function canonically(value: Value): Value {
  if (value.type !== "number" || !isFraction(value)) return value;
  if ("exact" in value.number) return { ...value, text: withPoint(value.text) };
  const [mantissa = "", exponent] = Number(value.text).toExponential().split("e");
  return exponent === undefined ? value : { ...value, text: `${withPoint(mantissa)}E${Number(exponent)}` };
}

/** As Oxigraph does: never with an exponent. */
const plainly: Respell = (value) =>
  value.text.includes("E") ? { ...value, text: new Decimal(value.text).toFixed() } : value;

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

/** As if no digit of a quotient had been lost: 1/3 * 3 is 1, and 1/3 * 2 is 2/3. It finds the fraction as Euclid would. */
function withoutLoss(value: Value): Value {
  if (value.type !== "number" || !("exact" in value.number)) return value;
  const { exact } = value.number;
  let [earlier, denominator, rest] = [0, 1, exact.abs().mod(1).toNumber()];
  while (denominator <= LARGEST_DENOMINATOR) {
    const near = exact.times(denominator).round().div(denominator);
    if (near.minus(exact).abs().lt(LOST)) return typedValue(near.toFixed(), value.datatype);
    [earlier, denominator, rest] = [denominator, Math.floor(1 / rest) * denominator + earlier, (1 / rest) % 1];
  }
  return value;
}

/** The spellings of that number among these. A quotient that was cut short may have been cut elsewhere. */
function twinsOf(value: Value, spellings: readonly Value[]): Value[] {
  if (value.type !== "number") return [];
  const roughly = Math.fround(Number(value.text));
  return spellings.flatMap(({ type, text, ...rest }) => {
    const isKin = type === "string" ? isFraction(value) : "datatype" in rest && rest.datatype === value.datatype;
    const twin = isKin && Math.fround(Number(text)) === roughly ? typedValue(text, value.datatype) : undefined;
    if (twin?.type !== "number") return [];
    const isNear = isRounded(value) && Math.abs(Number(text) - Number(value.text)) < Number(LOST);
    return isNear || compareNumbers(twin.number, value.number) === 0 ? [twin] : [];
  });
}

/** The numbers among the terms, and those within strings: STR of a number can be compared with one. */
const numeralsIn = (terms: readonly Value[]): Value[] =>
  terms.flatMap((term) => {
    if (term.type !== "string") return term.type === "number" ? [term] : [];
    return (term.text.match(/-?\d*\.?\d+(?:e[+-]?\d+)?/gi) ?? []).map((text) => stringValue(text));
  });

/**
 * Other engines' ways with the numbers that were computed; `given` are the terms of the queries and of the data. There is
 * no such list if those spell one of the numbers in two ways: an engine may then spell it now so, and now so.
 */
export function otherSpellings(computed: readonly Value[], given: readonly Value[]): Respell[] | undefined {
  const numeric = numeralsIn(given);
  const isAmbiguous = (value: Value): boolean => new Set(twinsOf(value, numeric).map(({ text }) => text)).size > 1;
  if (computed.some(isAmbiguous)) return undefined;
  const asGiven: Respell = (value) => twinsOf(value, numeric)[0] ?? value;
  return computed.some(isFraction) ? [asGiven, canonically, plainly, oddly, withoutLoss] : [asGiven];
}
