/** The types of grammar.js, which the build generates from grammar.peggy. */
import type { Builder, Read } from "./builder.js";

export function parse(text: string, options: { build: Builder }): Read;

declare class GrammarError extends Error {
  readonly location: { readonly start: { readonly offset: number } };
  readonly expected: readonly { readonly type: string; readonly text?: string; readonly description?: string }[];
}

export { GrammarError as SyntaxError };
