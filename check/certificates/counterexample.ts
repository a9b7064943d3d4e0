/** The certificate of a failure, without the heading that says whose it is. docs/certificates.md has the format. */

import type { Decided, Query } from "../../src/lemmas/stating/statement.js";
import type { Bag, Database } from "../../src/semantics/bag.js";
import type { Row } from "../../src/semantics/row.js";
import { BOTTOM } from "../../src/syntax/constant.js";
import { byText } from "../../src/syntax/names.js";
import { conditionTree } from "../../src/syntax/tree.js";
import type { Divergence } from "../../src/syntax/undefined.js";

export const rowTexts = (row: Row): string[] => row.map((cell) => (cell ?? BOTTOM).text);

const relationOf = ({ columns, entries }: Bag<bigint>): object => ({
  columns,
  rows: entries
    .map(({ row, weight }) => [...rowTexts(row), String(weight)])
    .sort((a, b) => byText(String(a), String(b))),
});

export interface Evaluated {
  readonly query: Query;
  readonly database: Database<bigint>;
  readonly answer: Bag<bigint>;
}

function sideOf({ query, database, answer }: Evaluated): object {
  // An answer's unbound cells are null, since ⊥ is a value in Datalog and the algebra.
  const rows = answer.entries.map(({ row, weight }) => [...row.map((cell) => cell?.text ?? null), String(weight)]);
  return {
    language: query.language,
    text: query.text(),
    ...(query.tree && { query: query.tree() }),
    database: Object.fromEntries([...database].map(([name, bag]) => [name, relationOf(bag)])),
    answer: { columns: answer.columns, rows: rows.sort((a, b) => byText(String(a), String(b))) },
  };
}

export const refutation = (left: Evaluated, right: Evaluated): string =>
  JSON.stringify({ kind: "refutation", left: sideOf(left), right: sideOf(right) });

export const cycle = ({ leadIn, cycle: loop }: Divergence): string =>
  JSON.stringify({ kind: "cycle", leadIn: leadIn.map(conditionTree), cycle: loop.map(conditionTree) });

/** A failure about no database: the truth values under one mapping, or else just what was computed. */
export const observation = ({ failure = {}, valuation }: Pick<Decided, "failure" | "valuation">): string =>
  JSON.stringify(
    valuation
      ? {
          kind: "truth-values",
          mapping: valuation.mapping,
          values: valuation.values.map(([phi, truth]) => [conditionTree(phi), truth]),
        }
      : { kind: "record", evidence: failure },
  );
