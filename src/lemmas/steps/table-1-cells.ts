/** Single cells of Table 1, as printed and corrected. */

import { bagOf, cardinality, entriesOver } from "../../semantics/bag.js";
import { sparql } from "../../semantics/language.js";
import { standardSparql } from "../../semantics/standard-sparql.js";
import type { FindingId, Reading } from "../../simulations/reading.js";
import type { Names } from "../../syntax/names.js";
import { except, hole, join, select } from "../../syntax/pattern.js";
import { combined, core } from "../../syntax/standard-pattern.js";
import type { Formula } from "../examples/bag-operators.js";
import { byFormula, FORMULAS, OPERANDS, OPERATOR_TIERS, overRelations, pointwise } from "../examples/bag-operators.js";
import { each } from "../stating/domains.js";
import type { Law } from "../stating/law.js";
import { law } from "../stating/law.js";
import { corrected } from "../stating/quoted.js";
import type { Statement } from "../stating/statement.js";
import { query, sameAnswers } from "../stating/statement.js";

const R = hole("R", OPERANDS.R);
const S = hole("S", OPERANDS.S);

/** A sentence of Table 1 about one operator, as printed and corrected. */
const cell = (
  id: FindingId,
  name: string,
  schemas: Readonly<Record<string, Names>>,
  sides: (reading: Reading, id: FindingId) => Statement,
): Law =>
  law({
    name,
    forAll: overRelations(each([name], String), schemas),
    tiers: { quick: OPERATOR_TIERS.quick },
    states: (reading) => () => sides(reading, id),
  });

export const maxIntersection = cell(
  "misprint-max-intersection",
  "the formula for max-intersection",
  OPERANDS,
  (reading, id) => {
    const printed = byFormula(
      "S(x) × S(x)",
      pointwise((w, _, s) => w.multiply(s, s)),
    );
    return sameAnswers(
      query(sparql, join(R, S)),
      corrected(reading, id, printed, byFormula("R(x) × S(x)", FORMULAS["max-intersection"])),
    );
  },
);

/** Σ R(x), where x has fewer attributes than any tuple of R. */
const sumOfTheResult: Formula = (w, r) => {
  const inR = cardinality(w, r);
  return bagOf(
    w,
    ["W"],
    entriesOver(r, ["W"]).map(({ row }) => ({ row, weight: inR([...row, undefined]) })),
  );
};

export const projectionSum = cell("misprint-projection-sum", "the formula for projection", OPERANDS, (reading, id) =>
  sameAnswers(
    query(sparql, select(["W"], R)),
    corrected(reading, id, byFormula("Σ R(x)", sumOfTheResult), byFormula("Σ R(t)", FORMULAS["projection on W"])),
  ),
);

export const withoutAttributes = cell(
  "minus-without-attributes",
  "MINUS between relations without attributes",
  { R: [], S: [] },
  (reading, id) => {
    const r = hole("R", []);
    const s = hole("S", []);
    const pattern = corrected(reading, id, combined("minus", core(r), core(s)), core(except(r, s)));
    return sameAnswers(byFormula("R(x) if S(x) = 0", FORMULAS["existential negation"]), query(standardSparql, pattern));
  },
);
