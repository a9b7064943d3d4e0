import * as Effect from "effect/Effect";
import type { Certified } from "../../check/certificates/certify.js";
import { belongsTo, combine, replaces } from "../../check/report/combine.js";
import { PLAYGROUND_FILE } from "../../check/report/parts/witness-trial.js";
import type { Files } from "../../check/results/files.js";
import type { ClaimResult } from "../../check/results/schema.js";
import { WHAT_IF_PAGE } from "../../check/results/what-if.js";
import type { LawResult } from "../../queries/laws/check-laws.js";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import type { Measured } from "./code-coverage.js";
import type { CommandError } from "./disk.js";
import { refuseForeignPlayground, writePlayground } from "./playground-file.js";
import { removeFile, replaceFiles } from "./replace-files.js";
import { ourPages, ownedFiles, ownedWithoutList, refuseForeign, storedExtras, storedUnder } from "./report-folder.js";

export interface PublishOptions {
  readonly force?: boolean;
  /** Freshly checked; otherwise the folder keeps those that it has. */
  readonly laws?: readonly LawResult[] | undefined;
  readonly measured?: Measured | undefined;
}

/** Writes the reports. Returns the claims that it left alone because the folder holds a stronger run of them. */
export const publish = (
  known: readonly Claim[],
  { results, certificates }: Certified,
  folder: string,
  { force, measured, laws }: PublishOptions = {},
): Effect.Effect<string[], CommandError> =>
  Effect.gen(function* () {
    const found = yield* storedUnder(folder, results.semantics, force);
    // A user's semantics may have been edited since, and then nothing that is stored still counts.
    const stored = found?.definition?.digest === results.definition?.digest ? found : undefined;
    const isOutdone = (result: ClaimResult): boolean =>
      !force && (stored?.claims ?? []).some((old) => old.id === result.id && !replaces(result, old));
    const claims = results.claims.filter((result) => !isOutdone(result));
    const outdone = results.claims.filter(isOutdone).map(({ id }) => id);
    yield* refuseForeignPlayground(folder);
    if (claims.length === 0) return yield* Effect.as(writePlayground(folder, stored), outdone);

    const extras = yield* storedExtras(folder, force);
    const written = claims.flatMap(({ id }) => measured?.filter((one) => one.id === id) ?? []);
    const listings: Files = new Map(written.map(({ id, listing }) => [`coverage/${id}.html`, listing]));
    const coverage = { ...extras.coverage, ...Object.fromEntries(written.map(({ id, figures }) => [id, figures])) };
    const fresh = { results: { ...results, claims }, certificates };
    const site = yield* Effect.promise(() =>
      combine(known, stored, fresh, { ...extras, coverage, laws: laws ?? extras.laws }),
    );
    const files = new Map([...listings, ...site.files]);

    const owned = found ? ownedFiles(found) : yield* ownedWithoutList(folder, [...files.keys()]);
    const unlisted = yield* ourPages(folder, ["crosscheck.html", WHAT_IF_PAGE, PLAYGROUND_FILE, ...listings.keys()]);
    yield* refuseForeign(folder, files.keys(), [...owned, ...unlisted]);
    yield* replaceFiles(folder, files);
    const isReplaced = (name: string): boolean => stored === undefined || claims.some(({ id }) => belongsTo(id, name));
    const obsolete = owned.filter((name) => !files.has(name) && isReplaced(name));
    for (const name of obsolete) yield* removeFile(folder, name);
    yield* writePlayground(folder, site.results);
    return outdone;
  });
