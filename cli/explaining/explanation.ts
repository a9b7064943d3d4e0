/** What `verify` prints when something has changed, and under another semantics. */
import { NO_STORED_RESULT } from "../../check/guard/changes.js";
import type { Drift } from "../../check/guard/compare.js";
import type { Explanation } from "../../check/guard/explain.js";
import type { Results } from "../../check/results/schema.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { causeLines, stepsToKeep } from "./causes.js";
import { groupLines } from "./groups.js";
import { flat, indented, wrapped } from "./lines.js";

const MOST_NAMED = 6;

const some = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "");

/** Differences that change no claim's group. */
function lesserChanges(results: Results, explanation: Explanation, drift: Drift | undefined): string[] {
  const { stillHolds, stillFails, findings } = explanation;
  const isQuiet = (id: string): boolean => [...stillHolds, ...stillFails].some(({ claim }) => claim === id);
  const surprising = results.claims.filter(({ id, asExpected }) => !asExpected && isQuiet(id)).map(({ id }) => id);
  const fresh = (drift?.changed ?? []).filter(({ changes }) => changes.includes(NO_STORED_RESULT)).map(({ id }) => id);
  const changed = (drift?.changed ?? []).map(({ id }) => id).filter((id) => !fresh.includes(id));
  const unchecked = changed.filter((id) => !results.claims.some((result) => result.id === id));
  const moved = changed.filter((id) => isQuiet(id) && !surprising.includes(id));
  const parts = [
    findings.length > 0 && `the errata come out otherwise for ${some(findings)}`,
    surprising.length > 0 && `not all is as expected of ${some(surprising)}`,
    fresh.length > 0 && `${NO_STORED_RESULT} for ${some(fresh)}`,
    moved.length > 0 && `the stored answers or counts differ for ${some(moved)}`,
    unchecked.length > 0 && `the stored results have ${some(unchecked)}, and the code does not`,
    drift && drift.stale.length > 0 && `${counted(drift.stale.length, "file")} of the reports would change`,
  ].filter(Boolean);
  return parts.length > 0 ? wrapped(`Besides, ${parts.join("; ")}.`) : [];
}

const NO_CAUSE =
  "Not found: on the cases that were replayed, each function gives Coq's results. The change may show only on other inputs; npm run prove compares many more. Or it is in what Coq does not define: a claim or its bounds, a definition as printed, or OPTIONAL and MINUS.";

function ofAChange(explanation: Explanation): string[] {
  const { causes } = explanation;
  return [
    causes.length > 1 ? "Causes" : "Cause",
    ...indented(causes.length > 0 ? causeLines(causes) : wrapped(NO_CAUSE, "")),
    "These verdicts are about the code as it is now, not about the paper. If the change is a mistake, undo it. To keep it:",
    ...indented(stepsToKeep(explanation)),
  ];
}

const ofASemantics = (name: string, { causes }: Explanation): string[] => [
  `These verdicts are about the semantics ${flat(name)}, not about the paper. The proofs in Coq do not cover it.`,
  ...indented(causeLines(causes)),
];

export const explanationText = (results: Results, explanation: Explanation, drift?: Drift): string =>
  [
    ...groupLines(explanation, results.semantics === undefined),
    ...lesserChanges(results, explanation, drift),
    "",
    ...(results.semantics === undefined ? ofAChange(explanation) : ofASemantics(results.semantics, explanation)),
    "A bound is that of the claim's main law. --verbose adds what each search leaves out, and every witness in full.",
  ].join("\n");
