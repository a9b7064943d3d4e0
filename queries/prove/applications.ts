/** The rules for OPTIONAL, GROUP BY and LIMIT. */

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
  UNBOUND,
  withParts,
  ZERO,
} from "../forms/form.js";
import { CHOICE, ignoresDuplicates, KEY, makesChoice } from "../forms/opaque.js";
import { freeIn, instantiated } from "../forms/variables.js";
import { simplifiedValue } from "./conditions.js";
import { entering, holdsIn, isSure, isSureIn } from "./context.js";
import { commonFactors } from "./existence.js";
import type { Place, Rewriter } from "./rewriter.js";
import { isSetSum } from "./sets.js";

const valueOfColumn = (one: Form): Form => sidesOf(one)[0];

/** The body, summed over the parameters of these columns. */
const summedOver = (body: readonly Form[], columns: readonly Form[]): Form[] =>
  body.map((one) => withParts(one, one.parts, [...one.binds, ...columns.flatMap(({ parts }) => parts.slice(1))]));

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
  if (columns.map(sidesOf).some(([value, parameter]) => value === UNBOUND && isSureIn(body, parameter)))
    return rewriter.by("optional-unbound", [...allUnbound, form("none", summedOver(body, columns))]);
  if (columns.length === 0 && (place.asSet || isSetSum(body, place.context, rewriter)))
    return rewriter.by("optional-unused", []);
  return [applied("optional", body, columns)];
}

/** If no row can repeat, a slice may as well be DISTINCT; and then one with neither offset nor limit does nothing. */
function slice(body: readonly Form[], columns: readonly Form[], label: string, rewriter: Rewriter): Form[] {
  const [duplicates, ...window] = label.split(" ");
  const keys = columns.filter((one) => one.label !== KEY);
  const shown = (): Form[] => rewriter.sum(summedOver(body, keys), { context: [], asSet: false });
  if (body.length === 0) return [ZERO];
  if (duplicates === "DISTINCT" || !isSetSum(shown(), [], rewriter)) return [applied("slice", body, columns, label)];
  const distinct = applied("slice", body, columns, ["DISTINCT", ...window].join(" "));
  return rewriter.by("distinct-not-needed", [String(window) === "0," ? instantiated(distinct) : distinct]);
}

/** With keys, a factor that is 0 or 1 and reads nothing else moves out: it keeps or drops whole groups. */
function group(body: readonly Form[], given: readonly Form[], rewriter: Rewriter): Form[] {
  const columns = given.filter((one) => one.label !== CHOICE || given.some(makesChoice));
  const keys = columns.filter((one) => one.label === KEY);
  const outside = (products: readonly Form[]): readonly Form[] =>
    instantiated(applied("relation", products, keys)).parts;
  if (keys.length === 0) return [applied("group", body, columns)];
  if (keys.length === columns.length) return rewriter.by("grouping", [form("some", outside(body))]);
  const parameters = new Set(keys.map((one) => sidesOf(one)[1]));
  const moved = commonFactors(body, [], rewriter).filter((factor) =>
    [...freeIn(factor)].every((x) => parameters.has(x)),
  );
  if (moved.length === 0) return [applied("group", body, columns)];
  const rest = body.map((one) =>
    withParts(
      one,
      one.parts.filter((factor) => !holdsIn(moved, factor)),
    ),
  );
  return rewriter.by("grouping", [...outside([product(moved)]), applied("group", rest, columns)]);
}

export function simplifiedApplication(factor: Form, place: Place, rewriter: Rewriter): Form[] {
  const columns = columnsOf(factor).map((one) =>
    column(one.label, simplifiedValue(valueOfColumn(one), place.context, rewriter), ...one.parts.slice(1)),
  );
  const bodyAs = (asSet: boolean): Form[] =>
    rewriter.sum(bodyOf(factor), { context: entering(place.context, factor), asSet });
  if (factor.kind === "optional") return optional(bodyAs(place.asSet), columns, place, rewriter);
  if (factor.kind === "slice")
    return slice(bodyAs(factor.label.startsWith("DISTINCT")), columns, factor.label, rewriter);
  return group(bodyAs(columns.every(ignoresDuplicates)), columns, rewriter);
}
