/** Where the end of a command becomes its exit code. */

import * as Data from "effect/Data";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import { match, P } from "ts-pattern";
import { LimitReached } from "../../engines/limit.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import type { CommandError } from "../files/disk.js";
import { EXIT } from "./crash.js";
import { warn } from "./terminal.js";

/** How a command that ran to its end came out. */
export type Ending = "ok" | "unexpected" | "incomplete";

/** The command line itself is wrong. */
export class Usage extends Data.TaggedError("Usage")<{
  readonly problems: readonly string[];
  readonly command: string;
}> {}

const exit = (ending: keyof typeof EXIT, ...messages: string[]): Effect.Effect<void> =>
  Effect.sync(() => {
    messages.forEach(warn);
    process.exitCode = EXIT[ending];
  });

export const failed = (failure: CommandError | Usage): Effect.Effect<void> =>
  match(failure)
    .with(P.instanceOf(Usage), ({ problems, command }) => exit("badInput", ...problems, `see ${command} --help`))
    .with(P.instanceOf(InputError), ({ message }) => exit("badInput", message))
    .with(P.instanceOf(LimitReached), ({ message }) => exit("incomplete", `incomplete: ${message}`))
    .exhaustive();

/** The handler of a command. What it acquires is released before it ends. */
export const exitWith = (body: Effect.Effect<Ending, CommandError, Scope>): Effect.Effect<void> =>
  Effect.matchEffect(Effect.scoped(body), { onSuccess: (ending) => exit(ending), onFailure: failed });
