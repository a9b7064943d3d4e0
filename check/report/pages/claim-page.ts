import { findingCalled } from "../../../src/lemmas/errata/all-findings.js";
import { WITHDRAWN } from "../../../src/lemmas/errata/remarks.js";
import type { Claim } from "../../../src/lemmas/stating/claim.js";
import { listText } from "../../../src/syntax/text/numbers.js";
import type { ClaimCoverage } from "../../results/code-coverage.js";
import { digestOf } from "../../results/digest.js";
import type { ClaimResult } from "../../results/schema.js";
import { finalOutcome, theoremOf, witnessesOf } from "../../results/select.js";
import { profileFlagsText } from "../../results/wording.js";
import { bibtexOf } from "../parts/citation.js";
import type { Content } from "../parts/html.js";
import { type Html, html, joined } from "../parts/html.js";
import { codeLink, fileLink, page } from "../parts/layout.js";
import { prose } from "../parts/math.js";
import { provenance } from "../parts/provenance.js";
import { coverageView } from "./coverage-view.js";
import { findingOfAClaim, withdrawnView } from "./finding-view.js";
import { proofView } from "./proof-view.js";
import { heldView, inductionView, inheritedView, printedView, shortcutView, verdictView } from "./verdict-view.js";
import { witnessView } from "./witness-view.js";

export interface Surroundings {
  /** The claims that have a page in the folder. */
  readonly pages: ReadonlySet<string>;
  readonly code: ClaimCoverage | undefined;
  /** Whether the claim is one of the catalogue. */
  readonly isListed: boolean;
  /** The nearest claims below it that fail in this folder. */
  readonly restsOn: readonly string[];
}

function cases(claim: Claim, result: ClaimResult): Content {
  const { id, printed, repaired, findings } = result;
  const { example } = finalOutcome(result);
  const failure = (title: string, subject: "printed" | "repaired"): Content => {
    const { witness, checks } = result[subject] ?? {};
    if (witness === undefined) return undefined;
    return html`<article><h3>${title}</h3>${witnessView(witness, { claim: id, subject })}${provenance(claim, witness, checks)}</article>`;
  };
  const entries = findings.map((found) => {
    const finding = findingCalled(found.id);
    return finding && findingOfAClaim(finding, claim, found);
  });
  // What fails as printed is shown fault by fault, unless no finding explains it.
  const isExplained = repaired !== undefined && findings.some(({ verdict }) => verdict === printed.verdict);
  const all = [
    failure("A witness against the repaired reading", "repaired"),
    !isExplained && failure("A witness", "printed"),
    ...entries,
    example &&
      html`<article><h3>A worked case${repaired && ", with the repairs"}</h3>${witnessView(example, { claim: id, subject: "example" })}</article>`,
  ];
  const none = html`<p>${result.derivedFrom ? "See the two simulations." : "The search found no witness."}</p>`;
  return [all.some(Boolean) ? all : none, WITHDRAWN.filter((entry) => entry.claim === id).map(withdrawnView)];
}

/** A verdict of "holds", and a proof, are about the corrected statement or construction, if there is one. */
function statementView({ statement, corrected, construction }: Claim, { printed, repaired }: ClaimResult): Content {
  const stated = (text: string): Html => html`<p class="statement">${prose(text)}</p>`;
  if (corrected !== undefined)
    return html`<h3>As printed${printed.witness && ", which fails"}</h3>${stated(statement)}<h3 id="corrected">As corrected</h3>${stated(corrected)}`;
  const note = html`<p>What holds is this statement with <a href="corrigendum.html">the corrected construction</a>.</p>`;
  return [stated(statement), construction && repaired?.verdict === "holds" && note];
}

function certificates(result: ClaimResult): Html {
  const paths = [result.certificate, ...witnessesOf(result).map(([, { certificate }]) => certificate)].filter(
    (path) => path !== undefined,
  );
  if (paths.length === 0)
    return html`<p>None: ${result.proof ? "the proof is confirmed by npm run prove, and" : "a claim without a proof rests on its searches, and"} a search by running it again.</p>`;
  return html`<ul>${paths.map((path) => html`<li>${fileLink(path, path.split("/").at(-1))}</li>`)}</ul>
<p><code>bagcheck recheck</code> re-decides ${paths.length === 1 ? "it" : "them"} with evaluators of its own, which share no code with the checker.</p>`;
}

export function claimPage(claim: Claim, result: ClaimResult, { pages, code, isListed, restsOn }: Surroundings): string {
  const { id, printed, repaired } = result;
  const uses = claim.uses.map((used) =>
    pages.has(used.id) ? html`<a href="${used.id}.html">${used.id}</a>` : used.id,
  );
  const checks = result.derivedFrom
    ? html`<p>This claim is derived, and has no search of its own. It follows from ${joined(uses, " and ")}.</p>${inheritedView(result)}`
    : [
        heldView(finalOutcome(result)),
        shortcutView(claim, finalOutcome(result)),
        inductionView(claim),
        repaired && printedView(printed),
      ];
  return page(
    claim.title,
    html`<h1>${claim.title}</h1>
<p class="note">${joined([html`<code>${id}</code>`, claim.source.join(", ")].filter(Boolean), " · ")}</p>
${verdictView(claim, result)}${restsOn.length > 0 && html`<p class="bad">It rests on ${listText(restsOn)}, which the search refutes in this folder.</p>`}
${!result.asExpected && html`<article class="bad"><h3>Not as expected</h3><ul>${result.surprises.map((line) => html`<li>${line}</li>`)}</ul></article>`}
<h2 id="statement">Statement</h2>
${statementView(claim, result)}
<p>${isListed && html`Its code is ${codeLink(`src/lemmas/${id}.ts`)}. `}${uses.length > 0 && html`Our check of it builds on ${joined(uses)}.`}</p>
${!claim.induction && !result.derivedFrom && html`<span id="induction"></span>`}${proofView(result, claim.corrected !== undefined)}<h2 id="checks">What was checked</h2>
${checks}
<h2 id="coverage">Coverage</h2>
${coverageView(claim, repaired ?? printed, code)}
<h2 id="cases">${witnessesOf(result).length > 0 ? "Witnesses" : "Worked case"}</h2>
${cases(claim, result)}
<h2 id="certificates">Certificates</h2>
${certificates(result)}
<h2 id="reproduce">Reproduce</h2>
${isListed ? html`<pre>npm ci\n${theoremOf(result) && "npm run prove\n"}npm run verify -- ${id}${profileFlagsText(result)}</pre>` : html`<p>Run the program that states this claim.</p>`}
<h2 id="cite">Cite</h2>
<p>Address: <code>${id}.html</code>. Digest of this result: <code>sha256:${digestOf(result)}</code>.</p>
<pre>${bibtexOf(result)}</pre>`,
  );
}
