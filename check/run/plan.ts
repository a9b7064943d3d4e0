/** Cuts a run into tasks. The cut depends on the request alone, so results do not depend on who runs which task. */

import { type Claim, type Expectation, isDerived, lawsToHold, needsRepair } from "../../src/lemmas/stating/claim.js";
import type { Law } from "../../src/lemmas/stating/law.js";
import { PROFILES, type Profile, type Tier, unrepairedTiers } from "../../src/lemmas/stating/tiers.js";
import type { Semantics } from "../../src/semantics/semantics.js";
import { AS_PRINTED, allRepairsBut, type FindingId, REPAIRED, type Reading } from "../../src/simulations/reading.js";
import type { Bounds } from "../../src/syntax/enumerate/bounds.js";
import { BOUND_NAMES, type BoundName } from "../../src/syntax/enumerate/bounds.js";
import { underSemantics } from "./under-semantics.js";

export interface Request {
  readonly claims: readonly string[];
  readonly profile: Profile;
  /** From the bound flags: adds one tier to the quick ones, in place of the profile's. */
  readonly bounds: Bounds;
  readonly symmetry: boolean;
  /** If it is not the paper's. */
  readonly semantics?: Semantics | undefined;
}

/** One law on one tier, under one reading. */
export interface PlannedCheck {
  readonly claim: Claim;
  /** A `step` (in its repaired form) and an `argument` belong to `finding`. */
  readonly run: "printed" | "repaired" | "step" | "argument";
  readonly finding?: FindingId;
  readonly law: Law;
  readonly tier: Tier;
  readonly reading: Reading;
  /** The quick tiers are searched whole; that is the standing check that names and their order do not matter. */
  readonly isQuick: boolean;
  readonly sizes: readonly number[];
}

export type Task =
  | {
      readonly kind: "scan";
      readonly check: PlannedCheck;
      readonly size: number;
      readonly from: number;
      readonly to: number;
    }
  | { readonly kind: "search"; readonly claim: Claim; readonly finding: Expectation; readonly reading: Reading };

export interface Plan {
  readonly request: Request;
  readonly claims: readonly Claim[];
  readonly checks: readonly PlannedCheck[];
  readonly tasks: readonly Task[];
}

export const isCustom = (request: Request): boolean => Object.keys(request.bounds).length > 0;

export const usableTiers = (law: Law, tiers: readonly Tier[], reading: Reading): Tier[] =>
  tiers.filter((tier) => tier.method !== "diagram" || law.plainWithout === undefined || reading.uses(law.plainWithout));

/** Whether a bound limits anything in the law's spaces. */
export function concerns(law: Law, name: BoundName): boolean {
  const tiers = PROFILES.flatMap((profile) => law.tiers[profile] ?? []).filter((tier) => tier.method !== "induction");
  const has = (bound: BoundName): boolean => tiers.some((tier) => tier.bounds[bound] !== undefined);
  const language = tiers[0] && law.databases(tiers[0].bounds)?.language;
  const implied: Partial<Record<BoundName, boolean>> = {
    connectives: has("operators"),
    constants: has("variables"),
    size: has("variables"),
    names: has("variables"),
    literals: has("variables") && language === "sparql",
    facts: language !== undefined,
  };
  return has(name) || implied[name] === true;
}

/** Bound flags change the law's main tier: the first of the default profile, or else the last quick one. */
function customTier(law: Law, flags: Bounds): Tier[] {
  const base = law.tiers.default?.[0] ?? law.tiers.quick.at(-1);
  const names = BOUND_NAMES.filter((name) => flags[name] !== undefined && concerns(law, name));
  if (base === undefined || names.length === 0) return [];
  const { size: _, ...kept } = base.bounds;
  const bounds: Bounds = { ...kept, ...Object.fromEntries(names.map((name) => [name, flags[name]])) };
  return [{ method: bounds.facts === undefined ? base.method : "enumeration", bounds }];
}

function addedTiers(law: Law, request: Request): Tier[] {
  if (isCustom(request)) return customTier(law, request.bounds);
  return PROFILES.slice(1, PROFILES.indexOf(request.profile) + 1).flatMap((profile) => law.tiers[profile] ?? []);
}

/** A finding is about the paper, so a run under another semantics looks for none. */
export const findingsOf = (claim: Claim, { semantics }: Request): readonly Expectation[] =>
  semantics ? [] : claim.findings;

