import { REPAIRED } from "../../src/simulations/reading.js";
import { isAMinus, standardOperators } from "../../src/simulations/rewriting/standard-operators.js";
import type { Pattern } from "../../src/syntax/pattern.js";
import type { Algebra } from "../model/algebra.js";
import { combined, core, filtered, projected, triple } from "../model/algebra.js";
import { fromCondition, fromStandard } from "../model/from-standard.js";
import { pastLimit } from "../model/limits.js";

const MOST_CASES = 10;

/** One level of a core pattern in standard operators. */
export function unfolded(p: Pattern): Algebra {
  if (p.kind === "hole") throw new TypeError("a hole is no SPARQL");
  if (p.kind === "triple") return triple(...p.terms);
  if (p.kind === "filter") return filtered(core(p.operand), fromCondition(p.condition));
  if (p.kind === "select") return projected(p.inScope, core(p.operand));
  if (p.kind !== "except") return combined(p.kind, core(p.left), core(p.right));
  if (p.inScope.length > MOST_CASES && !isAMinus(p.left, p.right))
    throw pastLimit("an EXCEPT needs a case for each set of bound variables: it", MOST_CASES, "variables");
  return fromStandard(standardOperators(REPAIRED).except(p.left, p.right));
}
