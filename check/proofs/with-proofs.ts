/** Calls a claim proved while its theorem is in the record, and neither side of the tie has changed. */
import type { ClaimResult, Proof, Results } from "../results/schema.js";
import { finalOutcome } from "../results/select.js";
import { PROVED_CLAIMS } from "./proved-claims.js";
import type { ProofRecord } from "./record.js";
import { departure } from "./replay.js";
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

/** `sources` is the digest of the files in proofs/ as they are now. */
export function withProofs(results: Results, record: ProofRecord, sources: string): Results {
  const needed = new Set(results.claims.flatMap(functionsOf));
  const departures = new Map(
    TIED_FUNCTIONS.filter(({ name }) => needed.has(name)).map((tied) => [tied.name, departure(tied, record)]),
  );

  const labelled = (result: ClaimResult): ClaimResult => {
    if (!PROVED_CLAIMS.has(result.id)) return result;
    const proof = proofOf(result, record);
    const reasons = [
      ...(sources === record.sources ? [] : ["proofs/ has changed since npm run prove"]),
      ...(proof ? [] : ["npm run prove has not recorded its theorem"]),
      ...functionsOf(result).flatMap((name) => departures.get(name) ?? []),
    ];
    if (proof && reasons.length === 0)
      return finalOutcome(result).verdict === "holds" ? { ...result, strength: "all-inputs", proof } : result;
    // A case analysis can miss what the tie has just found, so no more than the search is claimed.
    const surprises = [...result.surprises, ...reasons.map((reason) => `no longer proved: ${reason}`)];
    return { ...result, strength: "bounded", asExpected: false, surprises };
  };
  return { ...results, claims: results.claims.map(labelled) };
}
