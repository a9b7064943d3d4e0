import { datalog } from "../semantics/language.js";
import { formOf, datalogNormalForm as normalize } from "../simulations/rewriting/datalog-normal-form.js";
import { factBases } from "../syntax/enumerate/databases.js";
import type { Program } from "../syntax/program.js";
import { setFault } from "../syntax/program-fault.js";
import { paperClaim } from "./errata/all-findings.js";
import { programs } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { type Rewriting, rewrites, rewritingLaw } from "./stating/rewriting-law.js";
import { lighter, onBags, PROGRAM_TIERS } from "./stating/tiers.js";

/** The set of names in which a stored predicate is called q1. */
const WITH_Q1 = 3;

const normalization: Rewriting<Program> = {
  place: "Lemma 4.1",
  language: datalog,
  rewrite: normalize,
  form: "normalized",
  hasForm: (result, program) =>
    result.rules.every((rule) => formOf(rule) !== undefined) &&
    (setFault(result) === undefined || setFault(program) !== undefined),
};

export const datalogNormalForm = paperClaim({
  id: "datalog-normal-form",
  title: "Datalog normal form",
  source: ["Lemma 4.1", "Claim 3"],
  construction: "Claim 3",
  statement:
    "Every Datalog query can be rewritten, keeping each multiplicity, so that each rule is a projection $L_0 \\gets L_1$, a join $L_0 \\gets L_1, L_2$ or a negation $L_0 \\gets L_1, \\neg L_2$.",
  laws: [
    rewritingLaw(normalization, { forAll: programs, tiers: lighter(PROGRAM_TIERS), reaches: ["Lemma 4.1"] }),
    law({
      name: "a helper is not called like a stored predicate",
      forAll: programs,
      tiers: {
        quick: [onBags({ atoms: 3, rules: 1, arity: 2, variables: 1, constants: 0, terms: 2, names: WITH_Q1 })],
      },
      states(reading, bounds) {
        const stored = [...factBases(bounds).vocabulary.keys()];
        const normalized = normalize(reading);
        return rewrites({ ...normalization, rewrite: () => (program) => normalized(program, stored) }, reading);
      },
    }),
  ],
});
