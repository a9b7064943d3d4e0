import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import type { Category, Finding } from "../../../src/lemmas/errata/model/finding.js";
import { kindText, needsCorrection } from "../../../src/lemmas/errata/model/finding.js";
import { READINGS } from "../../../src/lemmas/errata/readings.js";
import type { Remark } from "../../../src/lemmas/errata/remarks.js";
import { REMARKS, WITHDRAWN } from "../../../src/lemmas/errata/remarks.js";
import { SLIPS } from "../../../src/lemmas/errata/slips.js";
import { counted } from "../../../src/syntax/text/numbers.js";
import type { Results } from "../../results/schema.js";
import { entriesText, errorsText, witnessed } from "../../results/standing.js";
import { theoremsSentence } from "../../results/wording.js";
import { examplesOf } from "../parts/example.js";
import { exampleView } from "../parts/example-view.js";
import type { Content, Html } from "../parts/html.js";
import { html, joined } from "../parts/html.js";
import { fileLink, page } from "../parts/layout.js";
import { prose } from "../parts/math.js";
import { sightingsOf } from "../parts/sightings.js";
import { table } from "../parts/table.js";
import { categoryBadge, findingView, withdrawnView } from "./finding-view.js";
import { playgroundLink, witnessView } from "./witness-view.js";

function article(results: Results, finding: Finding): Content {
  const seen = sightingsOf(results, finding);
  const [first] = seen;
  if (first === undefined) return undefined;
  const { witness } = first.result;
  const origin = { claim: first.claim.id, subject: finding.id };
  const pages = joined(seen.map(({ claim }) => html`<a href="${claim.id}.html#${finding.id}">${claim.id}</a>`));
  const evidence =
    witness &&
    (needsCorrection(finding)
      ? [examplesOf(results, finding).map(exampleView), playgroundLink(witness, origin)]
      : witnessView(witness, origin));
  const links = [html`in ${pages}`, witness?.certificate && fileLink(witness.certificate, "certificate")];
  return findingView(finding, { category: finding.category, links, evidence });
}

const remark = ({ id, title, place, text }: Remark): Html =>
  html`<article id="${id}"><h3>${title}</h3>
<p class="note">${categoryBadge("clarification")} ${place} · <a href="#${id}"><code>${id}</code></a> · found by a model's reading; no run checks it</p>
<p>${prose(text)}</p></article>\n`;

export function errataPage(results: Results): string {
  const articles = (wanted: Category): Content =>
    FINDINGS.filter(({ category }) => category === wanted).map((finding) => article(results, finding));
  const contents = [...witnessed(results, "error"), ...witnessed(results, "gap")].map((finding) => [
    html`<a href="#${finding.id}">${finding.title}</a>`,
    finding.place,
    kindText(finding),
  ]);
  return page(
    "Errata",
    html`<h1>Errata</h1>
<p class="lead">${theoremsSentence(results)}</p>
<p>In the authors' preprint we found ${entriesText(results)}, each with a witness, and ${counted(REMARKS.length, "more clarification")} by reading.
${errorsText(results)} We have not compared the published version. A model wrote these entries, and the authors have not reviewed them. Each witness is computed with all other repairs in place, under <a href="#readings">our readings</a>;
the page of its claim says how it was found, and within which bounds.
Our <a href="corrigendum.html">proposed corrections</a> have the errors and gaps ready to print, and the corrected translations whole.</p>
<div id="findings">${table(["Entry", "Place", "Kind"], contents)}</div>
<h2 id="errors">Errors</h2>
<p>A construction, a formula or a step of a proof gives a wrong result, or does not end.</p>
${articles("error")}
<h2 id="gaps">Gaps</h2>
<p>A construction has no case for some input, and so no result. None of these gives a wrong answer.</p>
${articles("gap")}
<h2 id="clarifications">Clarifications</h2>
<p>These count against nothing, but a reader may want to be told what is meant.</p>
${articles("clarification")}${REMARKS.map(remark)}
<h2 id="misprints">Misprints</h2>
<p>Each has one evident correction, which we make before we check the printed text. They count against no statement.</p>
${articles("misprint")}
<h2 id="slips">Slips of wording</h2>
<p>A model found these by reading. They change no result, and no run checks them.</p>
${table(["Place", "Slip"], SLIPS)}
<h2 id="readings">Our readings</h2>
<p>The conventions that we use. Some are the paper's own, some fill a silence, and those that say so depart from the text. A model chose them, and no author has reviewed them.</p>
${table(["Place", "Reading"], READINGS)}
<h2 id="withdrawn">Withdrawn entries</h2>
${WITHDRAWN.map(withdrawnView)}`,
  );
}
