/** The claims of the paper, and the Coq theorem that each may cite. */

export const COQ_THEOREMS: ReadonlyMap<string, string> = new Map([
  ["multiset-operators", "table_1"],
  ["correspondence-table", "table_2"],
  ["blank-nodes", "blank_nodes_can_be_left_out"],
  ["standard-operators", "standard_operators"],
  ["sparql-normal-form", "lemma_3_3"],
  ["derivation-trees", "datalog_counts_derivation_trees"],
  ["datalog-normal-form", "lemma_4_1"],
  ["conjunction-rewriting", "equation_1"],
  ["disjoint-disjunction", "lemma_6_3"],
  ["error-formula", "lemma_6_5"],
  ["error-formula-disjuncts", "claim_1"],
  ["disjunction-rewriting", "lemma_6_7"],
  ["negation-rewriting", "lemma_6_8"],
  ["filter-reduction", "lemma_6_10"],
  ["filter-reducibility", "lemma_6_10"],
  ["selection-equivalences", "equations_7_to_9"],
  ["atomic-selections", "lemma_7_3"],
  ["variable-renaming", "definition_a_1"],
  ["sparql-to-datalog", "lemma_6_14"],
  ["datalog-to-sparql", "lemma_6_21"],
  ["mra-to-datalog", "lemma_7_6"],
  ["datalog-to-mra", "lemma_7_11"],
  ["mra-to-sparql", "lemma_8_7"],
  ["sparql-to-mra", "lemma_8_13"],
  ["sparql-equals-datalog", "theorem_6_22"],
  ["mra-equals-datalog", "theorem_7_12"],
  ["mra-equals-sparql", "theorem_8_14"],
  ["containment-transitivity", "transitivity"],
]);

/** For the equations that the paper rejects: the theorem that each has a counterexample. */
export const COQ_REFUTATIONS: ReadonlyMap<string, string> = new Map([
  ["naive-disjunction", "equation_2_fails"],
  ["naive-negation", "equation_3_fails"],
  ["three-way-disjunction", "equation_4_fails"],
]);

export const isOfPaper = (id: string): boolean =>
  COQ_THEOREMS.has(id) || COQ_REFUTATIONS.has(id) || id === "worked-examples";

/** The two simulations of Theorem 6.22, 7.12 or 8.14; any other claim has none. */
export function premisesOf(id: string): string[] {
  const [a, b] = id.split("-equals-");
  return isOfPaper(id) && b !== undefined ? [`${a}-to-${b}`, `${b}-to-${a}`] : [];
}
