(** * Table 2: the column for Datalog *)
From Bagcheck Require Export Table2.
From Bagcheck Require Import SparqlToDatalogProof.
Implicit Types (D : fact_base) (G : graph) (d : definition) (Ω : bag mapping) (R : table).

Definition stores D (x : operand * bag mapping) : Prop :=
  ∃ E, D !! operand_name x.1 = Some E ∧ arity E = size (operand_vars x.1) ∧
    holds (λ _, facts E) x.1 x.2.

Lemma derives_from_stored D inputs d Ω :
  Forall (stores D) inputs → derives D inputs d Ω → derives D [] d Ω.
Proof.
  rewrite Forall_forall. intros Hstored [??? Hover _ Hresult]. split; [done..| |done|].
  - eapply Forall_impl; [exact Hover|]. intros B [??? Hreadable]. split; [done..|].
    eapply Forall_impl; [exact Hreadable|]. intros L [? Hknown]. split; [done|left].
    destruct Hknown as [|(x & (E & HE & Harity & _)%Hstored & -> & ->)%Exists_exists]; [done|].
    by rewrite HE, <-Harity.
  - intros J HJ _. apply Hresult, Forall_forall; [done|]. intros x (E & HE & _ & ? & ?)%Hstored.
    split; [done|]. by rewrite (HJ _ _ HE).
Qed.

(** One definition over stored predicates is a program, in which nothing needs padding. *)
Lemma one_definition D d Ω :
  (∀ n, D !! numbered "q" n = None) → D !! "null" = Some (Extension 1 [[BOTTOM]]) →
  (∀ p E, D !! p = Some E → arity E ≠ 0 ∧ ∀ r, r ∈ facts E → length r = arity E) →
  derives D [] d Ω → repeats_nothing d →
  let L := operand_atom (Operand "q1" (head_vars d)) in
  let Q := Program L (Rule L <$> bodies d) in
  well_formed DATALOG Q D ∧ same_table (eval_program Q D) (Table (head_vars d) Ω).
Proof.
  intros Hreserved Hnull Harities Hderives Hrepeats L Q.
  assert (computes "q" D (named "q" d) (head_vars d) Ω) as Hcomputes.
  { intros before Hordered.
    destruct (named_reaches _ _ Hreserved before before [] d Ω) as (after & p & ? & ? & _);
      eauto using reaches_at_once. }
  assert (write "q" (named "q" d) = Q) as <-.
  { change (Program L (pad_rule "q1" <$> ((Rule L <$> bodies d) ++ [])) = Q).
    rewrite app_nil_r, fmap_id_in; [done|]. intros R (B & -> & HB)%elem_of_list_fmap.
    unfold pad_rule.
    rewrite bool_decide_eq_false_2, bool_decide_eq_true_2; [done| |by intros [_ []]].
    eapply Forall_impl;
      [by apply (proj1 (Forall_forall _ _) (derives_over _ _ _ _ Hderives) B HB)|].
    intros L' [_ [(E & [Hplaces _]%Harities & Harity)%fmap_Some|[]%Exists_nil]] Hnone.
    by rewrite <-Harity, Hnone in Hplaces. }
  pose proof (written_bodies_are_sets _ _ Hreserved Hnull _ _ _ Hcomputes) as Hsets.
  apply (write_correct _ _ Hreserved) in Hcomputes; [|intros p E r HE; by apply (Harities p)|done].
  rewrite needs_no_padding in Hcomputes by done. destruct Hcomputes as [Hwell ?].
  split; [exact (conj Hwell Hsets)|done].
Qed.

Lemma tuples_with_bottoms R P G :
  stands_for R P G → tuples R ≡ₚ with_bottoms (in_scope P) <$> eval_pattern P G.
Proof.
  intros (Hok & Hcolumns & <-). rewrite <-list_fmap_compose, fmap_id_in; [done|]. intros t Ht%Hok.
  apply map_eq; intros x. unfold compose. rewrite lookup_with_bottoms, <-Hcolumns, <-Ht.
  case_decide as Hx; [apply elem_of_dom in Hx as [c Hc]|by apply not_elem_of_dom in Hx].
  unfold or_bottom. rewrite lookup_not_null, Hc. simpl. by case_decide; subst.
Qed.

Lemma stores_operand D r R P G :
  stands_for R P G → D !! r = Some (Extension (size (columns R)) (rows_of R)) →
  stores D (Operand r (in_scope P), with_bottoms (in_scope P) <$> eval_pattern P G).
Proof.
  intros HR Hfound. eexists. split; [exact Hfound|]. pose proof HR as (Hok & Hcolumns & _).
  split; [by rewrite Hcolumns|]. eapply holds_permuted; [by apply tuples_with_bottoms|].
  cbn [fst]. rewrite <-Hcolumns. by destruct R.
Qed.

Lemma stands_for_padded A P G :
  graph_ok G → same_table A (Table (in_scope P) (with_bottoms (in_scope P) <$> eval_pattern P G)) →
  stands_for A P G.
