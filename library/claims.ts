/** `import … from "bagcheck/claims"`: a claim of one's own (docs/claims.md), and a semantics of one's own (docs/semantics.md). */

export type { ClaimResult } from "../check/results/schema.js";
export type { OwnSemantics } from "../engines/own-semantics.js";
export { type Claim, claim } from "../src/lemmas/stating/claim.js";
export { both, conditions, type Domain, expressions, patterns, programs } from "../src/lemmas/stating/domains.js";
export type { Law } from "../src/lemmas/stating/law.js";
export { ownLaw as law } from "../src/lemmas/stating/own-law.js";
export { equivalent, given } from "../src/lemmas/stating/statement.js";
export { onBags, onGraphs, plainBags, plainGraphs } from "../src/lemmas/stating/tiers.js";
export { datalog, mra, sparql } from "../src/semantics/language.js";
export { type CheckOptions, check } from "./check.js";
export { algebra, condition, pattern } from "./constructors.js";
export { type VerifyOptions, verify } from "./verify.js";
