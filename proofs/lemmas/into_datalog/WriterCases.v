(** * The cases that Tables 4 and 5 have in common *)
From Bagcheck Require Export WriterInvariant.
Implicit Types (J : interpretation) (B : list literal) (X : variables) (Ω : bag mapping).

Lemma readable_operand D inputs p Ω : (p, Ω) ∈ inputs → readable D inputs (operand_atom p).
Proof.
  intros Hinput. split.
  - rewrite vars_operand_atom. destruct (decide (operand_vars p = ∅)) as [Hnone|]; [left|by right].
    apply vector_nil in Hnone. cbn [operand_atom terms]. by rewrite Hnone.
  - right. apply Exists_exists. exists (p, Ω). cbn [operand_atom terms].
    by rewrite fmap_length, vector_length.
Qed.

Lemma readable_stored D inputs q rows ts x :
  D !! q = Some (Extension (length ts) rows) → Var x ∈ ts → readable D inputs (Atom q ts).
Proof.
  intros Hq Hx%elem_of_vars. split; [right; unfold atom_vars; simpl; set_solver +Hx|left].
  cbn [symbol]. by rewrite Hq.
Qed.

Lemma copy_solutions J p Ω :
  holds J p Ω → restrict (operand_vars p) <$> solutions J [Pos (operand_atom p)] ≡ₚ Ω.
Proof.
  intros Hholds. rewrite restrict_solutions by by rewrite bound_by_one, vars_operand_atom.
  by apply solutions_operand.
Qed.

Lemma copy_over D inputs p Ω X :
  (p, Ω) ∈ inputs → X ⊆ operand_vars p → body_over D inputs X [Pos (operand_atom p)].
Proof.
  intros Hinput Hsub. split; [done|by rewrite bound_by_one, vars_operand_atom|constructor|].
  by eapply Forall_singleton, readable_operand.
Qed.

Section cases.
  Context (D : fact_base).

  (** A definition by a single rule, which makes the relation ([X], [Ω]) of the [inputs]. *)
  Inductive one_rule (inputs : list input) X Ω : definition → Prop :=
    OneRule B :
      body_over D inputs X B →
      Forall (λ x, Exists (λ L, symbol (atom_of L) = operand_name x.1) B) inputs →
      (∀ J, extends_database D J → Forall (λ x, holds J x.1 x.2) inputs →
         restrict X <$> solutions J B ≡ₚ Ω) →
      one_rule inputs X Ω (Defined X [B]).

  Lemma one_rule_derives inputs X Ω d : one_rule inputs X Ω d → derives D inputs d Ω.
  Proof.
    intros [B Hover Hmentions Hresult].
    split; [done|apply NoDup_singleton|by left|by apply Forall_singleton|..].
    - apply (Forall_impl _ _ _ Hmentions). by left.
    - intros J Hbase Hinputs. unfold result. cbn [bodies]. rewrite bind_singleton. auto.
  Qed.

  Lemma one_rule_twice x X Ω d : one_rule [x; x] X Ω d → one_rule [x] X Ω d.
  Proof.
    intros [B [Hsome Hhead Hnegatives Hreadable] [_ Hmentions]%Forall_cons Hresult].
    constructor; [split; [done..|]|done|].
    - apply (Forall_impl _ _ _ Hreadable). intros L. unfold readable. rewrite !Exists_cons. tauto.
    - intros J Hbase Hx. apply Hresult; [done|]. by apply (Forall_app _ [x] [x]).
  Qed.

  Lemma stored_case q ts rows :
    D !! q = Some (Extension (length ts) rows) → ts = [] ∨ vars ts ≠ ∅ →
    one_rule [] (vars ts) (matches ts rows) (Defined (vars ts) [[Pos (Atom q ts)]]).
  Proof.
    intros Hq Hground. constructor; [|constructor|].
    - split; [done|by rewrite bound_by_one|constructor|]. apply Forall_singleton.
      split; [done|left]. cbn [atom_of symbol]. by rewrite Hq.
    - intros J Hbase _. rewrite restrict_solutions, solutions_one by by rewrite bound_by_one.
      apply matches_proper, (Hbase _ _ Hq).
  Qed.

  Lemma copy_case p Ω : one_rule [(p, Ω)] (operand_vars p) Ω (copy_rule p).
  Proof.
    constructor; [eapply copy_over; [left|done]|by repeat constructor|].
    intros J _ [Hholds _]%Forall_cons. by apply copy_solutions.
  Qed.

  Lemma except_case p1 p2 X Ω1 Ω2 :
    one_rule [(Operand p1 X, Ω1); (Operand p2 X, Ω2)] X (except Ω1 Ω2)
      (except_rule (Operand p1 X) (Operand p2 X)).
  Proof.
    set (B := [Pos (operand_atom (Operand p1 X)); Neg (operand_atom (Operand p2 X))]).
    assert (bound_by B = X) as Hbound.
    { rewrite <-(vars_vector X). apply (bound_by_one (operand_atom (Operand p1 X))). }
    apply (OneRule _ _ _ B).
    - split; rewrite ?Hbound; [done..|apply Forall_singleton; by rewrite vars_operand_atom|].
      apply Forall_cons_2, Forall_singleton; eapply readable_operand; repeat constructor.
    - apply Forall_cons_2, Forall_singleton; [by left|by right; left].
    - intros J _ [Hholds1 [Hholds2 _]%Forall_cons]%Forall_cons. cbn [fst snd] in *.
      rewrite restrict_solutions by by rewrite Hbound.
      apply (bag_eq_on (λ θ, dom θ = bound_by B)); [apply dom_solutions|..].
      { intros θ [_ Hθ]%elem_of_list_filter. rewrite Hbound. by apply Hholds1. }
      intros θ Hdom. rewrite card_solutions, card_except by done. rewrite Hbound in Hdom.
      cbn [B body_weight foldr literal_weight].
      rewrite (proofs_of_operand _ _ _ _ Hholds1 Hdom), (proofs_of_operand _ _ _ _ Hholds2 Hdom).
      destruct (card θ Ω2); lia.
  Qed.

  Lemma test_case p X Ω q ts rows x :
    D !! q = Some (Extension (length ts) rows) → NoDup rows → Var x ∈ ts → vars ts ⊆ X →
    one_rule [(Operand p X, Ω)] X (filter (λ θ, instance θ ts ∈ rows) Ω)
      (test_rule (Atom q ts) (Operand p X)).
  Proof.
    intros Hq Hset Hx Hvars. set (B := [Pos (operand_atom (Operand p X)); Pos (Atom q ts)]).
    assert (bound_by B = X) as Hbound.
    { unfold B. rewrite bound_by_two, vars_operand_atom. unfold atom_vars. set_solver +Hvars. }
    apply (OneRule _ _ _ B); [|apply Forall_singleton; by left|].
    - split; [done|by rewrite Hbound|constructor|].
      apply Forall_cons_2, Forall_singleton;
        [eapply readable_operand; left|by eapply readable_stored].
    - intros J Hbase [Hholds _]%Forall_cons. cbn [fst snd] in *.
      rewrite restrict_solutions by by rewrite Hbound.
      apply (bag_eq_on (λ θ, dom θ = bound_by B)); [apply dom_solutions|..].
      { intros θ [_ Hθ]%elem_of_list_filter. rewrite Hbound. by apply Hholds. }
      intros θ Hdom. rewrite card_solutions, card_filter by done. rewrite Hbound in Hdom.
      cbn [B body_weight foldr literal_weight]. rewrite (proofs_of_operand _ _ _ _ Hholds Hdom).
      unfold proofs_of. cbn [symbol terms]. rewrite (Hbase _ _ Hq), (card_of_set _ rows) by done.
      repeat case_decide; tauto || lia.
  Qed.

  Lemma union_derives p1 p2 X Ω1 Ω2 :
    p1 ≠ p2 →
    derives D [(Operand p1 X, Ω1); (Operand p2 X, Ω2)]
      (union_rules (Operand p1 X) (Operand p2 X)) (Ω1 ++ Ω2).
  Proof.
    intros Hdiffer. split; [done|..].
    - apply NoDup_cons_2, NoDup_singleton. by intros [=]%elem_of_list_singleton.
    - right. by repeat constructor.
    - apply Forall_cons_2, Forall_singleton; (eapply copy_over; [by repeat constructor|done]).
    - apply Forall_cons_2, Forall_singleton; [by left; left|by right; left; left].
    - intros J _ [Hholds1 [Hholds2 _]%Forall_cons]%Forall_cons.
      unfold result. cbn [union_rules bodies]. rewrite bind_cons, bind_singleton.
      apply Permutation_app;
        [exact (copy_solutions _ _ _ Hholds1)|exact (copy_solutions _ _ _ Hholds2)].
  Qed.
