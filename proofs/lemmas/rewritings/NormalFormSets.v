(** * Lemma 4.1: if the bodies of a program are sets, then so are those of its normal form *)
From Bagcheck Require Export ProgramRewritingProof.
From Bagcheck Require Import NameFacts NormalFormBodies.

Section sets.
  Context (taken : gset string) (given : list rule).

  Definition is_old (a : atom) : Prop := symbol a ∈ taken.

  (** The rule at place [i] is that of a helper, which has its name from that place. Or it has
      an old head, and is one of the [given] rules or has a single literal. *)
  Definition placed (i : nat) (R : rule) : Prop :=
    NoDup (body R) ∧
    ((∃ word, String.length word = 1 ∧
        symbol (rule_head R) = fresh_name (numbered word (S i)) taken) ∨
     is_old (rule_head R) ∧ (R ∈ given ∨ ∃ L, body R = [L])).

  Definition all_placed (Π : list rule) : Prop := ∀ i R, Π !! i = Some R → placed i R.

  Lemma placed_last Π R : all_placed Π → placed (length Π) R → all_placed (Π ++ [R]).
  Proof.
    intros Hall Hlast i R' [Hearlier|[Hi [Hzero <-]%list_lookup_singleton_Some]]%lookup_app_Some.
    - auto.
    - by replace i with (length Π) by lia.
  Qed.

  Lemma helper_placed word X B Π :
    String.length word = 1 → all_placed Π → NoDup B →
    let next := add_helper taken word X B Π in all_placed next.1 ∧ ¬ is_old next.2.
  Proof.
    intros Hword Hall HB. split; [|apply fresh_name_fresh].
    apply placed_last; [done|]. split; [done|]. left. by exists word.
  Qed.

  Lemma positives_placed others so_far :
    Forall is_old others → all_placed so_far.1 → so_far.2 ∉ others →
    all_placed (foldl (add_positive taken) so_far others).1.
  Proof.
    intros Hold. revert so_far. induction Hold as [|a others _ Hold IH]; [done|].
    intros [Π q] Hall [Hdiffer _]%not_elem_of_cons. cbn [foldl add_positive fst snd] in *.
    destruct (helper_placed "q" (atom_vars q ∪ atom_vars a) [Pos q; Pos a] Π) as [Hall' Hnew];
      [done..|apply two_differ; congruence|].
    apply IH; [done|]. rewrite Forall_forall in Hold. auto.
  Qed.

  Lemma negatives_placed denied so_far :
    Forall is_old denied → all_placed so_far.1 → ¬ is_old so_far.2 →
    all_placed (foldl (add_negative taken) so_far denied).1.
  Proof.
    intros Hold. revert so_far. induction Hold as [|a denied Ha _ IH]; [done|].
    intros [Π r] Hall Hnew. cbn [foldl add_negative fst snd] in *.
    destruct (helper_placed "b" (atom_vars r) [Pos r; Pos a] Π) as [Hall' _];
      [done..|apply two_differ; congruence|].
    destruct (add_helper taken "b" _ _ _) as [Π' b].
    destruct (helper_placed "r" (atom_vars r) [Pos r; Neg b] Π');
      [done..|by apply two_differ|].
    by apply IH.
  Qed.

  Lemma rule_placed Π R :
    all_placed Π → R ∈ given → NoDup (body R) → is_old (rule_head R) →
    Forall (is_old ∘ atom_of) (body R) → all_placed (add_normalized taken Π R).
  Proof.
    intros Hall Hgiven Hdistinct Hhead Hold. unfold add_normalized.
    assert (all_placed (Π ++ [R])) as Hkept by (apply placed_last; [|split]; auto).
    destruct (form_of R); [done|].
    rewrite (positives_first (body R)) in Hold, Hdistinct.
    rewrite Forall_app, !Forall_fmap in Hold. destruct Hold as [Hpositives Hnegatives].
    apply NoDup_app in Hdistinct as [Hdistinct%NoDup_fmap_1 _].
    destruct (positives (body R)) as [|first others]; [done|].
    apply Forall_cons in Hpositives as [_ Hothers]. apply NoDup_cons in Hdistinct as [Hfirst _].
    pose proof (positives_placed others (Π, first) Hothers Hall Hfirst) as Hjoined.
    destruct (foldl _ _ others) as [Π' q].
    destruct (helper_placed "r" (atom_vars q) [Pos q] Π') as [Hstart Hnew];
      [done..|apply NoDup_singleton|].
    pose proof (negatives_placed _ _ Hnegatives Hstart Hnew) as Hdone.
    destruct (foldl _ _ (negatives _)) as [Π'' r].
    apply placed_last; [done|]. split; [apply NoDup_singleton|]. right. simpl. eauto.
  Qed.

  Lemma placed_bodies_are_sets Π : bodies_are_sets given → all_placed Π → bodies_are_sets Π.
  Proof.
    intros Hgiven Hall R [i Hi]%elem_of_list_lookup. destruct (Hall i R Hi) as [Hdistinct Hkind].
    split; [done|]. intros R' [j Hj]%elem_of_list_lookup Hhead Hbody.
    destruct (Hall j R' Hj) as [_ Hkind']. rewrite <-Hhead in Hkind'. unfold is_old in *.
    destruct Hkind as [(word & Hword & Hname)|[Hold Hkind]],
      Hkind' as [(word' & Hword' & Hname')|[Hold' Hkind']].
    - rewrite Hname in Hname'. apply fresh_numbered_injective in Hname'; congruence.
    - rewrite Hname in Hold'. by apply fresh_name_fresh in Hold'.
    - rewrite Hname' in Hold. by apply fresh_name_fresh in Hold.
    - destruct Hkind as [HR|[L HL]], Hkind' as [HR'|[L' HL']]; [by apply Hgiven|..];
        destruct R, R'; simpl in *; subst; f_equal.
      + by apply Permutation_singleton_r.
      + by apply Permutation_singleton_l.
      + by apply Permutation_singleton_l.
  Qed.
End sets.

Lemma normal_bodies_are_sets V Q :
  bodies_are_sets (rules Q) → bodies_are_sets (rules (normalize_program V Q)).
Proof.
  intros Hsets. cbn [normalize_program rules]. set (taken := V ∪ _).
  assert (∀ a, a ∈ atoms_in Q → is_old taken a) as Hold.
  { intros a Ha. by apply elem_of_union_r, elem_of_list_to_set, elem_of_list_fmap_1. }
  apply (placed_bodies_are_sets taken (rules Q)); [done|].
  assert (Forall (.∈ rules Q) (rules Q)) as Hto_do by by apply Forall_forall.
  assert (all_placed taken (rules Q) []) as Hall by done.
  revert Hto_do Hall. generalize (rules Q) at 2 5, (@nil rule). intros to_do Π Hto_do. revert Π.
  induction Hto_do as [|R to_do HR _ IH]; intros Π Hall; [done|].
  apply IH, rule_placed; [done..|by apply Hsets| |apply Forall_forall; intros L HL];
    apply Hold, elem_of_atoms_in; eauto 8.
Qed.

Lemma normal_form_of_the_paper Q D :
  well_formed DATALOG Q D →
  let N := normalize_program (dom D) Q in
  well_formed DATALOG N D ∧ normal_program N ∧ same_table (eval_program N D) (eval_program Q D).
Proof.
  intros [[Hwell Hrest]%program_normal_form Hsets].
  exact (conj (conj Hwell (normal_bodies_are_sets _ _ Hsets)) Hrest).
Qed.
