(** * Tuples in which ⊥ stands for an unbound variable *)
From Bagcheck Require Export RecodingFacts JoinFacts.
Implicit Types (t u : mapping) (X : variables) (v w : variable → constant) (c d : constant).

(** The value of a tuple at an attribute, which is ⊥ if it has no such attribute. *)
Definition cell t (x : variable) : constant := default BOTTOM (t !! x).

(** The tuple over [X] that takes its values from [v]. *)
Definition tabulate X v : mapping := map_imap (λ x _, Some (v x)) (gset_to_gmap () X).

Lemma lookup_tabulate X v x : tabulate X v !! x = if decide (x ∈ X) then Some (v x) else None.
Proof.
  unfold tabulate. rewrite map_lookup_imap, lookup_gset_to_gmap.
  case_decide; [by rewrite option_guard_True|by rewrite option_guard_False].
Qed.
Global Opaque tabulate.

Lemma dom_tabulate X v : dom (tabulate X v) = X.
Proof.
  apply set_eq; intros x. rewrite elem_of_dom, lookup_tabulate.
  case_decide; [done|]. split; [by intros []|done].
Qed.

Lemma cell_tabulate X v x : x ∈ X → cell (tabulate X v) x = v x.
Proof. intros Hx. unfold cell. by rewrite lookup_tabulate, decide_True. Qed.

Lemma cell_outside t X x : dom t = X → x ∉ X → cell t x = BOTTOM.
Proof. intros <- Hx%not_elem_of_dom. unfold cell. by rewrite Hx. Qed.

Lemma lookup_cell t x : x ∈ dom t → t !! x = Some (cell t x).
Proof. unfold cell. by intros [c ->]%elem_of_dom. Qed.

Lemma tuple_eq t u X : dom t = X → dom u = X → (∀ x, x ∈ X → cell t x = cell u x) → t = u.
Proof.
  intros Ht Hu Hsame. apply map_eq; intros x. destruct (decide (x ∈ X)) as [Hx|Hx].
  - rewrite !lookup_cell by (by rewrite ?Ht, ?Hu). by rewrite Hsame.
  - rewrite !(unbound_outside _ X); by rewrite ?Ht, ?Hu.
Qed.

Lemma eq_tabulate t X v : dom t = X → t = tabulate X v ↔ ∀ x, x ∈ X → cell t x = v x.
Proof.
  intros Hdom. split; [intros ->; apply cell_tabulate|]. intros Hsame.
  apply (tuple_eq _ _ X); [done|apply dom_tabulate|]. intros x Hx. rewrite cell_tabulate; auto.
Qed.

Lemma tabulate_cell t X : dom t = X → tabulate X (cell t) = t.
Proof. intros Hdom. symmetry. by apply eq_tabulate. Qed.

Lemma restrict_tabulate X Y v : X ⊆ Y → restrict X (tabulate Y v) = tabulate X v.
Proof.
  intros Hsub. apply map_eq; intros x. rewrite lookup_restrict, !lookup_tabulate.
  destruct (decide (x ∈ X)); [|done]. rewrite decide_True; auto.
Qed.

Lemma instance_tabulate (names : list variable) v :
  instance (tabulate (list_to_set names) v) (Var <$> names) = v <$> names.
Proof.
  unfold instance. rewrite <-list_fmap_compose. apply fmap_ext_in. intros x Hx. simpl.
  by rewrite lookup_tabulate, decide_True by by apply elem_of_list_to_set.
Qed.

(** ** The mapping that a tuple stands for *)

Lemma not_null_cell t x :
  not_null t !! x = if decide (cell t x = BOTTOM) then None else Some (cell t x).
Proof. rewrite lookup_not_null. unfold cell. by destruct (t !! x). Qed.

Lemma not_null_injective t u : dom t = dom u → not_null t = not_null u → t = u.
Proof.
  intros Hdom Heq. apply (tuple_eq _ _ (dom u)); [done..|]. intros x _.
  apply (f_equal (.!! x)) in Heq. rewrite !not_null_cell in Heq. repeat case_decide; congruence.
