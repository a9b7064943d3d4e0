(** * The relations of g₂₃ *)
From Bagcheck Require Export RenameAll.
Implicit Types (D : fact_base) (xs : list variable) (rows : bag row).

Definition constants_of D : list constant := occurring (entry ← entries D; facts entry.2).

Lemma stored_attributes_length n : length (stored_attributes n) = n.
Proof. unfold stored_attributes. by rewrite fmap_length, seq_length. Qed.

Lemma NoDup_stored_attributes n : NoDup (stored_attributes n).
Proof.
  apply NoDup_fmap_2_strong; [|apply NoDup_seq]. intros i j _ _ Heq.
  apply (numbered_inj "att_") in Heq. lia.
Qed.

Lemma read_off_value ts r x c : read_off ts r !! x = Some c → c ∈ r.
Proof.
  revert r. induction ts as [|[y|d] ts IH]; intros [|e r]; cbn [read_off];
    rewrite ?lookup_empty; try discriminate.
  - rewrite lookup_inserted. case_decide; [intros [= ->]; left|right; auto].
  - right; auto.
Qed.

Lemma g23_Eq D :
  g23 D !! "Eq" = Some (table_of (stored_attributes 2) (eq_rows (constants_of D))).
Proof. apply lookup_insert. Qed.

Lemma g23_predicate D p :
  g23 D !! relation_for p = (λ E, table_of (stored_attributes (arity E)) (facts E)) <$> D !! p.
Proof.
  unfold g23, relations_for, relation_for.
  rewrite lookup_insert_ne by (by apply not_eq_sym, escape_avoids).
  by rewrite lookup_kmap, lookup_fmap by apply _.
Qed.

(** Each relation is a table of rows of one length, over the constants of [D]. *)
Lemma g23_relation D r R :
  fact_base_ok D → g23 D !! r = Some R →
  ∃ n rows, R = table_of (stored_attributes n) rows ∧
    ∀ fact, fact ∈ rows → length fact = n ∧ fact ⊆ constants_of D.
Proof.
  unfold g23, relations_for. intros HD [[_ <-]|[_ HR]]%lookup_insert_Some.
  - exists 2, (eq_rows (constants_of D)). split; [done|].
    intros fact (c & -> & Hc)%elem_of_list_fmap. split; [done|].
    by intros d [->| ->%elem_of_list_singleton]%elem_of_cons.
  - apply lookup_kmap_Some in HR as (p & _ & HR); [|apply escape_inj].
    apply lookup_fmap_Some in HR as (E & <- & HE). exists (arity E), (facts E). split; [done|].
    intros fact Hfact. split; [by apply (HD p)|]. intros c Hc.
    apply elem_of_occurring, elem_of_list_join. exists fact. split; [done|].
    apply elem_of_list_bind. exists (p, E). by rewrite elem_of_entries.
Qed.

Section database.
  Context D (HD : fact_base_ok D).

  Lemma g23_ok : relations_ok (g23 D).
  Proof.
    intros r R (n & rows & -> & Hrows)%g23_relation; [|done]. apply table_of_ok.
    rewrite stored_attributes_length. apply Hrows.
  Qed.

  Lemma g23_values E t x c : t ∈ eval_expression E (g23 D) → t !! x = Some c → c ∈ constants_of D.
  Proof.
    apply (expression_values (λ c, c ∈ constants_of D)). clear E t x c.
    intros r R t x c (n & rows & -> & Hrows)%g23_relation; [|done].
    intros (fact & -> & Hfact)%elem_of_list_fmap Hc%read_off_value. by apply (Hrows fact).
  Qed.

  Lemma presents_stored_relation r xs rows :
    g23 D !! r = Some (table_of (stored_attributes (length xs)) rows) →
    (∀ fact, fact ∈ rows → length fact = length xs) → NoDup xs →
    presents (g23 D) (stored_relation r xs) xs rows.
  Proof.
    intros Hr Hlength Hdistinct.
    apply presents_rename_all; [apply g23_ok| |done|apply stored_attributes_length].
    split; [cbn [expression_ok]; by rewrite Hr|apply NoDup_stored_attributes|done|].
    unfold rows_under. cbn [eval_expression]. rewrite Hr. cbn [tuples table_of].
    rewrite <-list_fmap_compose, fmap_id_in; [done|]. intros fact Hfact. unfold compose.
    rewrite row_under_instance. apply instance_read_off; [apply NoDup_stored_attributes|].
    rewrite stored_attributes_length. auto.
  Qed.

  Lemma presents_facts p xs :
    arity <$> D !! p = Some (length xs) → NoDup xs →
    presents (g23 D) (stored_relation (relation_for p) xs) xs (stored D p).
  Proof.
    intros (E & HE & Harity)%fmap_Some Hdistinct. unfold stored. rewrite HE.
    apply presents_stored_relation; [by rewrite g23_predicate, HE, Harity| |done].
    rewrite Harity. intros fact. by apply (HD p).
  Qed.

  Lemma presents_Eq x y :
    x ≠ y → presents (g23 D) (stored_relation "Eq" [x; y]) [x; y] (eq_rows (constants_of D)).
  Proof.
    intros Hxy. apply presents_stored_relation; [apply g23_Eq| |].
    - by intros fact (c & -> & _)%elem_of_list_fmap.
    - apply NoDup_cons. split; [by rewrite elem_of_list_singleton|apply NoDup_singleton].
  Qed.
End database.
