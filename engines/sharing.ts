/**
 * Evaluates shared subterms once, without the evaluators knowing. Equal bags become one object, and
 * each remembers what every operator made of it.
 */

import type { Database } from "../src/semantics/bag.js";
import { type Bag, type Entry, sameBag } from "../src/semantics/bag.js";
import type { Memories } from "../src/semantics/operators.js";
import { type Operators, operators } from "../src/semantics/operators.js";
import { hashRow, sameRow } from "../src/semantics/row.js";
import type { Watch } from "../src/semantics/truth.js";
import type { Argument } from "../src/syntax/constant.js";
import type { Condition } from "../src/syntax/formula.js";
import { hashText, mix } from "../src/syntax/hash.js";
import type { Names } from "../src/syntax/names.js";
import { sameNames } from "../src/syntax/names.js";
import type { Diagrams } from "./diagrams.js";
import { Key } from "./key.js";
import { CellLog, LastingMemory } from "./lasting-memory.js";
import type { Node } from "./node-store.js";

const JOIN = 0;
const SUM = 1;
const EXCEPT = 2;
const ANTIJOIN = 3;
const BINARY_OPERATORS = 4;

class SharedBag implements Bag<Node> {
  results: Map<Key | number, SharedBag> | undefined;
  filtered: Map<Key, { readonly bag: SharedBag; readonly cells: number }> | undefined;

  constructor(
    readonly columns: Names,
    readonly entries: readonly Entry<Node>[],
    readonly id: number,
    readonly sameHash: SharedBag | undefined,
  ) {}
}

/** Most equal bags have their rows in one order, which is quick to see. */
const inSameOrder = (a: Bag<Node>, b: Bag<Node>): boolean =>
  a.entries.length === b.entries.length &&
  sameNames(a.columns, b.columns) &&
  a.entries.every(({ row, weight }, i) => weight === b.entries[i]?.weight && sameRow(row, b.entries[i].row));

export class SharingOperators implements Operators<Node> {
  /** Rows and results held: a measure of the memory in use. */
  load = 0;
  private count = 0;
  private readonly byHash = new Map<number, SharedBag>();
  private readonly stored = new WeakMap<Bag<Node>, SharedBag>();
  private readonly memories = new WeakMap<Database<Node>, Memories<Node>>();
  private readonly keys = { match: new Key(), filter: new Key(), reshape: new Key() };
  private readonly used: Watch = { cells: 0 };
  private readonly plain: Operators<Node>;

  constructor(
    readonly weights: Diagrams,
    private readonly watch: Watch,
  ) {
    this.plain = operators(weights, this.used);
  }

  memoriesFor(database: Database<Node>): Memories<Node> {
    let memories = this.memories.get(database);
    if (memories === undefined) {
      const log = new CellLog(this.watch);
      memories = { patterns: new LastingMemory(log), expressions: new LastingMemory(log) };
      this.memories.set(database, memories);
    }
    return memories;
  }

  /** An operand that is still in use may hold one of its bags, and should not hold all the others through it. */
  release(): void {
    for (const first of this.byHash.values()) {
      for (let bag: SharedBag | undefined = first; bag !== undefined; bag = bag.sameHash) {
        bag.results = undefined;
        bag.filtered = undefined;
      }
    }
  }

  /** The one object for this bag's value. */
  intern(bag: Bag<Node>): SharedBag {
    let hash = 0;
    for (const column of bag.columns) hash = mix(hash, hashText(column));
    for (const { row, weight } of bag.entries) hash = (hash + mix(hashRow(row), weight)) | 0;
    const first = this.byHash.get(hash >> 2);
    for (let known = first; known !== undefined; known = known.sameHash) {
      if (inSameOrder(known, bag) || sameBag(this.weights, known, bag)) return known;
    }
    const made = new SharedBag(bag.columns, bag.entries, this.count++, first);
    this.byHash.set(hash >> 2, made);
    this.load += 4 + bag.entries.length;
    return made;
  }

  private shared(bag: Bag<Node>): SharedBag {
    if (bag instanceof SharedBag) return bag;
    let known = this.stored.get(bag);
    if (known === undefined) {
      known = this.intern(bag);
      this.stored.set(bag, known);
    }
    return known;
  }

  private keep(owner: SharedBag, key: Key | number, bag: Bag<Node>): SharedBag {
    const result = this.intern(bag);
    owner.results ??= new Map();
    owner.results.set(key, result);
    this.load++;
    return result;
  }

  private binary(
    code: number,
    name: "join" | "sum" | "except" | "antijoin",
    left: Bag<Node>,
    right: Bag<Node>,
  ): Bag<Node> {
    const a = this.shared(left);
    const b = this.shared(right);
    const key = b.id * BINARY_OPERATORS + code;
    return a.results?.get(key) ?? this.keep(a, key, this.plain[name](a, b));
  }

  join(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary(JOIN, "join", a, b);
  }
  sum(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary(SUM, "sum", a, b);
  }
  except(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary(EXCEPT, "except", a, b);
  }
  antijoin(a: Bag<Node>, b: Bag<Node>): Bag<Node> {
    return this.binary(ANTIJOIN, "antijoin", a, b);
  }

  match(stored: Bag<Node>, terms: readonly Argument[]): Bag<Node> {
    const bag = this.shared(stored);
    const key = this.keys.match.steps(terms);
    return bag.results?.get(key) ?? this.keep(bag, key, this.plain.match(bag, terms));
  }

  reshape(given: Bag<Node>, columns: Names, sources: readonly string[]): Bag<Node> {
    const bag = this.shared(given);
    const key = this.keys.reshape.steps(columns).steps(sources);
    return bag.results?.get(key) ?? this.keep(bag, key, this.plain.reshape(bag, columns, sources));
  }

  /** The cells of the truth tables are remembered too, so that coverage does not depend on what was shared. */
  filter(given: Bag<Node>, condition: Condition): Bag<Node> {
    const bag = this.shared(given);
    const key = this.keys.filter.condition(condition);
    bag.filtered ??= new Map();
    let result = bag.filtered.get(key);
    if (result === undefined) {
      this.used.cells = 0;
      result = { bag: this.intern(this.plain.filter(bag, condition)), cells: this.used.cells };
      bag.filtered.set(key, result);
      this.load += 4;
    }
    this.watch.cells |= result.cells;
    return result.bag;
  }
}
