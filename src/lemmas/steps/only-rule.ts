import { datalogToSparql, gp, gpCases } from "../../simulations/datalog-to-sparql/index.js";
import { callOf } from "../../simulations/datalog-to-sparql/printed.js";
import { datalogNormalForm } from "../../simulations/rewriting/datalog-normal-form.js";
import { sameNames } from "../../syntax/names.js";
import { variablesIn } from "../../syntax/program.js";
import { programs } from "../stating/domains.js";
import { law } from "../stating/law.js";
import { given, simulates } from "../stating/statement.js";
import { briefly, PROGRAM_TIERS } from "../stating/tiers.js";

/**
 * The remark that ends the definition of gp: a predicate's only rule needs no renaming. Where the shortened pattern has
 * other variables than the goal, the printed h₂₁ has no value; so those queries are not held against it.
 */
export const withoutRenaming = law({
  name: "the remark on a predicate's only rule",
  forAll: programs,
  tiers: briefly(PROGRAM_TIERS),
  states(reading) {
    const simulation = datalogToSparql(reading);
    const cases = gpCases(reading);
    const normalize = datalogNormalForm(reading);
    return (q) => {
      const { inScope } = gp(cases, normalize(q).rules)(callOf(q.goal));
      return given(sameNames(inScope, variablesIn([q.goal])), () => simulates(simulation, q));
    };
  },
});
