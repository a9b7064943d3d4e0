/**
 * A memory in which each subtree carries its own results, so that they are found without a search and die with it.
 * What the computation touched is kept too, and is touched again on recall: coverage does not depend on what was shared.
 */

import type { Watch } from "../src/semantics/truth.js";
import type { Memory } from "../src/syntax/memory.js";

/** What the work on the current input has touched so far. */
export interface Log<M> {
  touched: M;
  readonly nothing: M;
  union(a: M, b: M): M;
}

interface Note<T = unknown, M = unknown> {
  readonly node: object;
  readonly owner: object;
  readonly value: T;
  readonly touched: M;
  readonly next: Note | undefined;
}

const NOTES = Symbol("notes");

interface Noted {
  [NOTES]?: Note;
}

export class LastingMemory<T, M> implements Memory<T> {
  constructor(private readonly log: Log<M>) {}

  /** A copy of a node has the notes of the original, which are not about it. */
  private wrote(note: Note, node: object): note is Note<T, M> {
    return note.owner === this && note.node === node;
  }

  recall<N extends object>(node: N, compute: (node: N) => T): T {
    const { log } = this;
    const noted: object & Noted = node;
    for (let note = noted[NOTES]; note !== undefined; ) {
      const { next } = note;
      if (this.wrote(note, node)) {
        log.touched = log.union(log.touched, note.touched);
        return note.value;
      }
      note = next;
    }
    const before = log.touched;
    log.touched = log.nothing;
    try {
      const value = compute(node);
      noted[NOTES] = { node, owner: this, value, touched: log.touched, next: noted[NOTES] };
      return value;
    } finally {
      log.touched = log.union(before, log.touched);
    }
  }
}

/** The cells of the truth tables. */
export class CellLog implements Log<number> {
  readonly nothing = 0;

  constructor(private readonly watch: Watch) {}

  get touched(): number {
    return this.watch.cells;
  }
  set touched(cells: number) {
    this.watch.cells = cells;
  }
  union(a: number, b: number): number {
    return a | b;
  }
}
