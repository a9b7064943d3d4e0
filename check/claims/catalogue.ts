/** The paper's claims as bagcheck checks them: each with the large cases that guard its code. */
import { PAPER_CLAIMS } from "../../src/lemmas/all-claims.js";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import { mapClaims, needsRepair } from "../../src/lemmas/stating/claim.js";
import type { Law } from "../../src/lemmas/stating/law.js";
import { datalogToMra } from "../../src/simulations/datalog-to-mra/index.js";
import { datalogToSparql } from "../../src/simulations/datalog-to-sparql/index.js";
import { mraToDatalog } from "../../src/simulations/mra-to-datalog/index.js";
import { mraToSparql } from "../../src/simulations/mra-to-sparql/index.js";
import { sparqlToDatalog } from "../../src/simulations/sparql-to-datalog/index.js";
import { sparqlToMra } from "../../src/simulations/sparql-to-mra/index.js";
import { HARD_PATTERNS } from "./large/hard-patterns.js";
import { HARD_EXPRESSIONS, HARD_PROGRAMS } from "./large/hard-tables.js";
import { onLargeCases } from "./large/large-case.js";
import { LARGE_EXPRESSIONS } from "./large/large-expressions.js";
import { LARGE_PATTERNS } from "./large/large-patterns.js";
import { LARGE_PROGRAMS } from "./large/large-programs.js";
import { PAST_THE_SEARCH } from "./large/standard-cases.js";

const PATTERNS = [...LARGE_PATTERNS, ...HARD_PATTERNS];
const PROGRAMS = [...LARGE_PROGRAMS, ...HARD_PROGRAMS];
const EXPRESSIONS = [...LARGE_EXPRESSIONS, ...HARD_EXPRESSIONS];

/** By the id of the claim. A large case is about the code that users run, which has every repair. */
const LARGE_CASES: Readonly<Record<string, readonly Law[]>> = {
  "standard-operators": PAST_THE_SEARCH,
  "sparql-to-datalog": [onLargeCases(sparqlToDatalog, PATTERNS)],
  "datalog-to-sparql": [onLargeCases(datalogToSparql, PROGRAMS)],
  "mra-to-datalog": [onLargeCases(mraToDatalog, EXPRESSIONS)],
  "datalog-to-mra": [onLargeCases(datalogToMra, PROGRAMS)],
  "mra-to-sparql": [onLargeCases(mraToSparql, EXPRESSIONS)],
  "sparql-to-mra": [onLargeCases(sparqlToMra, PATTERNS)],
};

function withLargeCases(claim: Claim): Claim {
  const large = LARGE_CASES[claim.id] ?? [];
  return needsRepair(claim)
    ? { ...claim, ofTheRepair: [...(claim.ofTheRepair ?? []), ...large] }
    : { ...claim, laws: [...claim.laws, ...large] };
}

/** Every claim, in the order of the reports. */
export const catalogue: readonly Claim[] = mapClaims(PAPER_CLAIMS, withLargeCases);
