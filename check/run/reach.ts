import type { Log } from "../../engines/lasting-memory.js";
import { LastingMemory } from "../../engines/lasting-memory.js";
import { CELLS, ERROR_CELL, type Watch } from "../../src/semantics/truth.js";
import type { Reading } from "../../src/simulations/reading.js";
import { watching } from "../../src/simulations/reading.js";

/** These cases are called once for a database or a distinct answer, so a count for each input would mean nothing. */
const NOT_COUNTED = ["f", "g", "h", "remainder"];

/** A set of things that were reached, with a bit for each. Each set is one object, which counts the inputs that reached just those. */
class Reached {
  inputs = 0;
  readonly unions = new Map<Reached, Reached>();

  constructor(readonly bits: bigint) {}
}

/** Counts how many inputs reach each operator, each case of a table and each cell of a truth table. */
export class Reach implements Log<Reached> {
  readonly watch: Watch = { cells: 0 };
  private readonly sets = new Map<bigint, Reached>();
  private readonly bitOf = new Map<string, bigint>();
  readonly nothing = this.setOf(0n);
  touched = this.nothing;
  private readonly features = new Map<string, Reached>();
  private readonly cells = CELLS.slice(0, ERROR_CELL).map((cell) => this.just(`Table 3: ${cell}`));
  /** How many inputs used just these cells. */
  private readonly usesOfCells = new Map<number, number>();
  private weight = 0;

  private setOf(bits: bigint): Reached {
    const set = this.sets.get(bits) ?? new Reached(bits);
    this.sets.set(bits, set);
    return set;
  }

  private just(name: string): Reached {
    const bit = this.bitOf.get(name) ?? 1n << BigInt(this.bitOf.size);
    this.bitOf.set(name, bit);
    return this.setOf(bit);
  }

  union(a: Reached, b: Reached): Reached {
    if (a === b || b === this.nothing) return a;
    if (a === this.nothing) return b;
    let both = a.unions.get(b);
    if (both === undefined) {
      both = this.setOf(a.bits | b.bits);
      a.unions.set(b, both);
    }
    return both;
  }

  /** The same reading, with every case of every table counted, and with memories that keep those counts right. */
  observing(reading: Reading): Reading {
    const counted = watching(reading, (table, name) => {
      if (NOT_COUNTED.includes(name)) return undefined;
      const one = this.just(`${table}: ${name}`);
      return () => {
        this.touched = this.union(this.touched, one);
      };
    });
    return { ...counted, remember: () => new LastingMemory(this) };
  }

  /** Starts on an input that stands for `weight` inputs. */
  begin(weight: number): void {
    this.weight = weight;
    this.touched = this.nothing;
    this.watch.cells = 0;
  }

  readonly note = (feature: string): void => {
    let one = this.features.get(feature);
    if (one === undefined) {
      one = this.just(`Input: ${feature}`);
      this.features.set(feature, one);
    }
    this.touched = this.union(this.touched, one);
  };

  /** Ends the input, and says whether it met an error value. */
  end(): boolean {
    const used = this.watch.cells;
    this.touched.inputs += this.weight;
    if (used !== 0) this.usesOfCells.set(used, (this.usesOfCells.get(used) ?? 0) + this.weight);
    return (used & (1 << ERROR_CELL)) !== 0;
  }

  /** The counts since the last call. Cases that were never reached are there with 0. */
  take(): Record<string, number> {
    for (const [used, inputs] of this.usesOfCells) {
      for (const [i, cell] of this.cells.entries()) if (used & (1 << i)) cell.inputs += inputs;
    }
    this.usesOfCells.clear();
    const met = [...this.sets.values()].filter(({ inputs }) => inputs > 0);
    const counts: Record<string, number> = {};
    for (const [name, bit] of this.bitOf) {
      counts[name] = met.reduce((count, { bits, inputs }) => (bits & bit ? count + inputs : count), 0);
    }
    for (const set of met) set.inputs = 0;
    return counts;
  }
}
