import { sparqlToMra as triple } from "../simulations/sparql-to-mra/index.js";
import type { Pattern } from "../syntax/pattern.js";
import { parsePattern } from "../syntax/text/parse.js";
import { showPattern } from "../syntax/text/print.js";
import { paperClaim } from "./errata/all-findings.js";
import { filterReduction } from "./filter-reduction.js";
import { sparqlNormalForm } from "./sparql-normal-form.js";
import type { Domain } from "./stating/domains.js";
import { each, patterns } from "./stating/domains.js";
import { everyConstructor } from "./stating/features.js";
import { simulating, simulationLaw } from "./stating/simulation-law.js";
import { onGraphs, plainGraphs, SIMULATED_PATTERN_TIERS } from "./stating/tiers.js";
import { onEndlessFilters } from "./steps/endless-reduction.js";

/** The case for AND renames a shared ?x to x1 and x2, and Comp has the attributes A, A1 and A2. */
const clashingJoins: Domain<Pattern> = {
  ...each(
    ["(?x, ?x1, ?x2) AND (?x, a, a)", "(?A, ?A1, ?A2) AND (?A, ?A1, ?N)", "(?S_, ?S, ?y_) AND (?S, a, ?S_)"].map(
      (text) => parsePattern(text),
    ),
    showPattern,
  ),
  databases: patterns.databases,
};

export const sparqlToMra = paperClaim({
  id: "sparql-to-mra",
  title: "The algebra simulates SPARQL",
  source: ["Lemma 8.13", "Claim 9", "Definition 8.8", "Definition 8.10", "Table 7", "Definition 8.12"],
  construction: "Claim 9",
  statement:
    "For each pattern $P$ and graph $G$, the translated query gives on the translated data an answer from which the original one is recovered, with every multiplicity: $\\llbracket P \\rrbracket_G = h_{13}(\\llbracket f_{13}(P) \\rrbracket_{g_{13}(G)})$.",
  uses: [sparqlNormalForm, filterReduction],
  laws: [
    simulationLaw(triple, {
      forAll: patterns,
      tiers: SIMULATED_PATTERN_TIERS,
      reaches: ["Λ", "Table 7", ...everyConstructor("sparql")],
    }),
    simulationLaw(triple, {
      name: "joins on variables that look like fresh attributes",
      forAll: clashingJoins,
      tiers: { quick: [plainGraphs({ facts: 1 }), onGraphs({})] },
    }),
    onEndlessFilters("answers", simulating(triple)),
  ],
});
