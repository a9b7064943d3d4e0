/** Puts fresh results into a folder that may hold earlier ones. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as S from "effect/Schema";
import type { Certified } from "../../check/certificates/certify.js";
import { CROSSCHECK_FILE, Crosscheck } from "../../check/crosscheck/schema.js";
import { GENERATOR } from "../../check/report/parts/layout.js";
import type { Extras } from "../../check/report/site.js";
import { siteFiles } from "../../check/report/site.js";
import { type ClaimResult, Results } from "../../check/results/schema.js";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import type { Measured } from "./code-coverage.js";
import { COVERAGE_FILE, CodeCoverage } from "./code-coverage.js";
import { readJson } from "./json-file.js";
import type { Files } from "./report-folder.js";
import { ownedFiles, RESULTS_FILE, refuseForeign, replaceFiles, storedResults } from "./report-folder.js";

/** Weakest first. A run with bound flags is comparable with no profile. */
const PROFILE_ORDER = ["custom", "quick", "default", "deep"] as const;
const rank = ({ profile }: ClaimResult): number => PROFILE_ORDER.indexOf(profile);

const replaces = (fresh: ClaimResult, stored: ClaimResult): boolean =>
  stored.profile === "custom" ? fresh.profile !== "quick" : rank(fresh) >= rank(stored);

const belongsTo = (id: string, name: string): boolean => name === `${id}.html` || name.split("/")[1] === id;

export function storedExtras(folder: string): Extras {
  const read = <T>(name: string, schema: S.Codec<T, unknown>): T | undefined =>
    existsSync(join(folder, name)) ? readJson(join(folder, name), schema, "a bagcheck file") : undefined;
  return { coverage: read(COVERAGE_FILE, CodeCoverage)?.claims ?? {}, crosscheck: read(CROSSCHECK_FILE, Crosscheck) };
}

/** The stored results with the fresh ones in their places, and every file that this changes; results.json last. */
export async function combine(
  known: readonly Claim[],
  stored: Results | undefined,
  fresh: Certified,
  extras: Extras,
): Promise<Files> {
  const isFresh = (id: string): boolean => fresh.results.claims.some((result) => result.id === id);
  const byId = new Map([...(stored?.claims ?? []), ...fresh.results.claims].map((result) => [result.id, result]));
  const claims = [...new Set([...known.map(({ id }) => id), ...byId.keys()])].flatMap((id) => byId.get(id) ?? []);
  const profile = PROFILE_ORDER.find((name) => claims.some((result) => result.profile === name)) ?? "custom";
  // Decoding puts the fields in one order, whether a result is fresh or was read from the folder.
  const results = S.decodeUnknownSync(Results)({ format: 1, profile, claims });
  // An earlier page changes only if a claim that it rests on gets its first page, and so a link.
  const isNew = ({ id }: Claim): boolean => isFresh(id) && !stored?.claims.some((result) => result.id === id);
  const site = await siteFiles(
    known.filter(({ id, uses }) => isFresh(id) || uses.some(isNew)),
    results,
    extras,
  );
  const isOfFresh = (name: string): boolean => fresh.results.claims.some(({ id }) => belongsTo(id, name));
  const written = new Map([...[...fresh.certificates].filter(([name]) => isOfFresh(name)), ...site]);
  const files = [...new Set([...(stored?.files ?? []).filter((name) => !isOfFresh(name)), ...written.keys()])].sort();
  return written.set(RESULTS_FILE, `${JSON.stringify({ ...results, files }, null, 1)}\n`);
}

export const isOurPage = (folder: string, name: string): boolean =>
  existsSync(join(folder, name)) && readFileSync(join(folder, name), "utf8").includes(GENERATOR);

export interface PublishOptions {
  readonly force?: boolean;
  readonly measure?: ((ids: readonly string[]) => Promise<Measured>) | undefined;
}

/** Writes the reports. Returns the claims that it left alone because the folder holds a stronger run of them. */
export async function publish(
  known: readonly Claim[],
  { results, certificates }: Certified,
  folder: string,
  { force, measure }: PublishOptions = {},
): Promise<string[]> {
  const stored = storedResults(folder);
  const outdone = results.claims.filter(
    (result) => !force && stored?.claims.some((old) => old.id === result.id && !replaces(result, old)),
  );
  const claims = results.claims.filter((result) => !outdone.includes(result));
  if (claims.length > 0) {
    const [extras, measured] = [storedExtras(folder), await measure?.(claims.map(({ id }) => id))];
    const coverage = { ...extras.coverage, ...measured?.claims };
    const site = await combine(
      known,
      stored,
      { results: { ...results, claims }, certificates },
      { ...extras, coverage },
    );
    const files = new Map([...(measured?.listings ?? []), ...site]);
    const unlisted = ["crosscheck.html", ...(measured?.listings.keys() ?? [])].filter((name) =>
      isOurPage(folder, name),
    );
    const owned = ownedFiles(stored);
    refuseForeign(folder, files.keys(), [...owned, ...unlisted]);
    replaceFiles(
      folder,
      files,
      owned.filter((name) => !files.has(name) && claims.some(({ id }) => belongsTo(id, name))),
    );
  }
  return outdone.map(({ id }) => id);
}
