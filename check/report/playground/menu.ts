/** What the playground offers to open: examples, and the witnesses of the errata. */

import type { Trial } from "../../../queries/model/trial.js";
import { dataText } from "../../../queries/read/data/data-text.js";
import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import type { Results } from "../../results/schema.js";
import { sightingsOf } from "../parts/sightings.js";
import { trialOf } from "../parts/witness-trial.js";

export type MenuItem = readonly [title: string, trial: Partial<Trial>];

/** The text of a file of examples/. */
export type Example = (path: string) => string;

/** The page opens with the first. */
export function exampleItems(example: Example): MenuItem[] {
  const pair = (folder: string, ending: Trial["notation"]): Partial<Trial> => ({
    notation: ending,
    first: example(`${folder}/before.${ending}`),
    second: example(`${folder}/after.${ending}`),
  });
  const trips = { first: example("or-as-union/before.rq"), data: example("or-as-union/trips.ttl") };
  const stock: Partial<Trial> = {
    notation: "ra",
    first: example("stock/unsold.ra"),
    data: dataText(["Stock.csv", "Sold.csv"].map((name) => ({ name, text: example(`stock/${name}`) }))),
  };
  return [
    ["Is || the same as UNION?", pair("or-as-union", "rq")],
    ["A filter pushed past OPTIONAL", pair("filter-past-optional", "rq")],
    ["A rewrite that is safe", pair("safe-rewrite", "rq")],
    ["Is a DISTINCT needed?", { task: "duplicates", first: trips.first }],
    ["SPARQL on a small graph", { task: "evaluate", ...trips }],
    ["SPARQL as Datalog", { task: "translate", ...trips, to: "datalog" }],
    ["Datalog: a literal written twice", pair("repeated-literal", "dl")],
    ["The algebra on two tables", { task: "evaluate", ...stock }],
    ["The algebra as SQL", { task: "translate", ...stock, to: "sql" }],
  ];
}

export const witnessItems = (results: Results): MenuItem[] =>
  FINDINGS.flatMap((finding) => {
    const trials = sightingsOf(results, finding).flatMap(
      ({ claim, result: { witness } }) => (witness && trialOf(witness, { claim: claim.id, subject: finding.id })) ?? [],
    );
    return trials.slice(0, 1).map((trial): MenuItem => [`${finding.title} (${finding.category})`, trial]);
  });
