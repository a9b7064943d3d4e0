(** * §3.1: a blank node in a pattern is a fresh variable that is projected away *)
From Bagcheck Require Export BasicSolutions.
From Bagcheck Require Export BlankNodesInData.
From Bagcheck Require Import Table4Renaming.
Implicit Types (μ σ θ : mapping) (G : graph) (B : list triple_pattern).

Section fresh_variables.
  Context B G (ν : string → variable) (HG : NoDup G).
  Notation V := (query_variables B).
  Notation L := (blank_nodes B).
  Context (Hfresh : ∀ b, b ∈ L → ν b ∉ V).
  Context (Hdistinct : ∀ b b', b ∈ L → b' ∈ L → ν b = ν b' → b = b').

  Definition as_terms (t : triple_pattern) : list term := as_term ν <$> nodes t.

  Lemma elem_of_all_variables x :
    x ∈ vars (mjoin (as_terms <$> B)) ↔ x ∈ V ∨ ∃ b, x = ν b ∧ b ∈ L.
  Proof using Type.
    clear. unfold as_terms.
    rewrite elem_of_vars, terms_of_nodes, elem_of_list_fmap, elem_of_query_variables.
    setoid_rewrite elem_of_blank_nodes. split.
    - intros ([t|b] & Hx & Hin); simplify_eq/=; eauto.
    - intros [?|(b & -> & ?)]; [by exists (Term (Var x))|by exists (Blank b)].
  Qed.

  (** θ holds μ under the names of its variables, and σ under the fresh ones. *)
  Definition holds_both θ μ σ : Prop :=
    restrict V θ = μ ∧ ∀ b, b ∈ L → θ !! ν b = σ !! b.

  Lemma fits_with_variables θ μ σ :
    holds_both θ μ σ → Forall (λ ts, instance θ ts ∈ G) (as_terms <$> B) ↔ fits G B μ σ.
  Proof using Type.
    clear. intros [<- Hσ].
    assert (∀ t, t ∈ B → instance θ (as_terms t) = instance (restrict V θ) (fill σ t)) as Hsame.
    { intros t Ht. unfold instance, as_terms, fill. rewrite <-!list_fmap_compose.
      apply fmap_ext_in. intros n Hn.
      assert (n ∈ B ≫= nodes) as Hin by (apply elem_of_list_bind; eauto).
      destruct n as [[x|c]|b]; simpl; [|done|by rewrite Hσ by by apply elem_of_blank_nodes].
      by rewrite lookup_restrict, decide_True by by apply elem_of_query_variables. }
    unfold fits. rewrite Forall_fmap, !Forall_forall.
    unfold compose. split; intros Hall t Ht; [rewrite <-Hsame|rewrite Hsame]; auto.
  Qed.

  Definition both σ μ : mapping := μ ∪ renamed ν L σ.

  Lemma both_holds_both μ σ : dom μ = V → dom σ = L → holds_both (both σ μ) μ σ.
  Proof using Hfresh Hdistinct.
    intros Hμ Hσ. split; [rewrite <-Hμ; apply restrict_union_left|]. intros b Hb. unfold both.
    rewrite lookup_merged, (unbound_outside μ V), lookup_renamed by (rewrite ?Hμ; auto).
    unfold or_bottom. by destruct (bound_in_domain σ L b Hσ Hb) as [c ->].
  Qed.

  Lemma dom_both μ σ : dom μ = V → dom (both σ μ) = vars (mjoin (as_terms <$> B)).
  Proof using Type.
    clear. intros Hμ. apply set_eq; intros x. unfold both.
    by rewrite dom_union_L, elem_of_union, elem_of_dom_renamed, elem_of_all_variables, Hμ.
  Qed.

  Lemma split_in_two θ :
    dom θ = vars (mjoin (as_terms <$> B)) → ∃ μ σ, dom μ = V ∧ dom σ = L ∧ θ = both σ μ.
  Proof using Hfresh Hdistinct.
    intros Hθ. set (σ := tabulate (vector L) (λ b, default "" (θ !! ν b))).
    assert (dom (restrict V θ) = V) as Hμ.
    { apply dom_restrict_within. intros x Hx. rewrite Hθ. apply elem_of_all_variables. by left. }
    assert (dom σ = L) as Hσ by (unfold σ; by rewrite dom_tabulate, set_of_vector).
    exists (restrict V θ), σ. split_and!; [done..|].
    destruct (both_holds_both _ _ Hμ Hσ) as [Hleft Hright]. apply map_eq; intros x.
    destruct (decide (x ∈ dom θ)) as [Hx|Hx].
    - pose proof Hx as [c Hc]%elem_of_dom. rewrite Hθ in Hx.
      apply elem_of_all_variables in Hx as [Hx|(b & -> & Hb)].
      + apply (f_equal (lookup x)) in Hleft. by rewrite !lookup_restrict, !decide_True in Hleft.
      + rewrite Hright by done. unfold σ. by rewrite lookup_tabulate_vector, decide_True, Hc.
    - rewrite !(unbound_outside _ (dom θ)); [done|by rewrite dom_both, Hθ|done..].
  Qed.

  Lemma wide_solutions W :
    solves G (as_terms <$> B) W →
    W ≡ₚ σ ← instance_mappings B G; both σ <$> filled_solutions σ B G.
  Proof.
    intros [Hset HW].
    assert (∀ σ μ, σ ∈ instance_mappings B G → μ ∈ filled_solutions σ B G →
      dom μ = V ∧ dom σ = L ∧ fits G B μ σ ∧ holds_both (both σ μ) μ σ) as Hpair.
    { intros σ μ Hσ [Hμ Hfits]%elem_of_filled; [|done].
      apply (elem_of_instance_mappings _ _ _ _ Hfits) in Hσ. auto using both_holds_both. }
    apply NoDup_Permutation; [done|apply NoDup_flatten|intros θ].
    - apply NoDup_instance_mappings.
    - intros σ Hσ. apply NoDup_fmap_2_strong; [|by apply solves_filled].
      intros μ μ' (_ & _ & _ & Hμ & _)%Hpair (_ & _ & _ & Hμ' & _)%Hpair; congruence.
    - intros σ σ' θ Hσ Hσ' (μ & -> & Hμ)%elem_of_list_fmap (μ' & Hsame & Hμ')%elem_of_list_fmap.
      destruct (Hpair σ μ) as (_ & Hdom & _ & _ & Hvalues); [done..|].
      destruct (Hpair σ' μ') as (_ & Hdom' & _ & _ & Hvalues'); [done..|].
      apply map_eq; intros b. destruct (decide (b ∈ L)).
      + by rewrite <-Hvalues, Hsame, Hvalues'.
      + rewrite !(unbound_outside _ L); by rewrite ?Hdom, ?Hdom'.
    - rewrite HW, elem_of_list_bind. setoid_rewrite elem_of_list_fmap. split.
      + intros [(μ & σ & Hμ & Hσ & ->)%split_in_two Hfits].
        apply (fits_with_variables _ _ _ (both_holds_both _ _ Hμ Hσ)) in Hfits.
        exists σ. split; [exists μ; by rewrite elem_of_filled|by eapply elem_of_instance_mappings].
      + intros (σ & (μ & -> & Hμ) & Hσ). destruct (Hpair σ μ Hσ Hμ) as (? & _ & ? & ?).
        split; [by apply dom_both|by eapply fits_with_variables].
  Qed.

  Lemma with_variables_correct :
    B ≠ [] → eval_pattern (with_variables ν B) G ≡ₚ eval_standard (Basic B) G.
  Proof.
    intros Hsome. unfold with_variables. cbn [eval_pattern]. etrans.
    - apply fmap_Permutation, wide_solutions. clear -Hsome HG.
      destruct B as [|t others]; [done|]. clear Hsome. cbn [chain fmap list_fmap].
      induction others as [|u others IH] using rev_ind; [by apply solves_one|].
      rewrite !fmap_app, foldl_app. apply (solves_both G (_ :: _) [_]); [done|by apply solves_one].
    - rewrite fmap_over_bind. apply bind_ext_perm. intros σ _.
      rewrite <-list_fmap_compose, fmap_id_in; [done|].
      intros μ [<- _]%elem_of_filled; [apply restrict_union_left|done].
  Qed.
