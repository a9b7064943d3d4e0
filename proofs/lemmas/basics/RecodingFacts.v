(** * The pieces of g and h *)
From Bagcheck Require Export Recoding NameFacts.
Implicit Types (μ θ : mapping) (rows : bag row).

Lemma elem_of_occurring c rows : c ∈ occurring rows ↔ c ∈ mjoin rows.
Proof. apply elem_of_remove_dups. Qed.

Lemma NoDup_occurring rows : NoDup (occurring rows).
Proof. apply NoDup_remove_dups. Qed.

Lemma elem_of_entries {A} (D : gmap string A) name entry :
  (name, entry) ∈ entries D ↔ D !! name = Some entry.
Proof.
  unfold entries. rewrite elem_of_list_omap. split.
  - intros (name' & _ & Hfound). destruct (D !! name') eqn:?; by simplify_eq/=.
  - intros Hfound. exists name. by rewrite elem_of_vector, elem_of_dom, Hfound.
Qed.

Lemma card_eq_rows c d cs : NoDup cs → card [c; d] (eq_rows cs) = (1 when c = d ∧ c ∈ cs).
Proof.
  intros Hset. unfold eq_rows. rewrite (card_fmap_when _ (c = d) c) by naive_solver.
  rewrite card_of_set by done. repeat case_decide; tauto.
Qed.

Lemma lookup_not_null θ x :
  not_null θ !! x = c ← θ !! x; if decide (c = BOTTOM) then None else Some c.
Proof.
  apply option_eq; intros c. unfold not_null. rewrite map_filter_lookup_Some.
  destruct (θ !! x); simpl; [case_decide|]; naive_solver.
Qed.

Lemma instance_read_off (names : list variable) r :
  NoDup names → length r = length names →
  instance (read_off (Var <$> names) r) (Var <$> names) = r.
Proof.
  intros Hdistinct. revert r.
  induction Hdistinct as [|x names Hx _ IH]; intros [|c r] [=]; [done|].
  csimpl. rewrite lookup_insert. f_equal. rewrite <-(IH r) at 2 by done.
  apply instance_ext. intros y. rewrite vars_of_variables, elem_of_list_to_set. intros Hy.
  apply lookup_insert_ne. congruence.
Qed.

Lemma tuples_table_of names rows :
  NoDup names → (∀ r, r ∈ rows → length r = length names) →
  tuples (table_of names rows) = matches (Var <$> names) rows.
Proof.
  intros Hdistinct Hlength. unfold matches. rewrite filter_all; [done|].
  auto using instance_read_off.
Qed.

Lemma table_of_ok names rows :
  (∀ r, r ∈ rows → length r = length names) → table_ok (table_of names rows).
Proof.
  intros Hlength t (r & -> & Hr%Hlength)%elem_of_list_fmap. simpl.
  by rewrite dom_read_off, vars_of_variables by by rewrite fmap_length.
Qed.
