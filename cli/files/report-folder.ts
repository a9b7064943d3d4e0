/** The output folder. bagcheck replaces and removes only the files that its own results.json lists. */

import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import * as Effect from "effect/Effect";
import { CROSSCHECK_FILE, Crosscheck } from "../../check/crosscheck/schema.js";
import { CheckedLaws, LAWS_FILE } from "../../check/report/laws-file.js";
import { GENERATOR } from "../../check/report/parts/layout.js";
import type { Extras } from "../../check/report/site.js";
import { COVERAGE_FILE, CodeCoverage } from "../../check/results/code-coverage.js";
import type { Files } from "../../check/results/files.js";
import { RESULTS_FILE } from "../../check/results/files.js";
import { Results } from "../../check/results/schema.js";
import { WHAT_IF_FILE, WhatIf } from "../../check/results/what-if.js";
import type { CommandError } from "./disk.js";
import { refuse, textIfThere } from "./disk.js";
import { readJsonIfThere } from "./json-file.js";

export const storedResults = (folder: string, force = false): Effect.Effect<Results | undefined, CommandError> =>
  readJsonIfThere(join(folder, RESULTS_FILE), Results, "a bagcheck result", force);

const described = (semantics: string | undefined): string =>
  semantics === undefined ? "the paper's semantics" : `the semantics ${semantics}`;

/** The same, for a run under a semantics of that name, or else the paper's. Not even `force` mixes two in a folder. */
export const storedUnder = (
  folder: string,
  semantics: string | undefined,
  force = false,
): Effect.Effect<Results | undefined, CommandError> =>
  Effect.gen(function* () {
    const text = yield* textIfThere(join(folder, RESULTS_FILE));
    const isOfThePaper = text !== undefined && !/^\W*format\W+1\W+semantics"/.test(text);
    const stored = yield* storedResults(folder, force && (semantics === undefined || !isOfThePaper));
    if (stored === undefined || stored.semantics === semantics) return stored;
    const reason = `this folder holds the reports of ${described(stored.semantics)}, which a run under ${described(semantics)} never replaces`;
    return yield* refuse(`${reason}; choose another --out`, folder);
  });

export const storedWhatIf = (folder: string, force = false): Effect.Effect<WhatIf | undefined, CommandError> =>
  readJsonIfThere(join(folder, WHAT_IF_FILE), WhatIf, "a bagcheck file", force);

export const storedExtras = (folder: string, force = false): Effect.Effect<Extras, CommandError> =>
  Effect.gen(function* () {
    const coverage = yield* readJsonIfThere(join(folder, COVERAGE_FILE), CodeCoverage, "a bagcheck file", force);
    const crosscheck = yield* readJsonIfThere(join(folder, CROSSCHECK_FILE), Crosscheck, "a bagcheck file", force);
    const laws = yield* readJsonIfThere(join(folder, LAWS_FILE), CheckedLaws, "a bagcheck file", force);
    return {
      coverage: coverage?.claims ?? {},
      crosscheck,
      laws: laws?.laws,
      whatIf: yield* storedWhatIf(folder, force),
    };
  });

const staysInside = (name: string): boolean => !isAbsolute(name) && !name.split(/[\\/]/).includes("..");

export const ownedFiles = (stored: Results | undefined): string[] =>
  stored ? [RESULTS_FILE, ...(stored.files ?? [])].filter(staysInside) : [];

/** Those of the names that are pages which bagcheck wrote. */
export const ourPages = (folder: string, names: readonly string[]): Effect.Effect<string[], CommandError> =>
  Effect.filter(names, (name) =>
    Effect.map(textIfThere(join(folder, name)), (text) => text?.includes(GENERATOR) === true),
  );

/** With its list of files lost, a folder of reports owns all of these but the pages that are someone else's. */
export const ownedWithoutList = (folder: string, names: readonly string[]): Effect.Effect<string[], CommandError> =>
  Effect.gen(function* () {
    if (!existsSync(join(folder, RESULTS_FILE))) return [];
    return [...names.filter((name) => !name.endsWith(".html")), ...(yield* ourPages(folder, names))];
  });

export const refuseForeign = (
  folder: string,
  names: Iterable<string>,
  owned: readonly string[],
): Effect.Effect<void, CommandError> =>
  Effect.suspend(() => {
    const foreign = [...names].find((name) => !owned.includes(name) && existsSync(join(folder, name)));
    if (foreign === undefined) return Effect.void;
    return refuse(
      "bagcheck did not write this file and will not replace it; choose another --out",
      join(folder, foreign),
    );
  });

/** Those of the files that the folder lacks, or holds with other contents. */
export const staleFiles = (folder: string, files: Files): Effect.Effect<string[], CommandError> =>
  Effect.filter([...files.keys()], (name) =>
    Effect.map(textIfThere(join(folder, name)), (text) => text?.replaceAll("\r\n", "\n") !== files.get(name)),
  );
