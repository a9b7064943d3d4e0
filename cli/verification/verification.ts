/** What `verify` does, from a request to its ending. */

import { join, resolve } from "node:path";
import * as Effect from "effect/Effect";
import * as Fiber from "effect/Fiber";
import { withoutCertificates } from "../../check/certificates/certify.js";
import { RESULTS_FILE } from "../../check/results/files.js";
import type { Results } from "../../check/results/schema.js";
import { definitionOf } from "../../check/results/semantics-record.js";
import type { Tally } from "../../check/results/tally-schema.js";
import type { Tallies } from "../../check/run/assemble.js";
import { assemble } from "../../check/run/assemble.js";
import { concerns, type Plan, type Request, requestKey } from "../../check/run/plan.js";
import { planFor } from "../../check/run/plan-for.js";
import type { Stopped } from "../../check/run/pool.js";
import { BOUND_NAMES } from "../../src/syntax/enumerate/bounds.js";
import { requireCheckout } from "../files/code-coverage.js";
import { codeDigest } from "../files/code-digest.js";
import type { CommandError } from "../files/disk.js";
import { fallible, refuse } from "../files/disk.js";
import { Journal } from "../files/journal.js";
import { refuseForeignPlayground } from "../files/playground-file.js";
import { requireWritable } from "../files/replace-files.js";
import { ownedFiles, ownedWithoutList, refuseForeign, storedExtras, storedUnder } from "../files/report-folder.js";
import { refuseForeignShard, type ShardNumber, tasksOfShard, writeShard } from "../files/shards.js";
import type { Ending } from "../terminal/exit.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import type { Destination } from "./conclusion.js";
import { compareWithStored, conclude } from "./conclusion.js";
import { gatherEvidence } from "./evidence.js";
import { type SearchOptions, search } from "./search.js";
import { sizing } from "./sizing.js";
import { faultLines, unfinishedText } from "./summary.js";

export interface VerifyOptions extends Destination, SearchOptions {
  readonly check: boolean;
  readonly shard?: ShardNumber | undefined;
}

/** Fails before the work, not after it, if the folder cannot take the results. */
const inspect = (
  { semantics }: Request,
  { out, check, shard, coverage, force }: VerifyOptions,
): Effect.Effect<void, CommandError> =>
  Effect.gen(function* () {
    if (coverage) yield* fallible(requireCheckout);
    if (shard && check) return yield* refuse("--check compares whole results; merge the shards first");
    if (!check) yield* requireWritable(out);
    if (shard) return yield* refuseForeignShard(out);
    const stored = yield* storedUnder(out, semantics?.name, force && !check);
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
  if (isFault) for (const line of faultLines(reason, out)) warn(line);
  else
    warn(`incomplete: ${reason}. Nothing was written to ${out}${check ? "" : "; the same command resumes the run"}.`);
  if (json) sayJson({ ...results, incomplete: reason });
  else if (!isFault) say(unfinishedText(results));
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
  searching: Effect.Effect<void, Stopped>,
  done: Tallies,
  options: VerifyOptions,
): Effect.Effect<Ending, CommandError | Stopped> =>
  Effect.gen(function* () {
    const { shard, check, coverage } = options;
    if (shard) return yield* Effect.andThen(searching, saveShard(plan, done, shard, options));
    const gathering = yield* Effect.forkScoped(gatherEvidence(plan, coverage && !check));
    yield* searching;
    const evidence = yield* Fiber.join(gathering);
    const results = assemble(plan, done);
    if (check) return yield* compareWithStored(results, evidence, options, plan.request.claims.length === 0);
    return yield* conclude(results, evidence, options);
  }).pipe(Effect.scoped);

export const verify = (request: Request, options: VerifyOptions): Effect.Effect<Ending, CommandError> =>
  Effect.gen(function* () {
    const { out, shard } = options;
    const plan = yield* fallible(() => planFor(request));
    yield* inspect(request, options);
    warnOfIdleBounds(plan);
    const size = sizing(plan, options.jobs * (shard?.of ?? 1), options.seconds !== undefined);
    if (size.kind === "too large") return tooLarge(size.message, options);
    if (size.kind === "long") warn(size.message);

    const run = JSON.stringify([
      codeDigest(),
      requestKey(request),
      request.semantics && definitionOf(request.semantics),
      shard,
      resolve(out),
    ]);
    const journal = options.check ? undefined : new Journal(run, warn);
    const tasks = shard ? tasksOfShard(plan, shard) : [...plan.tasks.keys()];
    const done = journal?.read() ?? new Map<number, Tally>();
    if (done.size > 0) warn(`resuming: ${done.size} of ${tasks.length} tasks are done already`);
    const discard = Effect.sync(() => journal?.discard());
    return yield* complete(plan, search(plan, tasks, done, options, journal), done, options).pipe(
      Effect.tap(discard),
      Effect.catchTag("Stopped", (stopped) =>
        stopped.isRefusal
          ? Effect.andThen(discard, refuse(stopped.reason))
          : Effect.succeed(unfinished(assemble(plan, done), stopped, options)),
      ),
    );
  });
