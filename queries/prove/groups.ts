/** The rules for GROUP BY. */

import type { Form } from "../forms/form.js";
import {
  applied,
  bodyOf,
  column,
  columnsOf,
  form,
  isBound,
  parametersOf,
  product,
  sidesOf,
  summedOver,
  valueOfColumn,
  withParts,
} from "../forms/form.js";
import { CHOICE, COUNT, ignoresDuplicates, KEY, makesChoice } from "../forms/opaque.js";
import { freeIn, instantiated, refreshed } from "../forms/variables.js";
import { isSureIn } from "./context.js";
import { commonFactors, withoutFactors } from "./existence.js";
import type { Rewriter } from "./rewriter.js";

type Body = readonly Form[];
type Columns = readonly Form[];

export const keysOf = (columns: Columns): Form[] => columns.filter(({ label }) => label === KEY);
export const aggregatesOf = (columns: Columns): Form[] =>
  columns.filter(({ label }) => label !== KEY && label !== CHOICE);

/** The same keys and choice, with these aggregates. Only counts have one result: 1 and 1.0 tie in a MAX, and floats round. */
function withAggregates(columns: Columns, aggregates: Columns): Form[] {
  const areCounts = aggregates.every(({ label }) => label.startsWith("COUNT "));
  return [...keysOf(columns), ...aggregates, ...columns.filter(({ label }) => label === CHOICE && !areCounts)];
}

/** The products, with the values of the keys in place of their parameters. */
export const atKeys = (products: Body, columns: Columns): readonly Form[] =>
  instantiated(applied("relation", products, keysOf(columns))).parts;

/** The rows of the group that has those keys. */
export const rowsOf = (body: Body, columns: Columns): readonly Form[] =>
  atKeys(summedOver(body, aggregatesOf(columns)), columns);

const whereBound = (body: Body, count: Form): Form[] =>
  body.map((one) => withParts(one, [...one.parts, ...parametersOf([count]).map(isBound)]));

/** The rows of a group that its one COUNT counts. */
export function countedIn(group: Form): readonly Form[] | undefined {
  const [count, other] = group.kind === "group" ? aggregatesOf(columnsOf(group)) : [];
  if (count?.label !== COUNT || other) return undefined;
  return rowsOf(whereBound(bodyOf(group), count), columnsOf(group));
}

/** A factor that is 0 or 1 and reads nothing but keys keeps or drops whole groups, so it moves out. */
function movedOut(body: Body, columns: Columns, rewriter: Rewriter): Form[] | undefined {
  const keys = new Set(parametersOf(keysOf(columns)));
  const readsKeys = (factor: Form): boolean => [...freeIn(factor)].every((x) => keys.has(x));
  const moved = keys.size > 0 ? commonFactors(body, [], rewriter).filter(readsKeys) : [];
  if (moved.length === 0) return undefined;
  return rewriter.by("grouping", [
    ...atKeys([product(moved)], columns),
    applied("group", withoutFactors(body, moved), columns),
  ]);
}

/** A key that the body no longer reads tells no groups apart. Without any key there is a row even if the body has none. */
function withoutIdleKeys(body: Body, columns: Columns, rewriter: Rewriter): Form[] | undefined {
  const read = freeIn(form("sum", body));
  const kept = columns.filter((one) => one.label !== KEY || read.has(sidesOf(one)[1]));
  // Two groups with the same rows may still choose differently.
  if (kept.length === columns.length || columns.some(makesChoice)) return undefined;
  const hasRows = keysOf(kept).length > 0 ? [] : [form("some", rowsOf(body, kept))];
  return rewriter.by("join-past-grouping", [...hasRows, applied("group", body, kept)]);
}

