/** Where Oxigraph differs on paths, expressions and aggregates. */

import { nodesOf } from "../../queries/model/parts.js";
import { staysPut } from "../../queries/model/paths.js";
import { compareValues, sameTerm } from "../../queries/values/comparisons.js";
import { approximate, numberText } from "../../queries/values/numbers.js";
import type { KnownDifference } from "./shapes.js";
import {
  aggregatedValues,
  existsPatterns,
  hasEmptyGroup,
  hasPath,
  isTagged,
  OXIGRAPH,
  operandValues,
  TAGGED_STRING,
} from "./shapes.js";

export const IN_OXIGRAPH: readonly KnownDifference[] = [
  {
    ...OXIGRAPH,
    id: "alternative-path-drops-duplicates",
    what: "The path :p|:q gives a pair once, though both sides give it.",
    specification: "An alternative path is the Union of its sides (section 18.4).",
    explains: ({ pattern }) => hasPath(pattern, ({ kind }) => kind === "alternative"),
  },
  {
    ...OXIGRAPH,
    id: "exists-sees-outside-its-group",
    what: "An EXISTS with a path, in a nested group, sees a variable that is bound only outside that group.",
    specification: "A filter is evaluated on the solutions of its own group (sections 5.2.2 and 18.6).",
    explains: ({ pattern: p }) => p.kind === "and" && existsPatterns(p).some((inner) => hasPath(inner, () => true)),
  },
  {
    ...OXIGRAPH,
    id: "minus-inside-exists",
    what: "Inside EXISTS, a variable of the outer row still counts as shared by the two sides of a MINUS.",
    specification: "EXISTS replaces the variable by its value, so it is in neither domain (section 18.6).",
    explains: ({ pattern }) =>
      existsPatterns(pattern)
        .flatMap(nodesOf)
        .some(({ kind }) => kind === "minus"),
  },
  {
    ...OXIGRAPH,
    id: "empty-path-needs-a-node",
    what: "A path of no steps does not lead from a constant to itself, unless the constant is in the graph.",
    specification: "For a term, ZeroOrOnePath and ZeroOrMorePath start with that term (section 18.4).",
    explains: ({ pattern }) =>
      nodesOf(pattern).some(
        (p) =>
          p.kind === "path" &&
          hasPath(p, staysPut) &&
          (p.inScope.length < 2 || (p !== pattern && existsPatterns(pattern).length > 0)),
      ),
  },
  {
    ...OXIGRAPH,
    id: "decimal-zero-is-an-error",
    what: "The product of a decimal with a fraction and zero is an error.",
    specification: "op:numeric-multiply is defined on all decimals (section 17.3).",
    explains: (shrunk) =>
      operandValues(shrunk, ["*"])
        .flat(2)
        .some((value) => value?.type === "number" && approximate(value.number) === 0),
  },
  {
    ...OXIGRAPH,
    id: "numbers-are-respelt",
    what: "A stored number loses its lexical form: STR of 2.5e0 is 2.5.",
    specification: "STR returns the lexical form of a literal (section 17.4.2.5).",
    explains: (shrunk) =>
      operandValues(shrunk, ["STR"])
        .flat(2)
        .some((value) => value?.type === "number" && value.text !== numberText(value.number)),
  },
  {
    ...OXIGRAPH,
    id: "no-group-for-a-pattern-seen-to-be-empty",
    what: "Without GROUP BY, an aggregate gives no row if the optimiser can tell that its pattern has no solution.",
    specification: "Without GROUP BY there is one group, and so one row (sections 11.2 and 18.2.4.1).",
    explains: hasEmptyGroup,
  },
  {
    ...OXIGRAPH,
    id: "group-concat-keeps-the-language",
    what: "GROUP_CONCAT of strings with one language tag has that tag.",
    specification: "GroupConcat starts from the empty string without a tag, so CONCAT gives none (section 18.5.1.7).",
    explains: (shrunk) => aggregatedValues(shrunk, ["GROUP_CONCAT"]).some(isTagged),
  },
  {
    ...OXIGRAPH,
    id: "a-term-is-ordered-against-itself",
    what: "A comparison such as ?x <= ?x has a truth value, also for a term that has no order.",
    specification: "An operator on operands that the table does not list is a type error (section 17.3).",
    explains: (shrunk) =>
      operandValues(shrunk, ["<", "<=", ">", ">="]).some(([left = [], right = []]) =>
        left.some((a) => right.some((b) => a && b && sameTerm(a, b) && compareValues(a, b) === undefined)),
      ),
  },
  { ...OXIGRAPH, ...TAGGED_STRING, id: "tagged-string-is-no-condition" },
];
