/** Looks for a database with some property, among those that the queries themselves suggest. The search is seeded. */

import { Chance } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import { constant } from "../../src/syntax/constant.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import type { Form } from "../forms/form.js";
import { subforms } from "../forms/form.js";
import { isCallForm } from "../forms/values.js";
import { meaningOf } from "../values/value.js";
import { candidatesFor } from "./candidates.js";
import type { Policy } from "./freeze.js";
import { frozen } from "./freeze.js";
import type { Scene, Stage } from "./scene.js";
import { sceneOf } from "./scene.js";
import { isTriple, mapped, Variations } from "./variations.js";

type Facts = readonly Fact[];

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
const LARGEST_SIZE = 2_000;
const MOST_SIZES = 8;

/** The numbers of rows at which a LIMIT, an OFFSET or a test of an aggregate can change its mind. */
function sizesIn(nodes: readonly Form[]): number[] {
  const hasGroup = nodes.some(({ kind }) => kind === "group");
  const numbers = nodes.flatMap(({ kind, label }) => {
    if (kind === "constant")
      return hasGroup && label.startsWith('"') ? [Math.floor(Number(meaningOf(constant(label)).text))] : [];
    const [offset = 0, limit = 0] = label.split(" ").slice(1).map(Number);
    return kind === "slice" ? [offset, offset + limit] : [];
  });
  const sizes = new Set([...(hasGroup ? [3] : []), ...numbers.flatMap((n) => [n, n + 1])]);
  return [...sizes]
    .filter((n) => n > 2 && n <= LARGEST_SIZE)
    .sort((a, b) => a - b)
    .slice(0, MOST_SIZES);
}

export class Hunt {
  private readonly named: ReadonlySet<Constant>;
  private readonly made = new Set<Constant>();
  private readonly nodes: readonly Form[];
  private serial = 0;

  constructor(
    private readonly forms: readonly Form[],
    private readonly isGraph: boolean,
    private readonly interrupt: () => void,
  ) {
    this.nodes = [...subforms(...forms)];
    this.named = new Set(this.nodes.flatMap(({ kind, label }) => (kind === "constant" ? [constant(label)] : [])));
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
  *databases(): Generator<Facts> {
    for (const facts of this.suggested()) yield this.isGraph ? facts.filter(isTriple) : facts;
  }

  private *suggested(): Generator<Facts> {
    const { isGraph, interrupt, forms } = this;
    const random = new Chance("hunt");
    const stage: Stage = { random, isGraph, interrupt, freshTerm: () => this.freshTerm() };
    const variations = new Variations(stage, this.named, isGraph ? sizesIn(this.nodes) : []);
    const calls = this.nodes.filter(isCallForm);
    const pool = calls.length > 0 ? candidatesFor(calls) : [];
    const labels = forms.map((f) => new Set([...subforms(f)].map(({ label }) => label)));
    const telling = new Set(
      [...this.named].map(({ text }) => text).filter((text) => labels.some((own) => !own.has(text))),
    );
    const scenesBy = (policy: Policy): Scene[] =>
      forms.map((f) => {
        this.serial = 0;
        return sceneOf(frozen(f, random, policy, telling), stage);
      });
    yield [];
    const first = POLICIES.flatMap(scenesBy);
    yield* first.map(({ facts }) => facts);
    const reserve = (scenes: readonly Scene[]): void => {
      this.serial = Math.max(0, ...scenes.map(({ facts }) => facts.flatMap(({ row }) => row).length)) + this.named.size;
    };
    for (const scene of first.slice(0, THOROUGH_ROUNDS * forms.length)) {
      reserve([scene]);
      yield* variations.each(scene, pool);
    }
    for (;;) {
      // Two scenes number their terms alike, so together they overlap.
      const scenes = [...scenesBy(random.pick(POLICIES)), ...scenesBy(random.pick(POLICIES))];
      const [a, b] = random.distinct(2, scenes);
      const both = {
        facts: [a, b].flatMap((one) => one?.facts ?? []),
        rivals: new Map(scenes.flatMap(({ rivals }) => [...rivals])),
      };
      for (const scene of [...scenes, both]) {
        reserve([scene]);
        yield scene.facts;
        yield* variations.several(scene, pool);
      }
    }
  }
}
