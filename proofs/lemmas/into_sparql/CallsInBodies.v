(** * Calls that come from replacing each variable of a rule by a place *)
From Bagcheck Require Export Calls.
Implicit Types (μ ν θ : mapping) (X Y : variables) (ts : list term) (Ω M N : bag mapping).

Record substitution (s : term → list term) : Prop := {
  keeps_constants : ∀ c, s (Const c) = [Const c];
  never_empty : ∀ t, s t ≠ [];
}.

Section substituted.
  Context (s : term → list term) (Hs : substitution s).

  Definition image_vars X : variables := call_vars (s <$> (Var <$> vector X)).

  (** The solution μ gives the image of each variable the value that θ gives the variable. *)
  Definition agrees X μ θ : Prop := ∀ x, x ∈ X → all_are μ (s (Var x)) (default "" (θ !! x)).

  Global Instance agrees_dec X μ θ : Decision (agrees X μ θ).
  Proof.
    change (Decision (set_Forall (λ x, all_are μ (s (Var x)) (default "" (θ !! x))) X)).
    apply _.
  Qed.

  Definition stands_for X Ω M : Prop := represents (image_vars X) (agrees X) Ω M.

  Lemma elem_of_substituted y ts :
    y ∈ call_vars (s <$> ts) ↔ ∃ x, x ∈ vars ts ∧ Var y ∈ s (Var x).
  Proof.
    rewrite elem_of_call_vars. setoid_rewrite elem_of_vars. split.
    - intros (place & Hy & ([x|c] & -> & Ht)%elem_of_list_fmap); [eauto|].
      rewrite (keeps_constants s Hs) in Hy. by apply elem_of_list_singleton in Hy.
    - intros (x & Hx & Hy). eauto using elem_of_list_fmap_1.
  Qed.

  Lemma elem_of_image_vars y X : y ∈ image_vars X ↔ ∃ x, x ∈ X ∧ Var y ∈ s (Var x).
  Proof. unfold image_vars. by rewrite elem_of_substituted, vars_vector. Qed.

  Lemma call_vars_substituted ts : call_vars (s <$> ts) = image_vars (vars ts).
  Proof. apply set_eq; intros y. by rewrite elem_of_substituted, elem_of_image_vars. Qed.

  Lemma image_vars_mono X Y : X ⊆ Y → image_vars X ⊆ image_vars Y.
  Proof. intros Hsub y (x & Hx & Hy)%elem_of_image_vars. apply elem_of_image_vars. eauto. Qed.

  Lemma image_vars_union X Y : image_vars (X ∪ Y) = image_vars X ∪ image_vars Y.
  Proof.
    apply set_eq; intros y. rewrite elem_of_union, !elem_of_image_vars.
    setoid_rewrite elem_of_union. clear. naive_solver.
  Qed.

  (** ** Agreement *)

  Lemma agrees_ext X μ ν θ :
    agrees X μ θ → (∀ y c, y ∈ image_vars X → μ !! y = Some c → ν !! y = Some c) → agrees X ν θ.
  Proof.
    intros Hagree Hsame x Hx. specialize (Hagree x Hx). unfold all_are in *.
    rewrite Forall_forall in Hagree |- *. intros t Ht. specialize (Hagree t Ht).
    destruct t as [y|c]; [|done]. apply Hsame; [|done]. apply elem_of_image_vars. eauto.
  Qed.

  Lemma agrees_restrict X μ θ : agrees X (restrict (image_vars X) μ) θ ↔ agrees X μ θ.
  Proof.
    split; intros Hagree; apply (agrees_ext _ _ _ _ Hagree); intros y c Hy;
      by rewrite lookup_restrict, decide_True.
  Qed.

  Lemma agrees_value X μ θ x y :
    agrees X μ θ → x ∈ X → Var y ∈ s (Var x) → μ !! y = Some (iri_for (default "" (θ !! x))).
  Proof. intros Hagree Hx Hy. exact (proj1 (Forall_forall _ _) (Hagree x Hx) _ Hy). Qed.

  Lemma agrees_unique_solution X μ ν θ :
    dom μ = image_vars X → dom ν = image_vars X → agrees X μ θ → agrees X ν θ → μ = ν.
  Proof.
    intros Hμ Hν Hagree Hagree'. apply map_eq; intros y.
    destruct (decide (y ∈ image_vars X)) as [(x & Hx & Hy)%elem_of_image_vars|Hy].
    - by rewrite (agrees_value X μ θ x y), (agrees_value X ν θ x y).
    - by rewrite !(unbound_outside _ (image_vars X)) by (by rewrite ?Hμ, ?Hν).
  Qed.

  Lemma agreeing_are_compatible μ θ θ' :
    agrees (dom θ) μ θ → agrees (dom θ') μ θ' → compatible θ θ'.
  Proof.
    intros Hagree Hagree'. apply compatible_spec. intros x c d Hc Hd.
    specialize (Hagree x (elem_of_dom_2 _ _ _ Hc)). specialize (Hagree' x (elem_of_dom_2 _ _ _ Hd)).
    rewrite Hc in Hagree. rewrite Hd in Hagree'.
    exact (all_are_unique _ _ _ _ (never_empty s Hs _) Hagree Hagree').
  Qed.

  Lemma agrees_unique X μ θ θ' : dom θ = X → dom θ' = X → agrees X μ θ → agrees X μ θ' → θ = θ'.
  Proof.
    intros <- Hdom Hagree Hagree'. rewrite <-(restrict_union_left θ θ'), <-Hdom.
    apply restrict_union_right, (agreeing_are_compatible μ); [done|by rewrite Hdom].
  Qed.

  Lemma agrees_union μ θ θ' :
    compatible θ θ' →
    agrees (dom θ ∪ dom θ') μ (θ ∪ θ') ↔ agrees (dom θ) μ θ ∧ agrees (dom θ') μ θ'.
  Proof.
    intros Hcomm%compatible_union_comm.
    assert (∀ x, x ∈ dom θ → (θ ∪ θ') !! x = θ !! x) as Hleft.
    { intros x [c Hc]%elem_of_dom. by rewrite lookup_merged, Hc. }
    assert (∀ x, x ∈ dom θ' → (θ ∪ θ') !! x = θ' !! x) as Hright.
    { intros x [c Hc]%elem_of_dom. by rewrite Hcomm, lookup_merged, Hc. }
    split.
    - intros Hagree. split; intros x Hx; [rewrite <-Hleft by done|rewrite <-Hright by done];
        apply Hagree, elem_of_union; auto.
    - intros [Hagree Hagree'] x [Hx|Hx]%elem_of_union; [rewrite Hleft|rewrite Hright]; auto.
  Qed.

  (** ** From the rows of a predicate to the matches of an atom *)

  Lemma fits_instance ts μ θ : fits (s <$> ts) μ (instance θ ts) ↔ agrees (vars ts) μ θ.
  Proof.
    unfold fits, instance. rewrite Forall2_fmap. split.
    - intros Hfits x [i Hx]%elem_of_vars%elem_of_list_lookup.
      exact (Forall2_lookup_lr _ _ _ _ _ _ Hfits Hx Hx).
    - intros Hagree. apply Forall_Forall2_diag, Forall_forall. intros [x|c] Ht.
      + by apply Hagree, elem_of_vars.
      + rewrite (keeps_constants s Hs). by repeat constructor.
  Qed.

  Lemma fits_read_off ts μ r : fits (s <$> ts) μ r → agrees (vars ts) μ (read_off ts r).
  Proof.
    unfold fits. rewrite Forall2_fmap_l.
    induction 1 as [|[y|d] c ts' r' Hc _ IH]; [..|done].
    - by intros x ?%elem_of_empty.
    - intros x Hx. simpl. rewrite lookup_inserted. case_decide; [by subst|].
      apply elem_of_union in Hx as [->%elem_of_singleton|Hx]; [done|auto].
  Qed.

  Lemma fits_unique ts μ r r' : fits (s <$> ts) μ r → fits (s <$> ts) μ r' → r = r'.
  Proof.
    unfold fits. rewrite !Forall2_fmap_l. intros Hfits.
    revert r'. induction Hfits as [|t c ts' cs Hc _ IH]; intros r'.
    - by intros ->%Forall2_nil_inv_l.
    - intros (d & rest & Hd & <-%IH & ->)%Forall2_cons_inv_l. f_equal.
      exact (all_are_unique _ _ _ _ (never_empty s Hs _) Hc Hd).
  Qed.

  Lemma call_stands_for_matches ts Ω rows :
    answers_call (s <$> ts) Ω rows → stands_for (vars ts) Ω (matches ts rows).
  Proof.
    unfold answers_call. rewrite call_vars_substituted. intros HΩ.
    apply (represents_same_count _ _ _ _ _ _ HΩ). intros μ _. unfold matches.
    rewrite (how_many_fmap _ (read_off ts) (λ r, agrees (vars ts) μ (read_off ts r))) by done.
    rewrite how_many_filter. apply how_many_ext. intros r _. split.
    - intros Hfits. pose proof (fits_read_off _ _ _ Hfits) as Hagree. split; [done|].
      apply (fits_unique ts μ); [by apply fits_instance|done].
    - intros [Hagree%fits_instance Hrow]. by rewrite Hrow in Hagree.
  Qed.

  (** ** The three forms of rule *)

  Lemma stands_for_join X Y Ω Ω' M N :
    (∀ θ, θ ∈ M → dom θ = X) → (∀ θ, θ ∈ N → dom θ = Y) →
    stands_for X Ω M → stands_for Y Ω' N → stands_for (X ∪ Y) (join_bags Ω Ω') (join_bags M N).
  Proof.
    intros HM HN [Hdom Hcard] [Hdom' Hcard']. unfold stands_for. rewrite image_vars_union.
    split; [by apply dom_join|]. intros μ Hμ. rewrite (card_join _ _ _ _ Hdom Hdom' _ Hμ).
    rewrite Hcard by (apply dom_restrict_within; rewrite Hμ; apply union_subseteq_l).
    rewrite Hcard' by (apply dom_restrict_within; rewrite Hμ; apply union_subseteq_r).
    symmetry. apply how_many_join. intros θ θ' <-%HM <-%HN. rewrite !agrees_restrict.
    pose proof (agrees_union μ θ θ'). pose proof (agreeing_are_compatible μ θ θ'). tauto.
  Qed.

  Lemma stands_for_except X Ω Ω' M N :
    (∀ θ, θ ∈ M → dom θ = X) → (∀ θ, θ ∈ N → dom θ = X) →
    stands_for X Ω M → stands_for X Ω' N → stands_for X (except Ω Ω') (except M N).
  Proof.
    intros HM HN [Hdom Hcard] [_ Hcard']. split; [intros μ [_ ?]%elem_of_list_filter; auto|].
    intros μ Hμ. rewrite card_except, Hcard, Hcard' by done. unfold except. rewrite how_many_filter.
    destruct (how_many_cases (agrees X μ) N) as [[-> Hnone]|(Hsome & θ' & Hθ' & Hagree')].
    - apply how_many_ext. intros θ _. specialize (Hnone θ). tauto.
    - destruct (how_many _ N); [done|]. symmetry. apply how_many_none. intros θ Hθ [Hagree []].
      rewrite (agrees_unique X μ θ θ'); auto.
  Qed.

  (** The images of the variables outside [H] can be given any values. *)
  Definition free_outside (H X : variables) : Prop :=
    ∀ μ θ, dom μ = image_vars H → agrees H μ θ → ∃ ν, μ ⊆ ν ∧ agrees X ν θ.

  Lemma stands_for_projection (H X : variables) Ω M :
    H ⊆ X → free_outside H X → stands_for X Ω M →
    stands_for H (restrict (image_vars H) <$> Ω) M.
  Proof.
    intros Hsub Hfree HΩ. pose proof (image_vars_mono H X Hsub) as Himages. split.
    { intros μ (ν & -> & Hν%HΩ)%elem_of_list_fmap. apply dom_restrict_within. by rewrite Hν. }
    intros μ Hμ. rewrite card_of_images.
    apply (represents_how_many _ _ (agrees_unique_solution X) _ _ _ _ HΩ). intros θ. split.
    - intros Hagree. destruct (Hfree μ θ Hμ Hagree) as (ν & Hextends & Hν).
      exists (restrict (image_vars X) ν). split_and!; [|by apply agrees_restrict|].
      + apply dom_restrict_within. intros y (x & Hx & Hy)%elem_of_image_vars.
        by eapply elem_of_dom_2, agrees_value.
      + rewrite restrict_restrict, <-Hμ, <-(map_subseteq_union μ ν) by done.
        apply restrict_union_left.
    - intros (ν & _ & Hagree & <-). apply agrees_restrict. intros x Hx. auto.
  Qed.
End substituted.
