/**
 * An operator is generic over weights, so it can be run once on placeholders. What it did with them is a circuit, which
 * then serves all operands of those shapes. The operator alone says what a circuit does: no semantics is written here.
 */

import type { Bag } from "../src/semantics/bag.js";
import type { Operators } from "../src/semantics/operators.js";
import { operators } from "../src/semantics/operators.js";
import type { Semantics } from "../src/semantics/semantics.js";
import type { Counting, Weights } from "../src/semantics/weights.js";
import type { Diagrams } from "./diagrams.js";
import type { Node } from "./node-store.js";
import type { Shape, Shapes } from "./shapes.js";

/** The number of a value in a circuit: zero and one, then the weights of the operands, then the result of each gate. */
export type Wire = number;

const ZERO: Wire = 0;
const ONE: Wire = 1;
const FIRST_INPUT: Wire = 2;

interface Gate {
  readonly operation: "add" | "multiply" | "unless" | "atLeast" | "lessOne" | Counting;
  readonly a: Wire;
  /** For `atLeast`, its number. */
  readonly b: Wire;
}

export interface Circuit {
  readonly gates: readonly Gate[];
  /** Every row that the result can have, and the wire of its weight. */
  readonly shape: Shape;
  readonly outputs: readonly Wire[];
  /** The cells of the truth tables that the operator used. */
  readonly cells: number;
}

/** A placeholder is not zero, as a diagram is not that is zero on some databases only. So no row is lost. */
class Recorder implements Weights<Wire> {
  readonly zero = ZERO;
  readonly one = ONE;
  readonly gates: Gate[] = [];
  private wires = FIRST_INPUT;

  input({ columns, rows }: Shape): Bag<Wire> {
    return { columns, entries: rows.map((row) => ({ row, weight: this.wires++ })) };
  }

  private gate(operation: Gate["operation"], a: Wire, b: Wire): Wire {
    this.gates.push({ operation, a, b });
    return this.wires++;
  }

  add(a: Wire, b: Wire): Wire {
    return this.gate("add", a, b);
  }
  multiply(a: Wire, b: Wire): Wire {
    return this.gate("multiply", a, b);
  }
  unless(a: Wire, b: Wire): Wire {
    return b === ZERO ? a : this.gate("unless", a, b);
  }
  atLeast(a: Wire, n: number): Wire {
    return this.gate("atLeast", a, n);
  }
  lessOne(a: Wire): Wire {
    return this.gate("lessOne", a, ZERO);
  }
  combine(f: Counting, a: Wire, b: Wire): Wire {
    return this.gate(f, a, b);
  }
  equal(a: Wire, b: Wire): boolean {
    return a === b;
  }
}

/** One use of an operator. A unary one ignores `b`. */
export type Use = (ops: Operators<Wire>, a: Bag<Wire>, b: Bag<Wire>) => Bag<Wire>;

export function record(shapes: Shapes, semantics: Semantics, use: Use, a: Shape, b?: Shape): Circuit {
  const recorder = new Recorder();
  const watch = { cells: 0 };
  const first = recorder.input(a);
  const { columns, entries } = use(operators(recorder, semantics, watch), first, b ? recorder.input(b) : first);
  const { shape, order } = shapes.place(
    columns,
    entries.map(({ row }) => row),
  );
  return { gates: recorder.gates, shape, outputs: order.map((i) => entries[i]?.weight ?? ZERO), cells: watch.cells };
}

/** Runs circuits on diagrams. */
export class Player {
  private readonly wires: Node[];

  constructor(private readonly w: Diagrams) {
    this.wires = [w.zero, w.one];
  }

  /** The weight of each row of the circuit's shape, which may be zero. */
  play({ gates, outputs }: Circuit, a: readonly Node[], b: readonly Node[]): Node[] {
    const { wires } = this;
    let next = FIRST_INPUT;
    for (const weight of a) wires[next++] = weight;
    for (const weight of b) wires[next++] = weight;
    for (const gate of gates) wires[next++] = this.through(gate);
    return outputs.map((wire) => this.on(wire));
  }

  private on(wire: Wire): Node {
    return this.wires[wire] ?? this.w.zero;
  }

  private through({ operation, a, b }: Gate): Node {
    switch (operation) {
      case "add":
        return this.w.add(this.on(a), this.on(b));
      case "multiply":
        return this.w.multiply(this.on(a), this.on(b));
      case "unless":
        return this.w.unless(this.on(a), this.on(b));
      case "atLeast":
        return this.w.atLeast(this.on(a), b);
      case "lessOne":
        return this.w.lessOne(this.on(a));
      default:
        return this.w.combine(operation, this.on(a), this.on(b));
    }
  }
}
