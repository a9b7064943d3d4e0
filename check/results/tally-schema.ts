/** The shape of what a task found, as workers, shards and the journal pass it on. */
import * as S from "effect/Schema";
import { Witness } from "./schema.js";

const Numbers = S.Record(S.String, S.Number);

/** A witness, and its place in the order "query first, then database": the smaller rank wins. */
const Ranked = S.Struct({ rank: S.Array(S.Number), witness: Witness });

/** What one task found. Tallies of one check add up in any order. */
export const Tally = S.Struct({
  queries: S.Number,
  evaluated: S.Number,
  /** For statements about no database: the most mappings or cells that one was tried on. */
  cases: S.Number,
  fingerprint: S.Tuple([S.Number, S.Number]),
  outcomes: Numbers,
  nonTrivial: Numbers,
  reached: Numbers,
  /** The smallest witness for each verdict, and under "holds" a worked case. */
  best: S.Record(S.String, Ranked),
});

export type Ranked = typeof Ranked.Type;
export type Tally = typeof Tally.Type;
