/** The output folder. bagcheck replaces and removes only the files that its own results.json lists. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { Results } from "../../check/results/schema.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { onDisk, readJson } from "./json-file.js";

export const RESULTS_FILE = "results.json";

/** Paths inside the folder, and their contents. */
export type Files = ReadonlyMap<string, string>;

export function storedResults(folder: string): Results | undefined {
  const path = join(folder, RESULTS_FILE);
  return existsSync(path) ? readJson(path, Results, "a bagcheck result") : undefined;
}

const staysInside = (name: string): boolean => !isAbsolute(name) && !name.split(/[\\/]/).includes("..");

export const ownedFiles = (stored: Results | undefined): string[] =>
  stored ? [RESULTS_FILE, ...(stored.files ?? [])].filter(staysInside) : [];

export function refuseForeign(folder: string, names: Iterable<string>, owned: readonly string[]): void {
  for (const name of names) {
    if (owned.includes(name) || !existsSync(join(folder, name))) continue;
    throw new InputError(
      "bagcheck did not write this file and will not replace it; choose another --out",
      undefined,
      join(folder, name),
    );
  }
}

/**
 * Writes everything under temporary names first, and then renames, in order. So no file is ever half
 * written, and a failure while writing leaves the folder as it was.
 */
export function replaceFiles(folder: string, files: Files, obsolete: readonly string[] = []): void {
  const staged = [...files].map(([name, text]) => {
    const path = join(folder, name);
    return { path, text, temporary: `${path}.${process.pid}.tmp` };
  });
  try {
    for (const { path, text, temporary } of staged) {
      onDisk(dirname(path), () => mkdirSync(dirname(path), { recursive: true }));
      onDisk(path, () => writeFileSync(temporary, text));
    }
    for (const { path, temporary } of staged) onDisk(path, () => renameSync(temporary, path));
  } finally {
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
  }
  for (const name of obsolete) {
    rmSync(join(folder, name), { force: true });
    for (let parent = dirname(name); parent !== "."; parent = dirname(parent)) {
      const path = join(folder, parent);
      if (existsSync(path) && readdirSync(path).length === 0) rmdirSync(path);
    }
  }
}
