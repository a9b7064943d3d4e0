(** * Datalog simulates SPARQL *)
From Bagcheck Require Export Table4Join WriterSteps WriterSets PatternRewritingProof.
Implicit Types (G : graph) (P : pattern).

Lemma g12_entries G :
  g12 G !! "triple" = Some (Extension 3 G) ∧
  g12 G !! "term" = Some (Extension 1 ((λ t, [t]) <$> occurring G)) ∧
  g12 G !! "eq" = Some (Extension 2 (eq_rows (occurring G))) ∧
  g12 G !! "comp" = Some (Extension 3 (comp_rows (occurring G))) ∧
  g12 G !! "null" = Some (Extension 1 [[BOTTOM]]).
Proof.
  unfold g12. rewrite !list_to_map_cons.
  split_and!; repeat (rewrite lookup_insert_ne by discriminate); apply lookup_insert.
Qed.

Lemma g12_reserved G n : g12 G !! numbered "p" n = None.
Proof.
  unfold g12. rewrite !list_to_map_cons, !lookup_insert_ne by discriminate. apply lookup_empty.
Qed.

Lemma g12_arities G p E :
  graph_ok G → g12 G !! p = Some E → arity E ≠ 0 ∧ ∀ r, r ∈ facts E → length r = arity E.
Proof.
  intros HG Hentry%elem_of_list_to_map_2. rewrite !elem_of_cons, elem_of_nil in Hentry.
  destruct Hentry as [[= _ ->]|[[= _ ->]|[[= _ ->]|[[= _ ->]|[[= _ ->]|[]]]]]];
    (split; [done|]); intros r.
  - by apply graph_row_length.
  - by intros (c & -> & _)%elem_of_list_fmap.
  - by intros (c & -> & _)%elem_of_list_fmap.
  - by intros [->|(c & _ & [->|[->| ->]])]%elem_of_comp_rows.
  - by intros ->%elem_of_list_singleton.
Qed.

Lemma bottom_does_not_occur G : graph_ok G → BOTTOM ∉ occurring G.
Proof. intros HG Hbottom%elem_of_occurring. exact (graph_terms G _ HG Hbottom). Qed.

Lemma solutions_within P G μ : μ ∈ eval_pattern P G → within (in_scope P) (occurring G) μ.
Proof.
  intros Hμ. split; [by eapply dom_eval_pattern|]. intros x c Hc.
  by eapply elem_of_occurring, pattern_values.
Qed.

Lemma not_null_restores P G μ :
  graph_ok G → μ ∈ eval_pattern P G → not_null (with_bottoms (in_scope P) μ) = μ.
Proof. eauto using not_null_with_bottoms, bottom_does_not_occur, solutions_within. Qed.

Lemma δ_computes P G :
  graph_ok G → pattern_ok P → normal_pattern P → atomic_filters P →
  computes "p" (g12 G) (δ P) (in_scope P) (with_bottoms (in_scope P) <$> eval_pattern P G).
Proof.
  intros HG. pose proof (g12_reserved G) as Hreserved.
  pose proof (bottom_does_not_occur G HG) as Hbottom. pose proof (NoDup_occurring G) as Hset.
  destruct (g12_entries G) as (Htriple & Hterm & Heq & Hcomp & Hnull).
  revert Hreserved Htriple Hterm Heq Hcomp Hnull. generalize (g12 G).
  intros D Hreserved Htriple Hterm Heq Hcomp Hnull.
  induction P as [s p o|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P IH φ|W P IH];
    cbn [pattern_ok normal_pattern atomic_filters δ in_scope eval_pattern].
  - intros [Hvars _] _ _. apply leaf_computes; [done|].
    rewrite fmap_id_in by (intros μ [Hdom _]%elem_of_matches; by apply with_bottoms_total).
    apply stored_case; [exact Htriple|by right].
  - intros [??] [??] [??].
    eapply binary_computes; [done|apply and_repeats|by apply IH1|by apply IH2|].
    intros p1 p2. apply (and_case _ (occurring G)); auto using solutions_within.
  - intros [??] (? & ? & Hsame) [??]. rewrite <-Hsame in *. rewrite (idemp_L (∪)), fmap_app.
    apply union_computes; auto.
  - intros [??] (? & ? & Hsame) [??]. rewrite <-except_fmap.
    + rewrite <-Hsame in IH2.
      eapply binary_computes; [done|apply except_repeats|by apply IH1|by apply IH2|].
      intros p1 p2. apply except_case.
    + intros μ1 μ2 Hμ1 Hμ2 Htuples.
      by rewrite <-(not_null_restores P1 G μ1), Htuples, Hsame, (not_null_restores P2 G).
  - intros [Hok Hφ] [Hnormal Hvars] Hatomic. destruct φ as [[x|c] b|x| | | |]; try done;
      (eapply unary_computes; [done|by apply test_repeats|by apply IH|]); intros p.
    + eapply filter_case; [exact Heq|by apply NoDup_eq_rows|left|done|].
      intros μ Hμ%solutions_within. by apply equal_test.
    + cbn [condition_vars] in Hvars. apply singleton_subseteq_l in Hvars.
      eapply filter_case; [exact Hterm|apply NoDup_fmap_2; [by intros c d [=]|done]|left|..].
      * simpl. set_solver +Hvars.
      * intros μ Hμ%solutions_within. by apply bound_test.
  - intros Hok Hnormal Hatomic.
    eapply unary_computes; [done|apply select_repeats|by apply IH|]. intros p.
    apply select_case; [done|apply dom_eval_pattern].
Qed.

Theorem datalog_simulates_sparql : simulation SPARQL DATALOG f12 g12 h12.
Proof.
  intros P G [Hok HG]. destruct (prepared_pattern P Hok) as (HQ & Hnormal & Hatomic & Hequivalent).
  pose proof (δ_computes _ G HG HQ Hnormal Hatomic) as Hcomputes.
  assert (bodies_are_sets (rules (f12 P))) as Hsets.
  { eapply (written_bodies_are_sets _ _ (g12_reserved G)); [apply g12_entries|exact Hcomputes]. }
  apply (write_correct _ _ (g12_reserved G)) in Hcomputes;
    [|intros p E r HE; by apply (g12_arities G p)|apply g12_entries].
  rewrite needs_no_padding in Hcomputes by (intros p E; by apply g12_arities).
  destruct Hcomputes as [Hwell [_ Htuples]].
  split; [exact (conj Hwell Hsets)|]. intros A [_ HA]. cbn [same_answer eval SPARQL]. unfold h12.
  rewrite (transitivity HA Htuples). cbn [tuples]. rewrite <-list_fmap_compose, fmap_id_in.
  - apply Hequivalent.
  - intros μ. by apply not_null_restores.
Qed.
