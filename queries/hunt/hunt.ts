/** Looks for a database with some property, among those that the queries themselves suggest. The search is seeded. */

import { Chance } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import { constant } from "../../src/syntax/constant.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import type { Form } from "../forms/form.js";
import { subforms } from "../forms/form.js";
import { constantsIn } from "../forms/values.js";
import type { Facts } from "./copies.js";
import { Copier, mapped } from "./copies.js";
import type { Policy } from "./freeze.js";
import { frozen } from "./freeze.js";
import type { Passed } from "./growth.js";
import { grownFrom, sizesIn } from "./growth.js";
import { poolFor } from "./pool.js";
import type { Scene, Stage } from "./scene.js";
import { sceneOf } from "./scene.js";
import { isTriple } from "./triples.js";
import { Variations } from "./variations.js";

const POLICIES: readonly Policy[] = [
  { optional: 1, negation: 0, steps: [1, 1] },
  { optional: 0, negation: 0, steps: [2, 2] },
  { optional: 1, negation: 1, steps: [0, 0] },
  { optional: 0.7, negation: 0.3, steps: [0, 3] },
  { optional: 0.4, negation: 0.1, steps: [0, 2] },
  { optional: 0.9, negation: 0.6, steps: [1, 5] },
];
/** The first scenes of each query are varied at every place, and the later ones at random. */
const THOROUGH_ROUNDS = 3;

export class Hunt {
  private readonly named: ReadonlySet<Constant>;
  private readonly made = new Set<Constant>();
  private readonly nodes: readonly Form[];
  /** The constants that not all the queries have. */
  private readonly telling: ReadonlySet<string>;
  private readonly stage: Stage;
  private serial = 0;

  constructor(
    private readonly forms: readonly Form[],
    isGraph: boolean,
    interrupt: () => void,
  ) {
    this.nodes = [...subforms(...forms)];
    this.named = new Set(constantsIn(forms));
    const labels = forms.map((f) => new Set([...subforms(f)].map(({ label }) => label)));
    this.telling = new Set(
      [...this.named].map(({ text }) => text).filter((text) => labels.some((own) => !own.has(text))),
    );
    this.stage = { random: new Chance("hunt"), isGraph, interrupt, freshTerm: () => this.freshTerm() };
  }

  private freshTerm(): Constant {
    const term = constant(`a${++this.serial}`);
    if (this.named.has(term)) return this.freshTerm();
    this.made.add(term);
    return term;
  }

  /** The same facts, with the terms that were made up numbered from one. */
  renumbered(facts: Facts): Fact[] {
    this.serial = 0;
    const own = [...new Set(facts.flatMap(({ row }) => row))].filter((term) => this.made.has(term));
    const names = new Map(own.map((term) => [term, this.freshTerm()]));
    return mapped(facts, (term) => names.get(term) ?? term);
  }

  /** Never ends. A database may come more than once. */
  *databases(): Generator<Facts, void> {
    for (const facts of this.suggested()) yield this.stage.isGraph ? facts.filter(isTriple) : facts;
  }

  /** There are none unless a query groups or slices. `needed` are numbers of rows that should get past a threshold. */
  *largeDatabases(needed: readonly number[], passed: Passed): Generator<Facts, void> {
    const sizes = sizesIn(this.nodes, needed, this.stage.interrupt);
    for (const scene of sizes.length > 0 ? POLICIES.flatMap((policy) => this.scenesBy(policy)) : []) {
      this.reserve(scene);
      const copier = new Copier(this.stage, scene, this.named);
      const grown = grownFrom(scene.facts, copier, sizes, (facts) => passed(facts.filter(isTriple)));
      for (const facts of grown) yield facts.filter(isTriple);
    }
  }

  private scenesBy(policy: Policy): Scene[] {
    return this.forms.map((f) => {
      this.serial = 0;
      return sceneOf(frozen(f, this.stage, policy, this.telling), this.stage);
    });
  }

  /** From here on, a fresh term is none of the scene's. */
  private reserve({ facts }: Scene): void {
    this.serial = facts.flatMap(({ row }) => row).length + this.named.size;
  }

  private *suggested(): Generator<Facts, void> {
    const { random } = this.stage;
    const variations = new Variations(this.stage, this.named);
    yield [];
    const first = POLICIES.flatMap((policy) => this.scenesBy(policy));
    yield* first.map(({ facts }) => facts);
    const pool = poolFor(this.nodes, this.stage.interrupt);
    for (const scene of first.slice(0, THOROUGH_ROUNDS * this.forms.length)) {
      this.reserve(scene);
      yield* variations.each(scene, pool);
    }
    for (;;) {
      // Two scenes number their terms alike, so together they overlap.
      const scenes = [...this.scenesBy(random.pick(POLICIES)), ...this.scenesBy(random.pick(POLICIES))];
      const two = random.distinct(2, scenes);
      const both: Scene = {
        facts: two.flatMap(({ facts }) => facts),
        rivals: new Map(scenes.flatMap(({ rivals }) => [...rivals])),
        accepts: (term, other) => two.every((one) => one.accepts(term, other)),
      };
      for (const scene of [...scenes, both]) {
        this.reserve(scene);
        yield scene.facts;
        yield* variations.several(scene, pool);
      }
    }
  }
}
