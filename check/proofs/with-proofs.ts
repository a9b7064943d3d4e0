/** Calls a claim proved while its theorem is in the record, and neither side of the tie has changed. */

import type { ClaimResult, Proof, Results } from "../results/schema.js";
import { finalOutcome } from "../results/select.js";
import { PROVED_CLAIMS } from "./proved-claims.js";
import type { ProofRecord } from "./record.js";
import type { Tied } from "./tied/tied.js";
import { TIED_FUNCTIONS } from "./tied-functions.js";

const functionsOf = ({ id, derivedFrom = [] }: ClaimResult): string[] => [
  ...new Set([id, ...derivedFrom].flatMap((claim) => PROVED_CLAIMS.get(claim)?.functions ?? [])),
];

function proofOf(result: ClaimResult, record: ProofRecord): Proof | undefined {
  const { theorem, related = [] } = PROVED_CLAIMS.get(result.id) ?? {};
  const main = record.theorems.find((recorded) => recorded.theorem === theorem);
  const tied = record.functions.filter(({ name }) => functionsOf(result).includes(name));
  return (
    main && {
      ...main,
      related: record.theorems.filter((recorded) => related.includes(recorded.theorem)),
      tied: tied.map(({ name, compared, tooLarge, noCase }) => ({ name, compared, tooLarge, noCase })),
    }
  );
}

/** The functions that the theorems of these claims are about. */
export const functionsBehind = (ids: readonly string[]): Tied[] =>
  TIED_FUNCTIONS.filter(({ name }) => ids.some((id) => PROVED_CLAIMS.get(id)?.functions.includes(name)));

/** Both sides of the tie, as they are now. */
export interface Replayed {
  readonly record: ProofRecord;
  /** The digest of the files in proofs/. */
  readonly sources: string;
  /** For each function that was replayed: why it can no longer be taken for Coq's, if it cannot. */
  readonly departures: ReadonlyMap<string, string | undefined>;
}

export function withProofs(results: Results, { record, sources, departures }: Replayed): Results {
  const doubtAbout = (name: string): string | undefined =>
    departures.has(name) ? departures.get(name) : `${name} was not replayed`;

  const labelled = (result: ClaimResult): ClaimResult => {
    if (!PROVED_CLAIMS.has(result.id)) return result;
    const proof = proofOf(result, record);
    const reasons = [
      ...(sources === record.sources ? [] : ["proofs/ has changed since npm run prove"]),
      ...(proof ? [] : ["npm run prove has not recorded its theorem"]),
      ...functionsOf(result).flatMap((name) => doubtAbout(name) ?? []),
    ];
    if (proof && reasons.length === 0)
      return finalOutcome(result).verdict === "holds" ? { ...result, strength: "all-inputs", proof } : result;
    // A case analysis can miss what the tie has just found, so no more than the search is claimed.
    const surprises = [...result.surprises, ...reasons.map((reason) => `no longer proved: ${reason}`)];
    return { ...result, strength: "bounded", asExpected: false, surprises };
  };
  return { ...results, claims: results.claims.map(labelled) };
}
