import type { Finding } from "../../../src/lemmas/errata/finding.js";
import { FINDINGS, findingCalled } from "../../../src/lemmas/errata/findings.js";
import { SLIPS } from "../../../src/lemmas/errata/misprints.js";
import { counted } from "../../../src/syntax/text/numbers.js";
import type { ClaimResult, FindingResult, Outcome, Results } from "../../results/schema.js";
import { largestCheck } from "../../results/select.js";
import { boundsText, theoremsSentence } from "../../results/wording.js";
import type { Content } from "../parts/html.js";
import { type Html, html, joined } from "../parts/html.js";
import { badge, fileLink, page, table } from "../parts/layout.js";
import { witnessFolder } from "../parts/witness-files.js";
import { witnessView } from "./witness-view.js";

function supporting(what: string, outcome: Outcome | undefined): Content {
  const check = outcome && largestCheck(outcome);
  const bounds = check && boundsText(check.bounds);
  return (
    outcome &&
    check &&
    html`<p class="note">${what} (${check.law}): ${badge(outcome.verdict)}${bounds && ` up to ${bounds}`}.</p>`
  );
}

export function findingView(claim: string, result: FindingResult, links: Content): Html {
  const { id, title, kind, place, problem, repair } = findingCalled(result.id);
  return html`<article id="${id}"><h3>${title}</h3>
<p class="note">${badge(result.verdict)} ${joined([place, kind, html`<a href="#${id}"><code>${id}</code></a>`, links, result.witness?.certificate && fileLink(result.witness.certificate, "certificate")].filter(Boolean), " · ")}</p>
<p>${problem}</p>
${result.witness ? witnessView(result.witness, witnessFolder(claim, id)) : html`<p>This run found no witness.</p>`}
<p><b>Repair.</b> ${repair}</p>
${supporting("With the repair", result.repaired)}${supporting("Why no simpler repair works", result.argument)}</article>\n`;
}

interface Sighting {
  readonly claim: ClaimResult;
  readonly result: FindingResult;
}

const BY_CLARITY = ["refuted", "diverges", "undefined", "incomplete", "holds"];

const clearestFirst = ({ result: a }: Sighting, { result: b }: Sighting): number =>
  BY_CLARITY.indexOf(a.verdict) - BY_CLARITY.indexOf(b.verdict) ||
  Number(a.witness?.size ?? 0) - Number(b.witness?.size ?? 0);

/** Each finding that was searched for, most serious first, with the claims in which it shows; the clearest witness leads. */
export const sightings = ({ claims }: Results): (readonly [Finding, readonly Sighting[]])[] =>
  FINDINGS.flatMap((finding) => {
    const seen = claims.flatMap((claim) =>
      claim.findings.filter(({ id }) => id === finding.id).map((result) => ({ claim, result })),
    );
    return seen.length > 0 ? [[finding, seen.sort(clearestFirst)] as const] : [];
  });

export function errataPage(results: Results): string {
  const all = sightings(results);
  const faults = all.filter(([{ kind }]) => kind !== "misprint");
  const misprints = all.filter(([{ kind }]) => kind === "misprint");
  const articles = (some: typeof all): Content =>
    some.map(([{ id }, seen]) => {
      const links = joined(seen.map(({ claim }) => html`<a href="${claim.id}.html#${id}">${claim.id}</a>`));
      const argument = seen.find(({ result }) => result.argument)?.result.argument;
      return (
        seen[0] &&
        findingView(seen[0].claim.id, { ...seen[0].result, ...(argument && { argument }) }, html`in ${links}`)
      );
    });
  return page(
    "Errata",
    html`<h1>Errata</h1>
<p class="lead">${theoremsSentence(results)}</p>
<p>The constructions that prove them need corrections. Below are ${counted(faults.length, "finding")}, most serious first, and ${counted(misprints.length, "misprint")}.
The search found each witness by itself, with all other repairs in place; it is the smallest within the bounds, first by query and then by database.</p>
${table(
  ["Finding", "Place", "Kind"],
  faults.map(([{ id, title, place, kind }]) => [
    html`<a href="#${id}">${title}</a>`,
    place,
    html`<span class="whole">${kind}</span>`,
  ]),
)}
<h2 id="findings">Findings</h2>
${articles(faults)}
<h2 id="misprints">Misprints that change a result</h2>
${articles(misprints)}
<h2 id="slips">Slips of wording</h2>
<p>A model found these by reading. They change no result, and no run checks them.</p>
${table(["Place", "Slip"], SLIPS)}`,
  );
}
