/** Each checker must be able to fail: break one case of what it guards, and it says so. */

import { expect, test } from "vitest";
import { decide } from "../../../check/run/decide.js";
import { datalogNormalForm } from "../../../src/lemmas/datalog-normal-form.js";
import * as algebra from "../../../src/syntax/expression.js";
import { bound, not } from "../../../src/syntax/formula.js";
import * as sparql from "../../../src/syntax/pattern.js";
import { defined } from "../../../src/syntax/rule-graph.js";
import { decidePart, isOfTheSearch } from "../../support/deciding.js";
import { planting } from "../../support/examples.js";

const FAULTS = [
  ["sparql-to-datalog", "Table 4", () => ({ union: (p1) => defined(p1.terms, [p1]) })],
  ["sparql-to-mra", "Table 7", () => ({ filterBound: (e1) => e1 })],
  ["mra-to-datalog", "Table 5", (cases) => ({ except: cases.join })],
  ["mra-to-sparql", "Table 6", () => ({ join: (p1, p2) => sparql.join(sparql.join(p1, p2), p2) })],
  ["datalog-to-sparql", "gp", () => ({ negation: (p1) => p1 })],
  ["datalog-to-mra", "δ₁ and δ₂", () => ({ join: (e1, e2) => algebra.join(algebra.join(e1, e2), e1) })],
  ["datalog-normal-form", "Lemma 4.1", () => ({ negative: (_, r) => r })],
  ["error-formula", "Definition 6.4", (cases) => ({ or: cases.and })],
  ["disjunction-rewriting", "Definition 6.4", () => ({ equalsConstant: (x) => [bound(x)] })],
  ["negation-rewriting", "Definition 6.4", () => ({ equalsVariable: (x) => [not(bound(x))] })],
  ["error-formula-disjuncts", "Definition 6.4", (cases) => ({ and: (a, b) => [...cases.and(a, b), a.error] })],
  ["sparql-normal-form", "Lemma 3.3", () => ({ union: sparql.union })],
  ["filter-reduction", "K of Definition 6.9", () => ({ or: (a, b, p) => sparql.union(a.K(p), b.K(p)) })],
  ["filter-reducibility", "K of Definition 6.9", () => ({ not: (_, p) => sparql.filter(p, not(bound("x"))) })],
  [
    "selection-equivalences",
    "Equivalences (7)–(9)",
    () => ({ or: (b, e, f, g) => b.union(b.select(f, e), b.select(g, e)) }),
  ],
  ["atomic-selections", "Equivalences (7)–(9)", () => ({ not: (_, e) => e })],
  ["variable-renaming", "Definition A.1", () => ({ subs: (_, __, p) => p })],
  ["derivation-trees", "§4.2", (cases) => ({ schedule: (rules) => cases.schedule(rules).slice(0, 1) })],
  ["standard-operators", "OPTIONAL, MINUS and EXCEPT", () => ({ minus: sparql.except })],
  ["containment-transitivity", "Table 6", () => ({ union: (p1) => p1 })],
  [
    "correspondence-table",
    "Table 4",
    (cases) => ({ g: (w, d) => new Map(cases.g(w, d)).set("null", { columns: ["#"], entries: [] }) }),
  ],
  ["worked-examples", "Definition 6.4", () => ({ equalsConstant: (x) => [bound(x)] })],
];

test.each(FAULTS)("%s is refuted when %s is broken", (id, table, override) => {
  const result = decidePart(id, isOfTheSearch, { adapt: planting(table, override) });
  const { verdict, witness } = result.repaired ?? result.printed;
  expect([verdict, result.asExpected]).toEqual(["refuted", false]);
  expect(result.surprises).toContain(`${result.repaired ? "repaired" : "as printed"}: expected holds, got refuted`);
  expect(witness.evidence ?? witness.left.answer).not.toEqual(witness.recovered ?? witness.right?.answer ?? {});
});

test.each([
  ["whole patterns, without EXCEPT", () => ({ except: (p1, _, written) => written(p1) })],
  ["and those, with EXCEPT again", () => ({ minus: (p1) => p1 })],
])("the law for %s fails when a case is broken", (name, override) => {
  const adapt = planting("OPTIONAL, MINUS and EXCEPT", override);
  expect(decidePart("standard-operators", ({ law }) => law.name === name, { adapt }).printed.witness.law).toBe(name);
});

test("a witness is smallest: first the query, then the database", () => {
  const [id, table, override] = FAULTS[3];
  const { witness } = decidePart(id, isOfTheSearch, { adapt: planting(table, override) }).repaired;
  expect([witness.input, witness.facts]).toEqual(["S join S", "2"]);
  expect([witness.left.answer.rows[0].count, witness.recovered.rows[0].count]).toEqual(["4", "8"]);
});

test("a theorem fails with the simulations that it is derived from", () => {
  const [, table, override] = FAULTS[2];
  const result = decidePart("mra-equals-datalog", isOfTheSearch, { adapt: planting(table, override) });
  expect([result.derivedFrom, result.repaired.verdict, result.asExpected]).toEqual([
    ["mra-to-datalog", "datalog-to-mra"],
    "refuted",
    false,
  ]);
});

test("an erratum that is no longer found is unexpected", () => {
  const mended = planting("Lemma 4.1", () => ({ onePositive: (a1) => a1 }));
  expect(decide(datalogNormalForm, { adapt: mended }).surprises).toEqual([
    "as printed: expected undefined, got holds",
    "finding single-positive-literal: expected undefined, got holds",
  ]);
});
