import { LAST_PASS } from "../simulations/into-datalog.js";
import { mraToRuleGraph, mraToDatalog as triple } from "../simulations/mra-to-datalog/index.js";
import { atomicSelections } from "./atomic-selections.js";
import { paperClaim } from "./errata/all-findings.js";
import { expressions } from "./stating/domains.js";
import { everyConstructor } from "./stating/features.js";
import { simulating, simulationLaw } from "./stating/simulation-law.js";
import { EXPRESSION_TIERS } from "./stating/tiers.js";

export const mraToDatalog = paperClaim({
  id: "mra-to-datalog",
  title: "Datalog simulates the algebra",
  source: ["Lemma 7.6", "Claim 6", "Definition 7.1", "Definition 7.4", "Table 5", "Definition 7.5"],
  construction: "Claim 6",
  statement:
    "For each expression $E$ and relational database $D$, the translated query gives on the translated data an answer from which the original one is recovered, with every multiplicity: $\\llbracket E \\rrbracket_D = h_{32}(\\llbracket f_{32}(E) \\rrbracket_{g_{32}(D)})$.",
  uses: [atomicSelections],
  laws: [
    simulationLaw(triple, {
      forAll: expressions,
      tiers: EXPRESSION_TIERS,
      reaches: ["Table 5", ...everyConstructor("mra")],
      shortcut: { states: simulating(mraToRuleGraph), skips: LAST_PASS },
    }),
  ],
});
