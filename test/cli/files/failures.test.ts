/** Ordinary ways to hand over data work, and each failure gets one line and an exit code that is no verdict. */

import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { times } from "../../../engines/chance.js";
import { bagcheck, contents, env, MAIN, scratch } from "../../support/cli.js";

const TRIPLE = "<a:a> <a:p> <a:b> .\n";
const cwd = scratch({
  "q.rq": "SELECT ?s { ?s ?p ?o }",
  "d.ttl": TRIPLE,
  "d.nt.gz": gzipSync(TRIPLE),
  "cut.ttl.gz": gzipSync(TRIPLE).subarray(0, 20),
  "escape.ttl": "<a:a> <a:p> \x1b[2Jx .",
  "q.ra": "relation R(A). R",
  "tables/r.tsv.gz": gzipSync("A\nx\n"),
  "q.sql": "SELECT 1",
  "product.rq": "SELECT * { ?a ?p ?b . ?c ?q ?d }",
  "many.ttl": times(1_500, (i) => `<a:s${i}> <a:p> <a:o${i}> .\n`).join(""),
});
const run = (args, options = {}) =>
  spawnSync(process.execPath, [MAIN, ...args], { cwd, env, encoding: "utf8", ...options });
const oneLine = (text) => expect.stringMatching(new RegExp(`^bagcheck: [^\\n]*${text}[^\\n]*\\n$`));

test.each([
  [["q.rq", "d.nt.gz"], undefined, "<a:a>  1"],
  [["q.rq", "-"], TRIPLE, "<a:a>  1"],
  [["q.ra", "-"], gzipSync("A\nx\nx\n"), "x  2"],
  [["q.ra", "tables"], undefined, "x  1"],
])("eval %j", (args, input, row) => {
  expect(run(["eval", ...args], { input })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(row),
    stderr: "",
  });
});

test.each([
  [["q.rq", "cut.ttl.gz"], "damaged or cut short"],
  [["q.rq", "escape.ttl"], "\\\\u001b\\[2J"],
  [["q.sql", "d.ttl"], "does not read it"],
])("eval %j is refused", (args, cause) => {
  expect(run(["eval", ...args])).toMatchObject({ status: 2, stderr: oneLine(cause) });
});

test("the shell's process substitution is read", () => {
  const script = `"${process.execPath}" "${MAIN}" eval q.rq <(cat d.ttl)`;
  expect(spawnSync("bash", ["-c", script], { cwd, encoding: "utf8" }).stdout).toContain("<a:a>  1");
});

test("memory that runs out", () => {
  const small = { env: { ...env, NODE_OPTIONS: "--max-old-space-size=64" } };
  expect(run(["eval", "product.rq", "many.ttl"], small)).toMatchObject({
    status: 3,
    stderr: oneLine("memory ran out"),
  });
});

test.skipIf(!existsSync("/dev/full")).each([[["eval", "q.rq", "d.ttl"]], [["list"]], [["--version"]]])(
  "a full disk under %j",
  (args) => {
    const full = openSync("/dev/full", "w");
    expect(run(args, { stdio: ["ignore", full, "pipe"] })).toMatchObject({
      status: 3,
      stderr: oneLine("the disk is full"),
    });
    closeSync(full);
  },
);

const VERIFY = ["verify", "error-formula", "--profile", "quick", "--jobs", "1"];

test("a shard does not replace a file that is not ours, and an --out that cannot be written stops a run before it starts", () => {
  const out = scratch({ "shard.json": '{ "mine": true }' });
  expect(bagcheck([...VERIFY, "--shard", "1/2", "--out", out])).toMatchObject({
    status: 2,
    stderr: oneLine("did not write"),
  });
  expect(contents(out)).toEqual({ "shard.json": '{ "mine": true }' });
  const blocked = [
    "verify",
    "--profile",
    "deep",
    "--time-limit",
    "5",
    "--shard",
    "1/1",
    "--out",
    join(out, "shard.json/x"),
  ];
  expect(bagcheck(blocked)).toMatchObject({ status: 2, stderr: oneLine("not a folder") });
});

test("our JSON is read in UTF-16, and --force gets past a results.json that is cut short", () => {
  const out = scratch();
  bagcheck([...VERIFY, "--out", out]);
  const before = contents(out);
  const path = join(out, "results.json");
  writeFileSync(path, `\uFEFF${readFileSync(path, "utf8")}`, "utf16le");
  expect(bagcheck([...VERIFY, "--check", "--out", out]).status).toBe(0);
  writeFileSync(path, before["results.json"].slice(0, 500));
  expect(bagcheck([...VERIFY, "--out", out])).toMatchObject({ status: 2, stderr: oneLine("--force") });
  expect([bagcheck([...VERIFY, "--force", "--out", out]).status, contents(out)]).toEqual([0, before]);
});
