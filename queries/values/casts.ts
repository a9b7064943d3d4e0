/** The constructor functions of SPARQL 1.1 Query, §17.5, and those of xsd:date and of the kinds of integers. */

import type { MomentType } from "./dates.js";
import { converted, integer, isNumericType, numberText, parseNumber } from "./numbers.js";
import type { Signature } from "./signature.js";
import { unary } from "./signature.js";
import type { Value } from "./value.js";
import { booleanValue, effectiveTruth, isSimple, numberValue, stringValue, typedValue } from "./value.js";
import { XSD, xsdName } from "./xsd.js";

const trimmed = ({ text }: Value): string => text.replace(/^[ \t\n\r]+|(?<![ \t\n\r])[ \t\n\r]+$/g, "");

function valid(text: string, name: string): Value | undefined {
  const value = typedValue(text, XSD + name);
  return value.type === "other" ? undefined : value;
}

function asString(a: Value): Value | undefined {
  if (a.type === "blank") return undefined;
  return stringValue(a.type === "number" ? numberText(a.number) : a.type === "boolean" ? String(a.truth) : a.text);
}

function asBoolean(a: Value): Value | undefined {
  const source = isSimple(a) ? valid(trimmed(a), "boolean") : a;
  return source?.type === "boolean" || source?.type === "number" ? booleanValue(effectiveTruth(source)) : undefined;
}

function asNumber(a: Value, name: string): Value | undefined {
  const kind = name === "decimal" || name === "float" || name === "double" ? name : "integer";
  const given = a.type === "number" ? a.number : a.type === "boolean" ? integer(Number(a.truth)) : undefined;
  const value = numberValue(isSimple(a) ? parseNumber(trimmed(a), name) : given && converted(given, kind));
  return value && name !== kind ? valid(value.text, name) : value;
}

function asMoment(a: Value, type: MomentType): Value | undefined {
  if (isSimple(a)) return valid(trimmed(a), type);
  if (!("moment" in a)) return undefined;
  const date = /^-?\d+-\d\d-\d\d/.exec(a.text)?.[0];
  return a.type === type ? a : valid(`${date}${type === "date" ? "" : "T00:00:00"}${a.moment.zone}`, type);
}

/** The cast to the datatype with this IRI, if there is one. */
export function castTo(datatype: string): Signature | undefined {
  const name = xsdName(datatype);
  if (name === "string") return unary(asString);
  if (name === "boolean") return unary(asBoolean);
  if (name === "dateTime" || name === "date") return unary((a) => asMoment(a, name));
  return isNumericType(name) ? unary((a) => asNumber(a, name)) : undefined;
}
