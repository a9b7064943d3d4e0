import { availableParallelism } from "node:os";
import * as Command from "effect/cli/Command";
import { prove } from "../proving/prove.js";
import { exitWith } from "../terminal/exit.js";
import { countFlag, jsonFlag, switchFlag } from "./flags.js";

const config = {
  check: switchFlag("check", "Write no record; fail if the stored one is not current"),
  jobs: countFlag("jobs", "Files to compile at once; by default one for each core", 1, 1024),
  json: jsonFlag,
};

export const proveCommand = Command.make("prove", config, ({ jobs, ...options }) =>
  exitWith(prove({ ...options, jobs: jobs ?? availableParallelism() })),
).pipe(
  Command.withDescription("Build the Coq proofs, and compare their definitions with the TypeScript"),
  Command.withExamples([{ command: "bagcheck prove --check", description: "Without changing reports/proofs.json" }]),
);
