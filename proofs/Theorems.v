(** * What is proved

    The notions are those of definitions/, and the functions those of constructions/.
    Each proof is one name from lemmas/. *)
From Bagcheck Require Import AlgebraToDatalogProof AlgebraToSparqlProof AsPrintedProof
  BlankNodesInPatterns CardEquations Containment DatalogToAlgebraProof DatalogToSparqlProof
  DerivationTrees FilterEquivalences NormalFormSets NoTranslation PatternRewritingProof
  ProgramRewritingProof RejectedEquations SelectionRewritingProof SparqlToAlgebraProof
  SparqlToDatalogProof StandardProof Table1Proof Table2Proof VariableRenaming.

(* These come last, so that no name from lemmas/ can hide one of theirs. *)
From Bagcheck Require Import Bags Simulation Sparql Filters Datalog Algebra Standard Mentions
  Operands PatternRewriting SelectionRewriting ProgramRewriting SparqlToDatalog DatalogToSparql
  AlgebraToDatalog DatalogToAlgebra AlgebraToSparql SparqlToAlgebra StandardToSparql
  SparqlToStandard Table2 AsPrinted Witnesses.

(** ** The evaluators are the paper's *)

(** §3.3 *)
Theorem sparql_cardinalities P1 P2 G μ :
  let M P := eval_pattern P G in
  (∀ s p o, NoDup G →
     card μ (M (Triple s p o)) = (1 when dom μ = vars [s; p; o] ∧ instance μ [s; p; o] ∈ G)) ∧
  card μ (M (AND P1 P2)) =
    (Σ μ1 ∈ M P1, Σ μ2 ∈ M P2,
       (card μ1 (M P1) * card μ2 (M P2) when compatible μ1 μ2 ∧ μ = μ1 ∪ μ2)) ∧
  card μ (M (UNION P1 P2)) = card μ (M P1) + card μ (M P2) ∧
  card μ (M (EXCEPT P1 P2)) = (card μ (M P1) when μ ∉ M P2) ∧
  (∀ φ, card μ (M (FILTER P1 φ)) = (card μ (M P1) when truth_of μ φ = IsTrue)) ∧
  (∀ W, card μ (M (SELECT W P1)) = Σ μ1 ∈ M P1, (card μ1 (M P1) when μ = restrict W μ1)).
Proof. apply card_of_patterns. Qed.

(** §5.3 *)
Theorem algebra_cardinalities E1 E2 D t :
  relations_ok D → expression_ok E1 D → expression_ok E2 D →
  let r E := eval_expression E D in
  (∀ ψ, card t (r (Select ψ E1)) = (card t (r E1) when satisfies t ψ = true)) ∧
  (∀ A, card t (r (Project A E1)) = Σ t1 ∈ r E1, (card t1 (r E1) when t = restrict A t1)) ∧
  (∀ a b, expression_ok (Rename a b E1) D → dom t = attributes E1 →
     card (rename_tuple a b t) (r (Rename a b E1)) = card t (r E1)) ∧
  (∀ t2, dom t = attributes E1 → dom t2 = attributes E2 → compatible t t2 →
     card (t ∪ t2) (r (NaturalJoin E1 E2)) = card t (r E1) * card t2 (r E2)) ∧
  card t (r (Plus E1 E2)) = card t (r E1) + card t (r E2) ∧
  card t (r (Minus E1 E2)) = (card t (r E1) when t ∉ r E2) ∧
  (t ∈ r E1 → dom t = attributes E1).
Proof. apply card_of_expressions. Qed.

(** §4.2: dt(Π, D) exists, and a substitution counts once for each proof of its fact. *)
Theorem datalog_counts_derivation_trees Q D :
  well_formed SEQUENCE_DATALOG Q D →
  (∃ DT, derivation_trees (rules Q) D DT) ∧
  ∀ DT θ, derivation_trees (rules Q) D DT →
    ∃ proofs : list tree,
      NoDup proofs ∧ (∀ T, T ∈ proofs ↔ DT T ∧ root T = ground θ (goal Q)) ∧
      card θ (tuples (eval_program Q D)) = (length proofs when dom θ = atom_vars (goal Q)).
Proof. apply counts_are_derivation_trees. Qed.

(** ** Normal forms *)

Theorem lemma_3_3 P :
  equivalent (normalize_pattern P) P ∧ normal_pattern (normalize_pattern P) ∧
  (pattern_ok P → pattern_ok (normalize_pattern P)).
Proof. apply pattern_normal_form. Qed.

Theorem lemma_4_1 Q D :
  well_formed DATALOG Q D →
  let N := normalize_program (dom D) Q in
  well_formed DATALOG N D ∧ normal_program N ∧ same_table (eval_program N D) (eval_program Q D).
Proof. apply normal_form_of_the_paper. Qed.

(** ** Filters and selections *)

Theorem equation_1 P φ ψ : equivalent (FILTER P (And φ ψ)) (FILTER (FILTER P φ) ψ).
Proof. apply conjunction_rewriting. Qed.

(** The paper rejects (2), (3) and (4). It says that (2) holds on sets, and puts the failure
    of (3) down to errors. *)
Theorem equation_2_fails :
  (∃ P φ ψ, differ_somewhere (FILTER P (Or φ ψ)) (UNION (FILTER P φ) (FILTER P ψ))) ∧
  ∀ P φ ψ G μ,
    μ ∈ eval_pattern (FILTER P (Or φ ψ)) G ↔ μ ∈ eval_pattern (UNION (FILTER P φ) (FILTER P ψ)) G.
Proof. apply equation_2_on_bags_and_sets. Qed.

Theorem equation_3_fails :
  (∃ P φ, differ_somewhere (FILTER P (Not φ)) (EXCEPT P (FILTER P φ))) ∧
  ∀ P φ G,
    eval_pattern (FILTER P (Not φ)) G ≡ₚ eval_pattern (EXCEPT P (FILTER P φ)) G ↔
    ∀ μ, μ ∈ eval_pattern P G → truth_of μ φ ≠ IsError.
Proof. apply equation_3_with_and_without_errors. Qed.

Theorem equation_4_fails :
  ∃ P φ ψ, differ_somewhere (FILTER P (Or φ ψ))
    (UNION (UNION (FILTER P (And φ (Not ψ))) (FILTER P (And (Not φ) ψ))) (FILTER P (And φ ψ))).
Proof. apply equation_4_with_an_error. Qed.

Theorem lemma_6_3 P φ ψ :
  disjoint_conditions φ ψ → equivalent (FILTER P (Or φ ψ)) (UNION (FILTER P φ) (FILTER P ψ)).
Proof. apply disjoint_disjunction. Qed.

Theorem lemma_6_5 μ φ : truth_of μ φ = IsError ↔ truth_of μ (Error φ) = IsTrue.
Proof. apply error_formula. Qed.

Theorem claim_1 φ :
  Error φ = any_of (error_cases φ) ∧ error_cases φ ≠ [] ∧
  Forall (built_from φ) (error_cases φ) ∧
  ∀ μ, card IsTrue (truth_of μ <$> error_cases φ) = (1 when truth_of μ φ = IsError).
Proof. apply error_disjuncts. Qed.

Theorem lemma_6_7 P φ ψ :
  equivalent (FILTER P (Or φ ψ))
    (UNION (UNION (UNION (UNION
      (FILTER P (And φ ψ)) (FILTER P (And φ (Not ψ)))) (FILTER P (And (Not φ) ψ)))
      (FILTER P (And φ (Error ψ)))) (FILTER P (And (Error φ) ψ))).
Proof. apply disjunction_rewriting. Qed.

Theorem lemma_6_8 P φ :
  equivalent (FILTER P (Not φ)) (EXCEPT (EXCEPT P (FILTER P φ)) (FILTER P (Error φ))).
Proof. apply negation_rewriting. Qed.

(** Lemma 6.10 and Claim 2 as corrected. They are about the repaired reduction, which ends as
    every function of Coq does, and not about the rewriting steps of Definition 6.9. *)
Theorem lemma_6_10 P :
  equivalent (reduce_filters P) P ∧ atomic_filters (reduce_filters P) ∧
  (pattern_ok P → pattern_ok (reduce_filters P)).
Proof. apply filter_reduction. Qed.

Theorem equations_7_to_9 ψ χ E :
  equivalent_expressions (Select (Conjunction ψ χ) E) (Select χ (Select ψ E)) ∧
  equivalent_expressions (Select (Disjunction ψ χ) E)
    (Plus (Plus (Select (Conjunction ψ (Negation χ)) E) (Select (Conjunction (Negation ψ) χ) E))
      (Select (Conjunction ψ χ) E)) ∧
  equivalent_expressions (Select (Negation ψ) E) (Minus E (Select ψ E)).
Proof. apply selection_equivalences. Qed.

Theorem lemma_7_3 E :
  equivalent_expressions (reduce_selections E) E ∧ atomic_selections (reduce_selections E) ∧
  ∀ D, expression_ok E D → expression_ok (reduce_selections E) D.
Proof. apply selection_reduction. Qed.

(** The repaired Definition A.1: exchanging two variables exchanges them in each solution. *)
Theorem definition_a_1 x y P G :
  eval_pattern (subs x y P) G =
  (λ μ : mapping, kmap (M2 := gmap string) (swap x y) μ) <$> eval_pattern P G.
Proof. apply subs_exchanges. Qed.

(** ** The six simulations, repaired *)

Theorem lemma_6_14 : simulation SPARQL DATALOG f12 g12 h12.
Proof. apply datalog_simulates_sparql. Qed.

Theorem lemma_6_21 : simulation DATALOG SPARQL f21 g21 h21.
Proof. apply sparql_simulates_datalog. Qed.

Theorem lemma_7_6 : simulation ALGEBRA DATALOG f32 g32 h32.
Proof. apply datalog_simulates_algebra. Qed.

Theorem lemma_7_11 : simulation DATALOG ALGEBRA f23 g23 h23.
Proof. apply algebra_simulates_datalog. Qed.

Theorem lemma_8_7 : simulation ALGEBRA SPARQL f31 g31 h31.
Proof. apply sparql_simulates_algebra. Qed.

Theorem lemma_8_13 : simulation SPARQL ALGEBRA f13 g13 h13.
Proof. apply algebra_simulates_sparql. Qed.

(** More than the paper claims: the two simulations from Datalog also take a body that
    repeats a literal. *)

Theorem lemma_6_21_for_sequences : simulation SEQUENCE_DATALOG SPARQL f21 g21 h21.
Proof. apply sparql_simulates_sequences. Qed.

Theorem lemma_7_11_for_sequences : simulation SEQUENCE_DATALOG ALGEBRA f23 g23 h23.
Proof. apply algebra_simulates_sequences. Qed.

(** ** Expressive power. The content of each theorem is in its two simulations above. *)

(** Figure 1 *)
Theorem transitivity L M N f g h f' g' h' :
  simulation L M f g h → simulation M N f' g' h' → simulation L N (f' ∘ f) (g' ∘ g) (h ∘ h').
