import { catalogue } from "../../check/claims/catalogue.js";
import { assemble } from "../../check/run/assemble.js";
import { executor } from "../../check/run/execute.js";
import { planOf } from "../../check/run/plan.js";
import { needsRepair } from "../../src/lemmas/stating/claim.js";

export const claimCalled = (id) => catalogue.find((claim) => claim.id === id);

/** The search of the reading that should hold, without the findings and the large cases. */
export const isOfTheSearch = ({ claim, run, law }) =>
  run === (needsRepair(claim) ? "repaired" : "printed") && !law.isPastTheSearch;

/** `decide`, on only those checks of the plan that a test is about. */
export function decidePart(id, isWanted, { adapt, ...request } = {}) {
  const whole = planOf(catalogue, { claims: [id], profile: "quick", bounds: {}, symmetry: true, ...request }, adapt);
  const checks = whole.checks.filter(isWanted);
  const plan = { ...whole, checks, tasks: whole.tasks.filter(({ check }) => checks.includes(check)) };
  const run = executor(plan);
  return assemble(plan, new Map(plan.tasks.map((_, i) => [i, run(i)]))).claims.find((result) => result.id === id);
}
