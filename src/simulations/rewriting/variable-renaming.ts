/** Definition A.1: subs, which renames a variable of a pattern. It is the one case that looks inside its operand. */
import type { Variable } from "../../syntax/constant.js";
import { type Renaming, renameArgument, renameCondition, variablesOf } from "../../syntax/formula.js";
import { fresh, namesOf, without } from "../../syntax/names.js";
import {
  filter,
  foldPattern,
  type Pattern,
  type PatternCases,
  samePattern,
  select,
  subpatterns,
  triple,
} from "../../syntax/pattern.js";
import { noCase } from "../../syntax/undefined.js";
import { type Reading, type Repair, table } from "../reading.js";

export type Subs<P> = (x: Variable, y: Variable, p: P) => P;

const variablesAnywhere = (pattern: Pattern): Variable[] =>
  [...subpatterns(pattern)].flatMap((p) => (p.kind === "filter" ? variablesOf(p.condition) : p.inScope));

/** ν applied to every variable, hidden or not. */
const renamingCases = (nu: Renaming): PatternCases<Pattern> => ({
  ...samePattern,
  triple: (s, p, o) => triple(renameArgument(s, nu), renameArgument(p, nu), renameArgument(o, nu)),
  filter: (p, phi) => filter(p, renameCondition(phi, nu)),
  select: (variables, p) => select(namesOf(variables.map(nu)), p),
});

const asPrinted: Subs<Pattern> = (x, y, p) => {
  const nu: Renaming = (v) => (v === x ? y : v);
  switch (p.kind) {
    case "and":
    case "union":
    case "except":
      return samePattern[p.kind](asPrinted(x, y, p.left), asPrinted(x, y, p.right));
    case "filter":
      return filter(asPrinted(x, y, p.operand), renameCondition(p.condition, nu));
    // SELECT (W ∖ {?X} ∪ {?Y}) P₁, after a ?Y in the scope of P₁ has made way
    case "select": {
      const hides = p.operand.inScope.includes(y);
      const operand = hides ? asPrinted(y, fresh("Z", [x, ...variablesAnywhere(p)]), p.operand) : p.operand;
      return select(namesOf([...without(p.inScope, [x]), y]), operand);
    }
    default:
      return foldPattern(renamingCases(nu), p);
  }
};

export const swapping =
  (x: Variable, y: Variable): Renaming =>
  (v) =>
    v === x ? y : v === y ? x : v;

/** Swap ?X and ?Y everywhere: a permutation of the variables cannot capture one. */
const swapEverywhere: Repair<{ readonly subs: Subs<Pattern> }> = {
  id: "renaming-skips-select",
  override: () => ({ subs: (x, y, p) => foldPattern(renamingCases(swapping(x, y)), p) }),
};

/** subs without its precondition, which a sub-pattern need not meet. */
export const subsAnywhere = (reading: Reading): Subs<Pattern> =>
  table("Definition A.1", reading, { subs: asPrinted }, [swapEverywhere]).subs;

export function variableRenaming(reading: Reading): Subs<Pattern> {
  const subs = subsAnywhere(reading);
  return (x, y, p) =>
    p.inScope.includes(x) && !p.inScope.includes(y)
      ? subs(x, y, p)
      : noCase("Definition A.1", `subs needs ?${x} in scope and ?${y} out of scope`);
}
