// Prints, as JSON, the lines and branches of src/ that the quick check of each named claim runs.
// The counters are written into the code, so they are right under V8's optimizer too; V8's own are not.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import istanbul from "istanbul-lib-instrument";

const root = fileURLToPath(new URL("..", import.meta.url));
const instrumenter = istanbul.createInstrumenter({ esModules: true, parserPlugins: ["typescript"] });

function instrumented({ path }) {
  const name = relative(root, path).replaceAll("\\", "/");
  if (!name.startsWith("src/")) return undefined;
  return { contents: instrumenter.instrumentSync(readFileSync(path, "utf8"), name), loader: "ts" };
}

async function countingCode() {
  const contents = 'export * from "./check/claims/catalogue.js"; export * from "./check/run/decide.js";';
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    plugins: [{ name: "counters", setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, instrumented) }],
    bundle: true,
    format: "cjs",
    platform: "node",
    write: false,
  });
  const module = {};
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports;
}

/** A line is run if any statement that starts on it is. */
function linesOf({ s, b, statementMap, branchMap }) {
  const lineOf = (id) => statementMap[id].start.line;
  const run = new Set(Object.keys(s).flatMap((id) => (s[id] > 0 ? [lineOf(id)] : [])));
  const missed = new Set(Object.keys(s).flatMap((id) => (run.has(lineOf(id)) ? [] : [lineOf(id)])));
  const branches = (wasTaken) =>
    Object.keys(b).flatMap((id) => b[id].filter((n) => n > 0 === wasTaken).map(() => branchMap[id].loc.start.line));
  return { run: [...run], missed: [...missed], taken: branches(true), notTaken: branches(false) };
}

function reset({ s, b }) {
  for (const id of Object.keys(s)) s[id] = 0;
  for (const counts of Object.values(b)) counts.fill(0);
}

const { catalogue, decide } = await countingCode();
const files = Object.keys(globalThis.__coverage__)
  .sort()
  .map((name) => globalThis.__coverage__[name]);

/** The figures are about the search, and so leave out the large and the random cases. */
const searched = (laws = []) => laws.filter((law) => !law.isPastTheSearch);

const claims = {};
for (const whole of catalogue.filter(({ id }) => process.argv.includes(id))) {
  files.forEach(reset);
  decide({ ...whole, laws: searched(whole.laws), ofTheRepair: searched(whole.ofTheRepair) });
  claims[whole.id] = Object.fromEntries(files.map((file) => [file.path, linesOf(file)]));
}
console.log(JSON.stringify(claims));
