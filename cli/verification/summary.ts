/** What `verify` and `merge` print. */

import type { Drift } from "../../check/guard/compare.js";
import type { ClaimResult, Outcome, Results } from "../../check/results/schema.js";
import { finalOutcome, isFixedList, largestCheck, theoremOf } from "../../check/results/select.js";
import { entriesText, STANDING_TEXT, standingIn } from "../../check/results/standing.js";
import { boundsText, evidenceText, extentText, witnessLines } from "../../check/results/wording.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { indented, section, wrapped } from "../explaining/lines.js";
import { columns } from "../terminal/terminal.js";

const BOUNDED = "up to a bound";

function evidence(result: ClaimResult): string {
  if (theoremOf(result)) return evidenceText(result);
  if (result.derivedFrom) return "derived from two simulations";
  const outcome = finalOutcome(result);
  const check = largestCheck(outcome);
  if (outcome.verdict !== "holds" || check === undefined) return outcome.witness ? "a witness" : "";
  if (result.strength === "all-inputs") return "all inputs, by a case analysis";
  return isFixedList(check) ? "on the paper's own cases" : BOUNDED;
}

function extent(result: ClaimResult): string[] {
  const check = evidence(result) === BOUNDED && largestCheck(finalOutcome(result));
  return check
    ? wrapped(`${result.id}: up to ${extentText(check)} (${counted(check.queries, "query", "queries")})`)
    : [];
}

const isCutShort = ({ verdict, vacuous }: Outcome): boolean => verdict === "incomplete" && !vacuous;

function details(result: ClaimResult): string[] {
  const outcomes = [
    finalOutcome(result),
    ...result.findings.flatMap(({ repaired, argument }) => repaired ?? argument ?? []),
  ];
  const explanations = outcomes.flatMap(({ reasons = [], witness }) => [
    ...reasons,
    ...(witness ? witnessLines(witness) : []),
  ]);
  return [
    "",
    `${result.id} is not as expected`,
    ...[...result.surprises, ...explanations].map((line) => `  ${line.replaceAll("\n", "\n    ")}`),
  ];
}

function witnessed(result: ClaimResult): string[] {
  const { witness } = finalOutcome(result);
  return witness ? ["", `${result.id} has a witness`, ...indented(witnessLines(witness))] : [];
}

export function summaryText(results: Results): string {
  const { claims } = results;
  const rows = claims.map((result) => [result.id, STANDING_TEXT[standingIn(result)], evidence(result)]);
  const bounds = claims.flatMap(extent);
  const table = [
    columns([["claim", "standing", "checked"], ...rows]),
    ...(bounds.length > 0 ? ["", "The bounds, by the largest search:", ...indented(bounds)] : []),
  ].join("\n");
  const surprising = claims.filter(({ asExpected }) => !asExpected);
  if (results.semantics !== undefined) return [table, ...claims.flatMap(witnessed)].join("\n");
  const closing = `${claims.length - surprising.length} of ${counted(claims.length, "claim")} as expected; ${entriesText(results)} with a witness.`;
  return [table, ...surprising.flatMap(details), "", closing].join("\n");
}

/** For a run that stopped: each claim's verdict so far, and the last tier that it completed. */
export function unfinishedText({ claims }: Results): string {
  const rows = claims.map((result) => {
    const outcome = finalOutcome(result);
    const last = largestCheck(outcome);
    const tier = last
      ? `last tier completed: ${boundsText(last.bounds)} (${counted(last.queries, "query", "queries")})`
      : "no tier completed";
    return [result.id, outcome.verdict, isCutShort(outcome) && !result.derivedFrom ? tier : ""];
  });
  return columns(rows);
}

/** `reason` names the claim on its first line; the others have the query, the database and the answers. */
export function faultLines(reason: string, out: string): string[] {
  const [first, ...details] = reason.split("\n");
  return [
    `the checker contradicts itself on ${first}`,
    ...indented(details),
    "This is a fault in the code, and no verdict. Integers and diagrams must compute alike, and the shortcuts of engines/",
    "assume the usual + and ×. To change what an operator counts, leave weights.ts as it is: use verify --semantics, or add",
    `one override in src/semantics/semantics.ts. See docs/guard.md. Nothing was written to ${out}.`,
  ];
}

export const driftText = ({ changed, stale }: Drift): string =>
  [
    ...changed.flatMap(({ id, changes }) => section(`${id} has changed`, changes)),
    ...(stale.length > 0 ? section("stale or missing files", stale) : []),
  ].join("\n");
