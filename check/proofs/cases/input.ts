import type { Database } from "../../../src/semantics/bag.js";

export interface Input<Q> {
  readonly query: Q;
  readonly database: Database<bigint>;
}
