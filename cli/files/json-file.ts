import { readFileSync } from "node:fs";
import * as Result from "effect/Result";
import * as S from "effect/Schema";
import { InputError } from "../../src/syntax/text/input-error.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "this is a folder, not a file",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

/** Runs a file operation; a failure of the operating system becomes an `InputError`. */
export function onDisk<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (thrown) {
    if (!(thrown instanceof Error && "code" in thrown)) throw thrown;
    throw new InputError(CAUSES[String(thrown.code)] ?? thrown.message, undefined, path);
  }
}

/** Fields that the schema does not know are ignored: a later release may have added them. */
export function readJson<T>(path: string, schema: S.Codec<T, unknown>, what: string): T {
  const text = onDisk(path, () => readFileSync(path, "utf8")).replace(/^\uFEFF/, "");
  const decoded = S.decodeUnknownResult(S.fromJsonString(schema))(text);
  if (Result.isSuccess(decoded)) return decoded.success;
  throw new InputError(`not ${what} of format 1: ${decoded.failure.message.replace(/\s+/g, " ")}`, undefined, path);
}
