/** The three evaluators, and what each language accepts. */

import { CONSTRUCTORS, conditionFeatures } from "../../../src/lemmas/stating/features.js";
import type { Database } from "../../../src/semantics/bag.js";
import { databaseFault, type Language, mra } from "../../../src/semantics/language.js";
import { operators } from "../../../src/semantics/operators.js";
import { truthOf } from "../../../src/semantics/truth.js";
import { integers } from "../../../src/semantics/weights.js";
import { atomsIn, definitions, type Program } from "../../../src/syntax/program.js";
import { setFault } from "../../../src/syntax/program-fault.js";
import { printCondition } from "../../../src/syntax/text/print.js";
import { attempt, isNoResult } from "../../../src/syntax/undefined.js";
import type { Input } from "../cases/input.js";
import { randomValuation } from "../cases/patterns.js";
import { withReorderedRule } from "../cases/programs.js";
import { isTooCostlyAnExpression, isTooCostlyAPattern, isTooCostlyAProgram } from "../cases/sizes.js";
import type { Side } from "./sources.js";
import { ALGEBRA, DATALOG, SPARQL, showAnswer } from "./sources.js";
import type { Tied, Written } from "./tied.js";
import { tied } from "./tied.js";
import * as wire from "./wire.js";

const ops = operators(integers);

const LANGUAGES = {
  sparql: { title: "SPARQL", syntax: "pattern", coq: "proofs/definitions/Sparql.v" },
  datalog: { title: "Datalog", syntax: "program-fault", coq: "proofs/definitions/Datalog.v" },
  mra: { title: "the algebra", syntax: "expression", coq: "proofs/definitions/Algebra.v" },
} as const;

const evaluator = <Q>(name: string, side: Side<Q>, isTooLarge: (input: Input<Q>) => boolean): Tied =>
  tied({
    name,
    about: {
      what: `how ${LANGUAGES[side.language.name].title} is evaluated`,
      code: "src/semantics/",
      coq: LANGUAGES[side.language.name].coq,
      buildsOn: side.language.name === "sparql" ? ["truth_of"] : [],
    },
    from: side.both,
    examples: 4_000,
    random: 7_000,
    replayed: 1_200,
    isTooLarge,
    run: () => (input) => side.answer(side.language.evaluate(ops, input.query, input.database)),
  });

/** Whether the language accepts the query and the database, which must also fit each other. */
export function acceptedIn<Q>(language: Language<Q>, input: Input<Q>, fits = (_: Input<Q>): boolean => true): Written {
  const fault = language.fault(input.query) ?? databaseFault(integers, language.name, input.database);
  const isAccepted = fault === undefined && fits(input);
  return { wire: String(isAccepted), show: () => (isAccepted ? "accepted" : "refused") };
}

/** About half of these inputs break a rule. */
const acceptance = <Q>(
  name: string,
  { language, both }: Side<Q>,
  carelessness: number,
  fits: (input: Input<Q>) => boolean,
): Tied =>
  tied({
    name,
    about: {
      what: `what is well-formed in ${LANGUAGES[language.name].title}`,
      code: `src/syntax/${LANGUAGES[language.name].syntax}.ts`,
      coq: LANGUAGES[language.name].coq,
    },
    from: { ...both, small: undefined },
    examples: 1_000,
    random: 4_000,
    replayed: 250,
    carelessness,
    run: () => (input) => acceptedIn(language, input, fits),
  });

/** Coq's well-formedness includes this condition of §4.1. The evaluator is more lenient: it takes a missing predicate for empty. */
function isOverTheVocabulary(program: Program, database: Database<bigint>): boolean {
  const defined = definitions(program.rules);
  return atomsIn(program).every(({ predicate, terms }) => {
    const arity = database.get(predicate)?.columns.length;
    return defined.has(predicate) ? arity === undefined : arity === terms.length;
  });
}

/** A whole pattern seldom shows one cell of Table 3, so the truth values are tied on their own. */
const truthValues = tied({
  name: "truth_of",
  about: { what: "the truth value of a condition", code: "src/semantics/truth.ts", coq: LANGUAGES.sparql.coq },
  from: {
    random: randomValuation,
    wire: ([phi, mu]) => `${wire.condition(phi)} ${wire.given.mappings(mu)}`,
    show: ([phi, mu]) => `${printCondition(phi)} under ${showAnswer("sparql", mu).slice(1, -1)}`,
    syntax: { constructors: CONSTRUCTORS.conditions, note: ([phi], note) => conditionFeatures(phi, note) },
  },
  random: 2_000,
  replayed: 600,
  examples: 1_000,
  run:
    () =>
    ([phi, { columns, entries }]) => {
      const truth = truthOf(phi, (x) => entries[0]?.row[columns.indexOf(x)]);
      return { wire: truth, show: () => truth };
    },
});

const setBodies = tied({
  name: "bodies_are_sets",
  about: {
    what: "whether the bodies of a program are sets",
    code: "src/syntax/program-fault.ts",
    coq: LANGUAGES.datalog.coq,
  },
  from: { ...DATALOG.queries, random: withReorderedRule, small: undefined },
  random: 1_000,
  replayed: 120,
  run:
    () =>
    ({ query }) => {
      const areSets = setFault(query) === undefined;
      return { wire: String(areSets), show: () => (areSets ? "sets" : "not sets") };
    },
});

export const OF_THE_LANGUAGES: readonly Tied[] = [
  truthValues,
  evaluator("eval_pattern", SPARQL, isTooCostlyAPattern),
  evaluator("eval_program", DATALOG, isTooCostlyAProgram),
  evaluator("eval_expression", ALGEBRA, isTooCostlyAnExpression),
  acceptance("well_formed_sparql", SPARQL, 0.015, () => true),
  acceptance("well_formed_datalog", DATALOG, 0.012, ({ query, database }) => isOverTheVocabulary(query, database)),
  setBodies,
  acceptance(
    "well_formed_algebra",
    ALGEBRA,
    0.07,
    ({ query, database }) => !isNoResult(attempt(() => mra.evaluate(ops, query, database))),
  ),
];
