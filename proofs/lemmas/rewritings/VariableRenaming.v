(** * Renaming the variables of a pattern renames those of its solutions *)
From Bagcheck Require Export AlgebraToSparql BasicPatterns.
Implicit Types (μ : mapping) (G : graph).

Lemma join_of_images (f : mapping → mapping) M N :
  (∀ μ μ', compatible (f μ) (f μ') ↔ compatible μ μ') → (∀ μ μ', f (μ ∪ μ') = f μ ∪ f μ') →
  join_bags (f <$> M) (f <$> N) = f <$> join_bags M N.
Proof.
  intros Hcompatible Hunion. unfold join_bags. induction M as [|μ M IH]; [done|].
  rewrite fmap_cons, !bind_cons, fmap_app, IH. f_equal.
  rewrite (filter_fmap f _ (compatible μ)), <-!list_fmap_compose by done.
  apply fmap_ext_in. intros μ' _. symmetry. apply Hunion.
Qed.

Lemma rename_pattern_ok ν P : pattern_ok P → pattern_ok (rename_pattern ν P).
Proof.
  induction P as [s p o| | | |P IH φ|]; cbn [rename_pattern pattern_ok]; try tauto.
  - intros ([x Hx%elem_of_vars]%set_choose_L & Hs & Hp & Ho).
    split_and!; [|by destruct s|by destruct p|by destruct o].
    apply (vars_not_empty (ν x)), (elem_of_list_fmap_1 (rename_term ν) _ _ Hx).
  - intros [HP Hφ]. split; [auto|]. induction φ as [[] ?| | | | |]; simpl in *; tauto.
Qed.

Section one_to_one.
  Context (ν : variable → variable) `{!Inj (=) (=) ν}.
  Notation renamed := (λ μ : mapping, kmap (M2 := gmap string) ν μ).

  Lemma value_renamed μ t : value (kmap ν μ) (rename_term ν t) = value μ t.
  Proof. destruct t; [apply (lookup_kmap ν)|done]. Qed.

  Lemma truth_renamed μ φ : truth_of (kmap ν μ) (rename_condition ν φ) = truth_of μ φ.
  Proof.
    induction φ; cbn [truth_of rename_condition];
      by rewrite ?value_renamed, ?(lookup_kmap ν), ?IHφ, ?IHφ1, ?IHφ2.
  Qed.

  Lemma read_off_renamed ts r : read_off (rename_term ν <$> ts) r = kmap ν (read_off ts r).
  Proof.
    revert r. induction ts as [|[x|c] ts IH]; intros [|d r]; csimpl;
      by rewrite ?(kmap_insert ν), ?(kmap_empty ν), ?IH.
  Qed.

  Lemma matches_renamed ts G : matches (rename_term ν <$> ts) G = renamed <$> matches ts G.
  Proof.
    assert (∀ μ, instance (kmap ν μ) (rename_term ν <$> ts) = instance μ ts) as Hinstance.
    { intros μ. unfold instance. rewrite <-list_fmap_compose. apply fmap_ext_in. intros t _.
      simpl. by rewrite value_renamed. }
    unfold matches. rewrite <-list_fmap_compose.
    rewrite (list_filter_iff _ (λ r, instance (read_off ts r) ts = r)).
    - apply fmap_ext_in. intros r _. apply read_off_renamed.
    - intros r. by rewrite read_off_renamed, Hinstance.
  Qed.

  Lemma compatible_renamed μ μ' : compatible (kmap ν μ) (kmap ν μ') ↔ compatible μ μ'.
  Proof.
    rewrite !compatible_spec. split; intros Hagree x c d.
    - specialize (Hagree (ν x) c d). by rewrite !(lookup_kmap ν) in Hagree.
    - intros (z & -> & Hc)%(lookup_kmap_Some ν). rewrite (lookup_kmap ν). eauto.
  Qed.

  Lemma restrict_renamed (W : variables) μ :
    restrict (set_map ν W) (kmap ν μ) = kmap ν (restrict W μ).
  Proof.
    apply map_eq; intros x. apply option_eq; intros c. unfold restrict.
    rewrite map_filter_lookup_Some, !(lookup_kmap_Some ν). simpl. rewrite elem_of_map.
    setoid_rewrite map_filter_lookup_Some. split; [|naive_solver].
    intros [(z & -> & Hc) (z' & <-%(inj ν) & Hz)]. eauto.
  Qed.

  Lemma eval_rename_pattern P G :
    eval_pattern (rename_pattern ν P) G = renamed <$> eval_pattern P G.
  Proof.
    induction P as [s p o| | | | |]; cbn [rename_pattern eval_pattern]; rewrite ?IHP, ?IHP1, ?IHP2.
    - apply (matches_renamed [s; p; o]).
    - apply join_of_images; [apply compatible_renamed|apply (kmap_union ν)].
    - by rewrite fmap_app.
    - apply except_fmap. intros μ μ' _ _. apply (kmap_inj ν).
    - apply filter_fmap. intros μ _. by rewrite truth_renamed.
    - rewrite <-!list_fmap_compose. apply fmap_ext_in. intros μ _. apply restrict_renamed.
  Qed.
End one_to_one.

Lemma swap_twice x y z : swap x y (swap x y z) = z.
Proof. unfold swap. repeat case_decide; congruence. Qed.

Global Instance swap_inj x y : Inj (=) (=) (swap x y).
Proof. intros z z' Heq%(f_equal (swap x y)). by rewrite !swap_twice in Heq. Qed.

Theorem subs_exchanges x y P G :
  eval_pattern (subs x y P) G =
  (λ μ : mapping, kmap (M2 := gmap string) (swap x y) μ) <$> eval_pattern P G.
Proof. apply eval_rename_pattern, _. Qed.
