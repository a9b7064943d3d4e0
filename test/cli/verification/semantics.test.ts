import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, claim, equivalent, law, onGraphs, pattern, patterns, sparql, verify } from "../../../library/claims.js";
import { bagcheck, contents, resultsIn, scratch } from "../../support/cli.js";

const QUICK = ["--profile", "quick", "--jobs", "1"];
const MAX = (name) => `export default { name: ${JSON.stringify(name)}, union: (m, n) => Math.max(m, n) };`;

describe("a run under a built-in semantics", () => {
  const cwd = scratch();
  const run = bagcheck(["verify", "naive-disjunction", "mra-to-sparql", "--semantics", "max-union", ...QUICK], cwd);
  const out = join(cwd, "reports-max-union");
  const files = contents(out);

  test("exits 0 whatever the verdicts, and claims no proof", () => {
    const { semantics, claims } = resultsIn(out);
    expect([run.status, semantics]).toEqual([0, "max-union"]);
    expect(claims.map(({ standing, proof, strength, findings }) => [standing, proof, strength, findings])).toEqual([
      ["holds-under-this-semantics", undefined, "bounded", []],
      ["translation-fails-under-this-semantics", undefined, "bounded", []],
    ]);
    expect(run.stdout).toMatch(/^Broken: 1\..*\n +mra-to-sparql[\s\S]*Newly true: 1\n +naive-disjunction/);
  });

  test("each page says whose it is, and links only to what is there", () => {
    for (const [name, text] of Object.entries(files).filter(([file]) => file.endsWith(".html"))) {
      expect(text, name).toContain("What fails here is no error of the paper");
      const links = [...text.matchAll(/href="(?!https:|data:)([^"#]+)/g)].map((found) => found[1]);
      expect(
        links.filter((link) => !(link in files)),
        name,
      ).toEqual([]);
    }
    expect(files["citations.bib"]).toContain("@misc{bagcheck:max-union:naive-disjunction,");
  });

  test("the commands on a page replay its witness", () => {
    const { witness } = resultsIn(out).claims[1].repaired;
    const commands = files["mra-to-sparql.html"]
      .match(/bagcheck eval [^\n<]+/g)
      .map((line) => line.split(" ").slice(1));
    const answers = commands.map((command) => JSON.parse(bagcheck([...command, "--json"], out).stdout));
    expect(answers).toEqual([witness.left.answer, witness.right.answer]);
  });

  test("--check agrees with it, and recheck has nothing to say", () => {
    expect(bagcheck(["verify", "naive-disjunction", "--semantics", "max-union", "--check", ...QUICK], cwd).status).toBe(
      0,
    );
    expect(bagcheck(["recheck", out])).toMatchObject({ status: 2, stderr: expect.stringContaining("max-union") });
  });

  test("no run mixes two semantics in a folder, even with --force", () => {
    const papers = scratch();
    bagcheck(["verify", "naive-negation", ...QUICK, "--out", papers]);
    const cutShort = scratch({ ...contents(papers), "results.json": contents(papers)["results.json"].slice(0, 500) });
    for (const [folder, ...flags] of [
      [papers, "--semantics", "sets"],
      [cutShort, "--semantics", "sets"],
      [out, "--semantics", "sets"],
      [out],
    ]) {
      const before = contents(folder);
      expect(bagcheck(["verify", "naive-negation", ...QUICK, "--force", "--out", folder, ...flags]).status).toBe(2);
      expect(contents(folder)).toEqual(before);
    }
  });
});

describe("a module", () => {
  const run = (cwd, ...more) => bagcheck(["verify", ...more, "--semantics", "mine.mjs", "--jobs", "1"], cwd);

  test("has its name as text; once edited, it starts its folder anew", () => {
    const cwd = scratch({ "mine.mjs": MAX("<b>mine</b> 100%") });
    const out = join(cwd, "reports-b-mine-b-100");
    run(cwd, "naive-disjunction", "--profile", "quick");
    expect(resultsIn(out).claims[0].printed.verdict).toBe("holds");
    expect(contents(out)["index.html"]).not.toContain("<b>mine</b>");
    expect(contents(out)["summary.tex"]).toContain("100\\%");
    writeFileSync(join(cwd, "mine.mjs"), MAX("<b>mine</b> 100%").replace("Math.max(m, n)", "m + n"));
    run(cwd, "naive-negation", "--profile", "quick");
    expect([resultsIn(out).claims.map(({ id }) => id), "naive-disjunction.html" in contents(out)]).toEqual([
      ["naive-negation"],
      false,
    ]);
  });

  test("its shards merge to the bytes of one run, given the same module", () => {
    const cwd = scratch({ "mine.mjs": MAX("mine"), "other.mjs": MAX("mine").replace("max", "min") });
    run(cwd, "naive-negation", "--out", "whole");
    for (const i of [1, 2]) run(cwd, "naive-negation", "--shard", `${i}/2`, "--out", `s${i}`);
    const merge = (...more) => bagcheck(["merge", "s1", "s2", "--out", "merged", ...more], cwd).status;
    expect([merge(), merge("--semantics", "other.mjs"), merge("--semantics", "mine.mjs")]).toEqual([2, 2, 0]);
    expect(contents(join(cwd, "merged"))).toEqual(contents(join(cwd, "whole")));
  });

  test.each([
    [
      "a syntax error",
      'export default {\n  name: "x",\n  union: (m, n) => => 1 };',
      /^bagcheck: mine.mjs:3: it cannot be loaded/,
    ],
    ["a crash", "\nnothing();", /^bagcheck: mine.mjs:2: it cannot be loaded: nothing is not defined/],
    ["no default export", "export const name = 1;", /^bagcheck: mine.mjs: its default export must be an object/],
    [
      "a fault that only the search meets",
      'export default { name: "x", join: (m, n) => (m === 9 ? -1 : m * n), union: (m, n) => 9 * Math.sign(m + n) };',
      /^bagcheck: mine.mjs: join\(9, \d+\) gives -1/,
    ],
  ])("with %s is refused in one line, and nothing is written", (_, text, message) => {
    const cwd = scratch({ "mine.mjs": text });
    const { status, stderr } = run(cwd, "mra-to-datalog", "--profile", "quick");
    expect([status, stderr.trimEnd().split("\n"), Object.keys(contents(cwd))]).toEqual([
      2,
      [expect.stringMatching(message)],
      ["mine.mjs"],
    ]);
  });

  test("an input that outgrows the numbers is no pass, and does not stop the others", () => {
    const cwd = scratch({ "mine.mjs": 'export default { name: "x", union: (m, n) => 2 ** 30 * (m + n) };' });
    const { status, stdout } = run(cwd, "sparql-normal-form", "disjoint-disjunction", "--profile", "quick", "--json");
    const { broken, undecided } = JSON.parse(stdout).explanation;
    expect([status, broken, undecided]).toMatchObject([
      3,
      [{ claim: "disjoint-disjunction" }],
      [{ claim: "sparql-normal-form", reasons: [expect.stringContaining("too large")] }],
    ]);
  });

  test("an unknown name lists the built-in ones", () => {
    expect(bagcheck(["verify", "--semantics", "max"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("max-union"),
    });
  });
});

describe("the library", () => {
  test("writes the reports of the paper's claims", async () => {
    const out = scratch();
    const { semantics, explanation } = await verify({
      semantics: "two-valued",
      claims: ["error-formula"],
      profile: "quick",
      out,
    });
    expect([semantics, explanation.broken[0].fails, resultsIn(out).semantics]).toEqual([
      "two-valued",
      "statement",
      "two-valued",
    ]);
  });

  test("cites no theorem as a broken translation, or as false", async () => {
    const { claims } = await verify({ semantics: "max-union", claims: ["mra-equals-sparql"], profile: "quick" });
    expect(claims.at(-1)).toMatchObject({ id: "mra-equals-sparql", standing: "not-established" });
  });

  test("checks a claim of one's own", async () => {
    const states = () => (p) => equivalent(sparql, pattern.union(p, p), p);
    const tiers = { quick: [onGraphs({ operators: 0, variables: 1 })] };
    const idempotent = claim({
      id: "idempotent",
      title: "",
      statement: "",
      laws: [law({ name: "P ∪ P", forAll: patterns, tiers, states })],
    });
    const out = scratch();
    const results = [await check(idempotent), await check(idempotent, { semantics: "max-union", out })];
    expect(results.map(({ printed }) => printed.verdict)).toEqual(["refuted", "holds"]);
    expect(contents(out)["idempotent.html"]).toContain("holds under this semantics, up to 0 operators");
  });
});
