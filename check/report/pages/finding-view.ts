/** One entry of the errata, as the errata and a claim's page show it. */

import type { Category, Finding } from "../../../src/lemmas/errata/model/finding.js";
import { categoryWhere, kindText, needsCorrection } from "../../../src/lemmas/errata/model/finding.js";
import type { Withdrawn } from "../../../src/lemmas/errata/remarks.js";
import type { Claim } from "../../../src/lemmas/stating/claim.js";
import type { FindingResult, Outcome } from "../../results/schema.js";
import { largestCheck } from "../../results/select.js";
import { boundsText } from "../../results/wording.js";
import type { Content, Html } from "../parts/html.js";
import { html, joined } from "../parts/html.js";
import { badge, fileLink } from "../parts/layout.js";
import { correctionView, prose } from "../parts/math.js";
import { provenance } from "../parts/provenance.js";
import { folded } from "../parts/table.js";
import { witnessView } from "./witness-view.js";

const TONES: Readonly<Record<Category, string>> = {
  error: "bad",
  gap: "open",
  clarification: "none",
  misprint: "none",
};

export const categoryBadge = (category: Category, text: string = category): Html =>
  html`<span class="badge ${TONES[category]}">${text}</span>`;

/** What differs between the two pages that show an entry. */
interface Shown {
  readonly category: Category;
  readonly links: readonly Content[];
  /** Nothing if the run found no witness. */
  readonly evidence: Content;
  readonly closing?: Content;
}

export function findingView(finding: Finding, { category, links, evidence, closing }: Shown): Html {
  const { id, partOf, title, place, problem, repair, printed, corrected } = finding;
  const countedWith = partOf && html`counted with <a href="#${partOf}">the entry above</a>`;
  const heading = [place, countedWith, html`<a href="#${id}"><code>${id}</code></a>`, ...links];
  const shown = needsCorrection(finding)
    ? evidence
    : folded("What happens if the text is taken to the letter", evidence);
  return html`<article id="${id}"><h3>${title}</h3>
<p class="note">${categoryBadge(category, needsCorrection(finding) ? kindText({ ...finding, category }) : category)} ${joined(heading.filter(Boolean), " · ")}</p>
<p>${prose(problem)}</p>
${evidence ? shown : html`<p>This run found no witness.</p>`}
<p><b>${needsCorrection(finding) ? "Repair" : "What is meant"}.</b> ${prose(repair)}</p>
${correctionView(printed, corrected, category === "clarification" ? "As meant" : undefined)}
${closing}</article>\n`;
}

function supporting(what: string, outcome: Outcome | undefined): Content {
  const check = outcome && largestCheck(outcome);
  if (outcome === undefined || check === undefined) return undefined;
  const bounds = boundsText(check.bounds);
  return html`<p class="note">${what} (${check.law}): ${badge(outcome.verdict)}${bounds && ` up to ${bounds}`}.</p>`;
}

/** With its whole witness, and the bounds of every search behind it. */
export function findingOfAClaim(finding: Finding, claim: Claim, result: FindingResult): Html {
  const { witness, verdict, repaired, argument } = result;
  return findingView(finding, {
    category: categoryWhere(finding, verdict),
    links: [
      html`<a href="errata.html#${finding.id}">in the errata</a>`,
      witness?.certificate && fileLink(witness.certificate, "certificate"),
    ],
    evidence: witness && [witnessView(witness, { claim: claim.id, subject: finding.id }), provenance(claim, witness)],
    closing: [supporting("So corrected", repaired), supporting("The argument above", argument)],
  });
}

export const withdrawnView = ({ id, reason }: Withdrawn): Html =>
  html`<p class="note" id="${id}"><b>Withdrawn:</b> <code>${id}</code>. ${reason}</p>\n`;
