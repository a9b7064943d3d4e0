/** The values that are put in the place of any that a function reads. Those come first on which the queries act in a new way. */

import type { Constant } from "../../src/syntax/constant.js";
import { literal } from "../../src/syntax/rdf-term.js";
import type { Form } from "../forms/form.js";
import { isCallForm, termUnder } from "../forms/values.js";
import { freeIn } from "../forms/variables.js";
import { booleanTerm, meaningOf } from "../values/value.js";
import { candidatesFor, numberTerm } from "./candidates.js";
import { everyMatchOf, patternsIn } from "./matches.js";
import { isRdf } from "./triples.js";

const MOST_CALLS = 40;
const MOST_VALUES = 600;
const MOST_RESPELT = 20;

/** Values that few queries tell from the likely ones: with other white space or letters, many digits, or half a second later. */
function awkward(term: Constant): Constant[] {
  const value = meaningOf(term);
  const { text } = value;
  if (value.type === "string")
    return [
      `x\n${text}\nx`,
      `\t${text}\t`,
      text.replace(/(?<=.)./u, "\n"),
      text.replace(" ", "\t"),
      `${text}İ`,
      text.replace(/\d/, "٢"),
    ].map((other) => literal(other, value));
  if (value.type === "dateTime") return [literal(text.replace(/(T\d\d:\d\d:\d\d)(?!\.)/, "$1.5"), value)];
  return value.type === "number" && Math.abs(Number(text)) < 1e6 ? [numberTerm(Number(text) + 0.123456789)] : [];
}

export function poolFor(nodes: readonly Form[], interrupt: () => void): Constant[] {
  const all = nodes.filter(isCallForm);
  const likely = all.length > 0 ? candidatesFor(all) : [];
  const calls = all.filter((call) => freeIn(call).size === 1);
  if (calls.length === 0 || calls.length > MOST_CALLS) return likely;
  const matches = patternsIn(calls)
    .flatMap(everyMatchOf)
    .flatMap((text) => [literal(text), literal(`x${text}x`)]);
  const values = [...likely.slice(0, MOST_RESPELT).flatMap(awkward), ...matches].filter(isRdf);
  const truths: readonly (Constant | undefined)[] = [undefined, booleanTerm(true), booleanTerm(false)];
  const firsts = new Map<string, Constant>();
  for (const term of [...new Set([...likely.slice(0, MOST_VALUES / 3), ...values])].slice(0, MOST_VALUES)) {
    interrupt();
    // Which tests pass, and which results are the same.
    const results = [...truths, term, ...calls.map((call) => termUnder(call, () => term))];
    const behaviour = String(results.map((result) => results.indexOf(result)));
    if (!firsts.has(behaviour)) firsts.set(behaviour, term);
  }
  return [...new Set([...firsts.values(), ...likely])];
}
