/** GROUP BY and LIMIT as factors, each with its input as a body. */

import { byText } from "../../src/syntax/names.js";
import type { Aggregate, Expr, Operator } from "../model/algebra.js";
import { isSliced } from "../model/algebra.js";
import { isChoosing } from "../values/aggregates.js";
import { alike } from "./canonical.js";
import type { Form } from "./form.js";
import { applied, column, form, product, same, UNBOUND, variable } from "./form.js";
import type { LawId } from "./law-ids.js";
import type { Table } from "./tables.js";
import { over, projection, sumOfTables, valueIn } from "./tables.js";

/** The label of a column that shows a value of the body as it is. */
export const KEY = "";

/**
 * The label of a column whose value is a variable that stands for the choice made, where the W3C leaves one. So two
 * LIMITs are never taken for one, and the copies of one stay tied together.
 */
export const CHOICE = "choice";

/** The label of COUNT. Without an input, it counts the rows. */
export const COUNT = "COUNT ALL  ";

/** The label of an aggregate starts with its name. */
export const makesChoice = ({ label }: Pick<Form, "label">): boolean => isChoosing(label.split(" ")[0] ?? "");

/** A column, with the values in the body that it is made of. */
type Made = readonly [label: string, value: Form, inputs: readonly Form[]];

function opaque(kind: "group" | "slice", { factors, binds }: Table, made: readonly Made[], label = ""): Form {
  const equations: Form[] = [];
  const parameterFor = (input: Form): Form => {
    const parameter = variable();
    equations.push(same(parameter, input));
    return parameter;
  };
  const columns = made.map(([name, value, inputs]) => column(name, value, ...inputs.map(parameterFor)));
  return applied(kind, [product([...factors, ...equations], binds)], columns, label);
}

/** Whether the column is the same if the body loses its duplicates. */
export const ignoresDuplicates = ({ label }: Form): boolean => /^($|choice|MIN|MAX|SAMPLE|\S+ DISTINCT)/.test(label);

export function groupTable(
  p: Operator<"group">,
  rows: Table,
  compute: (e: Expr) => Form,
  use: (law: LawId) => void,
): Table {
  use("grouping");
  if (p.aggregates.length === 0 && p.keys.length > 0) return sumOfTables("some", [projection(rows, p.keys)]);
  const isSure = (e: Expr): boolean => typeof e === "string" && rows.cells.get(e)?.isSure === true;
  const inputsOf = ({ name, isDistinct, argument }: Aggregate): Form[] => {
    if (argument === undefined && isDistinct) return p.operand.inScope.map((x) => valueIn(rows.cells, x));
    const countsRows = argument === undefined || (name === "COUNT" && !isDistinct && isSure(argument));
    return countsRows ? [] : [compute(argument)];
  };
  const labelOf = ({ name, isDistinct, argument, separator = " " }: Aggregate): string =>
    `${name} ${isDistinct ? `DISTINCT${argument === undefined ? " *" : ""}` : "ALL"} ${separator}`;
  const cells = new Map(p.inScope.map((x) => [x, { value: variable(), isSure: p.keys.includes(x) && isSure(x) }]));
  const made = p.keys.map((x): Made => [KEY, valueIn(cells, x), [valueIn(rows.cells, x)]]);
  for (const one of p.aggregates.toSorted((a, b) => byText(labelOf(a), labelOf(b)))) {
    const [label, inputs] = [labelOf(one), inputsOf(one)];
    const isTwin = ([other, , given]: Made): boolean =>
      other === label && alike(form("call", given), form("call", inputs));
    const twin = makesChoice({ label }) ? undefined : made.find(isTwin);
    if (twin) cells.set(one.variable, { value: twin[1], isSure: false });
    else made.push([label, valueIn(cells, one.variable), inputs]);
  }
  const binds = made.map(([, value]) => value);
  return { binds, cells, factors: [opaque("group", rows, [...made, [CHOICE, variable(), []]])] };
}

/** Its label is what it does with duplicates, its offset and its limit. */
export function sliceTable(p: Operator<"select">, rows: Table, compute: (e: Expr) => Form): Table {
  const { duplicates = "ALL", offset = 0n, limit, order = [] } = p;
  const shown = p.inScope.filter((x) => rows.cells.has(x));
  const keys = (isSliced(p) ? order : []).map(
    ({ expression, isDescending }, i): Made => [
      `${isDescending ? "DESC" : "ASC"} ${i}`,
      UNBOUND,
      [compute(expression)],
    ],
  );
  return over(
    shown,
    (x) => rows.cells.get(x)?.isSure === true,
    (cells) => [
      opaque(
        "slice",
        rows,
        [
          ...shown.map((x): Made => [KEY, valueIn(cells, x), [valueIn(rows.cells, x)]]),
          ...keys,
          [CHOICE, variable(), []],
        ],
        `${duplicates} ${offset} ${limit ?? ""}`,
      ),
    ],
  );
}
