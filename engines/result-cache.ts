const WIDTH = 4;
const FIRST_ROWS = 1 << 8;
const MOST_ROWS = 1 << 18;

/** The results of operations on two numbers. It may forget: a row is overwritten by the next that hashes to it. */
export class ResultCache {
  /** Rows of operation, a, b and result. No operation has the number zero. */
  private cells = new Int32Array(FIRST_ROWS * WIDTH);
  private writes = 0;

  private rowOf(operation: number, a: number, b: number): number {
    const spread = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(operation, 0xc2b2ae35);
    return Math.imul(spread ^ (spread >>> 15), WIDTH) & (this.cells.length - 1);
  }

  get(operation: number, a: number, b: number): number | undefined {
    const { cells } = this;
    const row = this.rowOf(operation, a, b);
    return cells[row + 1] === a && cells[row + 2] === b && cells[row] === operation ? cells[row + 3] : undefined;
  }

  set(operation: number, a: number, b: number, result: number): void {
    const rows = this.cells.length / WIDTH;
    if (++this.writes > rows && rows < MOST_ROWS) this.grow();
    const { cells } = this;
    const row = this.rowOf(operation, a, b);
    cells[row] = operation;
    cells[row + 1] = a;
    cells[row + 2] = b;
    cells[row + 3] = result;
  }

  /** A row's new place is its old one in one of the two halves, so both get a copy. */
  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(2 * old.length);
    this.cells.set(old);
    this.cells.set(old, old.length);
  }
}
