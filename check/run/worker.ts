/** A worker thread: rebuilds the plan from the request, and answers each task number with its tally. */
import { parentPort, workerData } from "node:worker_threads";
import { catalogue } from "../../src/lemmas/catalogue.js";
import { LimitReached } from "../engines/limit.js";
import type { Tally } from "../results/schema.js";
import { executor } from "./execute.js";
import { planOf, type Request } from "./plan.js";

export interface WorkerSetup {
  readonly request: Request;
  readonly nodeLimit?: number | undefined;
}

export type Reply = { readonly tally: Tally } | { readonly limit: string };

const { request, nodeLimit }: WorkerSetup = workerData;
const run = executor(planOf(catalogue, request), nodeLimit);

function reply(task: number): Reply {
  try {
    return { tally: run(task) };
  } catch (thrown) {
    if (thrown instanceof LimitReached) return { limit: thrown.message };
    throw thrown;
  }
}

parentPort?.on("message", (task: number) => parentPort?.postMessage(reply(task)));
