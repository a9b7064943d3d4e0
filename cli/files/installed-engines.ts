/** Which of the optional packages are installed. */

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { EngineName } from "../../check/crosscheck/schema.js";
import { InputError } from "../../src/syntax/text/input-error.js";

const PACKAGES: Readonly<Record<EngineName, readonly [string, string]>> = {
  oxigraph: ["oxigraph", "0.5.11"],
  comunica: ["@comunica/query-sparql-rdfjs-lite", "5.2.3"],
  postgres: ["@electric-sql/pglite", "0.6.3"],
};

export function installedVersion(engine: EngineName): string | undefined {
  for (let folder = fileURLToPath(import.meta.url); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(dirname(folder), "node_modules", PACKAGES[engine][0], "package.json");
    if (existsSync(manifest)) return String(JSON.parse(readFileSync(manifest, "utf8")).version);
  }
  return undefined;
}

export function requireInstalled(engines: readonly EngineName[]): void {
  const missing = engines.filter((engine) => installedVersion(engine) === undefined);
  if (missing.length > 0)
    throw new InputError(
      `not installed: ${missing.join(", ")}; run npm install ${missing.map((engine) => PACKAGES[engine].join("@")).join(" ")}`,
    );
}
