/** Running Coq's and OCaml's programs. */
import { execFile } from "node:child_process";
import * as Data from "effect/Data";
import * as Effect from "effect/Effect";

/** The proofs or the tie did not go through. */
export class NotProved extends Data.TaggedError("NotProved")<{ readonly reason: string }> {}

const MOST_OUTPUT_BYTES = 1 << 30;
const LINES_SHOWN = 30;

/** Gives the program's standard output. It is stopped if the effect is interrupted. */
export const outputOf = (
  program: string,
  args: readonly string[],
  cwd?: string,
  input = "",
): Effect.Effect<string, NotProved> =>
  Effect.callback((resume, signal) => {
    const child = execFile(program, args, { cwd, signal, maxBuffer: MOST_OUTPUT_BYTES }, (failure, stdout, stderr) => {
      if (failure === null) return resume(Effect.succeed(stdout));
      const said = (stderr || failure.message).trim().split("\n").slice(0, LINES_SHOWN).join("\n");
      resume(Effect.fail(new NotProved({ reason: `${program} failed:\n${said}` })));
    });
    // A program that stops reading has failed, and says so itself.
    child.stdin?.on("error", () => {}).end(input);
  });
