// Generates the parsers and compiles TypeScript into dist/. Does nothing if no source has changed since the last build.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Each grammar, with the rules that a text may start at. */
const GRAMMARS = {
  "src/syntax/text/grammar": ["PatternFile", "DatalogFile", "AlgebraFile"],
  "queries/read/sparql/grammar": ["QueryUnit"],
};
const TERMINALS = "src/syntax/text/terminals.peggy";
const STAMP = "dist/source-digest";

const sources = ["src", "engines", "check", "queries", "cli", "library", "recheck", "bench", "playground"]
  .filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => /\.(ts|peggy)$/.test(path));
const hash = createHash("sha256");
for (const path of [...sources.sort(), "tsconfig.json", "package.json", "scripts/bundle.mjs"])
  hash.update(path).update(readFileSync(path));
const digest = hash.digest("hex");

const lacksParser = Object.keys(GRAMMARS).some((grammar) => !existsSync(`${grammar}.js`));
if (lacksParser || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== digest) {
  const { default: peggy } = await import("peggy");
  for (const [grammar, allowedStartRules] of Object.entries(GRAMMARS)) {
    const texts = [`${grammar}.peggy`, TERMINALS].map((source) => ({ source, text: readFileSync(source, "utf8") }));
    const options = { allowedStartRules, format: "es", output: "source" };
    writeFileSync(`${grammar}.js`, peggy.generate(texts, options));
  }
  rmSync("dist", { recursive: true, force: true });
  try {
    execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], {
      stdio: "inherit",
    });
  } catch {
    process.exit(2);
  }
  for (const file of Object.keys(GRAMMARS).flatMap((grammar) => [`${grammar}.js`, `${grammar}.d.ts`]))
    copyFileSync(file, `dist/${file}`);
  await (await import("./bundle.mjs")).bundle();
  chmodSync("dist/cli/main.js", 0o755);
  writeFileSync(STAMP, digest);
}
