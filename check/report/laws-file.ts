/** The shape of equiv-laws.json, format 1. */
import * as S from "effect/Schema";

export const LAWS_FILE = "equiv-laws.json";

const Instance = S.Struct({
  left: S.String,
  right: S.String,
  shouldHold: S.Boolean,
  databases: S.String,
  witness: S.optionalKey(S.Array(S.String)),
  isProved: S.Boolean,
  asExpected: S.Boolean,
});

export const CheckedLaws = S.Struct({
  format: S.Literal(1),
  laws: S.Array(S.Struct({ id: S.String, instances: S.Array(Instance), asExpected: S.Boolean })),
});
