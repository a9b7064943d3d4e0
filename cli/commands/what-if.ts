import { availableParallelism } from "node:os";
import * as Command from "effect/cli/Command";
import { exitWith } from "../terminal/exit.js";
import { whatIf } from "../verification/what-if.js";
import { jobsFlag, jsonFlag, outFlag, profileFlag, switchFlag } from "./flags.js";

const config = {
  profile: profileFlag,
  out: outFlag,
  check: switchFlag("check", "Write nothing; compare with the stored page and its data"),
  force: switchFlag(
    "force",
    "Replace a stronger profile's page; with --check, search again even if no code has changed",
  ),
  jobs: jobsFlag,
  json: jsonFlag,
};

export const whatIfCommand = Command.make("what-if", config, ({ jobs, ...options }) =>
  exitWith(whatIf({ ...options, jobs: jobs ?? availableParallelism() })),
).pipe(
  Command.withDescription("Check every claim under each built-in semantics, and write what-if.html"),
  Command.withExamples([{ command: "bagcheck what-if --profile quick --out scratch", description: "On small bounds" }]),
);
