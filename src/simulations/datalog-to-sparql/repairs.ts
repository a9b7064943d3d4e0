import type { Argument } from "../../syntax/constant.js";
import type { Repair } from "../reading.js";
import type { Cases } from "./printed.js";

const together = (a: readonly Argument[], b: readonly Argument[]): readonly Argument[] => [...new Set([...a, ...b])];

export const repairs = <P>(): readonly Repair<Cases<P>>[] => [
  // Rename every rule, also a predicate's only one.
  { id: "rule-renaming-captures", override: () => ({ onlyRule: (_, call) => call }) },
  // A variable at several places of the head takes the terms of them all: its stored column is read once for each.
  { id: "repeated-head-variable", override: () => ({ headVariable: (places) => places.reduce(together) }) },
  // A constant goes into the triple pattern.
  { id: "constants-and-repeats-in-literals", override: () => ({ admit: (call) => call }) },
];
