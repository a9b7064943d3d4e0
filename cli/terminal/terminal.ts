import { once } from "node:events";
import * as Effect from "effect/Effect";

export const say = (text: string): void => void process.stdout.write(`${text}\n`);
export const warn = (text: string): void => void process.stderr.write(`bagcheck: ${text}\n`);
export const sayJson = (value: unknown): void => say(JSON.stringify(value, null, 2));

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

const CHUNK_CHARACTERS = 1 << 16;

/** Writes the pieces to standard output, no faster than they are read. */
export const stream = (pieces: Iterable<string>): Effect.Effect<void> =>
  Effect.promise(async () => {
    let buffer = "";
    for (const piece of pieces) {
      buffer += piece;
      if (buffer.length < CHUNK_CHARACTERS) continue;
      if (!process.stdout.write(buffer)) await once(process.stdout, "drain");
      buffer = "";
    }
    process.stdout.write(buffer);
  });
