/** The playground is written beside the reports, but is no result: results.json does not list it, and git ignores it. */

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as Effect from "effect/Effect";
import { PLAYGROUND_FILE } from "../../check/report/parts/witness-trial.js";
import { playgroundPage } from "../../check/report/playground/page.js";
import type { Results } from "../../check/results/schema.js";
import type { CommandError } from "./disk.js";
import { onDisk } from "./disk.js";
import { replaceFiles } from "./replace-files.js";
import { ourPages, refuseForeign } from "./report-folder.js";

const PACKAGE = dirname(createRequire(import.meta.url).resolve("bagcheck/package.json"));

const shipped = (path: string): string => readFileSync(join(PACKAGE, path), "utf8").replaceAll("\r\n", "\n");

function pageFor(results: Results): string {
  const source = shipped("dist/bundle/playground.js");
  const hash = createHash("sha256").update(source).digest("base64");
  const licences = shipped("dist/bundle/playground-LICENSES.txt");
  return playgroundPage(results, (path) => shipped(`examples/${path}`), { source, hash, licences });
}

export const refuseForeignPlayground = (folder: string): Effect.Effect<void, CommandError> =>
  Effect.flatMap(ourPages(folder, [PLAYGROUND_FILE]), (ours) => refuseForeign(folder, [PLAYGROUND_FILE], ours));

/** `results` are all that the folder holds. An own claim called `playground` keeps that page for itself. The playground has only the paper's semantics. */
export const writePlayground = (folder: string, results: Results | undefined): Effect.Effect<void, CommandError> =>
  Effect.gen(function* () {
    if (results === undefined || results.semantics !== undefined || results.files?.includes(PLAYGROUND_FILE)) return;
    const page = yield* onDisk(PACKAGE, () => pageFor(results));
    yield* replaceFiles(folder, new Map([[PLAYGROUND_FILE, page]]));
  });
