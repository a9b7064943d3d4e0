/** The pages of `verify --semantics`. They say what holds under that semantics, and nothing of the paper's errors. */

import { type Claim, subjectOf } from "../../../src/lemmas/stating/claim.js";
import { builtIn } from "../../../src/semantics/semantics.js";
import { catalogue } from "../../claims/catalogue.js";
import { digestOf } from "../../results/digest.js";
import { claimOf, type Fate, fateOf, fatesOf } from "../../results/fates.js";
import type { Files } from "../../results/files.js";
import type { ClaimResult, Results } from "../../results/schema.js";
import { finalOutcome } from "../../results/select.js";
import { STANDING_TEXT, standingIn } from "../../results/standing.js";
import { columnOf } from "../../results/what-if.js";
import { failureText, howFarText, profileFlagsText } from "../../results/wording.js";
import { heldView, inheritedView, shortcutView } from "../pages/verdict-view.js";
import { witnessView } from "../pages/witness-view.js";
import { bibliography, bibtexOf, summaryTable } from "../parts/citation.js";
import { type Content, type Html, html } from "../parts/html.js";
import { framed } from "../parts/layout.js";
import { prose } from "../parts/math.js";
import { provenance } from "../parts/provenance.js";
import { table } from "../parts/table.js";
import { witnessFiles } from "../parts/witness-files.js";
import { bulleted, fateBadge, holds, LEGEND, restsOnView, shakyView } from "./fate-view.js";
import { sentencesAbout } from "./sentences.js";

const NAV = html`<a href="index.html">bagcheck</a><a href="index.html#claims">Claims</a><a href="results.json">Raw data</a>`;

function page(title: string, { semantics, definition }: Results, body: Content): string {
  const changes = definition?.changes.join("; ") || "it overrides nothing";
  const banner = html`<p class="banner open">This is about the semantics <b>${semantics}</b>, not about the paper's: ${changes}. What fails here is no error of the paper.</p>`;
  return framed(`${title}, under ${semantics}`, NAV, [banner, body]);
}

/** The reports do not know where a user's file is. */
const flagValue = ({ semantics = "" }: Results): string => (builtIn(semantics) ? semantics : "FILE");

function verdictText(fate: Fate, result: ClaimResult): string {
  if (holds(fate)) return `holds under this semantics, ${howFarText(fate)}`;
  if (fate.derivedFrom && fate.fails) return "is no longer shown under this semantics, nor refuted";
  return fate.fails === "side check" || fate.fails === "other" ? failureText(fate) : STANDING_TEXT[standingIn(result)];
}

function caseView(claim: Claim, result: ClaimResult, results: Results): Content {
  const { witness, example, checks } = finalOutcome(result);
  const origin = { claim: claim.id, subject: result.repaired ? "repaired" : "printed", semantics: flagValue(results) };
  if (witness)
    return html`<h2 id="cases">Witness</h2>${witnessView(witness, origin)}${provenance(claim, witness, checks)}`;
  return example && html`<h2 id="cases">Worked case</h2>${witnessView(example, { ...origin, subject: "example" })}`;
}

function claimPage(claim: Claim, result: ClaimResult, results: Results): string {
  const fate = fateOf(claim, result, results);
  const outcome = finalOutcome(result);
  const command = `bagcheck verify ${claim.id} --semantics ${flagValue(results)}${profileFlagsText(result)}`;
  return page(
    claim.title,
    results,
    html`<h1>${claim.title}</h1>
<p class="note"><code>${claim.id}</code> ${claim.source.join(", ")}</p>
<p class="lead" id="verdict">${subjectOf(claim) ?? "The statement"}: <b>${verdictText(fate, result)}</b>. ${restsOnView(fate, (id) => `${id}.html`)}${fate.restsOn.length === 0 && shakyView(fate, fatesOf(catalogue, results))}</p>
${fate.fails === "translation" && html`<p>The statement says that some translation or rewriting exists. Another one may work; a search cannot show that none does.</p>`}
<h2 id="statement">Statement</h2>
<p class="statement">${prose(claim.statement)}</p>${claim.corrected && html`<p class="statement"><b>As corrected.</b> ${prose(claim.corrected)}</p>`}
${result.repaired && html`<p>It is checked with the repairs that it has under the paper's semantics.</p>`}
<h2 id="checks">What was checked</h2>
${result.derivedFrom ? inheritedView(result) : [heldView(outcome), shortcutView(claim, outcome)]}
${caseView(claim, result, results)}
<h2 id="reproduce">Reproduce</h2>
${catalogue.includes(claim) ? html`<pre>${command}</pre>` : html`<p>Run the program that states this claim.</p>`}
<h2 id="cite">Cite</h2>
<p>Address: <code>${claim.id}.html</code>. Digest of this result: <code>sha256:${digestOf(result)}</code>.</p>
<pre>${bibtexOf(result)}</pre>`,
  );
}

function row(fate: Fate, all: readonly Fate[]): Content[] {
  const claim = claimOf(fate);
  return [
    html`<span class="whole" id="${fate.claim}">${claim && subjectOf(claim)}</span>`,
    html`<a href="${fate.claim}.html">${claim?.title}</a>`,
    fateBadge(fate),
    holds(fate) && [howFarText(fate), shakyView(fate, all)],
  ];
}

function indexView(results: Results): Html {
  const column = columnOf(results);
  const own = results.claims.filter(({ id }) => !catalogue.some((claim) => claim.id === id));
  const ownRows = own.map((result) => [
    "",
    html`<a href="${result.id}.html">${result.title}</a>`,
    STANDING_TEXT[standingIn(result)],
    "",
  ]);
  return html`<h1>The claims under ${results.semantics}</h1>
${bulleted(sentencesAbout({ ...column, changes: [] }))}
<h2 id="claims">All claims</h2>
${table(["In the paper", "Statement", "Under this semantics", "How far its main law was searched"], [...column.claims.map((fate) => row(fate, column.claims)), ...ownRows])}
${LEGEND}
<h2 id="cite">Cite</h2>
<p>There are <a href="citations.bib">BibTeX entries</a>, a <a href="summary.tex">LaTeX table</a> and the <a href="results.json">raw results</a>.
Profile: ${results.profile}. Digest of all claims: <code>sha256:${column.digest}</code>.</p>`;
}

/** Without the repairs a text has the faults that it has in the paper, and those are not this run's business. */
const finalWitnessFiles = (result: ClaimResult): (readonly [string, string])[] =>
  witnessFiles(result.repaired ? { ...result, printed: { verdict: "incomplete", checks: [] } } : result);

/** Every page is written anew, since each says which of the claims below it fail. */
export function filesUnderAnotherSemantics(known: readonly Claim[], results: Results): Files {
  const own = results.claims.flatMap((result) => {
    const claim = known.find(({ id }) => id === result.id);
    return claim
      ? [[`${claim.id}.html`, claimPage(claim, result, results)] as const, ...finalWitnessFiles(result)]
      : [];
  });
  const pointer = (title: string): string =>
    page(
      title,
      results,
      html`<h1>${title}</h1><p>A run under another semantics looks for no errors in the paper. <code>bagcheck verify</code> without <code>--semantics</code> does.</p>`,
    );
  return new Map([
    ["errata.html", pointer("Errata")],
    ["corrigendum.html", pointer("Proposed corrections")],
    ["citations.bib", bibliography(results)],
    ["summary.tex", summaryTable(results)],
    ["index.html", page("All claims", results, indexView(results))],
    ...own,
  ]);
}
