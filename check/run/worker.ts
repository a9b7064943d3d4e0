/** A worker thread: rebuilds the plan from the request, and answers each task number with its tally. */

import { parentPort, workerData } from "node:worker_threads";
import { EngineFault } from "../../engines/engine.js";
import { LimitReached } from "../../engines/limit.js";
import { ownSemantics } from "../../engines/own-semantics.js";
import { builtIn, type Semantics } from "../../src/semantics/semantics.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { catalogue } from "../claims/catalogue.js";
import type { Tally } from "../results/tally-schema.js";
import { executor } from "./execute.js";
import type { Task } from "./plan.js";
import { planOf, type Request } from "./plan.js";

export interface WorkerSetup {
  readonly request: Omit<Request, "semantics">;
  /** If it is not the paper's. A function cannot be sent, so each worker finds or loads it for itself. */
  readonly semantics?: Pick<Semantics, "name" | "module"> | undefined;
  readonly nodeLimit?: number | undefined;
}

export type Reply =
  { readonly tally: Tally } | { readonly limit: string } | { readonly fault: string } | { readonly refusal: string };

async function loaded({ name, module }: Pick<Semantics, "name" | "module">): Promise<Semantics> {
  const semantics = module ? ownSemantics((await import(module.url)).default, module.file) : builtIn(name);
  if (semantics === undefined) throw new RangeError(`a worker cannot load the semantics ${name}`);
  return semantics;
}

const { request, semantics, nodeLimit }: WorkerSetup = workerData;
const plan = planOf(catalogue, {
  ...request,
  semantics: semantics && (await loaded(semantics)),
});
const run = executor(plan, nodeLimit);

const claimOf = (task: Task | undefined): string | undefined =>
  (task?.kind === "scan" ? task.check.claim : task?.claim)?.id;

function reply(task: number): Reply {
  try {
    return { tally: run(task) };
  } catch (thrown) {
    if (thrown instanceof LimitReached) return { limit: thrown.message };
    if (thrown instanceof EngineFault) return { fault: `${claimOf(plan.tasks[task])}: ${thrown.message}` };
    if (thrown instanceof InputError) return { refusal: thrown.message };
    throw thrown;
  }
}

parentPort?.on("message", (task: number) => parentPort?.postMessage(reply(task)));
