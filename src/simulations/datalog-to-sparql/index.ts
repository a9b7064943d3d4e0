import { datalog, sparql } from "../../semantics/language.js";
import { type Argument, isVariable, type Variable } from "../../syntax/constant.js";
import { type Pattern, union } from "../../syntax/pattern.js";
import { type Atom, definitions, type Program, type Rule, variablesIn } from "../../syntax/program.js";
import { patternBuilder } from "../builders.js";
import { copiesAsTriples } from "../copies-as-triples.js";
import { markerCases, withoutMarker } from "../marker.js";
import { type Reading, table } from "../reading.js";
import { mapCells } from "../recoding.js";
import { nameOf } from "../reserved.js";
import { datalogNormalForm, normalForm } from "../rewriting/datalog-normal-form.js";
import { type Simulation, simulation } from "../simulation.js";
import { type Call, type Cases, callOf, describeFact, printed, variablesOfCall } from "./printed.js";
import { repairs } from "./repairs.js";

/** vr(R, L), as the call that each literal of R becomes. */
export function renaming<P>(cases: Cases<P>, rule: Rule, call: Call): (literal: Atom) => Call {
  const taken = [...variablesOfCall(call)];
  const images = new Map<Variable, readonly Argument[]>();
  for (const x of variablesIn(rule.body)) {
    const places = call.places.filter((_, i) => rule.head.terms[i] === x);
    if (places.length === 0) taken.push(cases.localVariable(x, taken));
    images.set(x, places.length === 0 ? taken.slice(-1) : cases.headVariable(places));
  }
  return ({ predicate, terms }) => ({
    predicate,
    places: terms.map((term) => (isVariable(term) && images.get(term)) || [term]),
  });
}

const sameCall = (a: Call, b: Call): boolean =>
  a.places.every(
    (place, i) => place.length === b.places[i]?.length && place.every((term, j) => term === b.places[i]?.[j]),
  );

/** gp(L, Π), for a normalized program. A call that occurs twice is translated once. */
export function gp<P>(cases: Cases<P>, rules: readonly Rule[]): (call: Call) => P {
  const defined = definitions(rules);
  const done = new Map<readonly Rule[], (readonly [Call, P])[]>();
  const T = (rule: Rule, call: Call): P => {
    const form = normalForm(rule);
    const renamed = renaming(cases, rule, call);
    const p1 = translate(renamed(form.first));
    if (form.kind === "projection") return cases.projection(variablesOfCall(renamed(rule.head)), p1);
    return cases[form.kind](p1, translate(renamed(form.second)));
  };
  const translate = (given: Call): P => {
    const call = cases.admit(given);
    const own = defined.get(call.predicate);
    if (own === undefined) return cases.extensional(call);
    const earlier = done.get(own) ?? [];
    const known = earlier.find(([other]) => sameCall(call, other));
    if (known !== undefined) return known[1];
    const p = cases.union(own.map((r) => T(r, own.length === 1 ? cases.onlyRule(r, call) : call)));
    done.set(own, [...earlier, [call, p]]);
    return p;
  };
  return translate;
}

export const gpCases = (reading: Reading): Cases<Pattern> => table("gp", reading, printed(patternBuilder), repairs());

/** (f₂₁, g₂₁, h₂₁) */
export function datalogToSparql(reading: Reading): Simulation<Program, Pattern> {
  const cases = gpCases(reading);
  const marker = markerCases("§6.2.2", reading);
  const normalize = datalogNormalForm(reading);
  return simulation("§6.2.2", {
    source: datalog,
    target: sparql,
    // Definition 6.18: gp(L, Π) UNION VarQuery(var(L))
    f: (query) => union(gp(cases, normalize(query).rules)(callOf(query.goal)), marker.query(variablesIn([query.goal]))),
    // Definition 6.15
    g: (w, database) => copiesAsTriples(w, database, describeFact),
    // Definition 6.20
    h: (w, answer) => mapCells(w, withoutMarker(marker, w, answer), nameOf),
  });
}
