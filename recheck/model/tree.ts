/** recheck/ re-decides certificates and shares no code with the rest. Read it from recheck.ts down. */

/** A query or condition: an operator and its operands. A variable starts with `?`. */
export type Tree = string | readonly Tree[];

export class Rejected extends Error {}

export function demand(condition: boolean, otherwise: string): asserts condition {
  if (!condition) throw new Rejected(otherwise);
}

export function list(tree: Tree | undefined): readonly Tree[] {
  demand(typeof tree === "object", `a list is expected in place of ${tree}`);
  return tree;
}

export function text(tree: Tree | undefined): string {
  demand(typeof tree === "string", "a name is expected in place of a list");
  return tree;
}

export const texts = (tree: Tree | undefined): string[] => list(tree).map(text);

/** Each list in a tree, itself included. */
export const nodes = (tree: Tree): (readonly Tree[])[] =>
  typeof tree === "string" ? [] : [tree, ...tree.flatMap(nodes)];

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const isVariable = (term: string): boolean => term.startsWith("?");

/** The variables among the terms, sorted, each once. */
export const variables = (terms: readonly string[]): string[] => [...new Set(terms.filter(isVariable))].sort();

export const tuples = <T>(items: readonly T[], length: number): T[][] =>
  length === 0 ? [[]] : tuples(items, length - 1).flatMap((front) => items.map((item) => [...front, item]));

export const subsets = <T>(items: readonly T[]): T[][] =>
  tuples([false, true], items.length).map((chosen) => items.filter((_, i) => chosen[i]));
