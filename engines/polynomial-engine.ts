import type { Difference } from "../src/semantics/bag.js";
import { databaseOf, differences } from "../src/semantics/bag.js";
import { operators } from "../src/semantics/operators.js";
import { PAPER_SEMANTICS } from "../src/semantics/semantics.js";
import type { Watch } from "../src/semantics/truth.js";
import type { Databases, Multiplicities } from "../src/syntax/enumerate/databases.js";
import { tuples } from "../src/syntax/enumerate/space.js";
import { hashText, mix } from "../src/syntax/hash.js";
import { attempt, isNoResult } from "../src/syntax/undefined.js";
import { cheapestDifference } from "./cheapest.js";
import { Diagrams } from "./diagrams.js";
import type { Decision, Engine } from "./engine.js";
import { EngineFault } from "./engine.js";
import type { Polynomial } from "./polynomials.js";
import { Polynomials } from "./polynomials.js";
import { NO_ANSWER, summarize } from "./summary.js";
import type { Comparison } from "./world.js";
import { World, worldAt } from "./world.js";

/** Decides an induction step for all operands at once: each fact of the space may have any multiplicity. */
export class PolynomialEngine implements Engine {
  private readonly w: Polynomials;
  private readonly world: World<Polynomial>;

  constructor(
    private readonly space: Databases,
    watch: Watch,
    nodeLimit?: number,
  ) {
    const { vocabulary, facts } = space;
    const w = new Polynomials(new Diagrams(nodeLimit));
    const database = databaseOf(w, vocabulary, facts, (i) => w.multiplicity(i));
    this.w = w;
    this.world = new World(operators(w, PAPER_SEMANTICS, watch), database);
  }

  decide(statement: Comparison): Decision {
    const { w, world } = this;
    const answers = attempt(() => world.answers(statement));
    if (isNoResult(answers)) return { summary: NO_ANSWER, noValue: { why: answers } };
    const { nodes } = w.diagrams;
    const summary = summarize(
      answers.left,
      (weight) => [...weight].reduce((hash, [m, c]) => (hash + mix(hashText(m), nodes.hash(c))) | 0, 0),
      (weight) => [...weight].some(([m, c]) => m !== "" || nodes.most(c) > 1),
    );
    if (world.compare(statement, answers) !== "same")
      return { summary, differsOn: () => this.separating(statement, differences(w, answers.left, answers.right)) };
    return { summary };
  }

  /** The fewest facts on which two coefficients differ, and then the smallest multiplicities that show it. */
  private separating(statement: Comparison, found: readonly Difference<Polynomial>[]): Multiplicities {
    const { space } = this;
    const { zero, nodes } = this.w.diagrams;
    const monomials = found.flatMap(({ left, right }) => [...left.keys(), ...right.keys()]);
    const pairs = found.flatMap(({ left, right }) =>
      [...left.keys(), ...right.keys()].map((m) => [left.get(m) ?? zero, right.get(m) ?? zero] as const),
    );
    const present = cheapestDifference(nodes, pairs) ?? [];
    // A polynomial of degree d that is not zero has a non-root in {1, …, d + 1}ⁿ.
    const degree = monomials.reduce((most, m) => Math.max(most, m.length), 0);
    const choices = tuples(
      Array.from({ length: degree + 1 }, (_, i) => i + 1),
      present.length,
    );
    for (const choice of [present.map(() => 0), ...choices]) {
      const database = space.facts.map((_, i) =>
        present.reduce((m, fact, k) => (fact === i ? m + (choice[k] ?? 0) : m), 0),
      );
      const world = worldAt(space, database);
      if (world.differs(statement)) return database;
    }
    throw new EngineFault("two different polynomials agree on every database");
  }
}
