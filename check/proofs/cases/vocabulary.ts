/** How large a random case can be, and the names in it. Many look like those that a translation reserves or makes up. */
import type { Constant, Variable } from "../../../src/syntax/constant.js";
import { constant } from "../../../src/syntax/constant.js";
import type { Dice } from "./dice.js";

export const MOST = {
  variables: 8,
  arity: 5,
  copies: 6,
  rulesForAHead: 5,
  literalsInABody: 6,
  predicatesInAChain: 4,
  connectives: 6,
  operators: 8,
} as const;

const words = (text: string): string[] => text.split(" ");

/** Names that can get in each other's way stand together. */
const VARIABLES = [
  words("x y z x1 x2 x1_ y1 y2"),
  words("X Y Y_ Z U U_ v X_"),
  words("S P O N A A1 A2 S_ A_"),
  words("att_1 att_2 att_3 att_1_ att_2_ B a10 é"),
];

export function someVariables(dice: Dice): Variable[] {
  const pool = dice.chance(0.6) ? dice.pick(VARIABLES) : VARIABLES.flat();
  return dice.distinct(dice.mostlySmall(2, MOST.variables), pool);
}

/** For predicates and relations. */
export const TABLE_NAMES = [
  ...words("r s e p1 q1 q2 q3 q007 q1_ r1 r2 r3 b2 b3 eq eq_ null Eq Eq_ triple b"),
  "Other one",
];

const IRIS = words("a b p _:b <http://example.com/x#y> <urn:bagcheck:NULL>").map(constant);
const LITERALS = ['"a"', '"⊥"', '"a b"@en', '"1"^^<http://www.w3.org/2001/XMLSchema#integer>'].map(constant);

export interface RdfTerms {
  readonly iris: readonly Constant[];
  readonly literals: readonly Constant[];
}

export const someRdfTerms = (dice: Dice): RdfTerms => ({
  iris: dice.distinct(dice.mostlySmall(2, 4), IRIS),
  literals: dice.distinct(dice.mostlySmall(0, 2), LITERALS),
});

const VALUES = [...words('a b r ⊥ NULL <urn:bagcheck:NULL> "a" 1 %41 é😀 \\u0041 >'), "", "a b", "\n\t\u0001"];

/** Constants of Datalog and the algebra; now and then one of any ASCII characters. */
export function someValues(dice: Dice): Constant[] {
  const anyText = String.fromCharCode(dice.between(0, 127), dice.between(0, 127));
  return dice.distinct(dice.mostlySmall(2, 4), [...new Set([...VALUES, anyText])]).map(constant);
}
