import { sparqlToDatalog } from "../../simulations/sparql-to-datalog/index.js";
import type { Program } from "../../syntax/program.js";
import { parseProgram } from "../../syntax/text/parse.js";
import { patterns } from "../stating/domains.js";
import { corrected } from "../stating/quoted.js";
import { simulationLaw } from "../stating/simulation-law.js";
import { onGraphs, plainGraphs } from "../stating/tiers.js";

const { rules: COMP_RULES } = parseProgram(`
  comp(X, X, X) :- term(X).
  comp(X, Y, X) :- term(X), null(Y).
  comp(Y, X, X) :- term(X), null(Y).
  comp(Y, Y, Y) :- null(Y).
  ?- comp(X, Y, Z).`);

function withRules({ goal, rules }: Program): Program {
  const usesComp = rules.some(({ body }) => body.some((literal) => literal.predicate === "comp"));
  return { goal, rules: usesComp ? [...rules, ...COMP_RULES] : rules };
}

/** The proof of Claim 4 puts rules for comp into the program, although g₁₂ stores its facts. */
export const withCompRules = simulationLaw(
  (reading) => {
    const simulation = sparqlToDatalog({ ...reading, isUnshared: true });
    return corrected(
      reading,
      "comp-defined-twice",
      { ...simulation, f: (p) => withRules(simulation.f(p)) },
      simulation,
    );
  },
  {
    name: "the program in the proof of Claim 4",
    forAll: patterns,
    tiers: {
      quick: [
        plainGraphs({ operators: 1, variables: 1, constants: 0, facts: 1 }),
        onGraphs({ operators: 1, variables: 1, constants: 1 }),
      ],
    },
  },
);
