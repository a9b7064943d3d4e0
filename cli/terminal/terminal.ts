import { isatty } from "node:tty";
import { codeOf, writeAll } from "../files/descriptors.js";

const CONTROLS = /[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu;
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A control character would move the cursor or turn the line round; it is shown as its escape. */
export const visible = (text: string): string => (/^[ -~]*$/.test(text) ? text : text.replace(CONTROLS, escaped));

const [OUTPUT, ERRORS] = [1, 2];

/** Returns false once nobody reads any more, as after `head`. That is no error. */
function write(descriptor: number, text: string): boolean {
  try {
    // Only Node's own stream writes Unicode to every console.
    if (isatty(descriptor))
      (descriptor === OUTPUT ? process.stdout : process.stderr).write(text.replace(/[^\t\r\n]+/g, visible));
    else writeAll(descriptor, text);
    return true;
  } catch (thrown) {
    if (codeOf(thrown) === "EPIPE" || descriptor === ERRORS) return false;
    throw thrown;
  }
}

export const say = (text: string): void => void write(OUTPUT, `${text}\n`);
/** One line, whatever a user's file has put into it. */
export const warn = (text: string): void => void write(ERRORS, `bagcheck: ${visible(text)}\n`);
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
export function stream(pieces: Iterable<string>): void {
  let buffer = "";
  for (const piece of pieces) {
    buffer += piece;
    if (buffer.length < CHUNK_CHARACTERS) continue;
    if (!write(OUTPUT, buffer)) return;
    buffer = "";
  }
  write(OUTPUT, buffer);
}
