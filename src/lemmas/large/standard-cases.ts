/** OPTIONAL and MINUS past the bounds of the search. Coq does not define them, so the tie does not reach them. */
import { differences } from "../../semantics/bag.js";
import { sparql } from "../../semantics/language.js";
import { standardSparql } from "../../semantics/standard-sparql.js";
import { integers } from "../../semantics/weights.js";
import { chain } from "../../simulations/builders.js";
import type { StandardCases } from "../../simulations/rewriting/standard-operators.js";
import { certain, MOST_UNCERTAIN, standardOperators } from "../../simulations/rewriting/standard-operators.js";
import { constant } from "../../syntax/constant.js";
import { times } from "../../syntax/enumerate/chance.js";
import { equal } from "../../syntax/formula.js";
import type { Pattern } from "../../syntax/pattern.js";
import { except, hole, join, subpatterns, triple, union } from "../../syntax/pattern.js";
import type { StandardPattern } from "../../syntax/standard-pattern.js";
import { combined, core, filtered, optional, projected } from "../../syntax/standard-pattern.js";
import { showPattern } from "../../syntax/text/print.js";
import { each } from "../stating/domains.js";
import type { Law } from "../stating/law.js";
import { law } from "../stating/law.js";
import { observing } from "../stating/statement.js";
import { ONCE } from "../stating/tiers.js";
import type { Instance, TextRow } from "./large-case.js";
import { answersAsKnown, MANY_ROWS, OPERAND, ops, padded } from "./large-case.js";
import { graphWith, having, withOperand } from "./large-patterns.js";
import { RAGGED_TRIPLES, raggedOperands } from "./ragged-patterns.js";

/** The same pattern, written with the standard evaluator's own operators wherever it has one. */
function lifted(p: Pattern): StandardPattern {
  if (p.kind === "and" || p.kind === "union") return combined(p.kind, lifted(p.left), lifted(p.right));
  if (p.kind === "filter") return filtered(lifted(p.operand), p.condition);
  return p.kind === "select" ? projected(p.inScope, lifted(p.operand)) : core(p);
}

const onRaggedOperands = law({
  name: "all three rewritings, on random operands with unbound variables",
  forAll: raggedOperands(300),
  tiers: ONCE,
  states(reading) {
    const cases = standardOperators(reading);
    const graph = graphWith(RAGGED_TRIPLES);
    const differs = (standard: StandardPattern, rewritten: Pattern): boolean =>
      differences(integers, standardSparql.evaluate(ops, standard, graph), sparql.evaluate(ops, rewritten, graph))
        .length > 0;
    return ({ left, right, condition }) => {
      const wrong = [
        differs(optional(lifted(left), lifted(right), condition), cases.optional(left, right, condition)) && "OPTIONAL",
        differs(combined("minus", lifted(left), lifted(right)), cases.minus(left, right)) && "MINUS",
        differs(cases.except(left, right), except(left, right)) && "EXCEPT",
      ].filter(Boolean);
      return observing(wrong.length === 0, { "the two sides differ for": wrong.join(", ") });
    };
  },
});

const certainIsBound = law({
  name: "a variable that the rewritings take for bound is bound, on random operands",
  forAll: raggedOperands(1_200),
  tiers: ONCE,
  states() {
    const graph = graphWith(RAGGED_TRIPLES);
    const isMisjudged = (p: Pattern): boolean => {
      const { columns, entries } = sparql.evaluate(ops, p, graph);
      return certain(p).some((x) => entries.some(({ row }) => row[columns.indexOf(x)] === undefined));
    };
    return ({ left }) => {
      const misjudged = [...subpatterns(left)].filter(({ kind }) => kind !== "triple").findLast(isMisjudged);
      return observing(misjudged === undefined, { "not so in": misjudged ? showPattern(misjudged) : "" });
    };
  },
});

interface LargeOperands {
  readonly name: string;
  readonly make: (cases: StandardCases) => Instance<StandardPattern> & { readonly rewritten: Pattern };
}

const manyTags = (): string[][] => [
  ["a", "p", "b"],
  ["c", "p", "b"],
  ...times(MANY_ROWS, (i) => ["a", "tag", `t${i}`]),
];

const LARGE_OPERANDS: readonly LargeOperands[] = [
  {
    name: "OPTIONAL with 10,100 partners, of which the last passes the filter",
    make(cases) {
      const last = `t${MANY_ROWS - 1}`;
      const isLast = equal("z", constant(last));
      return {
        query: optional(core(having("p")), core(having("tag", "x", "z")), isLast),
        rewritten: cases.optional(having("p"), having("tag", "x", "z"), isLast),
        database: graphWith(manyTags()),
        answer: [[["a", "b", last]], [["c", "b", undefined]]],
      };
    },
  },
  {
    name: "MINUS between 10,100 solutions",
    make(cases) {
      const tags = times(MANY_ROWS, (i) => `t${i}`);
      const isDenied = (i: number): boolean => i % 101 !== 100;
      return {
        query: combined("minus", core(having("tag")), core(having("denied", "y", "z"))),
        rewritten: cases.minus(having("tag"), having("denied", "y", "z")),
        database: graphWith([...manyTags(), ...tags.filter((_, i) => isDenied(i)).map((tag) => [tag, "denied", "b"])]),
        answer: tags.flatMap((tag, i): TextRow[] => (isDenied(i) ? [] : [[["a", tag]]])),
      };
    },
  },
  {
    name: "OPTIONAL after a stored operand",
    make(cases) {
      const left = hole(OPERAND, ["x"]);
      return {
        query: optional(core(left), core(having("p"))),
        rewritten: cases.optional(left, having("p"), undefined),
        database: withOperand([["a0", "p", "b"]]),
        answer: [[["a0", "b"], 2n]],
      };
    },
  },
  {
    name: "OPTIONAL with ten shared variables that may be unbound",
    make(cases) {
      const variables = padded("x", MOST_UNCERTAIN);
      const bindings = variables.map((x) => triple(constant("a"), constant("is"), x));
      const left = chain(bindings, union);
      const right = chain(bindings, join);
      return {
        query: optional(core(left), core(right)),
        rewritten: cases.optional(left, right, undefined),
        database: graphWith(RAGGED_TRIPLES),
        answer: [[variables.map(() => "a"), BigInt(MOST_UNCERTAIN)]],
      };
    },
  },
];

const onLargeOperands = law({
  name: "large inputs with a known answer",
  forAll: each(LARGE_OPERANDS, ({ name }) => name),
  tiers: ONCE,
  states:
    (reading) =>
    ({ make }) => {
      const instance = make(standardOperators(reading));
      return answersAsKnown(standardSparql, instance, (_, database) =>
        sparql.evaluate(ops, instance.rewritten, database),
      );
    },
});

export const PAST_THE_SEARCH: readonly Law[] = [onRaggedOperands, certainIsBound, onLargeOperands];
