/** The rules for OPTIONAL, and what it has in common with GROUP BY and LIMIT. */

import type { Form } from "../forms/form.js";
import {
  applied,
  bodyOf,
  column,
  columnsOf,
  form,
  product,
  same,
  sidesOf,
  summedOver,
  UNBOUND,
  valueOfColumn,
  withParts,
} from "../forms/form.js";
import { KEY } from "../forms/opaque.js";
import { freeIn } from "../forms/variables.js";
import { entering, isSure, isSureIn } from "./context.js";
import { simplifiedGroup } from "./groups.js";
import type { Place, Rewriter } from "./rewriter.js";
import { isSetSum } from "./sets.js";
import { simplifiedValue } from "./simple-values.js";
import { simplifiedSlice } from "./slices.js";

/** Sums away each column of an OPTIONAL, and each aggregate, whose hidden variable stands nowhere else. */
export function withoutUnusedColumns(given: Form, rewriter: Rewriter): Form {
  const locals = new Set(given.binds);
  const factors = given.parts.map((factor, i) => {
    if (factor.kind !== "optional" && factor.kind !== "group") return factor;
    const isUnused = (one: Form): boolean =>
      locals.has(valueOfColumn(one)) &&
      (factor.kind === "optional" || one.label !== KEY) &&
      [...given.parts.toSpliced(i, 1), ...factor.parts].every(
        (other) => other === one || !freeIn(other).has(valueOfColumn(one)),
      );
    const unused = columnsOf(factor).filter(isUnused);
    if (unused.length === 0) return factor;
    for (const one of unused) locals.delete(valueOfColumn(one));
    const kept = columnsOf(factor).filter((one) => !unused.includes(one));
    const law = factor.kind === "optional" ? "optional-unused" : "grouping";
    return rewriter.by(law, applied(factor.kind, summedOver(bodyOf(factor), unused), kept, factor.label));
  });
  return withParts(given, factors, [...locals]);
}

function optional(body: readonly Form[], columns: readonly Form[], place: Place, rewriter: Rewriter): Form[] {
  const values = columns.map(valueOfColumn);
  const allUnbound = values.map((value) => same(value, UNBOUND));
  if (body.length === 0) return rewriter.by("contradiction", allUnbound);
  if (values.some((value) => isSure(value, place.context)))
    return rewriter.by("optional-bound", [applied("relation", body, columns)]);
  const unmatched = [...allUnbound, form("none", summedOver(body, columns))];
  if (columns.map(sidesOf).some(([value, parameter]) => value === UNBOUND && isSureIn(body, parameter)))
    return rewriter.by("optional-unbound", unmatched);
  if (columns.length === 0 && (place.asSet || isSetSum(body, place.context, rewriter)))
    return rewriter.by("optional-unused", []);
  const whole = applied("optional", body, columns);
  if (!rewriter.strategy.splits?.(whole)) return [whole];
  return rewriter.by("optional-as-union", [
    form("sum", [product([applied("relation", body, columns)]), product(unmatched)]),
  ]);
}

export function simplifiedApplication(factor: Form, place: Place, rewriter: Rewriter): Form[] {
  const columns = columnsOf(factor).map((one) =>
    column(one.label, simplifiedValue(valueOfColumn(one), place.context, rewriter), ...one.parts.slice(1)),
  );
  const simplified = (body: readonly Form[], asSet: boolean): Form[] =>
    rewriter.sum(body, { context: entering(place.context, factor), asSet });
  const { kind, label } = factor;
  if (kind === "optional") return optional(simplified(bodyOf(factor), place.asSet), columns, place, rewriter);
  if (kind === "slice")
    return simplifiedSlice(simplified(bodyOf(factor), label.startsWith("DISTINCT")), columns, label, rewriter);
  return simplifiedGroup(bodyOf(factor), columns, simplified, rewriter);
}
