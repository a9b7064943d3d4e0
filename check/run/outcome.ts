/** From the tallies of one reading of a claim to its verdict. */

import type { Verdict } from "../../src/lemmas/stating/claim.js";
import { FAILURES } from "../../src/lemmas/stating/claim.js";
import type { Law } from "../../src/lemmas/stating/law.js";
import { BUILT_IN } from "../../src/semantics/semantics.js";
import { hasErrors } from "../../src/semantics/truth.js";
import { orderedBounds } from "../../src/syntax/enumerate/bounds.js";
import { countDatabases, multiplicities } from "../../src/syntax/enumerate/databases.js";
import { byText } from "../../src/syntax/names.js";
import { counted } from "../../src/syntax/text/numbers.js";
import type { Check, Outcome } from "../results/schema.js";
import type { Tally } from "../results/tally-schema.js";
import { inputsIn, type PlannedCheck } from "./plan.js";
import { totalOf } from "./tally.js";

/** A check, as far as it was done: `sizes` counts its leading sizes that were searched whole. */
export interface Searched {
  readonly check: PlannedCheck;
  readonly sizes: number;
  readonly tally: Tally;
}

export const failureIn = (tally: Tally): Verdict | undefined => FAILURES.find((failure) => tally.outcomes[failure]);

const isWhole = ({ check, sizes }: Searched): boolean => sizes === check.sizes.length;

const decimal = (counts: Readonly<Record<string, number>>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(counts)
      .sort(([a], [b]) => byText(a, b))
      .map(([key, count]) => [key, String(count)]),
  );

function databasesIn({ check: { law, tier }, tally }: Searched): bigint {
  const space = law.databases(tier.bounds);
  if (space === undefined) return BigInt(tally.cases);
  return tier.method !== "enumeration" ? countDatabases(space) : BigInt(multiplicities(space, tier.bounds.facts).size);
}

/** A semantics without errors cannot reach their cells of the truth tables. */
const isPossible = ({ law, reading }: PlannedCheck, entry: string): boolean =>
  !law.unreachable?.includes(entry) && (!/^Table 3: .*error/.test(entry) || hasErrors(reading.semantics));

const isRequired = (check: PlannedCheck, entry: string): boolean =>
  (check.law.reaches ?? []).some((table) => entry.startsWith(table.includes(":") ? table : `${table}:`)) &&
  isPossible(check, entry);

/** The enumerator takes the rules of a head as a set, which a union of a user's own need not do. */
function restrictionsOf({ law, tier, reading: { semantics } }: PlannedCheck): readonly string[] {
  const isOrdered = semantics?.union !== undefined && !BUILT_IN.includes(semantics) && (tier.bounds.rules ?? 0) > 1;
  return [...law.restrictions(tier.bounds), ...(isOrdered ? ["the rules of a head in one order only"] : [])];
}

function checkOf(searched: Searched): Check {
  const { check, sizes, tally } = searched;
  const bounds = isWhole(searched) ? check.tier.bounds : { ...check.tier.bounds, size: sizes - 1 };
  const reached = Object.entries(tally.reached).filter(([entry, count]) => count > 0 || isRequired(check, entry));
  const restrictions = restrictionsOf(check);
  return {
    law: check.law.name,
    method: check.tier.method,
    bounds: orderedBounds(bounds),
    ...(restrictions.length > 0 && { restrictions }),
    ...(check.law.isPastTheSearch && { isPastTheSearch: true }),
    verdict: failureIn(tally) ?? (tally.outcomes.holds && !tally.outcomes.tooLarge ? "holds" : "incomplete"),
    queries: String(tally.queries),
    evaluated: String(tally.evaluated),
    databases: String(databasesIn(searched)),
    fingerprint: tally.fingerprint.map((half) => (half >>> 0).toString(16).padStart(8, "0")).join(""),
    bySize: check.sizes.slice(0, sizes).map(String),
    outcomes: decimal(tally.outcomes),
    nonTrivial: decimal({ nonEmpty: 0, duplicates: 0, unbound: 0, error: 0, ...tally.nonTrivial }),
    reached: decimal(Object.fromEntries(reached)),
  };
}

