import { NOT_CHECKED, NUMBERED_ITEMS, PAPER } from "../../../src/lemmas/errata/paper-index.js";
import type { Claim } from "../../../src/lemmas/stating/claim.js";
import { counted, grouped } from "../../../src/syntax/text/numbers.js";
import { digestOf } from "../../results/digest.js";
import type { ClaimResult, Results } from "../../results/schema.js";
import { finalOutcome, isFixedList, largestCheck } from "../../results/select.js";
import { STRENGTH_TEXT, theoremsSentence } from "../../results/wording.js";
import type { Content } from "../parts/html.js";
import { type Html, html } from "../parts/html.js";
import { badge, page, paperLink, power, table } from "../parts/layout.js";
import { sightings } from "./errata-page.js";
import { dependencyGraph, triangle } from "./figures.js";

const holds = (result: ClaimResult): boolean => finalOutcome(result).verdict === "holds";

function headline(results: Results): Html {
  const { claims } = results;
  const witnessed = sightings(results).filter(([, seen]) => seen.some(({ result }) => result.witness));
  const misprints = witnessed.filter(([{ kind }]) => kind === "misprint").length;
  const searched = claims
    .flatMap((result) => finalOutcome(result).checks)
    .filter(({ method }) => method !== "induction");
  const number = (test: (result: ClaimResult) => boolean): number => claims.filter(test).length;
  const figure = (value: Content, caption: Content): Html => html`<div><b>${value}</b>${caption}</div>`;
  return html`<div class="figures">${[
    figure(
      counted(claims.length, "claim"),
      `${number((r) => holds(r) && !r.repaired)} hold as printed, ${number((r) => holds(r) && !!r.repaired)} with repairs; ${number((r) => !holds(r) && r.asExpected)} fail as the paper says`,
    ),
    figure(
      html`<a href="errata.html">${counted(witnessed.length - misprints, "finding")}</a>`,
      `and ${counted(misprints, "misprint")}, each with a witness and a repair`,
    ),
    figure(
      `${number((r) => r.strength !== "bounded")} inductive`,
      `${number((r) => r.strength === "all-inputs")} for all inputs, ${number((r) => r.strength === "any-depth")} for any depth within a vocabulary`,
    ),
    figure(
      grouped(searched.reduce((sum, { queries }) => sum + BigInt(queries), 0n)),
      "inputs covered, summed over the bounded searches",
    ),
  ]}</div>`;
}

function row(claim: Pick<Claim, "id" | "title" | "source">, result: ClaimResult | undefined): Content[] {
  const name = result ? html`<a href="${claim.id}.html">${claim.title}</a>` : claim.title;
  const first = [html`<span id="${claim.id}">${name}</span>`, html`<span class="whole">${claim.source[0]}</span>`];
  if (result === undefined) return [...first, badge("not run"), "", "", ""];
  const check = largestCheck(finalOutcome(result));
  const evidence = holds(result) ? STRENGTH_TEXT[result.strength] : finalOutcome(result).witness ? "a witness" : "";
  const extent = result.derivedFrom
    ? "derived"
    : check &&
      (isFixedList(check) ? grouped(check.queries) : html`${grouped(check.queries)} × ${power(check.databases)}`);
  return [
    ...first,
    html`${badge(result.printed.verdict)}${result.derivedFrom && result.printed.verdict !== "holds" && " †"}`,
    result.repaired ? badge(result.repaired.verdict) : "",
    html`<span class="whole">${evidence}</span>${!result.asExpected && html` <b>(not as expected)</b>`}`,
    extent,
  ];
}

export async function indexPage(catalogue: readonly Claim[], results: Results): Promise<string> {
  const byId = new Map(results.claims.map((result) => [result.id, result]));
  const own = results.claims
    .filter(({ id }) => !catalogue.some((claim) => claim.id === id))
    .map(({ id, title }) => ({ id, title, source: [] }));
  const surprising = results.claims.filter(({ asExpected }) => !asExpected);
  return page(
    "Multiset semantics, machine-checked",
    html`<h1>Multiset semantics, machine-checked</h1>
<p class="note">${PAPER.authors}, <i>${PAPER.title}</i>, ${paperLink}</p>
<p class="lead">${theoremsSentence(results)}</p>
${surprising.length > 0 && html`<p class="bad"><b>Not as expected:</b> ${surprising.map(({ id }) => id).join(", ")}.</p>`}
${headline(results)}
<h2 id="simulations">The six simulations</h2>
<figure><div class="scroll">${triangle(byId)}</div><figcaption>An arrow translates the queries and databases of one language into the other, and the answers back.</figcaption></figure>
<h2 id="dependencies">Which claim rests on which</h2>
<figure><div class="scroll">${await dependencyGraph(catalogue, byId)}</div>
<figcaption>An arrow leads from a claim to one that uses it. ✓ holds as printed; ✓* holds with repairs; ✗ refuted; – not run. Claims that stand alone are left out.</figcaption></figure>
<h2 id="claims">All claims</h2>
${table(
  ["Claim", "In the paper", "As printed", "Repaired", "Evidence", "#Inputs × databases"],
  [...catalogue, ...own].map((claim) => row(claim, byId.get(claim.id))),
)}
<p class="note">† This concerns the proof as printed, not the theorem. The last column is the largest search.
<b>Refuted</b>: a wrong answer. <b>Diverges</b>: a rewriting never ends. <b>Undefined</b>: the text has no case for a legal input, or its result is ill-formed.
<b>All inputs</b>: a case analysis with no bound. <b>Any depth</b>: an induction over queries, within the variables and terms that the claim's page states.
<b>Up to a bound</b>: every query and database within the bounds on the claim's page. Profile: ${results.profile}.</p>
<p class="note">Of the paper's ${NUMBERED_ITEMS.length} numbered items, these belong to no claim. ${Object.entries(NOT_CHECKED).map(([item, reason]) => `${item}: ${reason} `)}</p>
<h2 id="cite">Cite</h2>
<p>Each claim has the address <code>&lt;id&gt;.html</code>, and each finding <code>errata.html#&lt;id&gt;</code>. There are <a href="citations.bib">BibTeX entries</a>,
a <a href="summary.tex">LaTeX table</a> and the <a href="results.json">raw results</a>. Digest of all claims: <code>sha256:${digestOf(results.claims)}</code>.</p>`,
  );
}
