/** The claims against the built-in semantics. */

import { type Claim, subjectOf } from "../../../src/lemmas/stating/claim.js";
import { catalogue } from "../../claims/catalogue.js";
import { digestOf } from "../../results/digest.js";
import type { Fate } from "../../results/fates.js";
import { claimOf } from "../../results/fates.js";
import { type Column, WHAT_IF_FILE, WHAT_IF_PAGE, type WhatIf } from "../../results/what-if.js";
import { witnessView } from "../pages/witness-view.js";
import { bibtex } from "../parts/citation.js";
import { type Content, type Html, html } from "../parts/html.js";
import { page } from "../parts/layout.js";
import { folded, table } from "../parts/table.js";
import { boundOf, bulleted, fateBadge, holds, LEGEND, restsOnView, searchedView, shakyView } from "./fate-view.js";
import { remarksOn } from "./remarks.js";
import { sentencesAbout } from "./sentences.js";

const TITLE = "What if the operators counted differently?";

const anchor = ({ name }: Column, claim: string): string => `${name}.${claim}`;

function cell(column: Column, { id }: Claim): Content {
  const fate = column.claims.find(({ claim }) => claim === id);
  if (fate === undefined) return "";
  const bound = holds(fate) && boundOf(fate);
  const text = bound || (holds(fate) ? "on the listed cases" : fate.witness ? "smallest witness" : "why");
  return html`${fateBadge(fate, bound ? " up to" : "")} <br><a class="note" href="#${anchor(column, id)}">${text}</a>${shakyView(fate, column.claims)}`;
}

/** What the main law's search leaves out is the same in every column. */
function rowHead(claim: Claim, columns: readonly Column[]): Html {
  const fates = columns.flatMap(({ claims }) => claims.filter((fate) => fate.claim === claim.id));
  const notes = new Set(fates.flatMap(({ searched }) => searched?.[0]?.restrictions ?? []));
  const all = [...(claim.isRejected ? ["the paper rejects it"] : []), ...notes];
  return html`<span id="${claim.id}"><b>${subjectOf(claim)}</b></span> ${claim.title}${all.length > 0 && html`<br><span class="note">${all.join("; ")}</span>`}`;
}

function summary(column: Column): Html {
  const [definition, ...findings] = sentencesAbout(column);
  const remarks = remarksOn(column).map(
    ({ text, claim }) => html` ${text} (<a href="#${anchor(column, claim)}">witness</a>)`,
  );
  return html`<h3 id="${column.name}"><code>${column.name}</code></h3>
<p>${definition}</p>${bulleted(findings)}${remarks.length > 0 && html`<p><b>Why, as we read the witnesses.</b>${remarks}</p>`}\n`;
}

/** A witness stands open, so that a link shows it at once; the bounds of what holds are folded. */
function detail(column: Column, fate: Fate): Html {
  const { claim, witness, derivedFrom, reasons } = fate;
  const known = claimOf(fate);
  const heading = html`${known && subjectOf(known)}, ${claim}, under ${column.name} ${fateBadge(fate)}`;
  const notes = [
    holds(fate) && derivedFrom && `It follows from ${derivedFrom.join(" and ")}, as far as those were searched. `,
    reasons?.join("; "),
    witness && `The witness is against the law “${witness.law}”. `,
    restsOnView(fate, (id) => `#${anchor(column, id)}`),
  ];
  const shown = witness && witnessView(witness, { claim, subject: "example", semantics: column.name });
  return holds(fate)
    ? html`<details id="${anchor(column, claim)}"><summary>${heading}</summary><p>${notes}</p>${searchedView(fate)}</details>\n`
    : html`<article id="${anchor(column, claim)}"><h3>${heading}</h3><p>${notes}</p>${shown}</article>\n`;
}

const citation = ({ name, digest }: Column, profile: string): string =>
  bibtex({
    key: `what-if:${name}`,
    title: `The paper's claims under the semantics ${name}`,
    address: `${WHAT_IF_PAGE}#${name}`,
    profile,
    digest,
  });

function body(all: WhatIf): Html {
  const { profile, semantics } = all;
  const flag = profile === "default" ? "" : ` --profile ${profile}`;
  return html`<p class="lead">The paper ends by asking which multiset operators fit together. Here each of its claims is searched again under ${semantics.length} other semantics.
A claim that fails here is no error of the paper.</p>
<p>Each semantics holds in all three languages at once. Below, m and n are the copies of a row in the left and the right operand.
Where a translation breaks, the search shows only that this one does. It cannot show that no translation exists.</p>
<h2 id="summary">What changes</h2>
${semantics.map(summary)}
<h2 id="table">All claims</h2>
${LEGEND}
<div class="matrix">${table(
    ["Claim", ...semantics.map(({ name }) => name)],
    catalogue.map((claim) => [rowHead(claim, semantics), ...semantics.map((column) => cell(column, claim))]),
  )}</div>
<p class="note">A cell gives the largest search of the claim's main law, and links to those of its other laws. Profile: ${profile}.</p>
<h2 id="details">Witnesses and bounds</h2>
<p class="note">A witness is the smallest within the spaces searched, first by its query and then by its database.</p>
${semantics.map((column) => html`<h3>Under <code>${column.name}</code></h3>\n${column.claims.toSorted((a, b) => Number(holds(a)) - Number(holds(b))).map((fate) => detail(column, fate))}`)}
<h2 id="reproduce">Reproduce</h2>
<pre>npm ci\nnpm run what-if${flag && ` --${flag}`}\nnpm run verify -- --semantics ${semantics[0]?.name}${flag}</pre>
<p>The last command writes a page for each claim under one semantics, and each witness as files for <code>bagcheck eval --semantics</code>.</p>
<h2 id="cite">Cite</h2>
<p>A semantics has the address <code>${WHAT_IF_PAGE}#&lt;semantics&gt;</code>, and a cell <code>${WHAT_IF_PAGE}#&lt;semantics&gt;.&lt;claim&gt;</code>.
Raw data: <a href="${WHAT_IF_FILE}">${WHAT_IF_FILE}</a>. Its digest: <code>sha256:${digestOf(all)}</code>.</p>
<pre>${bibtex({ key: "what-if", title: TITLE, address: WHAT_IF_PAGE, profile, digest: digestOf(all) })}</pre>
${folded("An entry for each semantics", html`<pre>${semantics.map((column) => citation(column, profile)).join("\n\n")}</pre>`)}`;
}

const NOT_RUN = html`<p class="lead">Not run in this folder. <code>bagcheck what-if</code> checks every claim under each built-in semantics, and writes this page.</p>`;

export const whatIfPage = (all: WhatIf | undefined): string =>
  page("What if?", html`<h1>${TITLE}</h1>\n${all ? body(all) : NOT_RUN}`);
