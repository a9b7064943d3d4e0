/** Bags of diagrams, of which equal ones are one object. */

import type { Bag, Entry } from "../src/semantics/bag.js";
import { mix } from "../src/syntax/hash.js";
import type { Names } from "../src/syntax/names.js";
import { HashIndex, NONE } from "./hash-index.js";
import type { Node } from "./node-store.js";
import type { Placement, Shape } from "./shapes.js";
import { Shapes } from "./shapes.js";
import type { Summary } from "./summary.js";

export class SharedBag implements Bag<Node> {
  readonly columns: Names;
  /** What the engine has made of it as an answer. */
  summary: Summary | undefined;
  decoded: { readonly via: object; readonly bag: SharedBag } | undefined;
  private list: readonly Entry<Node>[] | undefined;

  constructor(
    readonly id: number,
    readonly shape: Shape,
    /** One for each row of the shape; none is zero. */
    readonly weights: readonly Node[],
  ) {
    this.columns = shape.columns;
  }

  /** The same bag as a new list. */
  listed(): Bag<Node> {
    const { columns, rows } = this.shape;
    return { columns, entries: rows.map((row, i) => ({ row, weight: this.weights[i] ?? 0 })) };
  }

  /** Made on demand, since most bags only ever pass from one operator to the next. */
  get entries(): readonly Entry<Node>[] {
    this.list ??= this.listed().entries;
    return this.list;
  }
}

function sameWeights(a: readonly Node[], b: readonly Node[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** What a bag costs besides its weights, counted in weights. */
const OVERHEAD = 12;

export class SharedBags {
  readonly shapes = new Shapes();
  /** A measure of the memory in use. */
  load = 0;
  private readonly all: SharedBag[] = [];
  private readonly byHash = new HashIndex();
  /** By a shape's id and which of its rows are kept. */
  private readonly parts = new Map<string, Placement>();

  constructor(private readonly zero: Node) {}

  withId(id: number): SharedBag {
    const bag = this.all[id];
    if (bag === undefined) throw new RangeError(`no bag has the id ${id}`);
    return bag;
  }

  intern(bag: Bag<Node>): SharedBag {
    if (bag instanceof SharedBag) return bag;
    const { columns, entries } = bag;
    const { shape, order } = this.shapes.place(
      columns,
      entries.map(({ row }) => row),
    );
    return this.of(
      shape,
      order.map((i) => entries[i]?.weight ?? this.zero),
    );
  }

  /** The bag with these weights for the rows of the shape. A row whose weight is zero is left out. */
  of(shape: Shape, weights: readonly Node[]): SharedBag {
    if (weights.includes(this.zero)) return this.withoutZeros(shape, weights);
    let hash = shape.id;
    for (const weight of weights) hash = Math.imul(hash, 0x9e3779b1) ^ weight;
    hash = mix(hash, 0);
    for (let id = this.byHash.first(hash); id !== NONE; id = this.byHash.next(id)) {
      const known = this.withId(id);
      if (known.shape === shape && sameWeights(known.weights, weights)) return known;
    }
    const made = new SharedBag(this.byHash.add(hash), shape, weights);
    this.all.push(made);
    this.load += OVERHEAD + weights.length;
    return made;
  }

  private withoutZeros(whole: Shape, weights: readonly Node[]): SharedBag {
    const kept = weights.filter((weight) => weight !== this.zero);
    let key = String(whole.id);
    for (const weight of weights) key += weight === this.zero ? "-" : "+";
    let part = this.parts.get(key);
    if (part === undefined) {
      const rows = whole.rows.filter((_, i) => weights[i] !== this.zero);
      part = this.shapes.place(whole.columns, rows);
      this.parts.set(key, part);
      this.load += OVERHEAD + weights.length;
    }
    return this.of(
      part.shape,
      part.order.map((i) => kept[i] ?? this.zero),
    );
  }
}
