/** Table 2, with operands r1(X, Y), r2(X, Y) and r3(X) that may hold ⊥. */

import type { Reading } from "../../simulations/reading.js";
import { constant } from "../../syntax/constant.js";
import type { Expression } from "../../syntax/expression.js";
import { equal } from "../../syntax/formula.js";
import type { Names } from "../../syntax/names.js";
import { except, filter, hole, join, type Pattern, select, union } from "../../syntax/pattern.js";
import { parseExpression } from "../../syntax/text/parse.js";
import { corrected, quoted } from "../stating/quoted.js";

export const TABLE_2_OPERANDS: Readonly<Record<string, Names>> = { r1: ["X", "Y"], r2: ["X", "Y"], r3: ["X"] };

const SCHEMAS = "relation r1(X, Y). relation r2(X, Y). relation r3(X). relation Null(N). relation Comp(A, A1, A2).";

export const tableTwoExpression = (cell: string): Expression => quoted("Table 2", parseExpression, SCHEMAS + cell);

export interface Correspondence {
  readonly name: string;
  readonly sparql: Pattern;
  readonly datalog: string;
  readonly mra: string;
  /** What the SQL cell means, in the algebra; `crosscheck` runs the SQL itself. */
  readonly sql: string;
  /** SQL's EXCEPT returns each row once. */
  readonly sqlIsDistinct?: boolean;
}

const P1 = hole("r1", ["X", "Y"]);
const P2 = hole("r2", ["X", "Y"]);
const P3 = hole("r3", ["X"]);

export function correspondences(reading: Reading): Correspondence[] {
  const padded = "project[X, Z](r1 join rename[N/Z](Null))";
  const comp = corrected(
    reading,
    "misprint-comp-arguments",
    "rename[A/X](rename[A2/X2](project[A, A2](select[A1 = A2](Comp))))",
    "rename[A/X](rename[A1/X1](rename[A2/X2](Comp)))",
  );
  const joined = `project[X, Y](rename[X/X1](r1) join rename[X/X2](r3) join ${comp})`;
  return [
    {
      name: "SELECT",
      sparql: select(["X", "Z"], P1),
      datalog: "q1(X, Z) :- r1(X, Y), null(Z). ?- q1(X, Z).",
      mra: corrected(reading, "misprint-projection-before-padding", "project[X, Z](r1) join rename[N/Z](Null)", padded),
      sql: padded,
    },
    {
      name: "FILTER",
      sparql: filter(P1, equal("X", constant("a"))),
      datalog: "q1(X, Y) :- r1(X, Y), eq(X, a). ?- q1(X, Y).",
      mra: "select[X = 'a'](r1)",
      sql: "select[X = 'a'](r1)",
    },
    {
      name: "AND",
      sparql: join(P1, P3),
      datalog: "q1(X, Y) :- r1(X1, Y), r3(X2), comp(X1, X2, X). ?- q1(X, Y).",
      mra: joined,
      sql: corrected(reading, "misprint-sql-join-not-renamed", `project[X, Y](r1 join r3 join ${comp})`, joined),
    },
    {
      name: "UNION",
      sparql: union(P1, P2),
      datalog: "q1(X, Y) :- r1(X, Y). q1(X, Y) :- r2(X, Y). ?- q1(X, Y).",
      mra: "r1 union r2",
      sql: "r1 union r2",
    },
    {
      name: "EXCEPT",
      sparql: except(P1, P2),
      datalog: "q1(X, Y) :- r1(X, Y), not r2(X, Y). ?- q1(X, Y).",
      mra: "r1 except r2",
      sql: "r1 except r2",
      sqlIsDistinct: corrected(reading, "sql-except-drops-duplicates", true, false),
    },
  ];
}
