import { expect, test } from "vitest";
import { buildWith } from "../../support/changed-build.js";
import { bagcheck, contents, ROOT, scratch } from "../../support/cli.js";

const CLAIMS = ["conjunction-rewriting", "mra-to-datalog"];
const run = (out, ...more) => ["verify", ...CLAIMS, "--profile", "quick", "--jobs", "1", "--out", out, ...more];
const stored = scratch();
bagcheck(run(stored));
const files = contents(stored);

test("a second run changes no byte, whichever claim it is of, and --check agrees", () => {
  const out = scratch(files);
  bagcheck(["verify", CLAIMS[0], "--profile", "quick", "--out", out]);
  expect(contents(out)).toEqual(files);
  expect(bagcheck(run(out, "--check"))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Nothing has changed"),
  });
});

test("a change to both sides of a lemma alike shows in the fingerprint", () => {
  const main = buildWith({
    file: "src/semantics/sparql.js",
    before: "ops.match(graphOf(database), [s, p, o])",
    after: "ops.match(graphOf(database), [o, p, s])",
  });
  const { status, stdout } = bagcheck(run(stored, "--check", "--json"), ROOT, main);
  const { claims, changed } = JSON.parse(stdout);
  expect([status, claims[0].printed.verdict, changed.map(({ id }) => id)]).toEqual([
    1,
    "holds",
    ["conjunction-rewriting"],
  ]);
  expect(changed[0].changes[0]).toContain("fingerprint");
  expect(contents(stored)).toEqual(files);
});

test("a broken translation is named, with its witness", () => {
  const main = buildWith({
    file: "src/simulations/mra-to-datalog/printed.js",
    before: "[q1, negated(q2)]",
    after: "[q1, q2]",
  });
  const { status, stdout } = bagcheck(run(stored, "--check", "--verbose"), ROOT, main);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Broken: 1.*\n +mra-to-datalog .*this translation breaks\n +S except S/);
  expect(stdout).toMatch(/mra-to-datalog has changed\n +repaired: holds → refuted\n +input: S except S/);
  expect(contents(stored)).toEqual(files);
});

test.each([
  ["stale", (text) => `${text} `],
  ["missing", () => undefined],
])("each %s page, certificate or table fails the check", (_, spoil) => {
  const names = [
    "certificates/conjunction-rewriting/induction.json",
    "index.html",
    "mra-to-datalog.html",
    "summary.tex",
  ];
  const spoilt = { ...files, ...Object.fromEntries(names.map((name) => [name, spoil(files[name])])) };
  const folder = scratch(Object.fromEntries(Object.entries(spoilt).filter(([, text]) => text !== undefined)));
  const { status, stdout } = bagcheck(run(folder, "--check", "--json"));
  expect([status, JSON.parse(stdout).stale.sort()]).toEqual([1, names]);
});

test("a quick check can be held against a default report", () => {
  const out = scratch();
  bagcheck(["verify", "error-formula", "--out", out]);
  expect(bagcheck(["verify", "error-formula", "--profile", "quick", "--check", "--out", out]).status).toBe(0);
  expect(bagcheck(["verify", "naive-negation", "--profile", "quick", "--check", "--out", out]).stdout).toContain(
    "no stored result",
  );
});

test("a checkout measures the code that each claim runs, the same alone as in company", () => {
  const [alone, together] = [
    ["negation-rewriting"],
    ["error-formula", "conjunction-rewriting", "negation-rewriting"],
  ].map((claims) => {
    const out = scratch();
    expect(bagcheck(["verify", ...claims, "--coverage", "--out", out]).status).toBe(0);
    return contents(out);
  });
  const [one, two] = [alone, together].map((written) => JSON.parse(written["code-coverage.json"]).claims);
  expect(one["negation-rewriting"]).toEqual(two["negation-rewriting"]);
  expect(["negation-rewriting", "error-formula"].map((id) => "src/semantics/sparql.ts" in two[id].files)).toEqual([
    true,
    true,
  ]);
  expect(Object.keys(two["error-formula"].files)).not.toContain("src/semantics/datalog.ts");
  expect(alone["coverage/negation-rewriting.html"]).toContain('class="line good"');
});
