import { common, type Names, namesOf, unite } from "./names.js";
import { foldPattern, type Pattern, type PatternCases } from "./pattern.js";

/** For each operator: the variables that every solution binds, given those of its operands. */
export const CERTAIN: PatternCases<Names> = {
  triple: (...terms) => namesOf(terms),
  hole: () => [],
  and: unite,
  union: common,
  except: (left) => left,
  filter: (operand, phi) => (phi.kind === "bound" ? unite(operand, [phi.variable]) : operand),
  select: common,
};

/** Variables that every solution binds. */
export const certain = (p: Pattern): Names => foldPattern(CERTAIN, p);
