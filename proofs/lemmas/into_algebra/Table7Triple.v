(** * Λ finds the matches of a triple pattern *)
From Bagcheck Require Export Table7Database Table7Places.
Implicit Types (μ t : mapping) (places : list (variable * term)).

(** ** The selection *)

Definition select_all (equalities : list formula) (E : expression) : expression :=
  match equalities with [] => E | ψ :: others => Select (foldl Conjunction ψ others) E end.

Lemma attributes_select_all equalities E : attributes (select_all equalities E) = attributes E.
Proof. by destruct equalities. Qed.

Lemma select_all_ok equalities E D :
  expression_ok E D → Forall (λ ψ, formula_vars ψ ⊆ attributes E) equalities →
  expression_ok (select_all equalities E) D.
Proof.
  intros Hok [|ψ others Hψ Hothers]; [done|]. split; [done|]. revert ψ Hψ.
  induction Hothers as [|χ others Hχ _ IH]; intros ψ Hψ; [done|]. by apply IH, union_least.
Qed.

Lemma eval_select_all equalities E D :
  eval_expression (select_all equalities E) D =
  filter (λ t, Forall (λ ψ, satisfies t ψ = true) equalities) (eval_expression E D).
Proof.
  destruct equalities as [|ψ others]; [by rewrite filter_all|]. apply list_filter_iff. intros t.
  revert ψ. induction others as [|χ others IH]; intros ψ; [by rewrite Forall_singleton|].
  simpl. rewrite IH, !Forall_cons. simpl. rewrite andb_true_iff. tauto.
Qed.

(** ** Any list of places *)

