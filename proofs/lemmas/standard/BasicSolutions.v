(** * The solutions of a basic graph pattern, and their multiplicities *)
From Bagcheck Require Export StandardFacts CardEquations.
Implicit Types (μ σ : mapping) (M N : bag mapping) (G : graph) (B : list triple_pattern).

(** [M] has each mapping once that turns all the lists of terms into triples of [G]. *)
Definition solves G (tss : list (list term)) M : Prop :=
  NoDup M ∧ ∀ μ, μ ∈ M ↔ dom μ = vars (mjoin tss) ∧ Forall (λ ts, instance μ ts ∈ G) tss.

Lemma solves_nothing G : solves G [] [∅].
Proof.
  split; [apply NoDup_singleton|]. intros μ. simpl.
  rewrite elem_of_list_singleton, dom_empty_iff_L, Forall_nil. tauto.
Qed.

Lemma solves_one G ts : NoDup G → solves G [ts] (matches ts G).
Proof.
  split; [by apply NoDup_matches|]. intros μ. simpl.
  by rewrite elem_of_matches, app_nil_r, Forall_singleton.
Qed.

Lemma instances_restrict G tss μ :
  Forall (λ ts, instance (restrict (vars (mjoin tss)) μ) ts ∈ G) tss ↔
  Forall (λ ts, instance μ ts ∈ G) tss.
Proof.
  assert (∀ ts, ts ∈ tss → instance (restrict (vars (mjoin tss)) μ) ts = instance μ ts) as Hsame.
  { intros ts Hts. apply instance_restrict. intros x. rewrite !elem_of_vars, elem_of_list_join.
    eauto. }
  rewrite !Forall_forall. split; intros Hall ts Hts; [rewrite <-Hsame|rewrite Hsame]; auto.
Qed.

Lemma solves_both G tss uss M N :
  solves G tss M → solves G uss N → solves G (tss ++ uss) (join_bags M N).
