(** * Joins of mappings *)
From Bagcheck Require Export MappingFacts.
Implicit Types (μ ν : mapping) (X Y : variables).

Lemma elem_of_join μ M N :
  μ ∈ join_bags M N ↔ ∃ μ1 μ2, μ1 ∈ M ∧ μ2 ∈ N ∧ compatible μ1 μ2 ∧ μ = μ1 ∪ μ2.
Proof.
  unfold join_bags. rewrite elem_of_list_bind. setoid_rewrite elem_of_list_fmap.
  setoid_rewrite elem_of_list_filter. naive_solver.
Qed.

Global Instance join_proper : Proper ((≡ₚ) ==> (≡ₚ) ==> (≡ₚ)) join_bags.
Proof.
  intros M M' HM N N' HN. unfold join_bags. rewrite HM. apply bind_ext_perm. intros μ _.
  by rewrite HN.
Qed.

Lemma join_with_unit (M : bag mapping) : join_bags M [∅] = M.
Proof.
  unfold join_bags. induction M as [|μ M IH]; [done|]. rewrite bind_cons, IH, filter_cons_True.
  - by rewrite fmap_cons, (right_id_L ∅ (∪)).
  - intros x c _. by rewrite lookup_empty.
Qed.

Lemma restrict_union_left μ ν : restrict (dom μ) (μ ∪ ν) = μ.
Proof.
  apply map_eq; intros x. rewrite lookup_restrict, lookup_merged.
  case_decide as Hx; [apply elem_of_dom in Hx as [c ->]|apply not_elem_of_dom in Hx]; done.
Qed.

Lemma compatible_union_comm μ ν : compatible μ ν → μ ∪ ν = ν ∪ μ.
Proof.
  rewrite compatible_spec. intros Hagree. apply map_eq; intros x. rewrite !lookup_merged.
  specialize (Hagree x). destruct (μ !! x), (ν !! x); naive_solver.
Qed.

Lemma restrict_union_right μ ν : compatible μ ν → restrict (dom ν) (μ ∪ ν) = ν.
Proof. intros ->%compatible_union_comm. apply restrict_union_left. Qed.

Lemma restrictions_compatible X Y μ : compatible (restrict X μ) (restrict Y μ).
Proof.
  apply compatible_spec. intros x c d. rewrite !lookup_restrict. repeat case_decide; congruence.
Qed.

Lemma union_of_restrictions X Y μ : restrict X μ ∪ restrict Y μ = restrict (X ∪ Y) μ.
Proof.
  apply map_eq; intros x. rewrite lookup_merged, !lookup_restrict.
  repeat case_decide; destruct (μ !! x); set_solver.
Qed.

Section natural_join.
  Context X Y (M N : bag mapping).
  Context (HM : ∀ μ, μ ∈ M → dom μ = X) (HN : ∀ μ, μ ∈ N → dom μ = Y).

  Lemma dom_join μ : μ ∈ join_bags M N → dom μ = X ∪ Y.
  Proof. intros (μ1 & μ2 & <-%HM & <-%HN & _ & ->)%elem_of_join. apply dom_union_L. Qed.

  Lemma card_join μ :
    dom μ = X ∪ Y → card μ (join_bags M N) = card (restrict X μ) M * card (restrict Y μ) N.
  Proof.
    intros Hdom. revert HM. induction M as [|μ1 M' IH]; intros HM'; [done|].
    unfold join_bags in *. rewrite bind_cons.
    rewrite card_app, card_cons, IH by (intros; apply HM'; by right).
    rewrite (card_fmap_when _ (μ1 = restrict X μ) (restrict Y μ)).
    - case_decide; [subst μ1|done].
      rewrite card_filter, decide_True by apply restrictions_compatible. lia.
    - intros μ2 [Hcompatible Hμ2%HN]%elem_of_list_filter. split.
      + intros <-. rewrite <-(HM' μ1), <-Hμ2 by left.
        by rewrite restrict_union_left, restrict_union_right.
      + intros [-> ->]. rewrite union_of_restrictions. apply restrict_all. by rewrite Hdom.
  Qed.

  Lemma elem_of_natural_join μ :
    μ ∈ join_bags M N ↔ dom μ = X ∪ Y ∧ restrict X μ ∈ M ∧ restrict Y μ ∈ N.
  Proof.
    split.
    - intros Hμ. split; [by apply dom_join|].
      apply elem_of_join in Hμ as (μ1 & μ2 & Hμ1 & Hμ2 & Hcompatible & ->).
      by rewrite <-(HM μ1), <-(HN μ2), restrict_union_left, restrict_union_right.
    - intros (Hdom & HinM & HinN). apply elem_of_join. exists (restrict X μ), (restrict Y μ).
      rewrite union_of_restrictions, (restrict_all (X ∪ Y)) by by rewrite Hdom.
      auto using restrictions_compatible.
  Qed.
End natural_join.
