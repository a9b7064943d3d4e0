/** A bag is a shape with a weight for each row. A search meets millions of bags, but few shapes. */

import type { Row } from "../src/semantics/row.js";
import { hashRow, RowMap, sameRow } from "../src/semantics/row.js";
import { hashText, mix } from "../src/syntax/hash.js";
import type { Names } from "../src/syntax/names.js";
import { sameNames } from "../src/syntax/names.js";

/** Columns and a set of rows. Equal shapes are one object, which fixes an order of the rows. */
export interface Shape {
  readonly id: number;
  readonly columns: Names;
  readonly rows: readonly Row[];
}

/** The i-th row of the shape is the given row number `order[i]`. */
export interface Placement {
  readonly shape: Shape;
  readonly order: readonly number[];
}

const ABSENT = -1;

function orderIn(shape: Shape, columns: Names, rows: readonly Row[]): number[] | undefined {
  if (shape.rows.length !== rows.length || !sameNames(shape.columns, columns)) return undefined;
  // Mostly they come in the same order, which is quick to see.
  if (rows.every((row, i) => sameRow(row, shape.rows[i] ?? []))) return rows.map((_, i) => i);
  const numbers = new RowMap<number>();
  for (const [i, row] of rows.entries()) numbers.intern(row, i);
  const order = shape.rows.map((row) => numbers.get(row) ?? ABSENT);
  return order.includes(ABSENT) ? undefined : order;
}

export class Shapes {
  /** The rows held: a measure of the memory in use. */
  load = 0;
  private count = 0;
  private readonly byHash = new Map<number, Shape[]>();

  /** The one shape with these rows, of which none stands twice. */
  place(columns: Names, rows: readonly Row[]): Placement {
    let hash = columns.map(hashText).reduce(mix, 0);
    for (const row of rows) hash = (hash + mix(hashRow(row), 0)) | 0;
    const similar = this.byHash.get(hash) ?? [];
    for (const shape of similar) {
      const order = orderIn(shape, columns, rows);
      if (order !== undefined) return { shape, order };
    }
    const shape = { id: this.count++, columns, rows };
    this.byHash.set(hash, [...similar, shape]);
    this.load += rows.length;
    return { shape, order: rows.map((_, i) => i) };
  }
}
