import { expect, test } from "vitest";
import { inDoubt } from "../../../check/report/parts/doubts.js";
import { buildWith } from "../../support/changed-build.js";
import { bagcheck, contents, ROOT, resultsIn, scratch } from "../../support/cli.js";

const guard = (edit, ...more) => bagcheck(["verify", "--check", "--profile", "quick", ...more], ROOT, buildWith(edit));
const ids = (fates) => fates.map(({ claim }) => claim);

const TWO_VALUED = { file: "src/semantics/truth.js", before: 'semantics.unboundComparison === "false"', after: "true" };

test("two-valued filters are explained in 80 lines", () => {
  const { status, stdout } = guard(TWO_VALUED);
  const lines = stdout.trimEnd().split("\n");
  expect([status, lines.length <= 80, lines.filter(({ length }) => length > 120)]).toEqual([1, true, []]);
  expect(lines.filter((line) => /^[A-Z][a-z ]+: \d/.test(line)).map((line) => line.split(":")[0])).toEqual([
    "Broken",
    "Newly true",
    "Still holds",
    "Only lost its proof",
  ]);
  expect(stdout).toContain(`  sparql-to-datalog (Lemma 6.14): this translation breaks; rests on filter-reduction
    ((?x, a, a) FILTER (!(?y = a)))  on (a, a, a)
    directly: [{x ↦ a}]  translated: []`);
  expect(stdout).toMatch(/Newly true: 2\n +naive-negation .*three-way-disjunction/);
  expect(stdout).toMatch(/Only lost its proof[\s\S]*conjunction-rewriting: up to/);
  expect(stdout).toContain("But filter-reducibility rests on error-formula-disjuncts, now broken;");
  expect(stdout.match(/input: .*\n +before: error\n +now: +false/g)).toHaveLength(1);
  expect(stdout).toContain("proofs/definitions/Sparql.v");
});

test("the pages of changed code say what a claim rests on, and refute nothing of the paper", () => {
  const out = scratch();
  const run = [
    "verify",
    "error-formula",
    "negation-rewriting",
    "--profile",
    "quick",
    "--jobs",
    "1",
    "--out",
    out,
    "--json",
  ];
  const { status, stdout } = bagcheck(run, ROOT, buildWith(TWO_VALUED));
  expect([status, ids(JSON.parse(stdout).explanation.broken)]).toEqual([1, ["error-formula", "negation-rewriting"]]);
  expect(resultsIn(out).claims.map(({ standing }) => standing)).toEqual(["not-established", "not-established"]);
  expect(contents(out)["negation-rewriting.html"]).toContain("It rests on error-formula, which the search refutes");
});

test("one changed cell of Table 3 costs the proofs, and a failing case analysis refutes no statement", () => {
  const edit = {
    file: "src/semantics/truth.js",
    before: 'error: { true: "error", false: "false"',
    after: 'error: { true: "error", false: "error"',
  };
  const { claims, explanation } = JSON.parse(
    guard(edit, "conjunction-rewriting", "filter-reducibility", "--json").stdout,
  );
  expect(claims.map(({ proof }) => proof)).toEqual([undefined, undefined]);
  expect(explanation.broken).toMatchObject([{ claim: "filter-reducibility", fails: "side check" }]);
  expect(explanation.causes).toMatchObject([{ name: "truth_of", before: "false", now: "error" }]);
});

test("arithmetic difference in weights.ts is a change of semantics, and no contradiction", () => {
  const edit = { file: "src/semantics/weights.js", before: "(b === 0n ? a : 0n)", after: "(a > b ? a - b : 0n)" };
  const { explanation } = JSON.parse(guard(edit, "datalog-normal-form", "mra-to-datalog", "--json").stdout);
  expect([ids(explanation.broken), ids(explanation.lostProof)]).toEqual([["datalog-normal-form"], ["mra-to-datalog"]]);
  expect(explanation.causes.map(({ name, before, now }) => [name, before !== undefined && before !== now])).toEqual([
    ["eval_program", true],
    ["eval_expression", true],
  ]);
});

test("an edit on which the engines disagree shows the query, the database and both answers", () => {
  const edit = { file: "src/semantics/weights.js", before: "a * b", after: "(a < b ? a : b)" };
  const { status, stderr } = guard(edit, "correspondence-table");
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /query: .+\n.*database: .*×2.*\n.*with integers: \[.*\n.*with diagrams: \[[\s\S]*semantics\.ts/,
  );
});

test("a change to a rewriting is one cause, also for the translations that use it", () => {
  const edit = {
    file: "src/simulations/rewriting/datalog-normal-form.js",
    before: "= positives(r);",
    after: "= positives(r).toReversed();",
  };
  const { explanation } = JSON.parse(guard(edit, "datalog-to-sparql", "--json").stdout);
  expect(explanation.causes).toMatchObject([{ name: "normalize_program", alsoDiffering: ["f21", "shortened_f21"] }]);
  expect([ids(explanation.broken), ids(explanation.lostProof)]).toEqual([[], ["datalog-to-sparql"]]);
});

test.each([
  [
    "two cells of a row",
    "[name, columns.indexOf(name)]",
    "[name, columns.indexOf(variables[variables.length > 3 ? [0, 1, 3, 2][variables.indexOf(name)] : -1] ?? name)]",
  ],
  ["two keys of the order", "keys.reduce(", "keys.toReversed().reduce("],
  [
    "two headings",
    "return { variables, rows",
    "return { variables: variables === columns ? variables : variables.toReversed(), rows",
  ],
])("answerOf with %s swapped fails the guard, whatever the claim", (_, before, after) => {
  const { status, stdout } = guard(
    { file: "src/semantics/text/answer.js", before, after },
    "error-formula",
    "--jobs",
    "1",
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/answerOf.*\n +before: over/)]);
});

test("an evaluator that fails only on a large case breaks no claim, and costs the proof", () => {
  const edit = {
    file: "src/semantics/join.js",
    before: "products.push(",
    after: "products.length < 5000 && products.push(",
  };
  const { explanation } = JSON.parse(guard(edit, "mra-to-datalog", "error-formula", "--json").stdout);
  expect([ids(explanation.broken), ids(explanation.lostProof)]).toEqual([[], ["error-formula", "mra-to-datalog"]]);
  expect(explanation.causes).toMatchObject([{ kind: "large case" }]);
});

test("a side check that runs the changed function is no second cause", () => {
  const edit = { file: "src/semantics/mra.js", before: "[ops.sum(done(r1), done(r2))]", after: "[done(r1)]" };
  const { explanation } = JSON.parse(
    guard(edit, "variable-renaming", "selection-equivalences", "error-formula", "--json").stdout,
  );
  expect(explanation.broken).toMatchObject([{ claim: "selection-equivalences" }, { fails: "side check" }]);
  expect([explanation.causes.map(({ name }) => name), ids(explanation.stillHolds)]).toEqual([
    ["eval_expression"],
    ["error-formula"],
  ]);
});

test("a failing composition puts its two simulations in doubt, unless one of them has a witness", () => {
  const composition = { claim: "containment-transitivity", witness: { law: "algebra → SPARQL → Datalog" } };
  const theorem = { claim: "sparql-equals-datalog", derivedFrom: ["sparql-to-datalog", "datalog-to-sparql"] };
  expect([...inDoubt([composition, theorem])]).toEqual(["mra-to-sparql", "sparql-to-datalog", "sparql-equals-datalog"]);
  expect([...inDoubt([composition, theorem, { claim: "mra-to-sparql", witness: { law: "simulation" } }])]).toEqual([]);
});
