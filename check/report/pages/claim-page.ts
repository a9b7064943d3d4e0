import type { Claim } from "../../../src/lemmas/stating/claim.js";
import type { ClaimCoverage } from "../../results/code-coverage.js";
import { digestOf } from "../../results/digest.js";
import type { ClaimResult } from "../../results/schema.js";
import { witnessesOf } from "../../results/select.js";
import { boundFlagsText, STRENGTH_TEXT } from "../../results/wording.js";
import { bibtexOf } from "../parts/citation.js";
import type { Content } from "../parts/html.js";
import { type Html, html, joined } from "../parts/html.js";
import { badge, fileLink, page, prose } from "../parts/layout.js";
import { witnessFolder } from "../parts/witness-files.js";
import { coverageView } from "./coverage-view.js";
import { findingView } from "./errata-page.js";
import { checksView, inductionView, verdictSentence } from "./verdict-view.js";
import { witnessView } from "./witness-view.js";

export interface Surroundings {
  /** The claims that have a page in the folder. */
  readonly pages: ReadonlySet<string>;
  readonly code: ClaimCoverage | undefined;
  /** Whether the claim is one of the catalogue. */
  readonly isListed: boolean;
}

function cases(result: ClaimResult): Content {
  const { id, printed, repaired, findings } = result;
  const example = (repaired ?? printed).example;
  const isShownBelow = findings.some(
    ({ witness }) => witness?.input === printed.witness?.input && witness?.reason === printed.witness?.reason,
  );
  const failure = (title: string, subject: "printed" | "repaired"): Content => {
    const witness = result[subject]?.witness;
    return witness && html`<article><h3>${title}</h3>${witnessView(witness, witnessFolder(id, subject))}</article>`;
  };
  const all = [
    failure("Smallest witness against the repaired reading", "repaired"),
    !isShownBelow && failure("Smallest witness against the statement as printed", "printed"),
    ...findings.map((finding) => findingView(id, finding, html`<a href="errata.html#${finding.id}">in the errata</a>`)),
    example &&
      html`<article><h3>A worked case${repaired && ", with the repairs"}</h3>${witnessView(example)}</article>`,
  ];
  return all.some(Boolean)
    ? all
    : html`<p>${result.derivedFrom ? "See the two simulations." : "The search found no witness."}</p>`;
}

function certificates(result: ClaimResult): Html {
  const paths = [result.certificate, ...witnessesOf(result).map(([, { certificate }]) => certificate)].filter(
    (path) => path !== undefined,
  );
  if (paths.length === 0)
    return html`<p>None: ${result.derivedFrom ? "the two simulations have theirs" : "a bounded search is confirmed by running it again"}.</p>`;
  return html`<ul>${paths.map((path) => html`<li>${fileLink(path, path.split("/").at(-1))}</li>`)}</ul>
<p><code>bagcheck recheck</code> re-decides ${paths.length === 1 ? "it" : "them"} with a kernel that shares no code with the checker.</p>`;
}

export function claimPage(claim: Claim, result: ClaimResult, { pages, code, isListed }: Surroundings): string {
  const { id, printed, repaired, profile } = result;
  const uses = claim.uses.map((used) =>
    pages.has(used.id) ? html`<a href="${used.id}.html">${used.id}</a>` : used.id,
  );
  const flags =
    profile === "custom" ? boundFlagsText(result.flags ?? {}) : profile === "default" ? "" : ` --profile ${profile}`;
  const checks = result.derivedFrom
    ? html`<p>This claim is derived, and has no search of its own. It has the verdict of ${joined(uses, " and ")}.</p>`
    : [
        repaired && checksView("Repaired", repaired),
        checksView("As printed", printed),
        html`<p class="note">“Evaluated” leaves out inputs that differ from another only by a renaming. For a statement about no database, “Databases” counts mappings.</p>`,
        inductionView(claim),
      ];
  return page(
    claim.title,
    html`<h1>${claim.title}</h1>
<p class="note">${joined([html`<code>${id}</code>`, claim.source.join(", ")].filter(Boolean), " · ")}</p>
<p class="lead" id="verdict">${verdictSentence(result)}</p>
<p>As printed ${badge(printed.verdict)}${repaired && html` &nbsp; Repaired ${badge(repaired.verdict)}`}${(repaired ?? printed).verdict === "holds" && html` &nbsp; Evidence: <b>${STRENGTH_TEXT[result.strength]}</b>`}</p>
${!result.asExpected && html`<article class="bad"><h3>Not as expected</h3><ul>${result.surprises.map((line) => html`<li>${line}</li>`)}</ul></article>`}
<h2 id="statement">Statement</h2>
<p class="statement">${prose(claim.statement)}</p>
<p>${isListed && html`Its code is <code>src/lemmas/${id}.ts</code>. `}${uses.length > 0 && html`It rests on ${joined(uses)}.`}</p>
<h2 id="checks">What was checked</h2>
${checks}
<h2 id="coverage">Coverage</h2>
${coverageView(id, repaired ?? printed, code)}
<h2 id="cases">${witnessesOf(result).length > 0 ? "Witnesses" : "Worked case"}</h2>
${cases(result)}
<h2 id="certificates">Certificates</h2>
${certificates(result)}
<h2 id="reproduce">Reproduce</h2>
${isListed ? html`<pre>npm ci\nnpm run verify -- ${id}${flags}</pre>` : html`<p>Run the program that states this claim.</p>`}
<h2 id="cite">Cite</h2>
<p>Address: <code>${id}.html</code>. Digest of this result: <code>sha256:${digestOf(result)}</code>.</p>
<pre>${bibtexOf(result)}</pre>`,
  );
}
