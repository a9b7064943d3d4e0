/** A refutation: each answer is what its query gives, the second database is g of the first, and h does not reconcile them. */

import type { Database, Relation, Solution } from "../model/bags.js";
import { Bag, sideBySide } from "../model/bags.js";
import { compared, g } from "../model/encodings.js";
import { BOTTOM, evaluate, leaves } from "../model/evaluate.js";
import type { Side } from "../model/format.js";
import { demand, same } from "../model/tree.js";

function count(text: string | null | undefined): number {
  demand(/^[1-9]\d{0,5}$/.test(text ?? ""), `${text} is no multiplicity`);
  return Number(text);
}

const databaseOf = ({ database }: Side): Database =>
  new Map(
    Object.entries(database).map(([name, { columns, rows }]) => [
      name,
      {
        columns,
        facts: rows.map((row) => ({ row: row.slice(0, -1), copies: Array<string>(count(row.at(-1))).fill("1") })),
      },
    ]),
  );

function answerOf(side: Side, which: string): Bag {
  const columns = side.answer.columns.map((name) => `?${name}`);
  const solutions = side.answer.rows.map(
    (row): Solution => [Object.fromEntries(columns.map((x, i) => [x, row[i] ?? undefined])), String(count(row.at(-1)))],
  );
  const stated = new Bag(columns, solutions);
  const computed = side.query === undefined ? stated : evaluate(side.query, databaseOf(side));
  demand(
    same(stated.columns, computed.columns) && sideBySide(stated, computed).every(([m, n]) => m === n),
    `the ${which} answer is not what its query gives`,
  );
  return stated;
}

/** The rows in a fixed order. Fresh subjects have arbitrary names, so the triples of each are listed together. */
function canonical(relation: Relation | undefined): string[] {
  const groups = new Map<string, string[]>();
  for (const { row, copies } of relation?.facts ?? []) {
    const isFresh = /^<urn:bagcheck:u\d+>$/.test(row[0] ?? "");
    const key = JSON.stringify(isFresh ? row[0] : row);
    groups.set(key, [...(groups.get(key) ?? []), ...copies.map(() => JSON.stringify(isFresh ? row.slice(1) : row))]);
  }
  return [...groups.values()].map((group) => String(group.sort())).sort();
}

/** With `ownEncoding`, the second database is taken as it stands: the finding is that g is misprinted. */
export function checkRefutation(left: Side, right: Side, ownEncoding: boolean): void {
  const source = answerOf(left, "first");
  const target = answerOf(right, "second");
  const original = databaseOf(left);
  const carried = databaseOf(right);
  const cells = [...original.values()].flatMap(({ facts }) => facts.flatMap(({ row }) => row));
  const terms = [...new Set(cells)].filter((term) => left.language !== "sparql" || term !== BOTTOM);
  // A side without a query is a formula or procedure of the paper, over the same database.
  const [from, to] = left.query && right.query ? [left.language, right.language] : (["sparql", "sparql"] as const);
  const translated = g(from, to, original, terms);
  const read = right.query ? leaves(right.query) : [...original.keys()];
  for (const name of new Set([...carried.keys(), ...translated.keys()])) {
    const matters = !ownEncoding && (read.includes(name) || (name === "graph" && to === "sparql"));
    demand(
      !matters || same(canonical(carried.get(name)), canonical(translated.get(name))),
      `${name} in the second database does not come from the first`,
    );
  }
  demand(
    compared(from, to, source, target).some(([m, n]) => m !== n),
    "the two answers agree",
  );
}
