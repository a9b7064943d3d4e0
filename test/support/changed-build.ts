import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, scratch } from "./cli.js";

/** The command line of a build in which one piece of one file is changed. */
export function buildWith(file, before, after) {
  const root = scratch();
  for (const name of ["dist", "package.json"]) cpSync(join(ROOT, name), join(root, name), { recursive: true });
  for (const name of ["node_modules", "proofs", "reports"]) symlinkSync(join(ROOT, name), join(root, name));
  const text = readFileSync(join(root, "dist", file), "utf8");
  expect(text).toContain(before);
  writeFileSync(join(root, "dist", file), text.replace(before, after));
  return join(root, "dist/cli/main.js");
}
