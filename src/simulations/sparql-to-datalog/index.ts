import { datalog, sparql } from "../../semantics/language.js";
import { foldPattern, type Pattern } from "../../syntax/pattern.js";
import type { Program } from "../../syntax/program.js";
import { noCase } from "../../syntax/undefined.js";
import { type Reading, table } from "../reading.js";
import { filterReduction } from "../rewriting/filter-reduction.js";
import { sparqlNormalForm } from "../rewriting/sparql-normal-form.js";
import { type Operand, writeRules } from "../rule-writer.js";
import { type Simulation, simulation } from "../simulation.js";
import { printed } from "./printed.js";
import { repairs } from "./repairs.js";

/** (f₁₂, g₁₂, h₁₂) */
export function sparqlToDatalog(reading: Reading, { shares } = { shares: true }): Simulation<Pattern, Program> {
  const cases = table("Table 4", reading, printed, repairs);
  const normalize = sparqlNormalForm(reading);
  const reduce = filterReduction(reading);
  const delta = (pattern: Pattern): Program =>
    writeRules({ prefix: "p", shares }, (define) =>
      foldPattern<Operand>(
        {
          triple: (s, p, o) => define(cases.triple(s, p, o)),
          hole: (name, columns) => ({ predicate: name, terms: columns, negated: false }),
          and: (p1, p2) => define(cases.and(p1, p2)),
          union: (p1, p2) => define(cases.union(p1, p2)),
          except: (p1, p2) => define(cases.except(p1, p2)),
          select: (variables, p1) => define(cases.select(variables, p1)),
          filter(p1, phi) {
            if (phi.kind === "equal") return define(cases.filterEqual(p1, phi.left, phi.right));
            if (phi.kind === "bound") return define(cases.filterBound(p1, phi.variable));
            return noCase("Table 4", `there is no case for FILTER ${phi.kind}`);
          },
        },
        pattern,
      ),
    );
  const f = (pattern: Pattern): Program => cases.f(delta(reduce(normalize(pattern))));
  return simulation("Table 4", { source: sparql, target: datalog, f, g: cases.g, h: cases.h });
}
