/** Filter conditions (§3.2) and selection formulas (§5.2): Boolean combinations of different atoms. */
import { type Argument, isVariable, type Variable } from "./constant.js";
import { type Names, namesOf } from "./names.js";

export interface Equal {
  readonly kind: "equal";
  readonly left: Argument;
  readonly right: Argument;
}
export interface Bound {
  readonly kind: "bound";
  readonly variable: Variable;
}
/** Not in the grammar of §3.2, but Definition 6.4 writes it. */
export interface False {
  readonly kind: "false";
}
export interface Not<A> {
  readonly kind: "not";
  readonly operand: Formula<A>;
}
export interface And<A> {
  readonly kind: "and";
  readonly left: Formula<A>;
  readonly right: Formula<A>;
}
export interface Or<A> {
  readonly kind: "or";
  readonly left: Formula<A>;
  readonly right: Formula<A>;
}

export type Formula<A> = A | Not<A> | And<A> | Or<A>;
export type AtomicCondition = Equal | Bound | False;
export type Condition = Formula<AtomicCondition>;
export type Selection = Formula<Equal>;

export const FALSE: False = { kind: "false" };
export const equal = (left: Argument, right: Argument): Equal => ({ kind: "equal", left, right });
export const bound = (variable: Variable): Bound => ({ kind: "bound", variable });

export function not(operand: Selection): Selection;
export function not(operand: Condition): Condition;
export function not(operand: Condition): Condition {
  return { kind: "not", operand };
}

export function and(left: Selection, right: Selection): Selection;
export function and(left: Condition, right: Condition): Condition;
export function and(left: Condition, right: Condition): Condition {
  return { kind: "and", left, right };
}

export function or(left: Selection, right: Selection): Selection;
export function or(left: Condition, right: Condition): Condition;
export function or(left: Condition, right: Condition): Condition {
  return { kind: "or", left, right };
}

export const isAtomic = (phi: Condition): phi is AtomicCondition =>
  phi.kind !== "not" && phi.kind !== "and" && phi.kind !== "or";

export function atomsOf(phi: Condition): AtomicCondition[] {
  if (isAtomic(phi)) return [phi];
  return phi.kind === "not" ? atomsOf(phi.operand) : [...atomsOf(phi.left), ...atomsOf(phi.right)];
}

export function argumentsOf(phi: Condition): Argument[] {
  if (phi.kind === "equal") return [phi.left, phi.right];
  if (phi.kind === "bound") return [phi.variable];
  if (phi.kind === "false") return [];
  return phi.kind === "not" ? argumentsOf(phi.operand) : argumentsOf(phi.left).concat(argumentsOf(phi.right));
}

/** var(φ) */
export const variablesOf = (phi: Condition): Names => namesOf(argumentsOf(phi));

export function mapAtoms(phi: Condition, replace: (atom: AtomicCondition) => Condition): Condition {
  if (isAtomic(phi)) return replace(phi);
  if (phi.kind === "not") return not(mapAtoms(phi.operand, replace));
  return { ...phi, left: mapAtoms(phi.left, replace), right: mapAtoms(phi.right, replace) };
}

export type Renaming = (variable: Variable) => Variable;

export const renameArgument = (argument: Argument, rename: Renaming): Argument =>
  isVariable(argument) ? rename(argument) : argument;

export const renameCondition = (phi: Condition, rename: Renaming): Condition =>
  mapAtoms(phi, (atom) => {
    if (atom.kind === "equal") return equal(renameArgument(atom.left, rename), renameArgument(atom.right, rename));
    return atom.kind === "bound" ? bound(rename(atom.variable)) : atom;
  });

/** Its operands. */
export const partsOf = (phi: Condition): Condition[] =>
  isAtomic(phi) ? [] : phi.kind === "not" ? [phi.operand] : [phi.left, phi.right];
