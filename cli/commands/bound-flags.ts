import type * as Flag from "effect/cli/Flag";
import { BOUNDS, type BoundName } from "../../src/syntax/enumerate/bounds.js";
import { countFlag } from "./flags.js";

const flag = (name: BoundName, least: number, most: number): Flag.Flag<number | undefined> =>
  countFlag(name, `Bound: ${BOUNDS[name]}`, least, most);

/** The upper ends are where names run out, or where merely counting the space would take long. */
export const boundFlags: Readonly<Record<BoundName, Flag.Flag<number | undefined>>> = {
  operators: flag("operators", 0, 20),
  connectives: flag("connectives", 0, 8),
  atoms: flag("atoms", 0, 8),
  rules: flag("rules", 0, 4),
  arity: flag("arity", 0, 4),
  size: flag("size", 0, 40),
  variables: flag("variables", 0, 5),
  constants: flag("constants", 0, 8),
  terms: flag("terms", 1, 8),
  literals: flag("literals", 0, 3),
  copies: flag("copies", 1, 9),
  facts: flag("facts", 0, 99),
  names: flag("names", 0, 5),
};
