/** What `verify` and `merge` print. */

import type { Drift } from "../../check/guard/compare.js";
import type { ClaimResult, Outcome, Results } from "../../check/results/schema.js";
import { finalOutcome, isFixedList, largestCheck } from "../../check/results/select.js";
import { entriesText, STANDING_TEXT, standingIn } from "../../check/results/standing.js";
import { boundsText, extentText, witnessLines } from "../../check/results/wording.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { columns } from "../terminal/terminal.js";

function extent(result: ClaimResult): string {
  if (result.proof) return `for all inputs, proved in Coq (${result.proof.theorem})`;
  if (result.derivedFrom) return `derived from ${result.derivedFrom.join(" and ")}`;
  const outcome = finalOutcome(result);
  const check = largestCheck(outcome);
  if (outcome.verdict !== "holds" || check === undefined) return "";
  if (result.strength === "all-inputs") return "for all inputs, by a case analysis";
  if (isFixedList(check)) return "on the paper's own cases";
  return `up to ${extentText(check)} (${counted(check.queries, "query", "queries")})`;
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

export function summaryText(results: Results): string {
  const { claims } = results;
  const rows = claims.map((result) => [result.id, STANDING_TEXT[standingIn(result)], extent(result)]);
  const surprising = claims.filter((result) => !result.asExpected);
  const closing = `${claims.length - surprising.length} of ${counted(claims.length, "claim")} as expected; ${entriesText(results)} with a witness.`;
  return [columns([["claim", "standing", "checked"], ...rows]), ...surprising.flatMap(details), "", closing].join("\n");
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

const MOST_SHOWN = 24;

const capped = (lines: readonly string[]): string[] =>
  lines.length > MOST_SHOWN
    ? [...lines.slice(0, MOST_SHOWN), `… and ${lines.length - MOST_SHOWN} more lines; --json has them all`]
    : [...lines];

export function driftText({ changed, stale }: Drift, folder: string): string {
  if (changed.length + stale.length === 0)
    return `Nothing has changed: the results and pages in ${folder} are current.`;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...capped(lines).map((line) => `  ${line}`), ""] : [];
  return [
    ...changed.flatMap(({ id, changes: lines }) => section(`${id} has changed`, lines)),
    ...section("stale or missing files", stale),
    "If that is intended, run verify without --check and keep what it writes.",
  ].join("\n");
}
