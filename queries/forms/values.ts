/** Computing with the values of a form. */

import type { Constant } from "../../src/syntax/constant.js";
import { constant } from "../../src/syntax/constant.js";
import { applied } from "../values/functions.js";
import type { Value } from "../values/value.js";
import { meaningOf, termOf } from "../values/value.js";
import type { Form } from "./form.js";

export type Assignment = (variable: Form) => Constant | undefined;

export const isCallForm = ({ kind }: Form): boolean => kind === "call" || kind === "symmetric";

const WITHOUT_BASE = { resolve: (address: string): string => address };

/** An EXISTS has no value here. */
export function valueUnder(f: Form, assignment: Assignment): Value | undefined {
  if (isCallForm(f)) {
    const operands = f.parts.map((part) => () => valueUnder(part, assignment));
    return applied(f.label.startsWith("IRI ") ? "IRI" : f.label, operands, WITHOUT_BASE);
  }
  const term = termUnder(f, assignment);
  return term && meaningOf(term);
}

export function termUnder(f: Form, assignment: Assignment): Constant | undefined {
  if (f.kind === "constant") return constant(f.label);
  if (f.kind === "variable") return assignment(f);
  if (f.kind === "merge") return f.parts.map((part) => termUnder(part, assignment)).find(Boolean);
  const value = isCallForm(f) ? valueUnder(f, assignment) : undefined;
  return value && termOf(value);
}
