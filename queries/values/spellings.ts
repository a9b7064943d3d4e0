/** The standard fixes the value of a computed number, but not its lexical form. */

import { compareNumbers, Decimal } from "./numbers.js";
import type { Respell } from "./signature.js";
import type { Value } from "./value.js";
import { stringValue, typedValue } from "./value.js";

/** Every engine spells a computed integer alike. */
export const isFraction = (value: Value): boolean => value.type === "number" && value.number.kind !== "integer";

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

/** As no query or database is likely to. */
function oddly(value: Value): Value {
  if (value.type !== "number" || !isFraction(value) || !/\d/.test(value.text)) return value;
  const [digits = "", exponent = "0"] = value.text.split("E");
  const padded = `${withPoint(digits).replace(/\d/, "00$&")}00`;
  return { ...value, text: "exact" in value.number ? padded : `${padded}e${exponent}` };
}

/** The spellings of that number among these. */
function twinsOf(value: Value, spellings: readonly Value[]): Value[] {
  if (value.type !== "number") return [];
  const roughly = Math.fround(Number(value.text));
  return spellings.flatMap((other) => {
    const isKin = other.type === "number" ? other.datatype === value.datatype : isFraction(value);
    const twin =
      isKin && Math.fround(Number(other.text)) === roughly ? typedValue(other.text, value.datatype) : undefined;
    return twin?.type === "number" && compareNumbers(twin.number, value.number) === 0 ? [twin] : [];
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
  return computed.some(isFraction) ? [asGiven, canonically, plainly, oddly] : [asGiven];
}
