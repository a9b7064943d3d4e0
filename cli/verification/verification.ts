/** What `verify` does, from a request to an exit code. */

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import * as Effect from "effect/Effect";
import { withoutCertificates } from "../../check/certificates/certify.js";
import type { Tally } from "../../check/results/schema.js";
import { assemble } from "../../check/run/assemble.js";
import { codeDigest, requestKey } from "../../check/run/identity.js";
import { batchesOf, concerns, type Plan, planOf, type Request, type Task } from "../../check/run/plan.js";
import { runTasks } from "../../check/run/pool.js";
import { catalogue } from "../../src/lemmas/catalogue.js";
import { BOUND_NAMES } from "../../src/syntax/enumerate/bounds.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { requireCheckout } from "../files/code-coverage.js";
import { Journal } from "../files/journal.js";
import { storedExtras } from "../files/publish.js";
import { ownedFiles, RESULTS_FILE, refuseForeign, replaceFiles, storedResults } from "../files/report-folder.js";
import { SHARD_FILE, type ShardNumber, shardText, tasksOfShard } from "../files/shards.js";
import { Progress } from "../terminal/progress.js";
import { EXIT, type ExitCode, say, sayJson, warn } from "../terminal/terminal.js";
import type { Destination } from "./conclusion.js";
import { compareWithStored, conclude } from "./conclusion.js";
import { sizing } from "./sizing.js";
import { unfinishedText } from "./summary.js";

export interface VerifyOptions extends Destination {
  readonly check: boolean;
  readonly jobs: number;
  readonly shard: ShardNumber | undefined;
  readonly seconds: number | undefined;
  readonly nodeLimit: number | undefined;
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

/** Adds to `done` the tallies of the tasks that it lacks. Returns why it stopped, if it did not finish. */
async function work(
  plan: Plan,
  tasks: readonly number[],
  done: Map<number, Tally>,
  options: VerifyOptions,
  journal?: Journal,
): Promise<string | undefined> {
  const sum = (some: readonly number[]): number => some.reduce((all, task) => all + queriesOf(plan.tasks[task]), 0);
  const progress = new Progress(sum(tasks), sum([...done.keys()]));
  const onDone = (task: number, tally: Tally): void => {
    done.set(task, tally);
    journal?.record(task, tally);
    progress.advance(queriesOf(plan.tasks[task]));
  };
  const waiting = tasks.filter((task) => !done.has(task));
  const run = runTasks(batchesOf(plan, waiting), { ...options, request: plan.request, onDone });
  const stopped = await Effect.runPromise(
    Effect.match(run, { onFailure: ({ reason }) => reason, onSuccess: () => undefined }),
  );
  progress.finish();
  return stopped;
}

/** Fails before the work, not after it, if the folder cannot take the results. */
function inspect({ out, check, shard, coverage }: VerifyOptions): void {
  if (coverage) requireCheckout();
  if (shard && check) throw new InputError("--check compares whole results; merge the shards first");
  if (check && !existsSync(join(out, RESULTS_FILE)))
    throw new InputError("nothing to compare with", undefined, join(out, RESULTS_FILE));
  if (shard) return;
  refuseForeign(out, ["index.html"], ownedFiles(storedResults(out)));
  storedExtras(out);
}

export async function verify(request: Request, options: VerifyOptions): Promise<ExitCode> {
  const { out, shard, json } = options;
  const plan = planFor(request);
  inspect(options);
  for (const name of BOUND_NAMES) {
    const isIdle = request.bounds[name] !== undefined && !plan.checks.some(({ law }) => concerns(law, name));
    if (isIdle) warn(`--${name} limits nothing in these claims, and is ignored`);
  }
  const size = sizing(plan, options.jobs * (shard?.of ?? 1), options.seconds !== undefined);
  if (size) warn(size.refused ? `incomplete: ${size.message}` : size.message);
  if (size?.refused) {
    if (json) sayJson({ format: 1, profile: "custom", claims: [], incomplete: size.message });
    return EXIT.incomplete;
  }

  const run = JSON.stringify([codeDigest(), requestKey(request), shard, resolve(out)]);
  const journal = options.check ? undefined : new Journal(run, warn);
  const tasks = shard ? tasksOfShard(plan, shard) : [...plan.tasks.keys()];
  const done = journal?.read() ?? new Map<number, Tally>();
  if (done.size > 0) warn(`resuming: ${done.size} of ${tasks.length} tasks are done already`);

  const stopped = await work(plan, tasks, done, options, journal);
  if (stopped !== undefined) {
    const results = withoutCertificates(assemble(plan, done));
    warn(
      `incomplete: ${stopped}. Nothing was written to ${out}${journal ? "; the same command resumes the run" : ""}.`,
    );
    if (json) sayJson({ ...results, incomplete: stopped });
    else say(unfinishedText(results));
    return EXIT.incomplete;
  }

  let code: ExitCode = EXIT.ok;
  if (shard) {
    replaceFiles(out, new Map([[SHARD_FILE, shardText(request, shard, done)]]));
    if (json)
      sayJson({ shard: `${shard.index}/${shard.of}`, tasks: String(tasks.length), file: join(out, SHARD_FILE) });
    else say(`Shard ${shard.index}/${shard.of} is in ${join(out, SHARD_FILE)}. It has no verdicts until merged.`);
  } else if (options.check) code = await compareWithStored(assemble(plan, done), options, request.claims.length === 0);
  else code = await conclude(assemble(plan, done), options);
  journal?.discard();
  return code;
}
