/** The left-hand sides that an induction on patterns or expressions must have. */
import { compounds } from "../inductions/cases.js";
import type { Tree } from "../model/tree.js";
import { isVariable, subsets, tuples } from "../model/tree.js";

export const TERMS: readonly string[] = ["a", "b", "c"];

const holeName = (position: number, columns: readonly string[]): string =>
  `h${position}_${columns.join("").replaceAll("?", "")}`;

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
