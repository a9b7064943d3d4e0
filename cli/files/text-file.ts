import { readFileSync, statSync } from "node:fs";
import * as Effect from "effect/Effect";
import { LIMITS, pastLimit } from "../../queries/model/limits.js";
import type { Warn } from "../../queries/model/warn.js";
import { decode } from "../../queries/read/decode.js";
import type { CommandError } from "./disk.js";
import { fallible, inFile, onDisk } from "./disk.js";

/** Runs `read` on the text of a user's file. Errors and warnings get the file's name. */
export function readText<T>(
  path: string,
  warn: Warn,
  read: (text: string, warn: Warn) => T,
): Effect.Effect<T, CommandError> {
  const warnHere: Warn = (message) => warn(`${path}: ${message}`);
  const reading = Effect.gen(function* () {
    const { size } = yield* onDisk(path, () => statSync(path));
    if (size > LIMITS.dataBytes) return yield* Effect.fail(pastLimit("the file", LIMITS.dataBytes, "bytes"));
    const bytes = yield* onDisk(path, () => readFileSync(path));
    return yield* fallible(() => read(decode(bytes, warnHere), warnHere));
  });
  return inFile(path, reading);
}
