(** * The program of a writer is well-formed, and its answer is what the writer computes *)
From Bagcheck Require Export WriterInvariant.
Implicit Types (written : list definition) (d : definition).

Lemma operand_has_no_constant p : has_no_constant (operand_atom p).
Proof. by intros c (x & [=] & _)%elem_of_list_fmap. Qed.

Lemma operand_length p : length (terms (operand_atom p)) = size (operand_vars p).
Proof. cbn [operand_atom terms]. by rewrite fmap_length, vector_length. Qed.

Section all_rules.
  Context (word : string).

  Definition all_rules written : list rule := mjoin (imap (rules_at word) written).

  Lemma all_rules_snoc written d :
    all_rules (written ++ [d]) = all_rules written ++ rules_at word (length written) d.
  Proof.
    unfold all_rules. rewrite imap_app. cbn [imap]. rewrite Nat.add_0_r.
    induction (imap _ written) as [|own others IH]; simpl; [apply app_nil_r|].
    by rewrite IH, (assoc_L (++)).
  Qed.

  Lemma elem_of_all_rules written R :
    R ∈ all_rules written →
    ∃ i d B, written !! i = Some d ∧ B ∈ bodies d ∧ R = Rule (operand_atom (operand_at word i d)) B.
  Proof.
    intros (own & HR & (i & d & -> & Hd)%elem_of_lookup_imap)%elem_of_list_join.
    apply elem_of_list_fmap in HR as (B & -> & HB). eauto 6.
  Qed.

  Lemma rules_for_numbered written i :
    rules_for (numbered word (S i)) (all_rules written) =
    from_option (rules_at word i) [] (written !! i).
  Proof.
    induction written as [|d written IH] using rev_ind; [done|].
    unfold rules_for in *. rewrite all_rules_snoc, list.filter_app, IH.
    destruct (decide (i = length written)) as [->|Hother].
    - rewrite list_lookup_middle, lookup_ge_None_2 by done. apply filter_all.
      by intros R (B & -> & _)%elem_of_list_fmap.
    - rewrite filter_none, app_nil_r.
      + f_equal. destruct (decide (i < length written)); [by rewrite lookup_app_l|].
        rewrite !lookup_ge_None_2; [done|rewrite ?app_length; simpl; lia..].
      + intros R (B & -> & _)%elem_of_list_fmap Hsame%(inj (numbered word)). lia.
  Qed.

  Lemma signatures_differ written :
    Forall (λ d, NoDup (first_symbol <$> bodies d)) written →
    NoDup (signature <$> all_rules written).
  Proof.
    induction written as [|d written IH] using rev_ind; [constructor|].
    rewrite Forall_app, Forall_singleton, all_rules_snoc, fmap_app. intros [Hearlier Hd].
    apply NoDup_app. split_and!; [auto| |].
    - intros s (R & -> & HR)%elem_of_list_fmap.
      apply elem_of_all_rules in HR as (i & d' & B & Hi%lookup_lt_Some & _ & ->).
      intros (R & Hsame%(f_equal fst) & (B' & -> & _)%elem_of_list_fmap)%elem_of_list_fmap.
      apply (inj (numbered word)) in Hsame. lia.
    - apply (NoDup_fmap_1 snd). unfold rules_at. by rewrite <-!list_fmap_compose.
  Qed.

  (** The number in the name of one of the first [n] predicates, and 0 for any other name. *)
  Fixpoint number_in (n : nat) (p : string) : nat :=
    match n with 0 => 0 | S m => if decide (p = numbered word n) then n else number_in m p end.

  Lemma number_in_numbered n i : i < n → number_in n (numbered word (S i)) = S i.
  Proof.
    induction n as [|n IH]; intros Hi; [lia|]. cbn [number_in]. case_decide as Hsame.
    - by apply (inj _) in Hsame.
    - apply IH. assert (i ≠ n) by congruence. lia.
  Qed.

  Lemma number_in_other n p : (∀ i, p ≠ numbered word i) → number_in n p = 0.
  Proof. intros Hother. induction n; [done|]. cbn [number_in]. by rewrite decide_False. Qed.
End all_rules.

Section program.
  Context (word : string) (D : fact_base) (Hreserved : ∀ n, D !! numbered word n = None).

  Lemma written_non_recursive written :
    ordered word D written → non_recursive (all_rules word written).
  Proof.
    intros Hordered. exists (number_in word (length written)).
    intros R L (i & d & B & Hd & HB & ->)%elem_of_all_rules HL.
    pose proof (lookup_lt_Some _ _ _ Hd) as Hi.
    cbn [rule_head operand_atom operand_at symbol operand_name]. rewrite number_in_numbered by done.
    destruct (bodies_are_known _ _ _ _ (Hordered i d Hd) B L HB HL)
      as [Hstored|(j & d' & [_ Hj]%lookup_take_Some & -> & _)].
    - rewrite number_in_other; [lia|]. intros n Hn. by rewrite Hn, Hreserved in Hstored.
    - rewrite number_in_numbered; lia.
  Qed.

  Lemma one_arity written p m n :
    has_arity word D written p m → has_arity word D written p n → m = n.
  Proof.
    intros [Hm|(i & d & Hd & -> & ->)] [Hn|(j & d' & Hd' & Hp & ->)].
    - congruence.
    - by rewrite Hp, Hreserved in Hm.
    - by rewrite Hreserved in Hn.
    - apply (inj _) in Hp. congruence.
  Qed.

  Lemma written_draft written i d :
    ordered word D written → written !! i = Some d → length written = S i →
    draft (Program (operand_atom (operand_at word i d)) (all_rules word written)) D
      (has_arity word D written).
  Proof.
    intros Hordered Hd Hlast.
    assert (∀ j d', written !! j = Some d' → let a := operand_atom (operand_at word j d') in
      has_no_constant a ∧ has_arity word D written (symbol a) (length (terms a))) as Hheads.
    { split; [apply operand_has_no_constant|]. right. exists j, d'. by rewrite operand_length. }
    split; cbn [goal rules]; [by apply Hheads|apply Hreserved| |by apply written_non_recursive|..].
    - apply signatures_differ, Forall_lookup. by intros j d' []%Hordered.
    - intros R (j & d' & B & Hd'%Hordered & HB & ->)%elem_of_all_rules. cbn [rule_head body].
      rewrite vars_operand_atom. by apply Hd'.
    - intros R (j & d' & B & Hd' & HB & ->)%elem_of_all_rules. by apply Hheads.
    - intros R L (j & d' & B & Hd' & HB & ->)%elem_of_all_rules HL. split.
      + intros Hgoal. enough (S i ≤ j) by (apply lookup_lt_Some in Hd'; lia).
        apply (mentions_earlier word D Hreserved written j d'); [done..|].
        apply Exists_exists. exists B. rewrite Exists_exists. eauto.
      + destruct (bodies_are_known _ _ _ _ (Hordered j d' Hd') B L HB HL)
          as [Hstored|(k & d'' & [? _]%lookup_take_Some & ?)]; [by left|right; eauto].
    - apply one_arity.
    - intros p E HE. split; [left; by rewrite HE|]. apply filter_none.
      intros R (j & d' & B & _ & _ & ->)%elem_of_all_rules <-.
      discriminate (eq_trans (eq_sym HE) (Hreserved (S j))).
    - intros p n [Hstored|(j & d' & Hd' & -> & _)]; [by destruct (D !! p)|].
      rewrite rules_for_numbered, Hd'. intros Hnone%fmap_nil_inv. by apply Hordered in Hd' as [].
  Qed.

  Lemma model_holds written J i d :
    ordered word D written → is_model (all_rules word written) D J → written !! i = Some d →
    holds J (operand_at word i d) (result J d).
  Proof.
    intros Hordered Hmodel Hd. destruct (Hordered i d Hd) as [Hsome _ _ _ Hsafe _]. split.
    - intros t (B & (θ & -> & Hdom%dom_solutions)%elem_of_list_fmap & HB)%elem_of_list_bind.
      apply dom_restrict_within. rewrite Hdom. by apply Hsafe.
    - cbn [operand_at operand_name operand_vars]. rewrite (Hmodel _). unfold step.
      rewrite rules_for_numbered, Hd. cbn [from_option].
      trans (rules_at word i d ≫= fire J); [unfold rules_at; by destruct (bodies d)|].
      unfold rules_at, rows_of, result. cbn [tuples columns]. clear.
      induction (bodies d) as [|B others IH]; [done|].
      rewrite fmap_cons, !bind_cons, fmap_app, IH, <-list_fmap_compose. f_equiv.
      apply reflexive_eq, fmap_ext_in. intros θ _. symmetry. apply instance_restrict.
      cbn [rule_head operand_atom terms]. by rewrite vars_vector.
  Qed.

  Theorem write_correct w X Ω :
    fact_base_ok D → D !! "null" = Some (Extension 1 [[BOTTOM]]) → computes word D w X Ω →
    well_formed SEQUENCE_DATALOG (write word w) (pad_extension <$> D) ∧
    same_table (eval_program (write word w) (pad_extension <$> D)) (Table X Ω).
  Proof.
    intros HD Hnull Hcomputes. unfold write.
    destruct (Hcomputes []) as (written & p & -> & [Hordered _ Havailable Hlast]); [done|].
    rewrite Forall_singleton in Havailable. destruct Havailable as [(i & d & Hd & Htop) Hholds].
    cbn [fst snd] in *. injection Htop as -> ->. destruct Hlast as [->|Hlast]; [done|].
    apply Exists_cons in Hlast as [Hlast%(inj (numbered word))|[]%Exists_nil].
    pose proof (written_draft written i d Hordered Hd (eq_sym Hlast)) as Hdraft.
    destruct (padding_keeps_the_answer _ _ _ Hdraft HD Hnull) as [Hok [_ Hanswer]].
    split; [exact Hok|]. split; [apply vars_operand_atom|]. etrans; [exact Hanswer|].
    cbn [eval_program tuples goal rules]. rewrite <-solutions_one. apply solutions_operand, Hholds.
    split; [exact (draft_atoms_stored _ _ _ Hdraft)|]. intros j d'.
    by apply model_holds, atoms_is_model, written_non_recursive.
  Qed.
End program.
