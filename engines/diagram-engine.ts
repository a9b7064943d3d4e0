import { type Bag, databaseOf, differences } from "../src/semantics/bag.js";
import type { Semantics } from "../src/semantics/semantics.js";
import type { Watch } from "../src/semantics/truth.js";
import type { Encoding } from "../src/simulations/simulation.js";
import type { Databases, Multiplicities } from "../src/syntax/enumerate/databases.js";
import { attempt, isNoResult, type NoResult } from "../src/syntax/undefined.js";
import { cheapestDifference } from "./cheapest.js";
import { Diagrams } from "./diagrams.js";
import { type Decision, type Engine, EngineFault } from "./engine.js";
import { LimitReached, TooManyCopies } from "./limit.js";
import { DEFAULT_NODE_LIMIT, type Node } from "./node-store.js";
import { SharingOperators } from "./sharing.js";
import { NO_ANSWER, type Summary, summarize } from "./summary.js";
import { type Answers, type Comparison, World } from "./world.js";

/** Between queries, everything is dropped once this much is held; so memory does not grow with the number of queries. */
const MOST_NODES_KEPT = 3_000_000;
const MOST_WEIGHTS_KEPT = 12_000_000;

interface State {
  readonly diagrams: Diagrams;
  readonly ops: SharingOperators;
  readonly world: World<Node>;
  used: boolean;
}

/** h, once for each distinct answer. */
function decoded(ops: SharingOperators, via: Encoding, answer: Bag<Node>): Bag<Node> {
  const raw = ops.intern(answer);
  if (raw.decoded?.via !== via) raw.decoded = { via, bag: ops.intern(via.h(ops.weights, raw.listed())) };
  return raw.decoded.bag;
}

/** Decides a statement on every database of a space with one evaluation. */
export class DiagramEngine implements Engine {
  private state: State;

  constructor(
    private readonly space: Databases,
    private readonly watch: Watch = { cells: 0 },
    private readonly nodeLimit = DEFAULT_NODE_LIMIT,
    private readonly semantics?: Semantics,
  ) {
    this.state = this.fresh();
  }

  private fresh(): State {
    const { vocabulary, facts, copies } = this.space;
    const diagrams = new Diagrams(this.nodeLimit);
    const ops = new SharingOperators(diagrams, this.watch, this.semantics);
    const database = databaseOf(diagrams, vocabulary, facts, (i) => diagrams.counter(i * copies, copies));
    const world = new World(ops, database, (via, answer) => decoded(ops, via, answer));
    return { diagrams, ops, world, used: false };
  }

  /** The node limit is one on a single query: what earlier ones left behind is dropped before giving up. */
  answers(statement: Comparison): Answers<Node> | NoResult {
    const { diagrams, ops } = this.state;
    if (diagrams.nodes.size > MOST_NODES_KEPT || ops.load > MOST_WEIGHTS_KEPT) this.state = this.fresh();
    const { world, used } = this.state;
    this.state.used = true;
    try {
      return attempt(() => world.answers(statement));
    } catch (thrown) {
      if (!(thrown instanceof LimitReached && used) || thrown instanceof TooManyCopies) throw thrown;
      this.state = this.fresh();
      return this.answers(statement);
    }
  }

  decide(statement: Comparison): Decision {
    const answers = this.answers(statement);
    if (isNoResult(answers)) return { summary: NO_ANSWER, noValue: { why: answers } };
    const { world, diagrams } = this.state;
    const summary = this.summary(answers.left);
    const found = world.compare(statement, answers);
    if (found === "same") return { summary };
    const pairs = differences(diagrams, answers.left, answers.right).map(({ left, right }) => [left, right] as const);
    if (pairs.length === 0) return { summary, differsOn: () => this.space.facts.map(() => 0), differsInNoRow: true };
    const differsOn = (): Multiplicities => {
      const set = cheapestDifference(diagrams.nodes, pairs);
      if (set === undefined) throw new EngineFault("two different diagrams agree on every database");
      return this.space.facts.map((_, i) => set.filter((level) => Math.floor(level / this.space.copies) === i).length);
    };
    return { summary, differsOn };
  }

  /** What a symbolic answer from the latest call of `answers` is on one database. */
  at(bag: Bag<Node>, database: Multiplicities): Bag<bigint> {
    const { copies } = this.space;
    const isSet = (level: number): boolean => (database[Math.floor(level / copies)] ?? 0) > level % copies;
    const entries = bag.entries.map(({ row, weight }) => ({
      row,
      weight: BigInt(this.state.diagrams.valueAt(weight, isSet)),
    }));
    return { columns: bag.columns, entries: entries.filter(({ weight }) => weight > 0n) };
  }

  private summary(answer: Bag<Node>): Summary {
    const { diagrams, ops } = this.state;
    const bag = ops.intern(answer);
    bag.summary ??= summarize(
      bag.listed(),
      (weight) => diagrams.nodes.hash(weight),
      (weight) => diagrams.nodes.most(weight) > 1,
    );
    return bag.summary;
  }
}
