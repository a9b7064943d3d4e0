(** * Equations (2), (3) and (4), which the paper rejects: a counterexample to each, by computing *)
From Bagcheck Require Export Filters Decidability.

Local Instance normal_pattern_dec P : Decision (normal_pattern P).
Proof. induction P; cbn [normal_pattern]; apply _. Defined.

Ltac refute_by_computing :=
  unfold differ_somewhere; exists [["a"; "a"; "a"]]; split_and!;
  apply (bool_decide_eq_true_1 _); vm_compute; reflexivity.

(** Its one solution binds ?x, and leaves ?y unbound. *)
Definition half_bound : pattern := SELECT {["x"; "y"]} (Triple (Var "x") (Var "x") (Var "x")).
Definition is_a (x : variable) : condition := Equal (Var x) (Const "a").

Lemma equation_2_on_bags_and_sets :
  (∃ P φ ψ, differ_somewhere (FILTER P (Or φ ψ)) (UNION (FILTER P φ) (FILTER P ψ))) ∧
  ∀ P φ ψ G μ,
    μ ∈ eval_pattern (FILTER P (Or φ ψ)) G ↔ μ ∈ eval_pattern (UNION (FILTER P φ) (FILTER P ψ)) G.
Proof.
  split; [exists half_bound, (is_a "x"), (is_a "x"); refute_by_computing|]. intros P φ ψ G μ.
  cbn [eval_pattern]. rewrite elem_of_app, !elem_of_list_filter. simpl.
  destruct (truth_of μ φ), (truth_of μ ψ); intuition congruence.
Qed.

Lemma equation_3_with_and_without_errors :
  (∃ P φ, differ_somewhere (FILTER P (Not φ)) (EXCEPT P (FILTER P φ))) ∧
  ∀ P φ G,
    eval_pattern (FILTER P (Not φ)) G ≡ₚ eval_pattern (EXCEPT P (FILTER P φ)) G ↔
    ∀ μ, μ ∈ eval_pattern P G → truth_of μ φ ≠ IsError.
Proof.
  split; [exists half_bound, (is_a "y"); refute_by_computing|]. intros P φ G.
  rewrite bag_eq. apply forall_proper; intros μ. cbn [eval_pattern].
  rewrite card_except, !card_filter. pose proof (card_zero μ (eval_pattern P G)) as Hzero. simpl.
  destruct (decide (μ ∈ eval_pattern P G)), (truth_of μ φ), (card μ _); simpl; intuition congruence.
Qed.

Lemma equation_4_with_an_error :
  ∃ P φ ψ, differ_somewhere (FILTER P (Or φ ψ))
    (UNION (UNION (FILTER P (And φ (Not ψ))) (FILTER P (And (Not φ) ψ))) (FILTER P (And φ ψ))).
Proof. exists half_bound, (is_a "x"), (is_a "y"). refute_by_computing. Qed.
