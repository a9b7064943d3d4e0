import type { Form } from "../forms/form.js";
import type { LawId } from "../forms/law-ids.js";
import type { Context } from "./context.js";

/** Where a form stands. */
export interface Place {
  readonly context: Context;
  /** Under DISTINCT or EXISTS, it only matters whether a multiplicity is zero. */
  readonly asSet: boolean;
}

/** Which rules are on. The later ones cost more, and can spoil a proof that the earlier ones find. */
export interface Strategy {
  /** Joins are distributed over unions. That can take exponential room. */
  readonly spreads?: boolean;
  /** Conditions, paths and counts are decided, and cases are put together. */
  readonly decides?: boolean;
  /** Under DISTINCT, triples and closures are joined into one path. */
  readonly joinsPaths?: boolean;
  /** If given, IF, COALESCE and EXISTS become their cases, and so does each OPTIONAL that passes this test. */
  readonly splits?: (optional: Form) => boolean;
  /** No engine extends an operator (§17.3.1). What follows from that is no proof. */
  readonly isUnextended?: boolean;
}

/** What the rules need of the normaliser that runs them. */
export interface Rewriter {
  /** The stored relation is a graph, and so has no duplicates. */
  readonly hasGraph: boolean;
  readonly strategy: Strategy;
  /** Notes that the law was used, and hands back what it gave. */
  by<T>(law: LawId, result: T): T;
  /** The products of a sum, simplified. */
  sum(products: readonly Form[], place: Place): Form[];
  /** The product after a few rounds, with no law noted. If it is zero, there may be no product left. */
  tried(product: Form, place: Place): Form[];
  /** Accounts for work, and throws if there has been too much. */
  spend(steps: number): void;
}
