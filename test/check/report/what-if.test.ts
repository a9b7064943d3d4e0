/** Most of these read the committed results, which `what-if --check` keeps current. */
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { REMARKS } from "../../../check/report/other-semantics/remarks.js";
import { whatIfPage } from "../../../check/report/other-semantics/what-if-page.js";
import { evaluateUnder, parse, parseData } from "../../../library/index.js";
import { BUILT_IN } from "../../../src/semantics/semantics.js";
import { buildWith } from "../../support/changed-build.js";
import { bagcheck, contents, ROOT, scratch } from "../../support/cli.js";

const stored = (name) => readFileSync(join(ROOT, "reports", name), "utf8");
const all = JSON.parse(stored("what-if.json"));
const page = stored("what-if.html");
const cell = (semantics, id) =>
  all.semantics.find(({ name }) => name === semantics).claims.find(({ claim }) => claim === id);

test("the page is that of the data, with an address for each cell and no link that leads nowhere", () => {
  expect(page).toBe(whatIfPage(all));
  const ids = [...page.matchAll(/ id="([^"]+)"/g)].map((found) => found[1]);
  const cells = BUILT_IN.flatMap(({ name }) => [name, ...catalogue.map(({ id }) => `${name}.${id}`)]);
  const links = [...page.matchAll(/href="#([^"]+)"/g)].map((found) => found[1]);
  expect([[...cells, ...links].filter((id) => !ids.includes(id)), new Set(ids).size]).toEqual([[], ids.length]);
});

test.each([
  ["max-union", "naive-disjunction", "newlyTrue", undefined],
  ["max-union", "correspondence-table", "broken", "other"],
  ["sets", "correspondence-table", "broken", "other"],
  ["except-all", "multiset-operators", "broken", "side check"],
  ["two-valued", "naive-negation", "newlyTrue", undefined],
  ["two-valued", "conjunction-rewriting", "stillHolds", undefined],
  ["two-valued", "negation-rewriting", "broken", "statement"],
  ["two-valued", "sparql-to-datalog", "broken", "translation"],
  ["except-all", "sparql-equals-datalog", "broken", "translation"],
])("under %s, %s is %s", (semantics, id, group, fails) => {
  expect([cell(semantics, id).group, cell(semantics, id).fails]).toEqual([group, fails]);
});

test("each side of each witness that has files replays", () => {
  const NOTATION = { sparql: "pattern", datalog: "dl", mra: "ra" };
  const sides = all.semantics.flatMap(({ name, claims }) =>
    claims
      .flatMap(({ witness }) => [witness?.left, witness?.right])
      .filter((side) => side?.runnable && side.answer)
      .map((side) => ({ name, ...side })),
  );
  expect(sides.length).toBeGreaterThan(50);
  for (const { name, language, query, files, answer } of sides) {
    const q = parse(query, NOTATION[language]);
    const tables = Object.fromEntries(files.map((file) => [file.name.replace(".csv", ""), file.text]));
    expect(evaluateUnder(name, q, parseData(q, language === "mra" ? tables : files[0].text)).rows, query).toEqual(
      answer.rows,
    );
  }
});

test("each remark is about the witness that it was written for", () => {
  expect(REMARKS.map(({ semantics, claim }) => cell(semantics, claim).witness.input.replaceAll("\n", " "))).toEqual([
    "(R[?x] EXCEPT S[?x]) arithmetic difference",
    "q() :- r(X), not e(X, X). ?- q().",
    "((?x, ?x, ?x) UNION (?x, ?x, ?x)) (?x, ?x, ?x)",
    "project[](S)",
    "project[](S)",
    "rename[B/A](S)",
    "((?x, a, a) FILTER (!(?y = a)))",
  ]);
});

test("--check passes on what the command wrote, and fails on a changed cell or changed code", () => {
  // With two small claims and one semantics, the run is short.
  const main = buildWith(
    {
      file: "cli/verification/what-if.js",
      before: "claims: [],",
      after: 'claims: ["naive-disjunction", "error-formula"],',
    },
    { file: "cli/verification/what-if.js", before: "forEach(BUILT_IN,", after: "forEach(BUILT_IN.slice(1, 2)," },
  );
  const run = (out, ...more) =>
    bagcheck(["what-if", "--profile", "quick", "--jobs", "1", "--out", out, ...more], ROOT, main);
  const out = scratch();
  expect(run(out).stdout).toContain("Becomes true, up to a bound: equation (2)");
  const checked = (...more) => {
    const { status, stderr } = run(out, "--check", ...more);
    return [status, stderr.includes("checking all claims")];
  };
  expect([checked(), checked("--force")]).toEqual([
    [0, false],
    [0, true],
  ]);
  const files = contents(out);
  const forged = scratch({ ...files, "what-if.json": files["what-if.json"].replace('"newlyTrue"', '"stillHolds"') });
  expect(run(forged, "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("what-if.json is not current"),
  });
  const semantics = join(dirname(main), "../src/semantics/semantics.js");
  writeFileSync(semantics, readFileSync(semantics, "utf8").replace("m > n ? m : n", "m + n"));
  expect(checked()).toEqual([1, true]);
  expect(run(scratch({ "what-if.json": stored("what-if.json") })).stderr).toContain("stronger profile");
});
