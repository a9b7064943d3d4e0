/** The Coq development and the record of its last build. Both come with the package, wherever the reports go. */

import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Effect from "effect/Effect";
import { EXAMPLES_FILE, TieExamples } from "../../check/proofs/examples.js";
import { ProofRecord, RECORD_FILE } from "../../check/proofs/record.js";
import { digestOf } from "../../check/results/digest.js";
import type { Files } from "../../check/results/files.js";
import type { CommandError } from "./disk.js";
import { onDisk } from "./disk.js";
import { readJsonIfThere } from "./json-file.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

export const PROOFS_FOLDER = join(ROOT, "proofs");
export const RECORD_FOLDER = join(ROOT, "reports");

const BUILD = "_build";
export const BUILD_FOLDER = join(PROOFS_FOLDER, BUILD);

const isSource = (name: string): boolean => /\.(v|ml)$/.test(name) && !name.startsWith(BUILD);

/** By their paths inside proofs/. */
export const proofSources: Effect.Effect<Files, CommandError> = onDisk(PROOFS_FOLDER, () => {
  const names = readdirSync(PROOFS_FOLDER, { recursive: true, encoding: "utf8" }).filter(isSource).sort();
  const text = (name: string): string => readFileSync(join(PROOFS_FOLDER, name), "utf8").replaceAll("\r\n", "\n");
  return new Map(names.map((name) => [name.replaceAll(sep, "/"), text(name)]));
});

export const digestOfSources = (sources: Files): string => digestOf(Object.fromEntries(sources));

export const storedRecord: Effect.Effect<ProofRecord | undefined, CommandError> = readJsonIfThere(
  join(RECORD_FOLDER, RECORD_FILE),
  ProofRecord,
  "a record of the proofs",
);

export const storedExamples: Effect.Effect<TieExamples | undefined, CommandError> = readJsonIfThere(
  join(RECORD_FOLDER, EXAMPLES_FILE),
  TieExamples,
  "a record of examples",
);
