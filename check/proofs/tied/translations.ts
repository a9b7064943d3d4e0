/** Every f, g and h; and what gives wrong answers as printed. */
import type { Bag } from "../../../src/semantics/bag.js";
import { integers } from "../../../src/semantics/weights.js";
import { datalogToMra } from "../../../src/simulations/datalog-to-mra/index.js";
import { datalogToSparql } from "../../../src/simulations/datalog-to-sparql/index.js";
import { mraToDatalog } from "../../../src/simulations/mra-to-datalog/index.js";
import { mraToSparql } from "../../../src/simulations/mra-to-sparql/index.js";
import type { Reading } from "../../../src/simulations/reading.js";
import { AS_PRINTED, allRepairsBut, REPAIRED } from "../../../src/simulations/reading.js";
import { atomicSelections } from "../../../src/simulations/rewriting/atomic-selections.js";
import { filterReduction } from "../../../src/simulations/rewriting/filter-reduction.js";
import type { Simulation } from "../../../src/simulations/simulation.js";
import { sparqlToDatalog } from "../../../src/simulations/sparql-to-datalog/index.js";
import { sparqlToMra } from "../../../src/simulations/sparql-to-mra/index.js";
import type { Expression } from "../../../src/syntax/expression.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import type { Program } from "../../../src/syntax/program.js";
import { isBareName } from "../../../src/syntax/rdf-term.js";
import { randomMarkedAnswer, randomTable } from "../cases/data.js";
import type { Dice } from "../cases/dice.js";
import { hasTooLargeAReduction, hasTooManyCalls, isTooLargeATree } from "../cases/sizes.js";
import type { Side } from "./sources.js";
import { ALGEBRA, DATALOG, SPARQL, showAnswer } from "./sources.js";
import type { About, Tied } from "./tied.js";
import { tied } from "./tied.js";
import * as wire from "./wire.js";

interface Translation<S, T> {
  /** The paper's subscript. */
  readonly number: string;
  /** Its file in proofs/constructions/. */
  readonly coq: string;
  /** The tied rewritings that f uses. */
  readonly rewritings: readonly string[];
  readonly of: (reading: Reading) => Simulation<S, T>;
  readonly source: Side<S>;
  readonly target: Side<T>;
  readonly isTooLarge: (query: S, f: (query: S) => T) => boolean;
  /** An answer of the target language, such as h gets. */
  readonly answer: (dice: Dice) => Bag<bigint>;
}

/** A form of a translation. `prefix` starts its name in Coq. */
interface Version {
  readonly reading: Reading;
  readonly prefix: string;
  /** How it differs from the repaired one. */
  readonly note?: string;
}

const CORRECTED: Version = { reading: REPAIRED, prefix: "" };
const PRINTED: Version = { reading: AS_PRINTED, prefix: "printed_", note: "as printed" };
const SHORTENED: Version = {
  reading: allRepairsBut("rule-renaming-captures"),
  prefix: "shortened_",
  note: "with the optional shortening of §6.2.2",
};

function about<S, T>(t: Translation<S, T>, letter: "f" | "g" | "h", { note }: Version): About {
  const id = `${t.source.language.name}-to-${t.target.language.name}`;
  const what = `how ${id} translates ${{ f: "a query", g: "a database", h: "an answer back" }[letter]}`;
  const code = `src/simulations/${id}/`;
  const buildsOn = letter === "f" ? t.rewritings : [];
  return note
    ? {
        what: `${what}, ${note}`,
        code,
        coq: "proofs/constructions/AsPrinted.v",
        buildsOn: [...buildsOn, letter + t.number],
      }
    : { what, code, coq: `proofs/constructions/${t.coq}.v`, buildsOn };
}

function tiedF<S, T>(t: Translation<S, T>, version: Version): Tied {
  const { number, of, source, target, isTooLarge } = t;
  const { reading, prefix } = version;
  return tied({
    name: `${prefix}f${number}`,
    about: about(t, "f", version),
    from: source.queries,
    random: version === CORRECTED ? 4_000 : 2_000,
    replayed: version === CORRECTED ? 400 : 200,
    isPartial: version === PRINTED,
    isTooLarge: ({ query }) => isTooLarge(query, of(reading).f),
    run() {
      const { f } = of(reading);
      return ({ query }) => target.query(f(query));
    },
  });
}

