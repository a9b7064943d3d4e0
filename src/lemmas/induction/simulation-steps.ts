/** The inductions for the six simulations. Each step goes through the whole of the real f. */

import type { Bag } from "../../semantics/bag.js";
import type { Describe } from "../../simulations/copies-as-triples.js";
import { copiesAsTriples } from "../../simulations/copies-as-triples.js";
import type { Reading } from "../../simulations/reading.js";
import { sparqlNormalForm } from "../../simulations/rewriting/sparql-normal-form.js";
import type { Encoding, Simulation } from "../../simulations/simulation.js";
import type { Expression } from "../../syntax/expression.js";
import type { Names } from "../../syntax/names.js";
import { namesOf, sameNames } from "../../syntax/names.js";
import type { Pattern } from "../../syntax/pattern.js";
import type { Program } from "../../syntax/program.js";
import type { Induction } from "../stating/claim.js";
import type { Law } from "../stating/law.js";
import { besideOperands, overMappings } from "../stating/operands.js";
import type { Query, Statement } from "../stating/statement.js";
import { query, requiring } from "../stating/statement.js";
import { expressionSteps, storedRelations } from "./expression-steps.js";
import { PATTERN_LIMITS, PATTERN_VOCABULARY, patternSteps, triplePatterns } from "./pattern-steps.js";
import { ruleSteps, storedCalls } from "./rule-steps.js";
import type { Steps } from "./steps.js";
import { inductionLaw } from "./steps.js";

interface Parts<S, T> {
  readonly triple: (reading: Reading) => Simulation<S, T>;
  /** The columns of a translated query: all that a case can learn of its operand. */
  readonly columns: (target: T) => Names;
  /** The tables whose every case the steps, or the base cases, must reach. */
  readonly reaches?: { readonly base?: readonly string[]; readonly steps?: readonly string[] };
  /** How operands are stored, where that is not what g does with the database. */
  readonly operands?: (simulation: Simulation<S, T>) => Encoding;
}

interface Source<S> {
  readonly base: Steps<S>;
  readonly steps: Steps<S>;
  readonly columns: (reading: Reading) => (source: S) => Names;
  readonly overOperands?: (source: S) => Query;
}

function laws<S, T>(source: Source<S>, { triple, columns, operands, reaches }: Parts<S, T>): Law[] {
  const states = (onOperands: boolean) => (reading: Reading) => {
    const simulation = triple(reading);
    const promised = source.columns(reading);
    const via = onOperands && operands ? operands(simulation) : simulation;
    return (q: S): Statement => {
      const translated = simulation.f(q);
      const left = (onOperands && source.overOperands?.(q)) || query(simulation.source, q);
      return requiring(
        sameNames(columns(translated), promised(q)),
        () => ({ "columns promised": String(promised(q)), "columns of the translation": String(columns(translated)) }),
        { kind: "same-answers", left, right: query(simulation.target, translated), via },
      );
    };
  };
  return [
    inductionLaw("base cases", source.base, states(false), reaches?.base),
    inductionLaw("steps", source.steps, states(true), reaches?.steps),
  ];
}

const hypothesis = (what: string): string =>
  `The translation of ${what} is well-formed and has just its columns, so that no fresh name escapes. On the translated database it gives the encoding of the original answer, and that answer mentions only terms of the database.`;

/** The most copies of a stored fact for which the base cases of g₂₁ and g₃₁ are checked. */
const COPIES = 3;
const copiesIf = (bounded: boolean): string[] =>
  bounded ? [`at most ${COPIES} copies of a stored fact (operands may have any multiplicity)`] : [];

/** Operands as a graph: one subject for each fact, whose first triple carries the fact's multiplicity. */
export const asWeightedGraph =
  (describe: Describe): Encoding["g"] =>
  (w, operands) =>
    copiesAsTriples(w, operands, describe, (weight) => [weight]);

export const onPatterns = <T>(parts: Parts<Pattern, T>, store?: <W>(operand: Bag<W>) => Bag<W>): Induction => ({
  strength: "any-depth",
  hypothesis: hypothesis("each normalized sub-pattern"),
  limits: PATTERN_LIMITS,
  laws: laws<Pattern, T>(
    {
      base: triplePatterns(PATTERN_VOCABULARY),
      steps: patternSteps(PATTERN_VOCABULARY),
      columns: (reading) => (p) => sparqlNormalForm(reading)(p).inScope,
      overOperands: overMappings,
    },
    { ...parts, operands: (simulation) => besideOperands(simulation, store) },
  ),
});

export const onExpressions = <T>(parts: Parts<Expression, T>): Induction => ({
  strength: "any-depth",
  hypothesis: hypothesis("each subexpression"),
  limits: [
    "three attributes",
    "three constants in the expression and the database together",
    ...copiesIf(!!parts.operands),
  ],
  laws: laws<Expression, T>(
    { base: storedRelations(parts.operands && COPIES), steps: expressionSteps, columns: () => (e) => e.attributes },
    parts,
  ),
});

export const onPrograms = <T>(parts: Parts<Program, T>, ...limits: string[]): Induction => ({
  strength: "any-depth",
  hypothesis: hypothesis("each call of a predicate"),
  limits: [
    "three variables in a rule",
    "three constants in the database, of which the program may mention one",
    "arity 2 after normalization, or arity 3 in a program where no atom has a constant or a repeated variable",
    ...limits,
    ...copiesIf(!!parts.operands),
  ],
  laws: laws<Program, T>(
    { base: storedCalls(parts.operands && COPIES), steps: ruleSteps, columns: () => (q) => namesOf(q.goal.terms) },
    parts,
  ),
});
