import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decide } from "../../../check/run/decide.js";
import { catalogue } from "../../../src/lemmas/catalogue.js";
import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import { REMARKS, WITHDRAWN } from "../../../src/lemmas/errata/remarks.js";
import { simplifiedError } from "../../../src/lemmas/steps/endless-reduction.js";
import { workedExamples } from "../../../src/lemmas/worked-examples.js";
import { AS_PRINTED, isMisprint } from "../../../src/simulations/reading.js";
import { connectives } from "../../../src/simulations/rewriting/error-formula.js";
import { waysToBeTrue } from "../../../src/simulations/rewriting/filter-equivalences.js";
import { isAtomic, or } from "../../../src/syntax/formula.js";
import { parsePattern } from "../../../src/syntax/text/parse.js";
import { printCondition } from "../../../src/syntax/text/print.js";
import { ROOT, resultsIn } from "../../support/cli.js";

/** The id of each repair that some definition asks for, on the first inputs of each law. */
function repairsInUse() {
  const asked = new Set();
  const uses = (id) => Boolean(asked.add(id));
  const laws = catalogue.flatMap(({ laws, findings }) => [...laws, ...findings.flatMap(({ step }) => step ?? [])]);
  for (const law of laws) {
    for (const { bounds } of law.tiers.quick.slice(0, 1)) {
      for (const layer of law.instances({ uses }, bounds)) {
        for (let i = 0; i < Math.min(layer.size, 40); i++) layer.at(i).statement();
      }
    }
  }
  return [...asked].sort();
}

test("each repair has its formulas, and each pair of formulas has its repair", () => {
  const withFormulas = FINDINGS.filter(({ printed, corrected }) => printed.length > 0 && corrected.length > 0);
  expect(withFormulas.map(({ id }) => id).sort()).toEqual(repairsInUse());
  expect(FINDINGS.filter(({ printed, corrected }) => String(printed) === String(corrected))).toEqual([]);
  expect(
    FINDINGS.filter(({ code }) => code.length === 0 || !code.every((file) => existsSync(join(ROOT, "src", file)))),
  ).toEqual([]);
});

test("no id is used twice", () => {
  const ids = [...FINDINGS, ...REMARKS, ...WITHDRAWN].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

test("the worked examples run through the printed definitions, with nothing but misprints corrected", () => {
  const { printed, repaired, findings } = decide(workedExamples);
  expect([printed.verdict, repaired, findings.filter(({ id }) => !isMisprint(id))]).toEqual(["holds", undefined, []]);
  expect(FINDINGS.filter(({ id, category }) => AS_PRINTED.uses(id) && category !== "misprint")).toEqual([]);
});

/** How deep Definition 6.9 goes when `false` is simplified away, up to a limit. */
function depthOfReduction(phi, group, limit) {
  const { disjuncts } = simplifiedError(AS_PRINTED);
  const withError = (psi) => {
    const kept = disjuncts(psi).filter((disjunct) => !printCondition(disjunct).includes("false"));
    return { phi: psi, error: kept.length === 0 ? { kind: "false" } : group(kept) };
  };
  const next = (psi) => {
    if (psi.kind === "and") return [psi.left, psi.right];
    if (psi.kind === "not") return [psi.operand, withError(psi.operand).error];
    return waysToBeTrue(connectives, withError(psi.left), withError(psi.right)).reverse();
  };
  const depth = (psi, above) => {
    if (isAtomic(psi) || above === limit) return above;
    let deepest = above;
    for (const part of next(psi)) if (deepest < limit) deepest = Math.max(deepest, depth(part, above + 1));
    return deepest;
  };
  return depth(phi, 0);
}

test.each([
  ["left", (disjuncts) => disjuncts.reduce((a, b) => or(a, b))],
  ["right", (disjuncts) => disjuncts.reduceRight((b, a) => or(a, b))],
])("the witness of the cycle survives the simplification of false, grouped from the %s", (_, group) => {
  const { witness } = resultsIn(join(ROOT, "reports")).claims.find(({ id }) => id === "filter-reduction").printed;
  const LIMIT = 14;
  expect(depthOfReduction(parsePattern(witness.input).condition, group, LIMIT)).toBe(LIMIT);
  expect(depthOfReduction(parsePattern("(?x, p, o) FILTER (!(?x = a))").condition, group, LIMIT)).toBeLessThan(LIMIT);
});
