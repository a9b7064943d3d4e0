/** What becomes of the results of a finished run. */
import { join } from "node:path";
import { certify } from "../../check/certificates/certify.js";
import { drift, driftText } from "../../check/guard/compare.js";
import type { Results } from "../../check/results/schema.js";
import { counted } from "../../check/results/wording.js";
import { catalogue } from "../../src/lemmas/catalogue.js";
import { measureCoverage } from "../files/code-coverage.js";
import { publish } from "../files/publish.js";
import { storedResults } from "../files/report-folder.js";
import type { ExitCode } from "../terminal/terminal.js";
import { EXIT, say, sayJson, warn } from "../terminal/terminal.js";
import { summaryText } from "./summary.js";

export interface Destination {
  readonly out: string;
  readonly force: boolean;
  readonly json: boolean;
  readonly coverage: boolean;
}

const isAsExpected = ({ claims }: Results): boolean => claims.every((claim) => claim.asExpected);

/** Writes the reports, prints the verdicts, and gives the exit code for them. */
export async function conclude(assembled: Results, { out, force, json, coverage }: Destination): Promise<ExitCode> {
  const certified = certify(catalogue, assembled);
  const { results } = certified;
  // Quick and custom runs are for a fast answer, and keep whatever coverage the folder has.
  const measure = coverage && ["default", "deep"].includes(results.profile) ? measureCoverage : undefined;
  if (measure && process.stderr.isTTY) warn("measuring which code each claim runs");
  const kept = await publish(catalogue, certified, out, { force, measure });
  if (kept.length > 0)
    warn(`${out} holds a stronger report of ${counted(kept.length, "claim")}, left as it is; use --out DIR or --force`);
  if (json) sayJson(results);
  else say(summaryText(results) + (kept.length < results.claims.length ? ` See ${join(out, "index.html")}.` : ""));
  return isAsExpected(results) ? EXIT.ok : EXIT.unexpected;
}

/** Writes nothing, and says how the folder differs from the results. */
export async function compareWithStored(
  assembled: Results,
  { out, json }: Destination,
  isWhole: boolean,
): Promise<ExitCode> {
  const certified = certify(catalogue, assembled);
  const { results } = certified;
  const found = await drift(catalogue, certified, storedResults(out) ?? { ...results, claims: [] }, out, isWhole);
  if (json) sayJson({ ...results, ...found });
  else say(`${summaryText(results)}\n\n${driftText(found, out)}`);
  return isAsExpected(results) && found.changed.length + found.stale.length === 0 ? EXIT.ok : EXIT.unexpected;
}