/** Each aggregate gets a group of its own, but for those that choose freely. */
function apart(body: Body, columns: Columns, rewriter: Rewriter): Form[] | undefined {
  const aggregates = aggregatesOf(columns);
  const choosing = aggregates.filter(makesChoice);
  const shares = [...aggregates.filter((one) => !choosing.includes(one)).map((one) => [one]), choosing].filter(
    ({ length }) => length > 0,
  );
  if (shares.length < 2) return undefined;
  const groupFor = (own: Columns): Form => {
    const others = aggregates.filter((one) => !own.includes(one));
    return refreshed(applied("group", summedOver(body, others), withAggregates(columns, own)));
  };
  return rewriter.by("grouping", shares.map(groupFor));
}

/** A SUM of the counts of finer groups counts the rows of all of those. */
function sumOfCounts(body: Body, columns: Columns, rewriter: Rewriter): Form[] | undefined {
  const [sum, other] = aggregatesOf(columns);
  if (!sum?.label.startsWith("SUM ALL") || other) return undefined;
  const [value, parameter] = sidesOf(sum);
  const opened = body.flatMap((one) => {
    const [inner, second] = one.parts.filter((factor) => freeIn(factor).has(parameter));
    const counted = inner && !second ? countedIn(inner) : undefined;
    const [count] = inner ? aggregatesOf(columnsOf(inner)) : [];
    if (
      !inner ||
      !counted ||
      !count ||
      valueOfColumn(count) !== parameter ||
      freeIn(form("sum", counted)).has(parameter)
    )
      return [];
    // A count of zero would keep a group of the outer keys alive.
    const isPositive = count.parts.length === 1 && keysOf(columnsOf(inner)).length > 0;
    if (!isPositive && keysOf(columns).length > 0) return [];
    return [withParts(one, one.parts.with(one.parts.indexOf(inner), form("sum", counted)))];
  });
  if (opened.length < body.length) return undefined;
  return rewriter.by("sum-of-counts", [applied("group", opened, [...keysOf(columns), column(COUNT, value)])]);
}

/** An aggregate that ignores duplicates is one over the distinct rows. COUNT of what is always bound counts rows. */
function overRows(body: Body, columns: Columns, rewriter: Rewriter): Form[] | undefined {
  const [one, other] = aggregatesOf(columns);
  if (!one || other) return undefined;
  const keys = keysOf(columns);
  const inputs = parametersOf([one]);
  const isOfRows = one.label.startsWith("COUNT DISTINCT *");
  if (/^\S+ DISTINCT/.test(one.label)) {
    const distinct = [product([form("some", body)])];
    const plain = isOfRows
      ? column(COUNT, valueOfColumn(one))
      : { ...one, label: one.label.replace("DISTINCT", "ALL") };
    return rewriter.by("counting-distinct", [
      applied("group", summedOver(distinct, isOfRows ? [one] : []), withAggregates(columns, [plain])),
    ]);
  }
  // With keys, the rows that are not counted still make their groups exist.
  if (one.label !== COUNT || !inputs.some((input) => keys.length === 0 || isSureIn(body, input))) return undefined;
  return rewriter.by("grouping", [
    applied("group", summedOver(whereBound(body, one), [one]), [...keys, column(COUNT, valueOfColumn(one))]),
  ]);
}

/** `simplified` gives the normal form of a body, as a set or as a bag. */
export function simplifiedGroup(
  given: Body,
  givenColumns: Columns,
  simplified: (body: Body, asSet: boolean) => Form[],
  rewriter: Rewriter,
): Form[] {
  const columns = withAggregates(givenColumns, aggregatesOf(givenColumns));
  const { decides } = rewriter.strategy;
  const asSet = columns.every(ignoresDuplicates);
  // As one `some`, a body falls into its independent parts, and those that read only keys can move out.
  const body = asSet && decides ? simplified([product([form("some", given)])], false) : simplified(given, asSet);
  if (columns.length > 0 && aggregatesOf(columns).length === 0)
    return rewriter.by("grouping", [form("some", atKeys(body, columns))]);
  for (const rule of decides ? [movedOut, withoutIdleKeys, apart, sumOfCounts, overRows] : [movedOut]) {
    const factors = rule(body, columns, rewriter);
    if (factors) return factors;
  }
  return [applied("group", body, columns)];
}
