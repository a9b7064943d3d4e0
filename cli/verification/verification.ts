/** What `verify` does, from a request to its ending. */

import { join, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import * as Effect from "effect/Effect";
import * as Fiber from "effect/Fiber";
import { withoutCertificates } from "../../check/certificates/certify.js";
import { catalogue } from "../../check/claims/catalogue.js";
import { RESULTS_FILE } from "../../check/results/files.js";
import type { Results } from "../../check/results/schema.js";
import type { Tally } from "../../check/results/tally-schema.js";
import type { Tallies } from "../../check/run/assemble.js";
import { assemble } from "../../check/run/assemble.js";
import { batchesOf, concerns, type Plan, planOf, type Request, requestKey, type Task } from "../../check/run/plan.js";
import type { Stopped } from "../../check/run/pool.js";
import { runTasks } from "../../check/run/pool.js";
import { BOUND_NAMES } from "../../src/syntax/enumerate/bounds.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { requireCheckout } from "../files/code-coverage.js";
import { codeDigest } from "../files/code-digest.js";
import type { CommandError } from "../files/disk.js";
import { fallible, refuse } from "../files/disk.js";
import { Journal } from "../files/journal.js";
import { refuseForeignPlayground } from "../files/playground-file.js";
import { requireWritable } from "../files/replace-files.js";
import { ownedFiles, ownedWithoutList, refuseForeign, storedExtras, storedResults } from "../files/report-folder.js";
import { refuseForeignShard, type ShardNumber, tasksOfShard, writeShard } from "../files/shards.js";
import type { Ending } from "../terminal/exit.js";
import { Progress } from "../terminal/progress.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import type { Destination } from "./conclusion.js";
import { compareWithStored, conclude } from "./conclusion.js";
import { gatherEvidence } from "./evidence.js";
import { sizing } from "./sizing.js";
import { unfinishedText } from "./summary.js";

export interface VerifyOptions extends Destination {
  readonly check: boolean;
  readonly jobs: number;
  readonly shard?: ShardNumber | undefined;
  readonly seconds?: number | undefined;
  readonly nodeLimit?: number | undefined;
}

export function planFor(request: Request): Plan {
  const unknown = request.claims.filter((id) => !catalogue.some((claim) => claim.id === id));
  if (unknown.length > 0) throw new InputError(`no claim is called ${unknown.join(", ")}; bagcheck list shows the ids`);
  try {
    return planOf(catalogue, request);
  } catch (thrown) {
    throw thrown instanceof RangeError ? new InputError(`these bounds cannot be used: ${thrown.message}`) : thrown;
  }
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
function work(
  plan: Plan,
  tasks: readonly number[],
  done: Map<number, Tally>,
  options: VerifyOptions,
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
  const waiting = tasks.filter((task) => !done.has(task));
  const run = runTasks(batchesOf(plan, waiting), { ...options, request: plan.request, onDone });
  return Effect.ensuring(
    run,
    Effect.sync(() => progress.finish()),
  );
}

/** Fails before the work, not after it, if the folder cannot take the results. */
const inspect = ({ out, check, shard, coverage, force }: VerifyOptions): Effect.Effect<void, CommandError> =>
  Effect.gen(function* () {
    if (coverage) yield* fallible(requireCheckout);
    if (shard && check) return yield* refuse("--check compares whole results; merge the shards first");
    if (!check) yield* requireWritable(out);
    if (shard) return yield* refuseForeignShard(out);
    const stored = yield* storedResults(out, force && !check);
    if (check && stored === undefined) return yield* refuse("nothing to compare with", join(out, RESULTS_FILE));
    yield* refuseForeign(
      out,
      ["index.html"],
      stored ? ownedFiles(stored) : yield* ownedWithoutList(out, ["index.html"]),
    );
    if (!check) yield* refuseForeignPlayground(out);
    yield* storedExtras(out, force && !check);
  });

function warnOfIdleBounds({ request, checks }: Plan): void {
  for (const name of BOUND_NAMES) {
    const isIdle = request.bounds[name] !== undefined && !checks.some(({ law }) => concerns(law, name));
    if (isIdle) warn(`--${name} limits nothing in these claims, and is ignored`);
  }
}

function tooLarge(message: string, { json }: VerifyOptions): Ending {
  warn(`incomplete: ${message}`);
  if (json) sayJson({ format: 1, profile: "custom", claims: [], incomplete: message });
  return "incomplete";
}

function unfinished(soFar: Results, { reason, isFault }: Stopped, { out, json, check }: VerifyOptions): Ending {
  const results = withoutCertificates(soFar);
  if (isFault) warn(`the checker contradicts itself on ${reason}. Nothing was written to ${out}.`);
  else
    warn(`incomplete: ${reason}. Nothing was written to ${out}${check ? "" : "; the same command resumes the run"}.`);
  if (json) sayJson({ ...results, incomplete: reason });
  else say(unfinishedText(results));
  return isFault ? "unexpected" : "incomplete";
}

const saveShard = (
  plan: Plan,
  done: Tallies,
  shard: ShardNumber,
  { out, json }: Destination,
): Effect.Effect<Ending, CommandError> =>
  Effect.gen(function* () {
    const file = yield* writeShard(out, plan.request, shard, done);
    if (json) sayJson({ shard: `${shard.index}/${shard.of}`, tasks: String(done.size), file });
    else say(`Shard ${shard.index}/${shard.of} is in ${file}. It has no verdicts until merged.`);
    return "ok" as const;
  });

/** Runs the search, which fills `done`, and then does with the tallies what the options ask for. */
const complete = (
  plan: Plan,
  search: Effect.Effect<void, Stopped>,
  done: Tallies,
  options: VerifyOptions,
): Effect.Effect<Ending, CommandError | Stopped> =>
  Effect.gen(function* () {
    const { shard, check, coverage } = options;
    if (shard) return yield* Effect.andThen(search, saveShard(plan, done, shard, options));
    const gathering = yield* Effect.forkScoped(gatherEvidence(plan, coverage && !check));
    yield* search;
    const evidence = yield* Fiber.join(gathering);
    const results = assemble(plan, done);
    if (check) return yield* compareWithStored(results, evidence, options, plan.request.claims.length === 0);
    return yield* conclude(results, evidence, options);
  }).pipe(Effect.scoped);

export const verify = (request: Request, options: VerifyOptions): Effect.Effect<Ending, CommandError> =>
  Effect.gen(function* () {
    const { out, shard } = options;
    const plan = yield* fallible(() => planFor(request));
    yield* inspect(options);
    warnOfIdleBounds(plan);
    const size = sizing(plan, options.jobs * (shard?.of ?? 1), options.seconds !== undefined);
    if (size.kind === "too large") return tooLarge(size.message, options);
    if (size.kind === "long") warn(size.message);

    const run = JSON.stringify([codeDigest(), requestKey(request), shard, resolve(out)]);
    const journal = options.check ? undefined : new Journal(run, warn);
    const tasks = shard ? tasksOfShard(plan, shard) : [...plan.tasks.keys()];
    const done = journal?.read() ?? new Map<number, Tally>();
    if (done.size > 0) warn(`resuming: ${done.size} of ${tasks.length} tasks are done already`);
    return yield* complete(plan, work(plan, tasks, done, options, journal), done, options).pipe(
      Effect.tap(Effect.sync(() => journal?.discard())),
      Effect.catchTag("Stopped", (stopped) => Effect.succeed(unfinished(assemble(plan, done), stopped, options))),
    );
  });
