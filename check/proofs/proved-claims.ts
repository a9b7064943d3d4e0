/** For each claim that Coq proves: its theorem, and the functions that must be the TypeScript's for that to count. */

import { COVERS } from "./covers.js";

export interface ProvedClaim {
  readonly theorem: string;
  readonly functions: readonly string[];
  /** Theorems to show beside it, such as those about the printed text. */
  readonly related?: readonly string[];
  /** The theorem is that the claim has a counterexample. */
  readonly refutes?: true;
  /** As in `Proof`. */
  readonly covers?: string;
  readonly apartFrom?: string;
}

const PATTERNS = ["truth_of", "eval_pattern"];
const SPARQL = ["well_formed_sparql", ...PATTERNS];
const SEQUENCE_DATALOG = ["well_formed_datalog", "eval_program"];
const DATALOG = [...SEQUENCE_DATALOG, "bodies_are_sets"];
const ALGEBRA = ["well_formed_algebra", "eval_expression"];
const STANDARD = ["well_formed_standard", "truth_of", "eval_standard"];

const EQUIVALENCES = [...PATTERNS, "error_cases", "filter_equivalences"];
const ERROR_FORMULA = [...PATTERNS, "error_cases"];
const FILTER_REDUCTION = [...SPARQL, "reduce_filters"];

const triple = (number: string): string[] => [`f${number}`, `g${number}`, `h${number}`];

const SPARQL_TO_DATALOG = [...SPARQL, ...DATALOG, "normalize_pattern", "reduce_filters", ...triple("12")];
const DATALOG_TO_SPARQL = [...DATALOG, ...SPARQL, "normalize_program", ...triple("21"), "shortened_f21"];
const MRA_TO_DATALOG = [...ALGEBRA, ...DATALOG, "reduce_selections", ...triple("32")];
const DATALOG_TO_MRA = [...DATALOG, ...ALGEBRA, "normalize_program", ...triple("23"), "printed_f23", "printed_g23"];
const MRA_TO_SPARQL = [...ALGEBRA, ...SPARQL, "subs", ...triple("31"), "printed_f31"];
const SPARQL_TO_MRA = [...SPARQL, ...ALGEBRA, "normalize_pattern", "reduce_filters", ...triple("13")];

const together = (...lists: readonly (readonly string[])[]): string[] => [...new Set(lists.flat())];

const THEOREM_6_22 = together(SPARQL_TO_DATALOG, DATALOG_TO_SPARQL);
const THEOREM_7_12 = together(MRA_TO_DATALOG, DATALOG_TO_MRA);
const THEOREM_8_14 = together(MRA_TO_SPARQL, SPARQL_TO_MRA);

/** The words of a statement in Coq that stand for tied functions of other names. */
const STANDS_FOR: ReadonlyMap<string, readonly string[]> = new Map([
  ["SPARQL", SPARQL],
  ["DATALOG", DATALOG],
  ["SEQUENCE_DATALOG", SEQUENCE_DATALOG],
  ["ALGEBRA", ALGEBRA],
  ["STANDARD", STANDARD],
  ["differ_somewhere", SPARQL],
  ["with_variables", ["with_except"]],
  ["optional_case", ["with_except"]],
  ["minus_case", ["with_except"]],
  ["sparql_cell", ["table_2_cells"]],
  ["datalog_cell", ["table_2_cells"]],
  ["algebra_cell", ["table_2_cells"]],
  ["equivalent", PATTERNS],
  ["equivalent_expressions", ["eval_expression"]],
  ["Error", ["error_cases"]],
]);

const OWN_NAME =
  /^((eval|normalize|reduce)_[a-z]+|(printed_|shortened_)?[fgh]\d\d|with(out)?_except|error_cases|pattern_terms|truth_of|subs)$/;

/** A claim's list must have at least these. */
export const functionsNamedIn = (statement: string): string[] =>
  together(...statement.split(/\W+/).map((word) => STANDS_FOR.get(word) ?? (OWN_NAME.test(word) ? [word] : [])));

const rejected = (theorem: string, covers: string): ProvedClaim => ({
  theorem,
  functions: [...SPARQL, "rejected_equivalences"],
  refutes: true,
  covers,
});

