/**
 * Case analyses. FILTER, UNION and EXCEPT treat each mapping on its own, so all that matters of a mapping is its
 * multiplicity and the truth values it gives. A bag with one row for each combination of these stands for every bag.
 */

import type { Reading } from "../../simulations/reading.js";
import type { ErrorFormula } from "../../simulations/rewriting/error-formula.js";
import { errorFormula } from "../../simulations/rewriting/error-formula.js";
import type { Constant } from "../../syntax/constant.js";
import { BOTTOM, constant } from "../../syntax/constant.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import type { Databases } from "../../syntax/enumerate/databases.js";
import { tuples } from "../../syntax/enumerate/space.js";
import type { Expression } from "../../syntax/expression.js";
import { relation } from "../../syntax/expression.js";
import type { Condition, Selection } from "../../syntax/formula.js";
import { and, bound, equal, not, or } from "../../syntax/formula.js";
import type { Names } from "../../syntax/names.js";
import type { Pattern } from "../../syntax/pattern.js";
import { except, filter, hole } from "../../syntax/pattern.js";
import { printCondition, printSelection, printTerm } from "../../syntax/text/print.js";
import type { Induction } from "../stating/claim.js";
import type { Law } from "../stating/law.js";
import { overMappings } from "../stating/operands.js";
import type { Statement } from "../stating/statement.js";
import { sameAnswers } from "../stating/statement.js";
import { HYPOTHESIS, NO, truthHole, YES } from "../stating/truth-holes.js";
import type { Steps } from "./steps.js";
import { inductionLaw, stepsOver } from "./steps.js";

const oneBag = (language: LanguageName, columns: Names, rows: readonly (readonly Constant[])[]): Databases => ({
  language,
  vocabulary: new Map([["P", columns]]),
  facts: rows.map((row) => ({ relation: "P", row })),
  copies: 1,
});

export const ONE = truthHole(1);
export const TWO = truthHole(2);
const VALUES: Names = ["error1", "error2", "phi1", "phi2"];

/** Any operand, seen through the values of φ₁, φ₂ and their Error formulas. */
export const P: Pattern = hole("P", VALUES);

/** The truth value is no RDF term here. This text goes into the fingerprints that people cite. */
const printOverHoles = (phi: Condition): string => printCondition(phi).replaceAll(printTerm(YES), YES.text);

const overTruthValues = (conditions: readonly Condition[]): Steps<Condition> =>
  stepsOver(
    {},
    () => conditions,
    printOverHoles,
    () =>
      oneBag(
        "sparql",
        VALUES,
        HYPOTHESIS.flatMap(([phi1, error1]) =>
          HYPOTHESIS.map(([phi2, error2]) => [error1, error2, phi1, phi2].map((value) => value ?? BOTTOM)),
        ),
      ),
  );

/** An atom compares at most two values, so each variable is unbound, the constant, or another term. */
const atoms: Steps<Condition> = stepsOver(
  {},
  (): Condition[] => [bound("x"), equal("x", constant("a")), equal("x", "x"), equal("x", "y")],
  printCondition,
  () => oneBag("sparql", ["x", "y"], tuples([constant("a"), constant("b"), BOTTOM], 2)),
);

export const errorOfHole = (phi: Condition): Condition | undefined =>
  [ONE, TWO].find((hole) => hole.phi === phi)?.error;

/** Error(φ), in which the holes' own Error formulas are taken from the hypothesis. */
export const errorOverHoles = (reading: Reading): ErrorFormula => errorFormula(reading, { given: errorOfHole });

/** The solutions on which φ is neither true nor false; written without Error. */
export const whereError = (p: Pattern, phi: Condition): Pattern =>
  except(except(p, filter(p, phi)), filter(p, not(phi)));

export const sameOnOperands = (left: Pattern, right: Pattern): Statement =>
  sameAnswers(overMappings(left), overMappings(right));

/** A base case for each atom, and a step for each connective. */
export function onConditions(states: (reading: Reading) => (p: Pattern, phi: Condition) => Statement): Law[] {
  const compounds = [and(ONE.phi, TWO.phi), or(ONE.phi, TWO.phi), not(ONE.phi)];
  const about = (p: Pattern) => (reading: Reading) => (phi: Condition) => states(reading)(p, phi);
  return [
    inductionLaw("base cases", atoms, about(hole("P", ["x", "y"]))),
    inductionLaw("steps", overTruthValues(compounds), about(P)),
  ];
}

/** One equivalence for `operand FILTER φ`, in which φ is made of the holes. */
export const byCases = (phi: Condition, rewritten: (reading: Reading) => Pattern, operand: Pattern = P): Induction => ({
  hypothesis:
    "Each subcondition is true, false or an error, and its Error formula is true just in the last case (Lemma 6.5). The operand is any bag.",
  laws: [
    inductionLaw(
      "steps",
      overTruthValues([phi]),
      (reading) => () => sameOnOperands(filter(operand, phi), rewritten(reading)),
    ),
  ],
});

/** In the algebra a formula is true or false. */
export const R: Expression = relation("P", ["phi1", "phi2"]);
const PSI1 = equal("phi1", YES);
const PSI2 = equal("phi2", YES);

export const compoundSelections: Steps<Selection> = stepsOver(
  {},
  () => [and(PSI1, PSI2), or(PSI1, PSI2), not(PSI1)],
  printSelection,
  () => oneBag("mra", R.attributes, tuples([YES, NO], 2)),
);
