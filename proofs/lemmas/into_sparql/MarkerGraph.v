(** * The graph of copies, the marker query, and taking the marker off *)
From Bagcheck Require Export RdfTermFacts BasicPatterns RecodingFacts.
Implicit Types (μ : mapping) (X : variables) (copies : list description).

Lemma elem_of_copy_triples r copies :
  r ∈ mjoin (imap describing copies) ↔
  ∃ i d p o, copies !! i = Some d ∧ (p, o) ∈ d ∧ r = [subject i; p; o].
Proof.
  rewrite elem_of_list_join. split.
  - intros (triples & Hr & (i & d & -> & Hd)%elem_of_lookup_imap).
    apply elem_of_list_fmap in Hr as ([p o] & -> & Hpair). by exists i, d, p, o.
  - intros (i & d & p & o & Hd & Hpair & ->). exists (describing i d).
    split; [|by apply elem_of_lookup_imap_2]. apply elem_of_list_fmap. by exists (p, o).
Qed.

Definition description_ok (d : description) : Prop :=
  NoDup d ∧ ∀ p o, (p, o) ∈ d → is_iri p ∧ is_rdf_term o.

Lemma NoDup_copy_triples copies : Forall NoDup copies → NoDup (mjoin (imap describing copies)).
Proof.
  induction copies as [|d copies IH] using rev_ind; [constructor|].
  intros [Hcopies%IH Hd%Forall_inv]%Forall_app.
  rewrite imap_app, flatten_app. cbn [imap mjoin list_join]. rewrite app_nil_r.
  apply NoDup_app. split_and!; [done|..].
  - intros r (i & d' & p & o & Hi%lookup_lt_Some & _ & ->)%elem_of_copy_triples.
    intros (pair & Heq%(f_equal (hd ""))%(inj subject) & _)%elem_of_list_fmap. lia.
  - apply NoDup_fmap_2_strong; [|done]. intros [p o] [p' o'] _ _. simpl. congruence.
Qed.

Lemma copies_graph_ok copies : Forall description_ok copies → graph_ok (copies_as_triples copies).
Proof.
  intros Hok. split; [constructor|].
  - intros (i & d & p & o & _ & _ & Heq)%elem_of_copy_triples.
    apply (subject_not_null i). congruence.
  - apply NoDup_copy_triples. eapply Forall_impl; [done|]. by intros d [].
  - intros r [->|(i & d & p & o & Hd & Hpair & ->)%elem_of_copy_triples]%elem_of_cons; [exact I|].
    destruct (Forall_lookup_1 _ _ _ _ Hok Hd) as [_ Hterms]. apply Hterms in Hpair as [Hp Ho].
    unfold is_rdf_triple. rewrite !andb_True. split_and!; [apply reserved_is_iri|done..].
Qed.

(** ** The marker *)

Definition marker X : mapping := gset_to_gmap NULL X.

Lemma dom_marker X : dom (marker X) = X.
Proof. apply dom_gset_to_gmap. Qed.

Lemma null_triple_in_graph c copies : [NULL; NULL; c] ∈ copies_as_triples copies ↔ c = NULL.
Proof.
  split; [|intros ->; left].
  intros [Heq|(i & d & p & o & _ & _ & Heq)%elem_of_copy_triples]%elem_of_cons; [congruence|].
  destruct (subject_not_null i). congruence.
Qed.

Definition null_triples (xs : list variable) := (λ x, [Const NULL; Const NULL; Var x]) <$> xs.

Lemma null_triples_solution P xs copies :
  basic P (null_triples xs) → NoDup (copies_as_triples copies) →
  eval_pattern P (copies_as_triples copies) ≡ₚ [marker (list_to_set xs)].
Proof.
  intros HP HG. apply NoDup_Permutation; [by eapply NoDup_basic|apply NoDup_singleton|].
  assert (vars (mjoin (null_triples xs)) = list_to_set xs) as Hvars.
  { clear. induction xs as [|x xs IH]; [done|]. cbn [list_to_set]. by rewrite <-IH. }
  intros μ. rewrite (elem_of_basic _ _ _ _ HP), Hvars, elem_of_list_singleton.
  unfold null_triples. rewrite Forall_fmap, Forall_forall. split.
  - intros [Hdom Hnull]. apply map_eq; intros x. unfold marker. rewrite lookup_gset_to_gmap.
    case_option_guard as Hx; [|apply not_elem_of_dom; by rewrite Hdom].
    apply elem_of_list_to_set, Hnull, null_triple_in_graph in Hx. by apply default_is_term.
  - intros ->. split; [apply dom_marker|]. intros x Hx. apply null_triple_in_graph.
    apply default_is_term; [done|]. apply lookup_gset_to_gmap_Some. by rewrite elem_of_list_to_set.
Qed.

Lemma null_chain_basic x xs :
  basic (foldl AND (null_triple x) (null_triple <$> xs)) (null_triples (x :: xs)).
Proof. exact (basic_foldl (λ _, Const NULL) (λ _, Const NULL) Var xs _ _ (basic_triple _ _ _)). Qed.

Lemma eval_marker_query X copies :
  NoDup (copies_as_triples copies) →
  eval_pattern (marker_query X) (copies_as_triples copies) ≡ₚ [marker X].
Proof.
  intros HG. unfold marker_query. rewrite <-(set_of_vector X) at 2. destruct (vector X) as [|x xs].
  - cbn [eval_pattern]. rewrite (null_triples_solution (null_triple "X") ["X"]);
      [|constructor|done].
    apply reflexive_eq, (f_equal (λ μ, [μ])), map_eq; intros x.
    unfold marker. rewrite lookup_restrict, !lookup_gset_to_gmap.
    by rewrite decide_False, option_guard_False by apply not_elem_of_empty.
  - apply null_triples_solution; [apply null_chain_basic|done].
Qed.

Lemma null_triple_ok x : pattern_ok (null_triple x).
Proof. split; [|done]. apply (vars_not_empty x). repeat constructor. Qed.

Lemma foldl_ok (operator : pattern → pattern → pattern) P others :
  (∀ P Q, pattern_ok P → pattern_ok Q → pattern_ok (operator P Q)) →
  pattern_ok P → Forall pattern_ok others → pattern_ok (foldl operator P others).
Proof. intros Hoperator HP Hothers. revert P HP. induction Hothers; simpl; auto. Qed.

Lemma marker_query_ok X : pattern_ok (marker_query X).
Proof.
  unfold marker_query. destruct (vector X) as [|x xs]; [apply null_triple_ok|].
  apply foldl_ok; [by split|apply null_triple_ok|]. apply Forall_fmap, Forall_true, null_triple_ok.
Qed.

(** ** Taking the marker off *)

Definition encoded (encode : constant → constant) μ : mapping := encode <$> μ.

Lemma dom_encoded encode μ : dom (encoded encode μ) = dom μ.
Proof. apply dom_fmap_L. Qed.

Lemma lookup_encoded encode μ x : encoded encode μ !! x = encode <$> μ !! x.
Proof. apply lookup_fmap. Qed.

Lemma less_one_spec μ Ω : μ ∈ Ω → Ω ≡ₚ μ :: less_one μ Ω.
Proof.
  induction Ω as [|ν Ω IH]; [by intros ?%elem_of_nil|]. simpl. case_decide; [by subst|].
  intros [->|Hμ%IH]%elem_of_cons; [done|]. by rewrite perm_swap, <-Hμ.
Qed.

Section unmark.
  Context (encode decode : constant → constant) X (M Ω : bag mapping).
  Context (Hdecode : ∀ c, decode (encode c) = c) (Hnot_null : ∀ c, encode c ≠ NULL).
  Context (HM : ∀ μ, μ ∈ M → dom μ = X) (HΩ : Ω ≡ₚ marker X :: (encoded encode <$> M)).

  Lemma marker_is_found : hd ∅ (filter binds_only_null Ω) = marker X.
  Proof.
    assert (filter binds_only_null Ω ≡ₚ filter binds_only_null [marker X]) as Hfound.
    { rewrite HΩ, !filter_cons, filter_none; [done|].
      intros μ (t & -> & _)%elem_of_list_fmap [(x & c & Hc)%map_choose Hnull].
      pose proof (Hnull x c Hc) as ->. rewrite lookup_encoded in Hc.
      apply fmap_Some in Hc as (d & _ & Hd). by apply (Hnot_null d). }
    rewrite filter_cons in Hfound. case_decide as Hmarker.
    - by apply Permutation_singleton_r in Hfound as ->.
    - apply Permutation_nil_r in Hfound as ->. symmetry. apply dec_stable. intros Hsome.
      apply Hmarker. split; [done|]. by intros x c [_ <-]%lookup_gset_to_gmap_Some.
  Qed.

  Lemma unmark_spec : same_table (unmark decode Ω) (Table X M).
  Proof.
    assert (marker X ∈ Ω) as Hmarker by (rewrite HΩ; left). split; cbn [unmark columns tuples].
    - apply set_eq; intros x. rewrite elem_of_union_list. split.
      + intros (Y & (μ & -> & Hμ)%elem_of_list_fmap & Hx). rewrite HΩ in Hμ.
        apply elem_of_cons in Hμ as [->|(t & -> & <-%HM)%elem_of_list_fmap].
        * by rewrite dom_marker in Hx.
        * by rewrite dom_encoded in Hx.
      + intros Hx. exists (dom (marker X)). split; [by apply elem_of_list_fmap_1|].
        by rewrite dom_marker.
    - rewrite marker_is_found. apply less_one_spec in Hmarker. rewrite HΩ in Hmarker at 1.
      apply Permutation_cons_inv in Hmarker as <-.
      rewrite <-list_fmap_compose, fmap_id_in; [done|]. intros μ _. apply map_eq; intros x.
      simpl. rewrite lookup_fmap, lookup_encoded. destruct (μ !! x); simpl; congruence.
  Qed.
End unmark.

(** What is left to show of a translation into SPARQL: that [P] finds the encoded tuples. *)
Lemma unmark_answer (encode decode : constant → constant) X M P copies Ω :
  (∀ c, decode (encode c) = c) → (∀ c, encode c ≠ NULL) → (∀ μ, μ ∈ M → dom μ = X) →
  let G := copies_as_triples copies in
  graph_ok G → eval_pattern P G ≡ₚ encoded encode <$> M →
  Ω ≡ₚ eval_pattern (UNION P (marker_query X)) G → same_table (unmark decode Ω) (Table X M).
Proof.
  intros Hdecode Hnot_null HM G [HG _] HP HΩ. apply (unmark_spec encode); [done..|].
  rewrite HΩ. cbn [eval_pattern]. rewrite HP. unfold G.
  by rewrite eval_marker_query, Permutation_app_comm.
Qed.
