/** The left-hand sides that an induction on patterns, expressions or conditions must have. */

import { BOTTOM } from "../model/evaluate.js";
import type { Tree } from "../model/tree.js";
import { isVariable, subsets, tuples } from "../model/tree.js";

export const TERMS: readonly string[] = ["a", "b", "c"];

const holeName = (position: number, columns: readonly string[]): string =>
  `h${position}_${columns.join("").replaceAll("?", "")}`;

const compounds = (a: Tree, b: Tree): Tree[] => [
  ["&&", a, b],
  ["||", a, b],
  ["!", a],
];

export const triples = (names: readonly string[], constants: readonly string[]): Tree[] =>
  tuples([...names, ...constants], 3).flatMap((terms) => (terms.some(isVariable) ? [["TRIPLE", terms]] : []));

export function patternCases(names: readonly string[], constants: readonly string[]): Tree[] {
  const hole = (position: number, scope: readonly string[]): Tree => ["HOLE", holeName(position, scope), scope];
  const atoms = names.flatMap((x): Tree[] => [
    ["bound", x],
    ...[...names, ...constants].map((other) => ["=", x, other]),
  ]);
  // A step whose result has no columns stands twice: as an answer, and as the operand of another step.
  const step = (columns: readonly string[], p: Tree): Tree[] => (columns.length > 0 ? [p] : [p, ["SELECT", [], p]]);
  return [
    ...subsets(names).flatMap((left) => [
      ...subsets(names).flatMap((right) => [
        ...["AND", "UNION"].flatMap((operator) => step([...left, ...right], [operator, hole(1, left), hole(2, right)])),
        ...step(left, ["EXCEPT", hole(1, left), hole(2, right)]),
        ...step(right, ["SELECT", [...right].sort(), hole(1, left)]),
      ]),
      ...atoms.flatMap((phi) => step(left, ["FILTER", phi, hole(1, left)])),
    ]),
    ...compounds(["=", "?x", "a"], ["=", "?y", "a"]).map((phi) => ["FILTER", phi, hole(1, ["?x", "?y"])]),
  ];
}

const ATTRIBUTES = ["?A", "?B", "?C"];
const relation = (position: number, schema: readonly string[]): Tree => [
  "relation",
  holeName(position, schema),
  schema,
];

export const relations: readonly Tree[] = subsets(ATTRIBUTES).map((schema) => relation(1, schema));

export function expressionCases(): Tree[] {
  const step = (columns: readonly string[], e: Tree): Tree[] => (columns.length > 0 ? [e] : [e, ["project", [], e]]);
  return [
    ...subsets(ATTRIBUTES).flatMap((schema) => [
      ...tuples([...schema, ...TERMS], 2).flatMap((sides) =>
        step(schema, ["select", ["=", ...sides], relation(1, schema)]),
      ),
      ...subsets(schema).flatMap((kept) => step(kept, ["project", kept, relation(1, schema)])),
      ...tuples(ATTRIBUTES, 2)
        .filter(([from = "", to = ""]) => schema.includes(from) && (from === to || !schema.includes(to)))
        .map((pair) => ["rename", pair, relation(1, schema)]),
      ...subsets(ATTRIBUTES).flatMap((other) =>
        step([...schema, ...other], ["join", relation(1, schema), relation(2, other)]),
      ),
      ...["union", "except"].flatMap((operator) => step(schema, [operator, relation(1, schema), relation(2, schema)])),
    ]),
    ...compounds(["=", "?A", "a"], ["=", "?B", "a"]).map((psi) => ["select", psi, relation(1, ["?A", "?B"])]),
  ];
}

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
