/** A query on its way to a form: a product, and the value of each of its columns in it. */

import type { Argument } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import { namesOf } from "../../src/syntax/names.js";
import type { ApplicationKind, Form } from "./form.js";
import { applied, column, form, none, product, same, UNBOUND, valueOfTerm, variable } from "./form.js";

export interface Cell {
  readonly value: Form;
  /** It is never ⊥. */
  readonly isSure: boolean;
}

export type Cells = ReadonlyMap<string, Cell>;

export interface Table {
  readonly binds: readonly Form[];
  readonly factors: readonly Form[];
  readonly cells: Cells;
}

export const valueIn = (cells: Cells, name: string): Form => cells.get(name)?.value ?? UNBOUND;

export const times = (table: Table, ...factors: Form[]): Table => ({
  ...table,
  factors: [...table.factors, ...factors],
});

/** The table in which each name has a new variable. */
export function over(
  names: Iterable<string>,
  isSure: (name: string) => boolean,
  factors: (cells: Cells) => Form[],
): Table {
  const cells = new Map([...names].map((name) => [name, { value: variable(), isSure: isSure(name) }]));
  return { binds: [...cells.values()].map(({ value }) => value), factors: factors(cells), cells };
}

export const matching = (terms: readonly Argument[], factor: (values: Form[]) => Form): Table =>
  over(
    namesOf(terms),
    () => true,
    (cells) => [factor(terms.map((term) => (isConstant(term) ? valueOfTerm(term) : valueIn(cells, term))))],
  );

/** The multiplicity of the row that has these values. */
export const closed = ({ binds, factors, cells }: Table, row: Cells): Form =>
  product([...factors, ...[...row].map(([name, { value }]) => same(value, valueIn(cells, name)))], binds);

const membersOf = (value: Form): readonly Form[] => (value.kind === "merge" ? value.parts : [value]);

/** The factors that make two cells compatible. */
export const compatible = (a: Cell, b: Cell): Form[] =>
  a.isSure && b.isSure
    ? [same(a.value, b.value)]
    : membersOf(a.value).flatMap((x) => membersOf(b.value).map((y) => form("agree", [x, y])));

/** The cells of μ₁ ∪ μ₂. */
export function mergedCells(left: Cells, right: Cells): Cells {
  const cells = new Map(left);
  for (const [name, b] of right) {
    const a = left.get(name);
    if (a === undefined || (b.isSure && !a.isSure)) cells.set(name, b);
    else if (!a.isSure) cells.set(name, { value: form("merge", [a.value, b.value].flatMap(membersOf)), isSure: false });
  }
  return cells;
}

export const compatibleWith = (table: Table, cells: Cells): Table =>
  times(
    table,
    ...[...table.cells].flatMap(([name, cell]) => {
      const other = cells.get(name);
      return other ? compatible(other, cell) : [];
    }),
  );

export const joinOfTables = (left: Table, right: Table): Table => ({
  binds: [...left.binds, ...right.binds],
  factors: [...left.factors, ...compatibleWith(right, left.cells).factors],
  cells: mergedCells(left.cells, right.cells),
});

/** UNION is `sum`, and DISTINCT is `some`. */
export const sumOfTables = (kind: "sum" | "some", tables: readonly Table[]): Table =>
  over(
    new Set(tables.flatMap(({ cells }) => [...cells.keys()])),
    (name) => tables.every(({ cells }) => cells.get(name)?.isSure),
    (row) => [
      form(
        kind,
        tables.map((table) => closed(table, row)),
      ),
    ],
  );

export const projection = (table: Table, names: readonly string[]): Table => ({
  ...table,
  cells: new Map([...table.cells].filter(([name]) => names.includes(name))),
});

/** EXCEPT. */
export function difference(left: Table, right: Table): Table {
  const absent = [...right.cells.keys()].map((name): [string, Cell] => [name, { value: UNBOUND, isSure: false }]);
  return times(left, none(closed(right, new Map([...absent, ...left.cells]))));
}

/** A table with the same columns, which only names `table` as its body. Each call gives one with variables of its own. */
export function applying(kind: ApplicationKind, table: Table): () => Table {
  const isSure = (name: string): boolean => kind !== "optional" && table.cells.get(name)?.isSure === true;
  const { cells: parameters } = over(table.cells.keys(), isSure, () => []);
  const body = [closed(table, parameters)];
  return () =>
    over(table.cells.keys(), isSure, (cells) => [
      applied(
        kind,
        body,
        [...cells].map(([name, { value }]) => column("", value, valueIn(parameters, name))),
      ),
    ]);
}
