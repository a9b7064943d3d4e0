import { sparql } from "../semantics/language.js";
import { mraToSparql } from "../simulations/mra-to-sparql/index.js";
import { variableRenaming as subsOf, swapping } from "../simulations/rewriting/variable-renaming.js";
import type { Variable } from "../syntax/constant.js";
import { alphabet } from "../syntax/enumerate/alphabet.js";
import { layeredProduct, listed } from "../syntax/enumerate/space.js";
import { namesOf } from "../syntax/names.js";
import type { Pattern } from "../syntax/pattern.js";
import { showPattern } from "../syntax/text/print.js";
import { paperClaim } from "./errata/all-findings.js";
import { type Domain, expressions, patterns } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { given, type Query, query, sameAnswers, simulates } from "./stating/statement.js";
import { briefly, EXPRESSION_TIERS, onGraphs, plainGraphs, type Tiers } from "./stating/tiers.js";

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

/** What the paper asks of subs: on the translation of E, it simulates ρ_{A/B}(E). That fails with any fault of f₃₁, too. */
const onTranslations = law({
  name: "renaming the translation of an expression",
  isAside: true,
  forAll: expressions,
  tiers: briefly(EXPRESSION_TIERS),
  reaches: ["Definition A.1"],
  states(reading) {
    const simulation = mraToSparql(reading);
    return (e) => given(e.kind === "rename" && e.from !== e.to, () => simulates(simulation, e));
  },
});

const onAllPatterns = law({
  name: "renaming any pattern",
  forAll: patternAndTwoVariables,
  tiers,
  reaches: ["Definition A.1"],
  states(reading) {
    const subs = subsOf(reading);
    return ([p, x, y]) =>
      given(p.inScope.includes(x) && !p.inScope.includes(y), () =>
        sameAnswers(swappedAnswer(query(sparql, p), x, y), query(sparql, subs(x, y, p))),
      );
  },
});

export const variableRenaming = paperClaim({
  id: "variable-renaming",
  title: "Renaming a variable of a pattern",
  source: ["Definition A.1"],
  statement:
    "If $P$ translates an expression $E$ of the algebra, then $\\subs_{\\vX/\\vY}(P)$ translates $\\rho_{X/Y}(E)$.",
  corrected:
    "Let $\\subs_{\\vX/\\vY}$ exchange the two variables everywhere, also under a SELECT. Then, for any pattern $P$, it has the solutions of $P$ with $\\vX$ and $\\vY$ exchanged.",
  laws: [onTranslations],
  ofTheRepair: [onAllPatterns],
});
