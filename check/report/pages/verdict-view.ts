/** What held and how far, and the checks behind it. */

import { findingCalled } from "../../../src/lemmas/errata/all-findings.js";
import { categoryWhere } from "../../../src/lemmas/errata/model/finding.js";
import type { Claim } from "../../../src/lemmas/stating/claim.js";
import { isInTheConstruction, needsRepair, subjectOf, worst } from "../../../src/lemmas/stating/claim.js";
import { LARGE_TIER } from "../../../src/lemmas/stating/law.js";
import { counted, grouped } from "../../../src/syntax/text/numbers.js";
import type { Check, ClaimResult, Outcome } from "../../results/schema.js";
import { finalOutcome, isFixedList, largestCheck } from "../../results/select.js";
import { STANDING_TEXT, standingIn } from "../../results/standing.js";
import { boundsText, extentText, FAULT_TEXT } from "../../results/wording.js";
import type { Content } from "../parts/html.js";
import { type Html, html } from "../parts/html.js";
import { badge, power } from "../parts/layout.js";
import { prose } from "../parts/math.js";
import { folded, table } from "../parts/table.js";

function reach(result: ClaimResult, outcome: Outcome): Content {
  const check = largestCheck(outcome);
  const searched = check && !isFixedList(check) && `up to ${extentText(check)}`;
  if (result.proof?.apartFrom)
    return html`on every case checked. Apart from ${result.proof.apartFrom}, it is <a href="#proof">proved in Coq</a> for all inputs`;
  if (result.proof) return html`for all inputs, and is <a href="#proof">proved in Coq</a>`;
  if (result.strength === "all-inputs") return html`for all inputs, by <a href="#induction">a case analysis</a>`;
  if (result.derivedFrom) return "up to the bounds of its two simulations";
  return searched || "on the paper's own cases";
}

function howFar(claim: Claim, result: ClaimResult): Content {
  const outcome = finalOutcome(result);
  const subject = claim.corrected ? "The corrected statement" : result.repaired ? "With the repairs it" : "It";
  if (outcome.verdict === "holds") return html`${subject} holds ${reach(result, outcome)}.`;
  if (standingIn(result) !== "rejected-by-the-paper") return undefined;
  if (result.refutation)
    return html`The search finds a counterexample, as the paper says it should, and <a href="#proof">Coq proves that there is one</a>.`;
  const holding = outcome.checks.filter(({ law }) => law !== outcome.witness?.law);
  const rest = largestCheck({ ...outcome, checks: holding });
  return html`The search finds a counterexample, as the paper says it should${rest?.verdict === "holds" && `; ${rest.law} holds up to ${boundsText(rest.bounds)}`}.`;
}

/** Names the numbered item that the verdict as printed is about. */
function asPrinted(claim: Claim, { printed, repaired, derivedFrom }: ClaimResult): Content {
  if (repaired === undefined || printed.verdict === "holds" || !needsRepair(claim)) return undefined;
  if (derivedFrom)
    return html`<p>The repairs are to the two simulations that its proof rests on, and not to the statement.</p>`;
  const links = claim.findings.filter(isInTheConstruction).flatMap(({ id, verdict }) => {
    const finding = findingCalled(id);
    return finding ? [html`<li><a href="#${id}">${finding.title}</a> (${categoryWhere(finding, verdict)})</li>`] : [];
  });
  const subject = claim.construction ? `the construction of ${claim.construction}` : "it";
  const credit =
    printed.defined?.verdict === "holds" && ", though it is right on every input tried for which it has a result";
  const restsOnTheReduction = printed.verdict === "diverges" && claim.construction;
  const fault = restsOnTheReduction ? "rests on a filter reduction that may not end" : FAULT_TEXT[printed.verdict];
  return html`<p>As printed, ${subject} ${fault}${credit}:</p><ul>${links}</ul>`;
}

export function verdictView(claim: Claim, result: ClaimResult): Html {
  return html`<p class="lead" id="verdict">${subjectOf(claim) ?? "The statement"}: <b>${STANDING_TEXT[standingIn(result)]}</b>. ${howFar(claim, result)}</p>
${asPrinted(claim, result)}`;
}

