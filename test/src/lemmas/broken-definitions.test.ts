/** The claims that read no table of cases: their checkers must fail when the definitions under them change. */
import { expect, test, vi } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { decide } from "../../../check/run/decide.js";

vi.mock("../../../src/simulations/rewriting/filter-equivalences.js", async (original) => {
  const real = await original();
  return {
    ...real,
    conjunction: (b, p, phi1) => b.filter(p, phi1),
    naiveDisjunction: (b, p, phi1) => b.filter(p, phi1),
    // These two become valid, so the refutations that the paper announces are no longer found.
    naiveNegation: (b, p, phi) => b.filter(p, b.not(phi)),
    threeWayDisjunction: (b, p, left, right) => b.filter(p, { kind: "or", left, right }),
  };
});
vi.mock("../../../src/semantics/join.js", async (original) => ({ ...(await original()), join: (_, a) => a }));

test.each([
  ["conjunction-rewriting", "as printed: expected holds, got refuted"],
  ["disjoint-disjunction", "as printed: expected holds, got refuted"],
  ["multiset-operators", "the SPARQL column: expected holds, got refuted"],
  ["blank-nodes", "as printed: expected holds, got refuted"],
  ["naive-disjunction", "equivalence (2) on sets: expected holds, got refuted"],
  ["naive-negation", "as printed: expected refuted, got holds"],
  ["three-way-disjunction", "as printed: expected refuted, got holds"],
])("%s", (id, surprise) => {
  expect(decide(catalogue.find((claim) => claim.id === id)).surprises).toContain(surprise);
});
