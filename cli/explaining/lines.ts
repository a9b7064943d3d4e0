/** Text that fits a terminal. */
import { visible } from "../terminal/terminal.js";

/** With two levels of indentation, a line has at most 120 characters. */
export const WIDTH = 116;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** On one line, whatever it holds. A rule ends with a full stop; other lines get a semicolon between them. */
export const flat = (text: string): string =>
  visible(
    text
      .trim()
      .replace(/\.\n\s*|\n(?=on )/g, (end) => `${end.trim()} `)
      .replace(/\s*\n\s*/g, "; "),
  );

export const shortened = (text: string, width: number): string =>
  text.length > width ? `${text.slice(0, width - 2)} …` : text;

/** Broken at spaces. Later lines are indented by `hanging`. */
export function wrapped(text: string, hanging = "  "): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.pop();
    if (last === undefined) lines.push(word);
    else if (last.length + 1 + word.length <= WIDTH) lines.push(`${last} ${word}`);
    else lines.push(last, hanging + word);
  }
  return lines;
}

export const section = (title: string, lines: readonly string[]): string[] => [title, ...indented(lines), ""];
