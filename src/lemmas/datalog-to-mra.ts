import { datalogToMra as triple } from "../simulations/datalog-to-mra/index.js";
import { datalogNormalForm } from "./datalog-normal-form.js";
import { paperClaim } from "./errata/all-findings.js";
import { programs } from "./stating/domains.js";
import { everyConstructor } from "./stating/features.js";
import { simulationLaw } from "./stating/simulation-law.js";
import { PROGRAM_TIERS } from "./stating/tiers.js";

export const datalogToMra = paperClaim({
  id: "datalog-to-mra",
  title: "The algebra simulates Datalog",
  source: ["Lemma 7.11", "Claim 7", "Definition 7.7", "Definition 7.9", "Definition 7.10"],
  construction: "Claim 7",
  statement:
    "For each Datalog query $Q$ and bag of facts $D$, the translated query gives on the translated data an answer from which the original one is recovered, with every multiplicity: $\\llbracket Q \\rrbracket_D = h_{23}(\\llbracket f_{23}(Q) \\rrbracket_{g_{23}(D)})$.",
  uses: [datalogNormalForm],
  laws: [
    simulationLaw(triple, {
      forAll: programs,
      tiers: PROGRAM_TIERS,
      reaches: ["δ₁ and δ₂", ...everyConstructor("datalog")],
      plainWithout: "predicate-without-facts",
    }),
  ],
});
