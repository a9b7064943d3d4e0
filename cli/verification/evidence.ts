/** What the reports need besides the search. None of it depends on the search, so it is gathered meanwhile. */

import { setImmediate } from "node:timers/promises";
import * as Effect from "effect/Effect";
import { catalogue } from "../../check/claims/catalogue.js";
import { type Misprint, misprint } from "../../check/guard/printed-answers.js";
import { departure } from "../../check/proofs/replay.js";
import type { Replayed } from "../../check/proofs/with-proofs.js";
import { functionsBehind } from "../../check/proofs/with-proofs.js";
import type { Plan } from "../../check/run/plan.js";
import { isCustom } from "../../check/run/plan.js";
import { LAW_IDS } from "../../queries/forms/law-ids.js";
import type { LawResult } from "../../queries/laws/check-laws.js";
import { checkLaw } from "../../queries/laws/check-laws.js";
import type { Measured } from "../files/code-coverage.js";
import { measureCoverage } from "../files/code-coverage.js";
import type { CommandError } from "../files/disk.js";
import { fallible } from "../files/disk.js";
import { digestOfSources, proofSources, storedRecord } from "../files/proof-files.js";

export interface Evidence {
  /** Nothing if there is no record of the proofs. */
  readonly tie: Replayed | undefined;
  /** A run of all claims checks the laws of `equiv` too. */
  readonly laws: readonly LawResult[] | undefined;
  readonly misprinted?: Misprint | undefined;
  readonly measured: Measured | undefined;
}

/** Lets this thread hand out tasks to the workers between two items. */
const inTurns = <A, B>(items: readonly A[], work: (item: A) => B): Effect.Effect<B[], CommandError> =>
  Effect.forEach(items, (item) =>
    Effect.andThen(
      Effect.promise(() => setImmediate()),
      fallible(() => work(item)),
    ),
  );

const replay = (ids: readonly string[]): Effect.Effect<Replayed | undefined, CommandError> =>
  Effect.gen(function* () {
    const record = yield* storedRecord;
    if (record === undefined) return undefined;
    const sources = digestOfSources(yield* proofSources);
    const departures = yield* inTurns(functionsBehind(ids), (tied) => [tied.name, departure(tied, record)] as const);
    return { record, sources, departures: new Map(departures) };
  });

export function gatherEvidence({ claims, request }: Plan, coverage: boolean): Effect.Effect<Evidence, CommandError> {
  // All of it is about the paper's semantics.
  if (request.semantics) return Effect.succeed({ tie: undefined, laws: undefined, measured: undefined });
  const ids = claims.map(({ id }) => id);
  // Quick and custom runs are for a fast answer, and keep whatever coverage the folder has.
  const measures = coverage && request.profile !== "quick" && !isCustom(request);
  return Effect.all(
    {
      tie: replay(ids),
      misprinted: Effect.sync(misprint),
      laws: ids.length === catalogue.length ? inTurns(LAW_IDS, (id) => checkLaw(id)) : Effect.succeed(undefined),
      measured: measures ? measureCoverage(ids) : Effect.succeed(undefined),
    },
    { concurrency: "unbounded" },
  );
}
