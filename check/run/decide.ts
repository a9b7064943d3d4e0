import type { Claim } from "../../src/lemmas/stating/claim.js";
import type { Reading } from "../../src/simulations/reading.js";
import type { ClaimResult, Results } from "../results/schema.js";
import { assemble } from "./assemble.js";
import { executor } from "./execute.js";
import { type Plan, planOf, type Request } from "./plan.js";

export interface DecideOptions extends Partial<Omit<Request, "claims">> {
  /** May replace cases of any table, as a test does to plant a fault. */
  readonly adapt?: Reading["adapt"];
}

/** Runs a whole plan in this thread. */
export function decideAll(plan: Plan): Results {
  const run = executor(plan);
  return assemble(plan, new Map(plan.tasks.map((_, i) => [i, run(i)])));
}

/** Checks one claim in this thread; on the quick profile unless told otherwise. */
export function decide(claim: Claim, { adapt, ...request }: DecideOptions = {}): ClaimResult {
  const plan = planOf([claim], { claims: [], profile: "quick", bounds: {}, symmetry: true, ...request }, adapt);
  const result = decideAll(plan).claims.find(({ id }) => id === claim.id);
  if (result === undefined) throw new RangeError(`the plan lost the claim ${claim.id}`);
  return result;
}
