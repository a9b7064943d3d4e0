import { isSliced } from "../model/algebra.js";
import { callsIn, nodesOf } from "../model/parts.js";
import type { UserQuery } from "../model/user-query.js";
import { isChoosing } from "../values/aggregates.js";
import { isKnown } from "../values/functions.js";
import { departuresFrom } from "./departures.js";
import type { Finding } from "./verdict.js";

/** What a verdict on these queries leaves out. */
export function notesOn(
  queries: readonly UserQuery[],
  { unknown, terms }: Pick<Finding, "unknown" | "terms">,
): string[] {
  const patterns = queries.flatMap((q) => (q.language === "sparql" ? [q.pattern] : []));
  const choices = patterns.flatMap(nodesOf).flatMap((p) => {
    if (p.kind === "group") return p.aggregates.map(({ name }) => name).filter(isChoosing);
    if (p.kind !== "select") return [];
    return [
      ...(p.duplicates === "REDUCED" ? ["REDUCED"] : []),
      ...(isSliced(p) ? [p.limit === undefined ? "OFFSET" : "LIMIT"] : []),
    ];
  });
  const foreign = patterns.flatMap(callsIn).flatMap(({ name }) => (isKnown(name) ? [] : [name]));
  const open = [...new Set([...choices, ...foreign])];
  const extensible = unknown.filter((name) => !open.includes(name));
  return [
    ...(queries.length > 1 && patterns.some((p) => p.kind === "select" && p.order?.length)
      ? ["ORDER BY: the order of rows is not compared."]
      : []),
    ...(open.length > 0
      ? [`${open.join(", ")} can leave an answer open. What another legal choice would remove is not reported.`]
      : []),
    ...(extensible.length > 0
      ? [
          `On some values, bagcheck does not know what engines make of ${extensible.join(" or ")}. Those values support no verdict.`,
        ]
      : []),
    ...(patterns.length > 0 ? departuresFrom(patterns, terms) : []),
  ];
}
