import { datalog, mra } from "../../semantics/language.js";
import { isVariable } from "../../syntax/constant.js";
import type { Expression } from "../../syntax/expression.js";
import { namesOf } from "../../syntax/names.js";
import { type Atom, definitions, type Program, type Rule } from "../../syntax/program.js";
import { expressionBuilderFor } from "../builders.js";
import { type Reading, table } from "../reading.js";
import { datalogNormalForm, normalForm } from "../rewriting/datalog-normal-form.js";
import { type Simulation, simulation } from "../simulation.js";
import { type Cases, type PlainLiteral, printed } from "./printed.js";
import { repairs } from "./repairs.js";

/** δ₁(L, Π), for a normalized program. Each rule is translated once. */
function translate<E>(cases: Cases<E>, { goal, rules }: Program): E {
  const defined = definitions(rules);
  const done = new Map<Rule, E>();
  const delta1 = (literal: Atom): E => cases.literal(literal, plain);
  const plain = (literal: PlainLiteral): E => {
    const own = defined.get(literal.predicate);
    if (own === undefined) return cases.extensional(literal);
    return cases.union(
      own.map((rule) => {
        const e = done.get(rule) ?? delta2(rule);
        const head = rule.head.terms.filter(isVariable);
        done.set(rule, e);
        return cases.repeatColumns(cases.matchHead(e, head, literal.terms), head, literal.terms);
      }),
    );
  };
  const delta2 = (rule: Rule): E => {
    const form = normalForm(rule);
    if (form.kind === "projection") return cases.projection(namesOf(rule.head.terms), delta1(form.first));
    return cases[form.kind](delta1(form.first), delta1(form.second));
  };
  return delta1(goal);
}

/** (f₂₃, g₂₃, h₂₃) */
export function datalogToMra(reading: Reading): Simulation<Program, Expression> {
  const b = expressionBuilderFor(reading);
  const cases = table("δ₁ and δ₂", reading, printed(b), repairs(b));
  const normalize = datalogNormalForm(reading);
  // Definition 7.9
  const f = (query: Program): Expression => translate(cases, normalize(query));
  return simulation("§7.2.2", { source: datalog, target: mra, f, g: cases.g, h: cases.h }, reading.remember?.());
}
