(** * What the tuples of an answer look like *)
From Bagcheck Require Export Algebra JoinFacts.
Implicit Types (t : mapping) (D : relational_database).

Lemma dom_rename_tuple a b t : a ∈ dom t → dom (rename_tuple a b t) = {[b]} ∪ (dom t ∖ {[a]}).
Proof.
  intros [c Hc]%elem_of_dom. unfold rename_tuple. by rewrite Hc, dom_insert_L, dom_delete_L.
Qed.

Lemma dom_eval_expression E D :
  relations_ok D → expression_ok E D → ∀ t, t ∈ eval_expression E D → dom t = attributes E.
Proof.
  intros HD. induction E as [r A|ψ E IH|A E IH|a b E IH|E1 IH1 E2 IH2|E1 IH1 E2 IH2|E1 IH1 E2 IH2];
    simpl; intros Hok t.
  - destruct (D !! r) as [R|] eqn:HR; [|done]. injection Hok as <-. by apply (HD r).
  - intros [_ Ht]%elem_of_list_filter. by apply IH; [tauto|].
  - intros (t' & -> & Ht')%elem_of_list_fmap. apply dom_restrict_within.
    rewrite IH; tauto.
  - intros (t' & -> & Ht')%elem_of_list_fmap. rewrite dom_rename_tuple; rewrite IH; tauto.
  - apply dom_join; tauto.
  - destruct Hok as (Hok1 & Hok2 & Hsame). intros [?|?]%elem_of_app; [|rewrite Hsame]; auto.
  - intros [_ Ht]%elem_of_list_filter. by apply IH1; [tauto|].
Qed.

(** An expression invents no value. *)
Lemma expression_values (P : constant → Prop) E D :
  (∀ r R t x c, D !! r = Some R → t ∈ tuples R → t !! x = Some c → P c) →
  ∀ t x c, t ∈ eval_expression E D → t !! x = Some c → P c.
Proof.
  intros Hstored. induction E as [r A| | | | | |]; simpl; intros t x c.
  - destruct (D !! r) eqn:?; [eauto|by intros ?%elem_of_nil].
  - intros [_ ?]%elem_of_list_filter; eauto.
  - intros (t' & -> & ?)%elem_of_list_fmap. rewrite lookup_restrict. case_decide; [eauto|done].
  - intros (t' & -> & ?)%elem_of_list_fmap. unfold rename_tuple. case_match; [|eauto].
    rewrite lookup_inserted, lookup_deleted. repeat case_decide; [intros [= <-]|done|]; eauto.
  - intros (t1 & t2 & ? & ? & _ & ->)%elem_of_join [|[]]%lookup_union_Some_raw; eauto.
  - intros []%elem_of_app; eauto.
  - intros [_ ?]%elem_of_list_filter; eauto.
Qed.
