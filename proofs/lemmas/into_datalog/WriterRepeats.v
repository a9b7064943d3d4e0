(** * A case of Table 4 or 5 repeats a rule or a literal only if its operands share a predicate *)
From Bagcheck Require Export SparqlToDatalog AlgebraToDatalog NameFacts.

Definition never_repeats (word : string) (case : operand → definition) : Prop :=
  ∀ n X, repeats_nothing (case (Operand (numbered word n) X)).

Definition repeats_only_if_shared (word : string) (case : operand → operand → definition) : Prop :=
  ∀ m n X1 X2, m ≠ n →
    repeats_nothing (case (Operand (numbered word m) X1) (Operand (numbered word n) X2)).

Lemma one_body X B : NoDup B → repeats_nothing (Defined X [B]).
Proof. split; [apply NoDup_singleton|by apply Forall_singleton]. Qed.

Lemma one_literal X L : repeats_nothing (Defined X [[L]]).
Proof. apply one_body, NoDup_singleton. Qed.

Lemma numbers_differ word m n ts ts' :
  m ≠ n → Pos (Atom (numbered word m) ts) ≠ Pos (Atom (numbered word n) ts').
Proof. by intros Hdiffer Hsame%(f_equal (symbol ∘ atom_of))%(inj (numbered word)). Qed.

Lemma union_repeats word : repeats_only_if_shared word union_rules.
Proof.
  intros m n X1 X2 Hdiffer. split.
  - apply two_differ. intros Hsame%(inj (λ L : literal, [L])). by eapply numbers_differ.
  - apply Forall_cons_2, Forall_singleton; apply NoDup_singleton.
Qed.

Lemma except_repeats word : repeats_only_if_shared word except_rule.
Proof. intros m n X1 X2 _. by apply one_body, two_differ. Qed.

Lemma join_repeats word : repeats_only_if_shared word join_rule.
Proof. intros m n X1 X2 Hdiffer. by apply one_body, two_differ, numbers_differ. Qed.

Lemma and_repeats_nothing p1 p2 X1 X2 :
  p1 ≠ p2 → p1 ≠ "comp" → p2 ≠ "comp" → repeats_nothing (and_rule (Operand p1 X1) (Operand p2 X2)).
Proof.
  intros. unfold and_rule. destruct (renamings_apart _ _) as [ν1 ν2].
  apply one_body. rewrite !NoDup_cons, not_elem_of_cons, !elem_of_list_fmap.
  split_and!; [by intros [=]|by intros (x & [=] & _)..|].
  apply NoDup_fmap_2, NoDup_vector. by intros x y [=].
Qed.

Lemma and_repeats : repeats_only_if_shared "p" and_rule.
Proof.
  intros m n X1 X2 Hdiffer. apply and_repeats_nothing; [|done..].
  by intros ?%(inj (numbered "p")).
Qed.

Lemma select_repeats_nothing W p X : p ≠ "null" → repeats_nothing (select_rule W (Operand p X)).
Proof.
  intros. apply one_body, NoDup_cons_2; [by intros (x & [=] & _)%elem_of_list_fmap|].
  apply NoDup_fmap_2, NoDup_vector. by intros x y [=].
Qed.

Lemma select_repeats W : never_repeats "p" (select_rule W).
Proof. intros n X. by apply select_repeats_nothing. Qed.

Lemma test_repeats word q ts :
  (∀ n, numbered word n ≠ q) → never_repeats word (test_rule (Atom q ts)).
Proof.
  intros Hother n X. apply one_body, two_differ. intros Hsame%(f_equal (symbol ∘ atom_of)).
  exact (Hother n Hsame).
Qed.

Lemma project_repeats word A : never_repeats word (project_rule A).
Proof. intros n X. apply one_literal. Qed.

Lemma rename_repeats a b : never_repeats "q" (rename_rule a b).
Proof. intros n X. by apply one_body, two_differ. Qed.

Lemma selection_repeats a b : never_repeats "q" (selection_rule a b).
Proof.
  intros n X. destruct a, b; cbn [selection_rule]; try case_decide;
    apply one_literal || by apply one_body, two_differ.
Qed.
