import { expect, test } from "vitest";
import { PROVED_CLAIMS } from "../../check/proofs/proved-claims.js";
import { COQ_REFUTATIONS, COQ_THEOREMS, isOfPaper } from "../../recheck/model/paper.js";
import { recheck } from "../../recheck/recheck.js";
import { committed } from "./reports.js";

const bounded = (id, more) => ({ id, strength: "bounded", printed: { verdict: "holds" }, findings: [], ...more });
const proved = (id, more) => bounded(id, { strength: "all-inputs", proof: { theorem: COQ_THEOREMS.get(id) }, ...more });
const reasons = (claims) => recheck(claims, () => undefined, undefined).map(({ reason }) => reason);

test("recheck's lists are the paper's", () => {
  const listed = (refutes) =>
    [...PROVED_CLAIMS].flatMap(([id, one]) => (one.refutes === refutes ? [[id, one.theorem]] : []));
  expect([[...COQ_THEOREMS], [...COQ_REFUTATIONS]]).toEqual([listed(undefined), listed(true)]);
  expect(committed.claims.filter(({ id }) => !isOfPaper(id))).toEqual([]);
});

test("a proved or bounded claim needs no induction", () => {
  expect(reasons([...COQ_THEOREMS.keys()].map((id) => proved(id)))).toEqual([]);
  expect(reasons([...COQ_THEOREMS.keys()].map((id) => bounded(id)))).toEqual([]);
});

const simulations = [proved("mra-to-sparql"), bounded("sparql-to-mra")];

test.each([
  [
    "a proof of an unproved claim",
    [proved("worked-examples", { proof: { theorem: "lemma_3_3" } })],
    "not the Coq theorem",
  ],
  ["a proof of a user's claim", [proved("my-claim", { proof: { theorem: "lemma_3_3" } })], "not the Coq theorem"],
  ["another claim's theorem", [proved("error-formula", { proof: { theorem: "lemma_3_3" } })], "not the Coq theorem"],
  ["a proof of what does not hold", [proved("mra-to-sparql", { repaired: { verdict: "undefined" } })], "beside"],
  [
    "a proof of a rejected equation",
    [proved("naive-negation", { proof: { theorem: "equation_3_fails" } })],
    "not the Coq theorem",
  ],
  [
    "a refutation of a lemma",
    [bounded("error-formula", { refutation: { theorem: "equation_3_fails" } })],
    "not the Coq refutation",
  ],
  [
    "a refutation of what holds",
    [bounded("naive-negation", { refutation: { theorem: "equation_3_fails" } })],
    "beside",
  ],
  ["a strength from nothing", [bounded("mra-to-sparql", { strength: "any-depth" })], "needs a certificate"],
  ["a missing induction that is named", [proved("error-formula", { certificate: "x.json" })], "needs a certificate"],
  ["a theorem with more proof than its simulations", [...simulations, proved("mra-equals-sparql")], "not follow"],
  [
    "a theorem stronger than its simulations",
    [...simulations, bounded("mra-equals-sparql", { strength: "any-depth" })],
    "not follow",
  ],
  ["a claim that stands twice", [bounded("error-formula"), bounded("error-formula")], "twice"],
])("it rejects %s", (_, claims, reason) => {
  expect(reasons(claims)).toContainEqual(expect.stringContaining(reason));
});
