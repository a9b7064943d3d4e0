/** Computing with the values of a form. */

import type { Constant } from "../../src/syntax/constant.js";
import { constant } from "../../src/syntax/constant.js";
import { applied } from "../values/functions.js";
import type { Surroundings } from "../values/signature.js";
import type { Result } from "../values/unknown.js";
import { isValue } from "../values/unknown.js";
import type { Value } from "../values/value.js";
import { booleanTerm, meaningOf, termOf } from "../values/value.js";
import type { Form } from "./form.js";
import { subforms, valueOfTerm } from "./form.js";

export type Assignment = (variable: Form) => Constant | undefined;

export const isCallForm = ({ kind }: Form): boolean => kind === "call" || kind === "symmetric";

const WARY: Surroundings = { resolve: (address) => address, onUnknown: () => {} };

/** An EXISTS has no value here, and IRI() has no base. */
export function valueUnder(f: Form, assignment: Assignment): Result {
  if (isCallForm(f)) {
    const operands = f.parts.map((part) => () => valueUnder(part, assignment));
    return applied(f.label.startsWith("IRI ") ? "IRI" : f.label, operands, WARY);
  }
  const term = termUnder(f, assignment);
  return term && meaningOf(term);
}

/** `undefined` also if the value is unknown. */
export function termUnder(f: Form, assignment: Assignment): Constant | undefined {
  if (f.kind === "constant") return constant(f.label);
  if (f.kind === "variable") return assignment(f);
  if (f.kind === "merge") return f.parts.map((part) => termUnder(part, assignment)).find(Boolean);
  const value = isCallForm(f) ? valueUnder(f, assignment) : undefined;
  return isValue(value) ? termOf(value) : undefined;
}

export const TRUE: Form = valueOfTerm(booleanTerm(true));
export const FALSE: Form = valueOfTerm(booleanTerm(false));

export const valueOfConstant = ({ kind, label }: Form): Value | undefined =>
  kind === "constant" ? meaningOf(constant(label)) : undefined;

/** The terms that the forms name. */
export const constantsIn = (forms: readonly Form[]): Constant[] => [
  ...new Set([...subforms(...forms)].flatMap(({ kind, label }) => (kind === "constant" ? [constant(label)] : []))),
];
