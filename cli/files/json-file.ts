import * as Effect from "effect/Effect";
import * as Result from "effect/Result";
import * as S from "effect/Schema";
import type { CommandError } from "./disk.js";
import { refuse, textIfThere } from "./disk.js";

const OPENING = '{"format":1,';

/** Whether it starts as our files do, and is no JSON: so a copy or a write of one of them was broken off. */
export function isCutShort(text: string): boolean {
  const start = text.slice(0, 100).replace(/\s/g, "").slice(0, OPENING.length);
  return OPENING.startsWith(start) && Result.isFailure(S.decodeUnknownResult(S.fromJsonString(S.Unknown))(text));
}

/** Fields that the schema does not know are ignored: a later release may have added them. */
function decoded<T>(
  text: string,
  path: string,
  schema: S.Codec<T, unknown>,
  what: string,
): Effect.Effect<T, CommandError> {
  const result = S.decodeUnknownResult(S.fromJsonString(schema))(text);
  if (Result.isSuccess(result)) return Effect.succeed(result.success);
  if (isCutShort(text)) return refuse("this file is cut short; make it again (verify needs --force for that)", path);
  return refuse(`not ${what} of format 1: ${result.failure.message.replace(/\s+/g, " ")}`, path);
}

export const readJson = <T>(path: string, schema: S.Codec<T, unknown>, what: string): Effect.Effect<T, CommandError> =>
  Effect.flatMap(textIfThere(path), (text) =>
    text === undefined ? refuse("no such file or folder", path) : decoded(text, path, schema, what),
  );

/** With `force`, a file that is cut short counts as missing. */
export const readJsonIfThere = <T>(
  path: string,
  schema: S.Codec<T, unknown>,
  what: string,
  force = false,
): Effect.Effect<T | undefined, CommandError> =>
  Effect.flatMap(textIfThere(path), (text) =>
    text === undefined || (force && isCutShort(text)) ? Effect.succeed(undefined) : decoded(text, path, schema, what),
  );
