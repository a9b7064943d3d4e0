import { sparql } from "../../semantics/language.js";
import { falseFilter } from "../../simulations/rewriting/filter-reduction.js";
import type { Reduced } from "../../simulations/rewriting/filter-reduction-repaired.js";
import { byRecursion } from "../../simulations/rewriting/filter-reduction-repaired.js";
import { wellFormed } from "../../simulations/simulation.js";
import type { Condition } from "../../syntax/formula.js";
import { isAtomic } from "../../syntax/formula.js";
import { sameNames } from "../../syntax/names.js";
import type { Pattern } from "../../syntax/pattern.js";
import { filter, subpatterns } from "../../syntax/pattern.js";
import { showPattern } from "../../syntax/text/print.js";
import type { Induction } from "../stating/claim.js";
import type { Law } from "../stating/law.js";
import type { Statement } from "../stating/statement.js";
import { requiring } from "../stating/statement.js";
import { errorOfHole, ONE, onConditions, P, sameOnOperands, TWO, whereError } from "./truth-steps.js";

/** Below a step, only the filters that the hypothesis takes care of may remain. */
function isReduced(operand: Pattern, result: Pattern): boolean {
  const holes = [ONE.phi, ONE.error, TWO.phi, TWO.error];
  const mayRemain = (phi: Condition): boolean => (operand === P ? holes.includes(phi) : isAtomic(phi));
  return (
    sameNames(result.inScope, operand.inScope) &&
    [...subpatterns(result)].every((p) => p.kind !== "filter" || mayRemain(p.condition))
  );
}

/** By the hypothesis, a hole and its Error formula are as good as reduced. */
function byHypothesis(phi: Condition): Reduced | undefined {
  const error = errorOfHole(phi);
  return error && { K: (p) => filter(p, phi), E: (p) => filter(p, error) };
}

const reducing = (part: keyof Reduced, meaning: (p: Pattern, phi: Condition) => Pattern): Law[] =>
  onConditions((reading) => (p, phi): Statement => {
    const reduced = byRecursion(reading, falseFilter(reading), byHypothesis)(phi);
    const result = wellFormed("Definition 6.9", sparql, reduced[part](p));
    return requiring(
      isReduced(p, result),
      () => ({ "not reduced": showPattern(result) }),
      sameOnOperands(meaning(p, phi), result),
    );
  });

/** Lemma 6.10 and Claim 2. The step for ¬φ reduces Error(φ), so the hypothesis has to speak of that too. */
export const reductionInduction: Induction = {
  hypothesis:
    "For any operand, reducing a filter by $\\varphi$ ends, and so does reducing one by $\\mathrm{Error}(\\varphi)$. Each result is well-formed, has atomic conditions only, keeps the scope, and is equivalent to the filter.",
  laws: [
    ...reducing("K", filter),
    ...reducing("E", whereError).map((law) => ({
      ...law,
      name: `${law.name} for Error(φ)`,
    })),
  ],
};
