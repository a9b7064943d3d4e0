import type { LawId } from "../forms/law-ids.js";

/**
 * Two queries: each a SELECT, the inside of a group, a Datalog program or an expression of the algebra. In SPARQL,
 * `?x :A ?y` stands for any bag over the two variables, with duplicates and with either unbound; so do `:B` and `:C`.
 * `?x a :U` and `?x a :V` stand for any bags over one variable. `:p` and `:q` are ordinary predicates.
 */
export type Pair = readonly [left: string, right: string];

export interface Law {
  readonly title: string;
  readonly statement: string;
  readonly condition?: string;
  /** Instances of the law. */
  readonly holds: readonly Pair[];
  /** Instances that break its condition, and so must differ. */
  readonly fails?: readonly Pair[];
  /** It is checked over literals too. */
  readonly readsValues?: true;
}

export type Laws = Readonly<Partial<Record<LawId, Law>>>;
