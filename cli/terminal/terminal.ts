import * as Flag from "effect/cli/Flag";
import * as Effect from "effect/Effect";
import { LimitReached } from "../../check/engines/limit.js";
import { InputError } from "../../src/syntax/text/input-error.js";

/** The exit codes, which are part of the contract. */
export const EXIT = { ok: 0, unexpected: 1, badInput: 2, incomplete: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export const say = (text: string): void => void process.stdout.write(`${text}\n`);
export const warn = (text: string): void => void process.stderr.write(`bagcheck: ${text}\n`);
export const sayJson = (value: unknown): void => say(JSON.stringify(value, null, 2));

export const switchFlag = (name: string, description: string): Flag.Flag<boolean> =>
  Flag.Boolean(name).pipe(Flag.withDescription(description), Flag.withDefault(false));

export const jsonFlag = switchFlag("json", "Print the result as JSON");

/** A whole number from `least` to `most`, or `undefined` if the flag is not given. */
export const countFlag = (
  name: string,
  description: string,
  least: number,
  most: number,
): Flag.Flag<number | undefined> =>
  Flag.Int(name).pipe(
    Flag.withDescription(description),
    Flag.filter(
      (n) => n >= least && n <= most,
      () => `a whole number from ${least} to ${most}`,
    ),
    Flag.withDefault(undefined),
  );

/** Runs a command's body and sets the exit code. Bad input becomes one line on standard error. */
export const exitWith = (body: () => ExitCode | Promise<ExitCode>): Effect.Effect<void> =>
  Effect.promise(async () => {
    try {
      process.exitCode = await body();
    } catch (thrown) {
      if (!(thrown instanceof InputError || thrown instanceof LimitReached)) throw thrown;
      warn(thrown instanceof InputError ? thrown.message : `incomplete: ${thrown.message}`);
      process.exitCode = thrown instanceof InputError ? EXIT.badInput : EXIT.incomplete;
    }
  });

/** Left-aligned columns, two spaces apart. */
export function columns(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, cell.length);
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export const outFlag = Flag.String("out").pipe(
  Flag.withDescription("The folder of the reports (default: reports)"),
  Flag.withMetavar("DIR"),
  Flag.withDefault("reports"),
);
export const forceFlag = switchFlag("force", "Replace reports even if they come from a stronger profile");

export const coverageFlag = switchFlag(
  "coverage",
  "In a checkout, on the default or deep profile: also measure which code each claim runs",
);
