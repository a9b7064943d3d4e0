/** Runs the tasks of a plan on the workers, and shows the progress. */

import { setFlagsFromString } from "node:v8";
import * as Effect from "effect/Effect";
import type { Tally } from "../../check/results/tally-schema.js";
import { isOfAQuickTier, needlessTasks } from "../../check/run/needless.js";
import { batchesOf, type Plan, type Task } from "../../check/run/plan.js";
import { runTasks, type Stopped } from "../../check/run/pool.js";
import type { Journal } from "../files/journal.js";
import { Progress } from "../terminal/progress.js";

export interface SearchOptions {
  readonly jobs: number;
  readonly seconds?: number | undefined;
  readonly nodeLimit?: number | undefined;
}

const queriesOf = (task: Task | undefined): number => (task?.kind === "scan" ? task.to - task.from : 0);

const QUERIES_IN_A_SHORT_RUN = 300_000;

/** In a short run, V8's optimizer uses more of the cores than its code gives back. */
function optimizeLess(): void {
  setFlagsFromString("--no-turbo-inlining");
  // Later versions have no such flag, and complain of it.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=500000");
}

/** Adds to `done` the tallies of the tasks that it lacks. */
export function search(
  plan: Plan,
  tasks: readonly number[],
  done: Map<number, Tally>,
  options: SearchOptions,
  journal?: Journal,
): Effect.Effect<void, Stopped> {
  const queries = (some: Iterable<number>): number =>
    [...some].reduce((all, task) => all + queriesOf(plan.tasks[task]), 0);
  if (queries(tasks) < QUERIES_IN_A_SHORT_RUN) optimizeLess();
  const progress = new Progress(queries(tasks), queries(done.keys()));
  const onDone = (task: number, tally: Tally): void => {
    done.set(task, tally);
    journal?.record(task, tally);
    progress.advance(queriesOf(plan.tasks[task]));
  };
  const runThose = (isWanted: (task: number) => boolean): Effect.Effect<void, Stopped> => {
    const waiting = tasks.filter((task) => !done.has(task) && isWanted(task));
    return runTasks(batchesOf(plan, waiting), { ...options, request: plan.request, onDone });
  };
  // A shard does all its tasks, since it does not see what the others find.
  const isInTwoRounds = plan.request.semantics !== undefined && tasks.length === plan.tasks.length;
  const run = Effect.gen(function* () {
    if (!isInTwoRounds) return yield* runThose(() => true);
    yield* runThose((task) => isOfAQuickTier(plan.tasks[task]));
    const needless = needlessTasks(plan, done);
    progress.advance(queries(needless));
    yield* runThose((task) => !needless.has(task));
  });
  return Effect.ensuring(
    run,
    Effect.sync(() => progress.finish()),
  );
}
