(** * Why E₁ * E₂ computes the join of SPARQL *)
From Bagcheck Require Export Table7Tuples.
Implicit Types (t u : mapping) (v w : variable → constant).

Lemma card_pairs `{EqDecision A} (x y : A) (M N : bag A) :
  card (x, y) (list_prod M N) = card x M * card y N.
Proof.
  induction M as [|z M IH]; [done|]. simpl. rewrite card_app, IH, card_cons.
  rewrite (card_fmap_when (pair z) (z = x) y) by naive_solver. case_decide; lia.
Qed.

Lemma elem_of_pairs {A} (x y : A) (M N : bag A) : (x, y) ∈ list_prod M N ↔ x ∈ M ∧ y ∈ N.
Proof. rewrite !elem_of_list_In. apply in_prod_iff. Qed.

Definition compatible_pairs (M N : bag mapping) : bag (mapping * mapping) :=
  filter (λ pair, compatible (not_null pair.1) (not_null pair.2)) (list_prod M N).

Lemma join_of_pairs (M N : bag mapping) :
  join_bags (not_null <$> M) (not_null <$> N) =
  (λ pair, not_null pair.1 ∪ not_null pair.2) <$> compatible_pairs M N.
Proof.
  unfold join_bags, compatible_pairs. induction M as [|t M IH]; [done|].
  rewrite fmap_cons, bind_cons, IH. cbn [list_prod]. rewrite filter_app, fmap_app. f_equal.
  rewrite (filter_fmap not_null _ (λ u, compatible (not_null t) (not_null u))) by done.
  rewrite (filter_fmap (pair t) _ (λ u, compatible (not_null t) (not_null u))) by done.
  by rewrite <-!list_fmap_compose.
Qed.

Lemma override (ν : variable → variable) (X : variables) (new v : variable → constant) :
  (∀ x y, x ∈ X → y ∈ X → ν x = ν y → x = y) →
  ∃ w, (∀ x, x ∈ X → w (ν x) = new x) ∧ ∀ z, (∀ x, x ∈ X → ν x ≠ z) → w z = v z.
Proof.
  intros Hdistinct.
  exists (λ z, match filter (λ x, ν x = z) (elements X) with x :: _ => new x | [] => v z end).
  split.
  - intros x Hx. pose proof (elem_of_list_filter (λ y, ν y = ν x) (elements X)) as Hfound.
    setoid_rewrite elem_of_elements in Hfound. destruct (filter _ _) as [|y ys].
    + by destruct (not_elem_of_nil x); apply Hfound.
    + destruct (proj1 (Hfound y)); [left|]. f_equal. auto.
  - intros z Hz. rewrite filter_none; [done|]. intros x Hx%elem_of_elements. auto.
Qed.

(** [J] is the join before its projection. Each of its tuples holds a tuple of [M1] under the
    names [ν1], a tuple of [M2] under the names [ν2], and their merge under the original names.
    So its tuples are in bijection with the compatible pairs. *)
Section merging.
  Context (X1 X2 Z : variables) (ν1 ν2 : variable → variable) (ts : list constant).
  Context (M1 M2 J : bag mapping).

  Definition half (X : variables) (ν : variable → variable) u : mapping :=
    tabulate X (λ x, cell u (ν x)).

  Definition merges v : Prop :=
    Forall (λ x, [v (ν1 x); v (ν2 x); v x] ∈ comp_rows ts) (vector (X1 ∩ X2)).

  Context (Hν1 : moves_away ν1 (X1 ∩ X2) (X1 ∪ X2)) (Hν2 : moves_away ν2 (X1 ∩ X2) (X1 ∪ X2)).
  Context (Hapart : ∀ x y, x ∈ X1 ∩ X2 → y ∈ X1 ∩ X2 → ν1 x ≠ ν2 y).
  Context (HZ : ∀ z, z ∈ Z ↔ z ∈ X1 ∪ X2 ∨ ∃ x, x ∈ X1 ∩ X2 ∧ (z = ν1 x ∨ z = ν2 x)).
  Context (HM1 : ∀ t, t ∈ M1 → dom t = X1 ∧ ∀ x, cell t x ∈ BOTTOM :: ts).
  Context (HM2 : ∀ t, t ∈ M2 → dom t = X2 ∧ ∀ x, cell t x ∈ BOTTOM :: ts).
  Context (HdomJ : ∀ u, u ∈ J → dom u = Z).
  Context (HcardJ : ∀ u, dom u = Z →
    card u J = (card (half X1 ν1 u) M1 * card (half X2 ν2 u) M2 when merges (cell u))).

  Lemma merges_spec v :
    merges v ↔ ∀ x, x ∈ X1 → x ∈ X2 → [v (ν1 x); v (ν2 x); v x] ∈ comp_rows ts.
  Proof.
    unfold merges. rewrite Forall_forall. setoid_rewrite elem_of_vector.
    setoid_rewrite elem_of_intersection. clear. naive_solver.
  Qed.

  Lemma cell_half X ν u x : cell (half X ν u) x = if decide (x ∈ X) then cell u (ν x) else BOTTOM.
  Proof. unfold cell at 1, half. rewrite lookup_tabulate. by case_decide. Qed.

  Lemma joined_tuple u : u ∈ J → merges (cell u) ∧ half X1 ν1 u ∈ M1 ∧ half X2 ν2 u ∈ M2.
  Proof.
    intros Hu. assert (card u J ≠ 0) as Hsome by (rewrite card_zero; tauto).
    rewrite HcardJ in Hsome by auto. case_decide; [|done].
    split_and!; [done|apply dec_stable; rewrite <-card_zero; lia..].
  Qed.

  Lemma merged_halves u x :
    merges (cell u) → x ∈ X1 ∪ X2 →
    cell u x = merged (cell (half X1 ν1 u) x) (cell (half X2 ν2 u) x).
  Proof.
    rewrite merges_spec, elem_of_union, !cell_half. intros Hmerges Hx. repeat case_decide.
    - eapply comp_rows_sound; auto.
    - by rewrite merged_bottom_right, (unmoved _ _ _ Hν1) by (rewrite elem_of_intersection; tauto).
    - by rewrite merged_bottom_left, (unmoved _ _ _ Hν2) by (rewrite elem_of_intersection; tauto).
    - tauto.
  Qed.

  Lemma halves_compatible u :
    merges (cell u) → compatible (not_null (half X1 ν1 u)) (not_null (half X2 ν2 u)).
  Proof.
    rewrite merges_spec, compatible_not_null. intros Hmerges x. rewrite !cell_half.
    repeat case_decide; [eapply comp_rows_sound; auto|unfold mergeable; auto..].
  Qed.

  Lemma halves_determine u u' :
    dom u = Z → dom u' = Z → merges (cell u) → merges (cell u') →
    half X1 ν1 u = half X1 ν1 u' → half X2 ν2 u = half X2 ν2 u' → u = u'.
  Proof.
    intros Hdom Hdom' Hu Hu' Hleft Hright. apply (tuple_eq _ _ Z); [done..|].
    intros z [Hz|(x & [Hx1 Hx2]%elem_of_intersection & [->| ->])]%HZ.
    - by rewrite (merged_halves u), (merged_halves u'), Hleft, Hright.
    - apply (f_equal (λ t, cell t x)) in Hleft. by rewrite !cell_half, !decide_True in Hleft.
    - apply (f_equal (λ t, cell t x)) in Hright. by rewrite !cell_half, !decide_True in Hright.
  Qed.

  Lemma wide_tuple_exists (left right both : variable → constant) :
    ∃ u, dom u = Z ∧ (∀ x, x ∈ X1 ∪ X2 → cell u x = both x) ∧
      ∀ x, x ∈ X1 ∩ X2 → cell u (ν1 x) = left x ∧ cell u (ν2 x) = right x.
  Proof.
    destruct Hν1 as [Hfresh1 Hdistinct1 _], Hν2 as [Hfresh2 Hdistinct2 _].
    destruct (override ν2 _ right both Hdistinct2) as (v & Hright & Hv).
    destruct (override ν1 _ left v Hdistinct1) as (w & Hleft & Hw).
    exists (tabulate Z w). split_and!; [apply dom_tabulate|..]; intros x Hx.
    - rewrite cell_tabulate by (apply HZ; by left).
      rewrite Hw, Hv; [done|intros y Hy <-..]; [by apply (Hfresh2 y)|by apply (Hfresh1 y)].
    - rewrite !cell_tabulate by (apply HZ; right; exists x; auto). rewrite (Hw (ν2 x)); auto.
  Qed.

  Lemma halves_exist t1 t2 :
    t1 ∈ M1 → t2 ∈ M2 → compatible (not_null t1) (not_null t2) →
    ∃ u, dom u = Z ∧ merges (cell u) ∧ t1 = half X1 ν1 u ∧ t2 = half X2 ν2 u.
  Proof.
    rewrite compatible_not_null. intros [Hdom1 Hvalues1]%HM1 [Hdom2 Hvalues2]%HM2 Hmergeable.
    destruct (wide_tuple_exists (cell t1) (cell t2) (λ x, merged (cell t1 x) (cell t2 x)))
      as (u & Hdom & Hboth & Hshared).
    exists u. rewrite merges_spec. unfold half. rewrite !eq_tabulate by done.
    split_and!; [done|intros x Hx..]; specialize (Hshared x); specialize (Hboth x);
      rewrite elem_of_intersection in Hshared; rewrite elem_of_union in Hboth.
    - intros Hx2. destruct Hshared as [-> ->]; [done|]. rewrite Hboth by auto.
      by apply comp_rows_complete.
    - destruct (decide (x ∈ X2)); [symmetry; by apply Hshared|].
      rewrite (unmoved _ _ _ Hν1) by (rewrite elem_of_intersection; tauto).
      by rewrite Hboth, (cell_outside t2 X2), merged_bottom_right by auto.
    - destruct (decide (x ∈ X1)); [symmetry; by apply Hshared|].
      rewrite (unmoved _ _ _ Hν2) by (rewrite elem_of_intersection; tauto).
      by rewrite Hboth, (cell_outside t1 X1), merged_bottom_left by auto.
  Qed.

  Lemma halves_are_pairs : (λ u, (half X1 ν1 u, half X2 ν2 u)) <$> J ≡ₚ compatible_pairs M1 M2.
  Proof.
    apply (bag_eq_on (.∈ compatible_pairs M1 M2)); [|done|]; unfold compatible_pairs.
    - intros pair (u & -> & [Hmerges Hhalves]%joined_tuple)%elem_of_list_fmap.
      apply elem_of_list_filter. split; [by apply halves_compatible|by apply elem_of_pairs].
    - intros [t1 t2] [Hcompatible [Ht1 Ht2]%elem_of_pairs]%elem_of_list_filter.
      destruct (halves_exist t1 t2) as (u & Hdom & Hmerges & -> & ->); [done..|].
      rewrite card_filter, card_pairs, (card_fmap _ u).
      + by rewrite HcardJ, !decide_True.
      + intros u' Hu'. split; [|by intros ->]. intros [Hleft Hright]%pair_equal_spec.
        apply halves_determine; auto. by apply joined_tuple.
  Qed.

  Lemma merging_joins :
    not_null <$> (restrict (X1 ∪ X2) <$> J) ≡ₚ join_bags (not_null <$> M1) (not_null <$> M2).
  Proof.
    rewrite join_of_pairs, <-halves_are_pairs, <-!list_fmap_compose.
    apply reflexive_eq, fmap_ext_in. intros u [Hmerges _]%joined_tuple.
    apply not_null_merged. intros x. unfold cell at 1. rewrite lookup_restrict.
    case_decide as Hx; [by apply merged_halves|]. apply not_elem_of_union in Hx as [Hx1 Hx2].
    cbn [fst snd]. by rewrite !cell_half, !decide_False.
  Qed.
End merging.
