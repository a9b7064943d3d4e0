(** * The pieces of the rule for AND: renamed operands, and the predicate comp *)
From Bagcheck Require Export Table4Cases.
Implicit Types (X : variables) (Ω : bag mapping) (μ : mapping) (cs : list constant).
Implicit Types (ν : variable → variable).

Definition merge_values (c d : constant) : constant := if decide (c = BOTTOM) then d else c.

Lemma elem_of_comp_rows r cs :
  r ∈ comp_rows cs ↔
  r = [BOTTOM; BOTTOM; BOTTOM] ∨
  ∃ c, c ∈ cs ∧ (r = [c; c; c] ∨ r = [c; BOTTOM; c] ∨ r = [BOTTOM; c; c]).
Proof.
  unfold comp_rows. rewrite elem_of_cons, elem_of_list_bind. apply or_iff_compat_l.
  split; intros [c Hc]; exists c; rewrite !elem_of_cons, elem_of_nil in *; tauto.
Qed.

Lemma NoDup_comp_rows cs : BOTTOM ∉ cs → NoDup cs → NoDup (comp_rows cs).
Proof.
  intros Hbottom Hset. unfold comp_rows. revert Hbottom. generalize BOTTOM. intros bottom Hbottom.
  constructor; [set_solver +Hbottom|]. apply NoDup_flatten; [done| |].
  - intros c Hc. assert (c ≠ bottom) as Hdiffer by congruence.
    repeat constructor; set_solver +Hdiffer.
  - intros c d r _ _. rewrite !elem_of_cons, !elem_of_nil. intuition congruence.
Qed.

Lemma comp_merges c d e cs : [c; d; e] ∈ comp_rows cs → e = merge_values c d.
Proof.
  unfold merge_values. intros [Hrow|(t & _ & [Hrow|[Hrow|Hrow]])]%elem_of_comp_rows;
    case_decide; congruence.
Qed.

Lemma merge_or_bottom X cs μ1 μ2 x :
  BOTTOM ∉ cs → within X cs μ1 →
  merge_values (or_bottom μ1 x) (or_bottom μ2 x) = or_bottom (μ1 ∪ μ2) x.
Proof.
  intros Hbottom [_ Hvalues]. unfold merge_values, or_bottom. rewrite lookup_merged.
  specialize (Hvalues x). destruct (μ1 !! x) as [c|]; [|done].
  apply decide_False. intros Hc. apply Hbottom, Hvalues. by rewrite <-Hc.
Qed.

Lemma comp_test X1 X2 cs μ1 μ2 x :
  BOTTOM ∉ cs → within X1 cs μ1 → within X2 cs μ2 →
  [or_bottom μ1 x; or_bottom μ2 x; or_bottom (μ1 ∪ μ2) x] ∈ comp_rows cs ↔
  ∀ c d, μ1 !! x = Some c → μ2 !! x = Some d → c = d.
Proof.
  intros Hbottom [_ Hvalues1] [_ Hvalues2]. unfold or_bottom.
  rewrite lookup_merged, elem_of_comp_rows.
  specialize (Hvalues1 x). specialize (Hvalues2 x). revert Hbottom. generalize BOTTOM.
  intros bottom Hbottom. destruct (μ1 !! x) as [c|], (μ2 !! x) as [d|]; simpl;
    [|split; [done|eauto 7]..].
  specialize (Hvalues1 c eq_refl). specialize (Hvalues2 d eq_refl). split.
  - intros [Hrow|(t & _ & [Hrow|[Hrow|Hrow]])]; congruence.
  - intros Hsame. rewrite <-(Hsame c d) by done. eauto.
Qed.

(** ** Renamed operands *)

Definition injective_on X ν : Prop := ∀ x y, x ∈ X → y ∈ X → ν x = ν y → x = y.

Lemma moves_away_injective ν shared all X : moves_away ν shared all → X ⊆ all → injective_on X ν.
Proof.
  intros [Hfresh Hdistinct Hunmoved] Hsub x y Hx%Hsub Hy%Hsub.
  destruct (decide (x ∈ shared)) as [Hxs|Hxs], (decide (y ∈ shared)) as [Hys|Hys]; [by auto|..].
  - rewrite (Hunmoved y Hys). intros <-. by destruct (Hfresh x).
  - rewrite (Hunmoved x Hxs). intros ->. by destruct (Hfresh y).
  - by rewrite !Hunmoved.
Qed.

Lemma moves_away_avoids ν shared all x y :
  moves_away ν shared all → shared ⊆ all → x ∈ shared → x ≠ ν y.
Proof.
  intros [Hfresh _ Hunmoved] Hsub Hx ->. destruct (decide (y ∈ shared)) as [Hy|Hy].
  - by apply (Hfresh y), Hsub.
  - by rewrite Hunmoved in Hx.
Qed.

(** The tuple for μ, with its columns renamed. *)
Definition renamed ν X μ : mapping := list_to_map ((λ x, (ν x, or_bottom μ x)) <$> vector X).

