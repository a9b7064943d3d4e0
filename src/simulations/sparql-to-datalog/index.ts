import { sparql } from "../../semantics/language.js";
import type { Pattern } from "../../syntax/pattern.js";
import type { Program } from "../../syntax/program.js";
import { asOperand, type Operand, type RuleGraph } from "../../syntax/rule-graph.js";
import { noCase } from "../../syntax/undefined.js";
import { asProgram, asRuleGraph, type IntoDatalog } from "../into-datalog.js";
import { nodeByNode, type Reading, recursively, table } from "../reading.js";
import { filterReduction } from "../rewriting/filter-reduction.js";
import { sparqlNormalForm } from "../rewriting/sparql-normal-form.js";
import type { Simulation } from "../simulation.js";
import { printed } from "./printed.js";
import { repairs } from "./repairs.js";

function parts(reading: Reading): IntoDatalog<Pattern> {
  const cases = table("Table 4", reading, printed, repairs);
  const normalize = sparqlNormalForm(reading);
  const reduce = filterReduction(reading);
  const delta = recursively<Operand>(nodeByNode(reading), {
    triple: (s, p, o) => asOperand(cases.triple(s, p, o)),
    hole: (name, columns) => ({ predicate: name, terms: columns, negated: false }),
    and: (p1, p2) => asOperand(cases.and(p1, p2)),
    union: (p1, p2) => asOperand(cases.union(p1, p2)),
    except: (p1, p2) => asOperand(cases.except(p1, p2)),
    select: (variables, p1) => asOperand(cases.select(variables, p1)),
    filter(p1, phi) {
      if (phi.kind === "equal") return asOperand(cases.filterEqual(p1, phi.left, phi.right));
      if (phi.kind === "bound") return asOperand(cases.filterBound(p1, phi.variable));
      return noCase("Table 4", `there is no case for FILTER ${phi.kind}`);
    },
  });
  return {
    place: "Table 4",
    source: sparql,
    goalFor: (pattern) => delta(reduce(normalize(pattern))),
    finish: cases.f,
    naming: { prefix: "p", shares: !reading.isUnshared },
    g: cases.g,
    h: cases.h,
  };
}

/** (f₁₂, g₁₂, h₁₂) */
export const sparqlToDatalog = (reading: Reading): Simulation<Pattern, Program> => asProgram(parts(reading));

export const sparqlToRuleGraph = (reading: Reading): Simulation<Pattern, RuleGraph> => asRuleGraph(parts(reading));
