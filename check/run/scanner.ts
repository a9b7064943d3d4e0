import type { Failure } from "../../src/lemmas/stating/claim.js";
import type { Instance, Law } from "../../src/lemmas/stating/law.js";
import type { Statement } from "../../src/lemmas/stating/statement.js";
import type { Tier } from "../../src/lemmas/stating/tiers.js";
import type { Reading } from "../../src/simulations/reading.js";
import type { Databases, Multiplicities } from "../../src/syntax/enumerate/databases.js";
import type { Layers } from "../../src/syntax/enumerate/space.js";
import { hashText, mix } from "../../src/syntax/hash.js";
import { attempt, isNoResult, type NoResult } from "../../src/syntax/undefined.js";
import { DiagramEngine } from "../engines/diagram-engine.js";
import type { Decision, Engine } from "../engines/engine.js";
import { PlainEngine } from "../engines/plain-engine.js";
import { PolynomialEngine } from "../engines/polynomial-engine.js";
import { NO_ANSWER, type Summary } from "../engines/summary.js";
import type { Ranked, Tally } from "../results/schema.js";
import { Reach } from "./reach.js";
import { compareRanks } from "./tally.js";
import { type Case, witnessOf } from "./witness.js";

export interface ScanOptions {
  /** Evaluate one input for all that differ only by a renaming. */
  readonly symmetry: boolean;
  readonly nodeLimit?: number | undefined;
}

interface Judgement {
  readonly outcome: Failure | "holds" | "unmet";
  readonly summary: Summary;
  readonly database?: (() => Multiplicities | undefined) | undefined;
  readonly decision?: Decision;
}

interface Candidate {
  readonly rank: readonly number[];
  readonly found: Case;
}

const add = (counts: Record<string, number>, key: string, n: number): void => {
  if (n > 0) counts[key] = (counts[key] ?? 0) + n;
};

/** Runs one law over the inputs of one tier, a range at a time. */
export class Scanner {
  readonly layers: Layers<Instance>;
  private readonly reach = new Reach();
  private readonly space: Databases | undefined;
  private engine: Engine | undefined;

  constructor(
    private readonly law: Law,
    private readonly tier: Tier,
    private readonly reading: Reading,
    private readonly options: ScanOptions,
  ) {
    this.layers = law.instances(this.reach.observing(reading), tier.bounds);
    this.space = law.databases(tier.bounds);
  }

  private startEngine(): Engine {
    const { space, tier, law, reach, options } = this;
    if (space === undefined) throw new TypeError(`"${law.name}" compares answers, but its domain has no databases`);
    if (tier.method === "diagram") return new DiagramEngine(space, reach.watch, options.nodeLimit);
    if (tier.method === "induction") return new PolynomialEngine(space, reach.watch, options.nodeLimit);
    const plainOnly = law.plainWithout !== undefined && !this.reading.uses(law.plainWithout);
    return new PlainEngine(space, tier.bounds.facts, reach.watch, plainOnly ? undefined : new DiagramEngine(space));
  }

  private judge(statement: Statement | NoResult): Judgement {
    if (isNoResult(statement)) return { outcome: statement.verdict, summary: NO_ANSWER };
    if (statement.kind === "premise-unmet") return { outcome: "unmet", summary: NO_ANSWER };
    if (statement.kind === "decided") {
      this.reach.watch.cells |= statement.cells ?? 0;
      const summary = { ...NO_ANSWER, hash: hashText(statement.observed) };
      return { outcome: statement.failure ? "refuted" : statement.cases > 0 ? "holds" : "unmet", summary };
    }
    this.engine ??= this.startEngine();
    const decision = this.engine.decide(statement);
    const { summary, differsOn, noValue } = decision;
    const wantsSame = statement.kind === "same-answers";
    if (differsOn && wantsSame) return { outcome: "refuted", summary, database: differsOn, decision };
    if (noValue) return { outcome: noValue.why.verdict, summary, database: () => noValue.on, decision };
    return { outcome: wantsSame || differsOn ? "holds" : "refuted", summary, database: differsOn, decision };
  }

  /** The inputs `from` ≤ i < `to` of one size. With `wantsExample`, also a case in which the law holds. */
  scan(size: number, from: number, to: number, wantsExample = false): Tally {
    const outcomes: Record<string, number> = {};
    const nonTrivial: Record<string, number> = {};
    const best = new Map<string, Candidate>();
    let [queries, evaluated, cases, print1, print2] = [0, 0, 0, 0, 0];
    const layer = this.layers[size];

    for (let index = from; layer !== undefined && index < to; index++) {
      const instance = layer.at(index);
      const weight = this.options.symmetry ? instance.orbit() : 1;
      if (weight === 0) continue;
      this.reach.begin(weight);
      instance.features(this.reach.note);
      const statement = attempt(instance.statement);
      const { outcome, summary, database, decision } = this.judge(statement);
      if (this.reach.end()) add(nonTrivial, "error", weight);
      if (summary.nonEmpty) add(nonTrivial, "nonEmpty", weight);
      if (summary.duplicates) add(nonTrivial, "duplicates", weight);
      if (summary.unbound) add(nonTrivial, "unbound", weight);
      add(outcomes, outcome, weight);
      add(outcomes, "definedPairs", weight * (decision?.defined ?? 0));
      add(outcomes, "equalPairs", weight * (decision?.equal ?? 0));
      queries += weight;
      evaluated++;
      if (!isNoResult(statement) && statement.kind === "decided") cases = Math.max(cases, statement.cases);

      const input = instance.show();
      const print = mix(mix(hashText(input), summary.hash), outcome.length);
      print1 = (print1 + print) | 0;
      print2 = (print2 + mix(print, summary.hash)) | 0;

      if (outcome === "unmet" || (outcome === "holds" && !(wantsExample && summary.nonEmpty))) continue;
      const on = database?.() ?? (outcome === "holds" ? this.exampleDatabase() : undefined);
      const rank =
        outcome === "holds"
          ? [Number(!summary.duplicates), Number(!summary.unbound), size, -new Set(input).size, index]
          : [Number(this.tier.method === "induction"), size, on?.reduce((a, b) => a + b, 0) ?? 0, input.length, index];
      const known = best.get(outcome);
      if (known !== undefined && compareRanks(known.rank, rank) <= 0) continue;
      const found = {
        law: this.law.name,
        input,
        size,
        statement,
        space: this.space,
        database: on,
        why: decision?.noValue?.why,
        instance,
      };
      best.set(outcome, { rank, found });
    }

    const written = [...best].map(([outcome, { rank, found }]): [string, Ranked] => [
      outcome,
      { rank, witness: witnessOf(found, outcome !== "holds") },
    ]);
    const reached = this.reach.take();
    return {
      queries,
      evaluated,
      cases,
      fingerprint: [print1, print2],
      outcomes,
      nonTrivial,
      reached,
      best: Object.fromEntries(written),
    };
  }

  /** A few facts, the first of them as often as the space allows. */
  private exampleDatabase(): Multiplicities | undefined {
    const { space } = this;
    return space?.facts.map((_, i) => (i === 0 ? space.copies : i < 3 ? 1 : 0));
  }
}
