import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import * as Effect from "effect/Effect";
import { LIMITS, pastLimit } from "../../queries/model/limits.js";
import type { Warn } from "../../queries/model/warn.js";
import { decode } from "../../queries/read/data/decode.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { readToEnd } from "./descriptors.js";
import type { CommandError } from "./disk.js";
import { fallible, inFile, onDisk } from "./disk.js";

export const STANDARD_INPUT = "-";

const tooLarge = (): InputError => pastLimit("the file", LIMITS.dataBytes, "bytes");

function unpacked(bytes: Uint8Array): Uint8Array {
  if (bytes.length > LIMITS.dataBytes) throw tooLarge();
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.dataBytes });
  } catch (thrown) {
    throw thrown instanceof RangeError ? tooLarge() : new InputError("this gzip file is damaged or cut short");
  }
}

/** Runs `read` on the text of a user's file. Errors and warnings get the file's name. */
export function readText<T>(
  path: string,
  warn: Warn,
  read: (text: string, warn: Warn) => T,
): Effect.Effect<T, CommandError> {
  const name = path === STANDARD_INPUT ? "standard input" : path;
  const warnHere: Warn = (message) => warn(`${name}: ${message}`);
  const reading = Effect.gen(function* () {
    if (path !== STANDARD_INPUT && (yield* onDisk(path, () => statSync(path))).size > LIMITS.dataBytes)
      return yield* Effect.fail(tooLarge());
    const bytes = yield* onDisk(name, () =>
      path === STANDARD_INPUT ? readToEnd(LIMITS.dataBytes) : readFileSync(path),
    );
    return yield* fallible(() => read(decode(unpacked(bytes), warnHere), warnHere));
  });
  return inFile(name, reading);
}
