/** Random expressions of SPARQL 1.1, as text. Most have operands of the right type, so that few are errors. */

import type { Chance } from "../../engines/chance.js";

export const NUMBERS: readonly string[] = ["0", "1", "2", "-3", "1.5", "2.5e0"];
export const STRINGS: readonly string[] = ['""', '"a"', '"ab"', '"Ba b"', '"12"', '"ab"@en', '"b"@fr'];
export const DATES: readonly string[] = ["1999-12-31T23:00:00-05:00", "2000-01-01T00:30:15Z"].map(
  (text) => `"${text}"^^xsd:dateTime`,
);

type Sort = "truth" | "number" | "string" | "date" | "any";

/** In a form, a capital letter between two `#` is an operand: Truth, Number, String, Date, Any or Variable. */
const FORMS: Readonly<Record<Sort, readonly string[]>> = {
  truth: [
    ...["#A# = #A#", "#A# != #A#", "#N# < #N#", "#N# >= #N#", "#S# <= #S#", "#D# > #D#", "sameTerm(#V#, :a)"],
    ...["#T# && #T#", "#T# || #T#", "!#T#", "BOUND(#V#)", "#V# IN (:a, #A#)", "#V# NOT IN (1, #A#)"],
    ...["isIRI(#A#)", "isLiteral(#A#)", "isNumeric(#A#)", "CONTAINS(#S#, #S#)", "STRSTARTS(#S#, #S#)"],
    ...["STRENDS(#S#, #S#)", 'REGEX(#S#, "^[ab]+$", "i")', 'langMatches(LANG(#S#), "en")', "xsd:boolean(#N#)"],
  ],
  number: [
    ...["#N# + #N#", "#N# - #N#", "#N# * #N#", "#N# / 2", "- #N#", "ABS(#N#)", "ROUND(#N#)", "CEIL(#N#)", "FLOOR(#N#)"],
    ...["STRLEN(#S#)", "YEAR(#D#)", "MONTH(#D#)", "HOURS(#D#)", "xsd:integer(#N#)", "xsd:decimal(#S#)"],
    "xsd:double(#N#)",
  ],
  string: [
    ...["STR(#S#)", "LANG(#A#)", "UCASE(#S#)", "LCASE(#S#)", "CONCAT(#S#, #S#)", "SUBSTR(#S#, 2)", "MD5(#S#)"],
    ...["STRBEFORE(#S#, #S#)", "STRAFTER(#S#, #S#)", 'REPLACE(#S#, "a(b?)", "$1-")', "ENCODE_FOR_URI(#S#)", "TZ(#D#)"],
  ],
  date: ["COALESCE(#V#, #D#)"],
  any: ["#T#", "#N#", "#S#", "IF(#T#, #A#, #A#)", "COALESCE(#A#, #A#)", "DATATYPE(#A#)", 'STRLANG(#S#, "de")'],
};

const CONSTANTS: Readonly<Record<Sort, readonly string[]>> = {
  truth: ["true", "false"],
  number: NUMBERS,
  string: STRINGS,
  date: DATES,
  any: [":a", ":b", "1", "1.5", '"a"', '"ab"@en', "true"],
};

const SORTS: Readonly<Record<string, Sort>> = { T: "truth", N: "number", S: "string", D: "date", A: "any" };

/** ?n, ?s and ?d mostly hold a number, a string and a date. */
const HOLDERS: Readonly<Partial<Record<Sort, string>>> = { number: "?n", string: "?s", date: "?d" };

export function randomExpression(random: Chance, sort: Sort, depth: number, variables: readonly string[]): string {
  const variable = (): string => random.pick(variables);
  if (depth === 0 || (sort !== "truth" && random.chance(0.3))) {
    if (random.chance(0.4)) return random.pick(CONSTANTS[sort]);
    const holder = HOLDERS[sort];
    return holder !== undefined && variables.includes(holder) ? holder : variable();
  }
  const filled = random
    .pick(FORMS[sort])
    .replace(/#(\w)#/g, (_, letter: string) =>
      letter === "V" ? variable() : randomExpression(random, SORTS[letter] ?? "any", depth - 1, variables),
    );
  return `(${filled})`;
}
