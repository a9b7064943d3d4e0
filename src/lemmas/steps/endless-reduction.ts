/**
 * Conditions on which Definition 6.9 does not end under any reading: however three disjuncts are grouped, and even
 * if `false` is simplified away. The finding `filter-reduction-cycles` gives the argument.
 */

import { sparql } from "../../semantics/language.js";
import { chain } from "../../simulations/builders.js";
import type { Reading } from "../../simulations/reading.js";
import { AS_PRINTED } from "../../simulations/reading.js";
import type { ErrorFormula } from "../../simulations/rewriting/error-formula.js";
import { errorFormula } from "../../simulations/rewriting/error-formula.js";
import { constant } from "../../syntax/constant.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import { graphs } from "../../syntax/enumerate/databases.js";
import { listed, upTo } from "../../syntax/enumerate/space.js";
import type { Condition } from "../../syntax/formula.js";
import { and, atomsOf, equal, FALSE, not, or, partsOf } from "../../syntax/formula.js";
import type { Pattern } from "../../syntax/pattern.js";
import { filter, triple } from "../../syntax/pattern.js";
import { printCondition, showPattern } from "../../syntax/text/print.js";
import type { Domain } from "../stating/domains.js";
import { both, conditions, each } from "../stating/domains.js";
import type { Law, LawDefinition } from "../stating/law.js";
import { law } from "../stating/law.js";
import { given, observing, query } from "../stating/statement.js";
import { onGraphs, plain } from "../stating/tiers.js";

const mayBeTrue = (disjunct: Condition): boolean => atomsOf(disjunct).every(({ kind }) => kind !== "false");

function anyOf(disjuncts: readonly Condition[]): Condition {
  const kept = disjuncts.filter(mayBeTrue);
  return kept.length === 0 ? FALSE : chain<Condition>(kept, or);
}

/** Error(φ) without the disjuncts that have `false` as a conjunct. */
export const simplifiedError = (reading: Reading): ErrorFormula => errorFormula(reading, { anyOf });

const hasEquality = (phi: Condition): boolean => atomsOf(phi).some(({ kind }) => kind === "equal");

function isEndless({ error }: ErrorFormula, phi: Condition): boolean {
  const parts = partsOf(phi);
  return parts.length === 2 && parts.every(hasEquality) && parts.map(error).some(hasEquality);
}

/** Whether reducing φ calls for reducing the Error formula of an endless condition, by (5) or (6). */
const callsForEndless = (formula: ErrorFormula, phi: Condition): boolean =>
  partsOf(phi).some((part) => (phi.kind !== "and" && isEndless(formula, part)) || callsForEndless(formula, part));

/** The step of the argument. Reducing Error(φ) by (5) calls for the Error formula of two of its disjuncts. */
export const staysEndless = law({
  name: "any two disjuncts of an endless condition's Error formula are endless",
  forAll: both(both(conditions, conditions), each(["and", "or"], String)),
  tiers: {
    quick: [plain({ connectives: 1, variables: 1, constants: 1 })],
    default: [plain({ connectives: 2, size: 2, variables: 1, constants: 1 })],
  },
  states(reading) {
    const formula = simplifiedError(reading);
    return ([[psi1, psi2], connective]) => {
      const phi = connective === "and" ? and(psi1, psi2) : or(psi1, psi2);
      return given(isEndless(formula, phi), () => {
        const disjuncts = formula.disjuncts(phi).filter(mayBeTrue);
        const pairs = disjuncts.flatMap((one, i) => disjuncts.slice(i + 1).map((other) => or(one, other)));
        const holds = disjuncts.length === 3 && pairs.every((pair) => isEndless(formula, pair));
        return observing(holds, { disjuncts: disjuncts.map(printCondition).join("; ") });
      });
    };
  },
});

/** Every condition with so many connectives over just these atoms, in this order. */
function shapes(atoms: readonly Condition[], connectives: number): Condition[] {
  if (connectives === 0) return atoms.length === 1 ? [...atoms] : [];
  const found = shapes(atoms, connectives - 1).map((phi) => not(phi));
  for (let cut = 1; cut < atoms.length; cut++) {
    for (const toTheLeft of upTo(connectives - 1)) {
      const lefts = shapes(atoms.slice(0, cut), toTheLeft);
      const rights = shapes(atoms.slice(cut), connectives - 1 - toTheLeft);
      for (const left of lefts) for (const right of rights) found.push(and(left, right), or(left, right));
    }
  }
  return found;
}

/** No atom stands twice in these conditions, so none has a part that is trivially true or false. */
const endlessFilters: Domain<Pattern> = {
  layers(bounds) {
    const atoms = alphabet("sparql", bounds).variables.map((x) => equal(x, constant("a")));
    const having = (connectives: number): Condition[] =>
      atoms.flatMap((_, i) => shapes(atoms.slice(0, i + 1), connectives));
    return upTo(bounds.connectives ?? 0).map((n) => listed(having(n).map((phi) => filter(triple("x", "y", "z"), phi))));
  },
  show: showPattern,
  query: (p) => query(sparql, p),
};

const BOUNDS = { connectives: 3, variables: 3 };
const SPACES = {
  form: { forAll: endlessFilters, tiers: { quick: [plain(BOUNDS)] } },
  answers: { forAll: { ...endlessFilters, databases: graphs }, tiers: { quick: [onGraphs({ ...BOUNDS, terms: 2 })] } },
};

/** A claim's law once more, on such conditions. This is where the search finds the cycle. */
export const onEndlessFilters = (about: keyof typeof SPACES, states: LawDefinition<Pattern>["states"]): Law =>
  law({
    name: "one triple pattern, filtered by an endless combination of equalities with one constant",
    ...SPACES[about],
    states(reading, bounds) {
      const formula = simplifiedError(AS_PRINTED);
      const statement = states(reading, bounds);
      return (p) => given(p.kind === "filter" && callsForEndless(formula, p.condition), () => statement(p));
    },
  });
