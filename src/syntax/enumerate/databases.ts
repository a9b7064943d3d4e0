import type { Constant } from "../constant.js";
import { type Names, places } from "../names.js";
import type { Fact } from "../text/parse.js";
import { alphabet, type LanguageName, relationSchemas } from "./alphabet.js";
import type { Bounds } from "./bounds.js";
import { type Space, tuples, upTo } from "./space.js";

/** An RDF graph is stored as the one relation of its database, under this name. */
export const GRAPH = "graph";

/** Every database that has each possible fact between 0 and `copies` times. */
export interface Databases {
  readonly language: LanguageName;
  readonly vocabulary: ReadonlyMap<string, Names>;
  readonly facts: readonly Fact[];
  readonly copies: number;
}

export const countDatabases = ({ facts, copies }: Databases): bigint => BigInt(copies + 1) ** BigInt(facts.length);

export function graphs(bounds: Bounds): Databases {
  const { terms, literals } = alphabet("sparql", bounds);
  const rows = tuples(terms, 2).flatMap((front) => [...terms, ...literals].map((o) => [...front, o]));
  return {
    language: "sparql",
    vocabulary: new Map([[GRAPH, places(3)]]),
    facts: rows.map((row) => ({ relation: GRAPH, row })),
    copies: 1,
  };
}

export function databasesOver(
  language: LanguageName,
  vocabulary: ReadonlyMap<string, Names>,
  terms: readonly Constant[],
  copies: number,
): Databases {
  const facts = [...vocabulary].flatMap(([relation, columns]) =>
    tuples(terms, columns.length).map((row) => ({ relation, row })),
  );
  // Diagrams stay smaller when the facts about one constant are neighbours.
  const rank = ({ row }: Fact): number => (row[0] === undefined ? -1 : terms.indexOf(row[0]));
  return { language, vocabulary, facts: facts.sort((a, b) => rank(a) - rank(b)), copies };
}

export function factBases(bounds: Bounds): Databases {
  const { terms, unary, binary } = alphabet("datalog", bounds);
  const vocabulary = new Map([
    [unary, places(1)],
    [binary, places(2)],
  ]);
  return databasesOver("datalog", vocabulary, terms, bounds.copies ?? 1);
}

export const relationalDatabases = (bounds: Bounds): Databases =>
  databasesOver("mra", relationSchemas(bounds), alphabet("mra", bounds).terms, bounds.copies ?? 1);

/** The databases one by one, as the multiplicity of each possible fact; those with fewer facts come first. */
export function multiplicities(
  { facts, copies }: Databases,
  mostFacts = facts.length * copies,
): Space<readonly number[]> {
  // ways[n][total]: how many ways there are to spread `total` copies over n facts
  const ways: number[][] = [[1]];
  const count = (n: number, total: number): number => ways[n]?.[total] ?? 0;
  for (let n = 1; n <= facts.length; n++) {
    ways.push(upTo(n * copies).map((total) => upTo(copies).reduce((all, m) => all + count(n - 1, total - m), 0)));
  }
  const at = (index: number): number[] => {
    let rest = index;
    let total = 0;
    while (total < facts.length * copies && rest >= count(facts.length, total)) rest -= count(facts.length, total++);
    return facts.map((_, i) => {
      let m = Math.min(copies, total);
      while (m > 0 && rest >= count(facts.length - i - 1, total - m)) rest -= count(facts.length - i - 1, total - m--);
      total -= m;
      return m;
    });
  };
  return { size: upTo(mostFacts).reduce((all, total) => all + count(facts.length, total), 0), at };
}

/** The multiplicity of each possible fact of a space of databases. */
export type Multiplicities = readonly number[];
/** Copies included. */
export const countFacts = (database: Multiplicities): number => database.reduce((all, copies) => all + copies, 0);
