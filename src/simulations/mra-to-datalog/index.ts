import { datalog, mra } from "../../semantics/language.js";
import { type Expression, foldExpression } from "../../syntax/expression.js";
import type { Program } from "../../syntax/program.js";
import { noCase } from "../../syntax/undefined.js";
import { type Reading, table } from "../reading.js";
import { atomicSelections } from "../rewriting/atomic-selections.js";
import { type Operand, writeRules } from "../rule-writer.js";
import { type Simulation, simulation } from "../simulation.js";
import { printed } from "./printed.js";
import { repairs } from "./repairs.js";

/** (f₃₂, g₃₂, h₃₂) */
export function mraToDatalog(reading: Reading): Simulation<Expression, Program> {
  const cases = table("Table 5", reading, printed, repairs);
  const reduce = atomicSelections(reading);
  const gamma = (expression: Expression): Program =>
    writeRules({ prefix: "q", shares: true }, (define) =>
      foldExpression<Operand>(
        {
          relation: (name, attributes) => define(cases.relation(name, attributes)),
          join: (q1, q2) => define(cases.join(q1, q2)),
          union: (q1, q2) => define(cases.union(q1, q2)),
          except: (q1, q2) => define(cases.except(q1, q2)),
          project: (attributes, q1) => define(cases.project(attributes, q1)),
          rename: (a, b, q1) => define(cases.rename(a, b, q1)),
          select: (psi, q1) =>
            psi.kind === "equal"
              ? define(cases.select(psi.left, psi.right, q1))
              : noCase("Table 5", "the selection formula is not atomic"),
        },
        expression,
      ),
    );
  const f = (expression: Expression): Program => cases.f(gamma(reduce(expression)));
  return simulation("Table 5", { source: mra, target: datalog, f, g: cases.g, h: cases.h });
}
