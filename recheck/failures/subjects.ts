/** Each subject of the paper that can have a failure certificate, and what that certificate must be about. */
import type { Language } from "../model/encodings.js";
import { naiveDisjunction, naiveNegation, threeWayDisjunction } from "../model/equations.js";
import { leaves } from "../model/evaluate.js";
import { showPattern, showQuery } from "../model/print.js";
import type { Tree } from "../model/tree.js";
import { list, nodes, same, texts, variables } from "../model/tree.js";
import type { Feature, Shape } from "./shapes.js";
import * as shape from "./shapes.js";

export const has = (query: Tree, operator: string): boolean => nodes(query).some(([first]) => first === operator);
const rulesOf = (program: Tree): string[][][] => list(list(program)[2]).map((rule) => list(rule).map(texts));

/** A predicate is called with other terms than those in the head of one of its rules. */
const callsOtherwise: Feature = (program) => {
  const rules = rulesOf(program);
  const calls = [texts(list(program)[1]), ...rules.flatMap(([, ...body]) => body.map((literal) => literal.slice(1)))];
  return rules.some(([head = []]) => calls.some((call) => call[0] === head[0] && !same(call, head)));
};
const repeatsInHead: Feature = (program) =>
  rulesOf(program).some(([head = []]) => variables(head).length < head.length - 1);
export const renames: Feature = (expression) => has(expression, "rename");

/** The first query is the witness's input, and has the feature that the finding is about. */
export const translation = (from: Language, to: Language, feature: Feature): Shape =>
  shape.recordedTranslation(
    "the paper's translation",
    from,
    to,
    (left, right, input) => input === showQuery(from, left) && feature(left, right, input),
  );

const colouredConstants: Shape = {
  ...translation("datalog", "sparql", () => true),
  established: "Two queries differ on two databases; that the second of each is the paper's is only recorded.",
  ownEncoding: true,
};

const operatorsOf = (p: Tree): string[] => leaves(p).filter((word) => /^[A-Z]{3,}$/.test(word));

/** Definition A.1 changes variables and leaves the operators. */
export const renaming = (feature: (p: Tree, to: string) => boolean): Shape =>
  shape.recordedQuery("the paper's renaming", "sparql", "sparql", (left, right, input) => {
    const [operator, pair, p = []] = list(left);
    if (operator !== "swap" || has(right, "swap") || has(right, "distinct")) return false;
    const [from = "", to = ""] = texts(pair);
    const isInput = input === `subs[${from}/${to}] ${showPattern(p)}`;
    return isInput && same(operatorsOf(p), operatorsOf(right)) && feature(p, to);
  });

const isOverHoles = (query: Tree, operator: string): boolean =>
  list(query)[0] === operator && has(query, "HOLE") && !has(query, "TRIPLE");

const tableRow = (operator: string, feature: (right: Tree) => boolean): Shape =>
  shape.recordedQuery(
    "the entry of Table 2",
    "sparql",
    "mra",
    (left, right, input) => input === `the row for ${operator}` && isOverHoles(left, operator) && feature(right),
  );
const rowForAnd = tableRow("AND", (right) => leaves(right).includes("Comp"));

const formula = (operator: string): Shape =>
  shape.recordedAnswer("the formula of Table 1", "sparql", "mra", (left) => isOverHoles(left, operator));

const treesCounted = shape.recordedAnswer(
  "counting derivation trees",
  "datalog",
  "datalog",
  (program, _, input) => has(program, "-") && input.startsWith(`${showQuery("datalog", program)}\n%`),
);

const countOfADerivedFact = shape.recordedAnswer(
  "the proof's formula",
  "datalog",
  "datalog",
  (program, _, input) => has(program, "-") && input === showQuery("datalog", program),
);

const countOfASelect = shape.recordedAnswer(
  "the proof's formula",
  "sparql",
  "sparql",
  (pattern, _, input) => list(pattern)[0] === "SELECT" && input === showQuery("sparql", pattern),
);

const example = (number: string, from: Language, source: string): Shape =>
  shape.recordedTranslation(
    `the one printed in Example ${number}`,
    from,
    "sparql",
    (left, _, input) => input.split(":")[0] === `Example ${number}` && showQuery(from, left) === source,
  );

