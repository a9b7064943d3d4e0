(** * The case of Table 4 for AND *)
From Bagcheck Require Export Table4Renaming.
Implicit Types (Ω : bag mapping) (μ θ : mapping).

Section and_rule.
  Context (X1 X2 : variables) (ν1 ν2 : variable → variable) (cs : list constant).
  Notation shared := (X1 ∩ X2).
  Notation all := (X1 ∪ X2).
  Context (Hν1 : moves_away ν1 shared all) (Hν2 : moves_away ν2 shared all).
  Context (Hapart : ∀ x y, x ∈ shared → y ∈ shared → ν1 x ≠ ν2 y) (Hbottom : BOTTOM ∉ cs).

  Lemma first_injective : injective_on X1 ν1.
  Proof. apply (moves_away_injective _ _ _ _ Hν1), union_subseteq_l. Qed.

  Lemma second_injective : injective_on X2 ν2.
  Proof. apply (moves_away_injective _ _ _ _ Hν2), union_subseteq_r. Qed.

  Lemma copies_apart x y : x ∈ X1 → y ∈ X2 → ν2 y ≠ ν1 x.
  Proof.
    intros Hx Hy Hsame. destruct Hν1 as [Hfresh1 _ Hunmoved1], Hν2 as [Hfresh2 _ Hunmoved2].
    destruct (decide (x ∈ shared)) as [Hxs|Hxs], (decide (y ∈ shared)) as [Hys|Hys].
    - by apply (Hapart x y).
    - apply (Hfresh1 x Hxs). rewrite <-Hsame, Hunmoved2 by done. by apply elem_of_union_r.
    - apply (Hfresh2 y Hys). rewrite Hsame, Hunmoved1 by done. by apply elem_of_union_l.
    - rewrite Hunmoved1, Hunmoved2 in Hsame by done. apply Hxs, elem_of_intersection. by subst.
  Qed.

  Lemma copies_compatible μ1 μ2 : compatible (renamed ν1 X1 μ1) (renamed ν2 X2 μ2).
  Proof.
    apply compatible_spec.
    intros z c d (x & -> & Hx)%(elem_of_dom_2 (D := variables))%elem_of_dom_renamed.
    rewrite renamed_unbound; [done|]. intros y Hy. by apply not_eq_sym, copies_apart.
  Qed.

  Definition comp_terms (x : variable) : list term := [Var (ν1 x); Var (ν2 x); Var x].

  Definition merged_value θ (x : variable) : constant :=
    merge_values (default "" (θ !! ν1 x)) (default "" (θ !! ν2 x)).

  Section pair.
    Context μ1 μ2 (Hμ1 : within X1 cs μ1) (Hμ2 : within X2 cs μ2).
    Notation copies := (renamed ν1 X1 μ1 ∪ renamed ν2 X2 μ2).
    (** The only solution of the body that can come from μ₁ and μ₂. *)
    Notation solution := (copies ∪ tabulate (vector shared) (merged_value copies)).

    Lemma first_copy x : x ∈ X1 → copies !! ν1 x = Some (or_bottom μ1 x).
    Proof. intros Hx. by rewrite lookup_merged, (lookup_renamed _ _ _ _ first_injective Hx). Qed.

    Lemma second_copy x : x ∈ X2 → copies !! ν2 x = Some (or_bottom μ2 x).
    Proof.
      intros Hx. rewrite lookup_merged, renamed_unbound by (intros; by apply copies_apart).
      apply (lookup_renamed _ _ _ _ second_injective Hx).
    Qed.

    Lemma solution_merges x : x ∈ all → solution !! x = Some (or_bottom (μ1 ∪ μ2) x).
    Proof.
      intros Hx. rewrite lookup_merged. destruct (decide (x ∈ shared)) as [Hshared|Hsingle].
      - rewrite (lookup_merged (renamed _ _ _)), !renamed_unbound
          by (intros y _; apply (moves_away_avoids _ shared all); [done|set_solver-|done]).
        rewrite lookup_tabulate_vector, decide_True by done. unfold merged_value.
        apply elem_of_intersection in Hshared as [Hx1 Hx2]. rewrite first_copy, second_copy by done.
        by apply f_equal, (merge_or_bottom X1 cs).
      - unfold or_bottom. rewrite (lookup_merged μ1). apply elem_of_union in Hx as [Hx|Hx].
        + rewrite <-(unmoved _ _ _ Hν1 x Hsingle) at 1. rewrite first_copy by done.
          rewrite (unbound_outside μ2 X2 x (proj1 Hμ2)) by set_solver +Hx Hsingle.
          unfold or_bottom. by destruct (μ1 !! x).
        + rewrite <-(unmoved _ _ _ Hν2 x Hsingle) at 1. rewrite second_copy by done.
          by rewrite (unbound_outside μ1 X1 x (proj1 Hμ1)) by set_solver +Hx Hsingle.
    Qed.

    Lemma solution_head : restrict all solution = with_bottoms all (μ1 ∪ μ2).
    Proof.
      apply map_eq; intros x. rewrite lookup_restrict, lookup_with_bottoms.
      case_decide; [by apply solution_merges|done].
    Qed.

    Lemma solution_passes :
      Forall (λ x, instance solution (comp_terms x) ∈ comp_rows cs) (vector shared) ↔
      compatible μ1 μ2.
    Proof.
      assert (∀ x, x ∈ shared → instance solution (comp_terms x) ∈ comp_rows cs ↔
        ∀ c d, μ1 !! x = Some c → μ2 !! x = Some d → c = d) as Htest.
      { intros x [Hx1 Hx2]%elem_of_intersection. unfold instance.
        cbn [comp_terms fmap list_fmap value].
        rewrite (solution_merges x), !(lookup_merged copies), first_copy, second_copy
          by (done || by apply elem_of_union_l).
        by apply (comp_test X1 X2). }
      rewrite Forall_forall, compatible_spec. split.
      - intros Hpasses x c d Hc Hd. assert (x ∈ shared) as Hx.
        { apply elem_of_intersection. split; [apply Hμ1|apply Hμ2]; by apply elem_of_dom. }
        apply (Htest x Hx); [|done..]. by apply Hpasses, elem_of_vector.
      - intros Hagree x Hx%elem_of_vector. apply Htest, Hagree. done.
    Qed.
  End pair.

  Context (p1 p2 : string).
  Notation operands := [Pos (rename_atom ν1 (operand_atom (Operand p1 X1)));
                        Pos (rename_atom ν2 (operand_atom (Operand p2 X2)))].
  Notation and_body := (operands ++ ((λ x, Pos (Atom "comp" (comp_terms x))) <$> vector shared)).

  Lemma copies_are_bound x :
    (x ∈ X1 → ν1 x ∈ bound_by operands) ∧ (x ∈ X2 → ν2 x ∈ bound_by operands).
  Proof. rewrite bound_by_two, !elem_of_union, !vars_renamed_operand. split; eauto. Qed.

  Lemma comp_terms_vars x :
    x ∈ vector shared → x ∈ vars (comp_terms x) ∧ vars (comp_terms x) ⊆ {[x]} ∪ bound_by operands.
  Proof.
    intros [Hx1%copies_are_bound Hx2%copies_are_bound]%elem_of_vector%elem_of_intersection.
    revert Hx1 Hx2. generalize (bound_by operands). clear. simpl. set_solver.
  Qed.

  Lemma and_head_bound : all ⊆ bound_by and_body.
  Proof.
    rewrite (bound_by_computed _ _ _ _ comp_terms_vars), set_of_vector. intros x Hx.
    destruct (decide (x ∈ shared)) as [|Hsingle]; [by apply elem_of_union_r|apply elem_of_union_l].
    apply elem_of_union in Hx as [Hx|Hx]; apply copies_are_bound in Hx.
    - by rewrite (unmoved _ _ _ Hν1) in Hx.
    - by rewrite (unmoved _ _ _ Hν2) in Hx.
  Qed.

  Lemma and_solutions J Ω1 Ω2 :
    NoDup cs → J "comp" ≡ₚ comp_rows cs →
    (∀ μ, μ ∈ Ω1 → within X1 cs μ) → (∀ μ, μ ∈ Ω2 → within X2 cs μ) →
    holds J (Operand p1 X1) (with_bottoms X1 <$> Ω1) →
    holds J (Operand p2 X2) (with_bottoms X2 <$> Ω2) →
    restrict all <$> solutions J and_body ≡ₚ with_bottoms all <$> join_bags Ω1 Ω2.
  Proof.
    intros Hset Hcomp HΩ1 HΩ2 Hholds1 Hholds2.
    rewrite (solutions_computed J operands _ _ _ _ merged_value eq_refl Hcomp
      (NoDup_comp_rows _ Hbottom Hset) comp_terms_vars).
    - rewrite solutions_two, (solutions_renamed _ _ _ _ _ first_injective Hholds1).
      rewrite (solutions_renamed _ _ _ _ _ second_injective Hholds2).
      apply reflexive_eq, join_by_test. intros μ1 μ2 Hμ1%HΩ1 Hμ2%HΩ2.
      split_and!; [apply copies_compatible|by apply solution_passes|by apply solution_head].
    - intros θ x c [Hx1 Hx2]%elem_of_vector%elem_of_intersection Hc Hrow%comp_merges.
      unfold merged_value. rewrite !lookup_restrict, !decide_True by by apply copies_are_bound.
      cbn [value] in Hrow. by rewrite Hc in Hrow.
  Qed.
