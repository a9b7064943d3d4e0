import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { decide } from "../../../check/run/decide.js";
import { ROOT, resultsIn } from "../../support/cli.js";
import { planting } from "../../support/examples.js";

const REPORTS = join(ROOT, "reports");
const { claims } = resultsIn(REPORTS);

test.each([
  ["sparql-equals-datalog", "holds-with-repaired-construction"],
  ["datalog-to-mra", "holds-with-repaired-construction"],
  ["datalog-normal-form", "holds-with-repaired-construction"],
  ["naive-disjunction", "rejected-by-the-paper"],
  ["worked-examples", "holds-apart-from-misprints"],
  ["atomic-selections", "holds-with-repaired-proof"],
  ["error-formula", "holds"],
])("%s: %s", (id, standing) => {
  expect(claims.find((claim) => claim.id === id).standing).toBe(standing);
});

test.each(["summary.tex", "citations.bib"])("%s calls no statement of the paper refuted", (name) => {
  expect(readFileSync(join(REPORTS, name), "utf8")).not.toMatch(/refuted/i);
});

test("a fault in our own repair is no refutation of the paper", () => {
  const claim = catalogue.find(({ id }) => id === "mra-to-sparql");
  const { standing, repaired } = decide(claim, { adapt: planting("Table 6", () => ({ union: (p1) => p1 })) });
  expect([repaired.verdict, standing]).toEqual(["refuted", "not-established"]);
});
