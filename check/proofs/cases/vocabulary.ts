/** The names in a random case. Many look like those that a translation reserves or makes up. */
import type { Constant, Variable } from "../../../src/syntax/constant.js";
import { constant } from "../../../src/syntax/constant.js";
import type { Dice } from "./dice.js";

const words = (text: string): string[] => text.split(" ");

/** Names that can get in each other's way stand together. */
const VARIABLES = [
  words("x y z x1 x2 x1_ y1 y2"),
  words("X Y Y_ Z U U_ v X_"),
  words("S P O N A A1 A2 S_ A_"),
  words("att_1 att_2 att_3 att_1_ att_2_ B a10 é"),
];

export function someVariables(dice: Dice): Variable[] {
  const count = dice.size("variables", 2);
  const group = dice.pick(VARIABLES);
  const all = count <= group.length && dice.chance(0.6) ? group : VARIABLES.flat();
  return dice.distinct(count, dice.names(all, words("x y")));
}

const TABLE_NAMES = [...words("r s e p1 q1 q2 q3 q007 q1_ r1 r2 r3 b2 b3 eq eq_ null Eq Eq_ triple b"), "Other one"];

/** For predicates and relations. */
export const tableNames = (dice: Dice): string[] => dice.names(TABLE_NAMES, words("p q r s t"));

const IRIS = words("a b c d p q Y null _:b <http://example.com/x#y> <urn:bagcheck:NULL> <urn:bagcheck:u1>").map(
  constant,
);
const LITERALS = ['"a"', '"⊥"', '"a b"@en', '"1"^^<http://www.w3.org/2001/XMLSchema#integer>'].map(constant);

export interface RdfTerms {
  readonly iris: readonly Constant[];
  readonly literals: readonly Constant[];
}

export const someRdfTerms = (dice: Dice): RdfTerms => ({
  iris: dice.distinct(dice.size("terms", 2), dice.names(IRIS, IRIS.slice(0, 2))),
  literals: dice.distinct(dice.mostlySmall(0, 2), dice.names(LITERALS, [])),
});

const VALUES = [
  ...words('a b r ⊥ NULL <urn:bagcheck:NULL> "a" 1 %41 é😀 \\u0041 >'),
  "",
  "a b",
  "long".repeat(20),
  "\n\t\u0001",
];

/** Constants of Datalog and the algebra; now and then one of any ASCII characters. */
export function someValues(dice: Dice): Constant[] {
  const anyText = String.fromCharCode(dice.between(0, 127), dice.between(0, 127));
  return dice
    .distinct(dice.size("terms", 2), dice.names([...new Set([...VALUES, anyText])], words("a b")))
    .map(constant);
}
