import { afterAll, expect, test } from "vitest";
import { startZ3 } from "../../recheck/inductions/solver.js";
import { recheck } from "../../recheck/recheck.js";
import { bagcheck, contents, scratch } from "../support/cli.js";
import { committed, files, released } from "./reports.js";

const solver = await startZ3();
afterAll(() => solver.close());

const original = released.certificate;
const tampered = (name, change) => (name.endsWith("/induction") ? released : committed).tampered(name, change, solver);

const folderWith = (ids, texts = files) =>
  scratch({
    ...Object.fromEntries(
      Object.entries(texts).filter(([path]) => ids.some((id) => path.startsWith(`certificates/${id}/`))),
    ),
    "results.json": JSON.stringify({ format: 1, claims: ids.map(committed.claim) }),
  });

test("the command says what each certificate establishes, and exports the steps", () => {
  const smt = scratch();
  const folder = folderWith(["error-formula", "naive-disjunction"]);
  const { status, stdout } = bagcheck(["recheck", folder, "--json", "--smt", smt]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: "accepted",
    certificates: [
      { status: "accepted", steps: "7", established: expect.stringContaining("Error(φ)") },
      { status: "accepted", established: expect.stringContaining("equation (2)") },
    ],
  });
  const script = contents(smt)["error-formula.smt2"].replace("(set-logic QF_NIA)", "");
  expect(solver.check(script).split("\n")).toEqual(Array(7).fill("unsat"));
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
    "does not have the form",
  ],
  [
    "a bare record in place of a refutation",
    "naive-disjunction/printed",
    (c) => ({ ...c, kind: "record", evidence: {} }),
    "does not have the form",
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
    "mra-to-sparql/induction",
    (c) => set(c.parts[0].steps, 1, c.parts[0].steps[2]),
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
    "another finding's refutation, relabelled",
    "datalog-to-mra/repeated-head-variable",
    ({ subject }) => ({ ...committed.certificate("datalog-to-mra/head-not-matched-to-call"), subject }),
    "another input",
  ],
  ["a format from the future", "mra-to-sparql/printed", (c) => ({ ...c, format: 2 }), "format 1"],
])("it rejects %s", (_, name, change, reason) => {
  expect(tampered(name, change)).toMatchObject({ status: "rejected", reason: expect.stringContaining(reason) });
});

test("a verdict without its certificate fails the command", () => {
  const { "certificates/naive-disjunction/printed.json": _, ...rest } = files;
  const { status, stdout } = bagcheck(["recheck", folderWith(["naive-disjunction"], rest)]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("needs a certificate")]);
});

test("without Z3 each step is undecided, and the refutations are still checked", () => {
  const all = recheck([released.claim("mra-to-sparql")], released.read, undefined);
  expect(all.map(({ status }) => status)).toEqual(["partly", "partly", "undecided"]);
  expect(all[2].undecided.length).toBe(all[2].obligations.length);
});
