/** The database and answer translations g and h of the six simulations, with their repairs. */

import type { Database, Fact, Mapping, Relation, Weight } from "./bags.js";
import { Bag, sideBySide } from "./bags.js";
import { BOTTOM, unbinding } from "./evaluate.js";
import { same } from "./tree.js";

export const LANGUAGES = ["sparql", "datalog", "mra"] as const;
export type Language = (typeof LANGUAGES)[number];

const reserved = (name: string): string => `<urn:bagcheck:${name}>`;
const NULL = reserved("NULL");

const eachOnce = (rows: readonly (readonly string[])[]): Relation => ({
  columns: [],
  facts: rows.map((row) => ({ row, copies: ["1"] })),
});

/** A relation without columns gets one that holds ⊥, as a body literal needs a variable. */
const padded = ({ columns, facts }: Relation): Relation => ({
  columns,
  facts: facts.map(({ row, copies }) => ({ row: row.length > 0 ? row : [BOTTOM], copies })),
});

/**
 * Definitions 6.15 and 8.1: a subject for each copy. An operand's one "copy" has an unknown weight, which its first
 * triple carries; that makes the translation of a hole any bag whatever.
 */
function asGraph(from: Language, database: Database): Relation {
  let subjects = 0;
  const triples = [...database].flatMap(([name, { columns, facts }]) =>
    facts.flatMap(({ row, copies }) =>
      copies.flatMap((copy: Weight): Fact[] => {
        const u = reserved(`u${++subjects}`);
        const pairs =
          from === "datalog"
            ? [name, ...row].map((value, i) => [reserved(`alpha${i}`), value])
            : [[reserved("b"), name], ...row.map((value, i) => [columns[i] ?? "", JSON.stringify(value)])];
        return pairs.map((pair, i) => ({ row: [u, ...pair], copies: [i > 0 && copy.startsWith("m") ? "1" : copy] }));
      }),
    ),
  );
  return { columns: [], facts: [{ row: [NULL, NULL, NULL], copies: ["1"] }, ...triples] };
}

/** `terms` are the terms that occur in the database. */
export function g(from: Language, to: Language, database: Database, terms: readonly string[]): Database {
  if (from === to) return database;
  if (to === "sparql") return new Map([["graph", asGraph(from, database)]]);
  const graph = database.get("graph") ?? eachOnce([]);
  const eq = eachOnce(terms.map((t) => [t, t]));
  const comp = [
    ...terms.flatMap((t) => [
      [t, t, t],
      [t, BOTTOM, t],
      [BOTTOM, t, t],
    ]),
    [BOTTOM, BOTTOM, BOTTOM],
  ];
  const rotated = <T>([a, b, c]: readonly T[], order: string): T[] =>
    [...order].flatMap((i) => [a, b, c][Number(i)] ?? []);
  const helpers: Record<string, Record<string, Relation>> = {
    // Definition 6.1
    "sparql datalog": {
      triple: graph,
      term: eachOnce(terms.map((t) => [t])),
      eq,
      comp: eachOnce(comp),
      null: eachOnce([[BOTTOM]]),
    },
    // Definition 8.8; the attributes are in lexicographical order: Trip(O, P, S) and Comp(A, A1, A2)
    "sparql mra": {
      Trip: { columns: [], facts: graph.facts.map(({ row, copies }) => ({ row: rotated(row, "210"), copies })) },
      Comp: eachOnce(comp.map((row) => rotated(row, "201"))),
      Null: eachOnce([[BOTTOM]]),
    },
    // Definitions 7.1 and 7.7
    "mra datalog": { eq, null: eachOnce([[BOTTOM]]) },
    "datalog mra": { Eq: eq },
  };
  const kept = [...database].map(([name, relation]) => [name, to === "datalog" ? padded(relation) : relation] as const);
  return new Map([...kept, ...Object.entries(helpers[`${from} ${to}`] ?? {})]);
}

/** Pairs of multiplicities that are all equal just if h takes the target's answer to the source's. */
export function compared(from: Language, to: Language, source: Bag, target: Bag): [Weight, Weight][] {
  if (from === "sparql") return sideBySide(source, to === "sparql" ? target : unbinding(target));
  if (to !== "sparql") return same(source.columns, target.columns) ? sideBySide(source, target) : [["0", "1"]];
  // h₂₁ and h₃₁ remove one marker and, for the algebra, turn literals back into values.
  const encoded = (mu: Mapping): Mapping => Object.fromEntries(source.columns.map((x) => [x, JSON.stringify(mu[x])]));
  const marker = Object.fromEntries(source.columns.map((x) => [x, NULL]));
  const { solutions } = from === "mra" ? source.map(source.columns, encoded) : source;
  return sideBySide(new Bag(source.columns, [...solutions, [marker, "1"]]), target);
}
