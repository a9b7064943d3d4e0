/** Step 2 of `equiv` and `duplicates`: tries the databases that the queries suggest, and shrinks a witness among them. */

import { LimitReached } from "../../engines/limit.js";
import { hashRow } from "../../src/semantics/row.js";
import { hashText, mix } from "../../src/syntax/hash.js";
import type { Form } from "../forms/form.js";
import type { Facts } from "../hunt/copies.js";
import { Hunt } from "../hunt/hunt.js";
import { shrinking } from "../hunt/shrink.js";
import type { Judge } from "./judge.js";
import type { Threshold } from "./thresholds.js";

/** `fewest`: no database within the bounds has fewer facts. `irreducible`: none of its facts can go. */
export type Minimality = "fewest" | "irreducible" | "not shown";

export interface Witness {
  readonly facts: Facts;
  readonly minimality: Minimality;
}

/** The work is counted and not timed, so that the result is the same on every machine. A fact is a step. */
const WORK = {
  first: { databases: 1_000, steps: 150_000 },
  rest: { databases: 3_000, steps: 450_000 },
  growth: { databases: 4_000, steps: 1_500_000 },
  shrinking: { facts: 1_000_000 },
};
const MOST_ROWS = 20_000;

/** A large database may have a few rows for each of its facts. */
const mostRowsFor = (facts: Facts): number => MOST_ROWS + 2 * facts.length;

export class Hunter {
  /** The thresholds that no database has got past. */
  unreached: readonly Threshold[];
  private readonly tried = new Set<string>();
  private steps = 0;

  constructor(
    private readonly forms: readonly Form[],
    private readonly isGraph: boolean,
    private readonly judge: Judge,
    private readonly thresholds: readonly Threshold[],
  ) {
    this.unreached = thresholds;
  }

  /** How many different databases it tried. */
  get hunted(): number {
    return this.tried.size;
  }

  /** The likeliest small databases come first, then the large ones, and then more small ones. */
  hunt(inTime: () => void, rounds: number): Witness | undefined {
    const interrupt = (): void => {
      this.steps++;
      inTime();
    };
    const differs = (facts: Facts): boolean => this.judge.differsOn(facts, mostRowsFor(facts), interrupt);
    const passed = (facts: Facts): Threshold[] => {
      const some = this.thresholds.filter(({ probe }) =>
        this.judge.hasRowsOn(probe, facts, mostRowsFor(facts), interrupt),
      );
      this.unreached = this.unreached.filter((one) => !some.includes(one));
      return some;
    };
    const hunt = new Hunt(this.forms, this.isGraph, interrupt);
    const among = (databases: Iterator<Facts, void>, work: typeof WORK.first): Facts | undefined => {
      this.steps = 0;
      for (let count = 0; count < rounds * work.databases && this.steps < rounds * work.steps; count++) {
        const { done, value: facts } = databases.next();
        if (done) break;
        this.steps += facts.length;
        if (this.isNew(facts) && differs(facts)) return facts;
      }
      return undefined;
    };
    let witness: Witness | undefined;
    try {
      const needed = this.thresholds.flatMap(({ rows }) => rows ?? []);
      const small = hunt.databases();
      const found =
        among(small, WORK.first) ?? among(hunt.largeDatabases(needed, passed), WORK.growth) ?? among(small, WORK.rest);
      for (const smaller of found ? shrunk(found, differs, hunt) : []) witness = smaller;
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
    }
    return witness;
  }

  private isNew(facts: Facts): boolean {
    const hashes = facts.map(({ relation, row }) => mix(hashText(relation), hashRow(row)));
    const before = this.tried.size;
    return this.tried.add(hashes.sort().join()).size > before;
  }
}

/** Better and better witnesses, until the work runs out. */
function* shrunk(found: Facts, differs: (facts: Facts) => boolean, hunt: Hunt): Generator<Witness> {
  let read = 0;
  const stillDiffers = (fewer: Facts): boolean => {
    read += fewer.length;
    if (read > WORK.shrinking.facts) throw new LimitReached("the witness is too large to shrink");
    return differs(fewer);
  };
  let facts = found;
  yield { facts, minimality: "not shown" };
  for (facts of shrinking(found, stillDiffers)) yield { facts, minimality: "not shown" };
  yield { facts, minimality: "irreducible" };
  // A test may read the text of a term, so other names are taken only if they do as well.
  const tidy = hunt.renumbered(facts);
  if (stillDiffers(tidy) && shrinking(tidy, stillDiffers).next().done) yield { facts: tidy, minimality: "irreducible" };
}