function checksOf(claim: Claim, request: Request, adapt: Reading["adapt"]): PlannedCheck[] {
  const { semantics } = request;
  const planned = (run: PlannedCheck["run"], base: Reading, law: Law, deepens: boolean): PlannedCheck[] => {
    const reading = { ...base, ...(adapt && { adapt }), ...(semantics && { semantics }) };
    const quick = run === "printed" && needsRepair(claim) ? unrepairedTiers(law.tiers) : law.tiers.quick;
    return usableTiers(law, [...quick, ...(deepens ? addedTiers(law, request) : [])], reading).map((tier) => {
      const isQuick = quick.includes(tier);
      return { claim, run, law, tier, reading, isQuick, sizes: law.sizes(tier.bounds) };
    });
  };
  // What is expected to fail does so within the quick tiers; the larger ones go to what is expected to hold.
  const repaired = needsRepair(claim);
  const mayHold = (law: Law): boolean => law.expects !== "refuted" || isCustom(request) || semantics !== undefined;
  return [
    ...(repaired ? claim.laws : lawsToHold(claim)).flatMap((law) =>
      planned("printed", AS_PRINTED, law, !repaired && mayHold(law)),
    ),
    ...(repaired ? lawsToHold(claim).flatMap((law) => planned("repaired", REPAIRED, law, true)) : []),
    ...findingsOf(claim, request).flatMap(({ id, step, argument }) =>
      [
        ...(step ? planned("step", REPAIRED, step, true) : []),
        ...(argument ? planned("argument", REPAIRED, argument, true) : []),
      ].map((check) => ({ ...check, finding: id })),
    ),
  ];
}

const SMALLEST_TASK = { enumeration: 100, diagram: 4_000, induction: 500 };
const MOST_TASKS_FOR_A_SIZE = 400;

function tasksOf(check: PlannedCheck): Task[] {
  return check.sizes.flatMap((count, size) => {
    const length = Math.max(SMALLEST_TASK[check.tier.method], Math.ceil(count / MOST_TASKS_FOR_A_SIZE));
    return Array.from({ length: Math.ceil(count / length) }, (_, i) => ({
      kind: "scan" as const,
      check,
      size,
      from: i * length,
      to: Math.min(count, (i + 1) * length),
    }));
  });
}

export const inputsIn = (check: PlannedCheck): number => check.sizes.reduce((a, b) => a + b, 0);

/** The claims that were asked for, with those that a derived one follows from, in the catalogue's order. */
function selected(catalogue: readonly Claim[], ids: readonly string[]): Claim[] {
  const wanted = new Set(catalogue.filter((claim) => ids.length === 0 || ids.includes(claim.id)));
  for (const claim of wanted) if (isDerived(claim)) for (const used of claim.uses) wanted.add(used);
  return [...new Set([...catalogue, ...wanted])].filter((claim) => wanted.has(claim));
}

/** Small tiers come first, so that a run that is cut short has finished as many as it could. */
export function planOf(catalogue: readonly Claim[], request: Request, adapt?: Reading["adapt"]): Plan {
  const claims = underSemantics(selected(catalogue, request.claims), request.semantics);
  const checks = claims.flatMap((claim) => checksOf(claim, request, adapt));
  const searches = claims.flatMap((claim) =>
    findingsOf(claim, request).map((finding): Task => {
      const reading = { ...allRepairsBut(finding.id), ...(adapt && { adapt }) };
      return { kind: "search", claim, finding, reading };
    }),
  );
  const large = checks.filter((check) => !check.isQuick).sort((a, b) => inputsIn(a) - inputsIn(b));
  const tasks = [...searches, ...[...checks.filter((check) => check.isQuick), ...large].flatMap(tasksOf)];
  return { request, claims, checks, tasks };
}

/** The tasks, with those of one check together. */
export function batchesOf(plan: Plan, tasks: readonly number[]): number[][] {
  const batches = new Map<PlannedCheck | number, number[]>();
  for (const index of tasks) {
    const task = plan.tasks[index];
    const key = task?.kind === "scan" ? task.check : index;
    const batch = batches.get(key) ?? [];
    batch.push(index);
    batches.set(key, batch);
  }
  return [...batches.values()];
}

/** Two requests have the same key just if they ask for the same run, under one semantics. */
export const requestKey = ({ claims, profile, bounds, symmetry }: Omit<Request, "semantics">): string =>
  JSON.stringify([[...new Set(claims)].sort(), profile, Object.entries(bounds).sort(), symmetry]);
