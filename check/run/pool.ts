import { Worker } from "node:worker_threads";
import * as Data from "effect/Data";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import type { Tally } from "../results/tally-schema.js";
import type { Request } from "./plan.js";
import type { Reply, WorkerSetup } from "./worker.js";

/** The run ended before its last task. */
export class Stopped extends Data.TaggedError("Stopped")<{
  readonly reason: string;
  /** Two engines contradicted each other, as an edit to one of them can make them. */
  readonly isFault?: boolean;
  /** A function of the user's semantics broke its rules. */
  readonly isRefusal?: boolean;
}> {}

export interface PoolOptions {
  readonly request: Request;
  readonly nodeLimit?: number | undefined;
  readonly jobs: number;
  readonly seconds?: number | undefined;
  readonly onDone: (task: number, tally: Tally) => void;
  /** The module that each worker runs. */
  readonly script?: URL;
}

/** A large nursery: almost all that a query allocates dies with it. */
const HEAP = { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 1400, stackSizeMb: 8 };

const setupOf = ({ request: { semantics, ...request }, nodeLimit }: PoolOptions): WorkerSetup => ({
  request,
  semantics: semantics && { name: semantics.name, ...(semantics.module && { module: semantics.module }) },
  nodeLimit,
});

const WORKER = new URL("./worker.js", import.meta.url);

const spawn = (options: PoolOptions): Effect.Effect<Worker, never, Scope> =>
  Effect.acquireRelease(
    Effect.sync(() =>
      new Worker(options.script ?? WORKER, { workerData: setupOf(options), resourceLimits: HEAP }).on(
        "error",
        () => {},
      ),
    ),
    (worker) => Effect.promise(() => worker.terminate()),
  );

const ask = (worker: Worker, task: number): Effect.Effect<Tally, Stopped> =>
  Effect.callback<Tally, Stopped>((resume) => {
    const settle = (result: Effect.Effect<Tally, Stopped>): void => {
      worker.off("message", onMessage).off("error", onError).off("exit", onExit);
      resume(result);
    };
    const stop = (reason: string): void => settle(Effect.fail(new Stopped({ reason })));
    const onMessage = (reply: Reply): void => {
      if ("tally" in reply) settle(Effect.succeed(reply.tally));
      else if ("limit" in reply) stop(reply.limit);
      else if ("refusal" in reply) settle(Effect.fail(new Stopped({ reason: reply.refusal, isRefusal: true })));
      else settle(Effect.fail(new Stopped({ reason: reply.fault, isFault: true })));
    };
    const onError = (error: Error): void => stop(`a worker died: ${error.message}`);
    const onExit = (code: number): void => stop(`a worker died with exit code ${code}`);
    worker.on("message", onMessage).on("error", onError).on("exit", onExit).postMessage(task);
  });

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

const interruption: Effect.Effect<never, Stopped> = Effect.scoped(
  Effect.gen(function* () {
    let onSignal = (): void => {};
    const listener = (): void => onSignal();
    yield* Effect.acquireRelease(
      Effect.sync(() => SIGNALS.map((signal) => process.on(signal, listener))),
      () => Effect.sync(() => SIGNALS.map((signal) => process.off(signal, listener))),
    );
    return yield* Effect.callback<never, Stopped>((resume) => {
      onSignal = () => resume(Effect.fail(new Stopped({ reason: "the run was interrupted" })));
    });
  }),
);

const deadline = (seconds: number | undefined): Effect.Effect<never, Stopped> =>
  seconds === undefined
    ? Effect.never
    : Effect.andThen(
        Effect.sleep(seconds * 1000),
        Effect.fail(new Stopped({ reason: `the time limit of ${seconds} s was reached` })),
      );

/**
 * A worker keeps to one batch, so that it reuses what its engine has cached. Once every batch is begun, it takes
 * the later half of the longest one that is left.
 */
function* tasksForOneWorker(waiting: number[][], begun: number[][]): Generator<number> {
  for (;;) {
    const longest = begun.reduce((a, b) => (b.length > a.length ? b : a), []);
    const batch = waiting.shift() ?? longest.splice(longest.length >> 1);
    if (batch.length === 0) return;
    begun.push(batch);
    for (let task = batch.shift(); task !== undefined; task = batch.shift()) yield task;
  }
}

/** Runs the batches of tasks on worker threads, in order. No worker outlives the effect. */
export function runTasks(batches: readonly (readonly number[])[], options: PoolOptions): Effect.Effect<void, Stopped> {
  const waiting: number[][] = batches.map((batch) => [...batch]);
  const begun: number[][] = [];
  const lane = Effect.scoped(
    Effect.gen(function* () {
      const worker = yield* spawn(options);
      for (const task of tasksForOneWorker(waiting, begun)) options.onDone(task, yield* ask(worker, task));
    }),
  );
  const lanes = Array.from({ length: Math.min(options.jobs, batches.flat().length) }, () => lane);
  const work = Effect.all(lanes, { concurrency: "unbounded", discard: true });
  return Effect.raceFirst(work, Effect.raceFirst(interruption, deadline(options.seconds)));
}
