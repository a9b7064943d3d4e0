(** * The three relations of g₁₃ *)
From Bagcheck Require Export SparqlToAlgebra SparqlFacts Table7Counting.
Implicit Types G : graph.

Lemma g13_Trip G : g13 G !! "Trip" = Some (table_of ["S"; "P"; "O"] G).
Proof. apply lookup_insert. Qed.

Lemma g13_Null G : g13 G !! "Null" = Some (table_of ["N"] [[BOTTOM]]).
Proof. reflexivity. Qed.

Lemma g13_Comp G : g13 G !! "Comp" = Some (table_of ["A1"; "A2"; "A"] (comp_rows (occurring G))).
Proof. reflexivity. Qed.

Lemma g13_ok G : graph_ok G → relations_ok (g13 G).
Proof.
  intros HG r R Hfound%elem_of_list_to_map_2. rewrite !elem_of_cons, elem_of_nil in Hfound.
  destruct Hfound as [Hfound|[Hfound|[Hfound|[]]]];
    apply pair_equal_spec in Hfound as [_ ->]; apply table_of_ok; intros cells.
  - by apply graph_row_length.
  - by intros ->%elem_of_list_singleton.
  - apply comp_rows_length.
Qed.

Lemma Trip_ok G : expression_ok Trip (g13 G).
Proof. unfold Trip, expression_ok. by rewrite g13_Trip. Qed.

(** [D] has Null and Comp as g₁₃ makes them for the graph, and perhaps more relations. *)
Record has_helpers G (D : relational_database) : Prop := {
  helped_graph : graph_ok G;
  helped_ok : relations_ok D;
  helper_Null : D !! "Null" = g13 G !! "Null";
  helper_Comp : D !! "Comp" = g13 G !! "Comp";
}.

Lemma g13_has_helpers G : graph_ok G → has_helpers G (g13 G).
Proof. split; auto using g13_ok. Qed.

Lemma Null_ok G D : has_helpers G D → expression_ok Null D.
Proof. intros HD. unfold Null, expression_ok. by rewrite (helper_Null G D), g13_Null. Qed.

Lemma Comp_ok G D : has_helpers G D → expression_ok Comp D.
Proof. intros HD. unfold Comp, expression_ok. by rewrite (helper_Comp G D), g13_Comp. Qed.

Lemma bottom_not_in_graph G : graph_ok G → BOTTOM ∉ mjoin G.
Proof. by intros HG Hterm%graph_terms. Qed.

(** Tuples that stand for the solutions of a pattern hold only ⊥ and terms of the graph. *)
Lemma values_of_solutions (M : bag mapping) P G t x :
  not_null <$> M ≡ₚ eval_pattern P G → t ∈ M → cell t x ∈ BOTTOM :: occurring G.
Proof.
  intros Heval Ht. destruct (decide (cell t x = BOTTOM)) as [->|Hbound]; [left|right].
  apply elem_of_occurring, (pattern_values P G (not_null t) x).
  - rewrite <-Heval. by apply elem_of_list_fmap_1.
  - by rewrite not_null_cell, decide_False.
Qed.

Lemma copies_table_of D r names rows v :
  D !! r = Some (table_of names rows) → NoDup names → NoDup rows →
  (∀ cells, cells ∈ rows → length cells = length names) →
  copies D (Relation r (list_to_set names)) v = (1 when v <$> names ∈ rows).
Proof.
  intros Hfound Hnames Hrows Hlength. unfold copies. cbn [attributes eval_expression].
  rewrite Hfound, tuples_table_of, card_matches by (by rewrite ?dom_tabulate, ?vars_of_variables).
  by rewrite instance_tabulate, card_of_set.
Qed.

Lemma copies_Null G D v : has_helpers G D → copies D Null v = (1 when v "N" = BOTTOM).
Proof.
  intros [_ _ Hfound _]. rewrite g13_Null in Hfound.
  unfold Null. rewrite (copies_table_of _ _ _ _ _ Hfound); [|apply NoDup_singleton..|].
  - apply decide_ext. rewrite elem_of_list_singleton. simpl. split; congruence.
  - by intros cells ->%elem_of_list_singleton.
Qed.

Lemma copies_Comp G D v :
  has_helpers G D →
  copies D Comp v = (1 when [v "A1"; v "A2"; v "A"] ∈ comp_rows (occurring G)).
Proof.
  intros [HG _ _ Hfound]. rewrite g13_Comp in Hfound.
  apply (copies_table_of _ _ _ _ _ Hfound); [compute_done| |].
  - apply NoDup_comp_rows; [apply NoDup_occurring|]. rewrite elem_of_occurring.
    by apply bottom_not_in_graph.
  - apply comp_rows_length.
Qed.
