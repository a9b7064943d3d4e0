/** Where a witness comes from, said no more strongly than is so. */

import type { Claim } from "../../../src/lemmas/stating/claim.js";
import { lawsToHold } from "../../../src/lemmas/stating/claim.js";
import type { Law } from "../../../src/lemmas/stating/law.js";
import { unrepairedTiers } from "../../../src/lemmas/stating/tiers.js";
import type { Check, Witness } from "../../results/schema.js";
import { boundsText } from "../../results/wording.js";
import { type Content, html } from "./html.js";
import { folded } from "./table.js";

const lawsOf = (claim: Claim): Law[] => [...lawsToHold(claim), ...claim.findings.flatMap(({ step }) => step ?? [])];

/** `checks` are those that ran; the search for a finding has the quick tiers. */
export function provenance(claim: Claim, witness: Witness, checks?: readonly Check[]): Content {
  const law = lawsOf(claim).find(({ name }) => name === witness.law);
  if (law === undefined) return undefined;
  if (law.isListed && witness.facts === undefined)
    return html`<p class="note">Computed on a listed case, with no search.</p>`;
  const tiers = checks?.filter((check) => check.law === law.name) ?? unrepairedTiers(law.tiers);
  const spaces = new Set(tiers.filter(({ bounds }) => !bounds.names).map(({ bounds }) => boundsText({ ...bounds })));
  const found = law.isListed
    ? "The query is a listed one. The database was found by search, and is the smallest in the spaces searched."
    : `Found by search (${law.name}). It is the smallest of its kind in the spaces searched.`;
  const list = html`<ul class="note">${[...spaces].map((space) => html`<li>up to ${space}</li>`)}</ul>`;
  return html`<p class="note">${found}</p>${folded("The spaces searched", list)}`;
}
