(** * Renaming the variables of a pattern renames its solutions *)
From Bagcheck Require Export Names SparqlFacts.
Implicit Types (μ : mapping) (X : variables).

Section renaming.
  Context (ν : variable → variable) `{!Inj (=) (=) ν}.

  Definition rename_mapping μ : mapping := kmap ν μ.

  Fixpoint rename_condition (φ : condition) : condition :=
    match φ with
    | Equal a b => Equal (rename_term ν a) (rename_term ν b)
    | Bound x => Bound (ν x)
    | Never => Never
    | Not φ => Not (rename_condition φ)
    | And φ ψ => And (rename_condition φ) (rename_condition ψ)
    | Or φ ψ => Or (rename_condition φ) (rename_condition ψ)
    end.

  Fixpoint rename_pattern (P : pattern) : pattern :=
    match P with
    | Triple s p o => Triple (rename_term ν s) (rename_term ν p) (rename_term ν o)
    | AND P1 P2 => AND (rename_pattern P1) (rename_pattern P2)
    | UNION P1 P2 => UNION (rename_pattern P1) (rename_pattern P2)
    | EXCEPT P1 P2 => EXCEPT (rename_pattern P1) (rename_pattern P2)
    | FILTER P1 φ => FILTER (rename_pattern P1) (rename_condition φ)
    | SELECT W P1 => SELECT (set_map ν W) (rename_pattern P1)
    end.

  Lemma lookup_renamed μ x : rename_mapping μ !! ν x = μ !! x.
  Proof. by apply lookup_kmap. Qed.

  Lemma lookup_renamed_Some μ z c : rename_mapping μ !! z = Some c ↔ ∃ x, z = ν x ∧ μ !! x = Some c.
  Proof. by apply lookup_kmap_Some. Qed.

  Lemma value_renamed μ t : value (rename_mapping μ) (rename_term ν t) = value μ t.
  Proof. destruct t; [apply lookup_renamed|done]. Qed.

  Lemma truth_renamed μ φ : truth_of (rename_mapping μ) (rename_condition φ) = truth_of μ φ.
  Proof.
    induction φ as [| | |φ IHφ|φ IHφ ψ IHψ|φ IHφ ψ IHψ]; simpl;
      by rewrite ?value_renamed, ?lookup_renamed, ?IHφ, ?IHψ.
  Qed.

  Lemma vars_renamed ts : vars (rename_term ν <$> ts) = set_map ν (vars ts).
  Proof.
    induction ts as [|[x|c] ts IH]; csimpl; [done| |done].
    by rewrite IH, set_map_union_L, set_map_singleton_L.
  Qed.

  Lemma matches_renamed ts rows :
    matches (rename_term ν <$> ts) rows = rename_mapping <$> matches ts rows.
  Proof.
    assert (∀ r, read_off (rename_term ν <$> ts) r = rename_mapping (read_off ts r)) as Hread.
    { unfold rename_mapping. induction ts as [|[x|c] ts IH]; intros [|d r]; csimpl;
        by rewrite ?kmap_empty, ?kmap_insert, ?IH. }
    assert (∀ μ, instance (rename_mapping μ) (rename_term ν <$> ts) = instance μ ts) as Hinstance.
    { intros μ. unfold instance. rewrite <-list_fmap_compose. apply fmap_ext_in. intros t _.
      simpl. by rewrite value_renamed. }
    unfold matches. rewrite <-list_fmap_compose.
    rewrite (fmap_ext_in _ (rename_mapping ∘ read_off ts)) by (intros; apply Hread).
    f_equal. apply list_filter_iff. intros r. by rewrite Hread, Hinstance.
  Qed.

  Lemma compatible_renamed μ μ' :
    compatible (rename_mapping μ) (rename_mapping μ') ↔ compatible μ μ'.
  Proof.
    rewrite !compatible_spec. split; intros Hagree z c d.
    - rewrite <-(lookup_renamed μ), <-(lookup_renamed μ'). apply Hagree.
    - intros (x & -> & Hx)%lookup_renamed_Some. rewrite lookup_renamed. by apply Hagree.
  Qed.

  Lemma join_renamed (M N : bag mapping) :
    join_bags (rename_mapping <$> M) (rename_mapping <$> N) = rename_mapping <$> join_bags M N.
  Proof.
    unfold join_bags. induction M as [|μ M IH]; [done|].
    rewrite fmap_cons, !bind_cons, fmap_app, IH. f_equal.
    rewrite (filter_fmap _ _ (compatible μ)) by (intros; apply compatible_renamed).
    rewrite <-!list_fmap_compose. apply fmap_ext_in. intros μ' _. symmetry. by apply kmap_union.
  Qed.

  Lemma restrict_renamed X μ :
    restrict (set_map ν X) (rename_mapping μ) = rename_mapping (restrict X μ).
  Proof.
    apply map_eq; intros z. apply option_eq; intros c. unfold restrict.
    rewrite map_filter_lookup_Some, !lookup_renamed_Some. setoid_rewrite map_filter_lookup_Some.
    simpl. rewrite elem_of_map. naive_solver.
  Qed.

  Lemma eval_rename_pattern P G :
    eval_pattern (rename_pattern P) G = rename_mapping <$> eval_pattern P G.
  Proof.
    induction P as [s p o| | | | |]; cbn [rename_pattern eval_pattern]; rewrite ?IHP, ?IHP1, ?IHP2.
    - apply (matches_renamed [s; p; o]).
    - apply join_renamed.
    - by rewrite fmap_app.
    - apply except_fmap. intros μ μ' _ _. by apply kmap_inj.
    - apply filter_fmap. intros μ _. by rewrite truth_renamed.
    - rewrite <-!list_fmap_compose. apply fmap_ext_in. intros μ _. apply restrict_renamed.
  Qed.

  (** A left inverse of [ν] need only be injective on the renamed variables. *)
  Lemma lookup_renamed_back (back : variable → variable) X μ x :
    (∀ y, back (ν y) = y) → dom μ ⊆ set_map ν X → (kmap back μ : mapping) !! x = μ !! ν x.
  Proof.
    intros Hback Hdom.
    assert (∀ c, (x, c) ∈ prod_map back id <$> map_to_list μ ↔ μ !! ν x = Some c) as Hentries.
    { intros c. rewrite elem_of_list_fmap. split.
      - intros ([z d] & [= -> ->] & Hz%elem_of_map_to_list).
        destruct (proj1 (elem_of_map ν X z) (Hdom z (elem_of_dom_2 _ _ _ Hz))) as (y & -> & _).
        by rewrite Hback.
      - intros Hc%elem_of_map_to_list. exists (ν x, c). unfold prod_map. simpl. by rewrite Hback. }
    apply option_eq; intros c. rewrite <-Hentries. symmetry. apply elem_of_list_to_map'.
    intros d Hc%Hentries Hd%Hentries. congruence.
  Qed.
End renaming.
