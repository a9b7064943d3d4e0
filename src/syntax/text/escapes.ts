/** The escapes of Turtle and SPARQL. */

export const CODE_POINT: RegExp = /\\u[0-9A-Fa-f]{4}|\\U00(?:0[0-9A-Fa-f]|10)[0-9A-Fa-f]{4}/;

const ESCAPES = new RegExp(`${CODE_POINT.source}|\\\\.`, "g");
const CONTROLS: Readonly<Record<string, string>> = { t: "\t", b: "\b", n: "\n", r: "\r", f: "\f" };

export const withoutEscapes = (text: string): string =>
  text.replace(ESCAPES, (found) =>
    found.length > 2
      ? String.fromCodePoint(Number.parseInt(found.slice(2), 16))
      : (CONTROLS[found.slice(1)] ?? found.slice(1)),
  );