export const PROVED_CLAIMS: ReadonlyMap<string, ProvedClaim> = new Map<string, ProvedClaim>([
  [
    "multiset-operators",
    {
      theorem: "table_1",
      functions: [...STANDARD, ...ALGEBRA, "eval_template"],
      related: ["table_1_in_the_algebra", "multiplicities_are_polynomials", "table_1_dashes"],
      covers: COVERS.table1,
      apartFrom: "SQL and the examples",
    },
  ],
  [
    "correspondence-table",
    {
      theorem: "table_2",
      functions: [...SPARQL, ...DATALOG, ...ALGEBRA, "g12", "h12", "g13", "h13", "table_2_cells"],
      covers: COVERS.table2,
      apartFrom: "SQL",
    },
  ],
  [
    "blank-nodes",
    {
      theorem: "blank_nodes_can_be_left_out",
      functions: together(SPARQL, STANDARD, ["pattern_terms", "with_except"]),
      related: ["basic_cardinalities"],
      covers: COVERS.blankNodes,
    },
  ],
  [
    "standard-operators",
    {
      theorem: "standard_operators",
      functions: together(STANDARD, ["eval_as_users_do", "with_except", "without_except"], THEOREM_6_22, THEOREM_8_14),
      related: [
        "basic_cardinalities",
        "standard_cardinalities",
        "the_empty_group",
        "optional_and_minus_by_except",
        "standard_has_the_same_power",
      ],
      covers: COVERS.standardOperators,
    },
  ],
  ["sparql-normal-form", { theorem: "lemma_3_3", functions: [...SPARQL, "normalize_pattern"] }],
  ["derivation-trees", { theorem: "datalog_counts_derivation_trees", functions: SEQUENCE_DATALOG }],
  ["datalog-normal-form", { theorem: "lemma_4_1", functions: [...DATALOG, "normalize_program"] }],
  ["conjunction-rewriting", { theorem: "equation_1", functions: EQUIVALENCES }],
  ["disjoint-disjunction", { theorem: "lemma_6_3", functions: EQUIVALENCES }],
  ["naive-disjunction", rejected("equation_2_fails", COVERS.equation2)],
  ["naive-negation", rejected("equation_3_fails", COVERS.equation3)],
  ["three-way-disjunction", rejected("equation_4_fails", COVERS.equation4)],
  ["error-formula", { theorem: "lemma_6_5", functions: ERROR_FORMULA }],
  ["error-formula-disjuncts", { theorem: "claim_1", functions: ERROR_FORMULA }],
  ["disjunction-rewriting", { theorem: "lemma_6_7", functions: EQUIVALENCES }],
  ["negation-rewriting", { theorem: "lemma_6_8", functions: EQUIVALENCES }],
  ["filter-reduction", { theorem: "lemma_6_10", functions: FILTER_REDUCTION }],
  ["filter-reducibility", { theorem: "lemma_6_10", functions: FILTER_REDUCTION }],
  ["selection-equivalences", { theorem: "equations_7_to_9", functions: ["eval_expression", "selection_equivalences"] }],
  ["atomic-selections", { theorem: "lemma_7_3", functions: [...ALGEBRA, "reduce_selections"] }],
  ["variable-renaming", { theorem: "definition_a_1", functions: [...PATTERNS, "subs"] }],
  ["sparql-to-datalog", { theorem: "lemma_6_14", functions: SPARQL_TO_DATALOG }],
  [
    "datalog-to-sparql",
    {
      theorem: "lemma_6_21",
      functions: DATALOG_TO_SPARQL,
      related: ["lemma_6_21_for_sequences", "an_only_rule_needs_renaming"],
    },
  ],
  ["mra-to-datalog", { theorem: "lemma_7_6", functions: MRA_TO_DATALOG }],
  [
    "datalog-to-mra",
    {
      theorem: "lemma_7_11",
      functions: DATALOG_TO_MRA,
      related: ["lemma_7_11_for_sequences", "printed_claim_7_is_wrong", "no_f23_with_printed_g23_and_h23"],
    },
  ],
  ["mra-to-sparql", { theorem: "lemma_8_7", functions: MRA_TO_SPARQL, related: ["printed_claim_8_is_wrong"] }],
  ["sparql-to-mra", { theorem: "lemma_8_13", functions: SPARQL_TO_MRA }],
  ["sparql-equals-datalog", { theorem: "theorem_6_22", functions: THEOREM_6_22 }],
  ["mra-equals-datalog", { theorem: "theorem_7_12", functions: THEOREM_7_12 }],
  ["mra-equals-sparql", { theorem: "theorem_8_14", functions: THEOREM_8_14 }],
  // The theorem is about any simulations, and the claim applies it to these six.
  [
    "containment-transitivity",
    {
      theorem: "transitivity",
      functions: together(THEOREM_6_22, THEOREM_7_12, THEOREM_8_14),
      related: ["containment_is_an_order"],
    },
  ],
]);
