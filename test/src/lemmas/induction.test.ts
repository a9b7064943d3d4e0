import { expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { decide } from "../../../check/run/decide.js";

import { onConditions } from "../../../src/lemmas/induction/truth-steps.js";
import { claim } from "../../../src/lemmas/stating/claim.js";
import { overMappings } from "../../../src/lemmas/stating/operands.js";
import { sameAnswers } from "../../../src/lemmas/stating/statement.js";
import { bound, not } from "../../../src/syntax/formula.js";
import { filter } from "../../../src/syntax/pattern.js";
import { planting } from "../../support/examples.js";

const called = (id) => catalogue.find((c) => c.id === id);
const byMethod = ({ checks }, isInduction) =>
  new Set(checks.filter(({ method }) => (method === "induction") === isInduction).map(({ verdict }) => verdict));

test("a step catches a fault that shows only at a multiplicity beyond the bounded search", () => {
  // Below three copies the two sides agree; no diagram tier of the quick profile has an operand with more.
  const cubed = (w, m) => w.multiply(m, w.multiply(m, m));
  const times = (w, n, m) =>
    Array(n)
      .fill(m)
      .reduce((a, b) => w.add(a, b));
  const weighted = (p, f) => ({
    ...overMappings(p),
    evaluate(ops, database) {
      const { columns, entries } = overMappings(p).evaluate(ops, database);
      return { columns, entries: entries.map(({ row, weight }) => ({ row, weight: f(ops.weights, weight) })) };
    },
  });
  const states = () => (p) =>
    sameAnswers(
      weighted(p, (w, m) => w.add(cubed(w, m), times(w, 2, m))),
      weighted(p, (w, m) => times(w, 3, w.multiply(m, m))),
    );
  const laws = onConditions(states).slice(0, 1);
  const { printed } = decide(claim({ id: "c", title: "", statement: "", laws }));
  expect([printed.verdict, printed.witness.facts]).toEqual(["refuted", "3"]);
});

test.each([
  ["error-formula", "Definition 6.4", (cases) => ({ and: (a, b) => cases.and(a, b).slice(1) })],
  ["error-formula", "Definition 6.4", () => ({ equalsVariable: (x) => [not(bound(x))] })],
  ["error-formula-disjuncts", "Definition 6.4", (cases) => ({ or: (a, b) => [...cases.or(a, b), cases.or(a, b)[2]] })],
  ["filter-reduction", "E of Definition 6.9", (cases) => ({ or: cases.and })],
  ["filter-reducibility", "E of Definition 6.9", () => ({ not: (_, p) => filter(p, not(bound("x"))) })],
  ["selection-equivalences", "Equivalences (7)–(9)", () => ({ not: (_, e) => e })],
  ["atomic-selections", "Equivalences (7)–(9)", () => ({ and: (b, e, psi) => b.select(psi, e) })],
])("the induction for %s fails when %s is broken", (id, table, override) => {
  const result = decide(called(id), { adapt: planting(table, override) });
  expect([...byMethod(result.repaired ?? result.printed, true)].some((verdict) => verdict !== "holds")).toBe(true);
});

test.each([
  ["negation-rewriting", "all-inputs"],
  ["mra-to-datalog", "bounded"],
  ["derivation-trees", "bounded"],
  ["naive-negation", "bounded"],
])("without Coq, %s has the strength %s", (id, strength) => {
  expect(decide(called(id)).strength).toBe(strength);
});
