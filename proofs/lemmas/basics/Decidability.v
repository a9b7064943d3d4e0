(** * Well-formedness can be computed *)
From Bagcheck Require Export Standard Algebra DatalogFacts.

(** Decides [P] by way of a decidable statement that says the same. *)
Definition decide_as {P} Q `{Decision Q} (Hsame : Q ↔ P) : Decision P :=
  match decide Q with
  | left yes => left (proj1 Hsame yes)
  | right no => right (λ HP, no (proj2 Hsame HP))
  end.

Global Instance for_each_dec {A} (P : A → Prop) `{∀ x, Decision (P x)} (xs : list A) :
  Decision (∀ x, x ∈ xs → P x) := decide_as (Forall P xs) (Forall_forall P xs).

Global Instance condition_ok_dec φ : Decision (condition_ok φ).
Proof. induction φ as [[] ?| | | | |]; simpl; apply _. Defined.

Global Instance pattern_ok_dec P : Decision (pattern_ok P).
Proof. induction P; cbn [pattern_ok]; apply _. Defined.

Global Instance triple_pattern_ok_dec t : Decision (triple_pattern_ok t).
Proof. unfold triple_pattern_ok. destruct (at_predicate t); apply _. Defined.

Global Instance standard_ok_dec S : Decision (standard_ok S).
Proof. induction S as [[]| | | | |? ? ? ? []|]; cbn [standard_ok]; apply _. Defined.

Global Instance graph_ok_dec G : Decision (graph_ok G).
Proof. unfold graph_ok. apply _. Defined.

Global Instance expression_ok_dec E D : Decision (expression_ok E D).
Proof. induction E; cbn [expression_ok]; apply _. Defined.

Global Instance relations_ok_dec D : Decision (relations_ok D).
Proof. by apply (decide_as (map_Forall (λ _ R, ∀ t, t ∈ tuples R → dom t = columns R) D)). Defined.

Global Instance fact_base_ok_dec D : Decision (fact_base_ok D).
Proof.
  apply (decide_as (map_Forall (λ _ E, ∀ r, r ∈ facts E → length r = arity E) D)).
  unfold map_Forall, fact_base_ok. split; eauto.
Defined.

Global Instance has_no_constant_dec a : Decision (has_no_constant a).
Proof.
  apply (decide_as (∀ t, t ∈ terms a → variable_or (λ _, false) t)). split.
  - by intros Hall c Hc%Hall.
  - intros Hnone [x|c]; [done|apply Hnone].
Defined.

Global Instance atom_dec : EqDecision atom := ltac:(solve_decision).
Global Instance literal_dec : EqDecision literal := ltac:(solve_decision).
Global Instance rule_dec : EqDecision rule := ltac:(solve_decision).

Global Instance rule_ok_dec R : Decision (rule_ok R).
Proof. unfold rule_ok. apply _. Defined.

(** The length of the longest chain of rules below a predicate, up to [limit]. *)
Fixpoint height (Π : list rule) (limit : nat) (p : string) : nat :=
  match limit with
  | 0 => 0
  | S limit =>
      max_list_with (λ q, S (height Π limit q))
        (remove_dups (R ← rules_for p Π; symbol ∘ atom_of <$> body R))
  end.

Lemma max_list_with_ext {A} (f g : A → nat) xs :
  (∀ x, x ∈ xs → f x = g x) → max_list_with f xs = max_list_with g xs.
Proof.
  induction xs as [|x xs IH]; intros Hsame; [done|]. simpl.
  rewrite (Hsame x), IH; [done|intros; apply Hsame; by right|left].
Qed.

Lemma max_list_with_bounds {A} (f : A → nat) xs x : x ∈ xs → f x ≤ max_list_with f xs.
Proof. induction 1; simpl; lia. Qed.

Lemma height_is_a_rank Π R L :
  non_recursive Π → R ∈ Π → L ∈ body R →
  height Π (S (length Π)) (symbol (atom_of L)) < height Π (S (length Π)) (symbol (rule_head R)).
Proof.
  intros (rank & Hsmall & Hfalls)%small_rank HR HL.
  assert (∀ n p, rank p < n → height Π (S n) p = height Π n p) as Hstable.
  { induction n as [|n IH]; intros p Hp; [lia|]. apply max_list_with_ext.
    intros q (R' & (L' & -> & HL')%elem_of_list_fmap & [<- HR']%elem_of_rules_for)
      %elem_of_remove_dups%elem_of_list_bind.
    f_equal. apply IH. specialize (Hfalls R' L' HR' HL'). simpl. lia. }
  rewrite <-(Hstable _ (symbol (rule_head R))) by apply le_n_S, Hsmall.
  apply (max_list_with_bounds (λ q, S (height Π (S (length Π)) q))).
  apply elem_of_remove_dups, elem_of_list_bind. exists R.
  split; [by apply (elem_of_list_fmap_1 (symbol ∘ atom_of))|by apply elem_of_rules_for].
Qed.

Global Instance non_recursive_dec Π : Decision (non_recursive Π).
Proof.
  set (rank := height Π (S (length Π))).
  apply (decide_as (∀ R, R ∈ Π → ∀ L, L ∈ body R →
    rank (symbol (atom_of L)) < rank (symbol (rule_head R)))).
  split; [exists rank; auto|]. intros. by apply height_is_a_rank.
Defined.

Global Instance program_ok_dec Q : Decision (program_ok Q).
Proof.
  unfold program_ok. repeat apply and_dec; [apply _..|].
  apply (decide_as (∀ a, a ∈ atoms_in Q → ∀ b, b ∈ atoms_in Q →
    symbol a = symbol b → length (terms a) = length (terms b))).
  split; auto.
Defined.

Global Instance over_vocabulary_dec Q D : Decision (over_vocabulary Q D).
Proof. apply for_each_dec. intros a. destruct (rules_for _ _); apply _. Defined.

Global Instance sparql_dec P G : Decision (well_formed SPARQL P G) := and_dec _ _.
Global Instance standard_dec S G : Decision (well_formed STANDARD S G) := and_dec _ _.
Global Instance algebra_dec E D : Decision (well_formed ALGEBRA E D) := and_dec _ _.
Global Instance sequences_dec Q D : Decision (well_formed SEQUENCE_DATALOG Q D) :=
  and_dec _ (and_dec _ _).

Global Instance bodies_are_sets_dec Π : Decision (bodies_are_sets Π).
Proof. unfold bodies_are_sets. apply _. Defined.

Global Instance datalog_dec Q D : Decision (well_formed DATALOG Q D) := and_dec _ _.

Global Instance same_table_dec R S : Decision (same_table R S) := and_dec _ _.
