import { sparql } from "../semantics/language.js";
import type { Reading } from "../simulations/reading.js";
import { subsAnywhere, variableRenaming as subsOf, swapping } from "../simulations/rewriting/variable-renaming.js";
import { wellFormed } from "../simulations/simulation.js";
import type { Variable } from "../syntax/constant.js";
import { alphabet } from "../syntax/enumerate/alphabet.js";
import type { Bounds } from "../syntax/enumerate/bounds.js";
import { layeredProduct, listed } from "../syntax/enumerate/space.js";
import { namesOf, sameNames } from "../syntax/names.js";
import { type Pattern, subpatterns } from "../syntax/pattern.js";
import { showPattern } from "../syntax/text/print.js";
import { patternSteps, triplePatterns } from "./induction/pattern-steps.js";
import { inductionLaw } from "./induction/steps.js";
import { claim } from "./stating/claim.js";
import { type Domain, patterns } from "./stating/domains.js";
import { type Law, law } from "./stating/law.js";
import { overMappings } from "./stating/operands.js";
import type { Statement } from "./stating/statement.js";
import { given, type Query, query, requiring, sameAnswers } from "./stating/statement.js";
import { onGraphs, plainGraphs, type Tiers } from "./stating/tiers.js";

type Input = readonly [Pattern, Variable, Variable];

const patternAndTwoVariables: Domain<Input> = {
  databases: patterns.databases,
  layers(bounds) {
    const { variables } = alphabet("sparql", bounds);
    const pairs = variables.flatMap((x) => variables.filter((y) => y !== x).map((y) => [x, y] as const));
    return layeredProduct(patterns.layers(bounds), [listed(pairs)], (p, [x, y]) => [p, x, y] as const);
  },
  show: ([p, x, y]) => `subs[?${x}/?${y}] ${showPattern(p)}`,
  parts: ([p, x, y]) => (patterns.parts?.(p) ?? []).map((part) => [part, x, y] as const),
  features: ([p], note) => patterns.features?.(p, note),
};

/** The answer of a query, with ?X and ?Y exchanged. */
const swappedAnswer = (q: Query, x: Variable, y: Variable): Query => ({
  language: "sparql",
  tree: () => ["swap", [`?${x}`, `?${y}`], q.tree?.() ?? []],
  text: () => `${q.text()}, with ?${x} and ?${y} exchanged in its answer`,
  evaluate(ops, database) {
    const answer = q.evaluate(ops, database);
    const nu = swapping(x, y);
    const columns = namesOf(answer.columns.map(nu));
    return ops.reshape(answer, columns, columns.map(nu));
  },
});

/** The side lemma for Table 6. Its patterns have three attributes in scope, and the variable for a tuple's IRI. */
const SIDE_LEMMA: Bounds = { variables: 4, constants: 1, terms: 3 };

const commutes =
  (asQuery: (p: Pattern) => Query) =>
  (reading: Reading) =>
  (p: Pattern): Statement => {
    const swapped = wellFormed("Definition A.1", sparql, subsAnywhere(reading)("x", "y", p));
    return requiring(
      sameNames(swapped.inScope, namesOf(p.inScope.map(swapping("x", "y")))),
      () => ({ "the scope is not swapped in": showPattern(swapped) }),
      sameAnswers(swappedAnswer(asQuery(p), "x", "y"), asQuery(swapped)),
    );
  };

const tiers: Tiers = {
  quick: [
    plainGraphs({ operators: 1, variables: 2, constants: 0, facts: 1 }),
    onGraphs({ operators: 1, variables: 2, constants: 0 }),
  ],
  default: [
    onGraphs({ operators: 2, variables: 2, constants: 0 }),
    onGraphs({ operators: 1, variables: 3, constants: 1 }),
  ],
  deep: [onGraphs({ operators: 2, variables: 2, constants: 1 })],
};

const renames = (
  name: string,
  over: Tiers,
  readingOf: (reading: Reading) => Reading,
  admits: (p: Pattern) => boolean,
): Law =>
  law({
    name,
    forAll: patternAndTwoVariables,
    tiers: over,
    reaches: ["Definition A.1"],
    states(reading) {
      const subs = subsOf(readingOf(reading));
      return ([p, x, y]) =>
        given(p.inScope.includes(x) && !p.inScope.includes(y) && admits(p), () =>
          sameAnswers(swappedAnswer(query(sparql, p), x, y), query(sparql, subs(x, y, p))),
        );
    },
  });

/** One repair mends both findings; without SELECT, only the second can show. */
const withoutSelect = renames(
  "renaming a pattern without SELECT",
  { quick: tiers.quick },
  (reading) => ({ ...reading, uses: () => reading.uses("renaming-captures-hidden-variables") }),
  (p) => [...subpatterns(p)].every((part) => part.kind !== "select"),
);

export const variableRenaming = claim({
  id: "variable-renaming",
  title: "Renaming a variable of a pattern",
  source: ["Definition A.1"],
  statement:
    "If $?X$ is in the scope of $P$ and $?Y$ is not, then $\\mathrm{subs}_{?X/?Y}(P)$ has the solutions of $P$, with $?X$ called $?Y$.",
  laws: [
    renames(
      "renaming",
      tiers,
      (reading) => reading,
      () => true,
    ),
  ],
  printed: "refuted",
  findings: [
    { id: "renaming-skips-select", verdict: "refuted" },
    { id: "renaming-captures-hidden-variables", verdict: "refuted", step: withoutSelect },
  ],
  induction: {
    strength: "any-depth",
    hypothesis:
      "Exchanging two variables everywhere in a sub-pattern exchanges them in its scope and in its answer, whether or not they are in scope.",
    limits: ["four variables", "three IRIs in the graph, of which the pattern may mention one, and no literals"],
    laws: [
      inductionLaw(
        "base cases",
        triplePatterns(SIDE_LEMMA),
        commutes((p) => query(sparql, p)),
      ),
      inductionLaw("steps", patternSteps(SIDE_LEMMA), commutes(overMappings)),
    ],
  },
});
