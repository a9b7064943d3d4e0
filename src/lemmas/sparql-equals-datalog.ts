import { datalogToSparql } from "./datalog-to-sparql.js";
import { paperClaim } from "./errata/all-findings.js";
import { sparqlToDatalog } from "./sparql-to-datalog.js";

export const sparqlEqualsDatalog = paperClaim({
  id: "sparql-equals-datalog",
  title: "SPARQL and Datalog are equally expressive",
  source: ["Theorem 6.22"],
  statement: "SPARQL and Datalog simulate each other.",
  uses: [sparqlToDatalog, datalogToSparql],
});
