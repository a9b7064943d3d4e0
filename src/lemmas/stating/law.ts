/** A law: for all inputs of a domain, a statement. */

import type { FindingId, Reading } from "../../simulations/reading.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import type { Databases } from "../../syntax/enumerate/databases.js";
import { type Layers, mapped, sum } from "../../syntax/enumerate/space.js";
import { Symmetry } from "../../syntax/enumerate/symmetry.js";
import type { Domain } from "./domains.js";
import type { Note } from "./features.js";
import type { Query, Statement } from "./statement.js";
import type { Tiers } from "./tiers.js";

interface Description {
  readonly name: string;
  readonly tiers: Tiers;
  /** Its inputs are large or random ones. A witness from the search is shown before one of these. */
  readonly isPastTheSearch?: boolean;
  /** Its witness need not be one against the statement: it checks a step of the proof or a remark, or assumes more. */
  readonly isAside?: boolean;
  /** It compares with answers that were worked out for the paper's semantics. */
  readonly hasKnownAnswers?: boolean;
  /** "refuted" for what the paper itself calls invalid. */
  readonly expects?: "holds" | "refuted";
  /** Tables of cases (or "Table 3") in which the check must reach every entry, or fail as vacuous. */
  readonly reaches?: readonly string[];
  /** Entries of those tables that no input can reach. */
  readonly unreachable?: readonly string[];
  /** Without this repair a definition inspects the database, which only plain enumeration can follow. */
  readonly plainWithout?: FindingId;
}

type States<I> = (reading: Reading, bounds: Bounds) => (input: I) => Statement;

/** A tier with more inputs than this takes a law's shortcut. No quick tier is so large. */
export const LARGE_TIER = 100_000;

export interface LawDefinition<I> extends Description {
  readonly forAll: Domain<I>;
  readonly states: States<I>;
  /** The statement in a large tier, and what that leaves to the smaller ones. */
  readonly shortcut?: { readonly states: States<I>; readonly skips: string };
}

/** One input, with its type forgotten. */
export interface Instance {
  /** How many inputs this one stands for, if renamings are skipped: 0 if it is itself skipped. */
  readonly orbit: () => number;
  readonly show: () => string;
  readonly features: (note: Note) => void;
  readonly statement: () => Statement;
  readonly parts: () => Instance[];
  readonly query: () => Query | undefined;
}

export interface Law extends Description {
  readonly isListed: boolean;
  readonly largeTiersSkip?: string | undefined;
  /** The number of inputs of each size. */
  readonly sizes: (bounds: Bounds) => number[];
  readonly databases: (bounds: Bounds) => Databases | undefined;
  readonly restrictions: (bounds: Bounds) => readonly string[];
  readonly instances: (reading: Reading, bounds: Bounds) => Layers<Instance>;
}

export function law<I>({ forAll, states, shortcut, ...description }: LawDefinition<I>): Law {
  const layers = (bounds: Bounds): Layers<I> =>
    forAll.layers(bounds).filter((_, size) => size <= (bounds.size ?? Number.POSITIVE_INFINITY));
  return {
    ...description,
    isListed: forAll.isListed === true,
    largeTiersSkip: shortcut?.skips,
    sizes: (bounds) => layers(bounds).map((layer) => layer.size),
    databases: (bounds) => forAll.databases?.(bounds),
    restrictions: (bounds) => forAll.restrictions?.(bounds) ?? [],
    instances(reading, bounds) {
      const inputs = layers(bounds);
      const isLarge = sum(inputs).size > LARGE_TIER;
      const state = (shortcut && isLarge ? shortcut.states : states)(reading, bounds);
      const { language, names } = forAll;
      const symmetry = language && names && !bounds.names ? new Symmetry(language, bounds) : undefined;
      const texts = reading.remember?.<string>();
      const noted = reading.remember?.<void>();
      const instance = (input: I): Instance => ({
        orbit: () => (symmetry && names ? symmetry.orbit(input, names) : 1),
        show: () => forAll.show(input, texts),
        features: (note) => forAll.features?.(input, note, noted),
        statement: () => state(input),
        query: () => forAll.query?.(input),
        parts: () => (forAll.parts?.(input) ?? []).map(instance),
      });
      return inputs.map((layer) => mapped(layer, instance));
    },
  };
}
