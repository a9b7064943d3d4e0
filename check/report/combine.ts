/** Fresh results among stored ones: which replaces which, and the files that this changes. */

import * as S from "effect/Schema";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import type { Certified } from "../certificates/certify.js";
import { failingBelow } from "../results/fates.js";
import type { Files } from "../results/files.js";
import { RESULTS_FILE } from "../results/files.js";
import type { ClaimResult } from "../results/schema.js";
import { Results } from "../results/schema.js";
import { filesUnderAnotherSemantics } from "./other-semantics/run-pages.js";
import type { Extras } from "./site.js";
import { siteFiles } from "./site.js";

/** Weakest first. A run with bound flags is comparable with no profile. */
const PROFILE_ORDER = ["custom", "quick", "default", "deep"] as const;

const rank = ({ profile }: ClaimResult): number => PROFILE_ORDER.indexOf(profile);

export const replaces = (fresh: ClaimResult, stored: ClaimResult): boolean =>
  stored.profile === "custom" ? fresh.profile !== "quick" : rank(fresh) >= rank(stored);

export const belongsTo = (id: string, name: string): boolean => name === `${id}.html` || name.split("/")[1] === id;

export interface Combined {
  /** The stored results with the fresh ones in their places. */
  readonly results: Results;
  /** Every file that this changes; results.json last. */
  readonly files: Files;
}

export async function combine(
  known: readonly Claim[],
  stored: Results | undefined,
  fresh: Certified,
  extras: Extras,
): Promise<Combined> {
  const isFresh = (id: string): boolean => fresh.results.claims.some((result) => result.id === id);
  const byId = new Map([...(stored?.claims ?? []), ...fresh.results.claims].map((result) => [result.id, result]));
  const claims = [...new Set([...known.map(({ id }) => id), ...byId.keys()])].flatMap((id) => byId.get(id) ?? []);
  const profile = PROFILE_ORDER.find((name) => claims.some((result) => result.profile === name)) ?? "custom";
  // Decoding puts the fields in one order, whether a result is fresh or was read from the folder.
  const results = S.decodeUnknownSync(Results)({ ...fresh.results, profile, claims });
  // An earlier page changes only if a claim that it rests on gets its first page, and so a link; or starts or ceases to fail.
  const isNew = ({ id }: Claim): boolean => isFresh(id) && !stored?.claims.some((result) => result.id === id);
  const hasOtherGrounds = (claim: Claim): boolean =>
    claim.uses.some(isNew) || String(failingBelow(claim, results)) !== String(failingBelow(claim, stored ?? results));
  const site =
    results.semantics === undefined
      ? await siteFiles(
          known.filter((claim) => isFresh(claim.id) || hasOtherGrounds(claim)),
          results,
          extras,
        )
      : filesUnderAnotherSemantics(known, results);
  const isOfFresh = (name: string): boolean => fresh.results.claims.some(({ id }) => belongsTo(id, name));
  const written = new Map([...[...fresh.certificates].filter(([name]) => isOfFresh(name)), ...site]);
  const files = [...new Set([...(stored?.files ?? []).filter((name) => !isOfFresh(name)), ...written.keys()])].sort();
  const listed = { ...results, files };
  return { results: listed, files: written.set(RESULTS_FILE, `${JSON.stringify(listed, null, 1)}\n`) };
}
