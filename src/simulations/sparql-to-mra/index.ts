import { mra, sparql } from "../../semantics/language.js";
import { isVariable } from "../../syntax/constant.js";
import type { Expression } from "../../syntax/expression.js";
import type { Renaming } from "../../syntax/formula.js";
import { renameArgument } from "../../syntax/formula.js";
import { namesOf } from "../../syntax/names.js";
import type { Pattern } from "../../syntax/pattern.js";
import { noCase } from "../../syntax/undefined.js";
import { expressionBuilderFor } from "../builders.js";
import { type Reading, recursively, table } from "../reading.js";
import { notNull, withColumns } from "../recoding.js";
import { reserving } from "../reserved.js";
import { filterReduction } from "../rewriting/filter-reduction.js";
import { sparqlNormalForm } from "../rewriting/sparql-normal-form.js";
import { type Simulation, simulation } from "../simulation.js";
import { g13, printed } from "./printed.js";
import { missingTripleShapes, printedTriples, shapeOf } from "./triple-patterns.js";

/** A variable's attribute has its name, unless Trip, Null or Comp has an attribute of that name. */
const attributes = reserving("S|P|O|N|A|A1|A2");
export const attributeFor: Renaming = attributes.escape;

/** (f₁₃, g₁₃, h₁₃) */
export function sparqlToMra(reading: Reading): Simulation<Pattern, Expression> {
  const b = expressionBuilderFor(reading);
  const lambda = table("Λ", reading, printedTriples(b), [missingTripleShapes(b)]);
  const cases = table("Table 7", reading, printed(b));
  const normalize = sparqlNormalForm(reading);
  const reduce = filterReduction(reading);
  const f13 = recursively<Expression>(reading, {
    triple(s, p, o) {
      const shape = shapeOf([s, p, o]);
      const found = lambda[shape] ?? noCase("§8.2.2", `Λ has no case for the shape (${[...shape].join(", ")})`);
      return found(renameArgument(s, attributeFor), renameArgument(p, attributeFor), renameArgument(o, attributeFor));
    },
    hole: (name, columns) => b.relation(name, namesOf(columns.map(attributeFor))),
    and: cases.and,
    union: cases.union,
    except: cases.except,
    select: (variables, e1) => cases.select(namesOf(variables.map(attributeFor)), e1),
    filter(e1, phi) {
      if (phi.kind === "bound") return cases.filterBound(e1, attributeFor(phi.variable));
      if (phi.kind !== "equal" || !isVariable(phi.left)) return noCase("§8.2.2", `γ has no case for ${phi.kind}`);
      return isVariable(phi.right)
        ? cases.filterVariables(e1, attributeFor(phi.left), attributeFor(phi.right))
        : cases.filterConstant(e1, attributeFor(phi.left), phi.right);
    },
  });
  return simulation(
    "Table 7",
    {
      source: sparql,
      target: mra,
      // Definition 8.10
      f: (pattern) => f13(reduce(normalize(pattern))),
      g: g13,
      // Definition 8.12
      h: (w, answer) => notNull(w, withColumns(answer, answer.columns.map(attributes.restore))),
    },
    reading.remember?.(),
  );
}
