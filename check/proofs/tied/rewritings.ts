/** The equivalences, the normal forms and the reductions. */
import { REPAIRED } from "../../../src/simulations/reading.js";
import {
  atomicSelections,
  selectionBuilder,
  selectionStep,
} from "../../../src/simulations/rewriting/atomic-selections.js";
import { datalogNormalForm } from "../../../src/simulations/rewriting/datalog-normal-form.js";
import { errorFormula } from "../../../src/simulations/rewriting/error-formula.js";
import {
  conjunction,
  disjunction,
  filterBuilder,
  naiveDisjunction,
  negation,
} from "../../../src/simulations/rewriting/filter-equivalences.js";
import { filterReduction } from "../../../src/simulations/rewriting/filter-reduction.js";
import { sparqlNormalForm } from "../../../src/simulations/rewriting/sparql-normal-form.js";
import { subsAnywhere } from "../../../src/simulations/rewriting/variable-renaming.js";
import type { Variable } from "../../../src/syntax/constant.js";
import { relation } from "../../../src/syntax/expression.js";
import type { Condition, Selection } from "../../../src/syntax/formula.js";
import { and, not, or } from "../../../src/syntax/formula.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { triple } from "../../../src/syntax/pattern.js";
import { printCondition, printPattern, printSelection } from "../../../src/syntax/text/print.js";
import type { Dice } from "../cases/dice.js";
import { randomSelectedExpression, randomSelection } from "../cases/expressions.js";
import { randomCondition, randomFilteredPattern, randomPattern } from "../cases/patterns.js";
import { isTooLongAReduction } from "../cases/sizes.js";
import { someRdfTerms, someValues, someVariables } from "../cases/vocabulary.js";
import { ALGEBRA, DATALOG, SPARQL } from "./sources.js";
import type { Source, Tied } from "./tied.js";
import { tied } from "./tied.js";
import * as wire from "./wire.js";

/** Error(φ) and the reduction also take `false`, and an equality that starts with a constant. */
const WITH_FALSE = 0.05;

const anyCondition = (dice: Dice): Condition => randomCondition(dice, someVariables(dice), someRdfTerms(dice));
const anySelection = (dice: Dice): Selection => randomSelection(dice, someVariables(dice), someValues(dice));

const twoOf = <F extends Condition>(random: (dice: Dice) => F, print: (phi: F) => string): Source<readonly [F, F]> => ({
  random: (dice) => [random(dice), random(dice)],
  wire: (both) => both.map(wire.condition).join(" "),
  show: (both) => both.map(print).join("\nand "),
});

const renamings: Source<readonly [Variable, Variable, Pattern]> = {
  random(dice) {
    const { query } = randomPattern(dice);
    const variables = [...query.inScope, ...someVariables(dice)];
    return [dice.pick(variables), dice.pick(variables), query];
  },
  wire: ([x, y, p]) => `${wire.name(x)} ${wire.name(y)} ${wire.pattern(p)}`,
  show: ([x, y, p]) => `?${x} and ?${y} in ${printPattern(p)}`,
};

export const OF_THE_REWRITINGS: readonly Tied[] = [
  tied({
    name: "error_cases",
    carelessness: WITH_FALSE,
    from: { random: anyCondition, wire: wire.condition, show: printCondition },
    random: 2_000,
    replayed: 100,
    run() {
      const { error, disjuncts } = errorFormula(REPAIRED);
      return (phi) => wire.list(...[error(phi), ...disjuncts(phi)].map(wire.condition));
    },
  }),
  tied({
    name: "filter_equivalences",
    from: twoOf(anyCondition, printCondition),
    random: 1_000,
    replayed: 30,
    run() {
      const { withError } = errorFormula(REPAIRED);
      const p = triple("s", "p", "o");
      return ([phi, psi]) => {
        const sides = [
          conjunction(filterBuilder, p, phi, psi),
          naiveDisjunction(filterBuilder, p, phi, psi),
          disjunction(filterBuilder, p, withError(phi), withError(psi)),
          negation(filterBuilder, p, withError(phi)),
        ];
        return wire.list(...sides.map((side) => wire.pattern(side)));
      };
    },
  }),
  tied({
    name: "selection_equivalences",
    from: twoOf(anySelection, printSelection),
    random: 1_000,
    replayed: 30,
    run() {
      const step = selectionStep(REPAIRED);
      const side = (psi: Selection): string => wire.expression(step(selectionBuilder, psi, relation("R", [])));
      return ([psi, chi]) => wire.list(side(and(psi, chi)), side(or(psi, chi)), side(not(psi)));
    },
  }),
  tied({
    name: "normalize_pattern",
    from: SPARQL.queries,
    random: 2_000,
    replayed: 250,
    run() {
      const normalize = sparqlNormalForm(REPAIRED);
      return ({ query }) => wire.pattern(normalize(query));
    },
  }),
  tied({
    name: "normalize_program",
    from: DATALOG.both,
    random: 3_000,
    replayed: 250,
    run() {
      const normalize = datalogNormalForm(REPAIRED);
      return ({ query, database }) => wire.program(normalize(query, database.keys()));
    },
  }),
  tied({
    name: "reduce_filters",
    carelessness: WITH_FALSE,
    from: { ...SPARQL.queries, random: randomFilteredPattern },
    random: 4_000,
    replayed: 400,
    isTooLarge: ({ query }) => isTooLongAReduction(query),
    run() {
      const reduce = filterReduction(REPAIRED);
      return ({ query }) => wire.shared(wire.pattern, reduce(query));
    },
  }),
  tied({
    name: "reduce_selections",
    from: { ...ALGEBRA.queries, random: randomSelectedExpression },
    random: 3_000,
    replayed: 400,
    isTooLarge: ({ query }) => isTooLongAReduction(query),
    run() {
      const reduce = atomicSelections(REPAIRED);
      return ({ query }) => wire.shared(wire.expression, reduce(query));
    },
  }),
  tied({
    name: "subs",
    from: renamings,
    random: 2_000,
    replayed: 100,
    run() {
      const subs = subsAnywhere(REPAIRED);
      return ([x, y, p]) => wire.pattern(subs(x, y, p));
    },
  }),
];