Qed.

Lemma not_null_restrict X t : not_null (restrict X t) = restrict X (not_null t).
Proof.
  apply map_eq; intros x. rewrite lookup_restrict, !lookup_not_null, lookup_restrict.
  by destruct (decide (x ∈ X)).
Qed.

Definition mergeable c d : Prop := c = BOTTOM ∨ d = BOTTOM ∨ c = d.

Definition merged c d : constant := if decide (c = BOTTOM) then d else c.

Lemma merged_bottom_left d : merged BOTTOM d = d.
Proof. done. Qed.

Lemma merged_bottom_right c : merged c BOTTOM = c.
Proof. unfold merged. by case_decide. Qed.

Lemma compatible_not_null t u :
  compatible (not_null t) (not_null u) ↔ ∀ x, mergeable (cell t x) (cell u x).
Proof.
  rewrite compatible_spec. unfold mergeable. split.
  - intros Hagree x. specialize (Hagree x). rewrite !not_null_cell in Hagree.
    repeat case_decide; auto.
  - intros Hcells x c d. rewrite !not_null_cell.
    destruct (Hcells x) as [|[|]]; repeat case_decide; congruence.
Qed.

Lemma not_null_merged t t1 t2 :
  (∀ x, cell t x = merged (cell t1 x) (cell t2 x)) → not_null t = not_null t1 ∪ not_null t2.
Proof.
  intros Hcells. apply map_eq; intros x. rewrite lookup_merged, !not_null_cell, Hcells.
  unfold merged. destruct (decide (cell t1 x = BOTTOM)); [done|by rewrite decide_False].
Qed.

(** ** The rows of Comp *)

Lemma comp_rows_length ts r : r ∈ comp_rows ts → length r = 3.
Proof.
  intros [->|(c & Hr & _)%elem_of_list_bind]%elem_of_cons; [done|].
  rewrite !elem_of_cons, elem_of_nil in Hr. by destruct Hr as [->|[->|[->|[]]]].
Qed.

Lemma comp_rows_sound ts c d e : [c; d; e] ∈ comp_rows ts → mergeable c d ∧ e = merged c d.
Proof.
  unfold mergeable. intros [[= -> -> ->]|(a & Hr & _)%elem_of_list_bind]%elem_of_cons; [auto|].
  rewrite !elem_of_cons, elem_of_nil in Hr. unfold merged.
  destruct Hr as [[= -> -> ->]|[[= -> -> ->]|[[= -> -> ->]|[]]]]; case_decide; by auto.
Qed.

Lemma comp_rows_complete ts c d :
  c ∈ BOTTOM :: ts → d ∈ BOTTOM :: ts → mergeable c d → [c; d; merged c d] ∈ comp_rows ts.
Proof.
  unfold comp_rows, merged. rewrite !elem_of_cons, elem_of_list_bind. intros Hc Hd Hmergeable.
  case_decide as Hbottom.
  - subst c. destruct Hd as [->|Hd]; [by left|right]. exists d. split; [|done]. do 2 right. left.
  - right. exists c. split; [|tauto]. destruct Hmergeable as [|[->| <-]]; [done|right; left|left].
Qed.

Lemma NoDup_comp_rows ts : NoDup ts → BOTTOM ∉ ts → NoDup (comp_rows ts).
Proof.
  intros Hset Hbottom.
  assert (∀ c (r : row), r ∈ [[c; c; c]; [c; BOTTOM; c]; [BOTTOM; c; c]] → last r = Some c)
    as Hlast.
  { intros c r. rewrite !elem_of_cons, elem_of_nil. by intros [->|[->|[->|[]]]]. }
  constructor; [by intros (c & [= <-]%Hlast & Hc)%elem_of_list_bind|].
  apply NoDup_flatten; [done| |intros c d r _ _ Hc%Hlast Hd%Hlast; congruence].
  intros c Hc. assert (c ≠ BOTTOM) as Hreal by congruence.
  repeat constructor; rewrite ?not_elem_of_cons; split_and?; try apply not_elem_of_nil; congruence.
Qed.
