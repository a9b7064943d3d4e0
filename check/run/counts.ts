/** What a scan counts of the inputs that it has judged. */

import type { Decision } from "../../engines/engine.js";
import type { Summary } from "../../engines/summary.js";
import type { Failure } from "../../src/lemmas/stating/claim.js";
import type { Multiplicities } from "../../src/syntax/enumerate/databases.js";
import type { Tally } from "../results/tally-schema.js";

/** What became of one input. */
export interface Judgement {
  readonly outcome: Failure | "holds" | "unmet" | "tooLarge";
  readonly summary: Summary;
  /** For a statement about no database: the mappings or cells that it was tried on. */
  readonly cases?: number;
  readonly database?: (() => Multiplicities | undefined) | undefined;
  readonly decision?: Decision;
}

function add(counts: Record<string, number>, key: string, n: number): void {
  if (n > 0) counts[key] = (counts[key] ?? 0) + n;
}

export class Counts {
  private queries = 0;
  private evaluated = 0;
  private cases = 0;
  private readonly outcomes: Record<string, number> = {};
  private readonly nonTrivial: Record<string, number> = {};

  /** An input that stands for `weight` inputs. */
  note({ outcome, summary, decision, cases = 0 }: Judgement, weight: number, metError: boolean): void {
    this.queries += weight;
    this.evaluated++;
    this.cases = Math.max(this.cases, cases);
    add(this.outcomes, outcome, weight);
    add(this.outcomes, "definedPairs", weight * (decision?.defined ?? 0));
    add(this.outcomes, "equalPairs", weight * (decision?.equal ?? 0));
    if (metError) add(this.nonTrivial, "error", weight);
    if (summary.nonEmpty) add(this.nonTrivial, "nonEmpty", weight);
    if (summary.duplicates) add(this.nonTrivial, "duplicates", weight);
    if (summary.unbound) add(this.nonTrivial, "unbound", weight);
  }

  total(): Pick<Tally, "queries" | "evaluated" | "cases" | "outcomes" | "nonTrivial"> {
    const { queries, evaluated, cases, outcomes, nonTrivial } = this;
    return { queries, evaluated, cases, outcomes, nonTrivial };
  }
}
