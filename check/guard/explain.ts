/** What a change has done to the claims, and why; as data. */
import { catalogue } from "../claims/catalogue.js";
import { PROVED_CLAIMS } from "../proofs/proved-claims.js";
import { AS_IN_THE_PAPER, type Baseline, type Fate, fatesOf, type Group, verdictAbout } from "../results/fates.js";
import type { Results } from "../results/schema.js";
import type { Cause } from "./causes.js";

export type Explanation = { readonly [group in Group]: readonly Fate[] } & {
  readonly causes: readonly Cause[];
  /** The entries of the errata whose witness, or whose repair, no longer comes out as it should. */
  readonly findings: readonly string[];
};

/** The stored result of a claim; or else what the paper says, and Coq proves. */
const baselineFor =
  (results: Results, stored: Results | undefined): Baseline =>
  (claim) => {
    const old = stored?.claims.find(({ id }) => id === claim.id);
    if (stored && old) return { holds: verdictAbout(old, stored) === "holds", isProved: old.proof !== undefined };
    return { ...AS_IN_THE_PAPER(claim), isProved: results.semantics === undefined && PROVED_CLAIMS.has(claim.id) };
  };

function surprisingFindings({ claims }: Results): string[] {
  const ids = claims.flatMap(({ id, findings }) => {
    const expected = catalogue.find((claim) => claim.id === id)?.findings ?? [];
    return findings
      .filter(({ verdict, repaired, argument }, i) => {
        const isFound = verdict === expected[i]?.verdict;
        return !isFound || [repaired, argument].some((outcome) => outcome && outcome.verdict !== "holds");
      })
      .map((finding) => finding.id);
  });
  return [...new Set(ids)];
}

export function explain(results: Results, causes: readonly Cause[], stored?: Results): Explanation {
  const fates = fatesOf(catalogue, results, baselineFor(results, stored));
  const those = (group: Group): Fate[] => fates.filter((fate) => fate.group === group);
  return {
    broken: those("broken"),
    newlyTrue: those("newlyTrue"),
    stillHolds: those("stillHolds"),
    lostProof: those("lostProof"),
    stillFails: those("stillFails"),
    undecided: those("undecided"),
    causes,
    findings: surprisingFindings(results),
  };
}
