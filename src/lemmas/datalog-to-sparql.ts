import { datalogToSparql as triple } from "../simulations/datalog-to-sparql/index.js";
import { datalogNormalForm } from "./datalog-normal-form.js";
import { paperClaim } from "./errata/all-findings.js";
import { programs } from "./stating/domains.js";
import { everyConstructor } from "./stating/features.js";
import { simulationLaw } from "./stating/simulation-law.js";
import { PROGRAM_TIERS } from "./stating/tiers.js";

export const datalogToSparql = paperClaim({
  id: "datalog-to-sparql",
  title: "SPARQL simulates Datalog",
  source: ["Lemma 6.21", "Claim 5", "Definition 6.15", "Definition 6.18", "Definition 6.20"],
  construction: "Claim 5",
  statement:
    "For each Datalog query $Q$ and bag of facts $D$, the translated query gives on the translated data an answer from which the original one is recovered, with every multiplicity: $\\llbracket Q \\rrbracket_D = h_{21}(\\llbracket f_{21}(Q) \\rrbracket_{g_{21}(D)})$.",
  uses: [datalogNormalForm],
  laws: [
    simulationLaw(triple, { forAll: programs, tiers: PROGRAM_TIERS, reaches: ["gp", ...everyConstructor("datalog")] }),
  ],
});
