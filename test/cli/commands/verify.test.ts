import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { bagcheck, contents, resultsIn, scratch } from "../../support/cli.js";

const quick = (out, ...more) => bagcheck(["verify", "--profile", "quick", "--jobs", "1", "--out", out, ...more]);

test("list names every claim", () => {
  expect(JSON.parse(bagcheck(["list", "--json"]).stdout).claims.map(({ id }) => id)).toEqual(
    catalogue.map(({ id }) => id),
  );
  expect(bagcheck(["list"]).stdout).toMatch(/^mra-to-sparql +Lemma 8.7/m);
});

test.each([
  [["verify", "no-such-claim"], "no claim is called no-such-claim"],
  [["verify", "--profile", "slow"], "--profile"],
  [["verify", "--jobs", "0"], "--jobs"],
  [["verify", "--shard", "3/2"], "--shard"],
  [["verify", "--names", "5"], "these bounds cannot be used"],
  [["verify", "--check"], "nothing to compare with"],
  [["frobnicate"], "frobnicate"],
])("bad usage exits 2 with a message and no result: %j", (args, message) => {
  const { status, stdout, stderr } = bagcheck(args, scratch());
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("verifying one claim leaves the other pages, and files that are not ours, alone", () => {
  const out = scratch({ "notes.html": "mine", "certificates/mine.json": "{}" });
  quick(out, "error-formula");
  const before = contents(out);
  expect(quick(out, "naive-negation").status).toBe(0);
  expect(contents(out)).toMatchObject({
    "notes.html": "mine",
    "certificates/mine.json": "{}",
    "error-formula.html": before["error-formula.html"],
  });
  expect(resultsIn(out).claims.map(({ id }) => id)).toEqual(["naive-negation", "error-formula"]);
});

test.each(["index.html", "results.json", "error-formula.html"])("somebody else's %s is not replaced", (name) => {
  const out = scratch({ [name]: "mine" });
  const { status, stderr } = quick(out, "error-formula");
  expect([status, contents(out)]).toEqual([2, { [name]: "mine" }]);
  expect(stderr).toContain(name);
});

test("a quick run replaces a stronger report only with --force", () => {
  const out = scratch();
  bagcheck(["verify", "error-formula", "--out", out]);
  const before = contents(out);
  const { status, stderr } = quick(out, "error-formula");
  expect([status, contents(out)]).toEqual([0, before]);
  expect(stderr).toContain("stronger report");
  quick(out, "error-formula", "--force");
  expect(JSON.parse(readFileSync(join(out, "results.json"), "utf8")).profile).toBe("quick");
});
