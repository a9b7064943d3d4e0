(** * Datalog simulates the algebra *)
From Bagcheck Require Export Table5Cases WriterSteps WriterSets SelectionRewritingProof.
Implicit Types (D : relational_database) (E : expression).

Definition constants_in D : list constant := occurring (entry ← entries D; rows_of entry.2).

Definition plain_extension (R : table) : extension := Extension (size (columns R)) (rows_of R).

(** g₃₂ before padding: a relation without attributes has no places. *)
Definition unpadded D : fact_base :=
  <["null" := Extension 1 [[BOTTOM]]]>
    (<["eq" := Extension 2 (eq_rows (constants_in D))]>
      (kmap predicate_for (plain_extension <$> D))).

Local Instance predicate_for_inj : Inj (=) (=) predicate_for := escape_inj _.

Lemma length_rows_of R r : r ∈ rows_of R → length r = size (columns R).
Proof.
  intros (t & -> & _)%elem_of_list_fmap. by rewrite instance_length, fmap_length, vector_length.
Qed.

Lemma length_eq_rows cs r : r ∈ eq_rows cs → length r = 2.
Proof. by intros (c & -> & _)%elem_of_list_fmap. Qed.

Lemma extension_for_pads R : extension_for R = pad_extension (plain_extension R).
Proof.
  unfold extension_for. case_decide as Hcolumns.
  - unfold pad_extension, plain_extension, rows_of. cbn [arity facts].
    by rewrite Hcolumns, <-list_fmap_compose.
  - symmetry. apply pad_extension_id; [|apply length_rows_of].
    by intros Hnone%size_empty_inv%leibniz_equiv.
Qed.

Lemma g32_pads D : g32 D = pad_extension <$> unpadded D.
Proof.
  unfold g32, unpadded. rewrite !fmap_insert, <-kmap_fmap, <-map_fmap_compose by apply _.
  rewrite (pad_extension_id (Extension 2 _)) by (done || apply length_eq_rows).
  by rewrite (map_fmap_ext extension_for (pad_extension ∘ plain_extension) D)
    by (intros; apply extension_for_pads).
Qed.

Lemma unpadded_ok D : fact_base_ok (unpadded D).
Proof.
  unfold unpadded.
  intros p E r [[_ <-]|[_ [[_ <-]|[_ Hstored]]%lookup_insert_Some]]%lookup_insert_Some.
  - by intros ->%elem_of_list_singleton.
  - apply length_eq_rows.
  - apply lookup_kmap_Some in Hstored as (name & _ & (R & <- & _)%lookup_fmap_Some); [|apply _].
    apply length_rows_of.
Qed.

Lemma unpadded_eq D : unpadded D !! "eq" = Some (Extension 2 (eq_rows (constants_in D))).
Proof. unfold unpadded. by rewrite lookup_insert_ne, lookup_insert. Qed.

Lemma unpadded_relation D r : unpadded D !! predicate_for r = plain_extension <$> D !! r.
Proof.
  unfold unpadded. rewrite !lookup_insert_ne by (by apply not_eq_sym, escape_avoids).
  by rewrite lookup_kmap, lookup_fmap by apply _.
Qed.

Lemma unpadded_reserved D n : unpadded D !! numbered "q" n = None.
Proof.
  unfold unpadded. rewrite !lookup_insert_ne by done. apply lookup_kmap_None; [apply _|].
  intros r Hsame. symmetry in Hsame. apply escape_avoids in Hsame; [done| |apply stem_numbered].
  apply orb_true_iff. right. apply Is_true_true_1, (pretty_is_number n).
Qed.

Lemma values_occur E D :
  relations_ok D → ∀ t x c, t ∈ eval_expression E D → t !! x = Some c → c ∈ constants_in D.
Proof.
  intros HD. apply (expression_values (λ c, c ∈ constants_in D)). intros r R t x c HR Ht Hc.
  apply elem_of_occurring, elem_of_list_join. exists (instance t (Var <$> vector (columns R))).
  split.
  - apply (instance_value _ _ x); [|done]. rewrite vars_vector, <-(HD r R HR t Ht).
    by apply elem_of_dom.
  - apply elem_of_list_bind. exists (r, R). split; [|by apply elem_of_entries].
    apply elem_of_list_fmap. eauto.
