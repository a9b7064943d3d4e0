import type { Category } from "../../../src/lemmas/errata/model/finding.js";
import { NOT_CHECKED, NUMBERED_ITEMS } from "../../../src/lemmas/errata/paper-index.js";
import { type Claim, claim, subjectOf } from "../../../src/lemmas/stating/claim.js";
import { counted, grouped, listText } from "../../../src/syntax/text/numbers.js";
import { digestOf } from "../../results/digest.js";
import type { ClaimResult, Results, Standing } from "../../results/schema.js";
import { finalOutcome, isFixedList, largestCheck } from "../../results/select.js";
import { isRepaired, standingIn, witnessed } from "../../results/standing.js";
import { evidenceText, theoremsSentence } from "../../results/wording.js";
import type { Content } from "../parts/html.js";
import { type Html, html } from "../parts/html.js";
import { badge, page, paperView, power, standingBadge } from "../parts/layout.js";
import { table } from "../parts/table.js";
import { dependencyGraph, triangle } from "./figures.js";

function headline(catalogue: readonly Claim[], results: Results): Html {
  const { claims } = results;
  const entries = (category: Category): string => counted(witnessed(results, category).length, category);
  const standing = (...wanted: Standing[]): number =>
    claims.filter((result) => wanted.includes(standingIn(result))).length;
  const asPrinted = standing("holds", "holds-apart-from-misprints");
  const asStated = standing("holds-with-repaired-proof", "holds-with-repaired-construction");
  const searched = claims
    .flatMap((result) => finalOutcome(result).checks)
    .filter(({ method }) => method !== "induction");
  const proved = claims.filter(({ proof }) => proof);
  const inPart = catalogue.filter(({ id }) => proved.some((result) => result.id === id && result.proof?.apartFrom));
  const partly =
    inPart.length > 0 ? `; ${listText(inPart.map((claim) => subjectOf(claim) ?? claim.id))} only in part` : "";
  const figure = (value: Content, caption: Content): Html => html`<div><b>${value}</b>${caption}</div>`;
  return html`<div class="figures">${[
    figure(
      counted(claims.length, "claim"),
      `as we divide the paper. ${asPrinted} need no repair; ${asStated} hold as stated, with a repair to the proof or its construction; ${standing("holds-once-corrected")} hold once corrected; the paper itself rejects ${standing("rejected-by-the-paper")}`,
    ),
    figure(
      html`<a href="errata.html">${entries("error")}, <span class="whole">${entries("gap")}</span></a>`,
      `and ${entries("clarification")} and ${entries("misprint")}, each with a witness`,
    ),
    figure(
      `${proved.length} proved`,
      `in Coq, for all inputs, and tied to the code by a test; ${proved.filter(isRepaired).length} of them with a repair${partly}`,
    ),
    figure(
      grouped(searched.reduce((sum, { queries }) => sum + BigInt(queries), 0n)),
      "inputs covered, summed over the bounded searches",
    ),
  ]}</div>`;
}

function row(claim: Claim, result: ClaimResult | undefined): Content[] {
  const name = result ? html`<a href="${claim.id}.html">${claim.title}</a>` : claim.title;
  const first = [html`<span class="whole" id="${claim.id}">${subjectOf(claim)}</span>`, name];
  if (result === undefined) return [...first, badge("not run"), "", ""];
  const check = largestCheck(finalOutcome(result));
  const extent = result.derivedFrom
    ? "derived"
    : check &&
      (isFixedList(check) ? grouped(check.queries) : html`${grouped(check.queries)} × ${power(check.databases)}`);
  return [
    ...first,
    standingBadge(standingIn(result)),
    html`<span${!result.proof?.apartFrom && html` class="whole"`}>${evidenceText(result)}</span>${!result.asExpected && html` <b>(not as expected)</b>`}`,
    extent,
  ];
}

export async function indexPage(catalogue: readonly Claim[], results: Results): Promise<string> {
  const byId = new Map(results.claims.map((result) => [result.id, result]));
  const own = results.claims
    .filter(({ id }) => !catalogue.some((claim) => claim.id === id))
    .map(({ id, title }) => claim({ id, title, statement: "" }));
  const surprising = results.claims.filter(({ asExpected }) => !asExpected);
  return page(
    "Multiset semantics, machine-checked",
    html`<h1>Multiset semantics, machine-checked</h1>
<p class="note">${paperView}</p>
<p class="lead">${theoremsSentence(results)}</p>
${surprising.length > 0 && html`<p class="bad"><b>Not as expected:</b> ${surprising.map(({ id }) => id).join(", ")}.</p>`}
${headline(catalogue, results)}
<p class="note">All of this is under <a href="errata.html#readings">our reading</a> of the paper, which a model made and the authors have not reviewed. It does not cover Datalog with a built-in equality.</p>
<h2 id="simulations">The six simulations</h2>
<figure><div class="scroll">${triangle(byId)}</div><figcaption>An arrow translates the queries and databases of one language into the other, and the answers back. Our <a href="corrigendum.html">proposed corrections</a> give all six whole.</figcaption></figure>
<p>Would they survive other operators, such as a union that takes the maximum? <a href="what-if.html">What if?</a> searches all claims again under other semantics.</p>
<h2 id="dependencies">Which check builds on which</h2>
<figure><div class="scroll">${await dependencyGraph(catalogue, byId)}</div>
<figcaption>An arrow leads from a claim to one whose check here uses it. The paper's own proofs depend on each other differently in places. Transitivity, for one, is general; we only test it on the six simulations. ✓ holds; ✓* holds, with a repair to it or to its proof. Claims that stand alone are left out.</figcaption></figure>
<h2 id="claims">All claims</h2>
${table(
  ["In the paper", "Statement", "Standing", "Evidence", "#Inputs × databases"],
  [...catalogue, ...own].map((claim) => row(claim, byId.get(claim.id))),
)}
<p class="note">The division into claims is ours; the paper itself numbers nine Claims, in its appendix. The last column is the largest search.
<b>Proved in Coq</b>: for all inputs, of definitions that a test, and no proof, ties to the code.
<b>Up to a bound</b>: every query and database within the bounds on the claim's page. Profile: ${results.profile}.</p>
<p class="note">Of the paper's ${NUMBERED_ITEMS.length} numbered items, these belong to no claim. ${Object.entries(NOT_CHECKED).map(([item, reason]) => `${item}: ${reason} `)}</p>
<h2 id="cite">Cite</h2>
<p>Each claim has the address <code>&lt;id&gt;.html</code>, and each finding <code>errata.html#&lt;id&gt;</code>. There are <a href="citations.bib">BibTeX entries</a>,
a <a href="summary.tex">LaTeX table</a> and the <a href="results.json">raw results</a>. Digest of all claims: <code>sha256:${digestOf(results.claims)}</code>.</p>`,
  );
}
