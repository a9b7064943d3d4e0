/** What recheck reads of results.json and of certificates. docs/certificates.md describes both. */
import * as S from "effect/Schema";
import { LANGUAGES } from "./encodings.js";
import type { Tree } from "./tree.js";

const Nested: S.Codec<Tree> = S.declare((value): value is Tree => isTree(value));
const isTree = (value: unknown): boolean => typeof value === "string" || (Array.isArray(value) && value.every(isTree));

const Texts = S.Array(S.String);

const Side = S.Struct({
  language: S.Literals(LANGUAGES),
  text: S.String,
  query: S.optionalKey(Nested),
  database: S.Record(S.String, S.Struct({ columns: Texts, rows: S.Array(Texts) })),
  answer: S.Struct({ columns: Texts, rows: S.Array(S.Array(S.NullOr(S.String))) }),
});
export type Side = typeof Side.Type;

const Step = S.Struct({ left: Nested, right: Nested, table: S.optionalKey(S.Array(Texts)) });
export type Step = typeof Step.Type;

const Part = S.Struct({ law: S.String, steps: S.Array(Step) });
export type Part = typeof Part.Type;

const heading = { format: S.Literal(1), claim: S.String, subject: S.String, input: S.optionalKey(S.String) };

export const Certificate = S.Union([
  S.Struct({ ...heading, kind: S.Literal("refutation"), left: Side, right: Side }),
  S.Struct({ ...heading, kind: S.Literal("cycle"), leadIn: S.Array(Nested), cycle: S.Array(Nested) }),
  S.Struct({
    ...heading,
    kind: S.Literal("truth-values"),
    mapping: S.Record(S.String, S.String),
    values: S.Array(S.Tuple([Nested, S.String])),
  }),
  S.Struct({ ...heading, kind: S.Literal("record"), evidence: S.Record(S.String, S.String) }),
  S.Struct({ ...heading, kind: S.Literal("induction"), parts: S.Array(Part) }),
]);
export type Certificate = typeof Certificate.Type;
export type Failure = Exclude<Certificate, { kind: "induction" }>;

const ShownSide = S.Struct({
  language: S.String,
  query: S.String,
  database: S.optionalKey(Texts),
  answer: S.optionalKey(
    S.Struct({
      variables: Texts,
      rows: S.Array(S.Struct({ bindings: S.Record(S.String, S.String), count: S.String })),
    }),
  ),
});
export type ShownSide = typeof ShownSide.Type;

const Witness = S.Struct({
  input: S.String,
  left: S.optionalKey(ShownSide),
  right: S.optionalKey(ShownSide),
  leadIn: S.optionalKey(Texts),
  cycle: S.optionalKey(Texts),
  evidence: S.optionalKey(S.Record(S.String, S.String)),
});
export type Witness = typeof Witness.Type;

const Outcome = S.Struct({ verdict: S.String, witness: S.optionalKey(Witness) });
export type Outcome = typeof Outcome.Type;

const Claim = S.Struct({
  id: S.String.check(S.isPattern(/^[a-z0-9-]+$/)),
  strength: S.String,
  proof: S.optionalKey(S.Struct({ theorem: S.String })),
  refutation: S.optionalKey(S.Struct({ theorem: S.String })),
  certificate: S.optionalKey(S.String),
  derivedFrom: S.optionalKey(Texts),
  printed: Outcome,
  repaired: S.optionalKey(Outcome),
  findings: S.Array(
    S.Struct({
      ...Outcome.fields,
      id: S.String.check(S.isPattern(/^[a-z0-9-]+$/)),
      repaired: S.optionalKey(Outcome),
      argument: S.optionalKey(Outcome),
    }),
  ),
});
export type Claim = typeof Claim.Type;

export const Verdicts = S.Struct({ format: S.Literal(1), claims: S.NonEmptyArray(Claim) });
