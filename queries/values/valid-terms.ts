/** Which terms RDF has. bagcheck reads some others too, and stricter engines refuse them. */

import { parse as parseTag } from "bcp-47";
import type { Value } from "./value.js";
import { isLiteralValue } from "./value.js";
import { RDF } from "./xsd.js";

const LETTERS = String.raw`[\w\-.~!$&'()*+,;=\u00A0-\uD7FF\uF900-\uFDCF\uFDF0-\uFFEF\u{10000}-\u{DFFFD}]|%[0-9A-Fa-f]{2}`;
const runOf = (signs: string): string => `(?:${LETTERS}|[${signs}])*`;
const GROUP = "[0-9A-Fa-f]{1,4}";
const groups = (most: number): string => (most === 0 ? "" : `(?:${GROUP}(?::${GROUP}){0,${most - 1}})?`);
const IPV6 = [
  `(?:${GROUP}:){7}${GROUP}`,
  ...Array.from({ length: 8 }, (_, n) => `${groups(n)}::${groups(7 - n)}`),
].join("|");
const AUTHORITY = String.raw`//(?:${runOf(":")}@)?(?:\[(?:${IPV6})\]|${runOf("")})(?::\d*)?(?=[/?#]|$)`;
const SCHEME = "[A-Za-z][A-Za-z0-9+.-]*:";
const IRI = new RegExp(
  `^(?:${SCHEME}|(?![^/?#]*:))(?:${AUTHORITY}|(?!//))${runOf(":@/?")}(?:#${runOf(":@/?")})?$`,
  "u",
);

/** By RFC 3987. A relative IRI passes, since a query that has no base keeps those. */
const isValidIri = (text: string): boolean => IRI.test(text) && !/\p{Noncharacter_Code_Point}/u.test(text);

export const isValidTag = (tag: string): boolean => parseTag(tag) !== undefined;

export function isValidTerm(value: Value): boolean {
  if (!isLiteralValue(value)) return value.type === "blank" || isValidIri(value.text);
  if (/\p{Surrogate}/u.test(value.text)) return false;
  if (value.language !== "") return isValidTag(value.language);
  return isValidIri(value.datatype) && ![`${RDF}langString`, `${RDF}dirLangString`].includes(value.datatype);
}
