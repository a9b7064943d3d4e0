/** Bags whose multiplicities are SMT-LIB terms. On numerals, that is plain arithmetic. */
import { demand, isVariable, variables } from "./tree.js";

export type Weight = string;

const isNumeral = (a: Weight): boolean => /^\d/.test(a);

/** 1 if the unknown is positive, and 0 otherwise. */
export const flag = (unknown: Weight): Weight => `(ite (> ${unknown} 0) 1 0)`;

export function plus(a: Weight, b: Weight): Weight {
  if (a === "0" || b === "0") return a === "0" ? b : a;
  return isNumeral(a) && isNumeral(b) ? String(BigInt(a) + BigInt(b)) : `(+ ${a} ${b})`;
}

export function times(a: Weight, b: Weight): Weight {
  if (a === "1" || b === "1") return a === "1" ? b : a;
  if (a === b && /^\(ite \(> \w+ 0\) 1 0\)$/.test(a)) return a;
  return isNumeral(a) && isNumeral(b) ? String(BigInt(a) * BigInt(b)) : `(* ${a} ${b})`;
}

export const unless = (a: Weight, b: Weight): Weight =>
  isNumeral(b) ? (b === "0" ? a : "0") : `(ite (= ${b} 0) ${a} 0)`;

/** An unbound variable is absent. */
export type Mapping = Readonly<Record<string, string | undefined>>;
export type Solution = readonly [Mapping, Weight];

export const keyOf = (mu: Mapping): string =>
  Object.keys(mu)
    .filter((x) => mu[x] !== undefined)
    .sort()
    .map((x) => `${x}\0${mu[x]}\0`)
    .join("");

export class Bag {
  readonly columns: readonly string[];
  private readonly byKey = new Map<string, Solution>();

  /** Equal mappings add their weights. */
  constructor(columns: readonly string[], solutions: readonly Solution[]) {
    this.columns = variables(columns);
    for (const [mu, weight] of solutions) {
      const key = keyOf(mu);
      if (weight !== "0")
        this.byKey.set(key, [
          restrict(
            mu,
            Object.keys(mu).filter((x) => mu[x] !== undefined),
          ),
          plus(this.byKey.get(key)?.[1] ?? "0", weight),
        ]);
    }
  }

  get solutions(): Solution[] {
    return [...this.byKey.values()];
  }

  card(mu: Mapping): Weight {
    return this.byKey.get(keyOf(mu))?.[1] ?? "0";
  }

  map(columns: readonly string[], change: (mu: Mapping) => Mapping): Bag {
    return new Bag(
      columns,
      this.solutions.map(([mu, weight]) => [change(mu), weight]),
    );
  }
}

/** The two multiplicities of each mapping that is in either bag. */
export const sideBySide = (a: Bag, b: Bag): [Weight, Weight][] =>
  new Bag(
    [],
    [...a.solutions, ...b.solutions].map(([mu]) => [mu, "1"]),
  ).solutions.map(([mu]) => [a.card(mu), b.card(mu)]);

export const restrict = (mu: Mapping, kept: readonly string[]): Mapping =>
  Object.fromEntries(kept.map((x) => [x, mu[x]]));

/** θ, extended so that θ(terms) = row, if it can be. */
function unify(theta: Mapping, terms: readonly string[], row: readonly string[]): Mapping | undefined {
  demand(terms.length === row.length, "a relation is used with two arities");
  const value = (term: string): string | undefined =>
    isVariable(term) ? (theta[term] ?? row[terms.indexOf(term)]) : term;
  if (!terms.every((term, i) => value(term) === row[i])) return undefined;
  return { ...theta, ...Object.fromEntries(variables(terms).map((x) => [x, value(x)])) };
}

/** A fact's multiplicity is the sum of the weights of its copies. */
export interface Fact {
  readonly row: readonly string[];
  readonly copies: readonly Weight[];
}

export interface Relation {
  /** The attributes, in order; only the algebra needs them. */
  readonly columns: readonly string[];
  readonly facts: readonly Fact[];
}

export type Database = ReadonlyMap<string, Relation>;

/** The substitutions that take `terms` to a fact. */
export function matches(facts: readonly Fact[], terms: readonly string[], theta: Mapping = {}): Solution[] {
  return facts.flatMap(({ row, copies }): Solution[] => {
    const extended = unify(theta, terms, row);
    return extended ? [[extended, copies.reduce(plus, "0")]] : [];
  });
}