End fresh_variables.

Lemma blank_nodes_in_data_and_patterns G :
  (∀ P (ρ : constant → constant),
     Inj (=) (=) ρ → (∀ c, Const c ∈ pattern_terms P → ρ c = c) →
     eval_pattern P (map ρ <$> G) = (λ μ : mapping, ρ <$> μ) <$> eval_pattern P G) ∧
  (∀ B (ν : string → variable),
     graph_ok G → B ≠ [] → (∀ b, b ∈ blank_nodes B → ν b ∉ query_variables B) →
     (∀ b b', b ∈ blank_nodes B → b' ∈ blank_nodes B → ν b = ν b' → b = b') →
     eval_pattern (with_variables ν B) G ≡ₚ eval_standard (Basic B) G).
Proof.
  split; [intros; by apply renaming_terms|intros B ν [? _] ???; by apply with_variables_correct].
Qed.

Lemma basic_case_correct B G :
  NoDup G → B ≠ [] → eval_pattern (basic_case B) G ≡ₚ eval_standard (Basic B) G.
Proof.
  intros. by destruct (sending_fresh_names (blank_nodes B) _ (query_variables B) eq_refl)
    as [[? ? _] _]; apply with_variables_correct.
Qed.

Lemma with_variables_ok ν B : Forall triple_pattern_ok B → pattern_ok (with_variables ν B).
Proof.
  intros Hok. apply (chain_closed pattern_ok); [done|split; [set_solver-|done]|].
  apply Forall_fmap. eapply Forall_impl; [done|]. clear. unfold triple_pattern_ok.
  intros [[s|s] [p|p] [o|o]]; try done; intros [Hsome Hplaces]; (split; [|done]);
    cbn [as_term at_subject at_predicate at_object] in *; try done;
    eapply non_empty_inhabited_L, elem_of_vars; repeat constructor.
Qed.
