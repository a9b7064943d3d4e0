(** * Multiplicities under joins and renamings *)
From Bagcheck Require Export AlgebraFacts Table7Tuples.
Implicit Types (t : mapping) (X : variables) (v w : variable → constant) (E : expression).
Implicit Types pairs : list (variable * variable).

(** How often the answer holds the tuple that takes its values from [v]. *)
Definition copies (D : relational_database) E v : nat :=
  card (tabulate (attributes E) v) (eval_expression E D).

(** ** Several renamings in a row *)

Definition rename_all pairs E : expression := foldr (λ pair, Rename pair.1 pair.2) E pairs.

Definition rename_all_in pairs t : mapping := foldr (λ pair, rename_tuple pair.1 pair.2) t pairs.

(** Distinct attributes of [X] get distinct names outside [X]. *)
Record renamable pairs X : Prop := {
  old_distinct : NoDup pairs.*1;
  new_distinct : NoDup pairs.*2;
  old_present : ∀ a, a ∈ pairs.*1 → a ∈ X;
  new_absent : ∀ b, b ∈ pairs.*2 → b ∉ X;
}.

Lemma renamable_cons a b pairs X :
  renamable ((a, b) :: pairs) X → renamable pairs X ∧ a ∈ X ∧ b ∉ X ∧ a ∉ pairs.*1 ∧ a ∉ pairs.*2 ∧
  b ∉ pairs.*2.
Proof.
  intros [[Ha Hold]%NoDup_cons [Hb Hnew]%NoDup_cons Hpresent Habsent].
  assert (a ∈ X) as HaX by (apply Hpresent; left).
  split_and!; [split|done|apply Habsent; left|done| |done]; try done.
  - intros x Hx. apply Hpresent. by right.
  - intros x Hx. apply Habsent. by right.
  - intros Hin. apply (Habsent a); [by right|done].
Qed.

Lemma attributes_rename_all pairs E x :
  renamable pairs (attributes E) →
  x ∈ attributes (rename_all pairs E) ↔ x ∈ pairs.*2 ∨ x ∈ attributes E ∧ x ∉ pairs.*1.
Proof.
  induction pairs as [|[a b] pairs IH]; csimpl; [rewrite elem_of_nil; tauto|].
  intros (Hrest & _ & _ & _ & Ha & _)%renamable_cons.
  rewrite elem_of_union, elem_of_difference, !elem_of_singleton, !elem_of_cons, IH by done.
  clear -Ha. intuition congruence.
Qed.

Lemma rename_all_ok pairs E D :
  renamable pairs (attributes E) → expression_ok E D → expression_ok (rename_all pairs E) D.
Proof.
  induction pairs as [|[a b] pairs IH]; [done|]. intros [Hrest Hnames]%renamable_cons Hok.
  simpl. rewrite !attributes_rename_all by done. tauto.
Qed.

Lemma eval_rename_all pairs E D :
  eval_expression (rename_all pairs E) D = rename_all_in pairs <$> eval_expression E D.
Proof.
  induction pairs as [|pair pairs IH]; simpl; [by rewrite list_fmap_id|].
  by rewrite IH, <-list_fmap_compose.
Qed.

Lemma lookup_rename_all_other pairs t x :
  x ∉ pairs.*1 → x ∉ pairs.*2 → rename_all_in pairs t !! x = t !! x.
Proof.
  induction pairs as [|[a b] pairs IH]; csimpl; [done|].
  intros [Ha Hold]%not_elem_of_cons [Hb Hnew]%not_elem_of_cons. unfold rename_tuple at 1.
  case_match; rewrite ?lookup_insert_ne, ?lookup_delete_ne by done; auto.
Qed.

Lemma lookup_rename_all pairs t a b :
  renamable pairs (dom t) → (a, b) ∈ pairs → rename_all_in pairs t !! b = t !! a.
