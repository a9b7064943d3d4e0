(** * Lemma 4.1: a helper atom can stand for part of a body *)
From Bagcheck Require Export DatalogFacts.
Implicit Types (θ : mapping) (I : interpretation) (B C : list literal).

Lemma bound_by_nil : bound_by [] = ∅.
Proof. done. Qed.

Lemma bound_by_positive a B : bound_by (Pos a :: B) = atom_vars a ∪ bound_by B.
Proof. done. Qed.

Lemma bound_by_negative a B : bound_by (Neg a :: B) = bound_by B.
Proof. done. Qed.

Lemma bound_by_negatives (l : list atom) : bound_by (Neg <$> l) = ∅.
Proof. by induction l. Qed.

Lemma bound_by_app B C : bound_by (B ++ C) = bound_by B ∪ bound_by C.
Proof. unfold bound_by, positives. by rewrite omap_app, fmap_app, union_list_app_L. Qed.

Lemma bound_by_reordered B C : B ≡ₚ C → bound_by B = bound_by C.
Proof.
  intros Hsame. apply set_eq; intros x. rewrite !elem_of_bound_by. by setoid_rewrite Hsame.
Qed.

Lemma body_weight_app I θ B C : body_weight I θ (B ++ C) = body_weight I θ B * body_weight I θ C.
Proof. induction B as [|L B IH]; simpl; [lia|]. rewrite IH. lia. Qed.

Lemma body_weight_reordered I θ B C : B ≡ₚ C → body_weight I θ B = body_weight I θ C.
Proof. induction 1; simpl; [done|congruence|lia|congruence]. Qed.

Lemma positives_first B : B ≡ₚ (Pos <$> positives B) ++ (Neg <$> negatives B).
Proof.
  induction B as [|[a|a] B IH]; [done|by apply perm_skip|by apply Permutation_cons_app].
Qed.

Lemma has_a_positive R : rule_ok R → positives (body R) ≠ [].
Proof.
  intros (Hsome & _ & _ & Hsafe) Hnone. unfold bound_by in Hsafe. rewrite Hnone in Hsafe.
  destruct (body R) as [|L B]; [done|]. destruct (Hsafe L) as [Hnonempty Hempty]; [left|].
  by apply Hnonempty, equiv_empty_L.
Qed.

(** A head that keeps all the variables has as many proofs as the body. *)
Lemma proofs_of_helper I θ helper C :
  atom_vars helper = bound_by C → (∀ L, L ∈ C → atom_vars (atom_of L) ⊆ bound_by C) →
  I (symbol helper) ≡ₚ fire I (Rule helper C) → bound_by C ⊆ dom θ →
  proofs_of I θ helper = body_weight I θ C.
Proof.
  intros Hvars Hsafe Hfired Hdom%dom_restrict_within. unfold proofs_of, atom_vars in *.
  rewrite Hfired, <-(instance_restrict (bound_by C)) by by rewrite Hvars.
  unfold fire; cbn [rule_head body]. rewrite (card_fmap _ (restrict (bound_by C) θ)).
  - rewrite card_solutions by done. apply body_weight_ext. intros L HL. unfold proofs_of.
    by rewrite instance_restrict by auto.
  - intros θ' Hdom'%dom_solutions. split; [|by intros ->]. apply instance_injective; congruence.
Qed.

(** [abbreviates helper B C B']: given the rule [helper ← C], the body [B] can be written [B']. *)
Inductive abbreviates (helper : atom) B : list literal → list literal → Prop :=
  | abbreviates_part C rest : B ≡ₚ C ++ rest → abbreviates helper B C (Pos helper :: rest)
  | abbreviates_negated r a rest :
      B ≡ₚ Pos r :: Neg a :: rest →
      abbreviates helper B [Pos r; Pos a] (Pos r :: Neg helper :: rest).

