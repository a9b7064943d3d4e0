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
export const readJson = <T>(path: string, schema: S.Codec<T, unknown>, what: string): Effect.Effect<T, CommandError> =>
  Effect.gen(function* () {
    const text = yield* textIfThere(path);
    if (text === undefined) return yield* refuse("no such file or folder", path);
    const decoded = S.decodeUnknownResult(S.fromJsonString(schema))(text);
    if (Result.isSuccess(decoded)) return decoded.success;
    if (isCutShort(text))
      return yield* refuse("this file is cut short; make it again (verify needs --force for that)", path);
    return yield* refuse(`not ${what} of format 1: ${decoded.failure.message.replace(/\s+/g, " ")}`, path);
  });

/** With `force`, a file that is cut short counts as missing. */
export const readJsonIfThere = <T>(
  path: string,
  schema: S.Codec<T, unknown>,
  what: string,
  force = false,
): Effect.Effect<T | undefined, CommandError> =>
  Effect.flatMap(textIfThere(path), (text) =>
    text === undefined || (force && isCutShort(text)) ? Effect.succeed(undefined) : readJson(path, schema, what),
  );
