import { mix } from "../src/syntax/hash.js";
import { LimitReached, TooManyCopies } from "./limit.js";

/** A diagram is the number of its root. Nodes are hash-consed, so equal diagrams are the same number. */
export type Node = number;

export const LEAF = 0x7fffffff;
export const DEFAULT_NODE_LIMIT = 16_000_000;

// A node is six consecutive integers. A leaf keeps its value in LOW.
const LEVEL = 0;
const LOW = 1;
const HIGH = 2;
const MOST = 3;
const HASH = 4;
const NEXT = 5;
const WIDTH = 6;

export class NodeStore {
  size = 0;
  capacity = 1 << 10;
  private cells = new Int32Array(this.capacity * WIDTH);
  private buckets = new Int32Array(this.capacity).fill(-1);

  constructor(private readonly limit: number) {}

  /** The variable that the node tests, or `LEAF`. */
  level(node: Node): number {
    return this.cells[node * WIDTH + LEVEL] ?? LEAF;
  }
  low(node: Node): Node {
    return this.cells[node * WIDTH + LOW] ?? 0;
  }
  high(node: Node): Node {
    return this.cells[node * WIDTH + HIGH] ?? 0;
  }
  /** The largest leaf below the node; of a leaf, its value. */
  most(node: Node): number {
    return this.cells[node * WIDTH + MOST] ?? 0;
  }
  /** Depends on the function that the node stands for, and not on its number. */
  hash(node: Node): number {
    return this.cells[node * WIDTH + HASH] ?? 0;
  }

  leaf(value: number): Node {
    if (value >= LEAF) throw new TooManyCopies(`a multiplicity passed ${LEAF - 1}, the most that a diagram holds`);
    if (value < 0) throw new RangeError("a multiplicity fell below zero");
    return this.find(LEAF, value, 0, mix(LEAF, value), value);
  }

  branch(level: number, low: Node, high: Node): Node {
    if (low === high) return low;
    const hash = mix(mix(this.hash(low), level), this.hash(high));
    return this.find(level, low, high, hash, Math.max(this.most(low), this.most(high)));
  }

  private find(level: number, low: number, high: number, hash: number, most: number): Node {
    let node = this.buckets[hash & (this.capacity - 1)] ?? -1;
    for (; node >= 0; node = this.cells[node * WIDTH + NEXT] ?? -1) {
      if (this.low(node) === low && this.high(node) === high && this.level(node) === level) return node;
    }
    if (this.size >= this.limit) throw new LimitReached(`the limit of ${this.limit} diagram nodes was reached`);
    if (this.size === this.capacity) this.grow();
    const at = this.size * WIDTH;
    this.cells[at + LEVEL] = level;
    this.cells[at + LOW] = low;
    this.cells[at + HIGH] = high;
    this.cells[at + MOST] = most;
    this.cells[at + HASH] = hash;
    this.link(this.size);
    return this.size++;
  }

  private link(node: Node): void {
    const bucket = this.hash(node) & (this.capacity - 1);
    this.cells[node * WIDTH + NEXT] = this.buckets[bucket] ?? -1;
    this.buckets[bucket] = node;
  }

  private grow(): void {
    this.capacity *= 2;
    const cells = new Int32Array(this.capacity * WIDTH);
    cells.set(this.cells);
    this.cells = cells;
    this.buckets = new Int32Array(this.capacity).fill(-1);
    for (let node = 0; node < this.size; node++) this.link(node);
  }
}
