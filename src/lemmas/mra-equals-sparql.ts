import { paperClaim } from "./errata/all-findings.js";
import { mraToSparql } from "./mra-to-sparql.js";
import { sparqlToMra } from "./sparql-to-mra.js";

export const mraEqualsSparql = paperClaim({
  id: "mra-equals-sparql",
  title: "The algebra and SPARQL are equally expressive",
  source: ["Theorem 8.14"],
  statement: "The algebra and SPARQL simulate each other.",
  uses: [mraToSparql, sparqlToMra],
});
