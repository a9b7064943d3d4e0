(** * The solutions of the bodies that Tables 4 and 5 write *)
From Bagcheck Require Export RuleWriter DatalogFacts RecodingFacts.
Implicit Types (θ μ : mapping) (J : interpretation) (B : list literal) (X W : variables).

Lemma bound_by_app B B' : bound_by (B ++ B') = bound_by B ∪ bound_by B'.
Proof. unfold bound_by, positives. by rewrite omap_app, fmap_app, union_list_app_L. Qed.

Lemma bound_by_one a : bound_by [Pos a] = atom_vars a.
Proof. apply (right_id_L ∅ (∪)). Qed.

Lemma bound_by_two a b : bound_by [Pos a; Pos b] = atom_vars a ∪ atom_vars b.
Proof. apply (f_equal (union _)), bound_by_one. Qed.

Lemma vars_operand_atom p : atom_vars (operand_atom p) = operand_vars p.
Proof. apply vars_vector. Qed.

Lemma literals_bound B :
  Forall (λ a, atom_vars a ⊆ bound_by B) (negatives B) →
  ∀ L, L ∈ B → atom_vars (atom_of L) ⊆ bound_by B.
Proof.
  rewrite Forall_forall. intros Hnegatives [a|a] HL; [|by apply Hnegatives, elem_of_negatives].
  intros x Hx. apply elem_of_bound_by. eauto.
Qed.

(** What [rule_ok] asks of a body for the head variables [X], but an atom may have no places. *)
Record safe_body X B : Prop := {
  body_not_empty : B ≠ [];
  head_is_bound : X ⊆ bound_by B;
  literal_is_bound : ∀ L, L ∈ B → atom_vars (atom_of L) ⊆ bound_by B;
  literal_not_ground : ∀ L, L ∈ B → terms (atom_of L) = [] ∨ atom_vars (atom_of L) ≠ ∅;
}.