Section places.
  Context places (Hdistinct : NoDup places.*1).
  Context (Hapart : ∀ x, x ∈ vars places.*2 → x ∉ places.*1).
  Let equalities := (read_places ∅ places).1.
  Let renamings := reverse (read_places ∅ places).2.

  Lemma new_names x : x ∈ renamings.*2 ↔ x ∈ vars places.*2.
  Proof.
    unfold renamings. rewrite reverse_Permutation, (proj2 (read_places_new _ _)), lookup_empty.
    tauto.
  Qed.

  Lemma places_renamable : renamable renamings (list_to_set places.*1).
  Proof.
    destruct (submseteq_Permutation _ _ (sublist_submseteq _ _ (read_places_old ∅ places)))
      as [rest Hplaces].
    split; [unfold renamings; rewrite reverse_Permutation..|intros a|intros b].
    - rewrite Hplaces in Hdistinct. by apply NoDup_app in Hdistinct as [? _].
    - apply read_places_new.
    - unfold renamings. rewrite elem_of_list_to_set, reverse_Permutation, Hplaces, elem_of_app.
      auto.
    - rewrite new_names, elem_of_list_to_set. apply Hapart.
  Qed.

  Section row.
    Context (r : row) (Hlength : length r = length places.*1).
    Let t := read_off (Var <$> places.*1) r.
    Let selected := Forall (λ ψ, satisfies t ψ = true) equalities.

    Lemma dom_row : dom t = list_to_set places.*1.
    Proof. unfold t. by rewrite dom_read_off, vars_of_variables by by rewrite fmap_length. Qed.

    Lemma row_is_instance μ :
      dom μ = vars places.*2 →
      instance μ places.*2 = r ↔ selected ∧ Forall (λ pair, μ !! pair.2 = t !! pair.1) renamings.
    Proof.
      intros Hdom. rewrite <-(instance_read_off places.*1 r) by done. fold t.
      unfold renamings. rewrite Forall_reverse, instance_at_places.
      - by apply read_places_meaning.
      - by rewrite Hdom.
      - apply Forall_forall. intros a. by rewrite dom_row, elem_of_list_to_set.
    Qed.

    Lemma selected_row :
      let μ := restrict (vars places.*2) (rename_all_in renamings t) in
      selected → read_off places.*2 r = μ ∧ instance μ places.*2 = r.
    Proof.
      intros μ Hselected. pose proof places_renamable as Hpairs. rewrite <-dom_row in Hpairs.
      assert (dom μ = vars places.*2) as Hdom.
      { apply dom_restrict_within. intros x ([a b] & -> & Hpair)%new_names%elem_of_list_fmap.
        rewrite elem_of_dom, (lookup_rename_all _ _ a), <-elem_of_dom by done.
        apply Hpairs, (elem_of_list_fmap_1 fst _ _ Hpair). }
      enough (instance μ places.*2 = r) as Hrow.
      { split; [|done]. rewrite <-Hrow. by apply read_off_instance_exact. }
      apply row_is_instance; [done|]. split; [done|]. apply Forall_forall. intros [a b] Hpair.
      unfold μ. rewrite lookup_restrict, decide_True; [by apply lookup_rename_all|].
      by apply new_names, elem_of_list_fmap_1.
    Qed.

    Lemma selected_iff_matches : selected ↔ instance (read_off places.*2 r) places.*2 = r.
    Proof.
      split; [by intros [-> Hrow]%selected_row|]. intros [Hselected _]%row_is_instance; [done|].
      apply dom_read_off. by rewrite Hlength, !fmap_length.
    Qed.
  End row.

  Lemma places_match E D rows :
    expression_ok E D → attributes E = list_to_set places.*1 →
    eval_expression E D = read_off (Var <$> places.*1) <$> rows →
    (∀ r, r ∈ rows → length r = length places.*1) →
    let F := Project (vars places.*2) (rename_all renamings (select_all equalities E)) in
    expression_ok F D ∧ eval_expression F D = matches places.*2 rows.
  Proof.
    intros Hok Hattributes Heval Hlength. pose proof places_renamable as Hrenamable.
    rewrite <-Hattributes, <-(attributes_select_all equalities) in Hrenamable.
    simpl. split_and!.
    - apply rename_all_ok, select_all_ok, read_places_equalities; [done..|].
      apply Forall_forall. intros a. by rewrite Hattributes, elem_of_list_to_set.
    - intros x Hx%new_names. apply attributes_rename_all; auto.
    - rewrite eval_rename_all, eval_select_all, Heval.
      rewrite (filter_fmap _ _ (λ r, instance (read_off places.*2 r) places.*2 = r))
        by (intros r Hr%Hlength; by apply selected_iff_matches).
      do 2 rewrite <-list_fmap_compose. apply fmap_ext_in.
      intros r [Hfits Hr%Hlength]%elem_of_list_filter.
      apply (selected_iff_matches r Hr), (selected_row r Hr) in Hfits as [Hread _].
      symmetry. exact Hread.
  Qed.
End places.

Lemma Λ_unfolded s p o :
  let read := read_places ∅ [("S", s); ("P", p); ("O", o)] in
  Λ s p o = Project (vars [s; p; o]) (rename_all (reverse read.2) (select_all read.1 Trip)).
Proof.
  unfold Λ. destruct (read_places _ _) as [equalities renamings]. cbn zeta. f_equal.
  cbn [fst snd]. fold (select_all equalities Trip). generalize (select_all equalities Trip).
  induction renamings as [|pair renamings IH]; intros E; [done|].
  unfold rename_all. rewrite reverse_cons, foldr_app. apply IH.
Qed.

Lemma Λ_correct s p o G :
  graph_ok G → (∀ x, x ∈ vars [s; p; o] → x ∉ ["S"; "P"; "O"]) →
  expression_ok (Λ s p o) (g13 G) ∧ eval_expression (Λ s p o) (g13 G) = matches [s; p; o] G.
Proof.
  intros HG Hapart. rewrite Λ_unfolded. apply (places_match [("S", s); ("P", p); ("O", o)]).
  - change (NoDup ["S"; "P"; "O"]). compute_done.
  - exact Hapart.
  - apply Trip_ok.
  - reflexivity.
  - unfold Trip, eval_expression. by rewrite g13_Trip.
  - intros r. by apply graph_row_length.
Qed.
