import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import type { Files } from "../../check/results/files.js";
import type { CommandError } from "./disk.js";
import { onDisk } from "./disk.js";

/** Writes the text beside `path` under a temporary name, which is gone when the scope closes. */
const staged = (path: string, text: string): Effect.Effect<string, CommandError, Scope> =>
  Effect.gen(function* () {
    yield* onDisk(dirname(path), () => mkdirSync(dirname(path), { recursive: true }));
    const temporary = `${path}.${process.pid}.tmp`;
    yield* Effect.addFinalizer(() => Effect.ignore(onDisk(path, () => rmSync(temporary, { force: true }))));
    yield* onDisk(path, () => writeFileSync(temporary, text));
    return temporary;
  });

/**
 * Writes everything under temporary names first, and then renames, in order. So no file is ever half
 * written, and a failure while writing leaves the folder as it was.
 */
export const replaceFiles = (folder: string, files: Files): Effect.Effect<void, CommandError> =>
  Effect.gen(function* () {
    const temporaries = new Map<string, string>();
    for (const [name, text] of files) temporaries.set(join(folder, name), yield* staged(join(folder, name), text));
    for (const [path, temporary] of temporaries) yield* onDisk(path, () => renameSync(temporary, path));
  }).pipe(Effect.scoped);

/** Removes a file, and the folders inside `folder` that this leaves empty. */
export const removeFile = (folder: string, name: string): Effect.Effect<void, CommandError> =>
  onDisk(join(folder, name), () => {
    rmSync(join(folder, name), { force: true });
    for (let parent = dirname(name); parent !== "."; parent = dirname(parent)) {
      const path = join(folder, parent);
      if (existsSync(path) && readdirSync(path).length === 0) rmdirSync(path);
    }
  });

/** Tries out the folder, or the nearest one above it that exists, and leaves nothing behind. */
export const requireWritable = (folder: string): Effect.Effect<void, CommandError> =>
  onDisk(folder, () => {
    let existing = resolve(folder);
    while (!existsSync(existing)) existing = dirname(existing);
    rmdirSync(mkdtempSync(join(existing, ".bagcheck-")));
  });
