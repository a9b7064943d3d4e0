(** * Padding turns a program with placeless atoms into a well-formed one *)
From Bagcheck Require Export WriterPadding.

Definition pad_extension (E : extension) : extension :=
  Extension (1 `max` arity E) (pad_row <$> facts E).

Definition pad_program (Q : program) : program :=
  Program (goal Q) (pad_rule (symbol (goal Q)) <$> rules Q).

Lemma pad_extension_id E :
  arity E ≠ 0 → (∀ r, r ∈ facts E → length r = arity E) → pad_extension E = E.
Proof.
  destruct E as [[|n] rows]; [done|]. intros _ Hlength. apply (f_equal (Extension _)), fmap_id_in.
  by intros [] ?%Hlength.
Qed.

Lemma needs_no_padding (D : fact_base) :
  (∀ p E, D !! p = Some E → arity E ≠ 0 ∧ ∀ r, r ∈ facts E → length r = arity E) →
  pad_extension <$> D = D.
Proof.
  intros Harities. rewrite <-(map_fmap_id D) at 2. apply map_fmap_ext. intros p E []%Harities.
  by apply pad_extension_id.
Qed.

Lemma padded_base_ok D : fact_base_ok D → fact_base_ok (pad_extension <$> D).
Proof.
  intros Hok p E' r' (E & <- & HE)%lookup_fmap_Some (r & -> & Hr)%elem_of_list_fmap.
  cbn [pad_extension arity]. rewrite <-(Hok p E r) by done. by destruct r.
Qed.

Lemma rules_for_padded top p Π : rules_for p (pad_rule top <$> Π) = pad_rule top <$> rules_for p Π.
Proof. apply filter_fmap. intros R _. by rewrite head_pad_rule. Qed.

Definition first_symbol (B : list literal) : option string := symbol ∘ atom_of <$> head B.

(** What tells two rules apart, before padding and after. *)
Definition signature (R : rule) : string * option string :=
  (symbol (rule_head R), first_symbol (body R)).

Lemma signature_pad_rule top R : body R ≠ [] → signature (pad_rule top R) = signature R.
Proof.
  intros Hsome. unfold signature. rewrite head_pad_rule. f_equal.
  destruct (pad_rule_cases top R) as [[-> _]|(u & _ & ->)]; [done|].
  destruct (body R); [done|]. unfold first_symbol. simpl.
  by rewrite atom_of_pad_literal, symbol_pad_atom.
Qed.

