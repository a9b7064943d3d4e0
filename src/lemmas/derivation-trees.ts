import { countProofs, derivationTrees as treesOf } from "../semantics/derivation-trees.js";
import { integers } from "../semantics/weights.js";
import { derivationProcedure } from "../simulations/derivation-order.js";
import { atom } from "../syntax/program.js";
import { parseProgram } from "../syntax/text/parse.js";
import { paperClaim } from "./errata/all-findings.js";
import { each } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { factsOf } from "./stating/quoted.js";
import { agree } from "./stating/statement.js";
import { ONCE } from "./stating/tiers.js";
import { TREE_TIERS, treesCounted } from "./steps/trees-counted.js";

export const derivationTrees = paperClaim({
  id: "derivation-trees",
  title: "Derivation trees give the multiplicities",
  source: ["§4.2", "Figure 3"],
  statement:
    "The number of derivation trees of an atom, built one by one from coloured copies of the facts, is the multiplicity that the evaluator computes by sums and products, in whichever order the rules are written.",
  laws: [
    treesCounted("trees against the evaluator", TREE_TIERS, derivationProcedure),
    law({
      name: "Figure 3",
      isAside: true,
      forAll: each(["q(X) :- r(X), p(X). p(X) :- r(X). ?- q(X)."], String),
      tiers: ONCE,
      states: (reading) => (text) => {
        const trees = treesOf(integers, derivationProcedure(reading), parseProgram(text).rules, factsOf("r(a). r(a)."));
        return agree(
          "2,2,4",
          String(["r", "p", "q"].map((name) => countProofs(integers, trees, atom(name, ["X"])).entries[0]?.weight)),
        );
      },
    }),
  ],
});
