/** A worker thread: rebuilds the plan from the request, and answers each task number with its tally. */
import { parentPort, workerData } from "node:worker_threads";
import { EngineFault } from "../../engines/engine.js";
import { LimitReached } from "../../engines/limit.js";
import { catalogue } from "../claims/catalogue.js";
import type { Tally } from "../results/schema.js";
import { executor } from "./execute.js";
import type { Task } from "./plan.js";
import { planOf, type Request } from "./plan.js";

export interface WorkerSetup {
  readonly request: Request;
  readonly nodeLimit?: number | undefined;
}

export type Reply = { readonly tally: Tally } | { readonly limit: string } | { readonly fault: string };

const { request, nodeLimit }: WorkerSetup = workerData;
const plan = planOf(catalogue, request);
const run = executor(plan, nodeLimit);

const claimOf = (task: Task | undefined): string | undefined =>
  (task?.kind === "scan" ? task.check.claim : task?.claim)?.id;

function reply(task: number): Reply {
  try {
    return { tally: run(task) };
  } catch (thrown) {
    if (thrown instanceof LimitReached) return { limit: thrown.message };
    if (thrown instanceof EngineFault) return { fault: `${claimOf(plan.tasks[task])}: ${thrown.message}` };
    throw thrown;
  }
}

parentPort?.on("message", (task: number) => parentPort?.postMessage(reply(task)));
