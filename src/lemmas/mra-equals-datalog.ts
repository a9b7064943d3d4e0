import { datalogToMra } from "./datalog-to-mra.js";
import { paperClaim } from "./errata/all-findings.js";
import { mraToDatalog } from "./mra-to-datalog.js";

export const mraEqualsDatalog = paperClaim({
  id: "mra-equals-datalog",
  title: "The algebra and Datalog are equally expressive",
  source: ["Theorem 7.12"],
  statement: "The algebra and Datalog simulate each other.",
  uses: [mraToDatalog, datalogToMra],
});