Proof.
  induction pairs as [|[a' b'] pairs IH]; [by intros _ ?%elem_of_nil|].
  intros (Hrest & [c Hc]%elem_of_dom & _ & Hold & Hnew & Hb')%renamable_cons Hpair.
  simpl. unfold rename_tuple at 1. rewrite lookup_rename_all_other, Hc by done.
  apply elem_of_cons in Hpair as [[= -> ->]|Hpair]; [by rewrite lookup_insert|].
  assert (b ∈ pairs.*2) as Hb by apply (elem_of_list_fmap_1 snd _ _ Hpair).
  rewrite lookup_insert_ne, lookup_delete_ne by congruence. auto.
Qed.

(** ** Counting *)

Section counting.
  Context (D : relational_database) (HD : relations_ok D).

  Lemma copies_join E1 E2 v :
    expression_ok E1 D → expression_ok E2 D →
    copies D (NaturalJoin E1 E2) v = copies D E1 v * copies D E2 v.
  Proof.
    intros Hok1 Hok2. unfold copies. simpl.
    rewrite (card_join (attributes E1) (attributes E2));
      [|by apply dom_eval_expression..|apply dom_tabulate].
    rewrite !restrict_tabulate; [done|apply union_subseteq_r|apply union_subseteq_l].
  Qed.

  Lemma copies_rename a b E v :
    expression_ok (Rename a b E) D →
    copies D (Rename a b E) v = copies D E (λ x, if decide (x = a) then v b else v x).
  Proof.
    intros (Hok & Ha & Hb). unfold copies. simpl. apply card_fmap.
    intros t Hdom%dom_eval_expression; [|done..]. rewrite <-Hdom in *.
    rewrite !eq_tabulate by auto using dom_rename_tuple.
    assert (cell (rename_tuple a b t) b = cell t a) as Hmoved.
    { unfold rename_tuple, cell at 1. by rewrite (lookup_cell t a), lookup_insert. }
    assert (∀ x, x ∈ dom t → x ≠ a → cell (rename_tuple a b t) x = cell t x) as Hkept.
    { intros x Hx Hxa. unfold rename_tuple, cell. rewrite (lookup_cell t a) by done.
      by rewrite lookup_insert_ne, lookup_delete_ne by (destruct Hb; congruence). }
    split; intros Hcells x.
    - intros Hx. case_decide as Hxa.
      + rewrite Hxa, <-Hmoved. by apply Hcells, elem_of_union_l, elem_of_singleton.
      + rewrite <-Hkept by done. apply Hcells. set_solver +Hx Hxa.
    - rewrite elem_of_union, elem_of_difference, !elem_of_singleton. intros [->|[Hx Hxa]].
      + by rewrite Hmoved, Hcells, decide_True.
      + by rewrite Hkept, Hcells, decide_False.
  Qed.

  Lemma copies_rename_all pairs E v w :
    renamable pairs (attributes E) → expression_ok E D →
    (∀ a b, (a, b) ∈ pairs → w a = v b) → (∀ a, a ∈ attributes E → a ∉ pairs.*1 → w a = v a) →
    copies D (rename_all pairs E) v = copies D E w.
  Proof.
    intros Hpairs Hok. revert v. induction pairs as [|[a b] pairs IH]; intros v Hmoved Hkept.
    { unfold copies. simpl. f_equal. apply eq_tabulate; [apply dom_tabulate|].
      intros x Hx. by rewrite cell_tabulate, Hkept by (done || apply not_elem_of_nil). }
    simpl. rewrite copies_rename by by apply (rename_all_ok ((a, b) :: pairs)).
    apply renamable_cons in Hpairs as (Hrest & _ & _ & _ & Ha & _). apply IH; [done|..].
    - intros x y Hpair. rewrite decide_False; [apply Hmoved; by right|].
      intros ->. apply Ha, (elem_of_list_fmap_1 snd _ _ Hpair).
    - intros x Hx Hold. case_decide; [subst x; apply Hmoved; left|].
      apply Hkept; [done|]. by apply not_elem_of_cons.
  Qed.

  Section joining_all.
    Context (factor : variable → expression).

    Lemma attributes_join_all xs E a :
      a ∈ attributes (foldl NaturalJoin E (factor <$> xs)) ↔
      a ∈ attributes E ∨ Exists (λ x, a ∈ attributes (factor x)) xs.
    Proof.
      revert E. induction xs as [|x xs IH]; intros E; csimpl; [rewrite Exists_nil; tauto|].
      rewrite IH, Exists_cons. simpl. rewrite elem_of_union. tauto.
    Qed.

    Lemma join_all_ok xs E :
      expression_ok E D → Forall (λ x, expression_ok (factor x) D) xs →
      expression_ok (foldl NaturalJoin E (factor <$> xs)) D.
    Proof.
      intros Hok Hall. revert E Hok. induction Hall as [|x xs Hx _ IH]; intros E Hok; [done|].
      by apply IH.
    Qed.

    (** A join with sets acts as a selection. *)
    Lemma copies_join_all (Q : variable → Prop) `{∀ x, Decision (Q x)} xs E v :
      expression_ok E D → Forall (λ x, expression_ok (factor x) D) xs →
      (∀ x, x ∈ xs → copies D (factor x) v = (1 when Q x)) →
      copies D (foldl NaturalJoin E (factor <$> xs)) v = (copies D E v when Forall Q xs).
    Proof.
      intros Hok Hall. revert E Hok. induction Hall as [|x xs Hx _ IH]; intros E Hok Hsets.
      { by rewrite decide_True. }
      rewrite fmap_cons. cbn [foldl]. rewrite IH; [|done|intros; apply Hsets; by right].
      rewrite copies_join, Hsets by (done || left). pose proof (Forall_cons Q x xs) as Hcons.
      repeat case_decide; lia || tauto.
    Qed.
  End joining_all.
End counting.
