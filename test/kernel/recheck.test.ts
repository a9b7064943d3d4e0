import { afterAll, expect, test } from "vitest";
import { recheck } from "../../kernel/recheck.js";
import { startZ3 } from "../../kernel/solver.js";
import { bagcheck, contents, resultsIn, scratch } from "../support/cli.js";

const out = scratch();
bagcheck([
  "verify",
  "--profile",
  "quick",
  "--out",
  out,
  "mra-equals-sparql",
  "negation-rewriting",
  "disjunction-rewriting",
  "naive-disjunction",
  "datalog-to-mra",
  "filter-reducibility",
]);
const files = contents(out);
const { claims } = resultsIn(out);
const solver = await startZ3();
afterAll(() => solver.close());

const original = (name) => JSON.parse(files[`certificates/${name}.json`]);

/** Rechecks one claim, with one of its certificates changed. */
function tampered(name, change) {
  const certificate = original(name);
  const changed = change(certificate) ?? certificate;
  const path = `certificates/${name}.json`;
  const claim = claims.find(({ id }) => name.startsWith(`${id}/`));
  const alone = name.endsWith("/induction")
    ? claim
    : { ...claim, strength: "bounded", repaired: { verdict: "incomplete" } };
  return recheck([alone], (wanted) => (wanted === path ? JSON.stringify(changed) : files[wanted]), solver).find(
    (one) => one.path === path,
  );
}

test("the command accepts what verify wrote, and exports the steps", () => {
  const smt = scratch();
  const { status, stdout } = bagcheck(["recheck", out, "--json", "--smt", smt]);
  const { verdict, certificates } = JSON.parse(stdout);
  expect([status, verdict]).toEqual([0, "accepted"]);
  expect(certificates.map(({ path }) => path).sort()).toEqual(
    Object.keys(files)
      .filter((name) => name.startsWith("certificates"))
      .sort(),
  );
  const script = contents(smt)["mra-to-sparql.smt2"].replace("(set-logic QF_NIA)", "");
  const { steps } = certificates.find(({ path }) => path.endsWith("mra-to-sparql/induction.json"));
  expect(solver.check(script).split("\n")).toEqual(Array(Number(steps)).fill("unsat"));
});

const set = (list, index, value) => void list.splice(index, 1, value);
const firstRow = ({ database }) => Object.values(database).find(({ rows }) => rows.length > 0).rows[0];

test.each([
  [
    "a multiplicity in the first answer",
    "mra-to-sparql/printed",
    (c) => set(c.left.answer.rows[0], -1, "2"),
    "first answer",
  ],
  [
    "a multiplicity in the second answer",
    "naive-disjunction/printed",
    (c) => set(c.right.answer.rows[0], -1, "3"),
    "second answer",
  ],
  ["a multiplicity in a database", "datalog-to-mra/printed", (c) => set(firstRow(c.left), -1, "2"), "first answer"],
  [
    "a second database that is not g of the first",
    "mra-to-sparql/printed",
    (c) => void c.right.database.graph.rows.push(["a", "a", "a", "1"]),
    "does not come from",
  ],
  ["two sides that agree", "naive-disjunction/printed", (c) => ({ ...c, right: c.left }), "agree"],
  [
    "a side without its query",
    "naive-disjunction/printed",
    (c) => ({ ...c, right: { ...c.right, query: undefined } }),
    "lacks a query",
  ],
  [
    "a bare record in place of a refutation",
    "naive-disjunction/printed",
    (c) => ({ ...c, kind: "record", evidence: {} }),
    "lacks a query",
  ],
  [
    "a wrong truth value",
    "filter-reducibility/conjunction-error-formula-in-proof",
    (c) => set(c.values[0], 1, "true"),
    "truth value",
  ],
  ["a cycle with a step left out", "sparql-to-mra/printed", (c) => void c.cycle.splice(1, 1), "no rewriting step"],
  ["a cycle that does not close", "sparql-to-mra/printed", (c) => void c.cycle.pop(), "does not close"],
  ["a dropped step", "mra-to-sparql/induction", (c) => void c.parts[1].steps.splice(100, 1), "a case is missing"],
  [
    "a step replaced by another",
    "datalog-to-mra/induction",
    (c) => set(c.parts[1].steps, 7, c.parts[1].steps[8]),
    "a case is missing",
  ],
  ["dropped base cases", "sparql-to-mra/induction", (c) => void c.parts.shift(), "the parts should be"],
  [
    "a dropped row of a table",
    "negation-rewriting/induction",
    (c) => void c.parts[0].steps[0].table.pop(),
    "row of a table",
  ],
  [
    "a changed multiplicity in a table",
    "negation-rewriting/induction",
    (c) => set(c.parts[0].steps[0].table[0], -1, "1"),
    "row of a table",
  ],
  [
    "a step whose sides differ",
    "mra-to-sparql/induction",
    (c) => set(c.parts[1].steps.find(({ left }) => left[0] === "except").right[1], 0, "AND"),
    "differ in the step",
  ],
  [
    "a step that is not translated",
    "mra-to-sparql/induction",
    (c) => set(c.parts[0].steps, 0, { ...c.parts[0].steps[0], right: c.parts[0].steps[0].left }),
    "not in the language",
  ],
  [
    "a certificate of another claim",
    "negation-rewriting/induction",
    () => original("disjunction-rewriting/induction"),
    "belongs to disjunction-rewriting",
  ],
  [
    "the same, relabelled",
    "negation-rewriting/induction",
    ({ claim }) => ({ ...original("disjunction-rewriting/induction"), claim }),
    "a case is missing",
  ],
  [
    "another claim's refutation, relabelled",
    "mra-to-sparql/printed",
    ({ claim, input }) => ({ ...original("datalog-to-mra/printed"), claim, input }),
    "about datalog-to-mra",
  ],
  [
    "another finding's refutation, relabelled",
    "datalog-to-mra/repeated-head-variable",
    ({ subject }) => ({ ...original("datalog-to-mra/head-not-matched-to-call"), subject }),
    "another input",
  ],
  ["a format from the future", "mra-to-sparql/printed", (c) => ({ ...c, format: 2 }), "format 1"],
])("it rejects %s", (_, name, change, reason) => {
  expect(tampered(name, () => {}).status).toMatch(/accepted|partly/);
  expect(tampered(name, change)).toMatchObject({ status: "rejected", reason: expect.stringContaining(reason) });
});

test("a verdict without its certificate fails the command", () => {
  const { "certificates/naive-disjunction/printed.json": _, ...rest } = files;
  const only = { format: 1, claims: claims.filter(({ id }) => id === "naive-disjunction") };
  const { status, stdout } = bagcheck(["recheck", scratch({ ...rest, "results.json": JSON.stringify(only) })]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("needs a certificate")]);
});

test("a claim may not say more than its evidence gives", () => {
  const boasting = (id) =>
    claims.filter((claim) => claim.id === id).map((claim) => ({ ...claim, strength: "all-inputs" }));
  for (const id of ["mra-to-sparql", "naive-disjunction", "mra-equals-sparql"]) {
    expect(recheck(boasting(id), (path) => files[path], solver).map(({ status }) => status)).toContain("rejected");
  }
});

test("without Z3 each step is undecided, and the refutations are still checked", () => {
  const all = recheck(
    claims.filter(({ id }) => id === "mra-to-sparql"),
    (path) => files[path],
    undefined,
  );
  expect(all.map(({ status }) => status)).toEqual(["accepted", "accepted", "undecided"]);
  expect(all[2].undecided.length).toBe(all[2].obligations.length);
});
