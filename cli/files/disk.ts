/** Work that can fail on what the user gave, as effects. Anything else that it throws is a defect. */

import { existsSync, readFileSync } from "node:fs";
import * as Effect from "effect/Effect";
import { LimitReached } from "../../engines/limit.js";
import { utf16 } from "../../queries/read/data/decode.js";
import { InputError } from "../../src/syntax/text/input-error.js";

/** What a command can fail with. */
export type CommandError = InputError | LimitReached;

/** Lifts pure code that throws a `CommandError`. */
export const fallible = <T>(work: () => T): Effect.Effect<T, CommandError> =>
  Effect.suspend(() => {
    try {
      return Effect.succeed(work());
    } catch (thrown) {
      return thrown instanceof InputError || thrown instanceof LimitReached ? Effect.fail(thrown) : Effect.die(thrown);
    }
  });

export const refuse = (reason: string, path?: string): Effect.Effect<never, InputError> =>
  Effect.fail(new InputError(reason, undefined, path));

/** An error that names no file gets this one. */
export const inFile = <T>(path: string, work: Effect.Effect<T, CommandError>): Effect.Effect<T, CommandError> =>
  Effect.mapError(work, (failure) => (failure instanceof InputError ? failure.inFile(path) : failure));

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "this is a folder, not a file",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
};

/** These are no fault of the input. */
const SHORTAGES: Readonly<Record<string, string>> = { ENOSPC: "the disk is full", EDQUOT: "the disk quota is used up" };

/** Runs a file operation; a failure of the operating system names the path and the cause. */
export const onDisk = <T>(path: string, operation: () => T): Effect.Effect<T, CommandError> =>
  Effect.suspend((): Effect.Effect<T, CommandError> => {
    try {
      return Effect.succeed(operation());
    } catch (thrown) {
      if (!(thrown instanceof Error && "code" in thrown)) return Effect.die(thrown);
      const shortage = SHORTAGES[String(thrown.code)];
      if (shortage !== undefined) return Effect.fail(new LimitReached(`${path}: ${shortage}`));
      return refuse(CAUSES[String(thrown.code)] ?? thrown.message, path);
    }
  });

/** The text of a file that bagcheck wrote, if it is there. A shell or an editor may have saved it again as UTF-16. */
export const textIfThere = (path: string): Effect.Effect<string | undefined, CommandError> =>
  onDisk(path, () => {
    const bytes = existsSync(path) ? readFileSync(path) : undefined;
    return bytes && new TextDecoder(utf16(bytes) ?? "utf-8").decode(bytes);
  });
