/** The cells of Table 2. Coq has them for any attributes, and the TypeScript for those of its five rows. */

import {
  type Correspondence,
  correspondences,
  tableTwoExpression,
} from "../../../src/lemmas/examples/correspondences.js";
import { REPAIRED } from "../../../src/simulations/reading.js";
import { listed, mapped } from "../../../src/syntax/enumerate/space.js";
import { foldPattern, type Pattern, samePattern, triple } from "../../../src/syntax/pattern.js";
import { parseProgram } from "../../../src/syntax/text/parse.js";
import { ALGEBRA, asList, DATALOG, SPARQL } from "./sources.js";
import { type Tied, tied } from "./tied.js";
import * as wire from "./wire.js";

const rows = (): Correspondence[] => correspondences(REPAIRED);

/** Coq's patterns have no holes. */
const withStandIns = (cell: Pattern): Pattern => foldPattern({ ...samePattern, hole: (r) => triple(r, r, r) }, cell);

export const TABLE_2_CELLS: Tied = tied<Correspondence>({
  name: "table_2_cells",
  about: {
    what: "the cells of Table 2",
    code: "src/lemmas/examples/correspondences.ts",
    coq: "proofs/constructions/Table2.v",
  },
  from: {
    random: (dice) => dice.pick(rows()),
    small: () => mapped(listed(rows()), (row) => () => row),
    wire: ({ sparql }) => wire.pattern(sparql),
    show: ({ name }) => `the row for ${name}`,
  },
  random: 0,
  replayed: 5,
  run: () => (row) =>
    asList([
      SPARQL.query(withStandIns(row.sparql)),
      DATALOG.query(parseProgram(row.datalog)),
      ALGEBRA.query(tableTwoExpression(row.mra)),
    ]),
});
