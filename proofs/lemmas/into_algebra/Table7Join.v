(** * E₁ * E₂ is well-formed, and computes AND *)
From Bagcheck Require Export Table7Database Table7Merging.
Implicit Types (t u : mapping) (G : graph) (X : variables) (E : expression).
Implicit Types (ν : variable → variable) (v : variable → constant).

Definition renamed X ν E : expression := foldr (λ x, Rename x (ν x)) E (vector X).

Lemma renamed_correct X taken ν E D :
  relations_ok D → expression_ok E D → moves_away ν X taken → X ⊆ attributes E →
  attributes E ⊆ taken →
  expression_ok (renamed X ν E) D ∧
  (∀ z, z ∈ attributes (renamed X ν E) ↔ z ∈ attributes E ∧ z ∉ X ∨ ∃ x, z = ν x ∧ x ∈ X) ∧
  ∀ v, copies D (renamed X ν E) v = copies D E (λ x, v (ν x)).
Proof.
  intros HD Hok [Hfresh Hdistinct Hunmoved] Hpresent Htaken.
  set (pairs := (λ x, (x, ν x)) <$> vector X).
  assert (renamed X ν E = rename_all pairs E) as -> by (symmetry; apply foldr_fmap).
  assert (pairs.*1 = vector X) as Hold.
  { unfold pairs. rewrite <-list_fmap_compose. apply list_fmap_id. }
  assert (pairs.*2 = ν <$> vector X) as Hnew by (unfold pairs; by rewrite <-list_fmap_compose).
  assert (renamable pairs (attributes E)) as Hpairs.
  { split; rewrite ?Hold, ?Hnew.
    - apply NoDup_vector.
    - apply NoDup_fmap_2_strong, NoDup_vector. intros x y. rewrite !elem_of_vector. auto.
    - intros x Hx%elem_of_vector. auto.
    - intros z (x & -> & Hx%elem_of_vector%Hfresh)%elem_of_list_fmap. auto. }
  split_and!; [by apply rename_all_ok|intros z|intros v].
  - rewrite attributes_rename_all, Hold, Hnew, elem_of_list_fmap by done.
    setoid_rewrite elem_of_vector. tauto.
  - apply copies_rename_all; [done..| |].
    + by intros a b (x & [= -> ->] & _)%elem_of_list_fmap.
    + intros x _. rewrite Hold, elem_of_vector. by intros ->%Hunmoved.
Qed.

Definition merger ν1 ν2 (x : variable) : expression :=
  Rename "A" x (Rename "A1" (ν1 x) (Rename "A2" (ν2 x) Comp)).

Lemma merger_correct ν1 ν2 x G D :
  has_helpers G D → NoDup [x; ν1 x; ν2 x] → Forall (.∉ attributes Comp) [ν1 x; ν2 x] →
  expression_ok (merger ν1 ν2 x) D ∧
  (∀ z, z ∈ attributes (merger ν1 ν2 x) ↔ z = x ∨ z = ν1 x ∨ z = ν2 x) ∧
  ∀ v, copies D (merger ν1 ν2 x) v =
    (1 when [v (ν1 x); v (ν2 x); v x] ∈ comp_rows (occurring G)).
Proof.
  intros HG [Hx Hdistinct]%NoDup_cons Hfresh. set (pairs := [("A1", ν1 x); ("A2", ν2 x)]).
  change (merger ν1 ν2 x) with (Rename "A" x (rename_all pairs Comp)).
  assert (∀ a, a ∈ attributes Comp ↔ a = "A1" ∨ a = "A2" ∨ a = "A") as Hall.
  { intros a. unfold Comp, attributes. rewrite elem_of_list_to_set, !elem_of_cons, elem_of_nil.
    tauto. }
  assert (renamable pairs (attributes Comp)) as Hpairs.
  { split; [by apply two_differ|done| |by apply Forall_forall]. intros a. rewrite Hall.
    set_solver-. }
  assert (ν1 x ≠ "A" ∧ ν2 x ≠ "A") as [Hnew1 Hnew2].
  { rewrite Forall_cons, Forall_singleton, !Hall in Hfresh. tauto. }
  assert (∀ z, z ∈ attributes (rename_all pairs Comp) ↔ z = ν1 x ∨ z = ν2 x ∨ z = "A") as Hinner.
  { intros z. rewrite attributes_rename_all, Hall by done. simpl.
    rewrite !elem_of_cons, elem_of_nil. clear. intuition congruence. }
  rewrite not_elem_of_cons, elem_of_list_singleton in Hx.
  assert (expression_ok (Rename "A" x (rename_all pairs Comp)) D) as Hok.
  { split; [by apply rename_all_ok, (Comp_ok G)|]. rewrite !Hinner.
    destruct (decide (x = "A")); intuition congruence. }
  split_and!; [done|intros z|intros v].
  - change (z ∈ {[x]} ∪ attributes (rename_all pairs Comp) ∖ {["A"]} ↔ z = x ∨ z = ν1 x ∨ z = ν2 x).
    rewrite elem_of_union, elem_of_difference, !elem_of_singleton, Hinner. intuition congruence.
  - pose proof (helped_ok G D HG) as HD. rewrite copies_rename by done.
    rewrite (copies_rename_all D HD _ _ _ (v ∘ sending ["A1"; "A2"; "A"] [ν1 x; ν2 x; x])).
    + by rewrite (copies_Comp G).
    + done.
    + by apply (Comp_ok G).
    + intros a b. unfold pairs. rewrite !elem_of_cons, elem_of_nil.
      intros [[= -> ->]|[[= -> ->]|[]]]; by rewrite decide_False.
    + intros a [->|[->| ->]]%Hall Hnot; [destruct Hnot; repeat constructor..|done].
