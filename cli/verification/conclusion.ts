/** What becomes of the results of a finished run. */

import { join } from "node:path";
import * as Effect from "effect/Effect";
import type { Certified } from "../../check/certificates/certify.js";
import { certify } from "../../check/certificates/certify.js";
import { catalogue } from "../../check/claims/catalogue.js";
import { causesOf } from "../../check/guard/causes.js";
import { changedClaims, type Drift, expectedFiles } from "../../check/guard/compare.js";
import { type Explanation, explain } from "../../check/guard/explain.js";
import { RECORD_FILE } from "../../check/proofs/record.js";
import { withProofs } from "../../check/proofs/with-proofs.js";
import type { Results } from "../../check/results/schema.js";
import { finalOutcome } from "../../check/results/select.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { explanationText } from "../explaining/explanation.js";
import type { CommandError } from "../files/disk.js";
import { fallible } from "../files/disk.js";
import { storedExamples } from "../files/proof-files.js";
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
  readonly verbose: boolean;
  readonly coverage: boolean;
}

const allAsExpected = (all: readonly { readonly asExpected: boolean }[] = []): boolean =>
  all.every(({ asExpected }) => asExpected);

const isSound = ({ claims }: Results, { misprinted }: Evidence): boolean => allAsExpected(claims) && !misprinted;

/** Under another semantics, a run goes on past an input whose multiplicities are too large. */
const hasOutgrown = ({ claims }: Results): boolean =>
  claims
    .map(finalOutcome)
    .some(({ verdict, checks }) => verdict === "incomplete" && checks.some(({ outcomes }) => outcomes.tooLarge));

/** Adds the proofs that still stand, and the certificates. */
const withEvidence = (assembled: Results, { tie, laws = [] }: Evidence): Effect.Effect<Certified, CommandError> =>
  fallible(() => {
    if (tie === undefined && assembled.semantics === undefined)
      warn(`no claim is called proved, since reports/${RECORD_FILE} is missing; npm run prove writes it`);
    const failing = laws.filter(({ asExpected }) => !asExpected).map(({ id }) => id);
    if (failing.length > 0) warn(`these laws of equiv are not as expected: ${failing.join(", ")}`);
    return certify(catalogue, tie ? withProofs(assembled, tie) : assembled);
  });

/** The examples are large, and are needed only for a function that differs. */
const explained = (results: Results, evidence: Evidence, stored?: Results): Effect.Effect<Explanation, CommandError> =>
  Effect.gen(function* () {
    const anyDiffers = [...(evidence.tie?.departures.values() ?? [])].some((found) => found?.kind === "differs");
    const examples = anyDiffers ? yield* storedExamples : undefined;
    return explain(results, causesOf(results, { ...evidence, examples }), stored);
  });

function inWords(results: Results, explanation: Explanation, verbose: boolean, drift?: Drift): string {
  const details = verbose ? [summaryText(results), ...(drift ? [driftText(drift)] : [])] : [];
  return [explanationText(results, explanation, drift), ...details].join("\n\n");
}

/** Writes the reports and prints the verdicts. */
export const conclude = (
  assembled: Results,
  evidence: Evidence,
  { out, force, json, verbose }: Destination,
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
    const isUsual = results.semantics === undefined && isSound(results, evidence);
    const explanation = isUsual ? undefined : yield* explained(results, evidence);
    const see = kept.length < results.claims.length ? [`See ${join(out, "index.html")}.`] : [];
    if (json) sayJson({ ...results, explanation });
    else if (explanation) say([inWords(results, explanation, verbose), ...see].join("\n"));
    else say([summaryText(results), ...see].join(" "));
    if (hasOutgrown(results)) return "incomplete";
    return isSound(results, evidence) && allAsExpected(laws) ? "ok" : "unexpected";
  });

/** Writes nothing, and says how the folder differs from the results. */
export const compareWithStored = (
  assembled: Results,
  evidence: Evidence,
  { out, json, verbose }: Destination,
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
    const drift = { changed: changedClaims(catalogue, results, stored, isWhole), stale: yield* staleFiles(out, files) };
    const areResultsTheSame = isSound(results, evidence) && drift.changed.length === 0;
    const explanation = areResultsTheSame ? undefined : yield* explained(results, evidence, stored);
    const isCurrent = areResultsTheSame && drift.stale.length === 0;
    if (json) sayJson({ ...results, ...drift, explanation });
    else if (explanation) say(inWords(results, explanation, verbose, drift));
    else if (isCurrent)
      say(`${summaryText(results)}\n\nNothing has changed: the results and pages in ${out} are current.`);
    else
      say(
        `${summaryText(results)}\n\n${driftText(drift)}\nIf that is intended, run verify without --check and keep what it writes.`,
      );
    return isCurrent && allAsExpected(laws) ? "ok" : "unexpected";
  });
