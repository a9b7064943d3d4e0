/** Definition 6.9, with the repairs that a reading has. */
import { FALSE } from "../../syntax/formula.js";
import type { Pattern } from "../../syntax/pattern.js";
import { except, filter, samePattern } from "../../syntax/pattern.js";
import type { Reading, Repair } from "../reading.js";
import { recursively, table } from "../reading.js";
import type { ReduceFilter } from "./filter-reduction-printed.js";
import { byEquivalences } from "./filter-reduction-printed.js";
import { byRecursion } from "./filter-reduction-repaired.js";

/** P FILTER false ≡ P EXCEPT P */
const falseAsExcept: Repair<{ readonly false: (p: Pattern) => Pattern }> = {
  id: "false-has-no-case",
  override: () => ({ false: (p) => except(p, p) }),
};

/** What becomes of `P FILTER false`; as printed it stays. */
export const falseFilter = (reading: Reading): ((p: Pattern) => Pattern) =>
  table("FILTER false", reading, { false: (p: Pattern) => filter(p, FALSE) }, [falseAsExcept]).false;

function filterCase(reading: Reading): ReduceFilter {
  if (!reading.uses("filter-reduction-cycles")) return byEquivalences(reading, falseFilter(reading));
  const reduced = byRecursion(reading, falseFilter(reading));
  return (p, phi) => reduced(phi).K(p);
}

/** Reduces every filter of a pattern. */
export function filterReduction(reading: Reading): (pattern: Pattern) => Pattern {
  return recursively(reading, { ...samePattern, filter: filterCase(reading) });
}
