/** `npm run bench` runs every part; `npm run bench -- engines` runs one. */

import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { catalogue } from "../check/claims/catalogue.js";
import { compareEngines } from "./engines.js";
import { evaluation } from "./evaluation.js";
import { realQueries } from "./real-queries.js";
import { scaling } from "./scaling.js";
import { threeOperators } from "./three-operators.js";
import { waiting } from "./waiting.js";

const SIMULATIONS = catalogue.map(({ id }) => id).filter((id) => id.includes("-to-"));

const PARTS: Readonly<Record<string, (folder: string) => string | Promise<string>>> = {
  engines: () => compareEngines(SIMULATIONS),
  "three-operators": threeOperators,
  waiting,
  scaling,
  evaluation,
  equiv: realQueries,
};

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !Object.hasOwn(PARTS, name));
if (unknown.length > 0) {
  console.error(`no benchmark is called ${unknown.join(", ")}; there are ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
const folder = mkdtempSync(join(tmpdir(), "bagcheck-bench-"));
try {
  for (const [name, part] of Object.entries(PARTS))
    if (asked.length === 0 || asked.includes(name)) console.log(`\n${await part(folder)}`);
} finally {
  rmSync(folder, { recursive: true });
}
