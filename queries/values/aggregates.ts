/** The set functions of SPARQL 1.1 Query, §18.5.1. */

import { isOrderFixed, order, totalOrder } from "./comparisons.js";
import { requireShort } from "./long-strings.js";
import type { Numeric } from "./numbers.js";
import { calculate, integer } from "./numbers.js";
import type { Value } from "./value.js";
import { numberValue, stringValue } from "./value.js";

export const AGGREGATES = ["COUNT", "SUM", "AVG", "MIN", "MAX", "SAMPLE", "GROUP_CONCAT"] as const;
export type AggregateName = (typeof AGGREGATES)[number];

/** The W3C lets an engine choose the result of these: which value, or in which order. */
export const isChoosing = (name: string): boolean => name === "SAMPLE" || name === "GROUP_CONCAT";

/** A value, or an error, and how often a group has it. No term stands twice. */
export interface Counted {
  readonly value: Value | undefined;
  readonly count: bigint;
}

export interface Aggregated {
  readonly value: Value | undefined;
  /** The W3C allows another result too. */
  readonly isChoice: boolean;
}

const sizeOf = (members: readonly Counted[]): bigint => members.reduce((all, { count }) => all + count, 0n);

function sumOf(members: readonly Counted[]): Numeric | undefined {
  return members.reduce<Numeric | undefined>((sum, { value, count }) => {
    const part = value?.type === "number" ? calculate("*", value.number, integer(count)) : undefined;
    return sum && part && calculate("+", sum, part);
  }, integer(0));
}

/** Floats can add up to another sum in another order. */
const roundsByOrder = (members: readonly Counted[]): boolean =>
  sizeOf(members) > 2n && members.some(({ value }) => value?.type === "number" && "inexact" in value.number);

/** The first of the members. Engines differ on whether an error among them is passed over, as it is here. */
function first(members: readonly Counted[]): Aggregated {
  const [value, ...others] = members.flatMap((member) => member.value ?? []);
  const hasRival = others.some((other) => !isOrderFixed(value, other) || order(value, other) === 0);
  return { value, isChoice: hasRival || (value !== undefined && others.length + 1 < members.length) };
}

function concatenated(members: readonly Counted[], separator: string): Aggregated {
  if (members.some(({ value }) => value === undefined || value.type === "blank"))
    return { value: undefined, isChoice: false };
  const pieces = members.map(({ value, count }) => ({ text: `${separator}${value?.text}`, count }));
  requireShort(pieces.reduce((length, { text, count }) => length + BigInt(Math.max(1, text.length)) * count, 0n));
  const whole = pieces.map(({ text, count }) => text.repeat(Number(count))).join("");
  return { value: stringValue(whole.slice(separator.length)), isChoice: members.length > 1 };
}

/** Where the order of the members matters, it is that of ORDER BY. */
export function aggregated(name: AggregateName, given: readonly Counted[], separator = " "): Aggregated {
  const counted = (): bigint => sizeOf(given.filter(({ value }) => value !== undefined));
  if (name === "COUNT") return { value: numberValue(integer(counted())), isChoice: false };
  const members = given.toSorted((a, b) => totalOrder(a.value, b.value));
  switch (name) {
    case "SUM":
      return { value: numberValue(sumOf(members)), isChoice: roundsByOrder(members) };
    case "AVG": {
      const sum = sumOf(members);
      const mean = sum && members.length > 0 ? calculate("/", sum, integer(counted())) : sum;
      return { value: numberValue(mean), isChoice: roundsByOrder(members) };
    }
    case "MIN":
      return first(members);
    case "MAX":
      return first(members.toReversed());
    case "SAMPLE":
      return { value: first(members).value, isChoice: members.length > 1 };
    case "GROUP_CONCAT":
      return concatenated(members, separator);
  }
}
