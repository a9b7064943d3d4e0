/** The set functions of SPARQL 1.1 Query, §18.5.1. */

import { isOrderFixed, order, totalOrder } from "./comparisons.js";
import { requireShort } from "./long-strings.js";
import type { Numeric } from "./numbers.js";
import { calculate, Decimal, fitsEveryEngine, integer, isCutShort, SURE_DIGITS } from "./numbers.js";
import { isNamedByIri } from "./signature.js";
import type { Result } from "./unknown.js";
import { UNKNOWN } from "./unknown.js";
import type { Value } from "./value.js";
import { isLiteralValue, numberValue, stringValue } from "./value.js";

export const AGGREGATES = ["COUNT", "SUM", "AVG", "MIN", "MAX", "SAMPLE", "GROUP_CONCAT"] as const;
/** A custom aggregate is named by its `<IRI>`. */
export type AggregateName = (typeof AGGREGATES)[number] | `<${string}>`;

/** The W3C lets an engine choose the result of these: which value, or in which order. */
export const isChoosing = (name: string): boolean => name === "SAMPLE" || name === "GROUP_CONCAT" || isNamedByIri(name);

/** Picks one of so many ways, by its index. */
export type Choose = (ways: number) => number;

/** A value, or an error, and how often a group has it. No term stands twice. */
export interface Counted {
  readonly value: Value | undefined;
  readonly count: bigint;
}

export interface Aggregated {
  readonly value: Value | undefined;
  /** If the W3C allows another result too, this gives the one that is chosen. It may give more than are legal. */
  readonly otherwise?: ((choose: Choose) => Result) | undefined;
  /** Whether another engine may rightly give any other result. `eval` never asks. */
  readonly isUnknown?: () => boolean;
}

const sizeOf = (members: readonly Counted[]): bigint => members.reduce((all, { count }) => all + count, 0n);

function sumOf(members: readonly Counted[]): Numeric | undefined {
  return members.reduce<Numeric | undefined>((sum, { value, count }) => {
    const part = value?.type === "number" ? calculate("*", value.number, integer(count)) : undefined;
    return sum && part && calculate("+", sum, part);
  }, integer(0));
}

const unknown = (): Result => UNKNOWN;

/** Whether every engine can hold the sum of any of the members, in whatever order it adds them. */
function partsFit(members: readonly Counted[]): boolean {
  const exact = members.flatMap(({ value, count }) =>
    value?.type === "number" && "exact" in value.number ? [{ n: value.number.exact, count }] : [],
  );
  const largest = exact.reduce((sum, { n, count }) => sum.plus(n.abs().times(String(count))), new Decimal(0));
  const places = exact.reduce((most, { n }) => Math.max(most, n.c.length - n.e - 1), 0);
  return Math.max(0, largest.e + 1) + places <= SURE_DIGITS;
}

/** Floats can add up to another sum in another order, and an engine may add other literals than numbers. */
function summed(members: readonly Counted[], divisor: bigint | undefined): Aggregated {
  const values = members.map((member) => member.value);
  const sum = sumOf(members);
  const result = sum && divisor ? calculate("/", sum, integer(divisor)) : sum;
  const rounds = sizeOf(members) > 2n && values.some((one) => one?.type === "number" && "inexact" in one.number);
  const isUnknown = (): boolean =>
    sum && result
      ? !partsFit(members) || !fitsEveryEngine(result) || isCutShort(sum, integer(divisor || 1n), result)
      : values.every((one) => one !== undefined && isLiteralValue(one));
  return { value: numberValue(result), otherwise: rounds ? unknown : undefined, isUnknown };
}

const oneOf = (value: Value | undefined, ways: readonly (Value | undefined)[]): Aggregated => ({
  value,
  otherwise: ways.length > 1 ? (choose) => ways[choose(ways.length)] : undefined,
});

/** The first of the members. Engines differ on whether an error among them is passed over, as it is here. */
function first(members: readonly Counted[]): Aggregated {
  const values = members.map((member) => member.value);
  const value = values.find((one) => one !== undefined);
  const isRival = (other: Value | undefined): boolean =>
    other === undefined || !isOrderFixed(value, other) || order(value, other) === 0;
  return oneOf(value, values.filter(isRival));
}

/** The W3C leaves the order open. It also defines this on strings only, and some engines keep to that. */
function concatenated(members: readonly Counted[], separator: string): Aggregated {
  if (members.some(({ value }) => value === undefined || value.type === "blank")) return { value: undefined };
  const pieces = members.map(({ value, count }) => ({ text: `${separator}${value?.text}`, count }));
  requireShort(pieces.reduce((length, { text, count }) => length + BigInt(Math.max(1, text.length)) * count, 0n));
  const joined = (texts: readonly string[]): Value => stringValue(texts.join("").slice(separator.length));
  const mayFail = members.some(({ value }) => value?.type !== "string");
  const otherwise = (choose: Choose): Result => {
    if (mayFail && choose(2) === 1) return undefined;
    const waiting = pieces.flatMap(({ text, count }) => Array<string>(Number(count)).fill(text));
    const next = (): string[] => {
      const ways = [...new Set(waiting)];
      return waiting.splice(waiting.indexOf(ways[choose(ways.length)] ?? ""), 1);
    };
    return joined([...waiting].flatMap(next));
  };
  const isFixed = !mayFail && pieces.every(({ text }) => text === pieces[0]?.text);
  const value = joined(pieces.map(({ text, count }) => text.repeat(Number(count))));
  return isFixed ? { value } : { value, otherwise };
}

/** Where the order of the members matters, it is that of ORDER BY. */
export function aggregated(name: AggregateName, given: readonly Counted[], separator = " "): Aggregated {
  const counted = (): bigint => sizeOf(given.filter(({ value }) => value !== undefined));
  if (name === "COUNT") return { value: numberValue(integer(counted())) };
  const members = given.toSorted((a, b) => totalOrder(a.value, b.value));
  switch (name) {
    case "SUM":
      return summed(members, undefined);
    case "AVG":
      return summed(members, counted());
    case "MIN":
      return first(members);
    case "MAX":
      return first(members.toReversed());
    case "SAMPLE":
      return oneOf(
        first(members).value,
        members.map(({ value }) => value),
      );
    case "GROUP_CONCAT":
      return concatenated(members, separator);
    default:
      return { value: undefined, otherwise: unknown };
  }
}