type Subjects = Readonly<Record<string, Shape | readonly Shape[]>>;
/** By claim, and then by subject. */
export type Table = Readonly<Record<string, Subjects>>;

/** The claim fails as printed by any one of its findings. */
export const refutedBy = (findings: Subjects): Subjects => ({
  ...findings,
  printed: Object.values(findings).flat(),
});

const endless = refutedBy({ "filter-reduction-cycles": shape.CYCLE });

export const SUBJECTS: Table = {
  "multiset-operators": {
    "minus-without-attributes": shape.recordedAnswers("mra", "sparql", (_, __, input) => input.startsWith("MINUS")),
    "misprint-max-intersection": formula("AND"),
    "misprint-projection-sum": formula("SELECT"),
  },
  "correspondence-table": refutedBy({
    "sql-except-drops-duplicates": tableRow("EXCEPT", (right) => has(right, "distinct") && has(right, "except")),
    "misprint-comp-arguments": rowForAnd,
    "misprint-sql-join-not-renamed": rowForAnd,
  }),
  "derivation-trees": refutedBy({
    "derivation-depends-on-rule-order": treesCounted,
    "misprint-negated-literal": treesCounted,
  }),
  "naive-disjunction": { printed: shape.equation(2, "||", naiveDisjunction, "bags") },
  "naive-negation": {
    printed: shape.equation(3, "!", naiveNegation, "bags"),
  },
  "three-way-disjunction": { printed: shape.equation(4, "||", threeWayDisjunction, "bags") },
  "filter-reduction": endless,
  "filter-reducibility": {
    ...endless,
    "conjunction-error-formula-in-proof": shape.errorInProof("&&", "||"),
    "disjunction-error-formula-in-proof": shape.errorInProof("||", "&&"),
    "error-of-error-in-proof": shape.record(),
  },
  "atomic-selections": { "connective-count-rises": shape.record() },
  "variable-renaming": refutedBy({
    "renaming-skips-select": [renaming((p) => has(p, "SELECT")), translation("mra", "sparql", renames)],
  }),
  "sparql-to-datalog": { ...endless, "misprint-sum-for-select": countOfASelect },
  "datalog-to-sparql": {
    // The releases c4bc4d0 and 74daee5 held these two against the printed translation, and their certificates still open.
    ...refutedBy({
      "rule-renaming-captures": translation("datalog", "sparql", callsOtherwise),
      "repeated-head-variable": translation("datalog", "sparql", repeatsInHead),
    }),
    "misprint-coloured-constants": colouredConstants,
    "misprint-count-for-negation": countOfADerivedFact,
  },
  "datalog-to-mra": {
    ...refutedBy({
      "head-not-matched-to-call": translation("datalog", "mra", callsOtherwise),
      "repeated-head-variable": translation("datalog", "mra", repeatsInHead),
    }),
    "misprint-count-for-negation": countOfADerivedFact,
  },
  "mra-to-sparql": refutedBy({ "renaming-skips-select": translation("mra", "sparql", renames) }),
  "sparql-to-mra": { ...endless, "misprint-sum-for-select": countOfASelect },
  "worked-examples": refutedBy({
    "misprint-example-6-16": shape.record(/^Example 6\.16\b/),
    "misprint-example-6-19": example("6.19", "datalog", "q(X) :- p(X, Y).\n?- q(X)."),
    "misprint-example-8-5": example("8.5", "mra", "R join S"),
  }),
};

/** A certificate must fit one of the shapes that the tables have for its subject. */
export function shapesIn(...tables: readonly Table[]): (claim: string, subject: string) => readonly Shape[] {
  const entries = tables.flatMap((table) =>
    Object.entries(table).flatMap(([claim, subjects]) =>
      Object.entries(subjects).map(([subject, shapes]) => ({ claim, subject, shapes: [shapes].flat() })),
    ),
  );
  return (claim, subject) =>
    entries.filter((entry) => entry.claim === claim && entry.subject === subject).flatMap(({ shapes }) => shapes);
}
