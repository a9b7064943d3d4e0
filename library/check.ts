import * as Effect from "effect/Effect";
import { certify, withoutCertificates } from "../check/certificates/certify.js";
import { catalogue } from "../check/claims/catalogue.js";
import type { ClaimResult } from "../check/results/schema.js";
import { headOf } from "../check/results/semantics-record.js";
import { decide } from "../check/run/decide.js";
import { publish } from "../cli/files/publish.js";
import { type OwnSemantics, semanticsOf } from "../engines/own-semantics.js";
import type { Claim } from "../src/lemmas/stating/claim.js";
import type { Profile } from "../src/lemmas/stating/tiers.js";
import { PAPER_SEMANTICS } from "../src/semantics/semantics.js";
import { InputError } from "../src/syntax/text/input-error.js";

export interface CheckOptions {
  /** Which tiers to search; by default those of `quick` and `default`. */
  readonly profile?: Profile;
  /** A folder for its report page; without it nothing is written. */
  readonly out?: string;
  /** The name of a built-in semantics, or one's own; by default the paper's. */
  readonly semantics?: string | OwnSemantics;
}

/** Checks a claim in this thread. */
export async function check(claim: Claim, options: CheckOptions = {}): Promise<ClaimResult> {
  const { profile = "default", out } = options;
  const taken = ["index", "errata", "crosscheck", ...catalogue.map(({ id }) => id)];
  if (!/^[a-z0-9][a-z0-9-]*$/.test(claim.id))
    throw new InputError(`a claim's id has small letters, digits and hyphens, unlike ${JSON.stringify(claim.id)}`);
  if (taken.includes(claim.id)) throw new InputError(`the id ${claim.id} is taken`);
  const chosen = semanticsOf(options.semantics ?? PAPER_SEMANTICS.name);
  const semantics = chosen === PAPER_SEMANTICS ? undefined : chosen;
  const result = decide(claim, { profile, semantics });
  if (out === undefined) return withoutCertificates(result);
  const certified = certify([claim], { ...headOf(semantics), profile, claims: [result] });
  await Effect.runPromise(publish([...catalogue, claim], certified, out, { force: true }));
  return certified.results.claims[0] ?? result;
}
