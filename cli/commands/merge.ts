import * as Argument from "effect/cli/Argument";
import * as Command from "effect/cli/Command";
import { assemble } from "../../check/run/assemble.js";
import { requireCheckout } from "../files/code-coverage.js";
import { mergeShards } from "../files/shards.js";
import { coverageFlag, exitWith, forceFlag, jsonFlag, outFlag } from "../terminal/terminal.js";
import { conclude } from "../verification/conclusion.js";
import { planFor } from "../verification/verification.js";

const folders = Argument.String("dir").pipe(
  Argument.withDescription("The --out folder of each shard"),
  Argument.atLeast(1),
);

export const mergeCommand = Command.make(
  "merge",
  { folders, out: outFlag, force: forceFlag, coverage: coverageFlag, json: jsonFlag },
  (options) =>
    exitWith(() => {
      if (options.coverage) requireCheckout();
      const { plan, tallies } = mergeShards(options.folders, planFor);
      return conclude(assemble(plan, tallies), options);
    }),
).pipe(
  Command.withDescription("Join the shards of a run into its reports"),
  Command.withExamples([
    { command: "bagcheck merge shards/* --out reports", description: "After verify --shard I/N --out shards/I" },
  ]),
);