Proof.
  intros [HsetM HM] [HsetN HN].
  assert (∀ μ, μ ∈ M → dom μ = vars (mjoin tss)) as HdomM by by intros μ []%HM.
  assert (∀ μ, μ ∈ N → dom μ = vars (mjoin uss)) as HdomN by by intros μ []%HN.
  split.
  - apply NoDup_ListNoDup, (NoDup_count_occ' (decide_rel (=))).
    intros μ Hμ%elem_of_list_In.
    apply (elem_of_natural_join _ _ _ _ HdomM HdomN) in Hμ as (? & ? & ?).
    change (card μ (join_bags M N) = 1).
    by rewrite (card_join _ _ _ _ HdomM HdomN), !card_of_set, !decide_True.
  - intros μ. rewrite (elem_of_natural_join _ _ _ _ HdomM HdomN), HM, HN, !instances_restrict.
    assert (mjoin (tss ++ uss) = mjoin tss ++ mjoin uss) as ->.
    { clear. induction tss as [|ts tss IH]; simpl; [done|]. by rewrite IH, (assoc_L (++)). }
    rewrite vars_app, Forall_app. split; [tauto|]. intros (Hdom & ? & ?).
    rewrite !dom_restrict_within; [done|rewrite Hdom; set_solver-..].
Qed.

Definition filled_solutions σ B G : bag mapping :=
  foldr (λ t, join_bags (matches (fill σ t) G)) [∅] B.

Lemma solves_filled σ B G : NoDup G → solves G (fill σ <$> B) (filled_solutions σ B G).
Proof.
  intros HG. induction B as [|t B IH]; [apply solves_nothing|].
  apply (solves_both G [fill σ t]); [by apply solves_one|done].
Qed.

Lemma elem_of_query_variables x B : x ∈ query_variables B ↔ Term (Var x) ∈ B ≫= nodes.
Proof.
  unfold query_variables. rewrite elem_of_vars, elem_of_list_omap.
  split; [by intros ([] & ? & [= ->])|eauto].
Qed.

Lemma elem_of_blank_nodes b B : b ∈ blank_nodes B ↔ Blank b ∈ B ≫= nodes.
Proof.
  unfold blank_nodes. rewrite elem_of_list_to_set, elem_of_list_omap.
  split; [by intros ([] & ? & [= ->])|eauto].
Qed.

Lemma terms_of_nodes (f : node → term) B : mjoin ((λ t, f <$> nodes t) <$> B) = f <$> (B ≫= nodes).
Proof. induction B as [|t B IH]; [done|]. rewrite bind_cons, fmap_app, <-IH. done. Qed.

Lemma vars_filled σ B : vars (mjoin (fill σ <$> B)) = query_variables B.
Proof.
  apply set_eq; intros x. unfold fill.
  rewrite elem_of_query_variables, elem_of_vars, terms_of_nodes, elem_of_list_fmap.
  split; [by intros ([] & [= <-] & ?)|by exists (Term (Var x))].
Qed.

(** μ(σ(B)) is a subgraph of G. *)
Definition fits G B μ σ : Prop := Forall (λ t, instance μ (fill σ t) ∈ G) B.

Lemma elem_of_filled μ σ B G :
  NoDup G → μ ∈ filled_solutions σ B G ↔ dom μ = query_variables B ∧ fits G B μ σ.
Proof. intros HG. by rewrite (proj2 (solves_filled σ B G HG)), vars_filled, Forall_fmap. Qed.

Lemma elem_of_all_mappings σ labels cs :
  NoDup labels →
  σ ∈ all_mappings labels cs ↔ dom σ = list_to_set labels ∧ map_Forall (λ _ c, c ∈ cs) σ.
Proof.
  intros Hlabels. revert σ.
  induction Hlabels as [|b labels Hb _ IH]; intros σ; cbn [all_mappings list_to_set].
  - rewrite elem_of_list_singleton, dom_empty_iff_L. split; [by intros ->|tauto].
  - rewrite elem_of_list_bind. setoid_rewrite elem_of_list_fmap. setoid_rewrite IH. clear IH. split.
    + intros (c & (σ' & -> & <- & ?) & ?).
      split; [apply dom_insert_L|by apply map_Forall_insert_2].
    + intros [Hdom Hvalues]. destruct (bound_in_domain σ _ b Hdom) as [c Hc]; [set_solver-|].
      exists c. split; [|by apply (Hvalues b)]. exists (delete b σ).
      rewrite insert_delete, dom_delete_L, Hdom by done.
      split_and!; [done|set_solver +Hb|by apply map_Forall_delete].
Qed.

Lemma NoDup_all_mappings labels cs : NoDup labels → NoDup cs → NoDup (all_mappings labels cs).
Proof.
  intros Hlabels Hcs. induction Hlabels as [|b labels Hb Hlabels IH]; [apply NoDup_singleton|].
  apply NoDup_flatten; [done| |].
  - intros c _. apply NoDup_fmap_2_strong; [|done].
    intros σ σ' [Hσ _]%elem_of_all_mappings [Hσ' _]%elem_of_all_mappings Hsame; [|done..].
    rewrite <-(delete_insert σ b c), Hsame; [apply delete_insert|];
      apply not_elem_of_dom; rewrite ?Hσ, ?Hσ'; by apply not_elem_of_list_to_set.
  - intros c d σ _ _ (σ1 & -> & _)%elem_of_list_fmap (σ2 & Hsame & _)%elem_of_list_fmap.
    apply (f_equal (lookup b)) in Hsame. rewrite !lookup_insert in Hsame. congruence.
Qed.

Definition instance_mappings B G : list mapping :=
  all_mappings (elements (blank_nodes B)) (remove_dups (mjoin G)).

Lemma NoDup_instance_mappings B G : NoDup (instance_mappings B G).
Proof. apply NoDup_all_mappings; [apply NoDup_elements|apply NoDup_remove_dups]. Qed.

(** No σ that fits is missed by trying only the terms of the graph. *)
Lemma elem_of_instance_mappings B G μ σ :
  fits G B μ σ → σ ∈ instance_mappings B G ↔ dom σ = blank_nodes B.
Proof.
  intros Hfits. unfold instance_mappings.
  rewrite elem_of_all_mappings, list_to_set_elements_L by apply NoDup_elements.
  split; [tauto|]. intros Hdom. split; [done|]. intros b c Hc.
  assert (b ∈ blank_nodes B) as Hb by (rewrite <-Hdom; by apply elem_of_dom).
  apply elem_of_blank_nodes, elem_of_list_bind in Hb as (t & Hb & Ht).
  apply elem_of_remove_dups, elem_of_list_join. exists (instance μ (fill σ t)).
  split; [|by apply (proj1 (Forall_forall _ _) Hfits)].
  apply elem_of_list_fmap. exists (Const c). split; [done|].
  apply elem_of_list_fmap. exists (Blank b). by rewrite Hc.
Qed.

Lemma card_of_basic B G μ :
  NoDup G →
  ∃ all : list mapping, NoDup all ∧
    (∀ σ, σ ∈ all ↔ dom σ = blank_nodes B ∧ ∀ t, t ∈ B → instance μ (fill σ t) ∈ G) ∧
    card μ (eval_standard (Basic B) G) = (length all when dom μ = query_variables B).
Proof.
  intros HG. exists (filter (fits G B μ) (instance_mappings B G)).
  split_and!; [apply NoDup_filter, NoDup_instance_mappings|intros σ|].
  - rewrite elem_of_list_filter, <-Forall_forall.
    pose proof (elem_of_instance_mappings B G μ σ). unfold fits in *. tauto.
  - change (eval_standard _ _) with (σ ← instance_mappings B G; filled_solutions σ B G).
    induction (instance_mappings B G) as [|σ others IH]; [by case_decide|].
    rewrite bind_cons, card_app, IH, filter_cons, card_of_set by by apply solves_filled.
    pose proof (elem_of_filled μ σ B G HG) as Hμ. clear -Hμ. repeat case_decide; tauto.
Qed.

Lemma join_with_empty_group S G : eval_standard (Joined (Basic []) S) G = eval_standard S G.
Proof.
  change (join_bags [∅] (eval_standard S G) = eval_standard S G). unfold join_bags.
  rewrite bind_singleton, filter_all by (intros; apply map_Forall_empty).
  apply fmap_id_in. intros μ _. apply (left_id_L ∅ (∪)).
Qed.

Lemma eval_one_triple s p o G :
  eval_standard (Basic [TriplePattern (Term s) (Term p) (Term o)]) G = matches [s; p; o] G.
Proof.
  change (join_bags (matches [s; p; o] G) [∅] ++ [] = matches [s; p; o] G).
  by rewrite app_nil_r, join_with_unit.
Qed.

Lemma card_of_standard S1 S2 G μ :
  let M S := eval_standard S G in
  card μ (M (Joined S1 S2)) =
    (Σ μ1 ∈ M S1, Σ μ2 ∈ M S2,
       (card μ1 (M S1) * card μ2 (M S2) when compatible μ1 μ2 ∧ μ = μ1 ∪ μ2)) ∧
  card μ (M (United S1 S2)) = card μ (M S1) + card μ (M S2) ∧
  (∀ φ, card μ (M (Filtered S1 φ)) = (card μ (M S1) when truth_of μ φ = IsTrue)) ∧
  (∀ W, card μ (M (Projected W S1)) = Σ μ1 ∈ M S1, (card μ1 (M S1) when μ = restrict W μ1)) ∧
  (∀ φ, card μ (M (OPTIONAL S1 S2 φ)) =
     (card μ (M (Joined S1 S2)) when passes φ μ) +
     (card μ (M S1) when Forall (λ ν, ¬ compatible μ ν ∨ ¬ passes φ (μ ∪ ν)) (M S2))) ∧
  card μ (M (MINUS S1 S2)) =
    (card μ (M S1) when Forall (λ ν, ¬ compatible μ ν ∨ dom μ ∩ dom ν = ∅) (M S2)).
Proof.
  split_and!; intros; cbn [eval_standard].
  - apply card_join_bags.
  - apply card_app.
  - by rewrite card_filter.
  - apply card_image.
  - unfold left_join. by rewrite card_app, card_filter, card_diff.
  - apply card_minus_bags.
Qed.