Section abbreviation.
  Context helper B C B' (Hshort : abbreviates helper B C B').

  Lemma abbreviated_atoms : atom_of <$> C ⊆ atom_of <$> B.
  Proof.
    destruct Hshort as [C' rest Hbody|r a rest Hbody]; intros b; rewrite Hbody.
    - rewrite fmap_app, elem_of_app. tauto.
    - csimpl. rewrite !elem_of_cons, elem_of_nil. tauto.
  Qed.

  Lemma remaining_atoms b : b ∈ atom_of <$> B' → b = helper ∨ b ∈ atom_of <$> B.
  Proof.
    destruct Hshort as [C' rest Hbody|r a rest Hbody]; rewrite Hbody; csimpl.
    - rewrite fmap_app, elem_of_app, elem_of_cons. tauto.
    - rewrite !elem_of_cons. tauto.
  Qed.

  Lemma helper_is_used : helper ∈ atom_of <$> B'.
  Proof. destruct Hshort; [left|right; left]. Qed.

  Lemma abbreviation_weight I θ :
    proofs_of I θ helper = body_weight I θ C → body_weight I θ B' = body_weight I θ B.
  Proof.
    destruct Hshort as [C' rest Hbody|r a rest Hbody]; intros Hhelper;
      rewrite (body_weight_reordered _ _ _ _ Hbody), ?body_weight_app; simpl; rewrite Hhelper.
    - done.
    - simpl. destruct (proofs_of I θ r), (proofs_of I θ a); by rewrite ?Nat.mul_0_r.
  Qed.

  Context h (Hrule : rule_ok (Rule h B)) (Hvars : atom_vars helper = bound_by C).
  Context (Hsome : C ≠ []) (Hsafe : ∀ L, L ∈ C → atom_vars (atom_of L) ⊆ bound_by C).

  Lemma abbreviation_binds : bound_by B' = bound_by B.
  Proof.
    destruct Hshort as [C' rest Hbody|r a rest Hbody]; rewrite (bound_by_reordered _ _ Hbody).
    - by rewrite bound_by_positive, bound_by_app, Hvars.
    - done.
  Qed.

  Lemma body_atom_ok a : a ∈ atom_of <$> B → atom_vars a ≠ ∅ ∧ atom_vars a ⊆ bound_by B.
  Proof. intros (L & -> & HL)%elem_of_list_fmap. by apply Hrule. Qed.

  Lemma abbreviated_literal_ok L :
    L ∈ C → atom_vars (atom_of L) ≠ ∅ ∧ atom_vars (atom_of L) ⊆ bound_by B.
  Proof. intros HL. by apply body_atom_ok, abbreviated_atoms, elem_of_list_fmap_1. Qed.

  Lemma helper_atom_ok : bound_by C ≠ ∅ ∧ bound_by C ⊆ bound_by B.
  Proof.
    split.
    - assert (∃ L, L ∈ C) as [L HL] by (destruct C as [|L ?]; [done|exists L; left]).
      intros Hempty. apply (abbreviated_literal_ok L HL), equiv_empty_L. rewrite <-Hempty. auto.
    - intros x (a & Ha & Hx)%elem_of_bound_by. by apply (abbreviated_literal_ok _ Ha).
  Qed.

  Lemma helper_rule_ok : has_no_constant helper → rule_ok (Rule helper C).
  Proof.
    intros Hplain. split_and!; cbn [rule_head body]; [done..|by rewrite Hvars|].
    intros L HL. split; [by apply abbreviated_literal_ok|auto].
  Qed.

  Lemma abbreviated_rule_ok : rule_ok (Rule h B').
  Proof.
    unfold rule_ok; cbn [rule_head body]. rewrite abbreviation_binds.
    split_and!; [by destruct Hshort|apply Hrule..|].
    intros L [->|Hold]%(elem_of_list_fmap_1 atom_of)%remaining_atoms.
    - rewrite Hvars. apply helper_atom_ok.
    - by apply body_atom_ok.
  Qed.

  Lemma abbreviation_fires I :
    I (symbol helper) ≡ₚ fire I (Rule helper C) → fire I (Rule h B') ≡ₚ fire I (Rule h B).
  Proof.
    intros Hfired. apply fmap_Permutation. cbn [body].
    apply (bag_eq_on (λ θ, dom θ = bound_by B)).
    - rewrite <-abbreviation_binds. apply dom_solutions.
    - apply dom_solutions.
    - intros θ Hdom. rewrite !card_solutions by by rewrite ?abbreviation_binds.
      apply abbreviation_weight, proofs_of_helper; [done..|]. rewrite Hdom. apply helper_atom_ok.
  Qed.
End abbreviation.
