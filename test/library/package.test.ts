/** The package as a user gets it: packed, and installed outside the checkout without any development dependency. */

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catalogue } from "../../check/claims/catalogue.js";
import { summaryText } from "../../cli/verification/summary.js";
import { bagcheck, ROOT, resultsIn, scratch } from "../support/cli.js";

const home = scratch({ "package.json": '{ "type": "module" }' });
const npm = (args, cwd) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" });
const tarball = npm(["pack", "--ignore-scripts", "--pack-destination", home], ROOT).trim().split("\n").at(-1);
npm(["install", "--prefer-offline", "--no-audit", join(home, tarball)], home);

const installed = (...args) => bagcheck(args, home, join(home, "node_modules/.bin/bagcheck"));
const example = (name) => join(home, "node_modules/bagcheck/examples", name);

test("it brings no tool and no outside engine", () => {
  expect(
    ["typescript", "vitest", "z3-solver", "oxigraph", "@comunica", "@electric-sql"].filter((name) =>
      existsSync(join(home, "node_modules", name)),
    ),
  ).toEqual([]);
});

test("verify finds every verdict that is expected and writes each page; recheck without Z3 names what it could not decide", () => {
  const verified = installed("verify", "--profile", "quick", "--jobs", "2", "--out", "out", "--json");
  const results = JSON.parse(verified.stdout);
  expect([verified.status, results.claims.flatMap((claim) => claim.surprises)]).toEqual([0, []]);
  expect(summaryText(results)).toMatch(/^mra-equals-sparql .* proved in Coq$/m);
  expect(resultsIn(join(home, "out"))).toMatchObject(results);
  expect(readdirSync(join(home, "out"))).toEqual(
    expect.arrayContaining(["index.html", ...catalogue.map(({ id }) => `${id}.html`)]),
  );

  const { status, stdout, stderr } = installed("recheck", "out");
  expect(status).toBe(3);
  expect(stdout).toMatch(/error-formula\/induction.json +undecided +7 of 7 steps/);
  expect(stderr).toContain("npm install z3-solver");
});

test("verify takes a semantics of one's own", () => {
  const run = ["verify", "naive-disjunction", "--profile", "quick", "--jobs", "1", "--json"];
  const { status, stdout } = installed(...run, "--semantics", example("semantics.mjs"));
  expect([status, JSON.parse(stdout).claims[0].standing]).toEqual([0, "holds-under-this-semantics"]);
});

test("eval and equiv work", () => {
  expect(installed("eval", example("stock/unsold.ra"), example("stock"), "--via", "sparql").stdout).toMatch(/lamp +2/);
  expect(installed("equiv", example("or-as-union/before.rq"), example("or-as-union/after.rq")).status).toBe(1);
});

test("an engine that is not installed gives its install command", () => {
  expect(installed("crosscheck", "--engine", "postgres")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("npm install @electric-sql/pglite@"),
  });
});

test("the example states a law of its own and gets a page", () => {
  expect(execFileSync(process.execPath, [example("own-claim.mjs"), "own"], { cwd: home, encoding: "utf8" })).toMatch(
    /^holds on [1-9]/,
  );
  expect(readFileSync(join(home, "own/and-distributes-over-union.html"), "utf8")).toContain("holds up to 1 operator");
});

test("the library's types are there, and strict", () => {
  const source = `import { evaluate, parse, parseData, type Answer } from "bagcheck";
    import { law, patterns, equivalent, sparql, mra } from "bagcheck/claims";
    const q = parse("?- r(X).", "dl");
    export const answer: Answer = evaluate(q, parseData(q, "r(a)."));
    law({ name: "", forAll: patterns, tiers: { quick: [] }, states: () => (p) => equivalent(sparql, p, p) });
    // @ts-expect-error a pattern is no expression of the algebra
    law({ name: "", forAll: patterns, tiers: { quick: [] }, states: () => (p) => equivalent(mra, p, p) });`;
  const file = join(scratch({ "use.mts": source }), "use.mts");
  execFileSync("cp", [file, home]);
  const tsc = spawnSync(
    join(ROOT, "node_modules/.bin/tsc"),
    ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "use.mts"],
    { cwd: home, encoding: "utf8" },
  );
  expect([tsc.status, tsc.stdout]).toEqual([0, ""]);
});

test.each([
  "verify",
  "what-if",
  "merge",
  "list",
  "prove",
  "recheck",
  "eval",
  "translate",
  "equiv",
  "duplicates",
  "crosscheck",
])("%s --help has an example, and no colour", (command) => {
  const { status, stdout } = installed(command, "--help");
  expect([status, stdout.includes("\x1b")]).toEqual([0, false]);
  expect(stdout).toMatch(new RegExp(`EXAMPLES[^]*bagcheck ${command}`));
});

test("--version is the package's", () => {
  expect(installed("--version").stdout).toContain(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version);
});
