/** The regular expressions of XPath, in a syntax that RE2 and JavaScript both read. */

const NAME_START = String.raw`\p{L}_:`;
const NAME = String.raw`${NAME_START}\p{Nd}\p{M}.\-`;

/** What XPath means by each escape, as the inside of a class. */
const CLASSES: Readonly<Record<string, string>> = {
  "\\d": String.raw`\p{Nd}`,
  "\\D": String.raw`\P{Nd}`,
  "\\s": String.raw` \t\n\r`,
  "\\S": "\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F!-\u{10FFFF}",
  "\\w": String.raw`\p{L}\p{M}\p{N}\p{S}`,
  "\\W": String.raw`\p{P}\p{Z}\p{C}`,
  "\\i": NAME_START,
  "\\c": NAME,
};

const ESCAPE = String.raw`\\[pP]\{[^}]*\}|\\x[0-9A-Fa-f]{2}|\\u[0-9A-Fa-f]{4}|\\.`;
const CLASS = String.raw`\[(?:\\.|[^\]\\[]|(?<!-)\[)+`;
const PIECES = new RegExp(String.raw`${CLASS}(?:(?<=-)${CLASS}\])?\]|${ESCAPE}|\(\?<?[:=!]|\{\d+,?\d*\}|.`, "gsu");

/** JavaScript rejects a backslash before a sign that needs none. */
const escaped = (piece: string): string =>
  /^\\[ -/:-@[-`{-~]$/.test(piece) ? `\\x${piece.charCodeAt(1).toString(16)}` : piece;

function characterClass(piece: string): string {
  const [, kept, removed] = new RegExp(String.raw`^(${CLASS})-(${CLASS}\])\]$`, "su").exec(piece) ?? [];
  if (kept !== undefined && removed !== undefined)
    return `(?:(?!${characterClass(removed)})${characterClass(`${kept}]`)})`;
  return piece.replace(new RegExp(ESCAPE, "gsu"), (found) => CLASSES[found] ?? escaped(found));
}

function translated(piece: string, flags: string): string {
  if (piece === ".") return flags.includes("s") ? "." : String.raw`[^\n\r]`;
  if (piece.length > 1 && piece.startsWith("[")) return characterClass(piece);
  const inside = CLASSES[piece.replace(/^\\[IC]$/, (upper) => upper.toLowerCase())];
  if (inside === undefined) return escaped(piece);
  return /^\\[IC]$/.test(piece) ? `[^${inside}]` : `[${inside}]`;
}

/** Each piece matches one character, or is one sign of the structure. */
export function regexPieces(pattern: string, flags: string): string[] {
  if (flags.includes("q"))
    return [...pattern].map((sign) => (/[$()*+.?[\\\]^{|}]/.test(sign) ? escaped(`\\${sign}`) : sign));
  const pieces = (pattern.match(PIECES) ?? []).filter((piece) => !(flags.includes("x") && /^[ \t\n\r]$/.test(piece)));
  return pieces.map((piece) => translated(piece, flags));
}
