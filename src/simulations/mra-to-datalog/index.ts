import { mra } from "../../semantics/language.js";
import type { Expression } from "../../syntax/expression.js";
import type { Program } from "../../syntax/program.js";
import { asOperand, type Operand, type RuleGraph } from "../../syntax/rule-graph.js";
import { noCase } from "../../syntax/undefined.js";
import { asProgram, asRuleGraph, type IntoDatalog } from "../into-datalog.js";
import { nodeByNode, overExpressions, type Reading, table } from "../reading.js";
import { atomicSelections } from "../rewriting/atomic-selections.js";
import type { Simulation } from "../simulation.js";
import { printed } from "./printed.js";
import { repairs } from "./repairs.js";

function parts(reading: Reading): IntoDatalog<Expression> {
  const cases = table("Table 5", reading, printed, repairs);
  const reduce = atomicSelections(reading);
  const gamma = overExpressions<Operand>(nodeByNode(reading), {
    relation: (name, attributes) => asOperand(cases.relation(name, attributes)),
    join: (q1, q2) => asOperand(cases.join(q1, q2)),
    union: (q1, q2) => asOperand(cases.union(q1, q2)),
    except: (q1, q2) => asOperand(cases.except(q1, q2)),
    project: (attributes, q1) => asOperand(cases.project(attributes, q1)),
    rename: (a, b, q1) => asOperand(cases.rename(a, b, q1)),
    select: (psi, q1) =>
      psi.kind === "equal"
        ? asOperand(cases.select(psi.left, psi.right, q1))
        : noCase("Table 5", "the selection formula is not atomic"),
  });
  return {
    place: "Table 5",
    source: mra,
    goalFor: (expression) => gamma(reduce(expression)),
    finish: cases.f,
    naming: { prefix: "q", shares: !reading.isUnshared },
    g: cases.g,
    h: cases.h,
  };
}

/** (f₃₂, g₃₂, h₃₂) */
export const mraToDatalog = (reading: Reading): Simulation<Expression, Program> => asProgram(parts(reading));

export const mraToRuleGraph = (reading: Reading): Simulation<Expression, RuleGraph> => asRuleGraph(parts(reading));
