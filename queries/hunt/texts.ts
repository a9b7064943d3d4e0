/** Terms that give a wanted text, found by undoing the functions on strings from the outside in. */

import type { Constant } from "../../src/syntax/constant.js";
import { literal } from "../../src/syntax/rdf-term.js";
import type { Form } from "../forms/form.js";
import { subforms } from "../forms/form.js";
import type { Assignment } from "../forms/values.js";
import { isCallForm, valueUnder } from "../forms/values.js";
import { freeIn } from "../forms/variables.js";
import { isValue } from "../values/unknown.js";
import { meaningOf } from "../values/value.js";
import { XSD } from "../values/xsd.js";
import { irisWith } from "./candidates.js";
import { matchesOf } from "./matches.js";

/** Texts for the operand at `place` that may give the wanted one. `now` has the texts that the operands have so far. */
type Undo = (wanted: string, now: readonly string[], place: number) => string[];

const LONGEST_PADDING = 1_000;

const inEachCase: Undo = (wanted) => [
  wanted.toLowerCase(),
  wanted.toUpperCase(),
  wanted.charAt(0).toUpperCase() + wanted.slice(1).toLowerCase(),
];

const UNDO = new Map<string, Undo>([
  ["UCASE", inEachCase],
  ["LCASE", inEachCase],
  [
    "CONCAT",
    (wanted, now, place) => [
      wanted.slice(now.slice(0, place).join("").length, wanted.length - now.slice(place + 1).join("").length),
    ],
  ],
  [
    "STRBEFORE",
    (wanted, [text = "", mark = ""]) => [wanted + (text.includes(mark) ? text.slice(text.indexOf(mark)) : mark)],
  ],
  [
    "STRAFTER",
    (wanted, [text = "", mark = ""]) => [
      (text.includes(mark) ? text.slice(0, text.indexOf(mark)) : "") + mark + wanted,
    ],
  ],
  [
    "SUBSTR",
    (wanted, [text = "", start]) => {
      const skipped = Math.max(0, Math.min(LONGEST_PADDING, Number(start) - 1));
      const front = text.padEnd(skipped, "x").slice(0, skipped) + wanted;
      return [front + text.slice(front.length), front];
    },
  ],
  [
    "REPLACE",
    (wanted, [, pattern = "", put = ""]) =>
      matchesOf(pattern).flatMap((found) => [wanted, put === "" ? found + wanted : wanted.replace(put, () => found)]),
  ],
]);

function textUnder(f: Form, assignment: Assignment): string {
  const value = valueUnder(f, assignment);
  return isValue(value) ? value.text : "";
}

/** Values of `x` for which `f` may have that text. */
export function giving(wanted: string, f: Form, x: Form, assignment: Assignment): Constant[] {
  const held = assignment(x);
  const now = held && meaningOf(held);
  if (f === x) return [literal(wanted, now?.type === "string" ? now : {}), literal(wanted)];
  const place = f.parts.findLastIndex((part) => freeIn(part).has(x));
  const operand = isCallForm(f) ? f.parts[place] : undefined;
  if (operand === undefined) return [];
  if (operand === x && f.label === "LANG")
    return [literal(now?.type === "string" ? now.text : "a", { language: wanted })];
  if (operand === x && f.label === "TZ")
    return [literal(`2000-01-01T00:00:00${wanted}`, { datatype: `${XSD}dateTime` })];
  const texts = UNDO.get(f.label)?.(
    wanted,
    f.parts.map((part) => textUnder(part, assignment)),
    place,
  ) ?? [wanted];
  const asIris = operand === x && f.label === "STR" ? irisWith(wanted) : [];
  return [...new Set(texts)].flatMap((text) => giving(text, operand, x, assignment)).concat(asIris);
}

/** What the first operand should be, given what it is and the second. */
const WANTED = new Map<string, (now: string, sought: string) => string[]>([
  ["=", (_, sought) => [sought]],
  ["STRSTARTS", (now, sought) => [sought + now, sought + now.slice(sought.length)]],
  ["STRENDS", (now, sought) => [now + sought, now.slice(0, Math.max(0, now.length - sought.length)) + sought]],
  [
    "CONTAINS",
    (now, sought) => [now + sought, sought + now, now.slice(0, now.length >> 1) + sought + now.slice(now.length >> 1)],
  ],
  ["REGEX", (now, pattern) => matchesOf(pattern).flatMap((found) => [found, now + found, found + now])],
]);

/** Values of `x` that may pass a test on strings, with the other variables as they are. */
export function textsFor(x: Form, test: Form, assignment: Assignment): Constant[] {
  return [...subforms(test)].filter(isCallForm).flatMap(({ label, parts }) =>
    (label === "=" ? [parts, parts.toReversed()] : [parts]).flatMap(([subject, other]) => {
      const wanted = WANTED.get(label);
      if (!wanted || !subject || !other || !freeIn(subject).has(x)) return [];
      return wanted(textUnder(subject, assignment), textUnder(other, assignment)).flatMap((text) =>
        giving(text, subject, x, assignment),
      );
    }),
  );
}
