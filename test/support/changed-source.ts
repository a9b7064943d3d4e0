/** A checkout of its own, with the source edited as a user would edit it. */
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, scratch } from "./cli.js";

const COPIED = ["src", "engines", "check", "queries", "cli", "recheck", "package.json", "tsconfig.json"];

/** The hunks of a unified diff, each as the text before and after. */
export function editsIn(diff, file) {
  return diff.split(/^--- a\//m).flatMap((part) => {
    const path = file ?? part.slice(0, part.indexOf("\n"));
    const hunks = file ? [part] : part.split(/^@@.*\n/m).slice(1);
    const without = (hunk, sign) =>
      hunk
        .split("\n")
        .filter((line) => line !== "" && !line.startsWith(sign))
        .map((line) => `${line.slice(1)}\n`)
        .join("");
    return hunks.map((hunk) => ({ file: path, before: without(hunk, "+"), after: without(hunk, "-") }));
  });
}

/** Gives the type checker's complaints, and the command line. */
export function compiledWith(edits) {
  const root = scratch();
  for (const name of COPIED) cpSync(join(ROOT, name), join(root, name), { recursive: true });
  cpSync(join(ROOT, "dist"), join(root, "dist"), { recursive: true, filter: (path) => !/\.(map|d\.ts)$/.test(path) });
  for (const name of ["node_modules", "proofs", "reports"]) symlinkSync(join(ROOT, name), join(root, name));
  for (const { file, before, after } of edits) {
    const text = readFileSync(join(root, file), "utf8");
    expect(text, file).toContain(before);
    writeFileSync(join(root, file), text.split(before).join(after));
  }
  const tsc = join(ROOT, "node_modules/.bin/tsc");
  const { stdout } = spawnSync(tsc, ["--declaration", "false", "--sourceMap", "false"], {
    cwd: root,
    encoding: "utf8",
  });
  return { root, errors: stdout, main: join(root, "dist/cli/main.js") };
}