Qed.

(** [E], joined with one factor for each of [xs]. *)
Definition guarded (factor : variable → expression) (xs : list variable) E : expression :=
  match xs with
  | [] => E
  | x :: others => NaturalJoin (foldl NaturalJoin (factor x) (factor <$> others)) E
  end.

Lemma attributes_guarded factor xs E z :
  z ∈ attributes (guarded factor xs E) ↔
  z ∈ attributes E ∨ Exists (λ x, z ∈ attributes (factor x)) xs.
Proof.
  destruct xs; simpl; [rewrite Exists_nil; tauto|].
  rewrite elem_of_union, attributes_join_all, Exists_cons. tauto.
Qed.

Lemma guarded_ok factor xs E D :
  expression_ok E D → Forall (λ x, expression_ok (factor x) D) xs →
  expression_ok (guarded factor xs E) D.
Proof. intros Hok [|x others Hx Hothers]; [done|]. split; [by apply join_all_ok|done]. Qed.

Lemma copies_guarded (Q : variable → Prop) `{∀ x, Decision (Q x)} factor xs E D v :
  relations_ok D → expression_ok E D → Forall (λ x, expression_ok (factor x) D) xs →
  (∀ x, x ∈ xs → copies D (factor x) v = (1 when Q x)) →
  copies D (guarded factor xs E) v = (copies D E v when Forall Q xs).
Proof.
  intros HD Hok [|x others Hx Hothers] Hsets; [by rewrite decide_True|]. unfold guarded.
  rewrite copies_join by auto using join_all_ok.
  rewrite (copies_join_all D HD factor Q), Hsets
    by auto using elem_of_list_here, elem_of_list_further.
  pose proof (Forall_cons Q x others) as Hcons. clear -Hcons. repeat case_decide; lia || tauto.
Qed.

Section wide_join.
  Context G D E1 E2 ν1 ν2 (HG : has_helpers G D).
  Context (Hok1 : expression_ok E1 D) (Hok2 : expression_ok E2 D).
  Let shared := attributes E1 ∩ attributes E2.
  Let all := attributes E1 ∪ attributes E2.
  Context (Hν : renamings_apart shared (all ∪ attributes Comp) = (ν1, ν2)).

  (** E₁ * E₂ before its projection. *)
  Definition wide_join : expression :=
    NaturalJoin (guarded (merger ν1 ν2) (vector shared) (renamed shared ν1 E1))
      (renamed shared ν2 E2).

  Lemma merger_names x :
    x ∈ shared → NoDup [x; ν1 x; ν2 x] ∧ Forall (.∉ attributes Comp) [ν1 x; ν2 x].
  Proof.
    intros Hx. destruct (renamings_apart_spec _ _ _ _ Hν) as ([Hν1 _ _] & [Hν2 _ _] & Hapart).
    destruct (proj1 (not_elem_of_union _ _ _) (Hν1 x Hx)) as [Hnew1 Hfree1].
    destruct (proj1 (not_elem_of_union _ _ _) (Hν2 x Hx)) as [Hnew2 Hfree2].
    specialize (Hapart x x Hx Hx). apply elem_of_intersection in Hx as [Hx _].
    assert (x ∈ all) as Hold by by apply elem_of_union_l.
    split; [|repeat apply Forall_cons_2; auto].
    repeat constructor; rewrite ?not_elem_of_cons; split_and?;
      try apply not_elem_of_nil; congruence.
  Qed.

  Lemma wide_join_correct :
    expression_ok wide_join D ∧
    (∀ z, z ∈ attributes wide_join ↔ z ∈ all ∨ ∃ x, x ∈ shared ∧ (z = ν1 x ∨ z = ν2 x)) ∧
    ∀ v, copies D wide_join v =
      (copies D E1 (λ x, v (ν1 x)) * copies D E2 (λ x, v (ν2 x))
       when merges (attributes E1) (attributes E2) ν1 ν2 (occurring G) v).
  Proof.
    pose proof (helped_ok G D HG) as HD.
    destruct (renamings_apart_spec _ _ _ _ Hν) as (Hν1 & Hν2 & _).
    destruct (renamed_correct _ _ _ E1 _ HD Hok1 Hν1) as (Hleft & Hleft_names & Hleft_copies);
      [apply intersection_subseteq_l|apply union_subseteq_l', union_subseteq_l|].
    destruct (renamed_correct _ _ _ E2 _ HD Hok2 Hν2) as (Hright & Hright_names & Hright_copies);
      [apply intersection_subseteq_r|apply union_subseteq_l', union_subseteq_r|].
    pose proof (λ x Hx, merger_correct ν1 ν2 x G D HG
      (proj1 (merger_names x Hx)) (proj2 (merger_names x Hx))) as Hmerger.
    assert (Forall (λ x, expression_ok (merger ν1 ν2 x) D) (vector shared)) as Hmergers.
    { apply Forall_forall. intros x Hx%elem_of_vector. by apply Hmerger. }
    unfold wide_join. split_and!; [split; [by apply guarded_ok|done]|intros z|intros v].
    - assert (Exists (λ x, z ∈ attributes (merger ν1 ν2 x)) (vector shared) ↔
        ∃ x, x ∈ shared ∧ (z = x ∨ z = ν1 x ∨ z = ν2 x)) as Hmerger_names.
      { rewrite Exists_exists. setoid_rewrite elem_of_vector.
        split; intros (x & Hx & Hz); exists x; (split; [done|]); by apply (Hmerger x Hx). }
      cbn [attributes]. unfold all.
      rewrite !elem_of_union, attributes_guarded, Hleft_names, Hright_names, Hmerger_names.
      assert (z ∈ shared → z ∈ attributes E1) as Hshared by apply intersection_subseteq_l.
      clear -Hshared. clearbody shared. destruct (decide (z ∈ shared)); naive_solver.
    - rewrite copies_join by auto using guarded_ok.
      rewrite (copies_guarded (λ x, [v (ν1 x); v (ν2 x); v x] ∈ comp_rows (occurring G)));
        [|done..|intros x Hx%elem_of_vector; by apply Hmerger].
      rewrite Hleft_copies, Hright_copies. by do 2 case_decide.
  Qed.
End wide_join.

Lemma attributes_compatible_join E1 E2 :
  attributes (compatible_join E1 E2) = attributes E1 ∪ attributes E2.
Proof. unfold compatible_join. by destruct (renamings_apart _ _). Qed.

Lemma moves_away_less ν X taken more : moves_away ν X (taken ∪ more) → moves_away ν X taken.
Proof.
  intros [Hfresh Hdistinct Hunmoved]. split; [|done..].
  by intros x [Hx _]%Hfresh%not_elem_of_union.
Qed.

Lemma compatible_join_correct E1 E2 G D :
  let answer E := eval_expression E D in
  has_helpers G D → expression_ok E1 D → expression_ok E2 D →
  (∀ t x, t ∈ answer E1 → cell t x ∈ BOTTOM :: occurring G) →
  (∀ t x, t ∈ answer E2 → cell t x ∈ BOTTOM :: occurring G) →
  expression_ok (compatible_join E1 E2) D ∧
  not_null <$> answer (compatible_join E1 E2) ≡ₚ
  join_bags (not_null <$> answer E1) (not_null <$> answer E2).
Proof.
  intros answer HG Hok1 Hok2 Hvalues1 Hvalues2. pose proof (helped_ok G D HG) as HD.
  unfold compatible_join. destruct (renamings_apart _ _) as [ν1 ν2] eqn:Hν.
  change (Project _ _) with (Project (attributes E1 ∪ attributes E2) (wide_join E1 E2 ν1 ν2)).
  destruct (wide_join_correct G D E1 E2 ν1 ν2) as (Hok & Hnames & Hcopies); [done..|].
  apply renamings_apart_spec in Hν as (Hν1%moves_away_less & Hν2%moves_away_less & Hapart).
  split; [split; [done|]; intros x Hx; apply Hnames; by left|].
  apply (merging_joins _ _ (attributes (wide_join E1 E2 ν1 ν2)) ν1 ν2 (occurring G)
    _ _ (answer (wide_join E1 E2 ν1 ν2))); [done..| | | |].
  - intros t Ht. split; [by apply (dom_eval_expression _ D)|auto].
  - intros t Ht. split; [by apply (dom_eval_expression _ D)|auto].
  - by apply dom_eval_expression.
  - intros u Hdom. rewrite <-(tabulate_cell u _ Hdom) at 1. apply Hcopies.
Qed.
