(** * What is proved

    The notions are those of definitions/, and the functions those of constructions/.
    Each proof is one name from lemmas/. *)
From Bagcheck Require Import AlgebraToDatalogProof AlgebraToSparqlProof AsPrintedProof
  CardEquations Containment DatalogToAlgebraProof DatalogToSparqlProof DerivationTrees
  FilterEquivalences NormalFormSets NoTranslation PatternRewritingProof ProgramRewritingProof
  SelectionRewritingProof SparqlToAlgebraProof SparqlToDatalogProof VariableRenaming.

(* These come last, so that no name from lemmas/ can hide one of theirs. *)
From Bagcheck Require Import Bags Simulation Sparql Filters Datalog Algebra PatternRewriting
  SelectionRewriting ProgramRewriting SparqlToDatalog DatalogToSparql AlgebraToDatalog
  DatalogToAlgebra AlgebraToSparql SparqlToAlgebra AsPrinted Witnesses.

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
