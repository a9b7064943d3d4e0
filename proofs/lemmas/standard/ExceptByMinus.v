(** * MINUS and OPTIONAL express EXCEPT *)
From Bagcheck Require Export SparqlToStandard BasicSolutions.
Implicit Types (μ ν : mapping) (X all domain : variables) (G : graph) (P : pattern).

Lemma eval_with_domain all domain S G :
  domain ⊆ all → (∀ μ, μ ∈ eval_standard S G → dom μ ⊆ all) →
  eval_standard (with_domain all domain S) G ≡ₚ filter (λ μ, dom μ = domain) (eval_standard S G).
Proof.
  intros Hdomain Hall. apply bag_eq; intros μ. rewrite card_filter.
  trans (card μ (eval_standard S G) when Forall (λ x, x ∈ dom μ ↔ x ∈ domain) (vector all)).
  - clear. unfold with_domain. revert S.
    induction (vector all) as [|x xs IH]; intros S; cbn [foldl]; [by rewrite decide_True|].
    rewrite IH. cbn [eval_standard]. rewrite card_filter.
    pose proof (Forall_cons (λ x, x ∈ dom μ ↔ x ∈ domain) x xs) as Hcons.
    pose proof (bound_is_true μ x). pose proof (unbound_is_true μ x). clear IH.
    destruct (decide (x ∈ domain)); repeat case_decide; tauto.
  - apply when_ext. intros Hμ%Hall. rewrite Forall_forall. setoid_rewrite elem_of_vector.
    set_solver +Hμ Hdomain.
Qed.

Lemma any_triple_matches s p o G :
  s ≠ p → s ≠ o → p ≠ o → graph_ok G → G ≠ [] → matches [Var s; Var p; Var o] G ≠ [].
Proof.
  intros ??? HG Hsome. destruct G as [|r G]; [done|].
  assert (length r = 3) as Hlength by (eapply graph_row_length; [done|left]).
  destruct r as [|a [|b [|c []]]]; try done. unfold matches. rewrite filter_cons_True; [done|].
  simpl. by simplify_map_eq.
Qed.

Lemma no_solution_without_triples P : eval_pattern P [] = [].
Proof. induction P; simpl; by rewrite ?IHP, ?IHP1, ?IHP2. Qed.

(** For solutions that bind nothing, and a bag [T] of solutions that bind s. *)
Lemma unmarked_are_kept (M N T : bag mapping) s :
  (∀ μ, μ ∈ M → μ = ∅) → (∀ ν, ν ∈ N → ν = ∅) → (∀ t, t ∈ T → s ∈ dom t) → (N ≠ [] → T ≠ []) →
  restrict ∅ <$> filter (λ μ, truth_of μ (Not (Bound s)) = IsTrue) (left_join M
    (join_bags N T) None)
  ≡ₚ except M N.
Proof.
  intros HM HN HT Hmarked. unfold left_join. rewrite list.filter_app, filter_none.
  2: { intros μ [_ (μ1 & μ2 & _ & Hμ2 & _ & ->)%elem_of_join]%elem_of_list_filter.
       apply elem_of_join in Hμ2 as (ν & t & _ & Ht%HT & _ & ->).
       rewrite unbound_is_true, !dom_union_L. set_solver +Ht. }
  rewrite app_nil_l, filter_all by by intros μ [_ ->%HM]%elem_of_list_filter.
  rewrite fmap_id_in by by intros μ [_ ->%HM]%elem_of_list_filter.
  apply bag_eq; intros μ. unfold except. rewrite card_diff, card_filter. apply when_ext.
  intros ->%HM. rewrite Forall_forall. split.
  - intros Halone Hin.
    destruct T as [|t T]; [apply Hmarked; [by intros ->; apply elem_of_nil in Hin|done]|].
    destruct (Halone (∅ ∪ t)) as [[]|[]]; [|apply map_Forall_empty|done].
    apply elem_of_join. exists ∅, t. split_and!; [done|left|apply map_Forall_empty|done].
  - intros Hnot θ (ν & _ & Hν & _)%elem_of_join. by rewrite (HN ν) in Hν.
Qed.

