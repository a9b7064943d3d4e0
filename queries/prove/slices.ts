/** The rules for OFFSET, LIMIT and REDUCED. */

import type { Form } from "../forms/form.js";
import {
  applied,
  bodyOf,
  columnsOf,
  form,
  hasMerge,
  parametersOf,
  product,
  sidesOf,
  summedOver,
  valueOfColumn,
  ZERO,
} from "../forms/form.js";
import { KEY } from "../forms/opaque.js";
import { freeIn, instantiated } from "../forms/variables.js";
import { commonFactors, withoutFactors } from "./existence.js";
import { atKeys, keysOf } from "./groups.js";
import type { Rewriter } from "./rewriter.js";
import { isSetSum } from "./sets.js";

/** A column that is computed from the other columns may as well be computed afterwards. */
function computedAfterwards(
  body: readonly Form[],
  columns: readonly Form[],
  label: string,
  rewriter: Rewriter,
): Form[] | undefined {
  const shown = new Set(parametersOf(keysOf(columns)));
  for (const equation of commonFactors(body, [], rewriter)) {
    if (equation.kind !== "same" || hasMerge(equation) || ![...freeIn(equation)].every((x) => shown.has(x))) continue;
    const rest = withoutFactors(body, [equation]);
    const standsAlone = (x: Form, i: number): boolean =>
      !freeIn(form("sum", [...rest, ...equation.parts.toSpliced(i, 1)])).has(x);
    const computed = equation.parts.find((x, i) => shown.has(x) && standsAlone(x, i));
    if (computed === undefined) continue;
    const others = columns.filter((one) => sidesOf(one)[1] !== computed);
    return rewriter.by("through-a-limit", [
      ...atKeys([product([equation])], columns),
      applied("slice", rest, others, label),
    ]);
  }
  return undefined;
}

/** If no row can repeat, a slice may as well be DISTINCT; and then one with neither offset nor limit does nothing. */
export function simplifiedSlice(
  body: readonly Form[],
  columns: readonly Form[],
  label: string,
  rewriter: Rewriter,
): Form[] {
  const [duplicates, ...window] = label.split(" ");
  const keys = columns.filter((one) => one.label !== KEY);
  const shown = (): Form[] => rewriter.sum(summedOver(body, keys), { context: [], asSet: false });
  if (body.length === 0) return [ZERO];
  const narrower = rewriter.strategy.decides ? computedAfterwards(body, columns, label, rewriter) : undefined;
  if (narrower) return narrower;
  if (duplicates === "DISTINCT" || !isSetSum(shown(), [], rewriter)) return [applied("slice", body, columns, label)];
  const distinct = applied("slice", body, columns, ["DISTINCT", ...window].join(" "));
  return rewriter.by("distinct-not-needed", [String(window) === "0," ? instantiated(distinct) : distinct]);
}

/** A LIMIT whose columns nothing reads only says whether there is a row: if it is 1, or duplicates do not count. */
export function withoutUnreadSlices(given: Form, asSet: boolean, rewriter: Rewriter): Form {
  for (const [i, slice] of given.parts.entries()) {
    const [, offset, limit] = slice.label.split(" ");
    if (slice.kind !== "slice" || offset !== "0" || limit === "0" || !(asSet || limit === "1")) continue;
    const values = keysOf(columnsOf(slice)).map(valueOfColumn);
    const hasRow = form("some", summedOver(bodyOf(slice), columnsOf(slice)));
    const factors = given.parts.with(i, hasRow);
    const isUnread = (x: Form): boolean => given.binds.includes(x) && !freeIn(product(factors)).has(x);
    if (new Set(values).size === values.length && values.every(isUnread))
      return rewriter.by(
        "through-a-limit",
        product(
          factors,
          given.binds.filter((x) => !values.includes(x)),
        ),
      );
  }
  return given;
}
