/** What each space leaves out, besides what lies beyond its bounds. */
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import { BOUND_NAMES } from "../../syntax/enumerate/bounds.js";

const where = (applies: boolean, restriction: string): string[] => (applies ? [restriction] : []);

export const conditionRestrictions = ({ connectives = 0, literals = 0 }: Bounds): string[] => [
  ...where(connectives === 0, "atomic conditions only"),
  ...where(literals === 0, "no RDF literals"),
];

export const patternRestrictions = (bounds: Bounds): string[] =>
  bounds.operators ? conditionRestrictions(bounds) : where(!bounds.literals, "no RDF literals");

export const expressionRestrictions = ({ operators = 0, connectives = 0 }: Bounds): string[] => [
  ...where(operators > 0 && connectives === 0, "atomic selections only"),
  "two stored relations, over two attributes and over one of these",
];

/** A predicate that reads two other derived ones takes three rules and four literals. */
export const programRestrictions = ({ atoms = 0, rules = 1 }: Bounds): string[] => [
  "two stored predicates, of arity 1 and 2",
  ...where(atoms > 0, "no rule that the goal does not use"),
  ...where(rules >= 3 && atoms >= 4, "a derived predicate reads at most one other"),
];

export const fixedRestrictions = (bounds: Bounds, fixed: Bounds): string[] =>
  BOUND_NAMES.flatMap((name) =>
    where(
      (fixed[name] ?? Number.POSITIVE_INFINITY) < (bounds[name] ?? 0),
      `${fixed[name] === 0 ? "no" : `at most ${fixed[name]}`} ${name} inside the operand`,
    ),
  );
