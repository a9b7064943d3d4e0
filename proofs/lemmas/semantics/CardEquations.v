(** * The evaluators satisfy the equations of §3.3 and §5.3 *)
From Bagcheck Require Export Sparql AlgebraFacts.

Section sums.
  Context `{EqDecision A}.
  Implicit Types (M : bag A) (f g : A → nat).

  Lemma sum_ext f g M : (∀ x, x ∈ M → f x = g x) → sum_list_with f M = sum_list_with g M.
  Proof.
    induction M as [|x M IH]; intros Hsame; [done|]. simpl.
    rewrite (Hsame x), IH; [done|intros; apply Hsame; by right|left].
  Qed.

  Lemma sum_add f g M :
    sum_list_with (λ x, f x + g x) M = sum_list_with f M + sum_list_with g M.
  Proof. induction M; simpl; lia. Qed.

  Lemma sum_scale n f M : n * sum_list_with f M = sum_list_with (λ x, n * f x) M.
  Proof. induction M; simpl; lia. Qed.

  Lemma sum_at y f M : sum_list_with (λ x, (1 when y = x) * f x) M = card y M * f y.
  Proof.
    induction M as [|x M IH]; [done|]. simpl. rewrite IH, card_cons.
    repeat case_decide; subst; done || lia.
  Qed.

  (** A sum over all copies is a sum over the distinct elements, weighted by their counts. *)
  Lemma sum_over_copies f M : sum_list_with f M = Σ x ∈ M, card x M * f x.
  Proof.
    enough (∀ S, NoDup S → M ⊆ S → sum_list_with f M = sum_list_with (λ x, card x M * f x) S)
      as Hany by (apply Hany; [apply NoDup_remove_dups|intros x; apply elem_of_remove_dups]).
    intros S Hset. induction M as [|y M IH]; intros Hcovers.
    { clear. by induction S. }
    simpl. rewrite IH by (intros x Hx; apply Hcovers; by right). symmetry.
    rewrite (sum_ext _ (λ x, (1 when y = x) * f x + card x M * f x))
      by (intros; rewrite card_cons; lia).
    rewrite sum_add, sum_at, card_of_set, decide_True by (done || apply Hcovers; left). lia.
  Qed.

  Lemma card_bind `{EqDecision B} (f : A → bag B) z M :
    card z (M ≫= f) = sum_list_with (λ x, card z (f x)) M.
  Proof. induction M as [|x M IH]; [done|]. csimpl. by rewrite card_app, IH. Qed.

  Lemma card_image `{EqDecision B} (f : A → B) z M :
    card z (f <$> M) = Σ x ∈ M, (card x M when z = f x).
  Proof.
    trans (sum_list_with (λ x, (1 when f x = z)) M).
    { induction M as [|x M IH]; [done|]. csimpl. by rewrite card_cons, IH. }
    rewrite sum_over_copies. apply sum_ext. intros x _. repeat case_decide; done || lia.
  Qed.

  Lemma card_except_when x M N : card x (except M N) = (card x M when x ∉ N).
  Proof. unfold except. rewrite card_filter. by repeat case_decide. Qed.
End sums.

Lemma card_join_bags μ M N :
  card μ (join_bags M N) =
  Σ μ1 ∈ M, Σ μ2 ∈ N, (card μ1 M * card μ2 N when compatible μ1 μ2 ∧ μ = μ1 ∪ μ2).
Proof.
  unfold join_bags. rewrite card_bind, sum_over_copies. apply sum_ext. intros μ1 _.
  replace (card μ _) with (sum_list_with (λ μ2, (1 when compatible μ1 μ2 ∧ μ = μ1 ∪ μ2)) N).
  - rewrite sum_over_copies, sum_scale. apply sum_ext. intros μ2 _. case_decide; lia.
  - induction N as [|μ2 N IH]; [done|]. rewrite filter_cons. cbn [sum_list_with]. rewrite IH.
    destruct (decide (compatible μ1 μ2)); rewrite ?fmap_cons, ?card_cons;
      repeat case_decide; intuition congruence.
Qed.

Lemma card_of_patterns P1 P2 G μ :
  let M P := eval_pattern P G in
  (∀ s p o, NoDup G →
     card μ (M (Triple s p o)) = (1 when dom μ = vars [s; p; o] ∧ instance μ [s; p; o] ∈ G)) ∧
  card μ (M (AND P1 P2)) =
    (Σ μ1 ∈ M P1, Σ μ2 ∈ M P2,
       (card μ1 (M P1) * card μ2 (M P2) when compatible μ1 μ2 ∧ μ = μ1 ∪ μ2)) ∧
  card μ (M (UNION P1 P2)) = card μ (M P1) + card μ (M P2) ∧
  card μ (M (EXCEPT P1 P2)) = (card μ (M P1) when μ ∉ M P2) ∧
  (∀ φ, card μ (M (FILTER P1 φ)) = (card μ (M P1) when truth_of μ φ = IsTrue)) ∧
  (∀ W, card μ (M (SELECT W P1)) = Σ μ1 ∈ M P1, (card μ1 (M P1) when μ = restrict W μ1)).
Proof.
  cbn zeta beta. cbn [eval_pattern]. split_and!; intros.
  - rewrite card_of_set by by apply NoDup_matches. apply decide_ext, elem_of_matches.
  - apply card_join_bags.
  - apply card_app.
  - apply card_except_when.
  - rewrite card_filter. by apply decide_ext.
  - apply card_image.
Qed.

Lemma rename_tuple_back a b (t : mapping) :
  a ∈ dom t → a = b ∨ b ∉ dom t → rename_tuple b a (rename_tuple a b t) = t.
Proof.
  intros [c Hc]%elem_of_dom Hb. rewrite not_elem_of_dom in Hb.
  unfold rename_tuple. rewrite Hc, lookup_insert. apply map_eq; intros x.
  rewrite lookup_inserted, lookup_deleted, lookup_inserted, lookup_deleted.
  repeat case_decide; intuition congruence.
Qed.

Lemma card_of_expressions E1 E2 D t :
  relations_ok D → expression_ok E1 D → expression_ok E2 D →
  let r E := eval_expression E D in
  (∀ ψ, card t (r (Select ψ E1)) = (card t (r E1) when satisfies t ψ = true)) ∧
  (∀ A, card t (r (Project A E1)) = Σ t1 ∈ r E1, (card t1 (r E1) when t = restrict A t1)) ∧
  (∀ a b, expression_ok (Rename a b E1) D → dom t = attributes E1 →
     card (rename_tuple a b t) (r (Rename a b E1)) = card t (r E1)) ∧
  (∀ t2, dom t = attributes E1 → dom t2 = attributes E2 → compatible t t2 →
     card (t ∪ t2) (r (NaturalJoin E1 E2)) = card t (r E1) * card t2 (r E2)) ∧
  card t (r (Plus E1 E2)) = card t (r E1) + card t (r E2) ∧
  card t (r (Minus E1 E2)) = (card t (r E1) when t ∉ r E2) ∧
  (t ∈ r E1 → dom t = attributes E1).
Proof.
  intros HD Hok1 Hok2.
  pose proof (dom_eval_expression E1 D HD Hok1) as Hdom1.
  pose proof (dom_eval_expression E2 D HD Hok2) as Hdom2.
  cbn zeta beta. cbn [eval_expression]. split_and!.
  - intros ψ. rewrite card_filter. by apply decide_ext.
  - intros A. apply card_image.
  - intros a b (_ & Ha & Hb) Ht. apply card_fmap. intros t' Ht'%Hdom1. split; [|by intros ->].
    intros Heq%(f_equal (rename_tuple b a)).
    by rewrite !rename_tuple_back in Heq by (by rewrite ?Ht, ?Ht').
  - intros t2 Ht Ht2 Hcompatible.
    rewrite (card_join _ _ _ _ Hdom1 Hdom2) by (rewrite dom_union_L; congruence).
    by rewrite <-Ht, <-Ht2, restrict_union_left, restrict_union_right.
  - apply card_app.
  - apply card_except_when.
  - apply Hdom1.
Qed.