Qed.

Lemma relation_case D r R :
  D !! r = Some R → table_ok R →
  one_rule (unpadded D) [] (columns R) (tuples R)
    (Defined (columns R) [[Pos (Atom (predicate_for r) (Var <$> vector (columns R)))]]).
Proof.
  intros HR Hok.
  pose proof (stored_case (unpadded D) (predicate_for r) (Var <$> vector (columns R)) (rows_of R))
    as Hcase.
  rewrite vars_vector, matches_rows_of, unpadded_relation, HR, fmap_length, vector_length in Hcase
    by done.
  apply Hcase; [done|]. destruct (decide (columns R = ∅)) as [->%vector_nil|]; auto.
Qed.

Lemma Γ_computes E D :
  relations_ok D → expression_ok E D → atomic_selections E →
  computes "q" (unpadded D) (Γ E) (attributes E) (eval_expression E D).
Proof.
  intros HD. pose proof (unpadded_reserved D) as Hreserved.
  induction E as [r A|[a b| | |] E IH|A E IH|a b E IH|E1 IH1 E2 IH2|E1 IH1 E2 IH2|E1 IH1 E2 IH2];
    cbn [expression_ok atomic_selections Γ attributes eval_expression]; try tauto.
  - intros (R & HR & ->)%fmap_Some _. rewrite HR. eauto using leaf_computes, relation_case.
  - intros [Hok Hvars] Hatomic.
    eapply unary_computes; [by auto using selection_repeats..|]. intros p.
    apply (selection_case _ _ _ _ (unpadded_eq D) (NoDup_occurring _));
      [by apply dom_eval_expression|by apply values_occur|done].
  - intros [Hok Hsub] Hatomic.
    eapply unary_computes; [by auto using project_repeats..|]. intros p. by apply project_case.
  - intros (Hok & Ha & Hb) Hatomic.
    eapply unary_computes; [by auto using rename_repeats..|]. intros p.
    apply (rename_case _ _ _ _ (unpadded_eq D) (NoDup_occurring _));
      [by apply dom_eval_expression|by apply values_occur|done..].
  - intros [Hok1 Hok2] [Hatomic1 Hatomic2].
    eapply binary_computes; [done|apply join_repeats|by apply IH1|by apply IH2|].
    intros p1 p2. apply (join_case _ (Operand _ _) (Operand _ _)).
  - intros (Hok1 & Hok2 & Hsame) [Hatomic1 Hatomic2]. rewrite <-Hsame in IH2.
    apply union_computes; auto.
  - intros (Hok1 & Hok2 & Hsame) [Hatomic1 Hatomic2]. rewrite <-Hsame in IH2.
    eapply binary_computes; [done|apply except_repeats|by apply IH1|by apply IH2|].
    intros p1 p2. apply except_case.
Qed.

Theorem datalog_simulates_algebra : simulation ALGEBRA DATALOG f32 g32 h32.
Proof.
  intros E D [Hok HD]. rewrite g32_pads.
  pose proof (Γ_computes _ D HD (reduce_selections_ok E D Hok) (reduce_selections_atomic E))
    as Hcomputes.
  pose proof (written_bodies_are_sets _ _ (unpadded_reserved D) (lookup_insert _ _ _) _ _ _
    Hcomputes) as Hsets.
  apply (write_correct _ _ (unpadded_reserved D)) in Hcomputes as [Hwell [Hcolumns Htuples]];
    [|apply unpadded_ok|apply lookup_insert].
  split; [exact (conj Hwell Hsets)|]. intros A [HAcolumns HAtuples]. split.
  - exact (eq_trans HAcolumns (eq_trans Hcolumns (attributes_reduce_selections E))).
  - etrans; [exact HAtuples|]. etrans; [exact Htuples|apply eval_reduce_selections].
Qed.
