(** * Renaming all the columns of an expression keeps its rows *)
From Bagcheck Require Export DatalogToAlgebra AlgebraFacts RecodingFacts.
Implicit Types (t : mapping) (xs ys : list variable) (rows : bag row) (E : expression).

Definition row_under xs t : row := (λ x, default "" (t !! x)) <$> xs.

Lemma row_under_instance xs t : row_under xs t = instance t (Var <$> xs).
Proof. unfold instance. by rewrite <-list_fmap_compose. Qed.

Lemma sending_one a b x : sending [a] [b] x = if decide (x = a) then b else x.
Proof. done. Qed.

Lemma sending_one_absent a b xs : a ∉ xs → sending [a] [b] <$> xs = xs.
Proof. intros Ha. apply fmap_id_in. intros x Hx. rewrite sending_one. case_decide; congruence. Qed.

Lemma elem_of_sending_one a b xs y :
  a ∈ xs → y ∈ sending [a] [b] <$> xs ↔ y = b ∨ y ∈ xs ∧ y ≠ a.
Proof.
  intros Ha. rewrite elem_of_list_fmap. split.
  - intros (x & -> & Hx). rewrite sending_one. case_decide; auto.
  - intros [->|[Hy Hother]]; [exists a|exists y]; rewrite sending_one; by case_decide.
Qed.

Lemma row_under_renamed a b xs t :
  a ∈ dom t → b ∉ xs → row_under (sending [a] [b] <$> xs) (rename_tuple a b t) = row_under xs t.
Proof.
  intros [c Hc]%elem_of_dom Hb. unfold row_under, rename_tuple. rewrite Hc, <-list_fmap_compose.
  apply fmap_ext_in. intros x Hx. unfold compose. rewrite sending_one. case_decide as Hxa.
  - by rewrite lookup_insert, Hxa, Hc.
  - by rewrite lookup_insert_ne, lookup_delete_ne by congruence.
Qed.

Definition rows_under (DB : relational_database) xs E : bag row :=
  row_under xs <$> eval_expression E DB.

(** The invariant of f₂₃: the columns of [E] are the distinct names [xs], and its tuples,
    read in that order, are the rows. *)
Record presents (DB : relational_database) E xs rows : Prop := {
  presents_ok : expression_ok E DB;
  presents_distinct : NoDup xs;
  presents_attributes : attributes E = list_to_set xs;
  presents_rows : rows_under DB xs E ≡ₚ rows;
}.

Lemma presents_permuted DB E xs rows rows' :
  presents DB E xs rows → rows ≡ₚ rows' → presents DB E xs rows'.
Proof. intros [Hok Hdistinct Hattributes Hrows] Hsame. split; [done..|by rewrite Hrows]. Qed.

Lemma presents_reverse DB E xs rows :
  presents DB E xs rows → presents DB E (reverse xs) (reverse <$> rows).
Proof.
  intros [Hok Hdistinct Hattributes Hrows]. split; [done|by rewrite reverse_Permutation|..].
  - rewrite Hattributes. apply list_to_set_perm_L. by rewrite reverse_Permutation.
  - rewrite <-Hrows. unfold rows_under. rewrite <-list_fmap_compose.
    apply reflexive_eq, fmap_ext_in. intros t _. apply fmap_reverse.
Qed.

