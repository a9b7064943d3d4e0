(** * [fit_to_call] gives the rows of a head under the caller's names *)
From Bagcheck Require Export DeltaDatabase.
Implicit Types (t : mapping) (xs ys : list variable) (E F : expression).
Implicit Types pairs firsts repeats : list (variable * variable).

Lemma split_repeats_spec seen pairs firsts repeats :
  split_repeats seen pairs = (firsts, repeats) →
  repeats ++ firsts ≡ₚ pairs ∧ NoDup firsts.*1 ∧ ∀ y, y ∈ firsts.*1 ↔ y ∈ pairs.*1 ∧ y ∉ seen.
Proof.
  revert seen firsts repeats. induction pairs as [|[y x] pairs IH]; intros seen firsts repeats.
  { intros [= <- <-]. split_and!; [done|constructor|]. intros y. rewrite elem_of_nil. tauto. }
  cbn [split_repeats]. destruct (split_repeats _ pairs) as [firsts' repeats'] eqn:Hrest.
  apply IH in Hrest as (Hall & Hdistinct & Hfirsts). clear IH.
  setoid_rewrite not_elem_of_union in Hfirsts. setoid_rewrite not_elem_of_singleton in Hfirsts.
  case_decide as Hy; intros [= <- <-]; rewrite !fmap_cons; cbn [fst]; split_and!.
  - by rewrite <-Hall.
  - done.
  - intros z. rewrite elem_of_cons, Hfirsts. intuition congruence.
  - by rewrite <-Hall, <-Permutation_middle.
  - apply NoDup_cons. rewrite Hfirsts. tauto.
  - intros z. rewrite !elem_of_cons, Hfirsts. destruct (decide (z = y)); intuition congruence.
Qed.

Lemma sending_pair pairs y : y ∈ pairs.*1 → (y, sending pairs.*1 pairs.*2 y) ∈ pairs.
Proof.
  induction pairs as [|[z x] pairs IH]; [by intros ?%elem_of_nil|].
  rewrite !fmap_cons, !elem_of_cons. cbn [sending fst snd]. case_decide; [subst|]; tauto.
Qed.

(** ** Picking columns *)

Lemma picking {A} (columns picked : list A) :
  picked ⊆ columns → ∃ pick : row → row, ∀ f, pick (f <$> columns) = f <$> picked.
Proof.
  induction picked as [|column picked IH]; intros Hamong; [by exists (λ _, [])|].
  destruct IH as [pick Hpick]; [intros x Hx; apply Hamong; by right|].
  destruct (elem_of_list_lookup_1 columns column) as [i Hi]; [apply Hamong; left|].
  exists (λ r, default "" (r !! i) :: pick r). intros f. by rewrite list_lookup_fmap, Hi, Hpick.
Qed.

Lemma rows_under_picked DB E F pairs picked :
  picked ⊆ pairs → rows_under DB pairs.*2 F ≡ₚ rows_under DB pairs.*1 E →
  rows_under DB picked.*2 F ≡ₚ rows_under DB picked.*1 E.
Proof.
  intros [pick Hpick]%picking Hsame.
  assert (∀ side G, rows_under DB (side <$> picked) G = pick <$> rows_under DB (side <$> pairs) G)
    as Hpicked.
  { intros side G. unfold rows_under. rewrite <-list_fmap_compose. apply fmap_ext_in. intros t _.
    unfold compose, row_under. by rewrite <-!list_fmap_compose, Hpick. }
  by rewrite !Hpicked, Hsame.
Qed.

(** For each pair (y, x), the column x of [F] holds the column y of [E]. *)
Definition copies DB E F pairs : Prop := presents DB F pairs.*2 (rows_under DB pairs.*1 E).

Lemma copies_permuted DB E F pairs pairs' :
  pairs ≡ₚ pairs' → copies DB E F pairs → copies DB E F pairs'.
Proof.
  intros Hsame [Hok Hdistinct Hattributes Hrows]. split; [done|by rewrite <-Hsame|..].
  - rewrite Hattributes. apply list_to_set_perm_L. by rewrite Hsame.
  - apply (rows_under_picked _ _ _ pairs); [|done]. intros pair. by rewrite Hsame.
Qed.

(** ** A join with Eq copies a column *)

Lemma fmap_bind_singletons {A B C} (f : B → C) (g : A → list B) (h : A → C) (M : bag A) :
  (∀ x, x ∈ M → f <$> g x ≡ₚ [h x]) → f <$> (M ≫= g) ≡ₚ h <$> M.
Proof.
  induction M as [|x M IH]; intros Hone; [done|].
  rewrite bind_cons, fmap_app, Hone, IH; [done|intros; apply Hone; by right|left].
Qed.

Lemma join_one_with_eq_rows x y c cs t :
  NoDup cs → c ∈ cs → t !! x = Some c → t !! y = None →
  (λ ν, t ∪ ν) <$> filter (compatible t) (matches (Var <$> [x; y]) (eq_rows cs)) ≡ₚ [<[y := c]> t].
Proof.
  intros Hset Hc Hx Hy. assert (x ≠ y) as Hxy by congruence.
  rewrite <-tuples_table_of; [| |by intros r (d & -> & _)%elem_of_list_fmap].
  2: { apply NoDup_cons. split; [by rewrite elem_of_list_singleton|apply NoDup_singleton]. }
  unfold table_of, eq_rows. cbn [tuples]. rewrite <-list_fmap_compose.
  rewrite (filter_fmap _ _ (λ d, d = c)).
  - rewrite (NoDup_Permutation (filter _ cs) [c]); [|by apply NoDup_filter|apply NoDup_singleton|].
    + csimpl. apply reflexive_eq. f_equal. apply map_eq; intros z.
      rewrite lookup_merged, !lookup_inserted, lookup_empty.
      repeat case_decide; destruct (t !! z) eqn:Hz; congruence.
    + intros d. rewrite elem_of_list_filter, elem_of_list_singleton. intuition congruence.
  - intros d _. rewrite compatible_spec. csimpl. split.
    + intros Hagree. symmetry. apply (Hagree x); [done|apply lookup_insert].
    + intros -> z e e'. rewrite !lookup_inserted, lookup_empty. repeat case_decide; congruence.
Qed.

Section fitting.
  Context (D : fact_base) (HD : fact_base_ok D).

  Lemma presents_copy F xs rows x y :
    presents (g23 D) F xs rows → x ∈ xs → y ∉ xs →
    presents (g23 D) (NaturalJoin F (stored_relation "Eq" [x; y])) (y :: xs)
      (rows_under (g23 D) (x :: xs) F).
  Proof.
    intros HF Hx Hy. pose proof (g23_ok D HD) as HDB.
    assert (x ≠ y) as HEq%(presents_Eq D HD) by congruence.
    set (Eq := stored_relation _ _) in *. clearbody Eq.
    split; [split; by eapply presents_ok|constructor; [done|apply HF]|..].
    { cbn [attributes]. rewrite (presents_attributes _ _ _ _ HF), (presents_attributes _ _ _ _ HEq).
      set_solver +Hx. }
    unfold rows_under. cbn [eval_expression]. rewrite (presents_matches _ HDB _ _ _ HEq).
    unfold join_bags. apply fmap_bind_singletons.
    intros t Ht. pose proof (presents_dom _ HDB _ _ _ t HF Ht) as Hdom.
    destruct (bound_in_domain t _ x Hdom) as [c Hc]; [by apply elem_of_list_to_set|].
    rewrite (join_one_with_eq_rows x y c); [|apply NoDup_occurring|by eapply g23_values|done|].
    - apply reflexive_eq. unfold row_under. rewrite !fmap_cons, lookup_insert, Hc. do 2 f_equal.
      apply fmap_ext_in. intros z Hz. by rewrite lookup_insert_ne by congruence.
    - apply not_elem_of_dom. by rewrite Hdom, elem_of_list_to_set.
  Qed.

  Lemma copies_one_more E F pairs y first x :
    copies (g23 D) E F pairs → (y, first) ∈ pairs → x ∉ pairs.*2 →
    copies (g23 D) E (NaturalJoin F (stored_relation "Eq" [first; x])) ((y, x) :: pairs).
  Proof.
    intros HF Hfirst Hx. eapply presents_permuted.
    - eapply presents_copy; [exact HF|exact (elem_of_list_fmap_1 snd _ _ Hfirst)|exact Hx].
    - apply (rows_under_picked _ E F pairs ((y, first) :: pairs)); [|apply HF].
      by intros pair [->|Hpair]%elem_of_cons.
  Qed.

  Lemma copies_repeats (first : variable → variable) E F pairs repeats :
    copies (g23 D) E F pairs → NoDup (repeats ++ pairs).*2 →
    (∀ pair, pair ∈ repeats → (pair.1, first pair.1) ∈ pairs) →
    let copy F pair := NaturalJoin F (stored_relation "Eq" [first pair.1; pair.2]) in
    copies (g23 D) E (foldl copy F repeats) (repeats ++ pairs).
  Proof.
    revert F pairs.
    induction repeats as [|[y x] repeats IH]; intros F pairs HF Hdistinct Hfirst; [done|].
    apply (copies_permuted _ _ _ (repeats ++ (y, x) :: pairs)); [by rewrite <-Permutation_middle|].
    apply IH; [|by rewrite <-Permutation_middle|intros pair Hpair; right; apply Hfirst; by right].
    apply copies_one_more; [done|apply (Hfirst (y, x)); left|].
    apply NoDup_cons_1_1 in Hdistinct. intros Hx. apply Hdistinct.
    change (x ∈ (repeats ++ pairs).*2). rewrite fmap_app, elem_of_app. by right.
  Qed.

  Lemma presents_fit_to_call ys xs E :
    expression_ok E (g23 D) → attributes E = list_to_set ys → NoDup xs → length ys = length xs →
    presents (g23 D) (fit_to_call ys xs E) xs (rows_under (g23 D) ys E).
  Proof.
    intros Hok Hattributes Hdistinct Hlength. unfold fit_to_call.
    assert ((zip ys xs).*1 = ys) as Hys by (apply fst_zip; lia).
    assert ((zip ys xs).*2 = xs) as Hxs by (apply snd_zip; lia).
    revert Hys Hxs. generalize (zip ys xs). intros pairs <- <-.
    destruct (split_repeats ∅ pairs) as [firsts repeats] eqn:Hsplit.
    apply split_repeats_spec in Hsplit as (Hall & Honce & Hfirsts). rewrite <-Hall in Hdistinct.
    apply (copies_permuted _ _ _ _ _ Hall).
    apply (copies_repeats (sending firsts.*1 firsts.*2)); [|done|].
    - rewrite fmap_app in Hdistinct. apply NoDup_app in Hdistinct as (_ & _ & Hdistinct).
      apply presents_rename_all; [by apply g23_ok| |done|by rewrite !fmap_length].
      split; [done..| |done]. rewrite Hattributes. apply set_eq; intros y.
      rewrite !elem_of_list_to_set, Hfirsts, elem_of_empty. tauto.
    - intros pair Hpair. apply sending_pair, Hfirsts. split; [|apply not_elem_of_empty].
      apply elem_of_list_fmap_1. rewrite <-Hall, elem_of_app. by left.
  Qed.
End fitting.
