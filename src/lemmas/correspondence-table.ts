import { datalog, mra } from "../semantics/language.js";
import { operators } from "../semantics/operators.js";
import { countsAsThePaper, PAPER_SEMANTICS, type Semantics } from "../semantics/semantics.js";
import { REPAIRED, type Reading } from "../simulations/reading.js";
import type { Encoding } from "../simulations/simulation.js";
import { sparqlToDatalog } from "../simulations/sparql-to-datalog/index.js";
import { sparqlToMra } from "../simulations/sparql-to-mra/index.js";
import { BOTTOM } from "../syntax/constant.js";
import { alphabet } from "../syntax/enumerate/alphabet.js";
import { databasesOver } from "../syntax/enumerate/databases.js";
import { parseProgram } from "../syntax/text/parse.js";
import { paperClaim } from "./errata/all-findings.js";
import {
  type Correspondence,
  correspondences,
  TABLE_2_OPERANDS,
  tableTwoExpression,
} from "./examples/correspondences.js";
import { each } from "./stating/domains.js";
import { type Law, law } from "./stating/law.js";
import { besideOperands, overMappings } from "./stating/operands.js";
import { quoted } from "./stating/quoted.js";
import { asSet, type Query, query } from "./stating/statement.js";
import { onBags, plainBags } from "./stating/tiers.js";

const algebra = (text: string): Query => query(mra, tableTwoExpression(text));

/** SQL counts as the paper's algebra does, whatever the semantics of the three languages. */
const SQL: Semantics = { name: "SQL" };

function sql(text: string, { semantics }: Reading): Query {
  const modelled = algebra(text);
  if (countsAsThePaper(semantics ?? PAPER_SEMANTICS)) return modelled;
  return {
    language: "mra",
    text: () => `${text}, counted as SQL does`,
    evaluate: ({ weights }, database) => modelled.evaluate(operators(weights, SQL), database),
  };
}

const column = (
  name: string,
  encoding: (reading: Reading) => Encoding,
  cell: (row: Correspondence, reading: Reading) => Query,
): Law =>
  law({
    name,
    forAll: {
      ...each(correspondences(REPAIRED), (row) => `the row for ${row.name}`),
      databases: (bounds) =>
        databasesOver(
          "mra",
          new Map(Object.entries(TABLE_2_OPERANDS)),
          [...alphabet("mra", bounds).terms, BOTTOM],
          bounds.copies ?? 1,
        ),
    },
    tiers: {
      quick: [plainBags({ terms: 1, facts: 2 }), onBags({ terms: 2 })],
      default: [onBags({ terms: 2, copies: 3 })],
    },
    states(reading) {
      const rows = correspondences(reading);
      const via = besideOperands(encoding(reading));
      return (named) => {
        const row = rows.find((candidate) => candidate.name === named.name) ?? named;
        return { kind: "same-answers", left: overMappings(row.sparql), right: cell(row, reading), via };
      };
    },
  });

export const correspondenceTable = paperClaim({
  id: "correspondence-table",
  title: "One operator in four languages",
  source: ["Table 2"],
  witnessShows: "a cell gives another answer",
  statement:
    "In each row of the overview, the Datalog rule, the expression of the algebra and the SQL query give the answer of the SPARQL operator, with $\\bot$ for an unbound variable. SQL is modelled here; the cross-check runs it on PostgreSQL.",
  corrected: "The same, once the SQL query for EXCEPT keeps duplicates, as that of Table 1 does.",
  laws: [
    column("the Datalog column", sparqlToDatalog, (row) =>
      query(datalog, quoted("Table 2", parseProgram, row.datalog)),
    ),
    column("the algebra column", sparqlToMra, (row) => algebra(row.mra)),
    column("the SQL column, modelled", sparqlToMra, (row, reading) =>
      row.sqlIsDistinct ? asSet(sql(row.sql, reading)) : sql(row.sql, reading),
    ),
  ],
});