Section renaming.
  Context (DB : relational_database) (HDB : relations_ok DB).

  Lemma presents_dom E xs rows t :
    presents DB E xs rows → t ∈ eval_expression E DB → dom t = list_to_set xs.
  Proof. intros [Hok _ <- _]. by apply dom_eval_expression. Qed.

  Lemma presents_matches E xs rows :
    presents DB E xs rows → eval_expression E DB ≡ₚ matches (Var <$> xs) rows.
  Proof.
    intros HE. rewrite <-(presents_rows _ _ _ _ HE). unfold rows_under.
    rewrite (fmap_ext_in (row_under xs) (λ t, instance t (Var <$> xs)))
      by auto using row_under_instance.
    rewrite matches_instances; [done|]. intros t. rewrite vars_of_variables.
    by apply (presents_dom E xs rows).
  Qed.

  Lemma presents_rename a b E xs rows :
    presents DB E xs rows → a ∈ xs → b ∉ xs →
    presents DB (Rename a b E) (sending [a] [b] <$> xs) rows.
  Proof.
    intros HE Ha Hb. pose proof HE as [Hok Hdistinct Hattributes Hrows]. split.
    - cbn [expression_ok]. rewrite Hattributes, !elem_of_list_to_set. auto.
    - apply NoDup_fmap_2_strong; [|done]. intros x y Hx Hy. rewrite !sending_one.
      repeat case_decide; congruence.
    - cbn [attributes]. apply set_eq; intros y. rewrite Hattributes.
      by rewrite elem_of_union, elem_of_difference, !elem_of_singleton, !elem_of_list_to_set,
        elem_of_sending_one.
    - rewrite <-Hrows. unfold rows_under. cbn [eval_expression]. rewrite <-list_fmap_compose.
      apply reflexive_eq, fmap_ext_in. intros t Ht. apply row_under_renamed; [|done].
      rewrite (presents_dom E xs rows t) by done. by apply elem_of_list_to_set.
  Qed.

  Lemma presents_rename_at a b E xs ys rows :
    presents DB E (xs ++ a :: ys) rows → b ∉ xs → b ≠ a → b ∉ ys →
    presents DB (Rename a b E) (xs ++ b :: ys) rows.
  Proof.
    intros HE Hbefore Hother Hafter. pose proof (presents_distinct _ _ _ _ HE) as Hdistinct.
    rewrite <-Permutation_middle in Hdistinct.
    apply NoDup_cons in Hdistinct as [[Haxs Hays]%not_elem_of_app _].
    apply (presents_rename a b) in HE; [|rewrite elem_of_app, elem_of_cons; tauto..].
    by rewrite fmap_app, fmap_cons, !sending_one_absent, sending_one, decide_True in HE.
  Qed.

  (** A source [x] that stands in the way of [a] is moved aside first. *)
  Lemma presents_rename_aside a x aside E xs ys rows :
    presents DB E (xs ++ a :: ys) rows → x ∉ xs → x ≠ a → x ∈ ys → aside ∉ attributes E →
    presents DB (Rename a x (Rename x aside E)) (xs ++ x :: (sending [x] [aside] <$> ys)) rows.
  Proof.
    intros HE Hbefore Hother Hafter Hfresh.
    rewrite (presents_attributes _ _ _ _ HE), elem_of_list_to_set in Hfresh.
    assert (x ∈ xs ++ a :: ys) as Hx by (rewrite elem_of_app, elem_of_cons; tauto).
    apply presents_rename_at; [|done..|].
    - apply (presents_rename x aside) in HE; [|done..].
      by rewrite fmap_app, fmap_cons, (sending_one_absent x aside xs), sending_one, decide_False
        in HE.
    - rewrite elem_of_sending_one by done. intros [Heq|[_ Hne]]; congruence.
  Qed.

  (** The columns [placed] have their final names. *)
  Lemma presents_rename_in_turn avoid placed sources targets E rows :
    presents DB E (placed ++ sources) rows →
    NoDup (placed ++ targets) → length sources = length targets →
    presents DB (rename_in_turn avoid sources targets E) (placed ++ targets) rows.
  Proof.
    revert placed sources E.
    induction targets as [|x targets IH]; intros placed [|a sources] E HE Hdistinct Hlength;
      [done..|injection Hlength as Hlength].
    assert (x ∉ placed) as Hnew.
    { apply NoDup_app in Hdistinct as (_ & Hapart & _). intros Hx. apply (Hapart x Hx). left. }
    specialize (IH (placed ++ [x])). setoid_rewrite <-(assoc_L (++)) in IH.
    cbn [rename_in_turn]. case_decide as Hax; [subst a; by apply IH|]. case_decide as Hx.
    - apply IH; [|done|by rewrite fmap_length]. apply presents_rename_aside; [done..|].
      intros Htaken. eapply fresh_name_fresh, elem_of_union_l, Htaken.
    - apply IH; [|done..]. by apply presents_rename_at.
  Qed.

  Lemma presents_rename_all sources targets E rows :
    presents DB E sources rows → NoDup targets → length sources = length targets →
    presents DB (rename_all sources targets E) targets rows.
  Proof.
    intros HE%presents_reverse Hdistinct Hlength.
    apply (presents_rename_in_turn (list_to_set targets) [] _ (reverse targets)) in HE;
      [|by rewrite reverse_Permutation|by rewrite !reverse_length].
    apply presents_reverse in HE. cbn [app] in HE.
    rewrite reverse_involutive, <-list_fmap_compose, fmap_id_in in HE; [done|].
    intros r _. apply reverse_involutive.
  Qed.
End renaming.
