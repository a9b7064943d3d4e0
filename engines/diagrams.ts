/** Weights that are functions from databases to multiplicities: ordered decision diagrams with integer leaves. */
import { type Counting, integers, type Weights } from "../src/semantics/weights.js";
import { DEFAULT_NODE_LIMIT, LEAF, type Node, NodeStore } from "./node-store.js";

const ADD = 1;
const MULTIPLY = 2;
const UNLESS = 3;
const AT_LEAST = 4;
const LESS_ONE = 5;
/** The functions given to `combine` get the numbers from here on. */
const FIRST_OTHER = 6;
const LARGEST_CACHE = 1 << 21;
const OPEN = -1;
const STEPS_BETWEEN_INTERRUPTS = 0x3fff;

export class Diagrams implements Weights<Node> {
  readonly nodes: NodeStore;
  readonly zero: Node;
  readonly one: Node;
  /** Rows of operation, a, b and result. A row is simply overwritten by the next that hashes to it. */
  private cache = new Int32Array(4 << 10);

  private readonly others: Counting[] = [];
  private steps = 0;

  /** `interrupt` is called now and then, and may end the work by throwing. */
  constructor(
    nodeLimit = DEFAULT_NODE_LIMIT,
    private readonly interrupt?: () => void,
  ) {
    this.nodes = new NodeStore(nodeLimit);
    this.zero = this.nodes.leaf(0);
    this.one = this.nodes.leaf(1);
  }

  /** The multiplicity of one fact, in unary: variable `level + i` says that it has more than i copies. */
  counter(level: number, copies: number): Node {
    let node = this.nodes.leaf(copies);
    for (let i = copies - 1; i >= 0; i--) node = this.nodes.branch(level + i, this.nodes.leaf(i), node);
    return node;
  }

  add(a: Node, b: Node): Node {
    return this.start(ADD, a, b);
  }
  multiply(a: Node, b: Node): Node {
    return this.start(MULTIPLY, a, b);
  }
  unless(a: Node, b: Node): Node {
    return this.start(UNLESS, a, b);
  }
  atLeast(a: Node, n: number): Node {
    return this.start(AT_LEAST, a, this.nodes.leaf(n));
  }
  lessOne(a: Node): Node {
    return this.start(LESS_ONE, a, this.one);
  }
  combine(f: Counting, a: Node, b: Node): Node {
    if (!this.others.includes(f)) this.others.push(f);
    return this.start(FIRST_OTHER + this.others.indexOf(f), a, b);
  }
  equal(a: Node, b: Node): boolean {
    return a === b;
  }

  /** The value where variable v is set just if `isSet(v)`. */
  valueAt(root: Node, isSet: (level: number) => boolean): number {
    const { nodes } = this;
    let node = root;
    while (nodes.level(node) !== LEAF) node = isSet(nodes.level(node)) ? nodes.high(node) : nodes.low(node);
    return nodes.most(node);
  }

  private start(operation: number, a: Node, b: Node): Node {
    const wanted = 4 * Math.min(this.nodes.capacity, LARGEST_CACHE);
    if (this.cache.length < wanted) this.cache = new Int32Array(wanted);
    return this.apply(operation, a, b);
  }

  private apply(operation: number, first: Node, second: Node): Node {
    if (this.interrupt !== undefined && (++this.steps & STEPS_BETWEEN_INTERRUPTS) === 0) this.interrupt();
    const swapped = operation <= MULTIPLY && second < first;
    const a = swapped ? second : first;
    const b = swapped ? first : second;
    const known = this.atOnce(operation, a, b);
    if (known !== OPEN) return known;

    const { nodes, cache } = this;
    const spread = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(operation, 0xc2b2ae35);
    const row = ((spread ^ (spread >>> 15)) << 2) & (cache.length - 1);
    if (cache[row + 1] === a && cache[row + 2] === b && cache[row] === operation) return cache[row + 3] ?? OPEN;

    const level = Math.min(nodes.level(a), nodes.level(b));
    if (level === LEAF)
      return nodes.leaf(Number(this.onLeaves(operation, BigInt(nodes.most(a)), BigInt(nodes.most(b)))));
    const splitsA = nodes.level(a) === level;
    const splitsB = nodes.level(b) === level;
    const low = this.apply(operation, splitsA ? nodes.low(a) : a, splitsB ? nodes.low(b) : b);
    const high = this.apply(operation, splitsA ? nodes.high(a) : a, splitsB ? nodes.high(b) : b);
    const result = nodes.branch(level, low, high);
    cache[row] = operation;
    cache[row + 1] = a;
    cache[row + 2] = b;
    cache[row + 3] = result;
    return result;
  }

  /** The result where no descent is needed. For the commutative operations a ≤ b, and zero and one come first. */
  private atOnce(operation: number, a: Node, b: Node): Node {
    const { nodes, zero, one } = this;
    switch (operation) {
      case ADD:
        return a === zero ? b : OPEN;
      case MULTIPLY:
        if (a === zero) return zero;
        return a === one || (a === b && nodes.most(a) === 1) ? b : OPEN;
      case UNLESS:
        if (b === zero) return a;
        return a === zero || a === b ? zero : OPEN;
      case AT_LEAST:
        if (nodes.most(a) < nodes.most(b)) return zero;
        return nodes.most(a) === 1 ? a : OPEN;
      default:
        return OPEN;
    }
  }

  private onLeaves(operation: number, a: bigint, b: bigint): bigint {
    const other = operation >= FIRST_OTHER && this.others[operation - FIRST_OTHER];
    if (other) return other(a, b);
    switch (operation) {
      case ADD:
        return integers.add(a, b);
      case MULTIPLY:
        return integers.multiply(a, b);
      case UNLESS:
        return integers.unless(a, b);
      case AT_LEAST:
        return integers.atLeast(a, Number(b));
      default:
        return integers.lessOne(a);
    }
  }
}
