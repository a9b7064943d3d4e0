/** proofs.json: what `prove` saw, so that `verify` can tell without Coq whether it still holds. */
import * as S from "effect/Schema";
import { sha256 } from "../results/digest.js";
import { Agreement, Theorem } from "../results/schema.js";

export const RECORD_FILE = "proofs.json";

const FunctionRecord = S.Struct({
  ...Agreement.fields,
  /** Of all of Coq's results. */
  digest: S.String,
  /** For each case that is replayed, the mark of Coq's result or SKIPPED; apart by spaces. */
  marks: S.String,
  /** The operators and connectives in those cases; apart by semicolons. */
  constructors: S.optionalKey(S.String),
});
export type FunctionRecord = typeof FunctionRecord.Type;

export const ProofRecord = S.Struct({
  format: S.Literal(1),
  /** The digest of the files in proofs/. */
  sources: S.String,
  /** The kernel accepted each of these, and none rests on an assumption. */
  theorems: S.Array(Theorem),
  functions: S.Array(FunctionRecord),
});
export type ProofRecord = typeof ProofRecord.Type;

export const SKIPPED = "-";
const MARK_DIGITS = 6;

export const markOf = (result: string): string => sha256(result).slice(0, MARK_DIGITS);

/** The theorems of a Coq file, each up to its proof. */
export const theoremsIn = (file: string, text: string): Theorem[] =>
  [...text.matchAll(/^(?:Theorem|Example) (\w+).*?(?=\nProof\.)/gms)].map(([statement, theorem = ""]) => ({
    file,
    theorem,
    statement,
  }));