Lemma body_pad_rule top R L' :
  L' ∈ body (pad_rule top R) →
  symbol (atom_of L') = "null" ∧ length (terms (atom_of L')) = 1 ∨
  ∃ L, L ∈ body R ∧ symbol (atom_of L') = symbol (atom_of L) ∧
    length (terms (atom_of L')) = 1 `max` length (terms (atom_of L)).
Proof.
  destruct (pad_rule_cases top R) as [(-> & _ & Hplaces)|(u & _ & ->)].
  - intros HL. right. exists L'. specialize (Hplaces L' HL). by destruct (terms _).
  - intros [->|(L & HL & ->)]%elem_of_pad_body; eauto using symbol_pad_atom, length_pad_atom.
Qed.

(** A draft is well-formed but for atoms without places, and no body uses its goal.
    [places p n] says that the predicate p has n places. *)
Record draft (Q : program) (D : fact_base) (places : string → nat → Prop) : Prop := {
  draft_goal : has_no_constant (goal Q) ∧ places (symbol (goal Q)) (length (terms (goal Q)));
  draft_goal_derived : D !! symbol (goal Q) = None;
  draft_distinct : NoDup (signature <$> rules Q);
  draft_non_recursive : non_recursive (rules Q);
  draft_safe R : R ∈ rules Q → safe_body (atom_vars (rule_head R)) (body R);
  draft_head R : R ∈ rules Q →
    has_no_constant (rule_head R) ∧ places (symbol (rule_head R)) (length (terms (rule_head R)));
  draft_body R L : R ∈ rules Q → L ∈ body R →
    symbol (atom_of L) ≠ symbol (goal Q) ∧ places (symbol (atom_of L)) (length (terms (atom_of L)));
  draft_one_arity p m n : places p m → places p n → m = n;
  draft_stored p E : D !! p = Some E → places p (arity E) ∧ rules_for p (rules Q) = [];
  draft_known p n : places p n → rules_for p (rules Q) = [] → is_Some (D !! p);
}.

Section draft.
  Context Q D places (Hdraft : draft Q D places).
  Context (HD : fact_base_ok D) (Hnull : D !! "null" = Some (Extension 1 [[BOTTOM]])).
  Notation top := (symbol (goal Q)).
  Notation J := (atoms (rules Q) D).

  Lemma null_is_not_the_goal : "null" ≠ top.
  Proof. intros Heq. pose proof (draft_goal_derived _ _ _ Hdraft). congruence. Qed.

  Lemma padded_non_recursive : non_recursive (rules (pad_program Q)).
  Proof.
    destruct (draft_non_recursive _ _ _ Hdraft) as [rank Hfalls].
    exists (λ p, if decide (p = "null") then 0 else S (rank p)).
    intros R' L' (R & -> & HR)%elem_of_list_fmap HL'. rewrite head_pad_rule.
    destruct (decide (symbol (rule_head R) = "null")) as [Hhead|_].
    { destruct (not_elem_of_nil R). rewrite <-(proj2 (draft_stored _ _ _ Hdraft _ _ Hnull)).
      by apply elem_of_rules_for. }
    apply body_pad_rule in HL' as [[-> _]|(L & HL & -> & _)].
    - rewrite decide_True by done. lia.
    - specialize (Hfalls R L HR HL). case_decide; lia.
  Qed.

  Lemma padded_places a :
    a ∈ atoms_in (pad_program Q) →
    ∃ n, places (symbol a) n ∧ length (terms a) = if decide (symbol a = top) then n else 1 `max` n.
  Proof.
    intros [->|(R' & (R & -> & HR)%elem_of_list_fmap & [->|(L' & HL' & ->)])]%elem_of_atoms_in.
    - eexists. split; [apply (draft_goal _ _ _ Hdraft)|]. by rewrite decide_True.
    - rewrite head_pad_rule. eexists. split; [by apply (draft_head _ _ _ Hdraft)|].
      destruct (pad_rule_cases top R) as [(-> & Hplaces & _)|(u & _ & ->)]; cbn [rule_head].
      + case_decide; [done|]. destruct (terms _); [tauto|done].
      + case_decide; [done|apply length_pad_atom].
    - apply body_pad_rule in HL' as [[-> ->]|(L & HL & -> & ->)].
      + exists 1. split; [apply (draft_stored _ _ _ Hdraft _ _ Hnull)|by case_decide].
      + destruct (draft_body _ _ _ Hdraft R L HR HL) as [Hother Hplaces].
        eexists. by rewrite decide_False.
  Qed.

  Lemma padded_program_ok : program_ok (pad_program Q).
  Proof.
    split_and!; [apply (draft_goal _ _ _ Hdraft)| |apply padded_non_recursive| |].
    - apply (NoDup_fmap_1 signature). cbn [pad_program rules].
      rewrite <-list_fmap_compose, (fmap_ext_in _ signature); [apply Hdraft|].
      intros R HR. by eapply signature_pad_rule, body_not_empty, draft_safe.
    - intros R' (R & -> & HR)%elem_of_list_fmap.
      apply pad_rule_ok; [by eapply draft_head|by eapply draft_safe].
    - intros a b (m & Hm & ->)%padded_places (n & Hn & ->)%padded_places Hsame.
      rewrite Hsame in *. by rewrite (draft_one_arity _ _ _ Hdraft _ m n Hm Hn).
  Qed.

  Lemma padded_over_vocabulary : over_vocabulary (pad_program Q) (pad_extension <$> D).
  Proof.
    intros a (n & Hn & ->)%padded_places. cbn [pad_program rules].
    rewrite rules_for_padded, lookup_fmap. destruct (D !! symbol a) as [E|] eqn:HE.
    - destruct (draft_stored _ _ _ Hdraft _ _ HE) as [Harity ->].
      rewrite (draft_one_arity _ _ _ Hdraft _ _ _ Hn Harity), decide_False; [done|].
      pose proof (draft_goal_derived _ _ _ Hdraft). congruence.
    - destruct (rules_for _ _) eqn:Hrules; [|done].
      destruct (draft_known _ _ _ Hdraft _ _ Hn Hrules). congruence.
  Qed.

  Lemma draft_row_length p n r : places p n → r ∈ J p → length r = n.
  Proof.
    intros Hn. rewrite (atoms_is_model _ D (draft_non_recursive _ _ _ Hdraft) p). unfold step.
    destruct (rules_for p (rules Q)) eqn:Hrules.
    - unfold stored. destruct (D !! p) as [E|] eqn:HE; [|by intros ?%elem_of_nil].
      intros ->%(HD p E r HE). eapply draft_one_arity; [done|by eapply draft_stored|done].
    - rewrite <-Hrules.
      intros (R & (θ & -> & _)%elem_of_list_fmap & [<- HR]%elem_of_rules_for)%elem_of_list_bind.
      rewrite instance_length.
      exact (draft_one_arity _ _ _ Hdraft _ _ _ (proj2 (draft_head _ _ _ Hdraft R HR)) Hn).
  Qed.

  Lemma draft_atoms_stored p E : D !! p = Some E → J p ≡ₚ facts E.
  Proof.
    intros HE. rewrite (atoms_is_model _ D (draft_non_recursive _ _ _ Hdraft) p).
    unfold step, stored. by rewrite (proj2 (draft_stored _ _ _ Hdraft _ _ HE)), HE.
  Qed.

  Lemma padded_atoms_pad R : R ∈ rules Q → pads (λ p, pad_unless top p <$> J p) J (body R).
  Proof.
    intros HR L θ HL. destruct (draft_body _ _ _ Hdraft R L HR HL) as [Hother Hplaces].
    apply card_fmap. intros r Hlength%(draft_row_length _ _ _ Hplaces).
    unfold pad_unless. rewrite decide_False by done. split; [|by intros ->].
    by destruct r, (terms (atom_of L)).
  Qed.

  Lemma padded_model :
    is_model (rules (pad_program Q)) (pad_extension <$> D) (λ p, pad_unless top p <$> J p).
  Proof.
    intros p. rewrite (atoms_is_model _ D (draft_non_recursive _ _ _ Hdraft) p) at 1.
    unfold step. cbn [pad_program rules]. rewrite rules_for_padded.
    assert (Forall (λ R, R ∈ rules_for p (rules Q)) (rules_for p (rules Q))) as Hown
      by by apply Forall_forall.
    revert Hown. generalize (rules_for p (rules Q)) at 2 3 4. intros [|R1 others] Hown.
    - unfold stored, pad_unless. rewrite lookup_fmap. case_decide as Htop; [|by destruct (D !! p)].
      by rewrite Htop, (draft_goal_derived _ _ _ Hdraft).
    - rewrite fmap_cons at 1. cbv iota. rewrite <-fmap_cons.
      induction Hown as [|R own [<- HR]%elem_of_rules_for _ IH]; [done|].
      rewrite fmap_cons, !bind_cons, fmap_app, IH, (fire_padded _ J);
        [done| |by apply padded_atoms_pad|by eapply draft_safe].
      rewrite (draft_atoms_stored _ _ Hnull). unfold pad_unless. by case_decide.
  Qed.

  Theorem padding_keeps_the_answer :
    well_formed SEQUENCE_DATALOG (pad_program Q) (pad_extension <$> D) ∧
    same_table (eval_program (pad_program Q) (pad_extension <$> D)) (eval_program Q D).
  Proof.
    split; [exact (conj padded_program_ok (conj padded_over_vocabulary (padded_base_ok D HD)))|].
    split; [done|]. cbn [eval_program tuples].
    rewrite <-(model_is_atoms _ _ _ padded_non_recursive padded_model). cbn [pad_program goal].
    rewrite fmap_id_in; [done|]. intros r _. by apply decide_True.
  Qed.
End draft.
