(** * EXCEPT expresses OPTIONAL and MINUS *)
From Bagcheck Require Export StandardFacts CardEquations.
Implicit Types (μ ν θ : mapping) (X asked unbound : variables) (G : graph) (P : pattern).

Lemma elem_of_leaving_unbound P asked unbound G μ :
  μ ∈ eval_pattern (leaving_unbound P asked unbound) G ↔
  μ ∈ eval_pattern P G ∧ ∀ x, x ∈ asked → x ∈ dom μ ↔ x ∉ unbound.
Proof.
  unfold leaving_unbound. setoid_rewrite <-(λ x, elem_of_vector x asked).
  rewrite <-(Forall_forall _ (vector asked)). revert P.
  induction (vector asked) as [|x xs IH]; intros P; cbn [foldl]; [rewrite Forall_nil; tauto|].
  rewrite IH, Forall_cons. clear IH.
  case_decide; cbn [eval_pattern]; unfold except; rewrite !elem_of_list_filter, bound_is_true;
    destruct (decide (x ∈ dom μ)); tauto.
Qed.

Section without_partner.
  Context P1 P2 G (partnered : pattern → variables → option pattern).
  Context (partner : mapping → mapping → Prop).
  Notation M := (eval_pattern P1 G).
  Notation N := (eval_pattern P2 G).
  Notation shared := (in_scope P1 ∩ in_scope P2).
  Notation unsure := (shared ∖ certain P1).

  Definition pairs_of part X : bag mapping :=
    from_option (λ P, eval_pattern P G) [] (partnered part X).

  Context (Hpartnered : ∀ part X θ,
    (∀ μ, μ ∈ eval_pattern part G → dom μ ∩ in_scope P2 = X) →
    θ ∈ pairs_of part X ↔
    ∃ μ ν, μ ∈ eval_pattern part G ∧ ν ∈ N ∧ partner μ ν ∧ θ = μ ∪ ν).

  Definition removed unbound : bag mapping :=
    restrict (in_scope P1 ∖ unbound) <$>
    pairs_of (leaving_unbound P1 unsure unbound) (shared ∖ unbound).

  Lemma card_without_partner_by_parts μ :
    card μ (eval_pattern (without_partner P1 P2 partnered) G) =
    (card μ M when Forall (λ unbound, μ ∉ removed unbound) (subsets (vector unsure))).
  Proof using Type.
    clear. unfold without_partner.
    set (remove := λ rest unbound, _).
    assert (∀ parts rest, card μ (eval_pattern (foldl remove rest parts) G) =
      (card μ (eval_pattern rest G) when Forall (λ unbound, μ ∉ removed unbound) parts)); [|done].
    induction parts as [|unbound parts IH]; intros rest; cbn [foldl]; [by rewrite decide_True|].
    assert (card μ (eval_pattern (remove rest unbound) G) =
      (card μ (eval_pattern rest G) when μ ∉ removed unbound)) as Hstep.
    { unfold remove, removed, pairs_of. destruct (partnered _ _); [apply card_except_when|].
      by rewrite decide_True by apply not_elem_of_nil. }
    rewrite IH, Hstep.
    pose proof (Forall_cons (λ unbound, μ ∉ removed unbound) unbound parts) as Hall.
    clear -Hall. repeat case_decide; tauto.
  Qed.

  Lemma domain_of_part unbound μ :
    unbound ⊆ unsure → μ ∈ eval_pattern (leaving_unbound P1 unsure unbound) G →
    dom μ ⊆ in_scope P1 ∖ unbound ∧ dom μ ∩ in_scope P2 = shared ∖ unbound.
  Proof using Type.
    clear. intros Hsub [Hμ Hbinds]%elem_of_leaving_unbound.
    pose proof (dom_eval_pattern _ _ _ Hμ) as Hscope. apply certain_is_bound in Hμ.
    rewrite set_eq. split; intros x; specialize (Hsub x); specialize (Hμ x);
      specialize (Hscope x); specialize (Hbinds x);
      rewrite ?elem_of_difference, ?elem_of_intersection in *;
      destruct (decide (x ∈ certain P1)); tauto.
  Qed.

  (** The merge adds no variable that the projection keeps. *)
  Lemma projected_back unbound μ ν :
    unbound ⊆ unsure → μ ∈ eval_pattern (leaving_unbound P1 unsure unbound) G → ν ∈ N →
    restrict (in_scope P1 ∖ unbound) (μ ∪ ν) = μ.
  Proof using Type.
    clear. intros Hsub [Hscope Hshared]%domain_of_part Hν%dom_eval_pattern; [|done].
    apply map_eq; intros x. rewrite lookup_restrict, lookup_merged.
    case_decide as Hx; [|symmetry; by eapply unbound_outside].
    destruct (μ !! x) eqn:Hunbound; [done|]. apply not_elem_of_dom in Hunbound.
    apply (unbound_outside _ _ _ Hν). intros Hright. apply Hunbound.
    apply (intersection_subseteq_l _ (in_scope P2)). rewrite Hshared. set_solver +Hx Hright.
  Qed.

  Lemma elem_of_removed unbound μ :
    unbound ⊆ unsure →
    μ ∈ removed unbound ↔
    μ ∈ eval_pattern (leaving_unbound P1 unsure unbound) G ∧ ∃ ν, ν ∈ N ∧ partner μ ν.
  Proof.
    intros Hsub. unfold removed. rewrite elem_of_list_fmap.
    pose proof (λ θ, Hpartnered _ _ θ (λ μ Hμ, proj2 (domain_of_part _ μ Hsub Hμ))) as Hpairs.
    split.
    - intros (θ & -> & (μ1 & ν & Hμ & Hν & Hpartner & ->)%Hpairs). rewrite projected_back; eauto.
    - intros (Hμ & ν & Hν & Hpartner). exists (μ ∪ ν). rewrite projected_back, Hpairs; eauto 7.
  Qed.

  Lemma without_partner_correct (alone : mapping → mapping → Prop) `{∀ μ ν, Decision (alone μ ν)} :
    (∀ μ ν, alone μ ν ↔ ¬ partner μ ν) →
    eval_pattern (without_partner P1 P2 partnered) G ≡ₚ filter (λ μ, Forall (alone μ) N) M.
  Proof.
    intros Halone. apply bag_eq; intros μ. rewrite card_without_partner_by_parts, card_filter.
    apply when_ext. intros Hμ. rewrite !Forall_forall. setoid_rewrite subsets_of_vector.
    setoid_rewrite Halone. split.
    - intros Hkept ν Hν Hpartner. assert (unsure ∖ dom μ ⊆ unsure) as Hsub by set_solver-.
      apply (Hkept _ Hsub), elem_of_removed; [done|]. split; [|eauto].
      apply elem_of_leaving_unbound. split; [done|]. intros x Hx.
      rewrite (elem_of_difference unsure). destruct (decide (x ∈ dom μ)); tauto.
    - intros Hnone unbound Hsub (_ & ν & Hν & Hpartner)%elem_of_removed; [|done].
      by apply (Hnone ν).
  Qed.
End without_partner.

Lemma eval_matched P1 P2 φ G :
  eval_pattern (matched P1 P2 φ) G =
  filter (λ μ, passes φ μ) (join_bags (eval_pattern P1 G) (eval_pattern P2 G)).
Proof.
  destruct φ as [φ|]; cbn [matched eval_pattern passes]; [|by rewrite filter_all].
  apply list_filter_iff. intros μ. by rewrite bool_decide_spec.
Qed.

Lemma optional_case_correct P1 P2 φ G :
  eval_pattern (optional_case P1 P2 φ) G ≡ₚ left_join (eval_pattern P1 G) (eval_pattern P2 G) φ.
Proof.
  apply Permutation_app; [by rewrite <-eval_matched|].
  apply (without_partner_correct _ _ _ _ (λ μ ν, compatible μ ν ∧ passes φ (μ ∪ ν))).
  - intros part X θ _. unfold pairs_of. cbn [from_option].
    rewrite eval_matched, elem_of_list_filter, elem_of_join. naive_solver.
  - intros μ ν. destruct (decide (compatible μ ν)); tauto.
Qed.

Lemma elem_of_binding_one P X G ν :
  X ≠ ∅ →
  ν ∈ eval_pattern (chain UNION P ((λ x, FILTER P (Bound x)) <$> vector X)) G ↔
  ν ∈ eval_pattern P G ∧ X ∩ dom ν ≠ ∅.
Proof.
  intros HX. rewrite (chain_of_unions (λ P, eval_pattern P G));
    [|done|by intros ?%fmap_nil_inv%vector_nil].
  rewrite elem_of_list_bind. split.
  - intros (Q & Hν & (x & -> & Hx%elem_of_vector)%elem_of_list_fmap).
    apply elem_of_list_filter in Hν as [Hbound%bound_is_true Hν].
    split; [done|set_solver +Hx Hbound].
  - intros [Hν [x [Hx Hbound]%elem_of_intersection]%set_choose_L]. exists (FILTER P (Bound x)).
    split; [apply elem_of_list_filter; by rewrite bound_is_true|].
    by apply (elem_of_list_fmap_1 (λ x, FILTER P (Bound x))), elem_of_vector.
Qed.

Lemma minus_case_correct P1 P2 G :
  eval_pattern (minus_case P1 P2) G ≡ₚ minus_bags (eval_pattern P1 G) (eval_pattern P2 G).
Proof.
  apply (without_partner_correct _ _ _ _ (λ μ ν, compatible μ ν ∧ dom μ ∩ dom ν ≠ ∅)).
  2: { intros μ ν. destruct (decide (compatible μ ν)), (decide (dom μ ∩ dom ν = ∅)); tauto. }
  intros part X θ Hpart.
  trans (∃ μ ν, μ ∈ eval_pattern part G ∧ (ν ∈ eval_pattern P2 G ∧ X ∩ dom ν ≠ ∅) ∧
    compatible μ ν ∧ θ = μ ∪ ν).
  - clear Hpart. unfold pairs_of, overlapping.
    case_decide as Hnone; [|case_decide as Hsure]; cbn [from_option eval_pattern].
    + rewrite elem_of_nil. split; [done|]. intros (_ & ν & _ & [_ []] & _). set_solver +Hnone.
    + rewrite elem_of_join. split; [|naive_solver]. intros (μ & ν & Hμ & Hν & Hmerged).
      exists μ, ν. repeat split; try tauto. apply certain_is_bound in Hν. set_solver +Hν Hsure.
    + rewrite elem_of_join. by setoid_rewrite (λ ν, elem_of_binding_one P2 X G ν Hnone).
  - assert (∀ μ ν, μ ∈ eval_pattern part G → ν ∈ eval_pattern P2 G →
      X ∩ dom ν ≠ ∅ ↔ dom μ ∩ dom ν ≠ ∅) as Hoverlap.
    { intros μ ν <-%Hpart Hν%dom_eval_pattern. apply not_iff_compat. set_solver +Hν. }
    clear Hpart. split; intros (μ & ν & Hpair); exists μ, ν; specialize (Hoverlap μ ν); tauto.
Qed.

Lemma without_partner_ok P1 P2 partnered :
  pattern_ok P1 →
  (∀ part X pairs, pattern_ok part → partnered part X = Some pairs → pattern_ok pairs) →
  pattern_ok (without_partner P1 P2 partnered).
Proof.
  intros Hok Hpartnered.
  assert (∀ {A} (f : pattern → A → pattern) xs P, (∀ Q x, pattern_ok Q → pattern_ok (f Q x)) →
    pattern_ok P → pattern_ok (foldl f P xs)) as Hfold by (induction xs; simpl; auto).
  apply Hfold; [|done]. intros rest unbound Hrest. case_match eqn:Hpairs; [|done].
  split; [done|]. cbn [pattern_ok]. eapply Hpartnered, Hpairs. apply Hfold; [|done]. intros.
  by case_decide.
Qed.

Lemma optional_case_ok P1 P2 φ :
  pattern_ok P1 → pattern_ok P2 → from_option condition_ok True φ →
  pattern_ok (optional_case P1 P2 φ).
Proof.
  intros. split; [by destruct φ|]. apply without_partner_ok; [done|].
  intros part _ pairs ? [= <-]. by destruct φ.
Qed.

Lemma minus_case_ok P1 P2 : pattern_ok P1 → pattern_ok P2 → pattern_ok (minus_case P1 P2).
Proof.
  intros. apply without_partner_ok; [done|]. intros part X pairs ?. unfold overlapping.
  repeat case_decide; intros [= <-]; split; try done.
  apply (chain_closed pattern_ok); [done..|]. by apply Forall_fmap, Forall_true.
Qed.
