/** The shape of results.json, format 1. Every count is a decimal string. */

import * as S from "effect/Schema";
import { CATEGORIES } from "../../src/lemmas/errata/model/finding.js";
import { STRENGTHS } from "../../src/lemmas/stating/claim.js";

const Count = S.String.check(S.isPattern(/^\d+$/));
const Counts = S.Record(S.String, Count);
const Texts = S.Array(S.String);
const Verdict = S.Literals(["holds", "refuted", "undefined", "diverges", "incomplete"]);
const LanguageName = S.Literals(["sparql", "datalog", "mra"]);
const Id = S.String.check(S.isPattern(/^[a-z0-9][a-z0-9-]*$/));

const Answer = S.Struct({
  variables: Texts,
  rows: S.Array(S.Struct({ bindings: S.Record(S.String, S.String), count: Count })),
});

const Side = S.Struct({
  language: LanguageName,
  query: S.String,
  /** Whether `query` is in a notation that the parsers read, and not a description. */
  runnable: S.Boolean,
  database: S.optionalKey(Texts),
  files: S.optionalKey(S.Array(S.Struct({ name: S.String, text: S.String }))),
  answer: S.optionalKey(Answer),
});

export const Witness = S.Struct({
  law: S.String,
  input: S.String,
  /** The size of the input, and the number of facts in the database with copies included. */
  size: Count,
  facts: S.optionalKey(Count),
  place: S.optionalKey(S.String),
  reason: S.optionalKey(S.String),
  leadIn: S.optionalKey(Texts),
  cycle: S.optionalKey(Texts),
  evidence: S.optionalKey(S.Record(S.String, S.String)),
  left: S.optionalKey(Side),
  right: S.optionalKey(Side),
  /** The right side's answer after h. */
  recovered: S.optionalKey(Answer),
  /** The smallest part of the input on which the law already fails, on the same database. */
  firstDifference: S.optionalKey(S.String),
  /** The path of its certificate; until `certify` has run, the text. */
  certificate: S.optionalKey(S.String),
});

export const Check = S.Struct({
  law: S.String,
  method: S.Literals(["enumeration", "diagram", "induction"]),
  bounds: S.Record(S.String, S.Number),
  /** What the space leaves out, besides what lies beyond its bounds. */
  restrictions: S.optionalKey(Texts),
  /** Its inputs are large or random ones, and no space. */
  isPastTheSearch: S.optionalKey(S.Boolean),
  verdict: Verdict,
  queries: Count,
  evaluated: Count,
  databases: Count,
  fingerprint: S.String,
  bySize: S.Array(Count),
  /** Inputs by outcome; for plain enumeration also pairs of input and database. */
  outcomes: Counts,
  /** Inputs with a non-empty answer, a multiplicity above 1, an unbound variable or an error value on some database. */
  nonTrivial: Counts,
  /** Inputs that reached each operator, each case of a table and each cell of a truth table. */
  reached: Counts,
});

export const Outcome = S.Struct({
  verdict: Verdict,
  witness: S.optionalKey(Witness),
  /** A case in which the claim holds, worked out in full. */
  example: S.optionalKey(Witness),
  checks: S.Array(Check),
  /** Why the verdict is `incomplete`. */
  reasons: S.optionalKey(Texts),
  vacuous: S.optionalKey(S.Boolean),
  /** Where the text is partial: how much of what was tried it defines, and gets right. */
  defined: S.optionalKey(S.Struct({ unit: S.String, tried: Count, defined: Count, correct: Count, verdict: Verdict })),
});

export const FindingResult = S.Struct({
  id: Id,
  /** What a reader should make of it; `kind` says how the text fails if it is taken to the letter. */
  category: S.optionalKey(S.Literals(CATEGORIES)),
  kind: S.String,
  place: S.String,
  verdict: Verdict,
  witness: S.optionalKey(Witness),
  /** For a fault in a proof: the step, checked with its repair. */
  repaired: S.optionalKey(Outcome),
  /** Why no simpler repair can work. */
  argument: S.optionalKey(Outcome),
});

const Standing = S.Literals([
  "holds",
  "holds-apart-from-misprints",
  "holds-with-repaired-proof",
  "holds-with-repaired-construction",
  "holds-once-corrected",
  "rejected-by-the-paper",
  "refuted",
  "not-established",
  "holds-under-this-semantics",
  "fails-under-this-semantics",
  "translation-fails-under-this-semantics",
]);
export type Standing = typeof Standing.Type;

export const Theorem = S.Struct({ file: S.String, theorem: S.String, statement: S.String });
export type Theorem = typeof Theorem.Type;

/** On how many cases a function of Coq's agrees with the TypeScript, and how many were skipped. */
export const Agreement = S.Struct({ name: S.String, compared: Count, tooLarge: Count, noCase: Count });

export const Proof = S.Struct({
  ...Theorem.fields,
  related: S.Array(Theorem),
  /** Which part of the claim the theorems cover, if that is not simply all of it. */
  covers: S.optionalKey(S.String),
  /** In a few words, a part of the statement that rests on no theorem. */
  apartFrom: S.optionalKey(S.String),
  /** The functions that the theorem is about. */
  tied: S.Array(Agreement),
});
export type Proof = typeof Proof.Type;

export const ClaimResult = S.Struct({
  id: Id,
  title: S.String,
  /** What a reader should conclude of the statement; `printed` and `repaired` are about the constructions. */
  standing: S.optionalKey(Standing),
  /** The name of the semantics, if it is not the paper's. */
  semantics: S.optionalKey(S.String),
  profile: S.Literals(["quick", "default", "deep", "custom"]),
  /** The bound flags of a custom run. */
  flags: S.optionalKey(S.Record(S.String, S.Number)),
  asExpected: S.Boolean,
  /** What was not as expected. */
  surprises: Texts,
  /** How far the verdict that should be "holds" reaches. */
  strength: S.Literals(STRENGTHS),
  /** Its theorem in Coq, while that is tied to the code. */
  proof: S.optionalKey(Proof),
  /** For an equation that the paper rejects: likewise the theorem that it has a counterexample. */
  refutation: S.optionalKey(Proof),
  /** The path of the certificate of its induction. */
  certificate: S.optionalKey(S.String),
  derivedFrom: S.optionalKey(Texts),
  /** The largest search of each claim that it is derived from. */
  inherited: S.optionalKey(S.Array(S.Struct({ claim: Id, bounds: Check.fields.bounds, restrictions: Texts }))),
  printed: Outcome,
  repaired: S.optionalKey(Outcome),
  findings: S.Array(FindingResult),
});

/** What a semantics changes, in words; and a digest that tells two of one name apart. */
export const Definition = S.Struct({ changes: Texts, digest: S.String });
export type Definition = typeof Definition.Type;

export const Results = S.Struct({
  format: S.Literal(1),
  /** Both are there just if the semantics is not the paper's. */
  semantics: S.optionalKey(S.String),
  definition: S.optionalKey(Definition),
  /** The weakest profile that any claim was run with. */
  profile: ClaimResult.fields.profile,
  claims: S.Array(ClaimResult),
  /** The files that bagcheck wrote beside this one; it replaces or removes no others. */
  files: S.optionalKey(Texts),
});

export type Side = typeof Side.Type;
export type Witness = typeof Witness.Type;
export type Check = typeof Check.Type;
export type Outcome = typeof Outcome.Type;
export type FindingResult = typeof FindingResult.Type;
export type ClaimResult = typeof ClaimResult.Type;
export type Results = typeof Results.Type;
