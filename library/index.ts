/** `import … from "bagcheck"`: queries of one's own. docs/library.md describes it. */

export { LimitReached } from "../engines/limit.js";
export type { OwnSemantics } from "../engines/own-semantics.js";
export { type Duplicates, duplicates } from "../queries/compare/duplicates.js";
export { type Equivalence, type EquivalenceOptions, equivalent } from "../queries/compare/equivalent.js";
export { evaluate } from "../queries/evaluate/evaluate.js";
export { evaluateUnder } from "../queries/evaluate/under-semantics.js";
export type { QueryAnswer } from "../queries/model/query-answer.js";
export type { UserQuery as Query } from "../queries/model/user-query.js";
export type { Warn } from "../queries/model/warn.js";
export { parseData } from "../queries/read/data/parse-data.js";
export { type Notation, parse } from "../queries/read/parse.js";
export { type Target, type Translation, translate } from "../queries/translate/translate.js";
export { print } from "../queries/write/print.js";
export type { Database } from "../src/semantics/bag.js";
export type { Answer } from "../src/semantics/text/answer.js";
export { InputError } from "../src/syntax/text/input-error.js";