const tiedG = <S, T>(t: Translation<S, T>, version: Version): Tied =>
  tied({
    name: `${version.prefix}g${t.number}`,
    about: about(t, "g", version),
    from: t.source.databases,
    random: 1_000,
    replayed: 120,
    run() {
      const { g } = t.of(version.reading);
      return ({ database }) => t.target.database(g(integers, database));
    },
  });

const tiedH = <S, T>(t: Translation<S, T>): Tied =>
  tied({
    name: `h${t.number}`,
    about: about(t, "h", CORRECTED),
    from: {
      random: t.answer,
      wire: t.target.language.name === "sparql" ? wire.given.mappings : wire.given.table,
      show: (bag) => showAnswer(t.target.language.name, bag),
    },
    random: 1_000,
    replayed: 120,
    run() {
      const { h } = t.of(REPAIRED);
      return (bag) => t.source.answer(h(integers, bag));
    },
  });

const repaired = <S, T>(t: Translation<S, T>): Tied[] => [tiedF(t, CORRECTED), tiedG(t, CORRECTED), tiedH(t)];

const unfoldsTooFar = (query: Program, f: (query: Program) => Pattern | Expression): boolean =>
  hasTooManyCalls(query) || isTooLargeATree(f(query));
const asIri = (text: string): string => (isBareName(text) ? text : `<urn:bagcheck:name:${encodeURIComponent(text)}>`);
const asAttribute = (x: string): string => (/^([SPONA]|A1|A2)_*$/.test(x) ? `${x}_` : x);

const T21: Translation<Program, Pattern> = {
  number: "21",
  coq: "DatalogToSparql",
  rewritings: ["normalize_program"],
  of: datalogToSparql,
  source: DATALOG,
  target: SPARQL,
  isTooLarge: unfoldsTooFar,
  answer: (dice) => randomMarkedAnswer(dice, asIri),
};

const T23: Translation<Program, Expression> = {
  number: "23",
  coq: "DatalogToAlgebra",
  rewritings: ["normalize_program"],
  of: datalogToMra,
  source: DATALOG,
  target: ALGEBRA,
  isTooLarge: unfoldsTooFar,
  answer: randomTable,
};

const T31: Translation<Expression, Pattern> = {
  number: "31",
  coq: "AlgebraToSparql",
  rewritings: ["subs"],
  of: mraToSparql,
  source: ALGEBRA,
  target: SPARQL,
  isTooLarge: () => false,
  answer: (dice) => randomMarkedAnswer(dice, JSON.stringify),
};

export const OF_THE_TRANSLATIONS: readonly Tied[] = [
  ...repaired({
    number: "12",
    coq: "SparqlToDatalog",
    rewritings: ["normalize_pattern", "reduce_filters"],
    of: sparqlToDatalog,
    source: SPARQL,
    target: DATALOG,
    isTooLarge: (query) => hasTooLargeAReduction(query) || isTooLargeATree(filterReduction(REPAIRED)(query)),
    answer: randomTable,
  }),
  ...repaired(T21),
  ...repaired({
    number: "32",
    coq: "AlgebraToDatalog",
    rewritings: ["reduce_selections"],
    of: mraToDatalog,
    source: ALGEBRA,
    target: DATALOG,
    isTooLarge: (query) => hasTooLargeAReduction(query) || isTooLargeATree(atomicSelections(REPAIRED)(query)),
    answer: randomTable,
  }),
  ...repaired(T23),
  ...repaired(T31),
  ...repaired({
    number: "13",
    coq: "SparqlToAlgebra",
    rewritings: ["normalize_pattern", "reduce_filters"],
    of: sparqlToMra,
    source: SPARQL,
    target: ALGEBRA,
    isTooLarge: (query, f) => hasTooLargeAReduction(query) || isTooLargeATree(f(query)),
    answer: (dice) => randomTable(dice, asAttribute),
  }),
  tiedF(T21, SHORTENED),
  tiedF(T23, PRINTED),
  tiedG(T23, PRINTED),
  tiedF(T31, PRINTED),
];