Proof. apply simulations_compose. Qed.

(** §2.2: containment is a partial order, up to having the same power. *)
Theorem containment_is_an_order L M N :
  contained L L ∧ (contained L M → contained M N → contained L N) ∧
  (contained L M → contained M L → same_power L M).
Proof. apply containment_order. Qed.

Theorem theorem_6_22 : same_power SPARQL DATALOG.
Proof. exact (both_ways lemma_6_14 lemma_6_21). Qed.

Theorem theorem_7_12 : same_power ALGEBRA DATALOG.
Proof. exact (both_ways lemma_7_6 lemma_7_11). Qed.

Theorem theorem_8_14 : same_power ALGEBRA SPARQL.
Proof. exact (both_ways lemma_8_7 lemma_8_13). Qed.

(** ** The W3C's core: OPTIONAL, MINUS and blank nodes *)

(** SPARQL 1.1 Query, §18.3.1: a solution counts once for each RDF instance mapping that fits. *)
Theorem basic_cardinalities B G μ :
  NoDup G →
  ∃ all : list mapping, NoDup all ∧
    (∀ σ, σ ∈ all ↔ dom σ = blank_nodes B ∧ ∀ t, t ∈ B → instance μ (fill σ t) ∈ G) ∧
    card μ (eval_standard (Basic B) G) = (length all when dom μ = query_variables B).
Proof. apply card_of_basic. Qed.

(** SPARQL 1.1 Query, §18.5, with two corrections that the W3C's later draft also intends: a
    projection adds up the rows that become equal, and Diff takes an error like "false". *)
Theorem standard_cardinalities S1 S2 G μ :
  let M S := eval_standard S G in
  card μ (M (Joined S1 S2)) =
    (Σ μ1 ∈ M S1, Σ μ2 ∈ M S2,
       (card μ1 (M S1) * card μ2 (M S2) when compatible μ1 μ2 ∧ μ = μ1 ∪ μ2)) ∧
  card μ (M (United S1 S2)) = card μ (M S1) + card μ (M S2) ∧
  (∀ φ, card μ (M (Filtered S1 φ)) = (card μ (M S1) when truth_of μ φ = IsTrue)) ∧
  (∀ W, card μ (M (Projected W S1)) = Σ μ1 ∈ M S1, (card μ1 (M S1) when μ = restrict W μ1)) ∧
  (∀ φ, card μ (M (OPTIONAL S1 S2 φ)) =
     (card μ (M (Joined S1 S2)) when passes φ μ) +
     (card μ (M S1) when Forall (λ ν, ¬ compatible μ ν ∨ ¬ passes φ (μ ∪ ν)) (M S2))) ∧
  card μ (M (MINUS S1 S2)) =
    (card μ (M S1) when Forall (λ ν, ¬ compatible μ ν ∨ dom μ ∩ dom ν = ∅) (M S2)).
Proof. apply card_of_standard. Qed.

(** [STANDARD] leaves out the empty group. It changes no join, but it has a solution on the empty
    graph, where no pattern of the paper has one. *)
Theorem the_empty_group :
  (∀ S G, eval_standard (Joined (Basic []) S) G = eval_standard S G) ∧
  eval_standard (Basic []) [] = [∅] ∧ ∀ P, eval_pattern P [] = [].
Proof. apply what_the_empty_group_does. Qed.

(** §3.1. In the data, ρ may exchange each blank node with a new IRI. In a pattern, ν gives each
    blank node a fresh variable. *)
Theorem blank_nodes_can_be_left_out G :
  (∀ P (ρ : constant → constant),
     Inj (=) (=) ρ → (∀ c, Const c ∈ pattern_terms P → ρ c = c) →
     eval_pattern P (map ρ <$> G) = (λ μ : mapping, ρ <$> μ) <$> eval_pattern P G) ∧
  (∀ B (ν : string → variable),
     graph_ok G → B ≠ [] → (∀ b, b ∈ blank_nodes B → ν b ∉ query_variables B) →
     (∀ b b', b ∈ blank_nodes B → b' ∈ blank_nodes B → ν b = ν b' → b = b') →
     eval_pattern (with_variables ν B) G ≡ₚ eval_standard (Basic B) G).
Proof. apply blank_nodes_in_data_and_patterns. Qed.

(** One operator, on any operands. *)
Theorem optional_and_minus_by_except P1 P2 G :
  let M P := eval_pattern P G in
  (∀ φ, M (optional_case P1 P2 φ) ≡ₚ left_join (M P1) (M P2) φ) ∧
  M (minus_case P1 P2) ≡ₚ minus_bags (M P1) (M P2).
Proof. apply optional_and_minus. Qed.

(** §3: whole patterns, in both directions. Neither the graph nor the answer is translated. *)
Theorem standard_operators :
  simulation STANDARD SPARQL with_except id id ∧ simulation SPARQL STANDARD without_except id id.
Proof. apply standard_both_ways. Qed.

Theorem standard_has_the_same_power :
  same_power STANDARD SPARQL ∧ same_power STANDARD ALGEBRA ∧ same_power STANDARD DATALOG.
Proof. exact (standard_power theorem_6_22 theorem_8_14). Qed.

(** ** Tables 1 and 2 *)

(** The seven cells for SPARQL, in the order of the table. R and S have the attributes A, and T
    has B, which need not be apart from A. *)
Theorem table_1 R S T G A B x :
  let M P := eval_standard P G in
  (∀ t, t ∈ M R ++ M S → dom t = A) → (∀ t, t ∈ M T → dom t = B) →
  let product := (card (restrict A x) (M R) * card (restrict B x) (M T) when dom x = A ∪ B) in
  (∀ φ, card x (M (Filtered R φ)) = (card x (M R) when truth_of x φ = IsTrue)) ∧
  card x (M (Joined R T)) = product ∧
  (∀ φ, card x (M (Filtered (Joined R T) φ)) = (product when truth_of x φ = IsTrue)) ∧
  card x (M (United R S)) = card x (M R) + card x (M S) ∧
  card x (M (Joined R S)) = card x (M R) * card x (M S) ∧
  (A ≠ ∅ → card x (M (MINUS R S)) = (card x (M R) when card x (M S) = 0)) ∧
  (∀ W, card x (M (Projected W R)) = Σ t ∈ M R, (card t (M R) when x = restrict W t)).
Proof. apply table_1_for_patterns. Qed.

Theorem table_1_in_the_algebra R S T D x :
  let r E := eval_expression E D in
  well_formed ALGEBRA (Plus R S) D → well_formed ALGEBRA T D →
  let product :=
    (card (restrict (attributes R) x) (r R) * card (restrict (attributes T) x) (r T)
     when dom x = attributes R ∪ attributes T) in
  (∀ ψ, card x (r (Select ψ R)) = (card x (r R) when satisfies x ψ = true)) ∧
  card x (r (NaturalJoin R T)) = product ∧
  (∀ ψ, card x (r (Select ψ (NaturalJoin R T))) = (product when satisfies x ψ = true)) ∧
  card x (r (Plus R S)) = card x (r R) + card x (r S) ∧
  card x (r (NaturalJoin R S)) = card x (r R) * card x (r S) ∧
  card x (r (Minus R S)) = (card x (r R) when card x (r S) = 0) ∧
  (∀ W, card x (r (Project W R)) = Σ t ∈ r R, (card t (r R) when x = restrict W t)).
Proof. apply table_1_for_expressions. Qed.

(** Fix the operands' rows, and let only their multiplicities vary. Then each multiplicity of the
    answer is a polynomial in those. *)
Theorem multiplicities_are_polynomials t :
  (∀ E (D : relational_database), ∃ p, ∀ D' : relational_database,
     same_rows (tuples <$> D) (tuples <$> D') →
     card t (eval_expression E D') = value_at (tuples <$> D') p) ∧
  (∀ T A G, ∃ p, ∀ A', same_rows A A' → card t (eval_template T A' G) = value_at A' p).
Proof. apply both_are_polynomials. Qed.

(** The three dashes, and the same for the algebra of §5: max-union, min-intersection and
    arithmetic difference. Take any row t, and let S hold it twice. Each expression, and each
    pattern over R and S, is then wrong in at least one of three cases: R holds t once, twice or
    three times. The other relations, or the graph, stay the same meanwhile. *)
Theorem table_1_dashes (operator : nat → nat → nat) t :
  operator ∈ [Nat.max; Nat.min; Nat.sub] →
  (∀ E (D : relational_database), ∃ m, 1 ≤ m ≤ 3 ∧
     let copies n := Table (dom t) (replicate n t) in
     card t (eval_expression E (<["R" := copies m]> (<["S" := copies 2]> D))) ≠ operator m 2) ∧
  (∀ T G, ∃ m, 1 ≤ m ≤ 3 ∧
     card t (eval_template T {["R" := replicate m t; "S" := replicate 2 t]} G) ≠ operator m 2).
Proof. apply three_dashes. Qed.

(** Each row of Table 2, without its SQL. A literal in a rule's body needs a variable. *)
Theorem table_2 o P1 P2 G R1 R2 :
  let p1 := Operand "r1" (in_scope P1) in
  let p2 := Operand "r2" (in_scope P2) in
  let answers (A : table) := stands_for A (sparql_cell o P1 P2) G in
  graph_ok G → stands_for R1 P1 G → stands_for R2 P2 G →
  row_applies o (in_scope P1) (in_scope P2) →
  (in_scope P1 ≠ ∅ → in_scope P2 ≠ ∅ →
     well_formed DATALOG (datalog_cell o p1 p2) (facts_beside R1 R2 G) ∧
     answers (eval DATALOG (datalog_cell o p1 p2) (facts_beside R1 R2 G))) ∧
  well_formed ALGEBRA (algebra_cell o p1 p2) (relations_beside R1 R2 G) ∧
  answers (eval ALGEBRA (algebra_cell o p1 p2) (relations_beside R1 R2 G)).
Proof. apply both_columns. Qed.

(** ** The text as printed *)

(** With the printed g₂₃ and h₂₃, no expression answers q(X, X) ← r(X) on two copies of r(a). *)
Theorem no_f23_with_printed_g23_and_h23 :
  well_formed DATALOG repeated_head two_copies ∧
  ∀ E, well_formed ALGEBRA E (printed_g23 two_copies) →
    ¬ same_table (h23 (eval ALGEBRA E (printed_g23 two_copies)))
        (eval DATALOG repeated_head two_copies).
Proof. apply no_expression_repeats_a_column. Qed.

(** Of an optional remark in §6.2.2. Claim 5 does not rest on it. *)
Theorem an_only_rule_needs_renaming :
  wrong_on DATALOG SPARQL shortened_f21 g21 h21 exchanged_goal one_pair.
Proof. apply shortened_f21_wrong. Qed.

Theorem printed_claim_7_is_wrong :
  wrong_on DATALOG ALGEBRA printed_f23 printed_g23 h23 repeated_head one_copy ∧
  wrong_on DATALOG ALGEBRA printed_f23 printed_g23 h23 renamed_goal one_copy.
Proof. apply printed_f23_wrong. Qed.

Theorem printed_claim_8_is_wrong :
  wrong_on ALGEBRA SPARQL printed_f31 g31 h31 renaming one_tuple ∧
  wrong_on ALGEBRA SPARQL printed_f31 g31 h31 selected_renaming one_tuple.
Proof. apply printed_f31_wrong. Qed.
