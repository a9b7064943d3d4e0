/** The paper's notation in TeX, for pages and for LaTeX alike. */

/** A template in which a backslash is a backslash. */
export const tex = String.raw;

/** One formula for each line. */
export type Formulas = readonly string[];

const OPERATORS = ["AND", "UNION", "EXCEPT", "FILTER", "MINUS"];
const FUNCTIONS = ["SELECT", "Error", "bound", "var", "inScope", "card", "subs", "gp", "vr", "VarQuery", "AttrQuery"];
const NAMES = ["triple", "term", "eq", "comp", "Trip", "Null", "Comp", "Eq", "NULL", "NotNull"];

export const MACROS: Readonly<Record<string, string>> = Object.fromEntries([
  ...OPERATORS.map((name) => [`\\${name}`, `\\mathbin{\\mathrm{${name}}}`]),
  ...FUNCTIONS.map((name) => [`\\${name}`, `\\operatorname{${name}}`]),
  ...NAMES.map((name) => [`\\${name}`, `\\mathrm{${name}}`]),
  ...["X", "Y", "Z"].map((name) => [`\\v${name}`, `{?${name}}`]),
  ["\\unull", tex`\mathrm{null}`],
  ["\\lbag", tex`\{\!|`],
  ["\\rbag", tex`|\!\}`],
  ["\\false", tex`\mathit{false}`],
  ["\\true", tex`\mathit{true}`],
]);
