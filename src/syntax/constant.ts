import { hashText } from "./hash.js";

/** A value in any of the three languages. Interned: equal texts are the same object. */
export interface Constant {
  readonly text: string;
  readonly hash: number;
}

/** A variable (or attribute) is its name. */
export type Variable = string;
export type Argument = Variable | Constant;

const interned = new Map<string, Constant>();

// istanbul ignore next: which claim is the first to meet a text depends on the order in which they run
export function constant(text: string): Constant {
  const known = interned.get(text);
  if (known !== undefined) return known;
  const made = { text, hash: hashText(text) };
  interned.set(text, made);
  return made;
}

/** ⊥ stands for "unbound" in Datalog and the algebra. No RDF term has this text. */
export const BOTTOM: Constant = constant("⊥");

export const isVariable = (argument: Argument): argument is Variable => typeof argument === "string";
export const isConstant = (argument: Argument): argument is Constant => typeof argument !== "string";
