(** * Lemma 7.3 *)
From Bagcheck Require Export SelectionRewriting JoinFacts.

Lemma attributes_pick ψ E : attributes (pick ψ E) = attributes E.
Proof. revert E. induction ψ; intros; simpl; by rewrite ?IHψ2, ?IHψ1. Qed.

Lemma card_pick t ψ E D :
  card t (eval_expression (pick ψ E) D) = if satisfies t ψ then card t (eval_expression E D) else 0.
Proof.
  revert E. induction ψ; intros E; cbn [pick eval_expression];
    repeat (progress rewrite ?card_app, ?card_except, ?card_filter, ?IHψ, ?IHψ1, ?IHψ2;
            cbn [eval_expression]).
  { by destruct (satisfies _ _). }
  all: simpl; repeat destruct (satisfies _ _); destruct (card _ _); simpl; lia.
Qed.

Lemma pick_atomic ψ E : atomic_selections E → atomic_selections (pick ψ E).
Proof.
  revert E. induction ψ; intros;
    repeat (simpl; first [done|split|apply IHψ|apply IHψ1|apply IHψ2]).
Qed.

Lemma pick_ok ψ E D :
  formula_vars ψ ⊆ attributes E → expression_ok E D → expression_ok (pick ψ E) D.
Proof.
  revert E. induction ψ; cbn [formula_vars]; intros E Hvars Hok;
    try apply union_subseteq in Hvars as [??];
    repeat (cbn [pick expression_ok attributes]; rewrite ?attributes_pick;
            first [done|split|apply IHψ|apply IHψ1|apply IHψ2]).
Qed.

(** [pick] is what applying (7), (8) and (9) for as long as possible gives. *)
Lemma pick_follows_the_equivalences ψ χ E :
  pick (Conjunction ψ χ) E = pick χ (pick ψ E) ∧
  pick (Disjunction ψ χ) E =
    Plus (Plus (pick (Conjunction ψ (Negation χ)) E) (pick (Conjunction (Negation ψ) χ) E))
      (pick (Conjunction ψ χ) E) ∧
  pick (Negation ψ) E = Minus E (pick ψ E).
Proof. done. Qed.

Lemma selection_equivalences ψ χ E :
  equivalent_expressions (Select (Conjunction ψ χ) E) (Select χ (Select ψ E)) ∧
  equivalent_expressions (Select (Disjunction ψ χ) E)
    (Plus (Plus (Select (Conjunction ψ (Negation χ)) E) (Select (Conjunction (Negation ψ) χ) E))
      (Select (Conjunction ψ χ) E)) ∧
  equivalent_expressions (Select (Negation ψ) E) (Minus E (Select ψ E)).
Proof.
  split_and!; intros D; (split; [done|]); apply bag_eq; intros t;
    cbn [eval ALGEBRA tuples eval_expression]; rewrite ?card_app, ?card_except, !card_filter;
    cbn [satisfies]; destruct (satisfies t ψ), (satisfies t χ), (card t _); simpl; lia.
Qed.

Lemma attributes_reduce_selections E : attributes (reduce_selections E) = attributes E.
Proof. induction E; simpl; rewrite ?attributes_pick; congruence. Qed.

Lemma eval_reduce_selections E D : eval_expression (reduce_selections E) D ≡ₚ eval_expression E D.
Proof.
  induction E as [|ψ E IH|A E IH|a b E IH|E1 IH1 E2 IH2|E1 IH1 E2 IH2|E1 IH1 E2 IH2]; simpl.
  { done. }
  2-3: by rewrite IH.
  2-4: by rewrite IH1, IH2.
  rewrite <-IH. apply bag_eq; intros t. rewrite card_pick, card_filter. by destruct (satisfies t ψ).
Qed.

Lemma reduce_selections_atomic E : atomic_selections (reduce_selections E).
Proof. induction E; simpl; auto using pick_atomic. Qed.

Lemma reduce_selections_ok E D : expression_ok E D → expression_ok (reduce_selections E) D.
Proof.
  induction E; simpl; rewrite ?attributes_reduce_selections; try tauto.
  intros [??]. apply pick_ok; rewrite ?attributes_reduce_selections; auto.
Qed.

Lemma selection_reduction E :
  equivalent_expressions (reduce_selections E) E ∧ atomic_selections (reduce_selections E) ∧
  ∀ D, expression_ok E D → expression_ok (reduce_selections E) D.
Proof.
  split_and!; [|apply reduce_selections_atomic|apply reduce_selections_ok].
  intros D. split; [apply attributes_reduce_selections|apply eval_reduce_selections].
Qed.
