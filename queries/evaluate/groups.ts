/** Group and Aggregation (§18.5). */

import type { Bag, Entry } from "../../src/semantics/bag.js";
import { bagOf } from "../../src/semantics/bag.js";
import type { Row } from "../../src/semantics/row.js";
import { RowMap, reader } from "../../src/semantics/row.js";
import { integers } from "../../src/semantics/weights.js";
import type { Constant } from "../../src/syntax/constant.js";
import type { Aggregate, Operator } from "../model/algebra.js";
import type { Aggregated } from "../values/aggregates.js";
import { aggregated } from "../values/aggregates.js";
import { integer } from "../values/numbers.js";
import { isValue, UNKNOWN } from "../values/unknown.js";
import { meaningOf, numberValue, termOf } from "../values/value.js";
import { sizeOf } from "./bags.js";
import type { Setting } from "./setting.js";

/** `at` is the column of its argument. */
function resultOf(aggregate: Aggregate, members: readonly Entry<bigint>[], at: number): Aggregated {
  const { name, isDistinct, argument, separator } = aggregate;
  if (argument === undefined) {
    const rows = isDistinct ? members.length : sizeOf(integers, members);
    return { value: numberValue(integer(rows)) };
  }
  const counts = new Map<Constant | undefined, bigint>();
  for (const { row, weight } of members) counts.set(row[at], isDistinct ? 1n : (counts.get(row[at]) ?? 0n) + weight);
  return aggregated(
    name,
    [...counts].map(([term, count]) => ({ value: term && meaningOf(term), count })),
    separator,
  );
}

/** Reports what is open about the result, and makes the choice if the setting has its own. */
function settled<W>(
  setting: Setting<W>,
  one: Aggregate,
  { value, otherwise, isUnknown }: Aggregated,
  where: W,
): Constant | undefined {
  const { onChoice, choose, onUnknown, respell } = setting;
  if (otherwise) onChoice?.(where, one);
  const result = otherwise && choose ? otherwise(choose) : value;
  if (onUnknown && (result === UNKNOWN || isUnknown?.())) onUnknown(where, one.name);
  if (!isValue(result)) return undefined;
  return termOf(respell && ["COUNT", "SUM", "AVG"].includes(one.name) ? respell(result) : result);
}

/** The bag has the argument of each aggregate in the column of that aggregate's variable. */
export function groupsOf<W>(setting: Setting<W>, bag: Bag<W>, p: Operator<"group">): Bag<W> {
  const { keys, aggregates, inScope } = p;
  const keyOf = reader(bag.columns, keys);
  const index = new RowMap<Entry<W>[]>();
  const groups: { key: Row; entries: Entry<W>[] }[] =
    keys.length === 0 ? [{ key: [], entries: index.intern([], []) }] : [];
  for (const entry of bag.entries) {
    const key = keyOf(entry.row);
    const entries = index.intern(key, []);
    if (entries.push(entry) === 1 && keys.length > 0) groups.push({ key, entries });
  }
  const inOrder = reader([...keys, ...aggregates.map(({ variable }) => variable)], inScope);
  const rows = groups.flatMap(({ key, entries }) =>
    setting.counting.cases(entries).flatMap(({ entries: members, where }): Entry<W>[] => {
      setting.interrupt?.();
      if (members.length === 0 && keys.length > 0) return [];
      const results = aggregates.map((one) =>
        settled(setting, one, resultOf(one, members, bag.columns.indexOf(one.variable)), where),
      );
      return [{ row: inOrder([...key, ...results]), weight: where }];
    }),
  );
  return bagOf(setting.ops.weights, inScope, rows);
}
