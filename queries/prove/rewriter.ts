import type { Form } from "../forms/form.js";
import type { LawId } from "../forms/law-ids.js";
import type { Context } from "./context.js";

/** Where a form stands. */
export interface Place {
  readonly context: Context;
  /** Under DISTINCT or EXISTS, it only matters whether a multiplicity is zero. */
  readonly asSet: boolean;
}

/** What the rules need of the normaliser that runs them. */
export interface Rewriter {
  /** The stored relation is a graph, and so has no duplicates. */
  readonly hasGraph: boolean;
  /** Notes that the law was used, and hands back what it gave. */
  by<T>(law: LawId, result: T): T;
  /** The products of a sum, simplified. */
  sum(products: readonly Form[], place: Place): Form[];
  /** Whether the product can be shown to be zero. */
  isZero(product: Form, context: Context): boolean;
  /** Accounts for work, and throws if there has been too much. */
  spend(steps: number): void;
}