Section except_case.
  Context P1 P2 (S1 S2 : standard) G (HG : graph_ok G).
  Notation M := (eval_pattern P1 G).
  Notation N := (eval_pattern P2 G).
  Context (H1 : eval_standard S1 G ≡ₚ M) (H2 : eval_standard S2 G ≡ₚ N).
  Notation all := (in_scope P1 ∪ in_scope P2).
  Notation part domain := (filter (λ μ : mapping, dom μ = domain)).

  Lemma eval_except_within domain :
    domain ⊆ in_scope P1 →
    eval_standard (except_within all S1 S2 domain) G ≡ₚ except (part domain M) (part domain N).
  Proof.
    intros Hdomain.
    assert (eval_standard (with_domain all domain S1) G ≡ₚ part domain M) as Hleft.
    { rewrite eval_with_domain, H1; [done|by apply union_subseteq_l'|]. intros μ. rewrite H1.
      by intros ?%dom_eval_pattern; apply union_subseteq_l'. }
    assert (eval_standard (with_domain all domain S2) G ≡ₚ part domain N) as Hright.
    { rewrite eval_with_domain, H2; [done|by apply union_subseteq_l'|]. intros μ. rewrite H2.
      by intros ?%dom_eval_pattern; apply union_subseteq_r'. }
    unfold except_within. case_decide as Hempty.
    { cbn [eval_standard]. rewrite Hleft, Hright.
      apply (minus_is_except domain); [done|by intros μ []%elem_of_list_filter..]. }
    remember (one_triple _ _ _) as any_triple eqn:Hany. cbn [eval_standard]. rewrite Hleft, Hright.
    subst any_triple. unfold one_triple. rewrite eval_one_triple.
    assert (∀ (Ω : bag mapping) μ, μ ∈ part domain Ω → μ = ∅) as Hnothing.
    { intros ? μ [Hdom _]%elem_of_list_filter. apply dom_empty_inv_L. by rewrite Hdom. }
    apply unmarked_are_kept; [apply Hnothing..| |].
    - intros t [-> _]%elem_of_matches. apply elem_of_vars. left.
    - intros Hsome. apply any_triple_matches; [| | |done|].
      1-3: intros Hsame%(f_equal stem); by rewrite !stem_fresh_name in Hsame.
      intros Hnil. apply Hsome. by rewrite Hnil, no_solution_without_triples.
  Qed.

  Lemma always_binds_domain X P μ : always_binds X P → μ ∈ eval_pattern P G → dom μ = X.
  Proof using Type.
    intros [Hscope Hcertain] Hμ. apply leibniz_equiv, (anti_symm (⊆)).
    - rewrite <-Hscope. by eapply dom_eval_pattern.
    - rewrite <-Hcertain. by eapply certain_is_bound.
  Qed.

  Lemma except_case_correct : eval_standard (except_case P1 P2 S1 S2) G ≡ₚ except M N.
  Proof.
    unfold except_case. case_decide as Halike.
    { destruct Halike as (Hsome & ? & ?). cbn [eval_standard]. rewrite H1, H2.
      eapply minus_is_except; eauto using always_binds_domain. }
    clear Halike. rewrite (chain_of_unions (λ S, eval_standard S G)); [|done|].
    2: { intros Hnone%fmap_nil_inv. apply (not_elem_of_nil (∅ : variables)). rewrite <-Hnone.
         apply subsets_of_vector, empty_subseteq. }
    apply bag_eq; intros μ. rewrite list_fmap_bind, card_bind.
    rewrite (sum_ext _ (λ domain, (1 when dom μ = domain) * card μ (except M N))).
    - rewrite (sum_at (dom μ) (λ _, _)), card_of_set by apply NoDup_subsets, NoDup_vector.
      case_decide as Hscope; [lia|]. symmetry. apply card_zero.
      intros [_ ?%dom_eval_pattern]%elem_of_list_filter. by apply Hscope, subsets_of_vector.
    - intros domain Hdomain%subsets_of_vector. simpl. rewrite eval_except_within by done.
      rewrite !card_except, !card_filter. case_decide; [lia|done].
  Qed.
End except_case.

Lemma except_case_ok P1 P2 S1 S2 :
  standard_ok S1 → standard_ok S2 → standard_ok (except_case P1 P2 S1 S2).
Proof.
  intros Hok1 Hok2. unfold except_case. case_decide as Halike; [done|]. clear Halike.
  assert (∀ all domain S, standard_ok S → standard_ok (with_domain all domain S)) as Hdomain.
  { intros all domain. unfold with_domain.
    induction (vector all) as [|x xs IH]; intros S Hok; [done|]. apply IH. by case_decide. }
  apply (chain_closed standard_ok); [done..|]. apply Forall_fmap, Forall_true. intros domain.
  unfold compose, except_within.
  case_decide; cbn [standard_ok one_triple]; split_and!; auto; try done.
  apply Forall_singleton. split; [set_solver-|done].
Qed.
