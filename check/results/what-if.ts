/** The shape of what-if.json, format 1: what becomes of each claim under each built-in semantics. */
import * as S from "effect/Schema";
import { catalogue } from "../claims/catalogue.js";
import { digestOf } from "./digest.js";
import { Fate, fatesOf } from "./fates.js";
import { Results } from "./schema.js";

export const WHAT_IF_FILE = "what-if.json";
export const WHAT_IF_PAGE = "what-if.html";

const Column = S.Struct({
  name: S.String,
  changes: S.Array(S.String),
  /** Of the claims in the results.json that `verify --semantics` writes. */
  digest: S.String,
  claims: S.Array(Fate),
});
export type Column = typeof Column.Type;

export const WhatIf = S.Struct({ format: S.Literal(1), profile: Results.fields.profile, semantics: S.Array(Column) });
export type WhatIf = typeof WhatIf.Type;

export const columnOf = (results: Results): Column => ({
  name: results.semantics ?? "",
  changes: results.definition?.changes ?? [],
  digest: digestOf(results.claims),
  claims: fatesOf(catalogue, results),
});
