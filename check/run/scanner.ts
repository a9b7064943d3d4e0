import { DiagramEngine } from "../../engines/diagram-engine.js";
import type { Engine } from "../../engines/engine.js";
import { TooManyCopies } from "../../engines/limit.js";
import { PlainEngine } from "../../engines/plain-engine.js";
import { PolynomialEngine } from "../../engines/polynomial-engine.js";
import { NO_ANSWER } from "../../engines/summary.js";
import type { Instance, Law } from "../../src/lemmas/stating/law.js";
import type { Statement } from "../../src/lemmas/stating/statement.js";
import type { Tier } from "../../src/lemmas/stating/tiers.js";
import type { Reading } from "../../src/simulations/reading.js";
import type { Databases, Multiplicities } from "../../src/syntax/enumerate/databases.js";
import { countFacts } from "../../src/syntax/enumerate/databases.js";
import type { Layers } from "../../src/syntax/enumerate/space.js";
import { hashText } from "../../src/syntax/hash.js";
import { attempt, isNoResult, type NoResult } from "../../src/syntax/undefined.js";
import type { Tally } from "../results/tally-schema.js";
import type { Judgement } from "./counts.js";
import { Counts } from "./counts.js";
import { Fingerprint } from "./fingerprint.js";
import type { Rank } from "./rank.js";
import { exampleRank, failureRank, isBefore } from "./rank.js";
import { Reach } from "./reach.js";
import { type Case, witnessOf } from "./witness.js";

export interface ScanOptions {
  /** Evaluate one input for all that differ only by a renaming. */
  readonly symmetry: boolean;
  readonly nodeLimit?: number | undefined;
}

const FACTS_IN_AN_EXAMPLE = 3;

/** A case that may become the witness, or the worked case, of its outcome. */
interface Candidate {
  readonly rank: Rank;
  readonly found: Case;
}

const writtenOut = (best: ReadonlyMap<string, Candidate>): Tally["best"] =>
  Object.fromEntries(
    [...best].map(([outcome, { rank, found }]) => [outcome, { rank, witness: witnessOf(found, outcome !== "holds") }]),
  );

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
    const { semantics } = this.reading;
    if (space === undefined) throw new TypeError(`"${law.name}" compares answers, but its domain has no databases`);
    if (tier.method === "diagram") return new DiagramEngine(space, reach.watch, options.nodeLimit, semantics);
    if (tier.method === "induction") return new PolynomialEngine(space, reach.watch, options.nodeLimit);
    const plainOnly = law.plainWithout !== undefined && !this.reading.uses(law.plainWithout);
    const peer = plainOnly ? undefined : new DiagramEngine(space, undefined, undefined, semantics);
    return new PlainEngine(space, tier.bounds.facts, reach.watch, peer, semantics);
  }

  private judge(statement: Statement | NoResult): Judgement {
    if (isNoResult(statement)) return { outcome: statement.verdict, summary: NO_ANSWER };
    if (statement.kind === "premise-unmet") return { outcome: "unmet", summary: NO_ANSWER };
    if (statement.kind === "decided") {
      this.reach.watch.cells |= statement.cells ?? 0;
      const summary = { ...NO_ANSWER, hash: hashText(statement.observed) };
      return {
        outcome: statement.failure ? "refuted" : statement.cases > 0 ? "holds" : "unmet",
        summary,
        cases: statement.cases,
      };
    }
    this.engine ??= this.startEngine();
    const decision = this.engine.decide(statement);
    const { summary, differsOn, noValue } = decision;
    const wantsSame = statement.kind === "same-answers";
    if (differsOn && wantsSame) return { outcome: "refuted", summary, database: differsOn, decision };
    if (noValue) return { outcome: noValue.why.verdict, summary, database: () => noValue.on, decision };
    if (wantsSame) return { outcome: "holds", summary, decision };
    // The statement is that the answers differ somewhere.
    return { outcome: differsOn ? "holds" : "refuted", summary, database: differsOn, decision };
  }

  /** A user's operator may grow fast. An input that outgrows the numbers then decides nothing, and the search goes on. */
  private tried(instance: Instance): { readonly statement?: Statement | NoResult; readonly judgement: Judgement } {
    try {
      const statement = attempt(instance.statement);
      return { statement, judgement: this.judge(statement) };
    } catch (thrown) {
      if (!(thrown instanceof TooManyCopies && this.reading.semantics)) throw thrown;
      return { judgement: { outcome: "tooLarge", summary: NO_ANSWER } };
    }
  }

  /** The inputs `from` ≤ i < `to` of one size. With `wantsExample`, also a case in which the law holds. */
  scan(size: number, from: number, to: number, wantsExample = false): Tally {
    const counts = new Counts();
    const fingerprint = new Fingerprint();
    const best = new Map<string, Candidate>();
    const layer = this.layers[size];
    for (let index = from; layer !== undefined && index < to; index++) {
      const instance = layer.at(index);
      const weight = this.options.symmetry ? instance.orbit() : 1;
      if (weight === 0) continue;
      this.reach.begin(weight);
      instance.features(this.reach.note);
      const { statement, judgement } = this.tried(instance);
      counts.note(judgement, weight, this.reach.end());
      const input = instance.show();
      fingerprint.note(input, judgement);
      const { outcome, summary } = judgement;
      const isWorthShowing = outcome === "holds" ? wantsExample && summary.nonEmpty : outcome !== "unmet";
      if (!isWorthShowing || statement === undefined) continue;
      const database = outcome === "holds" ? undefined : judgement.database?.();
      const rank = this.rankOf({ input, size, database }, index, judgement);
      const known = best.get(outcome);
      if (known !== undefined && !isBefore(rank, known.rank)) continue;
      best.set(outcome, { rank, found: this.caseOf({ input, size, statement, instance, database }, judgement) });
    }
    return { ...counts.total(), fingerprint: fingerprint.halves(), best: writtenOut(best), reached: this.reach.take() };
  }

  private rankOf(
    { input, size, database }: Pick<Case, "input" | "size" | "database">,
    index: number,
    { outcome, summary, decision }: Judgement,
  ): Rank {
    if (outcome === "holds") {
      const { duplicates, unbound } = summary;
      return exampleRank({ duplicates, unbound, size, distinctCharacters: new Set(input).size, index });
    }
    const isOutsideTheSearch = this.tier.method === "induction" || this.law.isPastTheSearch === true;
    const facts = countFacts(database ?? []);
    return failureRank({
      isAside: this.law.isAside === true,
      isOutsideTheSearch,
      differsInNoRow: decision?.differsInNoRow === true,
      size,
      facts,
      hasOddNames: this.tier.bounds.names !== undefined,
      characters: input.length,
      index,
    });
  }

  private caseOf(seen: Omit<Case, "law" | "space" | "why" | "semantics">, judgement: Judgement): Case {
    const { outcome, decision } = judgement;
    const database = outcome === "holds" ? (judgement.database?.() ?? this.exampleDatabase()) : seen.database;
    const { law, space, reading } = this;
    return { ...seen, law: law.name, space, semantics: reading.semantics, database, why: decision?.noValue?.why };
  }

  /** A few facts, the first of them as often as the space allows. */
  private exampleDatabase(): Multiplicities | undefined {
    const { space } = this;
    return space?.facts.map((_, i) => (i === 0 ? space.copies : i < FACTS_IN_AN_EXAMPLE ? 1 : 0));
  }
}
