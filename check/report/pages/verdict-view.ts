/** A claim's verdict in one sentence, and the checks behind it. */
import type { Claim } from "../../../src/lemmas/stating/claim.js";
import { counted, grouped } from "../../../src/syntax/text/numbers.js";
import type { Check, ClaimResult, Outcome } from "../../results/schema.js";
import { isFixedList, largestCheck } from "../../results/select.js";
import { boundsText } from "../../results/wording.js";
import type { Content } from "../parts/html.js";
import { type Html, html } from "../parts/html.js";
import { badge, folded, power, prose, share, table } from "../parts/layout.js";

const FAILS = {
  refuted: "is refuted",
  diverges: "does not terminate",
  undefined: "is not defined for all inputs",
  incomplete: "was not decided",
};

function reach(result: ClaimResult, outcome: Outcome): Content {
  const check = largestCheck(outcome);
  const searched = check && !isFixedList(check) && html`up to ${boundsText(check.bounds)}`;
  if (result.strength === "all-inputs") return "for all inputs, by induction";
  if (result.derivedFrom)
    return result.strength === "any-depth"
      ? "for queries of any depth within the vocabularies of its two simulations"
      : "up to the bounds of its two simulations";
  if (result.strength === "any-depth")
    return html`for queries of any depth within <a href="#induction">a bounded vocabulary</a>, and by search ${searched}`;
  return searched || "on the paper's own cases";
}

export function verdictSentence(result: ClaimResult): Html {
  const { printed, repaired } = result;
  const says = (outcome: Outcome): Content =>
    outcome.verdict === "holds" ? html`holds ${reach(result, outcome)}` : FAILS[outcome.verdict];
  if (repaired === undefined) {
    if (printed.verdict !== "refuted" || !result.asExpected) return html`The statement ${says(printed)}.`;
    const holding = printed.checks.filter(({ law }) => law !== printed.witness?.law);
    const rest = largestCheck({ ...printed, checks: holding });
    return html`The statement below is refuted, as the paper says it should be${rest?.verdict === "holds" && `; ${rest.law} holds up to ${boundsText(rest.bounds)}`}.`;
  }
  const asPrinted =
    printed.verdict === "holds"
      ? "no failure was found"
      : `${result.derivedFrom ? "a simulation that it rests on" : "it"} ${FAILS[printed.verdict]}`;
  return html`As printed, ${asPrinted}; with the repairs it ${says(repaired)}.`;
}

const METHODS = { enumeration: "one by one", diagram: "diagrams", induction: "induction" };

function databasesOf({ method, databases, bounds }: Check): Content {
  if (method === "induction") return bounds.copies ? power(databases) : "any multiplicities";
  return power(databases);
}

function checksTable(checks: readonly Check[]): Html {
  const named = new Set(checks.map(({ law }) => law)).size > 1;
  const lines = checks.map((check, i) => [
    html`<div class="bounds">${named && check.law !== checks[i - 1]?.law && html`<b>${check.law}</b><br>`}${boundsText(check.bounds) || (check.method === "induction" ? "all truth values" : "a fixed list")}</div>`,
    html`<span class="whole">${METHODS[check.method]}</span>`,
    grouped(check.queries),
    grouped(check.evaluated),
    databasesOf(check),
    badge(check.verdict),
    html`<code class="whole">${check.fingerprint}</code>`,
  ]);
  return table(["Up to", "Method", "#Inputs", "#Evaluated", "#Databases", "Verdict", "Fingerprint"], lines);
}

const MANY = 16;

export function checksView(title: string, { checks, defined, reasons = [] }: Outcome): Html {
  const listing = checksTable(checks);
  const credit =
    defined &&
    html`<p>The text defines a result for ${share(BigInt(defined.defined), BigInt(defined.tried))} of the ${defined.unit} tried, and is right on ${defined.correct === defined.defined ? "all" : share(BigInt(defined.correct), BigInt(defined.defined))} of those.</p>`;
  return html`<h3>${title}</h3>${reasons.map((reason) => html`<p>Not a pass: ${reason}.</p>`)}${credit}${checks.length > MANY ? folded(`All ${counted(checks.length, "check")}`, listing) : listing}`;
}

export const inductionView = ({ induction }: Claim): Content =>
  induction &&
  html`<h3 id="induction">The induction</h3><p><b>Hypothesis.</b> ${prose(induction.hypothesis)}</p>
<p><b>What remains bounded.</b> ${induction.limits.length === 0 ? "Nothing." : `${induction.limits.join("; ").replace(/^./, (first) => first.toUpperCase())}.`}</p>`;
