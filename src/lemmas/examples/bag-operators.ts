/** Table 1: each operator by the formula for its multiplicities, written without the evaluators' operators. */
import { type Bag, bagOf, cardinality, type Database, entriesOver } from "../../semantics/bag.js";
import type { Row } from "../../semantics/row.js";
import { colours, type Weights } from "../../semantics/weights.js";
import { constant } from "../../syntax/constant.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import { databasesOver } from "../../syntax/enumerate/databases.js";
import type { Names } from "../../syntax/names.js";
import type { Domain } from "../stating/domains.js";
import type { Query } from "../stating/statement.js";
import type { Tiers } from "../stating/tiers.js";
import { onBags, plainBags } from "../stating/tiers.js";

export const OPERANDS: Readonly<Record<"R" | "S" | "T", Names>> = { R: ["W", "X"], S: ["W", "X"], T: ["Y", "Z"] };

export type Formula = <W>(w: Weights<W>, r: Bag<W>, s: Bag<W>, t: Bag<W>) => Bag<W>;

/** For every x in R or S: a function of R(x) and S(x). */
export const pointwise =
  (combine: <W>(w: Weights<W>, r: W, s: W) => W): Formula =>
  (w, r, s) => {
    const inR = cardinality(w, r);
    const inS = cardinality(w, s);
    const { entries } = bagOf(w, r.columns, [...r.entries, ...s.entries]);
    return bagOf(
      w,
      r.columns,
      entries.map(({ row }) => ({ row, weight: combine(w, inR(row), inS(row)) })),
    );
  };

/** The number of colours i of r for which `keep(there is an i-th r, there is an i-th s)`. */
const overColours = <W>(w: Weights<W>, r: W, s: W, keep: (r: W, s: W) => W): W =>
  colours(w, r).reduce((total, copy, i) => w.add(total, keep(copy, w.atLeast(s, i + 1))), w.zero);

const monus = <W>(w: Weights<W>, r: W, s: W): W => overColours(w, r, s, (a, b) => w.unless(a, b));

const pairs =
  (keeps: (row: Row) => boolean): Formula =>
  (w, r, _, t) => {
    const all = r.entries.flatMap((a) =>
      t.entries.map((b) => ({ row: [...a.row, ...b.row], weight: w.multiply(a.weight, b.weight) })),
    );
    return bagOf(
      w,
      [...r.columns, ...t.columns],
      all.filter(({ row }) => keeps(row)),
    );
  };

export const FORMULAS = {
  "selection of X = b": (_, { columns, entries }) => ({
    columns,
    entries: entries.filter(({ row }) => row[1] === constant("b")),
  }),
  "cartesian product": pairs(() => true),
  "join on X = Y": pairs((row) => row[1] === row[2]),
  "max-union": pointwise((w, r, s) => w.add(s, monus(w, r, s))),
  "arithmetic union": pointwise((w, r, s) => w.add(r, s)),
  "min-intersection": pointwise((w, r, s) => overColours(w, r, s, (a, b) => w.multiply(a, b))),
  "max-intersection": pointwise((w, r, s) => w.multiply(r, s)),
  "arithmetic difference": pointwise(monus),
  "existential negation": pointwise((w, r, s) => w.unless(r, s)),
  "projection on W": (w, r) => bagOf(w, ["W"], entriesOver(r, ["W"])),
} satisfies Record<string, Formula>;

export type OperatorName = keyof typeof FORMULAS;

export function applied<W>(w: Weights<W>, formula: Formula, database: Database<W>): Bag<W> {
  const stored = (name: string): Bag<W> => database.get(name) ?? { columns: [], entries: [] };
  return formula(w, stored("R"), stored("S"), stored("T"));
}

export const byFormula = (text: string, formula: Formula): Query => ({
  language: "mra",
  text: () => text,
  evaluate: ({ weights }, database) => applied(weights, formula, database),
});

export const overRelations = <I>(domain: Domain<I>, schemas: Readonly<Record<string, Names>>): Domain<I> => ({
  ...domain,
  databases: (bounds) =>
    databasesOver("mra", new Map(Object.entries(schemas)), alphabet("mra", bounds).terms, bounds.copies ?? 1),
});

export const OPERATOR_TIERS: Tiers = {
  quick: [plainBags({ facts: 2 }), onBags({ terms: 2 })],
  default: [onBags({ copies: 3 })],
};
