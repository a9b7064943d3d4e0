/**
 * The release promise. In the folder of a release, files/ holds programs and queries for it, expected.json what it gave on
 * them, and stored.json.br the reports and shards that it wrote. Change an expectation only to correct a wrong result.
 */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { bagcheck, contents, ROOT, resultsIn, scratch } from "../support/cli.js";

/** The files that the release wrote, by their paths. */
export const storedBy = (commit) =>
  JSON.parse(brotliDecompressSync(readFileSync(join(ROOT, "test/release", commit, "stored.json.br"))));

/** `facts` says how much the release stored, and which command made its shards. */
export function testThePromise(commit, facts) {
  const folder = join(ROOT, "test/release", commit);
  const { commands, programs } = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  const stored = storedBy(commit);
  const released = JSON.parse(stored["reports/results.json"]);

  const home = scratch(contents(join(folder, "files")));
  mkdirSync(join(home, "node_modules"));
  symlinkSync(ROOT, join(home, "node_modules/bagcheck"));

  test.each(commands)("bagcheck $command", ({ command, status, stdout, json }) => {
    const now = bagcheck(command.split(" "), home);
    expect(now.status).toBe(status);
    if (json) expect(JSON.parse(now.stdout)).toMatchObject(json);
    else expect(now.stdout).toBe(stdout);
  });

  test.each(programs)("node $program", ({ program, json }) => {
    expect(JSON.parse(execFileSync(process.execPath, [program], { cwd: home, encoding: "utf8" }))).toMatchObject(json);
  });

  test("its certificates recheck", () => {
    const { status, stdout } = bagcheck(["recheck", "--json"], scratch(stored));
    expect([status, JSON.parse(stdout).certificates.length]).toEqual([0, facts.certificates]);
  });

  test("its reports open whole: a new run of one claim keeps the other results and the cross-check", () => {
    const cwd = scratch(stored);
    const isOther = ({ id }) => id !== "error-formula";
    expect(bagcheck(["verify", "error-formula", "--profile", "quick", "--force"], cwd).status).toBe(0);
    expect(resultsIn(join(cwd, "reports")).claims.filter(isOther)).toMatchObject(released.claims.filter(isOther));
    const written = contents(join(cwd, "reports"));
    expect(written["crosscheck.json"]).toBe(stored["reports/crosscheck.json"]);
    expect(written["crosscheck.html"]).toContain(facts.comparisons);
    expect(released.files.filter((name) => !(name in written))).toEqual([]);
  });

  test("its shards merge: their request is redone, and none of their tallies is used", () => {
    const cwd = scratch(stored);
    const { status, stderr } = bagcheck(["merge", "shards/2", "shards/1", "--out", "merged", "--jobs", "1"], cwd);
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/other code made these shards.* \d+ tasks, [\d,]+ queries/),
    ]);
    const request = facts.sharded.split(" ");
    bagcheck([...request, "--out", "fresh", "--jobs", "1"], cwd);
    expect(contents(join(cwd, "merged"))).toEqual(contents(join(cwd, "fresh")));

    bagcheck(["verify", "naive-negation", "--profile", "quick", "--shard", "2/2", "--jobs", "1", "--out", "new"], cwd);
    expect(bagcheck(["merge", "shards/1", "new", "--out", "mixed"], cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("other code made it"),
    });
    expect(bagcheck(["merge", "shards/1", "--out", "half"], cwd).stderr).toContain("missing shard 2/2");
  });

  test("each page that it had is still there, with each of its anchors", () => {
    const current = contents(join(ROOT, "reports"));
    const pages = released.files.filter((name) => name.endsWith(".html"));
    // The ids in the pictures are not addresses.
    const anchorsOf = (text) =>
      [...text.replace(/<svg.*?<\/svg>/gs, "").matchAll(/ id="([^"]+)"/g)].map((found) => found[1]);
    const lost = pages.flatMap((name) =>
      anchorsOf(stored[`reports/${name}`])
        .filter((id) => !current[name]?.includes(` id="${id}"`))
        .map((id) => `${name}#${id}`),
    );
    expect([pages.length, lost]).toEqual([facts.pages, []]);
  });

  test("each of its BibTeX keys and claim ids is still there", () => {
    const keysOf = (text) => text.match(/(?<=^@\w+\{)[^,]+/gm);
    const current = keysOf(readFileSync(join(ROOT, "reports/citations.bib"), "utf8"));
    expect(current).toEqual(expect.arrayContaining(keysOf(stored["reports/citations.bib"])));
    const { claims } = JSON.parse(bagcheck(["list", "--json"]).stdout);
    expect(claims.map(({ id }) => id)).toEqual(expect.arrayContaining(released.claims.map(({ id }) => id)));
  });
}
