/** `verify --check`: holds a fresh run against stored results. */

import type { Claim } from "../../src/lemmas/stating/claim.js";
import type { Certified } from "../certificates/certify.js";
import { combine } from "../report/combine.js";
import type { Extras } from "../report/site.js";
import type { Files } from "../results/files.js";
import type { ClaimResult, Results } from "../results/schema.js";
import { changes, isSameProfile } from "./changes.js";

export interface ChangedClaim {
  readonly id: string;
  readonly changes: readonly string[];
}

export interface Drift {
  readonly changed: readonly ChangedClaim[];
  /** Files that `verify` would write differently. */
  readonly stale: readonly string[];
}

const resultOf = ({ claims }: Results, id: string): ClaimResult | undefined =>
  claims.find((result) => result.id === id);

/** If the fresh run `isWhole`, a stored claim that is no longer known is a change too. */
export function changedClaims(
  known: readonly Claim[],
  fresh: Results,
  stored: Results,
  isWhole: boolean,
): ChangedClaim[] {
  const gone = isWhole ? stored.claims.filter(({ id }) => !known.some((claim) => claim.id === id)) : [];
  return [
    ...fresh.claims.map((result) => ({ id: result.id, changes: changes(resultOf(stored, result.id), result) })),
    ...gone.map(({ id }) => ({ id, changes: ["it is stored, and no longer a claim"] })),
  ].filter((claim) => claim.changes.length > 0);
}

/** What the folder should hold. A run of another profile cannot say what the stored counts should be, so those stay. */
export async function expectedFiles(
  known: readonly Claim[],
  fresh: Certified,
  stored: Results,
  extras: Extras,
): Promise<Files> {
  const claims = fresh.results.claims.map((result) => {
    const old = resultOf(stored, result.id);
    return old && !isSameProfile(old, result) ? old : result;
  });
  const { files } = await combine(known, stored, { ...fresh, results: { ...fresh.results, claims } }, extras);
  return files;
}