/** Why a law that never failed has not thereby been shown to hold. */
function vacuity(law: Law, own: readonly Searched[]): string[] {
  const { outcomes, nonTrivial, reached } = totalOf(own.map(({ tally }) => tally));
  const comparesAnswers = own.some(({ check }) => law.databases(check.tier.bounds) !== undefined);
  const reasons = [
    own.length === 0 && "it has no tier",
    own.some(({ check }) => inputsIn(check) === 0) && "a space has no inputs",
    own.some(({ check, tally }) => tally.queries !== inputsIn(check)) &&
      "the inputs covered are not the inputs counted",
    !outcomes.holds && "its premise is never met",
    comparesAnswers && !nonTrivial.nonEmpty && "its answers are always empty",
    ...(law.reaches ?? []).map(
      (table) => !Object.keys(reached).some((entry) => entry.startsWith(table)) && `${table} is never used`,
    ),
    ...Object.keys(reached)
      .sort()
      .map(
        (entry) =>
          reached[entry] === 0 && own.some(({ check }) => isRequired(check, entry)) && `${entry} is never reached`,
      ),
  ];
  return reasons.filter((reason) => reason !== false).map((reason) => `${law.name}: ${reason}`);
}

/** By inputs where diagrams ran; by pairs of input and database where definedness depends on the database. */
function definedShare(all: readonly Searched[]): Outcome["defined"] {
  const byPairs = all.every(({ check }) => check.tier.method === "enumeration" && check.law.plainWithout);
  const bounded = all.filter(({ check }) => check.tier.method !== "induction");
  const { queries, outcomes } = totalOf(bounded.map(({ tally }) => tally));
  const { holds = 0, refuted = 0, unmet = 0, tooLarge = 0, definedPairs = 0, equalPairs = 0 } = outcomes;
  if (holds + refuted + unmet + tooLarge === queries) return undefined;
  const pairs = bounded.reduce((sum, searched) => sum + BigInt(searched.tally.queries) * databasesIn(searched), 0n);
  const [tried, defined, correct] = byPairs
    ? [pairs, definedPairs, equalPairs]
    : [queries - unmet, holds + refuted, holds];
  return {
    unit: byPairs ? "pairs of query and database" : "queries",
    tried: String(tried),
    defined: String(defined),
    correct: String(correct),
    verdict: correct < defined ? "refuted" : defined > 0 ? "holds" : "undefined",
  };
}

export function outcomeOf(laws: readonly Law[], all: readonly Searched[]): Outcome {
  const total = totalOf(all.map(({ tally }) => tally));
  const checks = all.filter(({ sizes }) => sizes > 0).map(checkOf);
  const failure = failureIn(total);
  if (failure !== undefined) {
    const witness = total.best[failure]?.witness;
    const defined = definedShare(all);
    return { verdict: failure, ...(witness && { witness }), checks, ...(defined && { defined }) };
  }
  if (!all.every(isWhole)) return { verdict: "incomplete", checks, reasons: ["the search was cut short"] };
  const { tooLarge } = total.outcomes;
  if (tooLarge)
    return {
      verdict: "incomplete",
      checks,
      reasons: [`on ${counted(tooLarge, "input")} a multiplicity is too large to compute`],
    };
  const reasons =
    laws.length === 0
      ? ["there is no law to check"]
      : laws.flatMap((law) =>
          vacuity(
            law,
            all.filter(({ check }) => check.law === law),
          ),
        );
  if (reasons.length > 0) return { verdict: "incomplete", checks, reasons, vacuous: true };
  const example = total.best.holds?.witness;
  return { verdict: "holds", ...(example && { example }), checks };
}

/** Each law of a claim that needs no repair must have the verdict it expects, whatever the others do. */
export const lawsAgainstExpectation = (laws: readonly Law[], all: readonly Searched[]): string[] =>
  laws.flatMap((law) => {
    const { verdict } = outcomeOf(
      [law],
      all.filter(({ check }) => check.law === law),
    );
    const expected = law.expects ?? "holds";
    return verdict === expected ? [] : [`${law.name}: expected ${expected}, got ${verdict}`];
  });
