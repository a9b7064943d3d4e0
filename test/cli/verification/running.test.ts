import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import * as Effect from "effect/Effect";
import { describe, expect, test } from "vitest";
import { runTasks } from "../../../check/run/pool.js";
import { Progress } from "../../../cli/terminal/progress.js";
import { bagcheck, contents, env, scratch, started } from "../../support/cli.js";

const RUN = ["verify", "mra-to-sparql", "error-formula", "--operators", "3", "--constants", "2", "--variables", "2"];
const SHORT_RUN = ["verify", "naive-negation", "--profile", "quick"];
const whole = scratch();
bagcheck([...RUN, "--jobs", "1", "--out", whole]);

test("the reports do not depend on the number of jobs", () => {
  const out = scratch();
  expect(bagcheck([...RUN, "--jobs", "3", "--out", out]).status).toBe(0);
  expect(contents(out)).toEqual(contents(whole));
});

describe("shards", () => {
  const shard = (number, run = RUN) => {
    const out = scratch();
    expect(bagcheck([...run, "--shard", number, "--jobs", "1", "--out", out]).status).toBe(0);
    return out;
  };
  const [one, two, three] = ["1/3", "2/3", "3/3"].map((number) => shard(number));
  const edited = (edit) => scratch({ "shard.json": edit(readFileSync(join(three, "shard.json"), "utf8")) });

  test("merged in any order, they give the reports of the whole run", () => {
    const out = scratch();
    expect(bagcheck(["merge", three, one, two, "--out", out]).status).toBe(0);
    expect(contents(out)).toEqual(contents(whole));
  });

  test.each([
    ["missing shard 3/3", () => []],
    ["repeated shard", () => [three, two]],
    ["mismatched shard: it is one of 4", () => [shard("3/4", SHORT_RUN)]],
    ["its claims, profile or bounds differ", () => [shard("3/3", [...RUN, "--terms", "2"])]],
    ["other code made it", () => [edited((text) => text.replace(/"code":"./, '"code":"x'))]],
    ["checksum", () => [edited((text) => text.replace(/"evaluated":(\d+)/, '"evaluated":1$1'))]],
    ["cut short", () => [edited((text) => text.slice(0, 500))]],
    ["not a shard", () => [edited(() => "{}")]],
    ["no such file", () => [scratch()]],
  ])("merge refuses: %s", (message, rest) => {
    const out = scratch();
    const { status, stderr } = bagcheck(["merge", one, two, ...rest(), "--out", out]);
    expect([status, contents(out)]).toEqual([2, {}]);
    expect(stderr).toContain(message);
  });
});

describe("a run that stops is incomplete, and leaves the reports as they were", () => {
  test.each([
    [["--operators", "6", "--time-limit", "1"], "time limit of 1 s"],
    [["--operators", "3", "--node-limit", "400"], "limit of 400 diagram nodes"],
  ])("%j", (flags, reason) => {
    const out = scratch(contents(whole));
    const { status, stdout, stderr } = bagcheck(["verify", "mra-to-sparql", ...flags, "--force", "--out", out]);
    expect([status, contents(out)]).toEqual([3, contents(whole)]);
    expect(stderr).toContain(reason);
    expect(stdout).toMatch(/mra-to-sparql +incomplete +(last|no) tier completed/);
  });

  test("after Ctrl-C the same command resumes, with the same reports in the end", async () => {
    const out = scratch();
    const journals = join(env.XDG_CACHE_HOME, "bagcheck");
    const args = [...RUN, "--jobs", "1", "--out"];
    const known = readdirSync(journals);
    const child = started([...args, out]);
    while (readdirSync(journals).length === known.length) await setTimeout(20);
    child.kill("SIGINT");
    expect([(await once(child, "exit"))[0], existsSync(join(out, "results.json"))]).toEqual([3, false]);
    const resumed = bagcheck([...args, out]);
    expect([resumed.status, readdirSync(journals)]).toEqual([0, known]);
    expect(resumed.stderr).toMatch(/resuming: [1-9]/);
    expect(contents(out)).toEqual(contents(whole));
  });

  test.each(["process.exit(9)", 'throw new Error("out of memory")'])("a worker that dies by %s", async (death) => {
    const script = join(scratch(), "worker.mjs");
    writeFileSync(
      script,
      `import { parentPort } from "node:worker_threads"; parentPort.on("message", () => { ${death} });`,
    );
    const run = runTasks([[0, 1]], { jobs: 2, request: {}, onDone: () => {}, script: pathToFileURL(script) });
    expect((await Effect.runPromise(Effect.flip(run))).reason).toContain("a worker died");
  });
});

test.each([
  [["--operators", "5"], /hold [\d,]{15,} queries.*too large/],
  [["--operators", "12"], /about \d.\de\+\d+ queries/],
  [["--facts", "27"], /134,217,728 databases/],
])("a bound that is too large is refused with its size: %j", (flags, message) => {
  const { status, stderr } = bagcheck(["verify", "sparql-to-mra", ...flags, "--out", scratch()]);
  expect(status).toBe(3);
  expect(stderr).toMatch(message);
});

test.each([
  [true, 2_000, "\r\x1b[K[#####---------------] 1,000 / 4,000 queries, 500/s, about 6 s left"],
  [false, 2_000, ""],
  [false, 20_000, "1,000 / 4,000 queries, 50/s, about 60 s left\n"],
])("progress where isTTY is %s, after %i ms", (isTTY, elapsed, expected) => {
  let written = "";
  let now = 0;
  const progress = new Progress(
    4000,
    0,
    {
      isTTY,
      write: (text) => {
        written += text;
      },
    },
    () => now,
  );
  now = elapsed;
  progress.advance(1000);
  expect(written).toBe(expected);
});

test("the slow start of a run gives no estimate, and does not weigh on a later one", () => {
  const lines = [];
  let now = 0;
  const progress = new Progress(4_000_000, 0, { write: (text) => lines.push(text) }, () => now);
  for (now = 1_000; now <= 45_000; now += 1_000) progress.advance(now <= 15_000 ? 4_000 : 100_000);
  expect(lines.map((line) => /about (.*) left/.exec(line)?.[1])).toEqual([undefined, "25 s", "10 s"]);
});
