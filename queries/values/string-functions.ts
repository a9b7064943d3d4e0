/** SPARQL 1.1 Query, §17.4.3 and §17.4.6. Lengths and places count code points. */

import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { requireShort } from "./long-strings.js";
import { approximate, integer } from "./numbers.js";
import { regexOf, replaced } from "./regex.js";
import type { Signature, Signatures } from "./signature.js";
import { binary, unary } from "./signature.js";
import type { Literal, Value } from "./value.js";
import { booleanValue, isSimple, numberValue, stringValue } from "./value.js";

const isString = (value: Value | undefined): value is Literal => value?.type === "string";

const ofString = (apply: (a: Literal) => Value | undefined): Signature =>
  unary((a) => (isString(a) ? apply(a) : undefined));

/** The second string has no language, or that of the first. */
const ofCompatible = (apply: (a: Literal, b: string) => Value | undefined): Signature =>
  binary((a, b) =>
    isString(a) && isString(b) && (b.language === "" || b.language === a.language) ? apply(a, b.text) : undefined,
  );

/** A string, and then strings without a language. */
const withPatterns = (least: number, apply: (a: Literal, rest: string[]) => Value | undefined): Signature => ({
  least,
  most: least + 1,
  apply([a, ...rest]) {
    const texts = rest.map(({ text }) => text);
    return isString(a) && rest.every(isSimple) ? apply(a, texts) : undefined;
  },
});

const digest = (hash: (bytes: Uint8Array) => Uint8Array): Signature =>
  unary((a) => (isSimple(a) ? stringValue(bytesToHex(hash(new TextEncoder().encode(a.text)))) : undefined));

function substring([a, ...places]: readonly Value[]): Value | undefined {
  const numbers = places.flatMap((v) => (v.type === "number" ? [Math.round(approximate(v.number))] : []));
  if (!isString(a) || numbers.length < places.length) return undefined;
  const [start = 1, length] = numbers;
  const kept = [...a.text].filter((_, i) => i + 1 >= start && (length === undefined || i + 1 < start + length));
  return stringValue(kept.join(""), a.language);
}

function concatenation(args: readonly Value[]): Value | undefined {
  if (!args.every(isString)) return undefined;
  requireShort(args.reduce((length, { text }) => length + text.length, 0));
  const [language, other] = new Set(args.map((a) => a.language));
  return stringValue(args.map(({ text }) => text).join(""), other === undefined ? language : "");
}

function matchesRange(tag: string, range: string): boolean {
  return range === "*" ? tag !== "" : `${tag}-`.toLowerCase().startsWith(`${range}-`.toLowerCase());
}

const percentEncoded = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

export const STRING_FUNCTIONS: Signatures = {
  STRLEN: ofString((a) => numberValue(integer([...a.text].length))),
  SUBSTR: { least: 2, most: 3, apply: substring },
  UCASE: ofString((a) => stringValue(a.text.toUpperCase(), a.language)),
  LCASE: ofString((a) => stringValue(a.text.toLowerCase(), a.language)),
  STRSTARTS: ofCompatible((a, b) => booleanValue(a.text.startsWith(b))),
  STRENDS: ofCompatible((a, b) => booleanValue(a.text.endsWith(b))),
  CONTAINS: ofCompatible((a, b) => booleanValue(a.text.includes(b))),
  STRBEFORE: ofCompatible(({ text, language }, b) =>
    text.includes(b) ? stringValue(text.slice(0, text.indexOf(b)), language) : stringValue(""),
  ),
  STRAFTER: ofCompatible(({ text, language }, b) =>
    text.includes(b) ? stringValue(text.slice(text.indexOf(b) + b.length), language) : stringValue(""),
  ),
  ENCODE_FOR_URI: ofString((a) => stringValue(percentEncoded(a.text))),
  CONCAT: { least: 0, most: Number.POSITIVE_INFINITY, apply: concatenation },
  LANGMATCHES: binary((a, b) => (isSimple(a) && isSimple(b) ? booleanValue(matchesRange(a.text, b.text)) : undefined)),
  REGEX: withPatterns(2, (a, [pattern = "", flags = ""]) => booleanValue(regexOf(pattern, flags)?.test(a.text))),
  REPLACE: withPatterns(3, (a, [pattern = "", replacement = "", flags = ""]) => {
    const text = replaced(a.text, pattern, replacement, flags);
    return text === undefined ? undefined : stringValue(text, a.language);
  }),
  MD5: digest(md5),
  SHA1: digest(sha1),
  SHA256: digest(sha256),
  SHA384: digest(sha384),
  SHA512: digest(sha512),
};
