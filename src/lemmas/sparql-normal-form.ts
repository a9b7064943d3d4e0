import { sparql } from "../semantics/language.js";
import { isNormalPattern, sparqlNormalForm as normalize } from "../simulations/rewriting/sparql-normal-form.js";
import type { Pattern } from "../syntax/pattern.js";
import { showPattern } from "../syntax/text/print.js";
import { paperClaim } from "./errata/all-findings.js";
import { patterns } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { type Rewriting, rewritingLaw } from "./stating/rewriting-law.js";
import { observing } from "./stating/statement.js";
import { lighter, PATTERN_TIERS, plain } from "./stating/tiers.js";

const normalization: Rewriting<Pattern> = {
  place: "Lemma 3.3",
  language: sparql,
  rewrite: normalize,
  form: "normalized",
  hasForm: isNormalPattern,
};

export const sparqlNormalForm = paperClaim({
  id: "sparql-normal-form",
  title: "SPARQL normal form",
  source: ["Lemma 3.3", "Definition 3.2"],
  construction: "Lemma 3.3",
  statement:
    "Every pattern has an equivalent one in which each filter mentions only variables in scope, and the two sides of each UNION and EXCEPT have the same variables in scope.",
  laws: [
    rewritingLaw(normalization, { forAll: patterns, tiers: lighter(PATTERN_TIERS), reaches: ["Lemma 3.3"] }),
    law({
      name: "just the normalized patterns stay as they are",
      isAside: true,
      forAll: { ...patterns, databases: undefined },
      tiers: { quick: [plain({ operators: 1, variables: 2, constants: 0 })] },
      states(reading) {
        const normalized = normalize(reading);
        return (p) =>
          observing(isNormalPattern(p) === (showPattern(normalized(p)) === showPattern(p)), {
            "normalized by Definition 3.2": String(isNormalPattern(p)),
          });
      },
    }),
  ],
});
