(** * vr: the substitution that a call makes in a rule *)
From Bagcheck Require Export CallsInBodies.
Implicit Types (μ θ : mapping) (call : places).

Lemma elem_of_all_terms t call : t ∈ all_terms call ↔ t ∈ mjoin call.
Proof. unfold all_terms. by rewrite elem_of_reverse, elem_of_remove_dups, elem_of_reverse. Qed.

Lemma mapping_with_values (name : variable → variable) (wanted : variable → constant)
    (X : variables) :
  (∀ x y, x ∈ X → y ∈ X → name x = name y → x = y) →
  ∃ μ, ∀ x, x ∈ X → μ !! name x = Some (wanted x).
Proof.
  intros Hdistinct. exists (list_to_map ((λ x, (name x, wanted x)) <$> elements X)).
  intros x Hx. apply elem_of_list_to_map_1'.
  - intros c (y & [= Heq ->] & Hy%elem_of_elements)%elem_of_list_fmap. by rewrite (Hdistinct x y).
  - apply elem_of_list_fmap. exists x. by rewrite elem_of_elements.
Qed.

Section called_rule.
  Context (R : rule) call (Hconstants : has_no_constant (rule_head R)).
  Context (Hlength : length call = length (terms (rule_head R))) (Hplaces : [] ∉ call).
  Notation head_terms := (terms (rule_head R)).
  Notation s := (image all_terms R call).

  Lemma image_of_head_term u t :
    t ∈ head_terms →
    u ∈ s t ↔ ∃ i place, head_terms !! i = Some t ∧ call !! i = Some place ∧ u ∈ place.
  Proof.
    intros Ht. destruct t as [x|c]; [|by destruct (Hconstants c)]. unfold image.
    set (own := filter _ _).
    assert (∀ t place, (t, place) ∈ own ↔
      t = Var x ∧ ∃ i, head_terms !! i = Some t ∧ call !! i = Some place) as Hown.
    { intros t place. unfold own. rewrite elem_of_list_filter, elem_of_lookup_zip_with.
      clear. naive_solver. }
    transitivity (u ∈ all_terms own.*2).
    { destruct own; [|done]. apply elem_of_list_lookup in Ht as [i Hi].
      destruct (lookup_lt_is_Some_2 call i) as [place Hplace].
      { rewrite Hlength. by eapply lookup_lt_Some. }
      destruct (not_elem_of_nil (Var x, place)). apply Hown. eauto. }
    rewrite elem_of_all_terms, elem_of_list_join. split.
    - intros (place & Hu & ([t place'] & -> & (-> & i & Hi & Hplace)%Hown)%elem_of_list_fmap).
      eauto.
    - intros (i & place & Hi & Hplace & Hu). exists place. split; [done|].
      apply elem_of_list_fmap. exists (Var x, place). split; [done|]. apply Hown. eauto.
  Qed.

  Lemma image_of_local :
    ∃ moved, moves_away moved (bound_by (body R) ∖ vars head_terms) (call_vars call) ∧
             ∀ x, x ∉ vars head_terms → s (Var x) = [Var (moved x)].
  Proof.
    eexists. split.
    { by apply (sending_fresh_names _ (vector (bound_by (body R) ∖ vars head_terms))). }
    intros x Hx. unfold image. rewrite filter_none; [done|].
    intros [t place] Ht%elem_of_zip_l Heq. simpl in Heq. subst t. by apply Hx, elem_of_vars.
  Qed.

  Lemma image_is_substitution : substitution s.
  Proof.
    split; [done|]. intros [x|c]; [|done]. destruct (decide (x ∈ vars head_terms)) as [Hx|Hx].
    - apply elem_of_vars in Hx. destruct (elem_of_list_lookup_1 _ _ Hx) as [i Hi].
      destruct (lookup_lt_is_Some_2 call i) as [[|u place] Hplace].
      + rewrite Hlength. by eapply lookup_lt_Some.
      + by apply elem_of_list_lookup_2 in Hplace.
      + apply (elem_of_not_nil u), image_of_head_term; [done|].
        exists i, (u :: place). split_and!; [done..|left].
    - destruct image_of_local as (moved & _ & Hlocal). by rewrite Hlocal.
  Qed.

  Lemma image_vars_of_head : image_vars s (vars head_terms) = call_vars call.
  Proof.
    rewrite <-(call_vars_substituted s image_is_substitution).
    apply set_eq; intros y. rewrite !elem_of_call_vars. split.
    - intros (merged & Hy & (t & -> & Ht)%elem_of_list_fmap).
      apply image_of_head_term in Hy as (i & place & _ & Hplace & Hy); [|done].
      eauto using elem_of_list_lookup_2.
    - intros (place & Hy & [i Hplace]%elem_of_list_lookup).
      destruct (lookup_lt_is_Some_2 head_terms i) as [t Hi].
      { rewrite <-Hlength. by eapply lookup_lt_Some. }
      pose proof (elem_of_list_lookup_2 _ _ _ Hi) as Ht. exists (s t).
      split; [apply image_of_head_term; eauto|by apply elem_of_list_fmap_1].
  Qed.

  Lemma fits_head μ θ : fits call μ (instance θ head_terms) ↔ agrees s (vars head_terms) μ θ.
  Proof.
    unfold fits, instance. rewrite Forall2_fmap_r. split.
    - intros Hfits x Hx%elem_of_vars. apply Forall_forall.
      intros u (i & place & Hi & Hplace & Hu)%image_of_head_term; [|done].
      exact (proj1 (Forall_forall _ _) (Forall2_lookup_lr _ _ _ _ _ _ Hfits Hplace Hi) u Hu).
    - intros Hagree. apply Forall2_same_length_lookup_2; [done|]. intros i place t Hplace Hi.
      pose proof (elem_of_list_lookup_2 _ _ _ Hi) as Ht.
      destruct t as [x|c]; [|by destruct (Hconstants c)]. apply Forall_forall. intros u Hu.
      apply (proj1 (Forall_forall _ _) (Hagree x (proj2 (elem_of_vars _ _) Ht))).
      apply image_of_head_term; eauto.
  Qed.

  Lemma locals_are_free : free_outside s (vars head_terms) (bound_by (body R)).
  Proof.
    intros μ θ Hμ Hagree. rewrite image_vars_of_head in Hμ.
    destruct image_of_local as (moved & [Hfresh Hdistinct _] & Hlocal).
    destruct (mapping_with_values moved (λ x, iri_for (default "" (θ !! x))) _ Hdistinct)
      as [locals Hlocals].
    exists (μ ∪ locals). split; [apply map_union_subseteq_l|]. intros x Hx.
    destruct (decide (x ∈ vars head_terms)) as [Hhead|Hhead].
    - apply (agrees_ext s image_is_substitution _ μ _ _ Hagree); [|done].
      intros y c _. apply lookup_union_Some_l.
    - assert (x ∈ bound_by (body R) ∖ vars head_terms) as Hmoved by by apply elem_of_difference.
      rewrite Hlocal by done. apply Forall_singleton. cbn [term_for value].
      rewrite lookup_union_r; [auto|]. apply not_elem_of_dom. rewrite Hμ. auto.
  Qed.

  Lemma head_answers_call I Ω :
    stands_for s (vars head_terms) Ω (solutions I (body R)) → answers_call call Ω (fire I R).
  Proof.
    unfold stands_for. rewrite image_vars_of_head. intros HΩ.
    apply (represents_same_count _ _ _ _ _ _ HΩ). intros μ _. symmetry.
    apply how_many_fmap. intros θ _. apply fits_head.
  Qed.
End called_rule.
