import { paperClaim } from "./errata/all-findings.js";
import { DATA_EXAMPLES } from "./examples/data-examples.js";
import { QUERY_EXAMPLES } from "./examples/query-examples.js";
import { each } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { ONCE } from "./stating/tiers.js";

const names = [...Object.keys(DATA_EXAMPLES), ...QUERY_EXAMPLES.map(({ name }) => name)];

export const workedExamples = paperClaim({
  id: "worked-examples",
  title: "The worked examples",
  subject: "The examples",
  source: [...new Set(names.map((name) => name.replace(/,.*/, ""))), "Figure 4"],
  witnessShows: "a result is not the printed one",
  statement:
    "Each worked example is run through the definitions as printed, with no repair; no finding stops one. Printed data must equal the computed data, up to fresh names. A printed query, and the query that the definitions give, must simulate the source on every database within the bound.",
  laws: [
    law({
      name: "examples that print data",
      forAll: each(Object.entries(DATA_EXAMPLES), ([name]) => name),
      tiers: ONCE,
      states:
        (reading) =>
        ([_, statement]) =>
          statement(reading),
    }),
    ...QUERY_EXAMPLES,
  ],
});
