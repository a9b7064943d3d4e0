(** * The cases of Table 5 for projection, join, selection and renaming *)
From Bagcheck Require Export AlgebraToDatalog WriterCases AlgebraFacts.
Implicit Types (X : variables) (Ω : bag mapping) (t : mapping).

Lemma project_case D p X Ω A :
  A ⊆ X → one_rule D [(Operand p X, Ω)] A (restrict A <$> Ω) (project_rule A (Operand p X)).
Proof.
  intros Hsub. constructor; [eapply copy_over; [left|done]|by repeat constructor|].
  intros J _ [Hholds _]%Forall_cons. by apply fmap_Permutation, solutions_operand.
Qed.

Lemma join_case D p1 p2 Ω1 Ω2 :
  one_rule D [(p1, Ω1); (p2, Ω2)] (operand_vars p1 ∪ operand_vars p2) (join_bags Ω1 Ω2)
    (join_rule p1 p2).
Proof.
  constructor.
  - split; [done|by rewrite bound_by_two, !vars_operand_atom|constructor|].
    apply Forall_cons_2, Forall_singleton; eapply readable_operand; repeat constructor.
  - apply Forall_cons_2, Forall_singleton; [by left|by right; left].
  - intros J _ [Hholds1 [Hholds2 _]%Forall_cons]%Forall_cons.
    rewrite restrict_solutions, solutions_two by by rewrite bound_by_two, !vars_operand_atom.
    apply join_proper; by apply solutions_operand.
Qed.

Lemma filter_ext_in {A} P Q `{∀ x, Decision (P x), ∀ x, Decision (Q x)} (M : bag A) :
  (∀ x, x ∈ M → P x ↔ Q x) → filter P M = filter Q M.
Proof. intros Hiff. by rewrite <-(list_fmap_id M), (filter_fmap id P Q), !list_fmap_id. Qed.

Section equality.
  Context (D : fact_base) (cs : list constant) X Ω.
  Context (Heq : D !! "eq" = Some (Extension 2 (eq_rows cs))) (Hset : NoDup cs).
  Context (Hdom : ∀ t, t ∈ Ω → dom t = X) (Hvalues : ∀ t x c, t ∈ Ω → t !! x = Some c → c ∈ cs).

  Lemma attribute_value t x : t ∈ Ω → x ∈ X → ∃ c, t !! x = Some c ∧ c ∈ cs.
  Proof. intros Ht Hx. destruct (bound_in_domain t X x) as [c Hc]; eauto. Qed.

  Lemma equality_test t a b x :
    t ∈ Ω → vars [a; b] ⊆ X → Var x ∈ [a; b] →
    instance t [a; b] ∈ eq_rows cs ↔ satisfies t (Same a b) = true.
  Proof.
    intros Ht Hvars Hx. unfold instance. cbn [satisfies fmap list_fmap].
    rewrite elem_of_eq_rows, bool_decide_eq_true.
    assert (∀ e, e ∈ [a; b] → ∃ c, value t e = Some c ∧ (e = Var x → c ∈ cs)) as Hvalue.
    { intros [y|c] He; [|by exists c]. destruct (attribute_value t y) as (c & ? & ?); eauto.
      by apply Hvars, elem_of_vars. }
    destruct (Hvalue a) as (c & -> & Hc); [left|].
    destruct (Hvalue b) as (d & -> & Hd); [right; left|].
    clear -Hx Hc Hd. simpl. set_solver.
  Qed.

  Lemma selection_case p a b :
    vars [a; b] ⊆ X →
    one_rule D [(Operand p X, Ω)] X (filter (λ t, satisfies t (Same a b) = true) Ω)
      (selection_rule a b (Operand p X)).
  Proof.
    intros Hvars.
    assert (∀ x, Var x ∈ [a; b] → one_rule D [(Operand p X, Ω)] X
      (filter (λ t, satisfies t (Same a b) = true) Ω) (test_rule (Atom "eq" [a; b]) (Operand p X)))
      as Htest.
    { intros x Hx. rewrite (filter_ext_in _ (λ t, instance t [a; b] ∈ eq_rows cs))
        by (intros; symmetry; by eapply equality_test).
      by apply (test_case _ _ _ _ _ _ _ x); [|apply NoDup_eq_rows|..]. }
    destruct a as [x|c]; [apply (Htest x); left|].
    destruct b as [y|d]; [apply (Htest y); right; left|].
    cbn [selection_rule]. destruct (decide (c = d)) as [->|Hdiffer].
    - rewrite filter_all by (intros; by apply bool_decide_eq_true).
      apply (copy_case D (Operand p X)).
    - rewrite filter_none by (by intros t _ [=]%bool_decide_eq_true).
      replace (@nil mapping) with (except Ω Ω) by (apply filter_none; tauto).
      apply one_rule_twice, except_case.
  Qed.

  Lemma rename_case p a b :
    a ∈ X → a = b ∨ b ∉ X →
    one_rule D [(Operand p X, Ω)] ({[b]} ∪ X ∖ {[a]}) (rename_tuple a b <$> Ω)
      (rename_rule a b (Operand p X)).
  Proof.
    intros Ha Hb.
    assert (∀ t c, t ∈ Ω → t !! a = Some c → t ∪ tabulate [b] (λ _, c) = <[b := c]> t) as Hextended.
    { intros t c Ht%Hdom Hc. apply map_eq; intros x.
      rewrite lookup_merged, lookup_tabulate, lookup_inserted. destruct (decide (b = x)) as [<-|Hx].
      - destruct Hb as [<-|Hb]; [by rewrite Hc|].
        rewrite (unbound_outside t X b), decide_True; [done|left|by rewrite Ht|done].
      - rewrite decide_False by set_solver +Hx. by destruct (t !! x). }
    assert (∀ t c, t !! a = Some c → <[b := c]> t !! a = Some c) as Hkept.
    { intros t c Hc. rewrite lookup_inserted. by case_decide. }
    apply (computing_case D p X Ω "eq" (eq_rows cs) [b] (λ x, [Var a; Var x])
      (λ t _, default "" (t !! a)));
      [done|by apply NoDup_eq_rows|simpl; set_solver +Ha| |set_solver-|..].
    - intros θ x c _ Hc [Hsame _]%elem_of_eq_rows. simpl in Hsame.
      by rewrite lookup_restrict, decide_True, Hsame, Hc.
    - intros t x Ht ->%elem_of_list_singleton.
      destruct (attribute_value t a Ht Ha) as (c & Hc & Hin).
      rewrite Hc, Hextended by done. apply elem_of_eq_rows. simpl. by rewrite Hkept, lookup_insert.
    - apply fmap_ext_in. intros t Ht. destruct (attribute_value t a Ht Ha) as (c & Hc & _).
      unfold rename_tuple. rewrite Hc, Hextended by done. apply map_eq; intros x.
      rewrite lookup_restrict, !lookup_inserted, lookup_deleted.
      pose proof (unbound_outside t X x) as Houtside. rewrite (Hdom t Ht) in Houtside.
      clear -Houtside. repeat case_decide; try done; [set_solver..|]. symmetry.
      apply Houtside; set_solver.
  Qed.
End equality.
