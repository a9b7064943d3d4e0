import { isConstant } from "../../syntax/constant.js";
import { nullFact, padded, withDummyColumn } from "../dummy-column.js";
import type { Repair } from "../reading.js";
import type { Cases } from "./printed.js";

/** c₁ = c₂ is decided while translating: keep every tuple, or none. */
const constantOnlySelection: Repair<Cases> = {
  id: "constant-only-selection",
  override: (before) => ({
    select(a, b, q1) {
      if (!isConstant(a) || !isConstant(b)) return before.select(a, b, q1);
      return a === b ? before.project(q1.terms, q1) : before.except(q1, q1);
    },
  }),
};

/** An operand without attributes would be a body literal without a variable: give it a column that holds ⊥. */
const noColumns: Repair<Cases> = {
  id: "no-columns",
  override: (before) => ({
    f: withDummyColumn,
    g: (w, database) =>
      new Map([...before.g(w, database)].map(([name, facts]) => [name, padded(facts)] as const)).set(
        "null",
        nullFact(w),
      ),
  }),
};

export const repairs: readonly Repair<Cases>[] = [constantOnlySelection, noColumns];
