/** What `prove` does: build the proofs, run the tie, and record both. */

import * as Effect from "effect/Effect";
import type { Compared } from "../../check/proofs/comparison.js";
import { comparison } from "../../check/proofs/comparison.js";
import { EXAMPLES_FILE, recordExamples } from "../../check/proofs/examples.js";
import type { FunctionRecord, ProofRecord } from "../../check/proofs/record.js";
import { RECORD_FILE } from "../../check/proofs/record.js";
import type { Tied } from "../../check/proofs/tied/tied.js";
import { TIED_FUNCTIONS } from "../../check/proofs/tied-functions.js";
import { counted, grouped } from "../../src/syntax/text/numbers.js";
import type { CommandError } from "../files/disk.js";
import { BUILD_FOLDER, digestOfSources, proofSources, RECORD_FOLDER } from "../files/proof-files.js";
import { replaceFiles } from "../files/replace-files.js";
import { staleFiles } from "../files/report-folder.js";
import type { Ending } from "../terminal/exit.js";
import { columns, say, sayJson, warn } from "../terminal/terminal.js";
import { buildDriver, buildProofs, requireCoq } from "./build.js";
import { NotProved, outputOf } from "./programs.js";

export interface ProveOptions {
  readonly check: boolean;
  readonly json: boolean;
  readonly jobs: number;
}

const compare = (tied: Tied, driver: string): Effect.Effect<Compared, NotProved> =>
  Effect.suspend(() => {
    const { inputs, against } = comparison(tied);
    const named = ({ reason }: NotProved): NotProved =>
      new NotProved({ reason: `on the cases of ${tied.name}, ${reason}` });
    return outputOf(driver, [tied.name], undefined, inputs).pipe(Effect.mapError(named), Effect.map(against));
  });

function summary({ theorems, functions }: ProofRecord): string {
  const total = (count: (one: FunctionRecord) => string): number =>
    functions.reduce((sum, one) => sum + Number(count(one)), 0);
  const rows = functions.map(({ name, compared, tooLarge, noCase }) => [
    name,
    ...[compared, tooLarge, noCase].map(grouped),
  ]);
  return `${columns([["function", "agree", "too large", "no case"], ...rows])}

Coq accepts ${counted(theorems.length, "theorem")}, and none rests on an assumption.
The TypeScript agrees with Coq on ${counted(
    total((one) => one.compared),
    "case",
  )}. ${grouped(total((one) => one.tooLarge))} more were skipped as too large, and ${grouped(total((one) => one.noCase))} because the printed text has no case for them.`;
}

const proved = (jobs: number): Effect.Effect<ProofRecord, CommandError | NotProved> =>
  Effect.gen(function* () {
    yield* requireCoq;
    const sources = yield* proofSources;
    warn("building the proofs");
    const theorems = yield* buildProofs(sources, BUILD_FOLDER, jobs);
    warn("running the tie");
    const driver = yield* buildDriver(BUILD_FOLDER);
    const all = yield* Effect.forEach(TIED_FUNCTIONS, (tied) => compare(tied, driver), { concurrency: jobs + 1 });
    const disagreements = all.flatMap(({ disagreement }) => disagreement ?? []);
    if (disagreements.length > 0) return yield* new NotProved({ reason: disagreements.join("\n\n") });
    return { format: 1, sources: digestOfSources(sources), theorems, functions: all.map(({ record }) => record) };
  });

export const prove = ({ check, json, jobs }: ProveOptions): Effect.Effect<Ending, CommandError> =>
  Effect.gen(function* () {
    const record = yield* proved(jobs);
    if (json) sayJson(record);
    else say(summary(record));
    const contents = [
      [RECORD_FILE, record],
      [EXAMPLES_FILE, recordExamples(TIED_FUNCTIONS)],
    ] as const;
    const files = new Map(contents.map(([name, value]) => [name, `${JSON.stringify(value, null, 1)}\n`]));
    if (!check) return yield* Effect.as(replaceFiles(RECORD_FOLDER, files), "ok" as const);
    const stale = yield* staleFiles(RECORD_FOLDER, files);
    for (const name of stale)
      warn(`reports/${name} is not current; run npm run prove, then npm run verify, and keep what they write`);
    return stale.length === 0 ? "ok" : "unexpected";
  }).pipe(
    Effect.catchIf(
      (failure) => failure instanceof NotProved,
      ({ reason }) =>
        Effect.sync(() => {
          for (const line of `not proved: ${reason}`.split("\n")) warn(line);
          return "unexpected" as const;
        }),
    ),
  );
