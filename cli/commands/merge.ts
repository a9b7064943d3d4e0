import { availableParallelism } from "node:os";
import * as Argument from "effect/cli/Argument";
import * as Command from "effect/cli/Command";
import * as Effect from "effect/Effect";
import { assemble } from "../../check/run/assemble.js";
import { planFor } from "../../check/run/plan-for.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { requireCheckout } from "../files/code-coverage.js";
import { codeDigest } from "../files/code-digest.js";
import { fallible } from "../files/disk.js";
import { requireWritable } from "../files/replace-files.js";
import { readShards, talliesOf } from "../files/shards.js";
import { exitWith } from "../terminal/exit.js";
import { warn } from "../terminal/terminal.js";
import { conclude } from "../verification/conclusion.js";
import { gatherEvidence } from "../verification/evidence.js";
import { queriesIn } from "../verification/sizing.js";
import { verify } from "../verification/verification.js";
import { coverageFlag, forceFlag, jobsFlag, jsonFlag, verboseFlag } from "./flags.js";
import { reportsFlag, semanticsFlag, semanticsFrom, usualFolder } from "./semantics-flag.js";

const folders = Argument.String("dir").pipe(
  Argument.withDescription("The --out folder of each shard"),
  Argument.atLeast(1),
);

export const mergeCommand = Command.make(
  "merge",
  {
    folders,
    semantics: semanticsFlag,
    out: reportsFlag,
    verbose: verboseFlag,
    force: forceFlag,
    coverage: coverageFlag,
    jobs: jobsFlag,
    json: jsonFlag,
  },
  ({ folders, semantics, out, jobs = availableParallelism(), ...options }) =>
    exitWith(
      Effect.gen(function* () {
        if (options.coverage) yield* fallible(requireCheckout);
        const set = yield* readShards(folders, yield* semanticsFrom(semantics));
        const destination = { ...options, out: out ?? usualFolder(set.request.semantics) };
        yield* requireWritable(destination.out);
        const plan = yield* fallible(() => planFor(set.request));
        if (set.code === codeDigest()) {
          const results = assemble(plan, yield* talliesOf(plan, set));
          return yield* conclude(results, yield* gatherEvidence(plan, destination.coverage), destination);
        }
        const size = `${counted(plan.tasks.length, "task")}, ${counted(queriesIn(plan), "query", "queries")}`;
        warn(`other code made these shards, so their tallies are not used; redoing their request here: ${size}`);
        return yield* verify(set.request, { ...destination, jobs, check: false });
      }),
    ),
).pipe(
  Command.withDescription("Join the shards of a run into its reports"),
  Command.withExamples([
    { command: "bagcheck merge shards/* --out reports", description: "After verify --shard I/N --out shards/I" },
  ]),
);
