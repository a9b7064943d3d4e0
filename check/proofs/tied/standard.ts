/** The W3C's core: its two evaluators, what it accepts, and the rewritings to and from the paper's SPARQL. */

import { operators } from "../../../src/semantics/operators.js";
import { standardSparql } from "../../../src/semantics/standard-sparql.js";
import { integers } from "../../../src/semantics/weights.js";
import { REPAIRED } from "../../../src/simulations/reading.js";
import { withExcept, withoutExcept } from "../../../src/simulations/rewriting/standard-patterns.js";
import { isConstant } from "../../../src/syntax/constant.js";
import { patternMentions } from "../../../src/syntax/mentions.js";
import { byText } from "../../../src/syntax/names.js";
import { type Pattern, subpatterns } from "../../../src/syntax/pattern.js";
import { showPattern } from "../../../src/syntax/text/print.js";
import { showStandard } from "../../../src/syntax/text/print-standard.js";
import { attempt, isNoResult } from "../../../src/syntax/undefined.js";
import { isTooCostlyAStandardPattern, isTooLargeATree } from "../cases/sizes.js";
import { answerAsUsersGetIt, queryText } from "./as-users-do.js";
import { acceptedIn } from "./languages.js";
import { SPARQL } from "./sources.js";
import { type Case, evaluated, graphText, onGraphs, queries, templates } from "./standard-sources.js";
import { type Tied, tied, type Written } from "./tied.js";
import * as wire from "./wire.js";

const ops = operators(integers);
const DEFINITIONS = "proofs/definitions/Standard.v";

const answer = ({ query, database }: Case): Written => SPARQL.answer(standardSparql.evaluate(ops, query, database));

/** An EXCEPT takes a case for each subset of its variables. Asked first, this keeps the TypeScript from trying. */
const MOST_VARIABLES = 7;
const hasAWideExcept = (query: Pattern): boolean =>
  [...subpatterns(query)].some((p) => p.kind === "except" && p.inScope.length > MOST_VARIABLES);

export const OF_THE_STANDARD: readonly Tied[] = [
  tied({
    name: "eval_standard",
    about: {
      what: "how OPTIONAL, MINUS and blank nodes are evaluated",
      code: "src/semantics/standard-sparql.ts",
      coq: DEFINITIONS,
      buildsOn: ["eval_pattern"],
    },
    from: evaluated,
    examples: 1_000,
    random: 4_000,
    replayed: 500,
    isTooLarge: isTooCostlyAStandardPattern,
    run: () => answer,
  }),
  tied({
    name: "eval_as_users_do",
    about: {
      what: "how eval and equiv read and evaluate the W3C's core",
      code: "queries/evaluate/",
      coq: DEFINITIONS,
      buildsOn: ["eval_standard"],
    },
    from: { ...evaluated, show: (input) => `${queryText(input.query)}\non ${graphText(input)}` },
    examples: 500,
    random: 5_000,
    replayed: 600,
    isTooLarge: isTooCostlyAStandardPattern,
    run: () => (input) => SPARQL.answer(answerAsUsersGetIt(input)),
  }),
  tied({
    name: "eval_template",
    about: {
      what: "how a pattern over given operands is evaluated",
      code: "src/semantics/",
      coq: "proofs/definitions/Operands.v",
      buildsOn: ["eval_standard"],
    },
    from: templates,
    random: 1_500,
    replayed: 150,
    isTooLarge: isTooCostlyAStandardPattern,
    run: () => answer,
  }),
  tied({
    name: "well_formed_standard",
    about: {
      what: "what is well-formed in the W3C's core",
      code: "src/syntax/standard-fault.ts",
      coq: DEFINITIONS,
      buildsOn: ["well_formed_sparql"],
    },
    from: onGraphs,
    random: 2_000,
    replayed: 150,
    carelessness: 0.012,
    run: () => (input) => acceptedIn(standardSparql, input),
  }),
  tied({
    name: "with_except",
    about: {
      what: "the rewriting of OPTIONAL, MINUS and blank nodes",
      code: "src/simulations/rewriting/standard-operators.ts",
      coq: "proofs/constructions/StandardToSparql.v",
    },
    from: queries,
    random: 2_500,
    replayed: 200,
    isTooLarge({ query }) {
      const rewritten = attempt(() => withExcept(REPAIRED)(query));
      return isNoResult(rewritten) || isTooLargeATree(rewritten);
    },
    run() {
      const rewrite = withExcept(REPAIRED);
      return ({ query }) => ({
        wire: wire.shared(wire.pattern, rewrite(query)),
        show: () => showPattern(rewrite(query)),
      });
    },
  }),
  tied({
    name: "without_except",
    about: {
      what: "the rewriting of EXCEPT",
      code: "src/simulations/rewriting/standard-operators.ts",
      coq: "proofs/constructions/SparqlToStandard.v",
    },
    from: SPARQL.queries,
    random: 2_500,
    replayed: 200,
    isTooLarge: ({ query }) => hasAWideExcept(query) || isTooLargeATree(withoutExcept(REPAIRED)(query)),
    run() {
      const rewrite = withoutExcept(REPAIRED);
      return ({ query }) => ({ wire: wire.standard(rewrite(query)), show: () => showStandard(rewrite(query)) });
    },
  }),
  tied({
    name: "pattern_terms",
    about: {
      what: "which constants a pattern mentions",
      code: "src/syntax/mentions.ts",
      coq: "proofs/definitions/Mentions.v",
    },
    from: { ...SPARQL.queries, small: undefined },
    random: 500,
    replayed: 40,
    run:
      () =>
      ({ query }) => {
        const texts = [...new Set(patternMentions(query).terms.filter(isConstant))].map(({ text }) => text);
        return { wire: wire.list(...texts.map(wire.name).sort(byText)), show: () => texts.join(", ") };
      },
  }),
];