End cases.

(** An operand, then for each x of [xs] a stored atom q([ts] x) that computes x. *)
Lemma computing_case D p X Ω q rows xs ts f Y Ω' :
  (∀ x, D !! q = Some (Extension (length (ts x)) rows)) → NoDup rows →
  (∀ x, x ∈ xs → x ∈ vars (ts x) ∧ vars (ts x) ⊆ {[x]} ∪ X) →
  (∀ θ x c, x ∈ xs → θ !! x = Some c → instance θ (ts x) ∈ rows → c = f (restrict X θ) x) →
  Y ⊆ X ∪ list_to_set xs →
  (∀ θ x, θ ∈ Ω → x ∈ xs → instance (θ ∪ tabulate xs (f θ)) (ts x) ∈ rows) →
  (λ θ, restrict Y (θ ∪ tabulate xs (f θ))) <$> Ω = Ω' →
  one_rule D [(Operand p X, Ω)] Y Ω'
    (Defined Y [[Pos (operand_atom (Operand p X))] ++ ((λ x, Pos (Atom q (ts x))) <$> xs)]).
Proof.
  intros Hq Hset Hvars Hfunction Hhead Hpasses <-.
  pose proof (eq_trans (bound_by_one (operand_atom (Operand p X))) (vars_vector X)) as Hbound.
  constructor; [split; [done|..]|apply Forall_singleton; by left|].
  - rewrite bound_by_computed; by rewrite Hbound.
  - rewrite negatives_computed. constructor.
  - constructor; [eapply readable_operand; left|]. apply Forall_fmap, Forall_forall.
    intros x [Hx%elem_of_vars _]%Hvars. by eapply readable_stored.
  - intros J Hbase [Hholds _]%Forall_cons. cbn [fst snd] in Hholds.
    rewrite (solutions_computed J _ q rows xs ts f);
      [|done|exact (Hbase _ _ (Hq ""))|by rewrite ?Hbound..].
    rewrite (solutions_operand _ _ _ Hholds), filter_all, <-list_fmap_compose; [done|].
    intros θ' (θ & -> & Hθ)%elem_of_list_fmap. apply Forall_forall. auto.
Qed.
