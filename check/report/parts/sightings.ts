/** The claims in which each finding shows. */

import type { Finding } from "../../../src/lemmas/errata/model/finding.js";
import type { ClaimResult, FindingResult, Results } from "../../results/schema.js";

export interface Sighting {
  readonly claim: ClaimResult;
  readonly result: FindingResult;
}

const BY_CLARITY = ["refuted", "diverges", "undefined", "incomplete", "holds"];

const clearestFirst = ({ result: a }: Sighting, { result: b }: Sighting): number =>
  BY_CLARITY.indexOf(a.verdict) - BY_CLARITY.indexOf(b.verdict) ||
  Number(a.witness?.size ?? 0) - Number(b.witness?.size ?? 0);

/** The clearest witness leads; among equals, that of the claim which the finding names first. */
export const sightingsOf = ({ claims }: Results, finding: Finding): Sighting[] =>
  Object.keys(finding.expected)
    .flatMap((expected) => claims.filter(({ id }) => id === expected))
    .flatMap((claim) => claim.findings.filter(({ id }) => id === finding.id).map((result) => ({ claim, result })))
    .sort(clearestFirst);