const METHODS = { enumeration: "one by one", diagram: "diagrams", induction: "induction" };

const databasesOf = ({ method, databases }: Check): Content =>
  method === "induction" ? "any multiplicities" : power(databases);

function checksTable(checks: readonly Check[]): Html {
  const named = new Set(checks.map(({ law }) => law)).size > 1;
  const lines = checks.map((check, i) => [
    html`<div class="bounds">${named && check.law !== checks[i - 1]?.law && html`<b>${check.law}</b><br>`}${extentText(check) || (check.method === "induction" ? "all truth values" : "a fixed list")}</div>`,
    html`<span class="whole">${METHODS[check.method]}</span>`,
    grouped(check.queries),
    grouped(check.evaluated),
    databasesOf(check),
    badge(check.verdict),
    html`<code class="whole">${check.fingerprint}</code>`,
  ]);
  return table(["Up to", "Method", "#Inputs", "#Evaluated", "#Databases", "Verdict", "Fingerprint"], lines);
}

/** For each law, its largest search. */
function reachTable(outcome: Outcome): Html {
  const laws = [...new Set(outcome.checks.map(({ law }) => law))];
  const lines = laws.flatMap((law) => {
    const checks = outcome.checks.filter((check) => check.law === law);
    const verdict = worst(checks.filter(({ verdict }) => verdict !== "incomplete").map(({ verdict }) => verdict));
    // A bound beside a failure is one within which the law fails.
    const telling = verdict === "holds" ? checks : checks.filter((one) => one.verdict === verdict);
    const check = largestCheck({ ...outcome, checks: telling });
    if (check === undefined) return [];
    const status = outcome.verdict === "incomplete" ? "incomplete" : verdict;
    const bounds = html`<div class="bounds">${extentText(check) || "a fixed list"}</div>`;
    return [[law, badge(status), bounds, grouped(check.queries), databasesOf(check)]];
  });
  return table(["Law", "Verdict", "Largest search, up to", "#Inputs", "#Databases"], lines);
}

const LEGEND = html`<p class="note">“Evaluated” leaves out inputs that differ from another only by a renaming. For a statement about no database, “Databases” counts mappings.</p>`;

const allChecks = ({ checks }: Outcome): Html =>
  folded(`${counted(checks.length, "check")}, each with its bounds and fingerprint`, [checksTable(checks), LEGEND]);

/** The reading that should hold. */
export const heldView = (outcome: Outcome): Html =>
  html`${(outcome.reasons ?? []).map((reason) => html`<p>Not a pass: ${reason}.</p>`)}${reachTable(outcome)}${allChecks(outcome)}`;

/** How often the text fails depends on the space alone, so the page gives no share. */
export const printedView = (outcome: Outcome): Html =>
  html`<h3>With no repair</h3><p>These small searches are there to find faults. They do not say how common a fault is.</p>${allChecks(outcome)}`;

export const inductionView = ({ induction }: Claim): Content =>
  induction &&
  html`<h3 id="induction">The case analysis</h3><p><b>Hypothesis.</b> ${prose(induction.hypothesis)}</p>
<p><b>Its limit.</b> It runs the code's own case for each connective, on any operand, with holes for the subconditions. It assumes that the code picks a case by the outermost connective alone; only the search and the tie test that.</p>`;

export const inheritedView = ({ inherited = [] }: ClaimResult): Content =>
  inherited.length > 0 &&
  table(
    ["Simulation", "Its largest search, up to"],
    inherited.map((extent) => [extent.claim, html`<div class="bounds">${extentText(extent)}</div>`]),
  );

/** What the large tiers left to the smaller ones. */
export function shortcutView({ laws }: Claim, { checks }: Outcome): Content {
  const isLarge = ({ queries }: Check): boolean => Number(queries) > LARGE_TIER;
  return laws.map(
    ({ name, largeTiersSkip }) =>
      largeTiersSkip !== undefined &&
      checks.some((check) => check.law === name && isLarge(check)) &&
      html`<p class="note" id="large-tiers">A tier of over ${grouped(LARGE_TIER)} queries skips ${largeTiersSkip} The smaller tiers, and the tie to Coq, take the finished program.</p>`,
  );
}
