/** Databases near a scene: with facts dropped or duplicated, terms merged, and values changed. */

import { times } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import type { Facts } from "./copies.js";
import { Copier, mapped } from "./copies.js";
import type { Scene, Stage } from "./scene.js";

const replaced = (facts: Facts, old: Constant, term: Constant): Facts => mapped(facts, (t) => (t === old ? term : t));

const MOST_OF_A_KIND = 80;

export class Variations {
  /** `named` are the constants of the queries. */
  constructor(
    private readonly stage: Stage,
    private readonly named: ReadonlySet<Constant>,
  ) {}

  private dropped(facts: Facts): (() => Facts)[] {
    return facts.map((_, i) => () => facts.toSpliced(i, 1));
  }

  private duplicated(facts: Facts, copier: () => Copier): (() => Facts)[] {
    return [
      ...(this.stage.isGraph ? [] : facts.flatMap((fact) => [() => [...facts, fact], () => [...facts, fact, fact]])),
      ...[...copier().parts, ...copier().allButOne].map((part) => () => [...facts, ...copier().copies(facts, part, 1)]),
    ];
  }

  private merged(facts: Facts, terms: readonly Constant[]): (() => Facts)[] {
    const { random } = this.stage;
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

  private kinds(facts: Facts, scene: Scene, pool: readonly Constant[]): (() => Facts)[][] {
    const copier = (): Copier => new Copier(this.stage, { ...scene, facts }, this.named);
    return [
      this.dropped(facts),
      this.duplicated(facts, copier),
      this.revalued(facts, scene, pool),
      this.merged(facts, copier().terms),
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

  /** A few changes in a row. */
  *several(scene: Scene, pool: readonly Constant[]): Generator<Facts> {
    const { random } = this.stage;
    let facts = scene.facts;
    for (let step = 0; step < 4 && facts.length > 0 && facts.length < 4 * scene.facts.length; step++) {
      facts = random.pick(random.pick(this.kinds(facts, scene, pool)))();
      yield facts;
    }
  }
}
