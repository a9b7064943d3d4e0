/**
 * Under another semantics many claims fail at once. Their larger tiers are then searched only as far as they could
 * still hold a smaller witness. The quick tiers alone decide how far that is, so the order of work does not matter.
 */
import type { Tally } from "../results/tally-schema.js";
import type { Plan, PlannedCheck, Task } from "./plan.js";

export const isOfAQuickTier = (task: Task | undefined): boolean => task?.kind !== "scan" || task.check.isQuick;

const keyOf = ({ claim, run }: PlannedCheck): string => `${claim.id} ${run}`;

export function needlessTasks({ request, tasks }: Plan, tallies: ReadonlyMap<number, Tally>): ReadonlySet<number> {
  const smallest = new Map<string, number>();
  for (const [i, task] of request.semantics ? tasks.entries() : []) {
    if (task.kind !== "scan" || !task.check.isQuick || task.check.law.isPastTheSearch || task.check.law.isAside)
      continue;
    const key = keyOf(task.check);
    if (tallies.get(i)?.outcomes.refuted) smallest.set(key, Math.min(task.size, smallest.get(key) ?? task.size));
  }
  const isNeedless = (task: Task): boolean =>
    task.kind === "scan" && !task.check.isQuick && task.size > (smallest.get(keyOf(task.check)) ?? task.size);
  return new Set(tasks.flatMap((task, i) => (isNeedless(task) ? [i] : [])));
}
