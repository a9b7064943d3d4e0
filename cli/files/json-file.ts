import { existsSync, readFileSync } from "node:fs";
import * as Effect from "effect/Effect";
import * as Result from "effect/Result";
import * as S from "effect/Schema";
import type { InputError } from "../../src/syntax/text/input-error.js";
import { onDisk, refuse } from "./disk.js";

/** Fields that the schema does not know are ignored: a later release may have added them. */
export const readJson = <T>(path: string, schema: S.Codec<T, unknown>, what: string): Effect.Effect<T, InputError> =>
  Effect.gen(function* () {
    const text = yield* onDisk(path, () => readFileSync(path, "utf8"));
    const decoded = S.decodeUnknownResult(S.fromJsonString(schema))(text.replace(/^\uFEFF/, ""));
    if (Result.isSuccess(decoded)) return decoded.success;
    return yield* refuse(`not ${what} of format 1: ${decoded.failure.message.replace(/\s+/g, " ")}`, path);
  });

export const readJsonIfThere = <T>(
  path: string,
  schema: S.Codec<T, unknown>,
  what: string,
): Effect.Effect<T | undefined, InputError> =>
  Effect.suspend(() => (existsSync(path) ? readJson(path, schema, what) : Effect.succeed(undefined)));
