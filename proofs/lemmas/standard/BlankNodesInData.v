(** * §3.1: renaming the terms of a graph renames them in the answer *)
From Bagcheck Require Export Mentions SparqlFacts.
Implicit Types (μ ν : mapping) (G : graph) (ts : list term).

Section renaming.
  Context (ρ : constant → constant) `{!Inj (=) (=) ρ}.
  Notation renamed := (fmap (M := gmap string) ρ).

  Local Instance renamed_inj : Inj (=) (=) renamed.
  Proof.
    intros μ ν Hsame. apply map_eq; intros x. apply (inj (fmap ρ)).
    by rewrite <-!lookup_fmap, Hsame.
  Qed.

  Lemma value_renamed μ t :
    (∀ c, t = Const c → ρ c = c) → value (renamed μ) t = ρ <$> value μ t.
  Proof using Type.
    destruct t as [x|c]; intros Hfixed; [apply lookup_fmap|]. simpl. by rewrite Hfixed.
  Qed.

  Lemma read_off_renamed ts (r : row) : read_off ts (ρ <$> r) = renamed (read_off ts r).
  Proof using Type.
    revert r. induction ts as [|[x|c] ts IH]; intros [|d r]; csimpl; rewrite ?fmap_empty; try done.
    by rewrite IH, fmap_insert.
  Qed.

  Lemma instance_renamed μ ts :
    (∀ c, Const c ∈ ts → ρ c = c) → vars ts ⊆ dom μ → instance (renamed μ) ts = ρ <$> instance μ ts.
  Proof using Type.
    intros Hfixed Hbound. unfold instance. rewrite <-list_fmap_compose. apply fmap_ext_in.
    intros t Ht. unfold compose. rewrite value_renamed by (intros c ->; auto).
    destruct t as [x|c]; [|done]. apply elem_of_vars, Hbound, elem_of_dom in Ht as [c Hc].
    simpl. by rewrite Hc.
  Qed.

  Lemma matches_renamed ts G :
    (∀ c, Const c ∈ ts → ρ c = c) → matches ts (map ρ <$> G) = renamed <$> matches ts G.
  Proof.
    intros Hfixed. unfold matches.
    rewrite (filter_fmap _ _ (λ r, instance (read_off ts r) ts = r)).
    - rewrite <-!list_fmap_compose. apply fmap_ext_in. intros r _. apply read_off_renamed.
    - intros r _. destruct (decide (length r = length ts)) as [Hlength|Hlength].
      + rewrite read_off_renamed, instance_renamed by (by rewrite ?dom_read_off).
        split; [apply (inj _)|by intros ->].
      + split; intros Hsame%(f_equal length); by rewrite instance_length, ?fmap_length in Hsame.
  Qed.

  Lemma compatible_renamed μ ν : compatible (renamed μ) (renamed ν) ↔ compatible μ ν.
  Proof.
    rewrite !compatible_spec. setoid_rewrite lookup_fmap_Some. split.
    - intros Hagree x c d Hc Hd. apply (inj ρ), (Hagree x); eauto.
    - intros Hagree x ? ? (c & <- & Hc) (d & <- & Hd). f_equal. eauto.
  Qed.

  Lemma join_renamed (M N : bag mapping) :
    join_bags (renamed <$> M) (renamed <$> N) = renamed <$> join_bags M N.
  Proof.
    unfold join_bags. induction M as [|μ M IH]; [done|].
    rewrite fmap_cons, !bind_cons, fmap_app, IH. f_equal.
    rewrite (filter_fmap _ _ (compatible μ)) by (intros; apply compatible_renamed).
    rewrite <-!list_fmap_compose. apply fmap_ext_in. intros ν _. symmetry. apply map_fmap_union.
  Qed.

  Lemma truth_renamed μ φ :
    (∀ c, Const c ∈ condition_terms φ → ρ c = c) → truth_of (renamed μ) φ = truth_of μ φ.
  Proof.
    induction φ as [a b|x| |φ IH|φ IHφ ψ IHψ|φ IHφ ψ IHψ]; cbn [truth_of condition_terms];
      intros Hfixed; [| |done|by rewrite IH|by rewrite IHφ, IHψ by set_solver +Hfixed..].
    - rewrite !value_renamed by (intros c ->; apply Hfixed; repeat constructor).
      destruct (value μ a), (value μ b); try done. apply decide_ext.
      split; [apply (inj ρ)|congruence].
    - rewrite lookup_fmap. by destruct (μ !! x).
  Qed.

  Lemma renaming_terms P G :
    (∀ c, Const c ∈ pattern_terms P → ρ c = c) →
    eval_pattern P (map ρ <$> G) = renamed <$> eval_pattern P G.
  Proof.
    induction P as [s p o|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P IH φ|W P IH];
      cbn [eval_pattern pattern_terms]; intros Hfixed;
      rewrite ?IH, ?IH1, ?IH2 by set_solver +Hfixed.
    - by apply matches_renamed.
    - apply join_renamed.
    - by rewrite fmap_app.
    - apply except_fmap. intros μ ν _ _. apply (inj _).
    - apply filter_fmap. intros μ _. by rewrite truth_renamed by set_solver +Hfixed.
    - rewrite <-!list_fmap_compose. apply fmap_ext_in. intros μ _. apply map_eq; intros x.
      simpl. rewrite lookup_fmap, !lookup_restrict, lookup_fmap. by case_decide.
  Qed.
End renaming.
