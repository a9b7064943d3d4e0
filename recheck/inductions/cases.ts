/** The left-hand sides that an induction on conditions must have. */

import { BOTTOM } from "../model/evaluate.js";
import type { Tree } from "../model/tree.js";
import { tuples } from "../model/tree.js";

export const compounds = (a: Tree, b: Tree): Tree[] => [
  ["&&", a, b],
  ["||", a, b],
  ["!", a],
];

/** An operand P with one row for each combination of values, and the conditions to try on it. */
export interface Analysis {
  readonly operand: Tree;
  readonly rows: readonly (readonly string[])[];
  readonly conditions: readonly Tree[];
}

export const ATOMS: Analysis = {
  operand: ["HOLE", "P", ["?x", "?y"]],
  rows: tuples(["a", "b", BOTTOM], 2),
  conditions: [
    ["bound", "?x"],
    ["=", "?x", "a"],
    ["=", "?x", "?x"],
    ["=", "?x", "?y"],
  ],
};

/** `?phi1 = true` stands for φ₁ and `?error1 = true` for Error(φ₁), which is true just if φ₁ is an error. */
export const CONNECTIVES: Analysis = {
  operand: ["HOLE", "P", ["?error1", "?error2", "?phi1", "?phi2"]],
  rows: tuples(["true", "false", BOTTOM], 4).filter(
    ([error1, error2, phi1, phi2]) =>
      (error1 === "true") === (phi1 === BOTTOM) && (error2 === "true") === (phi2 === BOTTOM),
  ),
  conditions: compounds(["=", "?phi1", "true"], ["=", "?phi2", "true"]),
};

export const SELECTIONS: Analysis = {
  ...CONNECTIVES,
  operand: ["relation", "P", ["?phi1", "?phi2"]],
  rows: tuples(["true", "false"], 2),
};
