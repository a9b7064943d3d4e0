/** The SQL columns of Tables 1 and 2, on PostgreSQL. */

import type { OperatorName } from "../../src/lemmas/examples/bag-operators.js";
import { byFormula, FORMULAS, OPERANDS } from "../../src/lemmas/examples/bag-operators.js";
import { correspondences, TABLE_2_OPERANDS } from "../../src/lemmas/examples/correspondences.js";
import { besideOperands, overMappings } from "../../src/lemmas/stating/operands.js";
import type { Query } from "../../src/lemmas/stating/statement.js";
import type { Database } from "../../src/semantics/bag.js";
import { operators } from "../../src/semantics/operators.js";
import { answerOf } from "../../src/semantics/text/answer.js";
import { showDatabase } from "../../src/semantics/text/show-database.js";
import { integers } from "../../src/semantics/weights.js";
import { REPAIRED } from "../../src/simulations/reading.js";
import { sparqlToMra } from "../../src/simulations/sparql-to-mra/index.js";
import { BOTTOM, constant } from "../../src/syntax/constant.js";
import type { Databases } from "../../src/syntax/enumerate/databases.js";
import { databasesOver } from "../../src/syntax/enumerate/databases.js";
import { members } from "../../src/syntax/enumerate/space.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { oursText, theirsText } from "./bags.js";
import type { SqlPeer } from "./peers.js";
import type { Confirmation } from "./schema.js";
import { databasesUpTo, sampledDatabase } from "./stages.js";

interface Cell {
  readonly name: string;
  readonly sql: string;
  readonly meaning: Query;
  /** Set where the cell is expected to be wrong. */
  readonly fails?: string | undefined;
}

const R = 'SELECT * FROM "R"';
const S = 'SELECT * FROM "S"';

const TABLE_1: Readonly<Record<OperatorName, string>> = {
  "selection of X = b": `${R} WHERE "X" = 'b'`,
  "cartesian product": `${R} CROSS JOIN "T"`,
  "join on X = Y": `${R} CROSS JOIN "T" WHERE "X" = "Y"`,
  "max-union": `(${R} UNION ALL ${S}) EXCEPT ALL (${R} INTERSECT ALL ${S})`,
  "arithmetic union": `${R} UNION ALL ${S}`,
  "min-intersection": `${R} INTERSECT ALL ${S}`,
  "max-intersection": `${R} NATURAL JOIN "S"`,
  "arithmetic difference": `${R} EXCEPT ALL ${S}`,
  "existential negation": `${R} WHERE ("W", "X") NOT IN (${S})`,
  "projection on W": 'SELECT "W" FROM "R"',
};

const renamedOperands = '(SELECT "X" AS "X1", "Y" FROM r1) l NATURAL JOIN (SELECT "X" AS "X2" FROM r3) r';
const comp = '(SELECT "A1" AS "X1", "A2" AS "X2", "A" AS "X" FROM "Comp") c';
const compTwice = '(SELECT "A2" AS "X2", "A" AS "X" FROM "Comp" WHERE "A1" = "A2") c';

/** The row, a remark, the SQL, and the finding that it should show. */
const TABLE_2: readonly (readonly [string, string, string, string?])[] = [
  ["SELECT", "", 'SELECT "X", "Z" FROM r1 NATURAL JOIN (SELECT "N" AS "Z" FROM "Null") n'],
  ["FILTER", "", `SELECT * FROM r1 WHERE "X" = 'a'`],
  [
    "AND",
    ", not renamed",
    `SELECT "X", "Y" FROM r1 NATURAL JOIN r3 NATURAL JOIN ${comp}`,
    "misprint-sql-join-not-renamed",
  ],
  [
    "AND",
    ", with v₂ twice",
    `SELECT "X", "Y" FROM ${renamedOperands} NATURAL JOIN ${compTwice}`,
    "misprint-comp-arguments",
  ],
  ["AND", ", repaired", `SELECT "X", "Y" FROM ${renamedOperands} NATURAL JOIN ${comp}`],
  ["UNION", "", "SELECT * FROM r1 UNION ALL SELECT * FROM r2"],
  ["EXCEPT", ", as printed", "SELECT * FROM r1 EXCEPT SELECT * FROM r2", "sql-except-drops-duplicates"],
  ["EXCEPT", ", as EXCEPT ALL", "SELECT * FROM r1 EXCEPT ALL SELECT * FROM r2", "sql-except-drops-duplicates"],
  [
    "EXCEPT",
    ", repaired",
    'SELECT * FROM r1 WHERE NOT EXISTS (SELECT FROM r2 WHERE r1."X" = r2."X" AND r1."Y" = r2."Y")',
  ],
];

const SAMPLED = 60;

async function confirm(
  peer: SqlPeer,
  cells: readonly Cell[],
  space: Databases,
  tablesOf: (operands: Database<bigint>) => Database<bigint>,
): Promise<Confirmation[]> {
  const databases = [
    ...members(databasesUpTo(space, 2)),
    ...Array.from({ length: SAMPLED }, (_, n) => sampledDatabase(space, n)),
  ];
  const differences = new Map<Cell, string>();
  for (const database of databases) {
    const tables = tablesOf(database);
    for (const cell of cells.filter((open) => !differences.has(open))) {
      const ours = oursText(answerOf("mra", cell.meaning.evaluate(operators(integers), database)));
      const rows = peer
        .run(tables, cell.sql)
        .then((found) =>
          found.map((row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== BOTTOM.text))),
        );
      const theirs = await theirsText(rows);
      if (ours === theirs) continue;
      const shown = showDatabase("mra", database)
        .filter((line) => !line.endsWith("[]"))
        .join(", ");
      differences.set(cell, `on ${shown || "empty tables"} it gives ${theirs} in place of ${ours}`);
    }
  }
  return cells.map((cell) => {
    const difference = differences.get(cell);
    const outcome = difference
      ? `${difference}${cell.fails ? ` (${cell.fails})` : ""}`
      : `agrees on ${counted(databases.length, "database")}`;
    return {
      name: cell.name,
      detail: cell.sql,
      outcome,
      asExpected: cell.fails ? difference !== undefined && !difference.includes("error:") : difference === undefined,
    };
  });
}

export async function confirmTables(peer: SqlPeer): Promise<Confirmation[]> {
  const a = constant("a");
  const b = constant("b");
  const formulas = new Map(Object.entries(FORMULAS));
  const first = Object.entries(TABLE_1).flatMap(([name, sql]) =>
    [...formulas]
      .filter(([key]) => key === name)
      .map(([, formula]) => ({ name: `Table 1: ${name}`, sql, meaning: byFormula(name, formula) })),
  );
  const second = TABLE_2.flatMap(([row, remark, sql, fails]) =>
    correspondences(REPAIRED)
      .filter(({ name }) => name === row)
      .map(({ sparql }) => ({ name: `Table 2: ${row}${remark}`, sql, fails, meaning: overMappings(sparql) })),
  );
  const { g } = besideOperands(sparqlToMra(REPAIRED));
  return [
    ...(await confirm(
      peer,
      first,
      databasesOver("mra", new Map(Object.entries(OPERANDS)), [a, b], 3),
      (operands) => operands,
    )),
    ...(await confirm(
      peer,
      second,
      databasesOver("mra", new Map(Object.entries(TABLE_2_OPERANDS)), [a, BOTTOM], 3),
      (operands) => g(integers, operands),
    )),
  ];
}
