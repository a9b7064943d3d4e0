/** From a plan and the tallies of its tasks to the results. A task without a tally was not done. */

import { findingCalled } from "../../src/lemmas/errata/all-findings.js";
import type { Strength } from "../../src/lemmas/stating/claim.js";
import {
  type Claim,
  type Expectation,
  isDerived,
  lawsToHold,
  needsRepair,
  STRENGTHS,
  worst,
} from "../../src/lemmas/stating/claim.js";
import { orderedBounds } from "../../src/syntax/enumerate/bounds.js";
import type { ClaimResult, FindingResult, Outcome, Results } from "../results/schema.js";
import { finalOutcome, largestCheck } from "../results/select.js";
import { headOf } from "../results/semantics-record.js";
import { standingOf } from "../results/standing.js";
import type { Tally } from "../results/tally-schema.js";
import { needlessTasks } from "./needless.js";
import { failureIn, lawsAgainstExpectation, outcomeOf, type Searched } from "./outcome.js";
import { findingsOf, isCustom, type Plan, type PlannedCheck } from "./plan.js";
import { totalOf } from "./tally.js";

export type Tallies = ReadonlyMap<number, Tally>;

function searchedIn(plan: Plan, tallies: Tallies): Searched[] {
  const parts = new Map<PlannedCheck, { size: number; tally: Tally | undefined }[]>(
    plan.checks.map((check) => [check, []]),
  );
  const needless = needlessTasks(plan, tallies);
  for (const [i, task] of plan.tasks.entries()) {
    const tally = needless.has(i) ? undefined : tallies.get(i);
    if (task.kind === "scan") parts.get(task.check)?.push({ size: task.size, tally });
  }
  return [...parts].map(([check, own]) => {
    const sizes = own.find(({ tally }) => tally === undefined)?.size ?? check.sizes.length;
    // A failure counts even in a size that was not finished.
    const counted = own.flatMap(({ size, tally }) => (tally && (size < sizes || failureIn(tally)) ? [tally] : []));
    return { check, sizes, tally: totalOf(counted) };
  });
}

function findingOf(
  finding: Expectation,
  tally: Tally | undefined,
  own: (run: "step" | "argument") => Searched[],
): FindingResult {
  const { id, step, argument } = finding;
  const verdict =
    tally === undefined ? "incomplete" : tally.best[finding.verdict] ? finding.verdict : (failureIn(tally) ?? "holds");
  const witness = tally?.best[verdict]?.witness;
  const described = findingCalled(id);
  if (described === undefined) throw new RangeError(`the finding ${id} has no description`);
  const { category, kind, place } = described;
  return {
    id,
    category,
    kind,
    place,
    verdict,
    ...(witness && { witness }),
    ...(step && { repaired: outcomeOf([step], own("step")) }),
    ...(argument && { argument: outcomeOf([argument], own("argument")) }),
  };
}

const against = (what: string, expected: string, got: string | undefined): string[] =>
  got === undefined || got === expected ? [] : [`${what}: expected ${expected}, got ${got}`];

const surprisesOf = (
  claim: Claim,
  { printed, repaired, findings }: Pick<ClaimResult, "printed" | "repaired" | "findings">,
  asPrinted: readonly Searched[],
): string[] => [
  ...against("as printed", claim.printed, printed.verdict),
  ...against("repaired", "holds", repaired?.verdict),
  ...(repaired || claim.laws.length < 2 ? [] : lawsAgainstExpectation(claim.laws, asPrinted)),
  ...claim.findings.flatMap(({ id, verdict }, i) => [
    ...against(`finding ${id}`, verdict, findings[i]?.verdict),
    ...against(`repair ${id}`, "holds", findings[i]?.repaired?.verdict),
    ...against(`argument for ${id}`, "holds", findings[i]?.argument?.verdict),
  ]),
];

const derived = (outcomes: readonly Outcome[]): Outcome => ({
  verdict: worst(outcomes.map(({ verdict }) => verdict)),
  checks: [],
});

/** Of a claim that holds. A derived one is as strong as its weakest premise. */
const strengthOf = (claim: Claim, premises: readonly ClaimResult[] = []): Strength =>
  STRENGTHS.find((strength) => premises.some((premise) => premise.strength === strength)) ??
  (claim.induction ? "all-inputs" : "bounded");

/** How far a claim was searched, for one that is derived from it. */
function extentOf(premise: ClaimResult): NonNullable<ClaimResult["inherited"]> {
  const check = largestCheck(finalOutcome(premise));
  return check ? [{ claim: premise.id, bounds: check.bounds, restrictions: check.restrictions ?? [] }] : [];
}

export function assemble(plan: Plan, tallies: Tallies): Results {
  const searched = searchedIn(plan, tallies);
  const { semantics } = plan.request;
  const profile = isCustom(plan.request) ? "custom" : plan.request.profile;

  const resultOf = (claim: Claim): ClaimResult => {
    const own = (run: PlannedCheck["run"], finding?: string): Searched[] =>
      searched.filter(({ check }) => check.claim === claim && check.run === run && check.finding === finding);
    const premises = isDerived(claim) ? claim.uses.map(resultOf) : undefined;
    const printed = premises
      ? derived(premises.map((p) => p.printed))
      : outcomeOf(needsRepair(claim) ? claim.laws : lawsToHold(claim), own("printed"));
    const withRepairs = (): Outcome =>
      premises ? derived(premises.map(finalOutcome)) : outcomeOf(lawsToHold(claim), own("repaired"));
    const repaired = needsRepair(claim) ? withRepairs() : undefined;
    const findings = findingsOf(claim, plan.request).map((finding) => {
      const task = plan.tasks.findIndex((t) => t.kind === "search" && t.claim === claim && t.finding === finding);
      return findingOf(finding, tallies.get(task), (run) => own(run, finding.id));
    });
    // Nothing is expected of another semantics.
    const surprises = semantics
      ? []
      : surprisesOf(claim, { printed, ...(repaired && { repaired }), findings }, own("printed"));
    const result: ClaimResult = {
      id: claim.id,
      title: claim.title,
      ...(semantics && { semantics: semantics.name }),
      profile,
      ...(profile === "custom" && { flags: orderedBounds(plan.request.bounds) }),
      asExpected: surprises.length === 0,
      surprises,
      strength: (repaired ?? printed).verdict === "holds" ? strengthOf(claim, premises) : "bounded",
      ...(premises && { derivedFrom: premises.map(({ id }) => id), inherited: premises.flatMap(extentOf) }),
      printed,
      ...(repaired && { repaired }),
      findings,
    };
    return { ...result, standing: standingOf(result, claim) };
  };
  return { ...headOf(semantics), profile, claims: plan.claims.map(resultOf) };
}