Lemma elem_of_dom_renamed ν X μ y : y ∈ dom (renamed ν X μ) ↔ ∃ x, y = ν x ∧ x ∈ X.
Proof.
  unfold renamed.
  rewrite dom_list_to_map_L, elem_of_list_to_set, <-list_fmap_compose, elem_of_list_fmap.
  by setoid_rewrite elem_of_vector.
Qed.

Lemma renamed_unbound ν X μ y : (∀ x, x ∈ X → y ≠ ν x) → renamed ν X μ !! y = None.
Proof.
  intros Hother. apply not_elem_of_dom. intros (x & ? & ?)%elem_of_dom_renamed. by apply (Hother x).
Qed.

Lemma lookup_renamed ν X μ x :
  injective_on X ν → x ∈ X → renamed ν X μ !! ν x = Some (or_bottom μ x).
Proof.
  intros Hinjective Hx. apply elem_of_list_to_map_1'.
  - intros c (y & [= Hsame ->] & Hy%elem_of_vector)%elem_of_list_fmap. by rewrite (Hinjective x y).
  - apply elem_of_list_fmap. exists x. by rewrite elem_of_vector.
Qed.

Lemma vars_renamed_operand ν p X y :
  y ∈ atom_vars (rename_atom ν (operand_atom (Operand p X))) ↔ ∃ x, y = ν x ∧ x ∈ X.
Proof.
  unfold atom_vars. cbn [rename_atom operand_atom terms operand_vars].
  rewrite elem_of_vars, <-list_fmap_compose, elem_of_list_fmap. setoid_rewrite elem_of_vector.
  naive_solver.
Qed.

Lemma readable_renamed D inputs ν a : readable D inputs a → readable D inputs (rename_atom ν a).
Proof.
  unfold readable, atom_vars. cbn [rename_atom terms symbol]. rewrite fmap_length.
  intros [Hground Hknown]. split; [|done].
  destruct Hground as [->|[x Hx%elem_of_vars]%set_choose_L]; [by left|right].
  apply (non_empty_inhabited_L (ν x)), elem_of_vars, (elem_of_list_fmap_1 (rename_term ν) _ _ Hx).
Qed.

Lemma solutions_renamed J ν p X Ω :
  injective_on X ν → holds J (Operand p X) (with_bottoms X <$> Ω) →
  solutions J [Pos (rename_atom ν (operand_atom (Operand p X)))] ≡ₚ renamed ν X <$> Ω.
Proof.
  intros Hinjective [_ Hrows]. rewrite solutions_one. set (ts := terms _).
  etrans; [apply matches_proper, Hrows|]. rewrite <-(matches_instances ts (renamed ν X <$> Ω)).
  - apply reflexive_eq, f_equal. unfold rows_of. cbn [tuples columns operand_vars].
    rewrite <-!list_fmap_compose. apply fmap_ext_in. intros μ _. unfold instance, ts. simpl.
    rewrite <-!list_fmap_compose. apply fmap_ext_in. intros x Hx%elem_of_vector. simpl.
    by rewrite lookup_with_bottoms, decide_True, lookup_renamed.
  - intros θ (μ & -> & _)%elem_of_list_fmap. apply set_eq; intros y.
    rewrite elem_of_dom_renamed. symmetry. apply (vars_renamed_operand ν p).
Qed.

(** A join, computed as a product of copies from which a test picks the compatible pairs. *)
Lemma join_by_test (copy1 copy2 extend output encode : mapping → mapping) P
    `{∀ θ, Decision (P θ)} Ω1 Ω2 :
  (∀ μ1 μ2, μ1 ∈ Ω1 → μ2 ∈ Ω2 →
     let θ := extend (copy1 μ1 ∪ copy2 μ2) in
     compatible (copy1 μ1) (copy2 μ2) ∧ (P θ ↔ compatible μ1 μ2) ∧ output θ = encode (μ1 ∪ μ2)) →
  output <$> filter P (extend <$> join_bags (copy1 <$> Ω1) (copy2 <$> Ω2)) =
  encode <$> join_bags Ω1 Ω2.
Proof.
  unfold join_bags. induction Ω1 as [|μ1 Ω1 IH]; intros Hpairs; [done|].
  rewrite fmap_cons, !bind_cons, !fmap_app, list.filter_app, fmap_app.
  rewrite IH by (intros; apply Hpairs; [by right|done]). f_equal.
  pose proof (λ μ2, Hpairs μ1 μ2 (elem_of_list_here _ _)) as Hfirst.
  rewrite (filter_all (compatible (copy1 μ1)))
    by (intros θ (μ2 & -> & Hμ2)%elem_of_list_fmap; by apply Hfirst).
  rewrite <-!list_fmap_compose, (filter_fmap _ P (compatible μ1)) by (intros; by apply Hfirst).
  rewrite <-list_fmap_compose. apply fmap_ext_in. intros μ2 [_ Hμ2]%elem_of_list_filter.
  by apply Hfirst.
Qed.
