// Generates the parser and compiles TypeScript into dist/. Does nothing if no source has changed since the last build.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const GRAMMAR = "src/syntax/text/grammar";
const STAMP = "dist/source-digest";

const sources = ["src", "check", "queries", "cli", "library", "kernel", "bench"]
  .filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => /\.(ts|peggy)$/.test(path));
const hash = createHash("sha256");
for (const path of [...sources.sort(), "tsconfig.json", "package.json"]) hash.update(path).update(readFileSync(path));
const digest = hash.digest("hex");

if (!existsSync(`${GRAMMAR}.js`) || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== digest) {
  const { default: peggy } = await import("peggy");
  const parser = peggy.generate(readFileSync(`${GRAMMAR}.peggy`, "utf8"), {
    allowedStartRules: ["PatternFile", "DatalogFile", "AlgebraFile"],
    format: "es",
    output: "source",
  });
  writeFileSync(`${GRAMMAR}.js`, parser);
  rmSync("dist", { recursive: true, force: true });
  try {
    execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], {
      stdio: "inherit",
    });
  } catch {
    process.exit(2);
  }
  for (const ending of ["js", "d.ts"]) copyFileSync(`${GRAMMAR}.${ending}`, `dist/${GRAMMAR}.${ending}`);
  chmodSync("dist/cli/main.js", 0o755);
  writeFileSync(STAMP, digest);
}
