import { sparql } from "../semantics/language.js";
import { errorFormula as errorFormulaOf } from "../simulations/rewriting/error-formula.js";
import { filterBuilder, negation } from "../simulations/rewriting/filter-equivalences.js";
import { not } from "../syntax/formula.js";
import { filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { errorFormula } from "./error-formula.js";
import { byCases, ONE, P } from "./induction/truth-steps.js";
import { patternAndCondition } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { equivalent } from "./stating/statement.js";
import { FILTER_TIERS } from "./stating/tiers.js";

/** P FILTER ¬φ ≡ (P EXCEPT (P FILTER φ)) EXCEPT (P FILTER Error(φ)) */
export const negationRewriting = paperClaim({
  id: "negation-rewriting",
  title: "Rewriting a negated filter",
  source: ["Lemma 6.8", "Equation (6)"],
  statement:
    "Filtering $P$ by $\\neg\\varphi$ is the same as removing from $P$ first the solutions of $P \\mathbin{\\mathrm{FILTER}} \\varphi$ and then those of $P \\mathbin{\\mathrm{FILTER}} \\mathrm{Error}(\\varphi)$.",
  uses: [errorFormula],
  laws: [
    law({
      name: "equivalence (6)",
      forAll: patternAndCondition,
      tiers: FILTER_TIERS,
      reaches: ["Table 3: ¬"],
      states(reading) {
        const { withError } = errorFormulaOf(reading);
        return ([p, phi]) => equivalent(sparql, filter(p, not(phi)), negation(filterBuilder, p, withError(phi)));
      },
    }),
  ],
  induction: byCases(not(ONE.phi), () => negation(filterBuilder, P, ONE)),
});
