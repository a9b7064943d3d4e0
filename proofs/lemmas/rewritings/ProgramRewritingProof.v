(** * Lemma 4.1 *)
From Bagcheck Require Export ProgramRewriting DatalogFacts.
From Bagcheck Require Import NameFacts NormalFormStep.

Section normalization.
  Context (V : gset string) (Q : program) (D : fact_base).
  Let taken : gset string := V ∪ list_to_set (symbol <$> atoms_in Q).

  (** At each moment, the rules written so far and those still to do make up a program that is
      as good as [Q], and in which the names of the helpers to come are unused. *)
  Record faithful (written to_do : list rule) : Prop := {
    still_ok : program_ok (Program (goal Q) (written ++ to_do));
    written_normal : ∀ R, R ∈ written → form_of R ≠ None;
    names_unused : ∀ a word n,
      a ∈ atoms_in (Program (goal Q) (written ++ to_do)) → String.length word = 1 →
      length written < n → symbol a ≠ fresh_name (numbered word n) taken;
    still_reads : reads_vocabulary (Program (goal Q) (written ++ to_do)) D;
    derived_not_stored : ∀ p, p ∈ derived (written ++ to_do) → p ∈ V → D !! p = None;
    same_goal_facts :
      atoms (written ++ to_do) D (symbol (goal Q)) ≡ₚ atoms (rules Q) D (symbol (goal Q));
  }.

  Lemma faithful_at_start : well_formed SEQUENCE_DATALOG Q D → faithful [] (rules Q).
  Proof.
    intros (Hok & Hover & _). split; [exact Hok|by intros R ?%elem_of_nil| | | |done].
    - intros a word n Ha _ _ Hsame. apply (fresh_name_fresh (numbered word n) taken).
      rewrite <-Hsame. by apply elem_of_union_r, elem_of_list_to_set, elem_of_list_fmap_1.
    - intros a Ha Hnone. specialize (Hover a Ha). cbn [rules app] in Hnone.
      by rewrite Hnone in Hover.
    - intros p Hp _. pose proof Hp as (R & -> & HR)%elem_of_list_fmap.
      specialize (Hover _ (head_in_program (goal Q) _ _ HR)).
      destruct (rules_for _ _) eqn:Hrules; [by apply no_rules_for in Hrules|done].
  Qed.

  Lemma faithful_rule_ok Π R to_do : faithful Π (R :: to_do) → rule_ok R.
  Proof. intros [Hok _ _ _ _ _]. apply Hok, elem_of_app. right. left. Qed.

  Lemma faithful_keep Π R to_do :
    form_of R ≠ None → faithful Π (R :: to_do) → faithful (Π ++ [R]) to_do.
  Proof.
    intros Hform [Hok Hnormal Hunused Hreads Hderived Hsame].
    split; rewrite <-?app_assoc; [exact Hok| | |exact Hreads|exact Hderived|exact Hsame].
    - intros R' [HR| ->%elem_of_list_singleton]%elem_of_app; auto.
    - intros a word n Ha Hword Hn. rewrite app_length in Hn. apply Hunused; [done..|lia].
  Qed.

  Lemma faithful_helper {word X C Π Π' helper} h B B' to_do :
    add_helper taken word X C Π = (Π', helper) → String.length word = 1 →
    faithful Π (Rule h B :: to_do) → abbreviates helper B C B' →
    X = bound_by C → (∀ L, L ∈ C → atom_vars (atom_of L) ⊆ X) → form_of (Rule helper C) ≠ None →
    faithful Π' (Rule h B' :: to_do).
  Proof.
    intros [= <- Hhelper] Hword [Hok Hnormal Hunused Hreads Hderived Hsame] Hshort -> Hsafe Hform.
    rewrite Hhelper. pose proof (f_equal symbol Hhelper) as Hname. cbn [symbol] in Hname.
    assert (introduces helper (goal Q) (Π ++ Rule h B :: to_do)
      ((Π ++ [Rule helper C]) ++ Rule h B' :: to_do) h B C B' (Π ++ to_do)) as Hstep.
    { split; [by rewrite Permutation_middle|by rewrite !Permutation_middle, <-app_assoc|done|..].
      - intros a Ha. rewrite <-Hname. auto.
      - rewrite <-Hhelper. by intros c (x & ? & _)%elem_of_list_fmap.
      - rewrite <-Hhelper. apply vars_vector.
      - by intros ->.
      - done. }
    split.
    - apply (program_ok_with_helper Hstep Hok).
    - intros R [HR| ->%elem_of_list_singleton]%elem_of_app; auto.
    - rewrite app_length. intros a word' n [->|Ha]%(atoms_with_helper Hstep) Hword' Hn.
      + rewrite <-Hname. intros Hnumber%fresh_numbered_injective; [simpl in Hn; lia|congruence].
      + apply Hunused; [done..|lia].
    - intros a Ha. cbn [rules]. rewrite no_rules_for, (derived_with_helper Hstep), not_elem_of_cons.
      intros [Hold Hstored%no_rules_for]. apply (atoms_with_helper Hstep) in Ha as [->|Ha]; by auto.
    - intros p. rewrite (derived_with_helper Hstep). intros [->|Hp]%elem_of_cons Hin; [|auto].
      rewrite <-Hname in Hin. edestruct fresh_name_fresh. apply elem_of_union_l, Hin.
    - rewrite (model_with_helper Hstep Hok); [done|]. apply Hstep. left.
  Qed.

  Lemma added_helper_vars {word X C Π Π' helper} :
    add_helper taken word X C Π = (Π', helper) → atom_vars helper = X.
  Proof. intros [= _ <-]. apply vars_vector. Qed.

  (** The rule in hand has come down to [h ← q, rest], with its literals in some order. *)
  Definition in_hand h to_do (so_far : list rule * atom) (rest : list literal) : Prop :=
    ∃ B, B ≡ₚ Pos so_far.2 :: rest ∧ faithful so_far.1 (Rule h B :: to_do).

  Lemma in_hand_positive h to_do so_far a rest :
    in_hand h to_do so_far (Pos a :: rest) → in_hand h to_do (add_positive taken so_far a) rest.
  Proof.
    destruct so_far as [Π q]. intros (B & Hbody & Hfaithful). unfold add_positive.
    destruct (add_helper _ _ _ _ _) as [Π' q'] eqn:Hadd. eexists. split; [done|].
    apply (faithful_helper _ _ _ _ Hadd eq_refl Hfaithful).
    - by apply abbreviates_part.
    - by rewrite !bound_by_positive, bound_by_nil, union_empty_r_L.
    - apply Forall_forall. repeat constructor; [apply union_subseteq_l|apply union_subseteq_r].
    - unfold form_of; cbn [rule_head body]. by rewrite (added_helper_vars Hadd), decide_True.
  Qed.

  Lemma in_hand_copy h to_do Π q rest :
    in_hand h to_do (Π, q) rest →
    in_hand h to_do (add_helper taken "r" (atom_vars q) [Pos q] Π) rest.
  Proof.
    intros (B & Hbody & Hfaithful). destruct (add_helper _ _ _ _ _) as [Π' r] eqn:Hadd.
    eexists. split; [done|]. apply (faithful_helper _ _ _ _ Hadd eq_refl Hfaithful).
    - by apply abbreviates_part.
    - by rewrite bound_by_positive, bound_by_nil, union_empty_r_L.
    - by intros L ->%elem_of_list_singleton.
    - done.
  Qed.

  (** The first of the two rules for a negated literal. *)
  Lemma faithful_witness h to_do Π r a rest Π' b :
    in_hand h to_do (Π, r) (Neg a :: (Neg <$> rest)) →
    add_helper taken "b" (atom_vars r) [Pos r; Pos a] Π = (Π', b) →
    faithful Π' (Rule h (Pos r :: Neg b :: (Neg <$> rest)) :: to_do).
  Proof.
    intros (B & Hbody & Hfaithful) Hadd. cbn [fst snd] in *.
    assert (atom_vars a ⊆ atom_vars r) as Hsafe.
    { destruct (faithful_rule_ok _ _ _ Hfaithful) as (_ & _ & _ & Hliterals). cbn [body] in *.
      destruct (Hliterals (Neg a)) as [_ Hbound]; [rewrite Hbody; right; left|].
      by rewrite (bound_by_reordered _ _ Hbody), bound_by_positive, bound_by_negative,
        bound_by_negatives, union_empty_r_L in Hbound. }
    assert (atom_vars r ∪ atom_vars a = atom_vars r) as Hunion by set_solver +Hsafe.
    apply (faithful_helper _ _ _ _ Hadd eq_refl Hfaithful).
    - by apply abbreviates_negated.
    - by rewrite !bound_by_positive, bound_by_nil, union_empty_r_L.
    - apply Forall_forall. by repeat constructor.
    - unfold form_of; cbn [rule_head body]. by rewrite (added_helper_vars Hadd), decide_True.
  Qed.

  Lemma in_hand_negative h to_do so_far a rest :
    in_hand h to_do so_far (Neg <$> a :: rest) →
    in_hand h to_do (add_negative taken so_far a) (Neg <$> rest).
  Proof.
    destruct so_far as [Π r]. intros Hhand. unfold add_negative.
    destruct (add_helper _ "b" _ _ _) as [Π' b] eqn:Hwitness.
    destruct (add_helper _ "r" _ _ _) as [Π'' r'] eqn:Hadd.
    pose proof (faithful_witness _ _ _ _ _ _ _ _ Hhand Hwitness) as Hfaithful.
    apply added_helper_vars in Hwitness.
    eexists. split; [done|]. apply (faithful_helper _ _ _ _ Hadd eq_refl Hfaithful).
    - by apply abbreviates_part.
    - by rewrite bound_by_positive, bound_by_negative, bound_by_nil, union_empty_r_L.
    - apply Forall_forall. repeat constructor; cbn [atom_of]; by rewrite ?Hwitness.
    - unfold form_of; cbn [rule_head body]. by rewrite (added_helper_vars Hadd), decide_True.
  Qed.

  Lemma in_hand_positives h to_do so_far l rest :
    in_hand h to_do so_far ((Pos <$> l) ++ rest) →
    in_hand h to_do (foldl (add_positive taken) so_far l) rest.
  Proof.
    revert so_far. induction l as [|a l IH]; intros so_far Hhand; [exact Hhand|].
    apply IH, in_hand_positive, Hhand.
  Qed.

  Lemma in_hand_negatives h to_do so_far l :
    in_hand h to_do so_far (Neg <$> l) → in_hand h to_do (foldl (add_negative taken) so_far l) [].
  Proof.
    revert so_far. induction l as [|a l IH]; intros so_far Hhand; [exact Hhand|].
    apply IH, in_hand_negative, Hhand.
  Qed.

  Lemma faithful_rule Π R to_do :
    faithful Π (R :: to_do) → faithful (add_normalized taken Π R) to_do.
  Proof.
    intros Hfaithful. unfold add_normalized.
    destruct (form_of R) eqn:Hform; [apply faithful_keep; [by rewrite Hform|done]|].
    pose proof (has_a_positive R (faithful_rule_ok _ _ _ Hfaithful)) as Hsome.
    destruct R as [h B]; cbn [rule_head body] in *. pose proof (positives_first B) as Hbody.
    destruct (positives B) as [|first others]; [done|].
    assert (in_hand h to_do (Π, first) ((Pos <$> others) ++ (Neg <$> negatives B))) as Hhand
      by by exists B.
    apply in_hand_positives in Hhand. destruct (foldl _ _ others) as [Π' q].
    apply in_hand_copy, in_hand_negatives in Hhand. destruct (foldl _ _ _) as [Π'' r].
    destruct Hhand as (B' & ->%Permutation_singleton_r & Hdone). by apply faithful_keep.
  Qed.

  Lemma faithful_at_end : well_formed SEQUENCE_DATALOG Q D → faithful (rules (normalize_program V Q)) [].
  Proof.
    intros Hfaithful%faithful_at_start. cbn [normalize_program rules]. fold taken.
    revert Hfaithful. generalize (@nil rule) at 1 2.
    induction (rules Q) as [|R to_do IH]; intros Π Hfaithful; [exact Hfaithful|].
    apply IH, faithful_rule, Hfaithful.
  Qed.
End normalization.

(** What f₂₁ and f₂₃ may assume of the normalized program. A helper may be called like a
    stored predicate that the query does not mention; [step] then ignores the stored facts. *)
Lemma normalized_program (V : gset string) Q D :
  well_formed SEQUENCE_DATALOG Q D →
  let N := normalize_program V Q in
  program_ok N ∧ normal_program N ∧ reads_vocabulary N D ∧
  same_table (eval_program N D) (eval_program Q D).
Proof.
  intros [Hok Hnormal _ Hreads _ Hsame]%(faithful_at_end V) N.
  rewrite app_nil_r in Hok, Hreads, Hsame.
  split_and!; [exact Hok|exact Hnormal|exact Hreads|]. split; [reflexivity|].
  apply matches_proper, Hsame.
Qed.

Lemma program_normal_form Q D :
  well_formed SEQUENCE_DATALOG Q D →
  let N := normalize_program (dom D) Q in
  well_formed SEQUENCE_DATALOG N D ∧ normal_program N ∧ same_table (eval_program N D) (eval_program Q D).
Proof.
  intros Hwell N.
  destruct (normalized_program (dom D) Q D Hwell) as (Hok & Hnormal & Hreads & Hsame).
  refine (conj (conj Hok (conj _ _)) (conj Hnormal Hsame)); [|apply Hwell].
  intros a Ha. destruct (rules_for _ _) eqn:Hrules; [by apply Hreads|].
  destruct (decide (symbol a ∈ dom D)) as [Hstored|]; [|by apply not_elem_of_dom].
  apply (derived_not_stored _ _ _ _ _ (faithful_at_end (dom D) Q D Hwell)); [|exact Hstored].
  rewrite app_nil_r. apply dec_stable. fold N. by rewrite <-no_rules_for, Hrules.
Qed.
