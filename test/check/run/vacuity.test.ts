import { expect, test, vi } from "vitest";
import { decide } from "../../../check/run/decide.js";
import { Diagrams } from "../../../engines/diagrams.js";
import { EngineFault } from "../../../engines/engine.js";
import { claim } from "../../../src/lemmas/stating/claim.js";
import { patterns } from "../../../src/lemmas/stating/domains.js";
import { law } from "../../../src/lemmas/stating/law.js";
import { equivalent, given } from "../../../src/lemmas/stating/statement.js";
import { onGraphs, plainGraphs } from "../../../src/lemmas/stating/tiers.js";
import { sparql } from "../../../src/semantics/language.js";
import { sparqlNormalForm } from "../../../src/simulations/rewriting/sparql-normal-form.js";
import { except, union } from "../../../src/syntax/pattern.js";

const tier = { operators: 1, variables: 1, constants: 1 };
const checked = (states, more = {}) =>
  decide(
    claim({
      id: "c",
      title: "",
      statement: "",
      laws: [law({ name: "l", forAll: patterns, tiers: { quick: [onGraphs(tier)] }, states, ...more })],
    }),
  );
const reflexive = () => (p) => equivalent(sparql, p, p);

test.each([
  ["its premise is never met", () => (p) => given(false, () => equivalent(sparql, p, p)), {}],
  ["its answers are always empty", () => (p) => equivalent(sparql, except(p, p), except(p, p)), {}],
  ["a space has no inputs", reflexive, { tiers: { quick: [onGraphs(tier), onGraphs({ variables: 0 })] } }],
  ["it has no tier", reflexive, { tiers: { quick: [] } }],
  ["Table 3: ∧ (true, true) is never reached", reflexive, { reaches: ["Table 3"] }],
  ["Table 99 is never used", reflexive, { reaches: ["Table 99"] }],
  [
    "Lemma 3.3: union is never reached",
    (reading) => sparqlNormalForm(reading) && reflexive(),
    { reaches: ["Lemma 3.3"] },
  ],
])("a law is no pass if %s", (reason, states, more) => {
  const { printed, asExpected } = checked(states, more);
  expect([printed.verdict, printed.vacuous, asExpected]).toEqual(["incomplete", true, false]);
  expect(printed.reasons).toContain(`l: ${reason}`);
});

test("a claim without laws is no pass", () => {
  expect(decide(claim({ id: "c", title: "", statement: "" })).asExpected).toBe(false);
});

test("non-trivial cases are counted alike by both engines", () => {
  const bounds = { operators: 2, variables: 1, constants: 0, terms: 2 };
  const [plain, diagram] = checked(reflexive, { tiers: { quick: [plainGraphs(bounds), onGraphs(bounds)] } }).printed
    .checks;
  expect(plain.nonTrivial).toEqual(diagram.nonTrivial);
  expect(Object.values(plain.nonTrivial).map((n) => n > 0 && Number(n) < Number(plain.queries))).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test("if diagrams and enumeration disagree there is no verdict, even where both sides err alike", () => {
  const add = vi.spyOn(Diagrams.prototype, "add").mockImplementation((a) => a);
  const doubled = () => (p) => equivalent(sparql, union(p, p), union(p, p));
  expect(() => checked(doubled, { tiers: { quick: [plainGraphs(tier)] } })).toThrow(EngineFault);
  add.mockRestore();
});
