/** The findings that release c4bc4d0 has certificates for, and that have been withdrawn. */
import type { Feature, Shape } from "../failures/shapes.js";
import { equation, record } from "../failures/shapes.js";
import type { Table } from "../failures/subjects.js";
import { has, refutedBy, renames, renaming, translation } from "../failures/subjects.js";
import { naiveNegation } from "../model/equations.js";
import { leaves } from "../model/evaluate.js";
import { printCondition } from "../model/print.js";
import { same } from "../model/tree.js";

const compByRules: Feature = (p, program) =>
  has(p, "AND") && ["comp", "term", "null"].every((name) => leaves(program).includes(name));

const NEITHER_TRUE: Shape = {
  status: "partly",
  established: "Under one mapping neither condition is true; that they are disjoint is only recorded.",
  fits: (certificate) =>
    certificate.kind === "truth-values" &&
    certificate.values.length === 2 &&
    certificate.values.every(([, value]) => value !== "true") &&
    same(certificate.values.map(([phi]) => printCondition(phi)).sort(), certificate.input?.split("\n").sort()),
};

export const WITHDRAWN: Table = {
  "naive-negation": { "naive-negation-fails-on-sets": equation(3, "!", naiveNegation, "sets") },
  "disjoint-disjunction": { "disjoint-taken-as-exhaustive": NEITHER_TRUE },
  "variable-renaming": refutedBy({
    "renaming-captures-hidden-variables": renaming((p, to) => leaves(p).includes(to)),
  }),
  "sparql-to-datalog": { "comp-defined-twice": translation("sparql", "datalog", compByRules) },
  "mra-to-datalog": { "renaming-reuses-predicate-in-proof": translation("mra", "datalog", renames) },
  "worked-examples": refutedBy({ "misprint-example-8-9": record(/^Example 8\.9\b/) }),
};
