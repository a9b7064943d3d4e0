/** The equivalences, the normal forms and the reductions. */

import { CONSTRUCTORS, conditionFeatures } from "../../../src/lemmas/stating/features.js";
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
  naiveNegation,
  negation,
  threeWayDisjunction,
} from "../../../src/simulations/rewriting/filter-equivalences.js";
import { filterReduction } from "../../../src/simulations/rewriting/filter-reduction.js";
import { sparqlNormalForm } from "../../../src/simulations/rewriting/sparql-normal-form.js";
import { subsAnywhere } from "../../../src/simulations/rewriting/variable-renaming.js";
import { relation } from "../../../src/syntax/expression.js";
import type { Selection } from "../../../src/syntax/formula.js";
import { and, not, or } from "../../../src/syntax/formula.js";
import { triple } from "../../../src/syntax/pattern.js";
import { printCondition, printSelection, showExpression, showPattern } from "../../../src/syntax/text/print.js";
import { randomSelectedExpression } from "../cases/expressions.js";
import { randomFilteredPattern } from "../cases/patterns.js";
import { isTooLongAReduction } from "../cases/sizes.js";
import { anyCondition, anySelection, renamings, twoOf } from "./rewriting-sources.js";
import { ALGEBRA, asList, DATALOG, SPARQL } from "./sources.js";
import type { About, Tied, Written } from "./tied.js";
import { tied } from "./tied.js";
import * as wire from "./wire.js";

/** Error(φ) and the reduction also take `false`, and an equality that starts with a constant. */
const WITH_FALSE = 0.05;

const about = (what: string, code: string, coq: string, ...buildsOn: string[]): About => ({
  what,
  code: `src/simulations/rewriting/${code}.ts`,
  coq: `proofs/${coq}.v`,
  buildsOn,
});

export const OF_THE_REWRITINGS: readonly Tied[] = [
  tied({
    name: "error_cases",
    about: about("Error(φ)", "error-formula", "definitions/Filters"),
    carelessness: WITH_FALSE,
    from: {
      random: anyCondition,
      wire: wire.condition,
      show: printCondition,
      syntax: { constructors: CONSTRUCTORS.conditions, note: conditionFeatures },
    },
    random: 2_000,
    replayed: 100,
    run() {
      const { error, disjuncts } = errorFormula(REPAIRED);
      return (phi) => ({
        wire: wire.list(...[error(phi), ...disjuncts(phi)].map(wire.condition)),
        show: () => printCondition(error(phi)),
      });
    },
  }),
  tied({
    name: "filter_equivalences",
    about: about(
      "the right sides of equations (1), (2), (5) and (6)",
      "filter-equivalences",
      "Theorems",
      "error_cases",
    ),
    from: twoOf(anyCondition, printCondition, CONSTRUCTORS.conditions),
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
        return asList(sides.map(SPARQL.query));
      };
    },
  }),
  tied({
    name: "rejected_equivalences",
    about: about(
      "the right sides of equations (2), (3) and (4)",
      "filter-equivalences",
      "Theorems",
      "filter_equivalences",
    ),
    from: twoOf(anyCondition, printCondition, CONSTRUCTORS.conditions),
    random: 500,
    replayed: 30,
    run() {
      const p = triple("s", "p", "o");
      const rewritings = [naiveDisjunction, naiveNegation, threeWayDisjunction];
      return ([phi, psi]) => asList(rewritings.map((side) => SPARQL.query(side(filterBuilder, p, phi, psi))));
    },
  }),
  tied({
    name: "selection_equivalences",
    about: about("the right sides of equations (7) to (9)", "atomic-selections", "Theorems"),
    from: twoOf(anySelection, printSelection, CONSTRUCTORS.selections),
    random: 1_000,
    replayed: 30,
    run() {
      const step = selectionStep(REPAIRED);
      const side = (psi: Selection): Written => ALGEBRA.query(step(selectionBuilder, psi, relation("R", [])));
      return ([psi, chi]) => asList([and(psi, chi), or(psi, chi), not(psi)].map(side));
    },
  }),
  tied({
    name: "normalize_pattern",
    about: about("the normal form of a pattern", "sparql-normal-form", "constructions/PatternRewriting"),
    from: SPARQL.queries,
    random: 2_000,
    replayed: 250,
    run() {
      const normalize = sparqlNormalForm(REPAIRED);
      return ({ query }) => SPARQL.query(normalize(query));
    },
  }),
  tied({
    name: "normalize_program",
    about: about("the normal form of a program", "datalog-normal-form", "constructions/ProgramRewriting"),
    from: DATALOG.both,
    random: 3_000,
    replayed: 250,
    run() {
      const normalize = datalogNormalForm(REPAIRED);
      return ({ query, database }) => DATALOG.query(normalize(query, database.keys()));
    },
  }),
  tied({
    name: "reduce_filters",
    about: about("the reduction of filters", "filter-reduction-repaired", "constructions/PatternRewriting"),
    carelessness: WITH_FALSE,
    from: { ...SPARQL.queries, random: randomFilteredPattern },
    random: 4_000,
    replayed: 400,
    isTooLarge: ({ query }) => isTooLongAReduction(query),
    run() {
      const reduce = filterReduction(REPAIRED);
      return ({ query }) => ({
        wire: wire.shared(wire.pattern, reduce(query)),
        show: () => showPattern(reduce(query)),
      });
    },
  }),
  tied({
    name: "reduce_selections",
    about: about(
      "the reduction of selections",
      "atomic-selections",
      "constructions/SelectionRewriting",
      "selection_equivalences",
    ),
    from: { ...ALGEBRA.queries, random: randomSelectedExpression },
    random: 3_000,
    replayed: 400,
    isTooLarge: ({ query }) => isTooLongAReduction(query),
    run() {
      const reduce = atomicSelections(REPAIRED);
      return ({ query }) => ({
        wire: wire.shared(wire.expression, reduce(query)),
        show: () => showExpression(reduce(query)),
      });
    },
  }),
  tied({
    name: "subs",
    about: about("the renaming of a variable", "variable-renaming", "constructions/AlgebraToSparql"),
    from: renamings,
    random: 2_000,
    replayed: 100,
    run() {
      const subs = subsAnywhere(REPAIRED);
      return ([x, y, p]) => SPARQL.query(subs(x, y, p));
    },
  }),
];
