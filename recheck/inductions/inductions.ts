/** For each claim with an induction: its parts, the cases that each must have, and the form of their right-hand sides. */

import { longRuleCases, ruleCases, storedCallCases } from "../first-release/rule-cases.js";
import type { Language } from "../model/encodings.js";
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
import { isNormalPattern, isNormalProgram, isReduced } from "../model/forms.js";
import type { Tree } from "../model/tree.js";
import { list, same, text } from "../model/tree.js";
import type { Analysis } from "./cases.js";
import { ATOMS, CONNECTIVES, expressionCases, patternCases, relations, SELECTIONS, TERMS, triples } from "./cases.js";

export interface Family {
  readonly from: Language;
  readonly to: Language;
  readonly cases: () => readonly Tree[];
  /** What the claim asks of a right-hand side, beyond its language and its answers. */
  readonly hasForm: (left: Tree, right: Tree) => boolean;
  /** The most copies of a fact, where that is bounded. */
  readonly copies?: number;
  /** In a case analysis, the rows of the operand. */
  readonly rows?: Analysis["rows"];
}

type Parts = Readonly<Record<string, Family>>;

export interface Induction {
  readonly parts: Parts;
  readonly established: string;
}

/** A simulation says only that the other language has such a query. */
const anyForm = (): boolean => true;

const parts = (
  from: Language,
  to: Language,
  base: Family["cases"],
  steps: Family["cases"],
  hasForm: Family["hasForm"] = anyForm,
): Parts => ({
  "base cases": { from, to, hasForm, cases: base, ...(from !== to && to === "sparql" && { copies: 3 }) },
  steps: { from, to, hasForm, cases: steps },
});

const XYZ = ["?x", "?y", "?z"];
const onPatterns = (to: Language, hasForm?: Family["hasForm"]): Parts =>
  parts(
    "sparql",
    to,
    () => triples(XYZ, TERMS),
    () => patternCases(XYZ, TERMS),
    hasForm,
  );
const swapped = (cases: readonly Tree[]): Tree[] => cases.map((p) => ["swap", ["?x", "?y"], p]);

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
    from: language,
    to: language,
    rows,
    cases: () => chosen.map((phi) => meaning(operand, phi)),
    hasForm: (left, right) => chosen.some((phi) => same(left, meaning(operand, phi)) && form(right, operand, phi)),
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

/** The cases have few variables and terms, and the kernel does not build their right-hand sides. */
const eachCaseHas = (what: string, cases: Parts): Induction => ({
  established: `Each listed case, over three terms, has ${what}.`,
  parts: cases,
});
const IN_SPARQL = "an equivalent in SPARQL";
const IN_DATALOG = "an equivalent in Datalog";
const IN_ALGEBRA = "an equivalent in the algebra";

export const INDUCTIONS: ReadonlyMap<string, Induction> = new Map(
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
    "sparql-normal-form": eachCaseHas(
      "an equivalent in the form of Definition 3.2",
      onPatterns("sparql", (left, right) => isNormalPattern(right, left)),
    ),
    "datalog-normal-form": eachCaseHas("an equivalent in the three forms of rule", {
      steps: { from: "datalog", to: "datalog", cases: longRuleCases, hasForm: (_, right) => isNormalProgram(right) },
    }),
    "variable-renaming": eachCaseHas(
      "a pattern that gives its answer with two variables exchanged",
      parts(
        "sparql",
        "sparql",
        () => swapped(triples(["?u", ...XYZ], ["a"])),
        () => swapped(patternCases(["?u", ...XYZ], ["a"])),
      ),
    ),
    "sparql-to-datalog": eachCaseHas(IN_DATALOG, onPatterns("datalog")),
    "sparql-to-mra": eachCaseHas(IN_ALGEBRA, onPatterns("mra")),
    "mra-to-datalog": eachCaseHas(
      IN_DATALOG,
      parts("mra", "datalog", () => relations, expressionCases),
    ),
    "mra-to-sparql": eachCaseHas(
      IN_SPARQL,
      parts("mra", "sparql", () => relations, expressionCases),
    ),
    "datalog-to-mra": eachCaseHas(IN_ALGEBRA, parts("datalog", "mra", storedCallCases, ruleCases)),
    "datalog-to-sparql": eachCaseHas(IN_SPARQL, parts("datalog", "sparql", storedCallCases, ruleCases)),
  }),
);
