/** The text of a SPARQL query as Traqula's tree, with errors that say where and why. */

import { Parser } from "@traqula/parser-sparql-1-1";
import { AstFactory, type SparqlQuery } from "@traqula/rules-sparql-1-1";
import type { Position } from "../../../src/syntax/text/input-error.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import { positionAt } from "../../model/limits.js";

interface Mismatch {
  readonly token: { readonly image: string; readonly startOffset: number };
  readonly message: string;
}

class Unexpected extends Error {
  constructor(readonly mismatch: Mismatch | undefined) {
    super();
  }
}

let parser: Parser | undefined;

function start(): Parser {
  const options = {
    // Traqula's own checks give no position, so the reader makes them.
    defaultContext: { astFactory: new AstFactory({ tracksSourceLocation: true }), skipValidation: true },
    lexerConfig: { positionTracking: "full" as const },
    errorHandler([first]: readonly Mismatch[]): never {
      throw new Unexpected(first);
    },
  };
  return new Parser(options);
}

function reworded(thrown: Error, text: string): InputError {
  if (thrown instanceof Unexpected && thrown.mismatch) {
    const { token, message } = thrown.mismatch;
    const wanted = /^Expecting --> (\W+) <--/.exec(message)?.[1];
    const found = token.image === "" ? "the query ends too early" : `syntax error at ${token.image.slice(0, 40)}`;
    return new InputError(
      wanted ? `${found}; ${wanted} could stand here` : found,
      positionAt(text, token.image === "" ? text.trimEnd().length : token.startOffset),
    );
  }
  const [, character, offset] = /^unexpected character: ->(.*)<- at offset: (\d+)/s.exec(thrown.message) ?? [];
  if (offset !== undefined) {
    const word = /^\S{1,40}/.exec(text.slice(Number(offset)))?.[0] ?? character;
    return new InputError(
      /^["']/.test(word ?? "") ? "a string is not closed, or has a bad escape" : `syntax error at ${word}`,
      positionAt(text, Number(offset)),
    );
  }
  const prefix = /^Unknown prefix: (.*)/.exec(thrown.message)?.[1];
  if (prefix !== undefined)
    return new InputError(
      `no PREFIX line declares ${prefix}:`,
      positionAt(text, Math.max(0, text.indexOf(`${prefix}:`))),
    );
  return new InputError(thrown.message.split("\n")[0] ?? "syntax error", { line: 1, column: 1 });
}

export function syntaxTree(text: string): SparqlQuery {
  try {
    parser ??= start();
    return parser.parse(text);
  } catch (thrown) {
    if (!(thrown instanceof Error) || thrown.message.includes("call stack")) throw thrown;
    throw reworded(thrown, text);
  }
}

export interface Located {
  readonly loc: object;
}

export const positionOf = (text: string, { loc }: Located): Position =>
  positionAt(text, "start" in loc && typeof loc.start === "number" ? loc.start : 0);
