/** What all inductions share. Start reading here; docs/method.md gives the argument. */
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import type { Databases } from "../../syntax/enumerate/databases.js";
import { listed } from "../../syntax/enumerate/space.js";
import type { Domain } from "../stating/domains.js";
import type { Law, LawDefinition } from "../stating/law.js";
import { law } from "../stating/law.js";

/** The cases of an induction: a fixed list, checked on operands that range over `databases`. */
export interface Steps<I> extends Domain<I> {
  readonly bounds: Bounds;
}

export const stepsOver = <I>(
  bounds: Bounds,
  inputs: () => readonly I[],
  show: (input: I) => string,
  databases: () => Databases,
): Steps<I> => ({ bounds, layers: () => [listed(inputs())], show, databases });

export const inductionLaw = <I>(
  name: "base cases" | "steps",
  forAll: Steps<I>,
  states: LawDefinition<I>["states"],
  reaches: readonly string[] = [],
): Law => law({ name, forAll, states, reaches, tiers: { quick: [{ method: "induction", bounds: forAll.bounds }] } });
