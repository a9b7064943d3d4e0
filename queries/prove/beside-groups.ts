/** What a group says of the factors beside it: its keys fix its aggregates, and it has a row. */

import { alike } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { bodyOf, columnsOf, same, UNBOUND, valueOfColumn, withParts } from "../forms/form.js";
import { refreshed } from "../forms/variables.js";
import { aggregatesOf, keysOf, rowsOf } from "./groups.js";
import { isImplied } from "./implication.js";
import type { Rewriter } from "./rewriter.js";

/** The group without the value of its aggregate. */
const question = (group: Form): Form =>
  withParts(
    group,
    group.parts.map((part) =>
      aggregatesOf(columnsOf(group)).includes(part) ? withParts(part, part.parts.with(0, UNBOUND)) : part,
    ),
  );

function asEquation(group: Form, other: Form): Form | undefined {
  const [own, second] = aggregatesOf(columnsOf(group));
  const [theirs] = aggregatesOf(columnsOf(other));
  return own && theirs && !second && alike(question(group), question(other))
    ? same(valueOfColumn(own), valueOfColumn(theirs))
    : undefined;
}

function impliesSome(group: Form, some: Form, rewriter: Rewriter): boolean {
  const columns = columnsOf(group);
  const follows = (row: Form): boolean => some.parts.some((one) => isImplied(one, refreshed(row).parts, rewriter));
  return keysOf(columns).length > 0 && rowsOf(bodyOf(group), columns).every(follows);
}

export function besideGroups(given: Form, rewriter: Rewriter): Form {
  const factors: Form[] = [];
  for (const factor of given.parts) {
    const groups = (factor.kind === "group" ? factors : given.parts).filter(({ kind }) => kind === "group");
    const equation =
      factor.kind === "group" ? groups.map((other) => asEquation(factor, other)).find(Boolean) : undefined;
    if (equation) factors.push(rewriter.by("grouping", equation));
    else if (factor.kind === "some" && groups.some((group) => impliesSome(group, factor, rewriter)))
      rewriter.by("grouping", factor);
    else factors.push(factor);
  }
  return withParts(given, factors);
}