Proof.
  intros HG [Hcolumns Htuples]. cbn [columns tuples] in *. split_and!; [|done|].
  - intros t. rewrite Htuples, Hcolumns. intros (μ & -> & _)%elem_of_list_fmap.
    unfold with_bottoms. by rewrite dom_tabulate, set_of_vector.
  - rewrite Htuples, <-list_fmap_compose, fmap_id_in; [done|]. intros μ. by apply not_null_restores.
Qed.

Lemma datalog_column o P1 P2 G R1 R2 :
  graph_ok G → stands_for R1 P1 G → stands_for R2 P2 G →
  row_applies o (in_scope P1) (in_scope P2) → in_scope P1 ≠ ∅ → in_scope P2 ≠ ∅ →
  let Q := datalog_cell o (Operand "r1" (in_scope P1)) (Operand "r2" (in_scope P2)) in
  let D := facts_beside R1 R2 G in
  well_formed DATALOG Q D ∧ stands_for (eval DATALOG Q D) (sparql_cell o P1 P2) G.
Proof.
  intros HG HR1 HR2 Happlies Hsome1 Hsome2 Q D.
  assert (∀ p, p ≠ "r1" → p ≠ "r2" → D !! p = g12 G !! p) as Hothers.
  { intros. unfold D, facts_beside. by rewrite !lookup_insert_ne. }
  destruct (g12_entries G) as (_ & _ & Heq & Hcomp & Hnull).
  rewrite <-Hothers in Heq, Hcomp, Hnull by done.
  pose proof (stores_operand D "r1" _ _ _ HR1 (lookup_insert _ _ _)) as Hstores1.
  assert (stores D (Operand "r2" (in_scope P2), with_bottoms (in_scope P2) <$> eval_pattern P2 G))
    as Hstores2.
  { apply (stores_operand _ _ R2); [done|]. unfold D, facts_beside.
    by rewrite lookup_insert_ne, lookup_insert. }
  assert (∀ p E, D !! p = Some E → arity E ≠ 0 ∧ ∀ r, r ∈ facts E → length r = arity E) as Harities.
  { assert (∀ R P, stands_for R P G → in_scope P ≠ ∅ →
      size (columns R) ≠ 0 ∧ ∀ r, r ∈ rows_of R → length r = size (columns R)) as Hfacts.
    { intros R P (_ & <- & _) Hsome. split; [by intros ?%size_empty_inv%leibniz_equiv|].
      intros r (t & -> & _)%elem_of_list_fmap.
      by rewrite instance_length, fmap_length, vector_length. }
    unfold D, facts_beside.
    intros p E [[_ <-]|[_ [[_ <-]|[_ ?]]%lookup_insert_Some]]%lookup_insert_Some;
      [by apply (Hfacts _ P1)|by apply (Hfacts _ P2)|by apply (g12_arities G p)]. }
  assert (∀ n, D !! numbered "q" n = None) as Hreserved.
  { intros n. rewrite Hothers by discriminate. unfold g12.
    rewrite !list_to_map_cons, !lookup_insert_ne by discriminate. apply lookup_empty. }
  clearbody D. subst Q. unfold datalog_cell. set (d := match o with ForAND => _ | _ => _ end).
  set (P := sparql_cell o P1 P2). pose proof (bottom_does_not_occur G HG) as Hbottom.
  enough (head_vars d = in_scope P ∧ repeats_nothing d ∧
    derives D [] d (with_bottoms (in_scope P) <$> eval_pattern P G))
      as (Hhead & Hrepeats & Hderives).
  { destruct (one_definition D d _ Hreserved Hnull Harities Hderives Hrepeats) as [Hwell Hanswer].
    split; [done|]. apply stands_for_padded; [done|]. by rewrite <-Hhead at 1. }
  subst d P. destruct o as [W|x a| | |]; cbn [sparql_cell row_applies in_scope eval_pattern] in *.
  - split_and!; [done|by apply select_repeats_nothing|].
    eapply derives_from_stored, one_rule_derives, select_case;
      [by apply Forall_singleton|done|apply dom_eval_pattern].
  - destruct Happlies as [Hx _]. split_and!; [done|by apply one_body, two_differ|].
    assert (vars [Var x; Const a] ⊆ in_scope P1) as Hvars by set_solver +Hx.
    eapply derives_from_stored, one_rule_derives, filter_case;
      [by apply Forall_singleton|exact Heq|apply NoDup_eq_rows, NoDup_occurring|left|done|].
    intros μ Hμ%solutions_within. by apply equal_test.
  - split_and!; [unfold and_rule; by destruct (renamings_apart _ _)|by apply and_repeats_nothing|].
    eapply derives_from_stored, one_rule_derives, (and_case _ (occurring G));
      auto using solutions_within, NoDup_occurring.
  - rewrite <-Happlies in *. rewrite (idemp_L (∪)), fmap_app. split_and!; [done| |].
    + split; [by apply two_differ|by repeat constructor; apply not_elem_of_nil].
    + eapply derives_from_stored, union_derives; auto.
  - split_and!; [done|by apply one_body, two_differ|]. rewrite <-except_fmap.
    + rewrite <-Happlies in *. eapply derives_from_stored, one_rule_derives, except_case. auto.
    + intros μ1 μ2 Hμ1 Hμ2 Htuples.
      by rewrite <-(not_null_restores P1 G μ1), Htuples, Happlies, (not_null_restores P2 G).
Qed.