End and_rule.

Lemma and_case D cs p1 p2 X1 X2 Ω1 Ω2 :
  D !! "comp" = Some (Extension 3 (comp_rows cs)) → NoDup cs → BOTTOM ∉ cs →
  (∀ μ, μ ∈ Ω1 → within X1 cs μ) → (∀ μ, μ ∈ Ω2 → within X2 cs μ) →
  one_rule D [(Operand p1 X1, with_bottoms X1 <$> Ω1); (Operand p2 X2, with_bottoms X2 <$> Ω2)]
    (X1 ∪ X2) (with_bottoms (X1 ∪ X2) <$> join_bags Ω1 Ω2)
    (and_rule (Operand p1 X1) (Operand p2 X2)).
Proof.
  intros Hcomp Hset Hbottom HΩ1 HΩ2. unfold and_rule. cbn [operand_vars].
  destruct (renamings_apart _ _) as [ν1 ν2] eqn:Hrenamings.
  apply renamings_apart_spec in Hrenamings as (Hν1 & Hν2 & Hapart).
  constructor; [split; [done|..]|..].
  - by eapply and_head_bound.
  - apply Forall_forall. intros a Ha%elem_of_negatives.
    rewrite !elem_of_cons, elem_of_list_fmap in Ha.
    by destruct Ha as [|[|(x & ? & _)]].
  - do 2 (constructor; [eapply readable_renamed, readable_operand; repeat constructor|]).
    apply Forall_fmap, Forall_true. intros x. eapply readable_stored; [exact Hcomp|left].
  - apply Forall_cons_2, Forall_singleton; [by left|by right; left].
  - intros J Hbase [Hholds1 [Hholds2 _]%Forall_cons]%Forall_cons.
    by apply (and_solutions X1 X2 ν1 ν2 cs); [..|exact (Hbase _ _ Hcomp)| | | |].
Qed.
