import { availableParallelism } from "node:os";
import * as Argument from "effect/cli/Argument";
import * as Command from "effect/cli/Command";
import * as Flag from "effect/cli/Flag";
import * as Effect from "effect/Effect";
import { orderedBounds } from "../../src/syntax/enumerate/bounds.js";
import type { ShardNumber } from "../files/shards.js";
import { exitWith } from "../terminal/exit.js";
import { verify } from "../verification/verification.js";
import { boundFlags } from "./bound-flags.js";
import {
  countFlag,
  coverageFlag,
  forceFlag,
  jobsFlag,
  jsonFlag,
  profileFlag,
  switchFlag,
  verboseFlag,
} from "./flags.js";
import { reportsFlag, semanticsFlag, semanticsFrom, usualFolder } from "./semantics-flag.js";

const shardNumber = (text: string): ShardNumber => {
  const [, index = 0, of = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  return { index, of };
};

const config = {
  claims: Argument.String("claim").pipe(
    Argument.withDescription("The claims to check; all of them if none is named"),
    Argument.variadic(),
  ),
  profile: profileFlag,
  semantics: semanticsFlag,
  out: reportsFlag,
  check: switchFlag("check", "Write nothing; compare with the stored results and pages"),
  force: forceFlag,
  coverage: coverageFlag,
  jobs: jobsFlag,
  shard: Flag.String("shard").pipe(
    Flag.withDescription("Do only part I of N and write it to --out, for merge"),
    Flag.withMetavar("I/N"),
    Flag.map(shardNumber),
    Flag.filter(
      ({ index, of }) => index >= 1 && index <= of && of <= 100_000,
      () => "I/N with 1 ≤ I ≤ N",
    ),
    Flag.withDefault(undefined),
  ),
  seconds: countFlag("time-limit", "Stop as incomplete after so many seconds", 1, 2_000_000),
  nodeLimit: countFlag("node-limit", "Stop as incomplete if one query needs more diagram nodes", 2, 60_000_000),
  unreduced: switchFlag("no-symmetry", "Evaluate every query, not one for all its renamings"),
  bounds: boundFlags,
  verbose: verboseFlag,
  json: jsonFlag,
};

export const verifyCommand = Command.make(
  "verify",
  config,
  ({ claims, profile, bounds, unreduced, jobs, out, ...options }) =>
    exitWith(
      Effect.flatMap(semanticsFrom(options.semantics), (semantics) =>
        verify(
          { claims, profile, bounds: orderedBounds(bounds), symmetry: !unreduced, semantics },
          { ...options, out: out ?? usualFolder(semantics), jobs: jobs ?? availableParallelism() },
        ),
      ),
    ),
).pipe(
  Command.withDescription("Check claims of the paper and write their reports"),
  Command.withExamples([
    { command: "bagcheck verify --profile quick --out scratch", description: "Every claim, on small bounds" },
    { command: "bagcheck verify --semantics max-union", description: "Which claims survive another union" },
    {
      command: "bagcheck verify mra-to-sparql --operators 3 --terms 4 --out mine",
      description: "One claim, on bounds of your own",
    },
  ]),
);
