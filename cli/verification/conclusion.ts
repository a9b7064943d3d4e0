/** What becomes of the results of a finished run. */

import { join } from "node:path";
import * as Effect from "effect/Effect";
import type { Certified } from "../../check/certificates/certify.js";
import { certify } from "../../check/certificates/certify.js";
import { catalogue } from "../../check/claims/catalogue.js";
import { changedClaims, expectedFiles } from "../../check/guard/compare.js";
import { RECORD_FILE } from "../../check/proofs/record.js";
import { withProofs } from "../../check/proofs/with-proofs.js";
import type { Results } from "../../check/results/schema.js";
import type { LawResult } from "../../queries/laws/check-laws.js";
import { counted } from "../../src/syntax/text/numbers.js";
import type { CommandError } from "../files/disk.js";
import { fallible } from "../files/disk.js";
import { publish } from "../files/publish.js";
import { staleFiles, storedExtras, storedResults } from "../files/report-folder.js";
import type { Ending } from "../terminal/exit.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import type { Evidence } from "./evidence.js";
import { driftText, summaryText } from "./summary.js";

export interface Destination {
  readonly out: string;
  readonly force: boolean;
  readonly json: boolean;
  readonly coverage: boolean;
}

const isAsExpected = ({ claims }: Results, laws: readonly LawResult[] = []): boolean =>
  [...claims, ...laws].every((one) => one.asExpected);

/** Adds the proofs that still stand, and the certificates. */
const withEvidence = (assembled: Results, { tie, laws = [] }: Evidence): Effect.Effect<Certified, CommandError> =>
  fallible(() => {
    if (tie === undefined)
      warn(`no claim is called proved, since reports/${RECORD_FILE} is missing; npm run prove writes it`);
    for (const { id, asExpected } of laws) if (!asExpected) warn(`the law ${id} of equiv is not as expected`);
    return certify(catalogue, tie ? withProofs(assembled, tie) : assembled);
  });

/** Writes the reports and prints the verdicts. */
export const conclude = (
  assembled: Results,
  evidence: Evidence,
  { out, force, json }: Destination,
): Effect.Effect<Ending, CommandError> =>
  Effect.gen(function* () {
    const certified = yield* withEvidence(assembled, evidence);
    const { results } = certified;
    const { laws, measured } = evidence;
    const kept = yield* publish(catalogue, certified, out, { force, measured, laws });
    if (kept.length > 0)
      warn(
        `${out} holds a stronger report of ${counted(kept.length, "claim")}, left as it is; use --out DIR or --force`,
      );
    if (json) sayJson(results);
    else say(summaryText(results) + (kept.length < results.claims.length ? ` See ${join(out, "index.html")}.` : ""));
    return isAsExpected(results, laws) ? "ok" : "unexpected";
  });

/** Writes nothing, and says how the folder differs from the results. */
export const compareWithStored = (
  assembled: Results,
  evidence: Evidence,
  { out, json }: Destination,
  isWhole: boolean,
): Effect.Effect<Ending, CommandError> =>
  Effect.gen(function* () {
    const certified = yield* withEvidence(assembled, evidence);
    const { results } = certified;
    const stored = (yield* storedResults(out)) ?? { ...results, claims: [] };
    const extras = yield* storedExtras(out);
    const { laws } = evidence;
    const files = yield* Effect.promise(() =>
      expectedFiles(catalogue, certified, stored, { ...extras, laws: laws ?? extras.laws }),
    );
    const changed = changedClaims(catalogue, results, stored, isWhole);
    const stale = yield* staleFiles(out, files);
    if (json) sayJson({ ...results, changed, stale });
    else say(`${summaryText(results)}\n\n${driftText({ changed, stale }, out)}`);
    return isAsExpected(results, laws) && changed.length + stale.length === 0 ? "ok" : "unexpected";
  });
