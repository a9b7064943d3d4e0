import { approximate } from "../../queries/values/numbers.js";
import { meaningOf } from "../../queries/values/value.js";
import { xsdName } from "../../queries/values/xsd.js";
import type { Answer } from "../../src/semantics/text/answer.js";
import { bindingsText } from "../../src/semantics/text/show-answer.js";
import { constant } from "../../src/syntax/constant.js";
import { byText } from "../../src/syntax/names.js";
import type { Bindings } from "./peers.js";

const DIGITS_COMPARED = 12;

/** Engines spell numbers as they like, and keep more or fewer digits of a quotient. */
function byValue(term: string): string {
  const value = term.includes("^^") ? meaningOf(constant(term)) : undefined;
  if (value?.type !== "number") return term;
  return `${Number(approximate(value.number).toPrecision(DIGITS_COMPARED))}^^${xsdName(value.datatype)}`;
}

/** A bag of solutions as text that does not depend on their order, or on the order of the variables. */
function bagText(solutions: readonly (readonly [Bindings, bigint])[]): string {
  const counts = new Map<string, bigint>();
  for (const [bindings, count] of solutions) {
    const sorted = Object.entries(bindings).sort(([a], [b]) => byText(a, b));
    const key = bindingsText(Object.fromEntries(sorted.map(([x, term]) => [x, byValue(term)])));
    counts.set(key, (counts.get(key) ?? 0n) + count);
  }
  return `[${[...counts]
    .map(([key, count]) => (count > 1n ? `${key} ×${count}` : key))
    .sort(byText)
    .join(", ")}]`;
}

export const oursText = ({ rows }: Answer): string =>
  bagText(rows.map(({ bindings, count }) => [bindings, BigInt(count)]));

/** An engine that throws has given an answer too, and it is a wrong one. */
export const theirsText = (asking: Promise<readonly Bindings[]>): Promise<string> =>
  asking.then(
    (rows) => bagText(rows.map((row) => [row, 1n])),
    (error: unknown) => `error: ${String(error instanceof Error ? error.message : error).split("\n")[0]}`,
  );
