/** For each claim with a case analysis: its parts, the cases that each must have, and the form of their right-hand sides. */

import type { Equation, ErrorOf } from "../model/equations.js";
import {
  conjunction,
  disjunction,
  disjuncts,
  naiveDisjunction,
  negation,
  or,
  selectionRewritten,
  unionOfFilters,
} from "../model/equations.js";
import { isReduced } from "../model/forms.js";
import type { Tree } from "../model/tree.js";
import { list, same, text } from "../model/tree.js";
import type { Analysis } from "./cases.js";
import { ATOMS, CONNECTIVES, SELECTIONS } from "./cases.js";
import { formulasOver } from "./rows.js";
import type { Family, Induction } from "./steps.js";

type Meaning = (operand: Tree, phi: Tree) => Tree;
const filtered: Meaning = (p, phi) => [list(p)[0] === "relation" ? "select" : "FILTER", phi, p];
/** The solutions on which φ is neither true nor false. */
const whereError: Meaning = (p, phi) => ["EXCEPT", ["EXCEPT", p, filtered(p, phi)], filtered(p, ["!", phi])];

type Form = (right: Tree, operand: Tree, phi: Tree) => boolean;
const exactly =
  (build: Meaning): Form =>
  (right, p, phi) =>
    same(right, build(p, phi));

function analysis({ operand, rows, conditions }: Analysis, meaning: Meaning, form: Form, connective?: string): Family {
  const language = list(operand)[0] === "HOLE" ? "sparql" : "mra";
  const chosen = conditions.filter((phi) => connective === undefined || list(phi)[0] === connective);
  return {
    to: language,
    strength: "all-inputs",
    cases: () => chosen.map((phi) => meaning(operand, phi)),
    hasForm: (left, right) => chosen.some((phi) => same(left, meaning(operand, phi)) && form(right, operand, phi)),
    formulas: (step) => formulasOver(step, language, rows),
  };
}

/** By the hypothesis, `?error1 = true` is Error(`?phi1 = true`). */
const errorOfHole: ErrorOf = (hole) => ["=", text(list(hole)[1]).replace("phi", "error"), "true"];
const HOLES: readonly Tree[] = ["?phi1", "?phi2", "?error1", "?error2"].map((x) => ["=", x, "true"]);

function onErrors(established: string, build: (p: Tree, conditions: readonly Tree[]) => Tree): Induction {
  const form = exactly((p, phi) => build(p, disjuncts(phi, errorOfHole)));
  return {
    established,
    parts: { "base cases": analysis(ATOMS, whereError, form), steps: analysis(CONNECTIVES, whereError, form) },
  };
}

function equation(number: number, connective: string, rewritten: Equation): Induction {
  const form = exactly((p, phi) => {
    const [, a = "", b = ""] = list(phi);
    return rewritten(p, a, b, errorOfHole);
  });
  return {
    established: `Equation (${number}) holds for every operand and all conditions.`,
    parts: { steps: analysis(CONNECTIVES, filtered, form, connective) },
  };
}

const neverBoth: Meaning = (p, phi) => ["EXCEPT", p, filtered(p, ["&&", ...list(phi).slice(1)])];
const ifNeverBoth: Meaning = (p, phi) => filtered(neverBoth(p, phi), phi);
const splitIfNeverBoth: Meaning = (p, phi) => {
  const [, a = "", b = ""] = list(phi);
  return naiveDisjunction(neverBoth(p, phi), a, b, errorOfHole);
};

const onlyAtoms: Form = (right, p) => isReduced(right, p, (phi) => phi[0] === "=" || phi[0] === "bound");
const onlyHoles: Form = (right, p) => isReduced(right, p, (phi) => HOLES.some((hole) => same(hole, phi)));

const reduction: Induction = {
  established: "Every filter has an equivalent with atomic conditions only.",
  parts: {
    "base cases": analysis(ATOMS, filtered, onlyAtoms),
    steps: analysis(CONNECTIVES, filtered, onlyHoles),
    "base cases for Error(φ)": analysis(ATOMS, whereError, onlyAtoms),
    "steps for Error(φ)": analysis(CONNECTIVES, whereError, onlyHoles),
  },
};

export const CASE_ANALYSES: ReadonlyMap<string, Induction> = new Map(
  Object.entries<Induction>({
    "error-formula": onErrors("Error(φ) is true just when φ is an error, for every φ.", (p, all) =>
      filtered(p, all.reduce(or)),
    ),
    "error-formula-disjuncts": onErrors(
      "One disjunct of Error(φ) is true when φ is an error, and otherwise none.",
      unionOfFilters,
    ),
    "conjunction-rewriting": equation(1, "&&", conjunction),
    "disjoint-disjunction": {
      established: "Equation (2) holds for every operand on which the conditions are never both true.",
      parts: { steps: analysis(CONNECTIVES, ifNeverBoth, exactly(splitIfNeverBoth), "||") },
    },
    "disjunction-rewriting": equation(5, "||", disjunction),
    "negation-rewriting": equation(6, "!", negation),
    "filter-reduction": reduction,
    "filter-reducibility": reduction,
    "selection-equivalences": {
      established: "Equations (7) to (9) hold for every operand and all formulas.",
      parts: { steps: analysis(SELECTIONS, filtered, exactly(selectionRewritten)) },
    },
    "atomic-selections": {
      established: "Every selection has an equivalent with atomic formulas only.",
      parts: { steps: analysis(SELECTIONS, filtered, onlyHoles) },
    },
  }),
);
