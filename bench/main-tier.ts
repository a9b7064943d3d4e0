/** The main default tier of each simulation, on which the engines are compared. */

import { catalogue } from "../check/claims/catalogue.js";
import type { Comparison } from "../engines/world.js";
import type { Law } from "../src/lemmas/stating/law.js";
import type { Tier } from "../src/lemmas/stating/tiers.js";
import { REPAIRED } from "../src/simulations/reading.js";
import type { Databases } from "../src/syntax/enumerate/databases.js";
import { sum } from "../src/syntax/enumerate/space.js";
import { mix } from "../src/syntax/hash.js";

export const SIMULATIONS: readonly string[] = catalogue.map(({ id }) => id).filter((id) => id.includes("-to-"));

export interface MainTier {
  readonly law: Law;
  readonly tier: Tier;
  readonly space: Databases;
  /** A fixed pseudo-random sequence of its obligations. */
  readonly sample: (i: number) => Comparison;
}

export function mainTier(id: string): MainTier {
  const law = catalogue.find((claim) => claim.id === id)?.laws[0];
  const tier = law?.tiers.default?.[0];
  const space = tier && law?.databases(tier.bounds);
  if (!law || !tier || !space) throw new RangeError(`${id} has no default tier`);
  const all = sum(law.instances(REPAIRED, tier.bounds));
  const sample = (i: number): Comparison => {
    const statement = all.at((mix(7, i) >>> 0) % all.size).statement();
    if (statement.kind !== "same-answers") throw new TypeError("a simulation compares answers");
    return statement;
  };
  return { law, tier, space, sample };
}
