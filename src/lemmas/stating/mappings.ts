import { type Mapping, type Truth, truthOf } from "../../semantics/truth.js";
import type { Reading } from "../../simulations/reading.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import { tuples } from "../../syntax/enumerate/space.js";
import type { Condition } from "../../syntax/formula.js";
import { printCondition, printTerm, printVariable } from "../../syntax/text/print.js";
import type { Statement } from "./statement.js";

/** μ, as the function that takes a condition to its truth value. */
export type Valuation = (phi: Condition) => Truth;

export type ForEveryMapping = (holds: (mu: Valuation) => boolean) => Statement;

/** Quantifies over every partial function from the variables to the terms. */
export function mappingsWithin({ semantics }: Reading, bounds: Bounds): ForEveryMapping {
  const { variables, terms, literals } = alphabet("sparql", bounds);
  const rows = tuples([undefined, ...terms, ...literals], variables.length);
  return (holds) => {
    const watch = { cells: 0 };
    let observed = "";
    for (const row of rows) {
      const mapping: Mapping = (x) => row[variables.indexOf(x)];
      const asked = new Map<Condition, Truth>();
      const mu: Valuation = (phi) => {
        const truth = truthOf(phi, mapping, watch, semantics);
        asked.set(phi, truth);
        observed += truth[0];
        return truth;
      };
      if (holds(mu)) continue;
      const bindings = row.flatMap((term, i) =>
        term ? [`${printVariable(variables[i] ?? "")} ↦ ${printTerm(term)}`] : [],
      );
      const values = [...asked].map(([phi, truth]) => [`μ(${printCondition(phi)})`, truth] as const);
      const failure = { μ: `{${bindings.join(", ")}}`, ...Object.fromEntries(values) };
      const named = Object.fromEntries(row.flatMap((term, i) => (term ? [[`?${variables[i]}`, term.text]] : [])));
      const valuation = { mapping: named, values: [...asked] };
      return { kind: "decided", cases: rows.length, observed, cells: watch.cells, failure, valuation };
    }
    return { kind: "decided", cases: rows.length, observed, cells: watch.cells };
  };
}

export const isTrueOf = (statement: Statement): boolean => statement.kind === "decided" && !statement.failure;
