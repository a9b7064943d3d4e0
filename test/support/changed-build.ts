/** The product with one piece of one compiled file changed. */
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect } from "vitest";
import { ROOT, scratch } from "./cli.js";

const DIST = join(ROOT, "dist");

function changed({ file, before, after }, dist = DIST) {
  const text = readFileSync(join(dist, file), "utf8");
  expect(text).toContain(before);
  return text.replace(before, after);
}

/** Its command line. */
export function buildWith(...edits) {
  const root = scratch();
  cpSync(DIST, join(root, "dist"), { recursive: true, filter: (path) => !/\.(map|d\.ts)$/.test(path) });
  cpSync(join(ROOT, "package.json"), join(root, "package.json"));
  for (const name of ["node_modules", "proofs", "reports", "examples"]) symlinkSync(join(ROOT, name), join(root, name));
  for (const edit of edits) writeFileSync(join(root, "dist", edit.file), changed(edit, join(root, "dist")));
  return join(root, "dist/cli/main.js");
}

/** Runs a module that stands in dist/ and prints JSON. That spares a test all that a command does besides. */
export async function runWith(edit, contents) {
  const load = ({ path }) => (path === join(DIST, edit.file) ? { contents: changed(edit) } : undefined);
  const filter = new RegExp(`${edit.file.split("/").at(-1)}$`);
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: DIST },
    plugins: [{ name: "edit", setup: (bundler) => bundler.onLoad({ filter }, load) }],
    bundle: true,
    format: "cjs",
    platform: "node",
    write: false,
  });
  const flags = ["--no-turbo-inlining", "--max-semi-space-size=32"];
  return JSON.parse(execFileSync(process.execPath, flags, { input: outputFiles[0].text, encoding: "utf8" }));
}
