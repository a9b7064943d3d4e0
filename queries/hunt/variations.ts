/** Databases near a scene: with facts dropped or duplicated, terms merged, values changed, and parts grown. */

import { times } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import { iri, isLiteral, literal } from "../../src/syntax/rdf-term.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import { meaningOf } from "../values/value.js";
import { XSD } from "../values/xsd.js";
import type { Scene, Stage } from "./scene.js";

type Facts = readonly Fact[];

export const mapped = (facts: Facts, change: (term: Constant) => Constant): Fact[] =>
  facts.map(({ relation, row }) => ({ relation, row: row.map(change) }));

const replaced = (facts: Facts, old: Constant, term: Constant): Fact[] => mapped(facts, (t) => (t === old ? term : t));

const MOST_OF_A_KIND = 80;
const MOST_GROWN_FACTS = 12_000;

export class Variations {
  /** `named` are the constants of the queries, and `sizes` the numbers of rows that they may be sensitive to. */
  constructor(
    private readonly stage: Stage,
    private readonly named: ReadonlySet<Constant>,
    private readonly sizes: readonly number[],
  ) {}

  private termsIn(facts: Facts, rivals: Scene["rivals"]): Constant[] {
    return [...new Set(facts.flatMap(({ row }) => row))].filter((term) => rivals.has(term) || !this.named.has(term));
  }

  /** The n-th other term of its kind, which is likely to pass the same tests. */
  private another(term: Constant, n: number, rivals: Scene["rivals"]): Constant {
    if (!this.stage.isGraph || !rivals.has(term)) return this.stage.freshTerm();
    const value = meaningOf(term);
    if (value.type === "number")
      return literal(String(Math.trunc(Number(value.text) || 0) + n), { datatype: `${XSD}integer` });
    if (value.type === "string") return literal(value.text + n, { language: value.language });
    if (value.type === "iri") return iri(value.text + n);
    return this.stage.random.pick([
      term,
      ...(rivals.get(term) ?? []).filter((other) => meaningOf(other).type === value.type),
    ]);
  }

  /** The facts, and so many copies of those that have one of the terms, each copy with other terms for these. */
  private grown(facts: Facts, terms: readonly Constant[], copies: number, rivals: Scene["rivals"]): Fact[] {
    const around = facts.filter(({ row }) => row.some((term) => terms.includes(term)));
    const copy = (i: number): Fact[] => {
      const others = new Map(terms.map((term) => [term, this.another(term, i + 1, rivals)]));
      return mapped(around, (term) => others.get(term) ?? term);
    };
    return around.length * copies > MOST_GROWN_FACTS ? [...facts] : [...facts, ...times(copies, copy).flat()];
  }

  private dropped(facts: Facts): (() => Facts)[] {
    return facts.map((_, i) => () => facts.toSpliced(i, 1));
  }

  private duplicated(facts: Facts, { rivals }: Scene): (() => Facts)[] {
    const terms = this.termsIn(facts, rivals);
    const allBut = (term: Constant): Constant[] => terms.filter((other) => other !== term);
    return [
      ...(this.stage.isGraph ? [] : facts.flatMap((fact) => [() => [...facts, fact], () => [...facts, fact, fact]])),
      ...[...terms.map((term) => [term]), terms, ...terms.map(allBut)].map(
        (some) => () => this.grown(facts, some, 1, rivals),
      ),
    ];
  }

  private merged(facts: Facts, { rivals }: Scene): (() => Facts)[] {
    const { random } = this.stage;
    const terms = this.termsIn(facts, rivals);
    const targets = [terms, terms, [...this.named]].filter(({ length }) => length > 0);
    const count = Math.min(MOST_OF_A_KIND, terms.length * (terms.length + this.named.size));
    return times(count, () => () => replaced(facts, random.pick(terms), random.pick(random.pick(targets))));
  }

  private revalued(facts: Facts, { rivals }: Scene, pool: readonly Constant[]): (() => Facts)[] {
    return [...rivals].flatMap(([term, own]) =>
      [...new Set([...pool.slice(0, MOST_OF_A_KIND / 2), ...own.slice(0, MOST_OF_A_KIND / 2)])].flatMap((other) => [
        () => replaced(facts, term, other),
        () => [...facts, ...replaced(facts, term, other)],
      ]),
    );
  }

  private enlarged(facts: Facts, { rivals }: Scene): (() => Facts)[] {
    const terms = this.termsIn(facts, rivals);
    const parts = [
      terms,
      ...terms.map((term) => [term]),
      ...terms.map((term) => terms.filter((other) => other !== term)),
    ];
    return this.sizes.flatMap((size) => parts.map((some) => () => this.grown(facts, some, size - 1, rivals)));
  }

  private kinds(facts: Facts, scene: Scene, pool: readonly Constant[]): (() => Facts)[][] {
    return [
      this.dropped(facts),
      this.duplicated(facts, scene),
      this.revalued(facts, scene, pool),
      this.merged(facts, scene),
      this.enlarged(facts, scene),
    ].filter(({ length }) => length > 0);
  }

  /** One change of each kind, at each place. `pool` has the values that either query tests for. */
  *each(scene: Scene, pool: readonly Constant[]): Generator<Facts> {
    for (const changes of this.kinds(scene.facts, scene, pool)) {
      const some =
        changes.length > 2 * MOST_OF_A_KIND ? this.stage.random.distinct(2 * MOST_OF_A_KIND, changes) : changes;
      for (const change of some) yield change();
    }
  }

  /** A few changes in a row. Only the last may make the database large. */
  *several(scene: Scene, pool: readonly Constant[]): Generator<Facts> {
    const { random } = this.stage;
    let facts = scene.facts;
    for (let step = 0; step < 4 && facts.length > 0 && facts.length < 4 * scene.facts.length; step++) {
      facts = random.pick(random.pick(this.kinds(facts, scene, pool)))();
      yield facts;
    }
  }
}

/** Only IRIs are predicates, and no literal is a subject. */
export const isTriple = ({ row: [subject, predicate] }: Fact): boolean =>
  subject !== undefined && predicate !== undefined && !isLiteral(subject) && meaningOf(predicate).type === "iri";
