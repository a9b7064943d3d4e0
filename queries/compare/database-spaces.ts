/** The databases on which queries are compared exhaustively. */

import { LimitReached } from "../../engines/limit.js";
import type { Constant } from "../../src/syntax/constant.js";
import { constant } from "../../src/syntax/constant.js";
import type { Names } from "../../src/syntax/names.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import type { Form } from "../forms/form.js";
import { isCallForm, valueUnder } from "../forms/values.js";
import { freeIn } from "../forms/variables.js";
import { candidatesFor } from "../hunt/candidates.js";
import { isTriple } from "../hunt/triples.js";
import { UNKNOWN } from "../values/unknown.js";
import type { Place } from "./sorts.js";
import { Sorts } from "./sorts.js";

/** The terms of a sort share a letter. */
const STEMS = "abcdefghijklmnopqrstuvwxyz";
const MOST_FACTS = 4_000;
/** For a sort that a function reads. No finite number of values stands for all, so these are a sample. */
const CHOSEN_VALUES = 4;
const MOST_CANDIDATES = 60;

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

/** The first few on which bagcheck knows the results of the tests, also beside each other. */
function sampleOf(candidates: readonly Constant[], tests: readonly Form[]): Constant[] {
  const calls = tests.flatMap(({ parts }) => parts).filter(isCallForm);
  const areKnown = (a: Constant, b: Constant): boolean =>
    calls.every((call) => {
      const [first] = freeIn(call);
      return valueUnder(call, (x) => (x === first ? a : b)) !== UNKNOWN;
    });
  const sample: Constant[] = [];
  for (const term of candidates.slice(0, MOST_CANDIDATES)) {
    if (sample.length < CHOSEN_VALUES && [term, ...sample].every((other) => areKnown(term, other))) sample.push(term);
  }
  return [...new Set([...sample, ...candidates])].slice(0, CHOSEN_VALUES);
}

export class Spaces {
  private readonly sorts: Sorts;

  constructor(
    forms: readonly Form[],
    private readonly vocabulary: ReadonlyMap<string, Names>,
    private readonly isGraph: boolean,
  ) {
    this.sorts = new Sorts(forms, isGraph);
  }

  /** What a bound says besides its terms and copies. */
  get extras(): { readonly constants: number; readonly values?: number } {
    const { sorts } = this;
    const places = sorts.atoms.flatMap((atom) => atom.parts.map((_, i) => sorts.sortOf(sorts.placeOf(atom, i))));
    const hasValues = [...new Set(places)].some((sort) => sorts.testsOf(sort).length > 0);
    return { constants: sorts.constantCount, ...(hasValues && { values: CHOSEN_VALUES }) };
  }

  private domainOf(sort: Place, stem: string, terms: number): Constant[] {
    const own = this.sorts.constantsOf(sort);
    requireFew(own.length);
    const isNew = (term: Constant): boolean => !own.includes(term);
    const others = Array.from({ length: terms + own.length }, (_, i) => constant(`${stem}${i + 1}`)).filter(isNew);
    const tests = this.sorts.testsOf(sort);
    const values = tests.length > 0 ? sampleOf(candidatesFor(tests).filter(isNew), tests) : [];
    return [...others.slice(0, terms), ...own, ...values];
  }

  /** The facts that are possible if each sort holds its constants and so many other terms. */
  factsOver(terms: number, copies: number): Fact[] {
    const { sorts } = this;
    const domains = new Map<Place, Constant[]>();
    const domainAt = (place: string): Constant[] => {
      const sort = sorts.sortOf(place);
      const domain = domains.get(sort) ?? this.domainOf(sort, STEMS.charAt(domains.size % STEMS.length), terms);
      domains.set(sort, domain);
      return domain;
    };
    // A triple that matches no pattern changes no answer.
    const matching = (atom: Form): Fact[] =>
      product(
        atom.parts.map((part, i) =>
          part.kind === "constant" ? [constant(part.label)] : domainAt(sorts.placeOf(atom, i)),
        ),
      )
        .filter((row) => atom.parts.every((part, i) => row[i] === row[atom.parts.indexOf(part)]))
        .map((row) => ({ relation: atom.label, row }))
        .filter(isTriple);
    const stored = this.isGraph
      ? sorts.atoms.flatMap(matching)
      : [...this.vocabulary].flatMap(([label, columns]) =>
          product(columns.map((_, i) => domainAt(sorts.placeOf({ label, parts: [] }, i)))).map((row) => ({
            relation: label,
            row,
          })),
        );
    const facts = [...new Map(stored.map((fact) => [JSON.stringify(fact), fact])).values()];
    requireFew(facts.length * copies);
    // Diagrams stay smaller when the facts about one term are neighbours.
    const order = [...domains.values()].flat();
    const rank = ({ row }: Fact): number => (row[0] ? order.indexOf(row[0]) : -1);
    return facts.sort((f, g) => rank(f) - rank(g));
  }
}
