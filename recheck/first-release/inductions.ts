/** The inductions on queries that release c4bc4d0 wrote, for claims that now cite a theorem in Coq. */
import type { Family, Induction } from "../inductions/steps.js";
import type { Language } from "../model/encodings.js";
import type { Tree } from "../model/tree.js";
import { isNormalPattern, isNormalProgram } from "./normal-forms.js";
import { expressionCases, patternCases, relations, TERMS, triples } from "./operator-cases.js";
import { longRuleCases, ruleCases, storedCallCases } from "./rule-cases.js";
import { formulasOverTerms } from "./unknown-databases.js";

/** A simulation says only that the other language has such a query. */
const anyForm = (): boolean => true;

type Parts = Induction["parts"];

const family = (
  from: Language,
  to: Language,
  cases: Family["cases"],
  hasForm: Family["hasForm"],
  copies?: number,
): Family => ({
  to,
  strength: "any-depth",
  cases,
  hasForm,
  formulas: (step) => formulasOverTerms(step, from, to, copies),
});

/** A translation of data into SPARQL makes a subject for each copy of a fact, so there its copies are bounded. */
const MOST_COPIES = 3;

const parts = (
  from: Language,
  to: Language,
  base: Family["cases"],
  steps: Family["cases"],
  hasForm: Family["hasForm"] = anyForm,
): Parts => ({
  "base cases": family(from, to, base, hasForm, from !== to && to === "sparql" ? MOST_COPIES : undefined),
  steps: family(from, to, steps, hasForm),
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

/** The cases have few variables and terms, and the kernel does not build their right-hand sides. */
const eachCaseHas = (what: string, cases: Parts): Induction => ({
  established: `Each listed case, over three terms, has ${what}.`,
  parts: cases,
});
const IN_SPARQL = "an equivalent in SPARQL";
const IN_DATALOG = "an equivalent in Datalog";
const IN_ALGEBRA = "an equivalent in the algebra";

export const INDUCTIONS_ON_QUERIES: ReadonlyMap<string, Induction> = new Map(
  Object.entries<Induction>({
    "sparql-normal-form": eachCaseHas(
      "an equivalent in the form of Definition 3.2",
      onPatterns("sparql", (left, right) => isNormalPattern(right, left)),
    ),
    "datalog-normal-form": eachCaseHas("an equivalent in the three forms of rule", {
      steps: family("datalog", "datalog", longRuleCases, (_, right) => isNormalProgram(right)),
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
