import { sparql } from "../semantics/language.js";
import { filterBuilder, naiveNegation as subtract } from "../simulations/rewriting/filter-equivalences.js";
import { not } from "../syntax/formula.js";
import { filter } from "../syntax/pattern.js";
import { claim } from "./stating/claim.js";
import { patternAndCondition } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { isTrueOf, mappingsWithin } from "./stating/mappings.js";
import { corrected } from "./stating/quoted.js";
import { equivalent, equivalentOnSets, given } from "./stating/statement.js";
import { briefly, FILTER_TIERS } from "./stating/tiers.js";

/** §6.1.2 calls (3) valid on sets. It is so for the conditions that are never an error. */
const onSets = law({
  name: "equivalence (3) on sets",
  forAll: patternAndCondition,
  tiers: briefly(FILTER_TIERS),
  states(reading, bounds) {
    const forEvery = mappingsWithin(bounds);
    const errorsAllowed = corrected(reading, "naive-negation-fails-on-sets", true, false);
    return ([p, phi]) =>
      given(errorsAllowed || isTrueOf(forEvery((mu) => mu(phi) !== "error")), () =>
        equivalentOnSets(sparql, filter(p, not(phi)), subtract(filterBuilder, p, phi)),
      );
  },
});

/** P FILTER ¬φ ≡ P EXCEPT (P FILTER φ): not valid */
export const naiveNegation = claim({
  id: "naive-negation",
  title: "A negation is not a plain EXCEPT",
  source: ["Equation (3)"],
  statement:
    "Filtering $P$ by $\\neg\\varphi$ is the same as taking from $P$ the solutions that satisfy $\\varphi$. The paper says that this fails, because $\\varphi$ may be an error.",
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
  ],
  printed: "refuted",
  findings: [{ id: "naive-negation-fails-on-sets", verdict: "refuted", step: onSets }],
});
