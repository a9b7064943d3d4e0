/** Where a witness comes from, said no more strongly than is so. */

import type { Claim } from "../../../src/lemmas/stating/claim.js";
import { lawsToHold } from "../../../src/lemmas/stating/claim.js";
import type { Law } from "../../../src/lemmas/stating/law.js";
import { unrepairedTiers } from "../../../src/lemmas/stating/tiers.js";
import type { Check, Witness } from "../../results/schema.js";
import { boundsText } from "../../results/wording.js";

const lawsOf = (claim: Claim): Law[] => [...lawsToHold(claim), ...claim.findings.flatMap(({ step }) => step ?? [])];

/** `checks` are those that ran; the search for a finding has the quick tiers. */
export function provenance(claim: Claim | undefined, witness: Witness, checks?: readonly Check[]): string {
  const law = claim && lawsOf(claim).find(({ name }) => name === witness.law);
  if (law === undefined) return "";
  const tiers = checks?.filter((check) => check.law === law.name) ?? unrepairedTiers(law.tiers);
  const spaces = [
    ...new Set(tiers.filter(({ bounds }) => !bounds.names).map(({ bounds }) => boundsText({ ...bounds }))),
  ].join("; or ");
  if (!law.isListed)
    return `Found by search (${law.name}). It is the smallest of its kind within the spaces searched: up to ${spaces}.`;
  if (witness.facts === undefined) return "Computed on a listed case, with no search.";
  return `The query is the paper's own. The database was found by search, and is the smallest up to ${spaces}.`;
}
