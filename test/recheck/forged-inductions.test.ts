import { expect, test } from "vitest";
import { committed, released } from "./reports.js";

const CASE_ANALYSES = [
  "conjunction-rewriting",
  "disjoint-disjunction",
  "disjunction-rewriting",
  "negation-rewriting",
  "error-formula",
  "error-formula-disjuncts",
  "filter-reduction",
  "filter-reducibility",
  "selection-equivalences",
  "atomic-selections",
];

/** Without a solver, an induction that is not rejected is undecided. */
const withRightSides = (reports, id, right) =>
  reports.tampered(`${id}/induction`, ({ parts }) => {
    for (const step of parts.flatMap(({ steps }) => steps)) step.right = right(step);
  });

const rejected = (reason) => ({ status: "rejected", reason: expect.stringContaining(reason) });
const WRONG_FORM = rejected("does not have the form");

const doubled = (q) => (/^[A-Z]/.test(q[0]) ? ["EXCEPT", q, ["EXCEPT", q, q]] : ["except", q, ["except", q, q]]);
const projected = (q) =>
  /^[A-Z]/.test(q[0])
    ? ["SELECT", ["?error1", "?error2", "?phi1", "?phi2", "?x", "?y"], q]
    : ["project", ["?phi1", "?phi2"], q];

test.each(CASE_ANALYSES)("%s needs the right sides that it is about", (id) => {
  expect(withRightSides(committed, id, ({ right }) => right).status).toBe("undecided");
  expect(withRightSides(committed, id, ({ left }) => left)).toMatchObject(WRONG_FORM);
  expect(withRightSides(committed, id, ({ left }) => doubled(left))).toMatchObject(WRONG_FORM);
  expect(withRightSides(committed, id, ({ left }) => projected(left))).toMatchObject(WRONG_FORM);
});

test.each([
  ["error-formula", "error-formula-disjuncts"],
  ["selection-equivalences", "atomic-selections"],
  ["atomic-selections", "selection-equivalences"],
])("%s does not take the steps of %s", (claim, other) => {
  const forged = { ...committed.certificate(`${other}/induction`), claim };
  expect(committed.tampered(`${claim}/induction`, () => forged)).toMatchObject(WRONG_FORM);
});

test.each(["sparql-normal-form", "datalog-normal-form"])("%s needs normal right sides", (id) => {
  expect(withRightSides(released, id, ({ left }) => left)).toMatchObject(WRONG_FORM);
});

test("a pattern under a SELECT is no more normal", () => {
  const wrapped = ({ left }) => ["SELECT", ["?x", "?y", "?z"], left];
  expect(withRightSides(released, "sparql-normal-form", wrapped)).toMatchObject(WRONG_FORM);
});

test.each([
  ["variable-renaming", ({ left }) => ["SELECT", ["?u", "?x", "?y", "?z"], left]],
  ["mra-to-sparql", ({ right }) => ["UNION", right, ["distinct", ["EXCEPT", right, right]]]],
  ["mra-to-sparql", ({ left }) => ["SELECT", [], left]],
])("%s allows no foreign operator below the top", (id, right) => {
  expect(withRightSides(released, id, right)).toMatchObject(rejected("not in the language"));
});
