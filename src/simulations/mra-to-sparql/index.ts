import { mra, sparql } from "../../semantics/language.js";
import type { Expression } from "../../syntax/expression.js";
import { type Pattern, union } from "../../syntax/pattern.js";
import { patternBuilder } from "../builders.js";
import { copiesAsTriples } from "../copies-as-triples.js";
import { markerCases, withoutMarker } from "../marker.js";
import { overExpressions, type Reading, table } from "../reading.js";
import { mapCells } from "../recoding.js";
import { variableRenaming } from "../rewriting/variable-renaming.js";
import { type Simulation, simulation } from "../simulation.js";
import { beta, printed, valueFor } from "./printed.js";

/** (f₃₁, g₃₁, h₃₁) */
export function mraToSparql(reading: Reading): Simulation<Expression, Pattern> {
  const upsilon = overExpressions(
    reading,
    table("Table 6", reading, printed(patternBuilder, variableRenaming(reading))),
  );
  const marker = markerCases("§8.1.2", reading);
  return simulation(
    "Table 6",
    {
      source: mra,
      target: sparql,
      // Definition 8.4: Υ(E) UNION AttrQuery(E)
      f: (e) => union(upsilon(e), marker.query(e.attributes)),
      // Definition 8.1
      g: (w, database) => copiesAsTriples(w, database, beta),
      // Definition 8.6
      h: (w, answer) => mapCells(w, withoutMarker(marker, w, answer), valueFor),
    },
    reading.remember?.(),
  );
}
