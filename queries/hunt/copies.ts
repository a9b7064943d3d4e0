/** Copies of a part of a scene, in which some terms are others that pass the same tests. */

import { times } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import { iri, literal } from "../../src/syntax/rdf-term.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import { approximate } from "../values/numbers.js";
import type { Value } from "../values/value.js";
import { meaningOf } from "../values/value.js";
import { dateTimeTerm, numberTerm } from "./candidates.js";
import type { Scene, Stage } from "./scene.js";

export type Facts = readonly Fact[];

export const mapped = (facts: Facts, change: (term: Constant) => Constant): Fact[] =>
  facts.map(({ relation, row }) => ({ relation, row: row.map(change) }));

const SMALL_STEP = 1e5;

/** Terms of its kind that differ for each n: some far from it, and some near. */
function neighbours(value: Value, n: number): Constant[] {
  if (value.type === "iri") return [value.text + n, value.text.replace(/\/(?=[^/]*$)/, `/${n}/`)].map(iri);
  if (value.type === "string") return [value.text + n, n + value.text].map((text) => literal(text, value));
  if (value.type === "number") {
    const number = approximate(value.number);
    const near = [n, -n].map((step) => Math.round(number * SMALL_STEP + step) / SMALL_STEP);
    return [Math.trunc(number) + n, Math.trunc(number) - n, ...near].filter(Number.isFinite).map(numberTerm);
  }
  if (!("moment" in value)) return [];
  const { year, month, day, hours } = value.moment;
  const inYear = (step: number): Constant =>
    literal(
      value.text.replace(/^\d{4}/, (digits) => String(Number(digits) + step).padStart(4, "0")),
      value,
    );
  const later = dateTimeTerm([Number(year), month, day, hours, Math.floor(n / 60) % 60, n % 60]);
  return [inYear(n), inYear(-n), ...(value.type === "dateTime" ? [later] : [])];
}

export class Copier {
  /** The terms of the scene that may change. */
  readonly terms: readonly Constant[];
  private readonly origins = new Map<Constant, Constant>();
  private readonly counts = new Map<Constant, number>();

  /** `named` are the constants of the queries. */
  constructor(
    private readonly stage: Stage,
    private readonly scene: Scene,
    named: ReadonlySet<Constant>,
  ) {
    const all = new Set(scene.facts.flatMap(({ row }) => row));
    this.terms = [...all].filter((term) => scene.rivals.has(term) || !named.has(term));
  }

  /** All the terms, and each alone. */
  get parts(): (readonly Constant[])[] {
    const { terms } = this;
    return [terms, ...(terms.length > 1 ? terms.map((term) => [term]) : [])];
  }

  get allButOne(): (readonly Constant[])[] {
    const { terms } = this;
    return terms.length > 2 ? terms.map((term) => terms.filter((other) => other !== term)) : [];
  }

  /** The facts with one term of the scene changed to another value, in each way. */
  revalued(facts: Facts, most: number): Facts[] {
    return [...this.scene.rivals].flatMap(([term, rivals]) => {
      const others = rivals.filter((other) => this.scene.accepts(term, other)).slice(0, most);
      return others.map((other) => mapped(facts, (one) => (one === term ? other : one)));
    });
  }

  /** The terms in the facts that are these, or copies of them. */
  kinOf(part: readonly Constant[], facts: Facts): Constant[] {
    return [...new Set(facts.flatMap(({ row }) => row))].filter((term) =>
      part.includes(this.origins.get(term) ?? term),
    );
  }

  /** So many copies of the facts that have one of the terms, each copy with other terms for these. */
  copies(facts: Facts, terms: readonly Constant[], count: number): Fact[] {
    const changing = new Set(terms);
    const around = facts.filter(({ row }) => row.some((term) => changing.has(term)));
    return times(count, () => {
      const others = new Map(terms.map((term) => [term, this.another(this.origins.get(term) ?? term)]));
      return mapped(around, (term) => others.get(term) ?? term);
    }).flat();
  }

  /** The term itself, if no other is found that passes its tests. */
  private another(origin: Constant): Constant {
    const { stage, scene } = this;
    const n = (this.counts.get(origin) ?? 0) + 1;
    this.counts.set(origin, n);
    const value = meaningOf(origin);
    const suits = (other: Constant): boolean => meaningOf(other).type === value.type && scene.accepts(origin, other);
    const rivals = scene.rivals.get(origin);
    const made =
      rivals === undefined
        ? stage.freshTerm()
        : (neighbours(value, n).find(suits) ?? rivals.slice(n - 1, n + 9).find(suits) ?? origin);
    if (!this.terms.includes(made)) this.origins.set(made, origin);
    return made;
  }
}
