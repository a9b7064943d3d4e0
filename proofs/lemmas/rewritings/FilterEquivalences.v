(** * §6.1.2: the Error formula, and the equivalences that use it *)
From Bagcheck Require Export Filters BagFacts.
Implicit Types (μ : mapping) (φ ψ : condition).

Lemma Error_of_not φ : Error (Not φ) = Error φ.
Proof. done. Qed.

Lemma Error_of_and φ ψ :
  Error (And φ ψ) = Or (Or (And φ (Error ψ)) (And (Error φ) ψ)) (And (Error φ) (Error ψ)).
Proof. done. Qed.

Lemma Error_of_or φ ψ :
  Error (Or φ ψ) =
  Or (Or (And (Not φ) (Error ψ)) (And (Error φ) (Not ψ))) (And (Error φ) (Error ψ)).
Proof. done. Qed.

(** Goes through the five pairs of values that φ and Error(φ) can have. *)
Ltac by_value_of μ φ :=
  destruct (truth_of μ φ), (truth_of μ (Error φ)); try (exfalso; intuition congruence).

Lemma error_formula μ φ : truth_of μ φ = IsError ↔ truth_of μ (Error φ) = IsTrue.
Proof.
  induction φ as [[x|c] [y|d]|x| |φ IH|φ IHφ ψ IHψ|φ IHφ ψ IHψ];
    rewrite ?Error_of_not, ?Error_of_and, ?Error_of_or; simpl.
  1-6: by repeat case_match.
  - by_value_of μ φ; intuition congruence.
  - by_value_of μ φ; by_value_of μ ψ; intuition congruence.
  - by_value_of μ φ; by_value_of μ ψ; intuition congruence.
Qed.

Lemma error_cases_form φ : error_cases φ ≠ [] ∧ Forall (built_from φ) (error_cases φ).
Proof.
  destruct φ as [[x|c] [y|d]|x| |φ|φ ψ|φ ψ]; (split; [done|]); simpl;
    repeat first [apply Forall_nil_2|apply Forall_cons_2].
  all: try apply from_both; try (by constructor).
  all: first [apply from_error_of_part|apply from_negated_part|apply from_part]; simpl; set_solver.
Qed.

Lemma error_cases_count μ φ :
  card IsTrue (truth_of μ <$> error_cases φ) = (1 when truth_of μ φ = IsError).
Proof.
  destruct φ as [[x|c] [y|d]|x| |φ|φ ψ|φ ψ]; csimpl.
  1-6: try destruct (μ !! x) as [c|]; try destruct (μ !! y) as [d|];
    try destruct (decide (c = d)); done.
  all: fold (Error φ); pose proof (error_formula μ φ); by_value_of μ φ; try done.
  all: fold (Error ψ); pose proof (error_formula μ ψ); by_value_of μ ψ; done.
Qed.

Lemma error_disjuncts φ :
  Error φ = any_of (error_cases φ) ∧ error_cases φ ≠ [] ∧
  Forall (built_from φ) (error_cases φ) ∧
  ∀ μ, card IsTrue (truth_of μ <$> error_cases φ) = (1 when truth_of μ φ = IsError).
Proof. destruct (error_cases_form φ). auto using error_cases_count. Qed.

(** Reduces an equivalence of patterns to the count of one mapping on each side. *)
Ltac count_one G μ :=
  intros G; apply bag_eq; intros μ; cbn [eval_pattern];
  repeat progress rewrite ?card_app, ?card_except, ?card_filter; cbn [truth_of].

Lemma conjunction_rewriting P φ ψ : equivalent (FILTER P (And φ ψ)) (FILTER (FILTER P φ) ψ).
Proof. count_one G μ. by destruct (truth_of μ φ), (truth_of μ ψ). Qed.

Lemma disjoint_disjunction P φ ψ :
  disjoint_conditions φ ψ → equivalent (FILTER P (Or φ ψ)) (UNION (FILTER P φ) (FILTER P ψ)).
Proof.
  intros Hdisjoint. count_one G μ. specialize (Hdisjoint μ).
  destruct (truth_of μ φ), (truth_of μ ψ); simpl; tauto || lia.
Qed.

Lemma disjunction_rewriting P φ ψ :
  equivalent (FILTER P (Or φ ψ))
    (UNION (UNION (UNION (UNION
      (FILTER P (And φ ψ)) (FILTER P (And φ (Not ψ)))) (FILTER P (And (Not φ) ψ)))
      (FILTER P (And φ (Error ψ)))) (FILTER P (And (Error φ) ψ))).
Proof.
  count_one G μ. pose proof (error_formula μ φ). pose proof (error_formula μ ψ).
  by_value_of μ φ; by_value_of μ ψ; simpl; lia.
Qed.

Lemma negation_rewriting P φ :
  equivalent (FILTER P (Not φ)) (EXCEPT (EXCEPT P (FILTER P φ)) (FILTER P (Error φ))).
Proof.
  count_one G μ. pose proof (error_formula μ φ).
  by_value_of μ φ; simpl; by destruct (card μ (eval_pattern P G)).
Qed.
