/** The databases on which two queries are compared. */

import { LimitReached } from "../../check/engines/limit.js";
import type { Argument, Constant } from "../../src/syntax/constant.js";
import { constant, isConstant } from "../../src/syntax/constant.js";
import type { Databases } from "../../src/syntax/enumerate/databases.js";
import { GRAPH } from "../../src/syntax/enumerate/databases.js";
import type { Names } from "../../src/syntax/names.js";
import { sameNames } from "../../src/syntax/names.js";
import { definitions } from "../../src/syntax/program.js";
import { isLiteral } from "../../src/syntax/rdf-term.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import type { UserQuery } from "../model/user-query.js";
import { faultAt, vocabularyOf } from "../model/user-query.js";
import { placeOf, sortsOf } from "./sorts.js";

function sharedVocabulary(a: UserQuery, b: UserQuery): Map<string, Names> {
  for (const [q, other] of [
    [a, b],
    [b, a],
  ] as const) {
    for (const [name, columns] of vocabularyOf(q)) {
      const theirs = vocabularyOf(other).get(name);
      if (theirs && !sameNames(theirs, columns))
        throw faultAt(
          q,
          name,
          `${name} has ${q.language === "mra" ? "other attributes" : "another arity"} in the other query`,
        );
      if (other.language === "datalog" && definitions(other.program.rules).has(name))
        throw faultAt(q, name, `${name} is stored in this query and derived in the other; rename one`);
    }
  }
  return new Map([...vocabularyOf(a), ...vocabularyOf(b)]);
}

/** The terms of a sort share a letter. */
const STEMS = "abcdefghijklmnopqrstuvwxyz";
const MOST_FACTS = 4_000;

function requireFew(facts: number): void {
  if (facts > MOST_FACTS) throw new LimitReached(`the limit of ${grouped(MOST_FACTS)} possible facts was reached`);
}

function product(domains: readonly (readonly Constant[])[]): Constant[][] {
  requireFew(domains.reduce((size, domain) => size * domain.length, 1));
  return domains.reduce<Constant[][]>(
    (rows, domain) => rows.flatMap((row) => domain.map((value) => [...row, value])),
    [[]],
  );
}

/** Whether it is an RDF triple that matches the pattern; one that matches none changes no answer. */
const fits = (pattern: readonly Argument[], row: readonly Constant[]): boolean =>
  row.every((term, i) => (i === 2 || !isLiteral(term)) && term === row[pattern.indexOf(pattern[i] ?? "")]);

export interface Spaces {
  readonly constants: number;
  /** All databases in which each sort holds its constants and so many other terms. */
  readonly over: (terms: number, copies: number) => Databases;
}

export function spacesFor(a: UserQuery, b: UserQuery): Spaces {
  if (a.language !== b.language)
    throw new InputError(`the two queries must be of one language, and these are ${a.language} and ${b.language}`);
  const { sorts, triples } = sortsOf([a, b]);
  const vocabulary = sharedVocabulary(a, b);
  const over = (terms: number, copies: number): Databases => {
    const domains = new Map<string, Constant[]>();
    const domainOf = (place: string): Constant[] => {
      const sort = sorts.sortOf(place);
      const own = sorts.constantsAt(place);
      const known = domains.get(sort);
      if (known !== undefined) return known;
      const stem = STEMS[domains.size % STEMS.length];
      const others = Array.from({ length: terms + own.length }, (_, i) => constant(`${stem}${i + 1}`)).filter(
        (c) => !own.includes(c),
      );
      const domain = [...others.slice(0, terms), ...own];
      domains.set(sort, domain);
      return domain;
    };
    const stored: Fact[] =
      a.language === "sparql"
        ? triples.flatMap(({ terms: pattern, places }) =>
            product(pattern.map((term, i) => (isConstant(term) ? [term] : domainOf(places[i] ?? ""))))
              .filter((row) => fits(pattern, row))
              .map((row) => ({ relation: GRAPH, row })),
          )
        : [...vocabulary].flatMap(([relation, columns]) =>
            product(columns.map((_, i) => domainOf(placeOf(relation, i)))).map((row) => ({ relation, row })),
          );
    const facts = [...new Map(stored.map((fact) => [JSON.stringify(fact), fact])).values()];
    requireFew(facts.length * copies);
    // Diagrams stay smaller when the facts about one term are neighbours.
    const order = [...domains.values()].flat();
    const rank = ({ row }: Fact): number => (row[0] ? order.indexOf(row[0]) : -1);
    return { language: a.language, vocabulary, facts: facts.sort((f, g) => rank(f) - rank(g)), copies };
  };
  return { constants: sorts.constants, over };
}
