import { unrepairedTiers } from "../../src/lemmas/stating/tiers.js";
import type { Tally } from "../results/tally-schema.js";
import { type Plan, type PlannedCheck, type Task, usableTiers } from "./plan.js";
import { Scanner } from "./scanner.js";
import { addTallies, NO_TALLY, totalOf } from "./tally.js";

/** Searches the quick tiers size by size, and stops after the first size at which the expected failure shows. */
function search({ claim, finding, reading }: Task & { kind: "search" }): Tally {
  const scanners = (finding.step ? [finding.step] : claim.laws).flatMap((law) =>
    usableTiers(law, unrepairedTiers(law.tiers), reading).map(
      (tier) => new Scanner(law, tier, reading, { symmetry: false }),
    ),
  );
  const sizes = Math.max(...scanners.map((scanner) => scanner.layers.length));
  let tally = NO_TALLY;
  for (let size = 0; size < sizes && tally.best[finding.verdict] === undefined; size++) {
    const layer = scanners.map((scanner) => scanner.scan(size, 0, scanner.layers[size]?.size ?? 0));
    tally = addTallies(tally, totalOf(layer));
  }
  return { ...tally, reached: {} };
}

/** Runs the tasks of a plan, by number. Consecutive tasks of one check reuse its engine. */
export function executor(plan: Plan, nodeLimit?: number): (index: number) => Tally {
  let current: { readonly check: PlannedCheck; readonly scanner: Scanner } | undefined;
  return (index) => {
    const task = plan.tasks[index];
    if (task === undefined) throw new RangeError(`the plan has no task ${index}`);
    if (task.kind === "search") return search(task);
    const { check, size, from, to } = task;
    if (current?.check !== check) {
      const symmetry = plan.request.symmetry && !check.isQuick && check.tier.method === "diagram";
      current = { check, scanner: new Scanner(check.law, check.tier, check.reading, { symmetry, nodeLimit }) };
    }
    return current.scanner.scan(size, from, to, check.isQuick && check.tier.method === "diagram");
  };
}
