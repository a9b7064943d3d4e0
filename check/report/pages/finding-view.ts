/** One entry of the errata, as the errata and a claim's page show it. */

import type { Category, Finding } from "../../../src/lemmas/errata/model/finding.js";
import { needsCorrection } from "../../../src/lemmas/errata/model/finding.js";
import type { Withdrawn } from "../../../src/lemmas/errata/remarks.js";
import type { Outcome } from "../../results/schema.js";
import { largestCheck } from "../../results/select.js";
import { boundsText } from "../../results/wording.js";
import type { Content, Html } from "../parts/html.js";
import { html, joined } from "../parts/html.js";
import { badge, fileLink } from "../parts/layout.js";
import { correctionView, prose } from "../parts/math.js";
import type { Sighting } from "../parts/sightings.js";
import { provenanceOf } from "../parts/sightings.js";
import { folded } from "../parts/table.js";
import { witnessView } from "./witness-view.js";

const TONES: Readonly<Record<Category, string>> = {
  error: "bad",
  gap: "open",
  clarification: "none",
  misprint: "none",
};

export const categoryBadge = (category: Category): Html =>
  html`<span class="badge ${TONES[category]}">${category}</span>`;

function supporting(what: string, outcome: Outcome | undefined): Content {
  const check = outcome && largestCheck(outcome);
  if (outcome === undefined || check === undefined) return undefined;
  const bounds = boundsText(check.bounds);
  return html`<p class="note">${what} (${check.law}): ${badge(outcome.verdict)}${bounds && ` up to ${bounds}`}.</p>`;
}

function evidence(finding: Finding, sighting: Sighting): Content {
  const { claim, result } = sighting;
  if (result.witness === undefined) return html`<p>This run found no witness.</p>`;
  const shown = html`${witnessView(result.witness, { claim: claim.id, subject: finding.id })}<p class="note">${provenanceOf(sighting)}</p>`;
  return needsCorrection(finding) ? shown : folded("What happens if the text is taken to the letter", shown);
}

export function findingView(finding: Finding, sighting: Sighting, links: Content): Html {
  const { id, title, category, place, problem, repair, printed, corrected } = finding;
  const { witness, repaired, argument } = sighting.result;
  const heading = [
    place,
    html`<a href="#${id}"><code>${id}</code></a>`,
    links,
    witness?.certificate && fileLink(witness.certificate, "certificate"),
  ];
  return html`<article id="${id}"><h3>${title}</h3>
<p class="note">${categoryBadge(category)} ${joined(heading.filter(Boolean), " · ")}</p>
<p>${prose(problem)}</p>
${evidence(finding, sighting)}
<p><b>${needsCorrection(finding) ? "Repair" : "What is meant"}.</b> ${prose(repair)}</p>
${correctionView(printed, corrected)}
${supporting("So corrected", repaired)}${supporting("The argument above", argument)}</article>\n`;
}

export const withdrawnView = ({ id, reason }: Withdrawn): Html =>
  html`<p class="note" id="${id}"><b>Withdrawn:</b> <code>${id}</code>. ${reason}</p>\n`;
