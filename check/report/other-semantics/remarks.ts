/** Our reading of some witnesses on the what-if page. A remark is shown only while its claim has a witness. */
import type { Column } from "../../results/what-if.js";

export interface Remark {
  readonly semantics: string;
  readonly claim: string;
  readonly text: string;
}

export const REMARKS: readonly Remark[] = [
  {
    semantics: "except-all",
    claim: "multiset-operators",
    text: "Table 1 says that SPARQL lacks arithmetic difference, and this semantics gives it that very operator.",
  },
  {
    semantics: "except-all",
    claim: "datalog-normal-form",
    text: "The normal form joins a negated atom with the positive literals before it subtracts. That multiplies the copies to take away, which does no harm while only their presence counts.",
  },
  {
    semantics: "except-all",
    claim: "standard-operators",
    text: "Our rewriting of EXCEPT by MINUS removes every copy of a row, where this difference leaves some.",
  },
  ...["max-union", "sets"].map((semantics) => ({
    semantics,
    claim: "mra-to-sparql",
    text: "The smallest witnesses against both translations into SPARQL have no columns, a case that the paper leaves out. There our repair adds a marker as one more copy of the empty mapping, and this union swallows that copy.",
  })),
  {
    semantics: "min-join",
    claim: "mra-to-datalog",
    text: "The translations that break join with helper relations, such as eq and null, which hold each row once. A product with 1 changes nothing, but a minimum with 1 loses every duplicate.",
  },
  {
    semantics: "two-valued",
    claim: "sparql-to-datalog",
    text: "Error(φ) is still true where a variable is unbound, though nothing is an error any more. So the reduction of filters takes away rows on which a negation is now true.",
  },
];

export const remarksOn = ({ name, claims }: Column): Remark[] =>
  REMARKS.filter(
    ({ semantics, claim }) => semantics === name && claims.some((fate) => fate.claim === claim && fate.witness),
  );
