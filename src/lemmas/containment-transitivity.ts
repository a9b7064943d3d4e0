import { datalogToMra as t23 } from "../simulations/datalog-to-mra/index.js";
import { datalogToSparql as t21 } from "../simulations/datalog-to-sparql/index.js";
import { mraToDatalog as t32 } from "../simulations/mra-to-datalog/index.js";
import { mraToSparql as t31 } from "../simulations/mra-to-sparql/index.js";
import { REPAIRED, type Reading } from "../simulations/reading.js";
import { compose, type Simulation } from "../simulations/simulation.js";
import { sparqlToDatalog as t12 } from "../simulations/sparql-to-datalog/index.js";
import { sparqlToMra as t13 } from "../simulations/sparql-to-mra/index.js";
import { reservedSpellings } from "../syntax/enumerate/alphabet.js";
import { datalogToMra } from "./datalog-to-mra.js";
import { datalogToSparql } from "./datalog-to-sparql.js";
import { paperClaim } from "./errata/all-findings.js";
import { mraToDatalog } from "./mra-to-datalog.js";
import { mraToSparql } from "./mra-to-sparql.js";
import { sparqlToDatalog } from "./sparql-to-datalog.js";
import { sparqlToMra } from "./sparql-to-mra.js";
import { type Domain, expressions, patterns, programs } from "./stating/domains.js";
import type { Law } from "./stating/law.js";
import { simulationLaw } from "./stating/simulation-law.js";
import { onBags, onGraphs, plainBags, plainGraphs, type Tiers } from "./stating/tiers.js";
import { outsideTheLanguages } from "./steps/outside-the-languages.js";

const patternTiers: Tiers = {
  quick: [
    plainGraphs({ operators: 1, variables: 1, constants: 0, facts: 1 }),
    onGraphs({ operators: 1, variables: 1, constants: 1, terms: 2 }),
  ],
  default: [
    onGraphs({ operators: 1, variables: 2, constants: 1, literals: 1 }),
    onGraphs({ operators: 2, variables: 1, constants: 1 }),
    onGraphs({ operators: 1, connectives: 1, variables: 1, constants: 1 }),
    onGraphs({ operators: 1, connectives: 1, variables: 2, constants: 0, terms: 2 }),
    ...reservedSpellings("sparql").flatMap((names) => [
      onGraphs({ operators: 1, variables: 2, constants: 1, names }),
      onGraphs({ operators: 0, variables: 3, constants: 3, names }),
    ]),
  ],
  deep: [
    onGraphs({ operators: 2, variables: 2, constants: 1 }),
    ...reservedSpellings("sparql").map((names) => onGraphs({ operators: 1, variables: 3, constants: 1, names })),
  ],
};

const programTiers: Tiers = {
  quick: [
    plainBags({ atoms: 1, arity: 1, variables: 1, constants: 1, facts: 1 }),
    onBags({ atoms: 1, arity: 2, variables: 2, constants: 1, terms: 2 }),
  ],
  default: [
    onBags({ atoms: 2, rules: 2, arity: 2, variables: 2, constants: 1 }),
    ...reservedSpellings("datalog").flatMap((names) => [
      onBags({ atoms: 1, arity: 2, variables: 3, constants: 3, names }),
      onBags({ atoms: 2, rules: 2, arity: 1, variables: 2, constants: 0, names }),
    ]),
  ],
  deep: [onBags({ atoms: 3, rules: 3, arity: 2, variables: 2, constants: 1 })],
};

const expressionTiers: Tiers = {
  quick: [
    plainBags({ operators: 1, variables: 2, constants: 0, facts: 1 }),
    onBags({ operators: 1, variables: 3, constants: 1, terms: 2 }),
  ],
  default: [
    onBags({ operators: 3, variables: 3, constants: 1 }),
    ...reservedSpellings("mra").map((names) => onBags({ operators: 2, variables: 3, constants: 3, names })),
  ],
  deep: [onBags({ operators: 4, variables: 3, constants: 1 })],
};

type Triple<S, T> = (reading: Reading) => Simulation<S, T>;

/** Both simulations are the repaired ones. Each checks that what it hands on is well-formed. */
const composed = <A, B, C>(
  name: string,
  forAll: Domain<A>,
  tiers: Tiers,
  first: Triple<A, B>,
  second: Triple<B, C>,
): Law =>
  simulationLaw((reading) => compose(first({ ...reading, ...REPAIRED }), second({ ...reading, ...REPAIRED })), {
    name,
    forAll,
    tiers,
  });

export const containmentTransitivity = paperClaim({
  id: "containment-transitivity",
  title: "Simulations compose",
  source: ["Definition 2.3", "Definition 2.2", "Figure 1", "Figure 2"],
  subject: "Figure 1",
  construction: "Figure 1",
  witnessShows: "its premise fails",
  statement:
    "If $(f, g, h)$ and $(f', g', h')$ are simulations, then so is $(f' \\circ f, g' \\circ g, h \\circ h')$. This is checked for all twelve ways to follow one repaired simulation by another, round trips included, and with users' names that look like reserved ones. Containment is thus transitive. That it is reflexive and antisymmetric (§2.2) is immediate from Definition 2.3, and is not searched.",
  uses: [sparqlToDatalog, datalogToSparql, mraToDatalog, datalogToMra, mraToSparql, sparqlToMra],
  laws: [
    composed("SPARQL → Datalog → SPARQL", patterns, patternTiers, t12, t21),
    composed("SPARQL → Datalog → algebra", patterns, patternTiers, t12, t23),
    composed("SPARQL → algebra → SPARQL", patterns, patternTiers, t13, t31),
    composed("SPARQL → algebra → Datalog", patterns, patternTiers, t13, t32),
    composed("Datalog → SPARQL → Datalog", programs, programTiers, t21, t12),
    composed("Datalog → SPARQL → algebra", programs, programTiers, t21, t13),
    composed("Datalog → algebra → SPARQL", programs, programTiers, t23, t31),
    composed("Datalog → algebra → Datalog", programs, programTiers, t23, t32),
    composed("algebra → SPARQL → Datalog", expressions, expressionTiers, t31, t12),
    composed("algebra → SPARQL → algebra", expressions, expressionTiers, t31, t13),
    composed("algebra → Datalog → SPARQL", expressions, expressionTiers, t32, t21),
    composed("algebra → Datalog → algebra", expressions, expressionTiers, t32, t23),
    outsideTheLanguages,
  ],
});
