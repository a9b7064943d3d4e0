import { times } from "../../../engines/chance.js";
import { each } from "../../../src/lemmas/stating/domains.js";
import { law } from "../../../src/lemmas/stating/law.js";
import { ONCE } from "../../../src/lemmas/stating/tiers.js";
import { sparql } from "../../../src/semantics/language.js";
import { standardSparql } from "../../../src/semantics/standard-sparql.js";
import { chain } from "../../../src/simulations/builders.js";
import type { StandardCases } from "../../../src/simulations/rewriting/standard-operators.js";
import { MOST_UNCERTAIN, standardOperators } from "../../../src/simulations/rewriting/standard-operators.js";
import { constant } from "../../../src/syntax/constant.js";
import { equal } from "../../../src/syntax/formula.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { hole, join, select, triple, union } from "../../../src/syntax/pattern.js";
import type { StandardPattern } from "../../../src/syntax/standard-pattern.js";
import { combined, core, optional, projected } from "../../../src/syntax/standard-pattern.js";
import { FEW, MANY, manyAndOdd, ODD } from "./hard-patterns.js";
import type { Instance, TextRow } from "./large-case.js";
import { answersAsKnown, isDenied, MANY_COLUMNS, MANY_ROWS, OPERAND, ops, padded } from "./large-case.js";
import { graphWith, having, withOperand } from "./large-patterns.js";
import { RAGGED_TRIPLES } from "./ragged-patterns.js";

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
      return {
        query: combined("minus", core(having("tag")), core(having("denied", "y", "z"))),
        rewritten: cases.minus(having("tag"), having("denied", "y", "z")),
        database: graphWith([...manyTags(), ...tags.filter((_, i) => isDenied(i)).map((tag) => [tag, "denied", "b"])]),
        answer: tags.flatMap((tag, i): TextRow[] => (isDenied(i) ? [] : [[["a", tag]]])),
      };
    },
  },
  {
    name: "MINUS with 70 shared variables, of which each solution on the right binds one",
    make(cases) {
      const names = padded("v", MANY_COLUMNS);
      const left = chain(
        names.map((v) => having(v, "x", v)),
        join,
      );
      const right = chain(
        names.map((v) => triple(constant(v), constant("forbids"), v)),
        union,
      );
      const stars = [...names, "kept"].flatMap((x) => names.map((v) => [x, v, x === v ? "bad" : "good"]));
      return {
        query: combined("minus", core(left), core(right)),
        rewritten: cases.minus(left, right),
        database: graphWith([...stars, ...names.map((v) => [v, "forbids", "bad"])]),
        answer: [[[...names.map(() => "good"), "kept"]]],
      };
    },
  },
  {
    name: "OPTIONAL and MINUS on 10,100 solutions, of which the last leaves a shared variable unbound",
    make(cases) {
      const ragged = union(MANY, ODD);
      const standard = [
        optional(core(ragged), core(FEW)),
        optional(core(FEW), core(ragged)),
        combined("minus", core(ragged), core(FEW)),
      ];
      const rewritten = [
        cases.optional(ragged, FEW, undefined),
        cases.optional(FEW, ragged, undefined),
        cases.minus(ragged, FEW),
      ];
      return {
        query: projected(
          ["y"],
          standard.reduce((a, b) => combined("union", a, b)),
        ),
        rewritten: select(["y"], chain(rewritten, union)),
        database: graphWith(manyAndOdd()),
        answer: [[["b"], BigInt(2 * (MANY_ROWS + 1))], [[undefined]]],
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

export const onLargeOperands = law({
  name: "large inputs with a known answer",
  forAll: each(LARGE_OPERANDS, ({ name }) => name),
  tiers: ONCE,
  isPastTheSearch: true,
  hasKnownAnswers: true,
  states:
    (reading) =>
    ({ make }) => {
      const instance = make(standardOperators(reading));
      return answersAsKnown(standardSparql, instance, (_, database) =>
        sparql.evaluate(ops, instance.rewritten, database),
      );
    },
});