Lemma body_weight_app J θ B B' :
  body_weight J θ (B ++ B') = body_weight J θ B * body_weight J θ B'.
Proof. induction B as [|L B IH]; simpl; [lia|]. rewrite IH. lia. Qed.

Lemma card_restricted_solution J θ B :
  (∀ L, L ∈ B → atom_vars (atom_of L) ⊆ bound_by B) → bound_by B ⊆ dom θ →
  card (restrict (bound_by B) θ) (solutions J B) = body_weight J θ B.
Proof.
  intros Hsafe Hdom. rewrite card_solutions by by apply dom_restrict_within.
  apply body_weight_ext. intros L HL. unfold proofs_of.
  by rewrite instance_restrict by by apply Hsafe.
Qed.

Lemma restrict_solutions J X B : bound_by B ⊆ X → restrict X <$> solutions J B = solutions J B.
Proof.
  intros Hsub. apply fmap_id_in. intros θ Hdom%dom_solutions. apply restrict_all. by rewrite Hdom.
Qed.

Lemma solutions_one J a : solutions J [Pos a] = matches (terms a) (J (symbol a)).
Proof. unfold solutions. rewrite filter_all by constructor. apply join_with_unit. Qed.

Lemma solutions_two J a b :
  solutions J [Pos a; Pos b] = join_bags (solutions J [Pos a]) (solutions J [Pos b]).
Proof.
  rewrite !solutions_one. unfold solutions. rewrite filter_all by constructor.
  apply (f_equal (join_bags _)), join_with_unit.
Qed.

(** ** Operands *)

(** In [J], the predicate of [p] has the rows of the relation [Ω]. *)
Definition holds J (p : operand) (Ω : bag mapping) : Prop :=
  let R := Table (operand_vars p) Ω in table_ok R ∧ J (operand_name p) ≡ₚ rows_of R.

Lemma holds_permuted J p Ω Ω' : Ω ≡ₚ Ω' → holds J p Ω → holds J p Ω'.
Proof.
  unfold holds, table_ok, rows_of. cbn [tuples columns]. intros Hsame [Hdom Hrows].
  split; [intros t|]; rewrite <-Hsame; auto.
Qed.

Lemma matches_rows_of R : table_ok R → matches (Var <$> vector (columns R)) (rows_of R) = tuples R.
Proof. intros Hok. apply matches_instances. by rewrite vars_vector. Qed.

Lemma solutions_operand J p Ω : holds J p Ω → solutions J [Pos (operand_atom p)] ≡ₚ Ω.
Proof.
  intros [Hok Hrows]. rewrite solutions_one. cbn [operand_atom symbol terms]. rewrite Hrows.
  apply reflexive_eq, (matches_rows_of _ Hok).
Qed.

Lemma proofs_of_operand J p Ω θ :
  holds J p Ω → dom θ = operand_vars p → proofs_of J θ (operand_atom p) = card θ Ω.
Proof.
  intros <-%solutions_operand Hdom. rewrite solutions_one, card_matches; [done|].
  rewrite Hdom. symmetry. apply vars_vector.
Qed.

(** ** Atoms that compute a new variable *)

Definition tabulate (xs : list variable) (f : variable → constant) : mapping :=
  foldr (λ x μ, <[x := f x]> μ) ∅ xs.

Lemma lookup_tabulate xs f x : tabulate xs f !! x = if decide (x ∈ xs) then Some (f x) else None.
Proof.
  induction xs as [|y xs IH]; cbn [tabulate foldr].
  - by rewrite lookup_empty, decide_False by apply not_elem_of_nil.
  - fold (tabulate xs f). rewrite lookup_inserted, IH. clear IH.
    destruct (decide (x ∈ y :: xs)) as [Hx|Hx]; rewrite elem_of_cons in Hx;
      repeat case_decide; naive_solver.
Qed.

Lemma dom_tabulate xs f : dom (tabulate xs f) = list_to_set xs.
Proof.
  apply set_eq; intros x. rewrite elem_of_dom, lookup_tabulate, elem_of_list_to_set.
  case_decide; [done|]. split; [by intros []|done].
Qed.
Global Arguments tabulate : simpl never.

(** For each x of [xs], the body gets an atom q([ts] x) that allows x at most one value. *)
Section computed_variables.
  Context J B (q : string) (rows : bag row) (xs : list variable) (ts : variable → list term).
  Context (f : mapping → variable → constant).
  Context (Hpositive : negatives B = []) (Hrows : J q ≡ₚ rows) (Hset : NoDup rows).
  Context (Hvars : ∀ x, x ∈ xs → x ∈ vars (ts x) ∧ vars (ts x) ⊆ {[x]} ∪ bound_by B).
  Context (Hfunction : ∀ θ x c, x ∈ xs → θ !! x = Some c → instance θ (ts x) ∈ rows →
    c = f (restrict (bound_by B) θ) x).
  Notation added := ((λ x, Pos (Atom q (ts x))) <$> xs).
  Notation passes θ := (Forall (λ x, instance θ (ts x) ∈ rows) xs).

  Lemma bound_by_computed : bound_by (B ++ added) = bound_by B ∪ list_to_set xs.
  Proof using Hvars.
    clear -Hvars. apply set_eq; intros y.
    rewrite bound_by_app, !elem_of_union, elem_of_list_to_set, (elem_of_bound_by y added). split.
    - intros [Hy|(a & (x & [= ->] & Hx)%elem_of_list_fmap & Hy)]; [by left|].
      apply (Hvars x Hx), elem_of_union in Hy as [->%elem_of_singleton|Hy]; auto.
    - intros [Hy|Hy]; [by left|right]. exists (Atom q (ts y)). split; [|by apply Hvars].
      apply elem_of_list_fmap. eauto.
  Qed.

  Lemma negatives_computed : negatives (B ++ added) = negatives B.
  Proof using Type.
    clear. unfold negatives. rewrite omap_app. induction xs; [apply app_nil_r|done].
  Qed.

  Lemma weight_of_computed θ : body_weight J θ added = (1 when passes θ).
  Proof using Hrows Hset.
    clear -Hrows Hset. induction xs as [|x ys IH]; [done|]. rewrite fmap_cons.
    cbn [body_weight foldr literal_weight]. unfold body_weight in IH. rewrite IH.
    unfold proofs_of. cbn [symbol terms]. rewrite Hrows, card_of_set by done.
    destruct (decide (Forall _ (x :: ys))) as [Hall|Hall]; rewrite Forall_cons in Hall;
      repeat case_decide; tauto.
  Qed.

  Lemma computed_from_the_rest θ :
    dom θ = bound_by B ∪ list_to_set xs → passes θ →
    restrict (bound_by B) θ ∪ tabulate xs (f (restrict (bound_by B) θ)) = θ.
  Proof using Hfunction.
    clear -Hfunction. rewrite Forall_forall, set_eq. intros Hdom Hpasses. apply map_eq; intros x.
    specialize (Hdom x). rewrite elem_of_dom, elem_of_union, elem_of_list_to_set in Hdom.
    rewrite lookup_merged, lookup_restrict, lookup_tabulate.
    destruct (θ !! x) as [c|] eqn:Hc; repeat case_decide; try done.
    - f_equal. symmetry. auto.
    - by destruct (proj1 Hdom).
    - by destruct (proj2 Hdom); auto.
    - by destruct (proj2 Hdom); auto.
  Qed.

  Lemma solutions_computed :
    solutions J (B ++ added) ≡ₚ
    filter (λ θ, passes θ) ((λ θ, θ ∪ tabulate xs (f θ)) <$> solutions J B).
  Proof using All.
    apply (bag_eq_on (λ θ, dom θ = bound_by (B ++ added))); [apply dom_solutions|..].
    { intros θ' [_ (θ & -> & Hdom%dom_solutions)%elem_of_list_fmap]%elem_of_list_filter.
      by rewrite bound_by_computed, dom_union_L, dom_tabulate, Hdom. }
    intros θ Hdom. rewrite card_solutions, body_weight_app, weight_of_computed, card_filter by done.
    rewrite bound_by_computed in Hdom. case_decide as Hpasses; [|lia].
    rewrite (card_fmap _ (restrict (bound_by B) θ)), card_restricted_solution; [lia|..].
    - apply literals_bound. by rewrite Hpositive.
    - rewrite Hdom. apply union_subseteq_l.
    - intros μ Hμ%dom_solutions. split; [intros <-; by rewrite <-Hμ, restrict_union_left|].
      intros ->. by apply computed_from_the_rest.
  Qed.
End computed_variables.

Lemma NoDup_eq_rows cs : NoDup cs → NoDup (eq_rows cs).
Proof. apply NoDup_fmap_2. by intros c d [=]. Qed.

Lemma elem_of_eq_rows c d cs : [c; d] ∈ eq_rows cs ↔ c = d ∧ c ∈ cs.
Proof. unfold eq_rows. rewrite elem_of_list_fmap. naive_solver. Qed.
