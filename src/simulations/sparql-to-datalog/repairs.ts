import { withDummyColumn } from "../dummy-column.js";
import type { Repair } from "../reading.js";
import type { Cases } from "./printed.js";

/** A sub-pattern with no variable in scope would be a body literal without one: give it a column that holds ⊥. */
const noColumns: Repair<Cases> = { id: "no-columns", override: () => ({ f: withDummyColumn }) };

export const repairs: readonly Repair<Cases>[] = [noColumns];
