/** Definition 6.9, as printed. */

import type { WithError } from "./error-formula.js";
import type { FilterBuilder } from "./filter-equivalences.js";
import { conjunction, disjunction, negation } from "./filter-equivalences.js";

/** One step for `P FILTER φ`, by the form of φ. Whatever goes through `b.filter` is rewritten further. */
export interface ReductionCases {
  readonly and: <P, F>(b: FilterBuilder<P, F>, p: P, phi1: F, phi2: F) => P;
  readonly or: <P, F>(b: FilterBuilder<P, F>, p: P, one: WithError<F>, two: WithError<F>) => P;
  /** A disjunction that Error(φ) wrote. */
  readonly errorOr: ReductionCases["or"];
  readonly not: <P, F>(b: FilterBuilder<P, F>, p: P, operand: WithError<F>) => P;
  /** `undefined` leaves `P FILTER false` as it is. */
  readonly false: <P, F>(b: FilterBuilder<P, F>, p: P) => P | undefined;
}

export const printed: ReductionCases = {
  and: conjunction,
  or: disjunction,
  errorOr: disjunction,
  not: negation,
  false: () => undefined,
};
