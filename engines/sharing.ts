/**
 * Evaluates shared subterms once, without the evaluators knowing. An operator runs once for each shape of operands, which
 * gives a circuit; the circuit runs once for each choice of weights.
 */

import type { Bag, Database } from "../src/semantics/bag.js";
import type { Kept, Operators } from "../src/semantics/operators.js";
import { PAPER_SEMANTICS, type Semantics } from "../src/semantics/semantics.js";
import type { Watch } from "../src/semantics/truth.js";
import type { Argument } from "../src/syntax/constant.js";
import type { Condition } from "../src/syntax/formula.js";
import type { Names } from "../src/syntax/names.js";
import type { Circuit, Use } from "./circuits.js";
import { Player, record } from "./circuits.js";
import type { Diagrams } from "./diagrams.js";
import { Key } from "./key.js";
import { CellLog, LastingMemory } from "./lasting-memory.js";
import type { Node } from "./node-store.js";
import { ResultCache } from "./result-cache.js";
import { SharedBag, SharedBags } from "./shared-bags.js";

const OPERATORS = { join: 0, sum: 1, except: 2, antijoin: 3, match: 4, reshape: 5, filter: 6 } as const;
const OPERATOR_COUNT = Object.keys(OPERATORS).length;

interface Recorded {
  readonly id: number;
  readonly circuit: Circuit;
}

const NO_WEIGHTS: readonly Node[] = [];

/** What a gate, or a row of a shape, costs; counted in weights. */
const RECORDING_COST = 8;

export class SharingOperators implements Operators<Node> {
  private readonly bags: SharedBags;
  private readonly player: Player;
  private readonly results = new ResultCache();
  /** A root for each shape of the first operand and each operator; the other operand and the parameters lead on from it. */
  private readonly circuits: Key<Recorded>[] = [];
  private circuitCount = 0;
  private recordedLoad = 0;
  private readonly stored = new WeakMap<Bag<Node>, SharedBag>();
  private readonly kept = new WeakMap<Database<Node>, Kept<Node>>();

  constructor(
    readonly weights: Diagrams,
    private readonly watch: Watch,
    readonly semantics: Semantics = PAPER_SEMANTICS,
  ) {
    this.bags = new SharedBags(weights.zero);
    this.player = new Player(weights);
  }

  /** A measure of the memory in use, counted in weights. */
  get load(): number {
    return this.bags.load + RECORDING_COST * (this.recordedLoad + this.bags.shapes.load);
  }

  keptFor(database: Database<Node>): Kept<Node> {
    const known = this.kept.get(database);
    if (known !== undefined) return known;
    const log = new CellLog(this.watch);
    const made: Kept<Node> = { remember: () => new LastingMemory(log), definitions: new LastingMemory(log) };
    this.kept.set(database, made);
    return made;
  }

  /** The one object for this bag's value. */
  intern(bag: Bag<Node>): SharedBag {
    return this.bags.intern(bag);
  }

  /** The same for an operand. A stored relation is one again and again. */
  private operand(bag: Bag<Node>): SharedBag {
    if (bag instanceof SharedBag) return bag;
    let known = this.stored.get(bag);
    if (known === undefined) {
      known = this.intern(bag);
      this.stored.set(bag, known);
    }
    return known;
  }

  private root(operator: number, { shape }: SharedBag): Key<Recorded> {
    const at = shape.id * OPERATOR_COUNT + operator;
    while (this.circuits.length <= at) this.circuits.push(new Key());
    return this.circuits[at] ?? new Key();
  }

  private record(key: Key<Recorded>, use: Use, a: SharedBag, b?: SharedBag): Recorded {
    const circuit = record(this.bags.shapes, this.semantics, use, a.shape, b?.shape);
    this.recordedLoad += RECORDING_COST + circuit.gates.length + circuit.outputs.length;
    key.value = { id: ++this.circuitCount, circuit };
    return key.value;
  }

  /** The cells of the truth tables are touched each time, so that coverage does not depend on what was shared. */
  private apply({ id, circuit }: Recorded, a: SharedBag, b?: SharedBag): SharedBag {
    this.watch.cells |= circuit.cells;
    const second = b === undefined ? 0 : b.id;
    const known = this.results.get(id, a.id, second);
    if (known !== undefined) return this.bags.withId(known);
    const result = this.bags.of(circuit.shape, this.player.play(circuit, a.weights, b?.weights ?? NO_WEIGHTS));
    this.results.set(id, a.id, second, result.id);
    return result;
  }

  private binary(name: "join" | "sum" | "except" | "antijoin", left: Bag<Node>, right: Bag<Node>): Bag<Node> {
    const a = this.operand(left);
    const b = this.operand(right);
    const key = this.root(OPERATORS[name], a).step(b.shape.id);
    return this.apply(key.value ?? this.record(key, (ops, x, y) => ops[name](x, y), a, b), a, b);
  }

  join(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary("join", a, b);
  }
  sum(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary("sum", a, b);
  }
  except(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary("except", a, b);
  }
  antijoin(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary("antijoin", a, b);
  }

  match(stored: Bag<Node>, terms: readonly Argument[]): Bag<Node> {
    const bag = this.operand(stored);
    const key = this.root(OPERATORS.match, bag).steps(terms);
    return this.apply(key.value ?? this.record(key, (ops, x) => ops.match(x, terms), bag), bag);
  }

  reshape(given: Bag<Node>, columns: Names, sources: readonly string[]): Bag<Node> {
    const bag = this.operand(given);
    const key = this.root(OPERATORS.reshape, bag).steps(columns).steps(sources);
    return this.apply(key.value ?? this.record(key, (ops, x) => ops.reshape(x, columns, sources), bag), bag);
  }

  filter(given: Bag<Node>, condition: Condition): Bag<Node> {
    const bag = this.operand(given);
    const key = this.root(OPERATORS.filter, bag).condition(condition);
    return this.apply(key.value ?? this.record(key, (ops, x) => ops.filter(x, condition), bag), bag);
  }
}
