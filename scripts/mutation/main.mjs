// npm run mutate [PATTERN]: Stryker's mutants of the semantics and the translations, against the quick guard.
import { fork } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { KILLERS } from "./killers.mjs";
import { compiled, loader, sourcesIn, transpiled } from "./modules.mjs";

/** Of the claims that run a mutant, it meets the cheapest and the one that runs it most. That can only lower the score. */
const CHEAP_CLAIMS = 3;
const patience = (milliseconds) => 3_000 + 4 * milliseconds;

const sources = sourcesIn("src", "engines", "check");
// The pool of workers needs ES modules, and no killer uses it.
for (const name of ["pool", "worker"]) sources.delete(`check/run/${name}.ts`);
const wanted = new RegExp(process.argv[2] ?? "");
const files = [...sources]
  .filter(([path]) => /^src\/(semantics|simulations)\//.test(path) && wanted.test(path))
  .map(([name, content]) => ({ name, content, mutate: true }));
const silent = { debug() {}, info() {}, isDebugEnabled: () => false };
const instrumented = await new Instrumenter(silent).instrument(files, {
  plugins: null,
  excludedMutations: [],
  ignorers: [],
});
const modules = [...sources].map(([path, source]) => [path, transpiled(source)]);

/** Runs each killer on the unchanged code: what it sees, how long it takes, and which mutants it reaches. */
function survey() {
  const counting = new Map([...modules, ...instrumented.files.map(({ name, content }) => [name, transpiled(content)])]);
  const load = loader(new Map([...counting].map(([path, code]) => [path, compiled(code)])));
  for (const name of [
    "check/claims/catalogue.ts",
    "check/proofs/tied-functions.ts",
    "check/run/decide.ts",
    "check/guard/printed-answers.ts",
  ])
    load(name);
  return KILLERS.map((killer) => {
    const { name, kind } = killer;
    globalThis.__stryker__.currentTestId = name;
    const start = performance.now();
    const before = killer.observe?.(load);
    if (!before && killer.run(load)) throw new Error(`${name} fails on the unchanged code; run npm run prove`);
    const reached = globalThis.__stryker__.mutantCoverage.perTest[name] ?? {};
    return { name, kind, before, milliseconds: performance.now() - start, reached };
  }).sort((a, b) => a.milliseconds - b.milliseconds);
}

const surveyed = survey();
const atLoad = globalThis.__stryker__.mutantCoverage.static;

const isBefore = (a, b) => a.line < b.line || (a.line === b.line && a.column <= b.column);
const isWithin = (inner, outer) => isBefore(outer.start, inner.start) && isBefore(inner.end, outer.end);

/** The killers that run any of these mutants, each with how often. */
const running = (mutants) =>
  surveyed
    .map(({ reached, ...killer }) => ({
      ...killer,
      runs: mutants.reduce((all, { id }) => all + (reached[id] ?? 0), 0),
    }))
    .filter(({ runs }) => runs > 0);

function killersOf(mutant) {
  const inFile = instrumented.mutants.filter(({ fileName }) => fileName === mutant.fileName);
  const inside = inFile.filter((other) => other !== mutant && isWithin(other.location, mutant.location));
  // A function counts as reached where it is made, but matters where it is called. What runs while a module loads may
  // matter to whatever runs anything in its file.
  const scopes = [mutant.mutatorName === "ArrowFunction" ? inside : [], mutant.id in atLoad ? inFile : [mutant]];
  const pool = scopes.map(running).find(({ length }) => length > 0) ?? [];
  const of = (...kinds) => pool.filter(({ kind }) => kinds.includes(kind));
  const busiest = of("claim")
    .toSorted((a, b) => b.runs - a.runs)
    .slice(0, 1);
  return [...of("answers", "texts"), ...of("sorter"), ...new Set([...of("claim").slice(0, CHEAP_CLAIMS), ...busiest])];
}

/** An expression needs brackets where it stands. A block, a loop or a case does not compile with them. */
function mutated(before, replacement, after) {
  if (/^\{\s*\}$/.test(replacement)) return transpiled(before + replacement + after);
  try {
    return transpiled(`${before}(${replacement})${after}`);
  } catch {
    return transpiled(before + replacement + after);
  }
}

function job(mutant) {
  const { fileName, location, replacement } = mutant;
  const source = sources.get(fileName);
  const offset = ({ line, column }) =>
    source
      .split("\n")
      .slice(0, line)
      .reduce((all, text) => all + text.length + 1, column);
  const from = offset(location.start);
  const to = offset(location.end);
  const code = mutated(source.slice(0, from), replacement, source.slice(to));
  return {
    path: fileName,
    line: location.start.line + 1,
    was: source.slice(from, to),
    now: replacement,
    code,
    killers: killersOf(mutant),
  };
}

function startWorker() {
  const worker = fork(new URL("worker.mjs", import.meta.url), {
    execArgv: ["--max-old-space-size=1000"],
    silent: true,
  });
  worker.stderr.resume();
  worker.send({ modules });
  return worker;
}

const tried = (worker, task) =>
  new Promise((resolve) => {
    let timer;
    let by;
    const done = (result) => {
      clearTimeout(timer);
      worker.removeAllListeners();
      resolve(result);
    };
    worker.on("exit", () => done({ outcome: "hangs", by }));
    worker.on("message", (message) => {
      if (message.outcome) return done(message);
      clearTimeout(timer);
      by = message.starting;
      timer = setTimeout(() => worker.kill("SIGKILL"), patience(message.milliseconds));
    });
    worker.send(task);
  });

// Each mutant is compiled before the first is tried, so that one that does not compile stops the run at once.
const waiting = instrumented.mutants.map(job);
const results = [];

async function work() {
  let worker = startWorker();
  for (let task = waiting.shift(); task; task = waiting.shift()) {
    const result = task.killers.length === 0 ? { outcome: "not reached" } : await tried(worker, task);
    results.push({ file: task.path, line: task.line, was: task.was, now: task.now, ...result });
    if (result.outcome === "hangs") worker = startWorker();
    if (results.length % 100 === 0) console.error(`${results.length} of ${instrumented.mutants.length}`);
  }
  worker.kill();
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
results.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
mkdirSync("mutation", { recursive: true });
writeFileSync("mutation/report.json", `${JSON.stringify(results, null, 1)}\n`);
for (const outcome of ["answer", "hangs", "text", "survived", "not reached"]) {
  console.log(`${outcome}: ${results.filter((result) => result.outcome === outcome).length}`);
}
