(** * A projection that pads with ⊥ computes SELECT *)
From Bagcheck Require Export Table7Database.
Implicit Types (t : mapping) (G : graph) (X Y : variables).

Definition unbound (y : variable) : expression := Rename "N" y Null.

Lemma attributes_unbound y a : a ∈ attributes (unbound y) ↔ a = y.
Proof. unfold unbound, Null. cbn [attributes]. set_solver. Qed.

Lemma unbound_ok y G D : has_helpers G D → expression_ok (unbound y) D.
Proof.
  split; [by apply (Null_ok G)|]. unfold Null. cbn [attributes].
  rewrite !elem_of_list_to_set, !elem_of_list_singleton. destruct (decide (y = "N")); auto.
Qed.

Lemma copies_unbound y G D v : has_helpers G D → copies D (unbound y) v = (1 when v y = BOTTOM).
Proof.
  intros HG. unfold unbound. rewrite copies_rename; [|apply HG|by apply (unbound_ok _ G)].
  by rewrite (copies_Null G).
Qed.

Lemma padding_correct Y y others G D :
  has_helpers G D → vector Y = y :: others →
  let E := foldl NaturalJoin (unbound y) (unbound <$> others) in
  expression_ok E D ∧ attributes E = Y ∧
  eval_expression E D ≡ₚ [tabulate Y (λ _, BOTTOM)].
Proof.
  intros HG HY E. pose proof (helped_ok G D HG) as HD.
  assert (Forall (λ z, expression_ok (unbound z) D) others) as Hothers.
  { apply Forall_true. intros z. by apply (unbound_ok _ G). }
  assert (expression_ok E D) as Hok by by apply join_all_ok; [apply (unbound_ok _ G)|].
  assert (attributes E = Y) as Hattributes.
  { apply set_eq; intros a. unfold E. rewrite attributes_join_all, Exists_exists.
    setoid_rewrite attributes_unbound. rewrite <-elem_of_vector, HY, elem_of_cons.
    clear. naive_solver. }
  split_and!; [done..|]. apply (bag_eq_on (λ t, dom t = Y)).
  - rewrite <-Hattributes. by apply dom_eval_expression.
  - intros t ->%elem_of_list_singleton. apply dom_tabulate.
  - intros t Hdom. trans (copies D E (cell t)).
    { unfold copies. by rewrite Hattributes, tabulate_cell. }
    unfold E. rewrite (copies_join_all _ HD _ (λ z, cell t z = BOTTOM)), (copies_unbound _ G)
      by eauto using unbound_ok, copies_unbound.
    rewrite card_of_set by apply NoDup_singleton.
    assert (t ∈ [tabulate Y (λ _, BOTTOM)] ↔ cell t y = BOTTOM ∧
      Forall (λ z, cell t z = BOTTOM) others) as Hbottoms.
    { rewrite elem_of_list_singleton, eq_tabulate by done. setoid_rewrite <-elem_of_vector.
      by rewrite <-Forall_forall, HY, Forall_cons. }
    clear -Hbottoms. repeat case_decide; tauto.
Qed.

Lemma join_with_bottoms (M : bag mapping) Y :
  (∀ t, t ∈ M → dom t ## Y) → not_null <$> join_bags M [tabulate Y (λ _, BOTTOM)] = not_null <$> M.
Proof.
  unfold join_bags. induction M as [|t M IH]; intros Hapart; [done|].
  rewrite bind_cons, fmap_app, IH by (intros; apply Hapart; by right). rewrite filter_cons_True.
  - rewrite filter_nil. csimpl. f_equal. apply map_eq; intros x.
    rewrite !lookup_not_null, lookup_merged, lookup_tabulate.
    destruct (t !! x); [done|]. by destruct (decide (x ∈ Y)).
  - apply compatible_spec. intros x c d Hx%elem_of_dom_2. rewrite lookup_tabulate.
    case_decide; [|done]. by destruct (Hapart t (elem_of_list_here _ _) x).
Qed.

Lemma attributes_padded_projection X E : attributes (padded_projection X E) = X.
Proof. unfold padded_projection. by destruct (vector _). Qed.

Lemma padded_projection_correct X E G D :
  has_helpers G D → expression_ok E D →
  expression_ok (padded_projection X E) D ∧
  not_null <$> eval_expression (padded_projection X E) D ≡ₚ
  restrict X <$> (not_null <$> eval_expression E D).
Proof.
  intros HG Hok.
  assert (∀ M : bag mapping, not_null <$> (restrict X <$> M) = restrict X <$> (not_null <$> M))
    as Hcommute.
  { intros M. rewrite <-!list_fmap_compose. apply fmap_ext_in. intros t _.
    apply not_null_restrict. }
  unfold padded_projection. fold unbound. destruct (vector _) as [|y others] eqn:Hmissing.
  - cbn [expression_ok eval_expression]. rewrite Hcommute. split_and!; [done| |done].
    by apply empty_difference_subseteq_L, vector_nil.
  - destruct (padding_correct _ _ _ G D HG Hmissing) as (Hpadding & Hattributes & Heval).
    fold (unbound y). cbn [expression_ok eval_expression attributes]. split_and!; [done..| |].
    + rewrite Hattributes. intros x Hx. destruct (decide (x ∈ attributes E)) as [Hin|Hin];
        set_solver +Hx Hin.
    + rewrite Hcommute, Heval, join_with_bottoms; [done|].
      intros t ->%dom_eval_expression; [set_solver-|apply HG|done].
Qed.
