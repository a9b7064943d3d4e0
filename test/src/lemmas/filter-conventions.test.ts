/** The entry filter-reduction-cycles says under which conventions Definition 6.9 ended on all that we tried. This tries it. */
import { expect, test } from "vitest";
import { conditions } from "../../../src/lemmas/stating/domains.js";
import { AS_PRINTED } from "../../../src/simulations/reading.js";
import { errorFormula } from "../../../src/simulations/rewriting/error-formula.js";
import { members, sum } from "../../../src/syntax/enumerate/space.js";
import { atomsOf, FALSE, not, or } from "../../../src/syntax/formula.js";
import { parsePattern } from "../../../src/syntax/text/parse.js";
import { printCondition } from "../../../src/syntax/text/print.js";

const MOST_CONDITIONS = 300;

function groupedFromTheRight(disjuncts) {
  const kept = disjuncts.filter((disjunct) => atomsOf(disjunct).every(({ kind }) => kind !== "false"));
  return kept.length === 0 ? FALSE : kept.reduceRight((right, left) => or(left, right));
}

/** Whether (1), (5) and (6) finish with φ. With `usesTheIdentity`, Error(Error(ψ)) is written as false. */
function ends(phi, usesTheIdentity) {
  const errorFormulas = new WeakSet();
  const anyOf = (disjuncts) => {
    const formula = groupedFromTheRight(disjuncts);
    errorFormulas.add(formula);
    return formula;
  };
  const given = (psi) => (usesTheIdentity && errorFormulas.has(psi) ? FALSE : undefined);
  const { error } = errorFormula(AS_PRINTED, { given, anyOf });
  const next = ({ kind, left, right, operand }) => {
    if (kind === "not") return [operand, error(operand)];
    if (kind === "and") return [left, right];
    return kind === "or" ? [left, right, not(left), not(right), error(left), error(right)] : [];
  };
  const isFinished = new Map();
  const reduce = (psi) => {
    const text = printCondition(psi);
    if (isFinished.has(text)) return isFinished.get(text);
    if (isFinished.size > MOST_CONDITIONS || text.length > 20_000) return false;
    isFinished.set(text, false);
    return isFinished.set(text, next(psi).every(reduce)).get(text);
  };
  return reduce(phi);
}

const [THREE_WAY, WITNESS] = ["?x = a || ?y = a || ?z = a", "!(?x = a && (?y = a && ?z = a))"].map(
  (text) => parsePattern(`(?x, ?y, ?z) FILTER (${text})`).condition,
);

test("with all three conventions it ends on the entry's examples, and on every condition with up to two connectives", () => {
  const tried = [
    THREE_WAY,
    WITNESS,
    ...members(sum(conditions.layers({ connectives: 2, variables: 2, constants: 1 }))),
  ];
  expect([tried.length > 4_000, tried.filter((phi) => !ends(phi, true)).map(printCondition)]).toEqual([true, []]);
});

test("without the identity for Error(Error(ψ)) it does not finish with the witness", () => {
  expect(ends(WITNESS, false)).toBe(false);
});
