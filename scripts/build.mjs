// Generates the parsers, compiles TypeScript into dist/, and bundles. Each step is skipped if its inputs have not changed.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Each grammar, with the rules that a text may start at. */
const GRAMMARS = {
  "src/syntax/text/grammar": ["PatternFile", "DatalogFile", "AlgebraFile"],
  "queries/read/sparql/grammar": ["QueryUnit"],
};
const TERMINALS = "src/syntax/text/terminals.peggy";
const SETTINGS = ["tsconfig.json", "package.json", "scripts/build.mjs", "scripts/bundle.mjs"];

const read = (path) => readFileSync(path, "utf8");

const sources = [...JSON.parse(read("tsconfig.json")).include, "playground"]
  .filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => /\.(ts|peggy)$/.test(path))
  .sort();

/** Runs `make` unless it last ran on the same `inputs`, which are texts, and its `outputs` are still there. */
async function step(name, inputs, outputs, make) {
  const stamp = `dist/stamps/${name}`;
  const digest = createHash("sha256").update(inputs.join("\0")).digest("hex");
  if (existsSync(stamp) && read(stamp) === digest && outputs.every((path) => existsSync(path))) return;
  rmSync(stamp, { force: true });
  await make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

async function generateParsers() {
  const { default: peggy } = await import("peggy");
  for (const [grammar, allowedStartRules] of Object.entries(GRAMMARS)) {
    const texts = [`${grammar}.peggy`, TERMINALS].map((source) => ({ source, text: read(source) }));
    writeFileSync(`${grammar}.js`, peggy.generate(texts, { allowedStartRules, format: "es", output: "source" }));
    mkdirSync(dirname(`dist/${grammar}`), { recursive: true });
    for (const file of [`${grammar}.js`, `${grammar}.d.ts`]) copyFileSync(file, `dist/${file}`);
  }
}

/** The playground is bundled from its sources, so that need not wait for the compiler. */
async function compile() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const args = [tsc, "--incremental", "--tsBuildInfoFile", "dist/stamps/tsc"];
  const compiled = once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
  const { bundleCommands, bundlePlayground } = await import("./bundle.mjs");
  // The names of its chunks depend on their contents, so old ones would pile up.
  rmSync("dist/bundle", { recursive: true, force: true });
  mkdirSync("dist/bundle", { recursive: true });
  const [[code], [playground]] = await Promise.all([compiled, Promise.allSettled([bundlePlayground()])]);
  if (code !== 0) process.exit(2);
  if (playground.status === "rejected") throw playground.reason;
  chmodSync("dist/cli/main.js", 0o755);
  await bundleCommands();
}

const grammars = sources.filter((path) => /grammar\.|\.peggy$/.test(path));
const parsers = Object.keys(GRAMMARS).map((grammar) => `${grammar}.js`);

// The compiler does not remove what it made of a file that is gone.
await step("files", [...sources, ...SETTINGS.map(read)], [], () => rmSync("dist", { recursive: true, force: true }));
await step("parsers", grammars.map(read), parsers, generateParsers);
await step("code", sources.map(read), [], compile);
