import { LAST_PASS } from "../simulations/into-datalog.js";
import { sparqlToRuleGraph, sparqlToDatalog as triple } from "../simulations/sparql-to-datalog/index.js";
import { paperClaim } from "./errata/all-findings.js";
import { filterReduction } from "./filter-reduction.js";
import { sparqlNormalForm } from "./sparql-normal-form.js";
import { patterns } from "./stating/domains.js";
import { everyConstructor } from "./stating/features.js";
import { simulating, simulationLaw } from "./stating/simulation-law.js";
import { SIMULATED_PATTERN_TIERS } from "./stating/tiers.js";
import { onEndlessFilters } from "./steps/endless-reduction.js";

export const sparqlToDatalog = paperClaim({
  id: "sparql-to-datalog",
  title: "Datalog simulates SPARQL",
  source: ["Lemma 6.14", "Claim 4", "Definition 6.1", "Table 4", "Definition 6.12", "Definition 6.13"],
  construction: "Claim 4",
  statement:
    "For each pattern $P$ and graph $G$, the translated query gives on the translated data an answer from which the original one is recovered, with every multiplicity: $\\llbracket P \\rrbracket_G = h_{12}(\\llbracket f_{12}(P) \\rrbracket_{g_{12}(G)})$.",
  uses: [sparqlNormalForm, filterReduction],
  laws: [
    simulationLaw(triple, {
      forAll: patterns,
      tiers: SIMULATED_PATTERN_TIERS,
      reaches: ["Table 4", ...everyConstructor("sparql")],
      shortcut: { states: simulating(sparqlToRuleGraph), skips: LAST_PASS },
    }),
    onEndlessFilters("answers", simulating(triple)),
  ],
});
