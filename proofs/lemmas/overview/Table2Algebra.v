(** * Table 2: the column for the algebra *)
From Bagcheck Require Export Table2.
From Bagcheck Require Import Table7Projection Table7Join.
Implicit Types (E F : expression) (D : relational_database) (G : graph) (t : mapping).

(** Joining the factors last gives what joining them first gives. *)
Lemma factors_last (factor : variable → expression) xs E F D :
  let first := NaturalJoin (guarded factor xs E) F in
  let last := foldl NaturalJoin (NaturalJoin E F) (factor <$> xs) in
  relations_ok D → expression_ok first D →
  expression_ok last D ∧ attributes last = attributes first ∧
  eval_expression last D ≡ₚ eval_expression first D.
Proof.
  intros first last HD Hfirst.
  assert (expression_ok last D ∧ attributes last = attributes first ∧
    ∀ v, copies D last v = copies D first v) as (Hlast & Hattributes & Hcopies).
  { subst first last. destruct xs as [|x others]; [done|]. cbn [guarded fmap list_fmap foldl] in *.
    induction others as [|y others IH] using rev_ind; [|rewrite fmap_app, !foldl_app in *];
      cbn [fmap list_fmap foldl expression_ok attributes] in *.
    - split_and!; [tauto..|set_solver-|]. intros v. rewrite !copies_join by (simpl; tauto). lia.
    - destruct IH as (Hok & -> & Hcopies); [tauto|]. split_and!; [tauto..|set_solver-|]. intros v.
      rewrite copies_join, Hcopies, !copies_join by (simpl; tauto). lia. }
  split_and!; [done..|]. apply (bag_eq_on (λ t, dom t = attributes first)).
  - rewrite <-Hattributes. by apply dom_eval_expression.
  - by apply dom_eval_expression.
  - intros t Ht. specialize (Hcopies (cell t)). unfold copies in Hcopies.
    by rewrite Hattributes, tabulate_cell in Hcopies.
Qed.

Lemma join_cell_correct E1 E2 D :
  relations_ok D → expression_ok (compatible_join E1 E2) D →
  expression_ok (join_cell E1 E2) D ∧ attributes (join_cell E1 E2) = attributes E1 ∪ attributes E2 ∧
  eval_expression (join_cell E1 E2) D ≡ₚ eval_expression (compatible_join E1 E2) D.
Proof.
  unfold join_cell, compatible_join. destruct (renamings_apart _ _) as [ν1 ν2].
  intros HD [Hok Hall].
  destruct (factors_last (merger ν1 ν2) _ _ _ D HD Hok) as (Hlast & Hattributes & Hsame).
  split_and!; [split; [exact Hlast|]|done|apply fmap_Permutation, Hsame].
  etrans; [exact Hall|apply reflexive_eq, symmetry, Hattributes].
Qed.

Lemma relations_beside_has_helpers R1 R2 G :
  graph_ok G → table_ok R1 → table_ok R2 → has_helpers G (relations_beside R1 R2 G).
Proof.
  intros HG ??. unfold relations_beside. split; [done| |by rewrite !lookup_insert_ne..].
  do 2 (apply (map_Forall_insert_2 (λ _, table_ok)); [done|]). exact (g13_ok G HG).
Qed.

Lemma algebra_column o P1 P2 G R1 R2 :
  graph_ok G → stands_for R1 P1 G → stands_for R2 P2 G →
  row_applies o (in_scope P1) (in_scope P2) →
  let E := algebra_cell o (Operand "r1" (in_scope P1)) (Operand "r2" (in_scope P2)) in
  let D := relations_beside R1 R2 G in
  well_formed ALGEBRA E D ∧ stands_for (eval ALGEBRA E D) (sparql_cell o P1 P2) G.
Proof.
  intros HG Hleft Hright Happlies E D.
  pose proof Hleft as (Htable1 & Hcolumns1 & Heval1).
  pose proof Hright as (Htable2 & Hcolumns2 & Heval2).
  assert (has_helpers G D) as Hhelpers by by apply relations_beside_has_helpers.
  pose proof (helped_ok _ _ Hhelpers) as HD.
  assert (D !! "r1" = Some R1) as Hfound1 by apply lookup_insert.
  assert (D !! "r2" = Some R2) as Hfound2.
  { unfold D, relations_beside. by rewrite lookup_insert_ne, lookup_insert. }
  clearbody D. unfold algebra_cell in E. cbn [operand_name operand_vars] in E.
  set (r1 := Relation "r1" _) in E. set (r2 := Relation "r2" _) in E.
  assert (expression_ok r1 D ∧ eval_expression r1 D = tuples R1) as [Hok1 Hr1].
  { simpl. by rewrite Hfound1, <-Hcolumns1. }
  assert (expression_ok r2 D ∧ eval_expression r2 D = tuples R2) as [Hok2 Hr2].
  { simpl. by rewrite Hfound2, <-Hcolumns2. }
  assert (attributes r1 = in_scope P1 ∧ attributes r2 = in_scope P2) as [HX1 HX2] by done.
  clearbody r1 r2.
  enough (expression_ok E D ∧ attributes E = in_scope (sparql_cell o P1 P2) ∧
    not_null <$> eval_expression E D ≡ₚ eval_pattern (sparql_cell o P1 P2) G) as (Hok & ? & ?).
  { split; [done|]. split; [exact (dom_eval_expression E D HD Hok)|done]. }
  subst E. destruct o as [W|x a| | |];
    cbn [sparql_cell row_applies in_scope eval_pattern eval_expression expression_ok attributes]
      in *.
  - destruct (padded_projection_correct W r1 G D Hhelpers Hok1) as [? ->].
    by rewrite attributes_padded_projection, Hr1, Heval1.
  - destruct Happlies as [Hx Ha]. split_and!; [done|rewrite HX1; set_solver +Hx|done|].
    rewrite Hr1, <-Heval1. symmetry. apply reflexive_eq, filter_fmap. intros t Ht%Htable1. simpl.
    rewrite not_null_cell, lookup_cell by by rewrite Ht, Hcolumns1.
    case_bool_decide; repeat case_decide; split; congruence.
  - destruct (compatible_join_correct r1 r2 G D) as [Hok Hjoin];
      [done..|rewrite Hr1; eauto using values_of_solutions
      |rewrite Hr2; eauto using values_of_solutions|].
    destruct (join_cell_correct r1 r2 D HD Hok) as (? & -> & ->).
    by rewrite Hjoin, Hr1, Hr2, Heval1, Heval2, HX1, HX2.
  - by rewrite fmap_app, Hr1, Hr2, Heval1, Heval2, HX1, HX2, Happlies, (idemp_L (∪)).
  - split_and!; [done..|congruence|done|].
    rewrite Hr1, Hr2, <-Heval1, <-Heval2, except_fmap; [done|].
    intros t u ?%Htable1 ?%Htable2. apply not_null_injective. congruence.
Qed.
