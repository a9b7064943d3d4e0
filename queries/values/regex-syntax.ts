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

const piecesOf = (pattern: string, flags: string): string[] =>
  (pattern.match(PIECES) ?? []).filter((piece) => !(flags.includes("x") && /^[ \t\n\r]$/.test(piece)));

/** Each piece matches one character, or is one sign of the structure. */
export function regexPieces(pattern: string, flags: string): string[] {
  if (flags.includes("q"))
    return [...pattern].map((sign) => (/[$()*+.?[\\\]^{|}]/.test(sign) ? escaped(`\\${sign}`) : sign));
  return piecesOf(pattern, flags).map((piece) => translated(piece, flags));
}

const CATEGORY = String.raw`\\[pP]\{[LMNPZSC][a-z]?\}|\\[dDsSwW]`;
const SIGN = String.raw`\\[nrt!-/:-@[-\x60{-~]`;
const SINGLE = String.raw`(?:${SIGN}|[^\\[\]-])`;
const MEMBERS = String.raw`\[\^?(?=[^\]])-?(?:${SINGLE}(?:-${SINGLE})?|${CATEGORY})*`;
const XPATH_CLASS = String.raw`${MEMBERS}(?:-?|-${MEMBERS}-?\])\]`;
const XPATH_PIECE = new RegExp(
  String.raw`^(?:${XPATH_CLASS}|${CATEGORY}|${SIGN}|\\[1-9]|\(\?:|\{\d.*|[^\\[\]{}])$`,
  "su",
);

/**
 * Whether it uses only what XPath has, and what `regexPieces` translates exactly. So it has no look-ahead, no `\b`, no
 * block such as `\p{IsGreek}`, and no `\i` or `\c`. A backslash before any sign passes, as it does on the engines.
 */
export function isXPathRegex(pattern: string, flags: string): boolean {
  if (flags.includes("q")) return true;
  const pieces = piecesOf(pattern, flags);
  const fitsTheNext = (piece: string, next = ""): boolean =>
    !(piece === "(" && next === "?") && !(/^\\[1-9]$/.test(piece) && /^\d/.test(next));
  // XPath's flag i leaves categories as they are.
  if (flags.includes("i") && /\\[pP]\{L[ult]/.test(pattern)) return false;
  return pieces.every((piece, i) => XPATH_PIECE.test(piece) && fitsTheNext(piece, pieces[i + 1]));
}
