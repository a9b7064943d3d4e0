import { CELLS, ERROR_CELL, type Watch } from "../../src/semantics/truth.js";
import type { Reading } from "../../src/simulations/reading.js";
import { watching } from "../../src/simulations/reading.js";

/** These cases are called once for a database or a distinct answer, so a count for each input would mean nothing. */
const NOT_COUNTED = ["f", "g", "h", "remainder"];

interface Counter {
  inputs: number;
  lastInput: number;
}

/** Counts how many inputs reach each operator, each case of a table and each cell of a truth table. */
export class Reach {
  readonly watch: Watch = { cells: 0 };
  private readonly counters = new Map<string, Counter>();
  private readonly features = new Map<string, Counter>();
  private readonly cells = CELLS.slice(0, ERROR_CELL).map((cell) => this.counter(`Table 3: ${cell}`));
  private input = 0;
  private weight = 0;

  private counter(name: string): Counter {
    const counter = this.counters.get(name) ?? { inputs: 0, lastInput: 0 };
    this.counters.set(name, counter);
    return counter;
  }

  private hit(counter: Counter): void {
    if (counter.lastInput === this.input) return;
    counter.lastInput = this.input;
    counter.inputs += this.weight;
  }

  /** The same reading, with every case of every table counted. */
  observing(reading: Reading): Reading {
    return watching(reading, (table, name) => {
      if (NOT_COUNTED.includes(name)) return undefined;
      const counter = this.counter(`${table}: ${name}`);
      return () => this.hit(counter);
    });
  }

  /** Starts on an input that stands for `weight` inputs. */
  begin(weight: number): void {
    this.input++;
    this.weight = weight;
    this.watch.cells = 0;
  }

  readonly note = (feature: string): void => {
    let counter = this.features.get(feature);
    if (counter === undefined) {
      counter = this.counter(`Input: ${feature}`);
      this.features.set(feature, counter);
    }
    this.hit(counter);
  };

  /** Ends the input, and says whether it met an error value. */
  end(): boolean {
    const used = this.watch.cells;
    if (used !== 0) for (const [i, counter] of this.cells.entries()) if (used & (1 << i)) this.hit(counter);
    this.weight = 0;
    return (used & (1 << ERROR_CELL)) !== 0;
  }

  /** The counts since the last call. Cases that were never reached are there with 0. */
  take(): Record<string, number> {
    const counts = Object.fromEntries([...this.counters].map(([name, { inputs }]) => [name, inputs]));
    for (const counter of this.counters.values()) counter.inputs = 0;
    return counts;
  }
}
