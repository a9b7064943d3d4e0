(** * δ₂ computes what a normal rule derives *)
From Bagcheck Require Export DeltaAtoms DatalogFacts.
Implicit Types (I : interpretation) (a b : atom) (R : rule).

Lemma join_with_empty_mapping (M : bag mapping) : join_bags M [∅] = M.
Proof.
  unfold join_bags. induction M as [|μ M IH]; [done|].
  rewrite bind_cons, IH, filter_cons_True, filter_nil, fmap_cons, (right_id_L ∅ (∪)); [done|].
  intros x c _. by rewrite lookup_empty.
Qed.

Definition atom_matches I a : bag mapping := matches (terms a) (I (symbol a)).

Lemma solutions_of_projection I a : solutions I [Pos a] = atom_matches I a.
Proof.
  unfold solutions. rewrite filter_all by (intros; constructor). apply join_with_empty_mapping.
Qed.

Lemma solutions_of_join I a b :
  solutions I [Pos a; Pos b] = join_bags (atom_matches I a) (atom_matches I b).
Proof.
  unfold solutions. rewrite filter_all by (intros; constructor).
  by rewrite <-(join_with_empty_mapping (atom_matches I b)).
Qed.

Lemma solutions_of_negation I B a b :
  positives B = [a] → negatives B = [b] → atom_vars a = atom_vars b →
  solutions I B = except (atom_matches I a) (atom_matches I b).
Proof.
  intros Hpositives Hnegatives Hvars. unfold solutions. rewrite Hpositives, Hnegatives.
  cbn [join_all foldr]. rewrite join_with_empty_mapping, <-(list_fmap_id (matches _ _)).
  rewrite <-(list_fmap_id (except _ _)). apply filter_fmap. intros θ [Hdom _]%elem_of_matches.
  unfold atom_matches, atom_vars, id in *. rewrite Forall_singleton, elem_of_matches.
  rewrite Hvars in Hdom. tauto.
Qed.

Lemma form_of_cases R :
  let X := atom_vars (rule_head R) in
  match form_of R with
  | Some (ProjectionRule a) => body R = [Pos a]
  | Some (JoinRule a b) => body R = [Pos a; Pos b] ∧ X = atom_vars a ∪ atom_vars b
  | Some (NegationRule a b) =>
      positives (body R) = [a] ∧ negatives (body R) = [b] ∧ X = atom_vars a ∧ X = atom_vars b
  | None => True
  end.
Proof.
  unfold form_of. destruct (body R) as [|[a|a] [|[b|b] [|L B]]]; cbv zeta; try case_decide; done.
Qed.

Section rule.
  Context (DB : relational_database) I (δ : atom → expression) R.
  Context (Hbody : ∀ L, L ∈ body R → answers_atom DB (δ (atom_of L)) (atom_of L)
                                       (I (symbol (atom_of L)))).

  Lemma δ2_fires :
    rule_ok R → form_of R ≠ None →
    expression_ok (δ2 δ R) DB ∧ attributes (δ2 δ R) = atom_vars (rule_head R) ∧
    (λ t, instance t (terms (rule_head R))) <$> eval_expression (δ2 δ R) DB ≡ₚ fire I R.
  Proof.
    intros (_ & _ & Hsafe & _) Hnormal. pose proof (form_of_cases R) as Hform. unfold δ2, fire.
    destruct (form_of R) as [[a|a b|a b]|]; [..|done];
      cbn [expression_ok attributes eval_expression]; cbv zeta in Hform.
    - rewrite Hform in *. destruct (Hbody (Pos a)) as [Hok Hattributes Htuples]; [left|].
      cbn [atom_of] in *. rewrite Hattributes, Htuples, solutions_of_projection.
      split_and!; [done|set_solver +Hsafe|done|]. rewrite <-list_fmap_compose.
      apply reflexive_eq, fmap_ext_in. intros t _. by apply instance_restrict.
    - destruct Hform as [Hform Hvars]. rewrite Hform in *.
      destruct (Hbody (Pos a)) as [Hok_a Hattributes_a Htuples_a]; [left|].
      destruct (Hbody (Pos b)) as [Hok_b Hattributes_b Htuples_b]; [right; left|].
      cbn [atom_of] in *.
      by rewrite Hattributes_a, Hattributes_b, Htuples_a, Htuples_b, solutions_of_join.
    - destruct Hform as (Hpositives & Hnegatives & Hvars_a & Hvars_b).
      destruct (Hbody (Pos a)) as [Hok_a Hattributes_a Htuples_a].
      { apply elem_of_positives. rewrite Hpositives. left. }
      destruct (Hbody (Neg b)) as [Hok_b Hattributes_b Htuples_b].
      { apply elem_of_negatives. rewrite Hnegatives. left. }
      cbn [atom_of] in *. split_and!; [done|done|congruence..|].
      by rewrite Htuples_a, Htuples_b, (solutions_of_negation I _ a b) by congruence.
  Qed.
End rule.
