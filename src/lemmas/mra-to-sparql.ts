import { mraToSparql as triple } from "../simulations/mra-to-sparql/index.js";
import { paperClaim } from "./errata/all-findings.js";
import { expressions } from "./stating/domains.js";
import { everyConstructor } from "./stating/features.js";
import { simulationLaw } from "./stating/simulation-law.js";
import { EXPRESSION_TIERS } from "./stating/tiers.js";
import { variableRenaming } from "./variable-renaming.js";

export const mraToSparql = paperClaim({
  id: "mra-to-sparql",
  title: "SPARQL simulates the algebra",
  source: ["Lemma 8.7", "Claim 8", "Definition 8.1", "Definition 8.4", "Table 6", "Definition 8.6"],
  construction: "Claim 8",
  statement:
    "For each expression $E$ and relational database $D$, the translated query gives on the translated data an answer from which the original one is recovered, with every multiplicity: $\\llbracket E \\rrbracket_D = h_{31}(\\llbracket f_{31}(E) \\rrbracket_{g_{31}(D)})$.",
  uses: [variableRenaming],
  laws: [
    simulationLaw(triple, {
      forAll: expressions,
      tiers: EXPRESSION_TIERS,
      reaches: ["Table 6", ...everyConstructor("mra")],
    }),
  ],
});
