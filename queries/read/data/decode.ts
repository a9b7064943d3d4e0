/** The one place where a user's bytes become text. */

import { InputError } from "../../../src/syntax/text/input-error.js";
import { positionAt } from "../../model/limits.js";
import type { Warn } from "../../model/warn.js";

/** UTF-16 without a mark shows by the zero bytes of its ASCII characters. */
export function utf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return bytes.length < 2 || (first === 0) === (second === 0) ? undefined : first === 0 ? "utf-16be" : "utf-16le";
}

function decoded(bytes: Uint8Array, warn: Warn): string {
  if (/^(255,254,0,0|0,0,254,255|\d+,0,0,0|0,0,0,\d+)$/.test(bytes.subarray(0, 4).join()))
    throw new InputError("this file is UTF-32 or not text; save it as UTF-8");
  const wide = utf16(bytes);
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (wide) throw new InputError("this file starts as UTF-16, but is not valid UTF-16");
  }
  const lenient = new TextDecoder().decode(bytes);
  const where = positionAt(lenient, lenient.indexOf("\uFFFD"));
  // Text in a code page is very unlikely to hold a valid sequence of UTF-8.
  if ((bytes[0] === 0xef && bytes[1] === 0xbb) || /[\u0080-\uFFFC]/.test(lenient))
    throw new InputError("this file is partly UTF-8 and partly not; save it as UTF-8", where);
  warn(`warning: line ${where.line} is not UTF-8, so the file was read as Windows-1252`);
  // Without `stream`, Node 20 decodes this as Latin-1.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** The text of a file, in which every line ends with \n. Text that is decoded already is tidied in the same way. */
export function decode(source: Uint8Array | string, warn: Warn): string {
  const text = typeof source === "string" ? source : decoded(source, warn);
  // A DOS editor may end a file with Ctrl-Z.
  const whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return whole.replace(/^\uFEFF/, "").replace(/\r+\n|\r/g, "\n");
}
