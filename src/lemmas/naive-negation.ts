import { sparql } from "../semantics/language.js";
import { filterBuilder, naiveNegation as subtract } from "../simulations/rewriting/filter-equivalences.js";
import { not } from "../syntax/formula.js";
import { filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { patternAndCondition } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { isTrueOf, mappingsWithin } from "./stating/mappings.js";
import { equivalent, given } from "./stating/statement.js";
import { briefly, FILTER_TIERS } from "./stating/tiers.js";

/** §6.1.2 puts the failure of (3) down to three-valued logic. */
const withoutErrors = law({
  name: "equivalence (3) for conditions that are never an error",
  isAside: true,
  forAll: patternAndCondition,
  tiers: briefly(FILTER_TIERS),
  states(reading, bounds) {
    const forEvery = mappingsWithin(reading, bounds);
    return ([p, phi]) =>
      given(isTrueOf(forEvery((mu) => mu(phi) !== "error")), () =>
        equivalent(sparql, filter(p, not(phi)), subtract(filterBuilder, p, phi)),
      );
  },
});

/** P FILTER ¬φ ≡ P EXCEPT (P FILTER φ): not valid */
export const naiveNegation = paperClaim({
  id: "naive-negation",
  title: "A negation as a plain EXCEPT",
  source: ["Equation (3)"],
  statement:
    "Filtering $P$ by $\\neg\\varphi$ is the same as removing from $P$ the solutions that satisfy $\\varphi$. The paper says that this fails, because $\\varphi$ may be an error.",
  laws: [
    law({
      name: "equivalence (3)",
      forAll: patternAndCondition,
      tiers: FILTER_TIERS,
      expects: "refuted",
      states:
        () =>
        ([p, phi]) =>
          equivalent(sparql, filter(p, not(phi)), subtract(filterBuilder, p, phi)),
    }),
    withoutErrors,
  ],
  isRejected: true,
});
