import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist/cli/main.js");

const home = mkdtempSync(join(inject("scratchRoot"), "worker-"));
export const env = { ...process.env, XDG_CACHE_HOME: join(home, "cache") };

/** A new folder with these files in it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(home, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function bagcheck(args, cwd = ROOT, main = MAIN) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

export const started = (args) => spawn(process.execPath, [MAIN, ...args], { env });

export const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );

export const resultsIn = (folder) => JSON.parse(readFileSync(join(folder, "results.json"), "utf8"));
