import type { Database } from "../../src/semantics/bag.js";
import type { Operators } from "../../src/semantics/operators.js";
import type { Mapping } from "../../src/semantics/truth.js";
import type { Constant, Variable } from "../../src/syntax/constant.js";
import type { Choose } from "../values/aggregates.js";
import type { Respell } from "../values/signature.js";
import type { Counting } from "./counting.js";

/** What one evaluation works with. Like the paper's evaluators, it is written once for any kind of weight. */
export interface Setting<W> {
  readonly ops: Operators<W>;
  readonly counting: Counting<W>;
  readonly database: Database<W>;
  /** Told where the W3C leaves the answer open, and `cause` made a choice. Without it, no choice is looked for. */
  readonly onChoice?: (where: W, cause: object) => void;
  /** Makes those choices, in place of the documented ones. It is for one database only. */
  readonly choose?: Choose;
  /** Told where the answer rests on a result that bagcheck does not know, and of which function. */
  readonly onUnknown?: (where: W, name: string) => void;
  readonly respell?: Respell;
  /** Called between small pieces of work, so that it can end the evaluation by throwing. */
  readonly interrupt?: () => void;
}

/** What the operators above a pattern tell it. */
export interface Scope {
  /** Within EXISTS, the row whose values stand in for its variables (§18.6). The answer has no columns for these. */
  readonly outer: Mapping;
  /** If there is such a set, a join will drop the rows that give the variable another value; so they may be left out. */
  readonly wanted: (variable: Variable) => ReadonlySet<Constant> | undefined;
  /** A column that is not needed may be summed away. */
  readonly isNeeded: (variable: Variable) => boolean;
}

export const TOP: Scope = { outer: () => undefined, wanted: () => undefined, isNeeded: () => true };
