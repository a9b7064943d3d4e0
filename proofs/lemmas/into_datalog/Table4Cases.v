(** * Mappings as tuples with ⊥, and the cases of Table 4 for FILTER and SELECT *)
From Bagcheck Require Export SparqlToDatalog WriterCases SparqlFacts.
Implicit Types (X W : variables) (Ω : bag mapping) (μ : mapping) (cs : list constant).

Definition or_bottom μ (x : variable) : constant := default BOTTOM (μ !! x).

(** The tuple over [X] that stands for μ: an unbound variable has the value ⊥. *)
Definition with_bottoms X μ : mapping := tabulate (vector X) (or_bottom μ).

(** μ binds only variables of [X], and only to constants of [cs]. *)
Definition within X cs μ : Prop := dom μ ⊆ X ∧ ∀ x c, μ !! x = Some c → c ∈ cs.

Lemma lookup_tabulate_vector X f x :
  tabulate (vector X) f !! x = if decide (x ∈ X) then Some (f x) else None.
Proof. rewrite lookup_tabulate. apply decide_ext, elem_of_vector. Qed.

Lemma lookup_with_bottoms X μ x :
  with_bottoms X μ !! x = if decide (x ∈ X) then Some (or_bottom μ x) else None.
Proof. apply lookup_tabulate_vector. Qed.

Lemma with_bottoms_total X μ : dom μ = X → with_bottoms X μ = μ.
Proof.
  intros <-. apply map_eq; intros x. rewrite lookup_with_bottoms. unfold or_bottom.
  case_decide as Hx; [apply elem_of_dom in Hx as [c ->]|apply not_elem_of_dom in Hx]; done.
Qed.

Lemma not_null_with_bottoms X cs μ : BOTTOM ∉ cs → within X cs μ → not_null (with_bottoms X μ) = μ.
Proof.
  intros Hbottom [Hdom Hvalues]. apply map_eq; intros x.
  rewrite lookup_not_null, lookup_with_bottoms.
  destruct (decide (x ∈ X)); [|symmetry; by eapply unbound_outside].
  unfold or_bottom. specialize (Hvalues x). destruct (μ !! x) as [c|]; [|done].
  apply decide_False. intros Hc. apply Hbottom, Hvalues. by rewrite <-Hc.
Qed.

Lemma equal_test X cs μ x b :
  BOTTOM ∉ cs → within X cs μ → vars [Var x; b] ⊆ X →
  instance (with_bottoms X μ) [Var x; b] ∈ eq_rows cs ↔ truth_of μ (Equal (Var x) b) = IsTrue.
Proof.
  intros Hbottom [_ Hvalues] Hvars. unfold instance. cbn [fmap list_fmap truth_of].
  rewrite elem_of_eq_rows. specialize (Hvalues x).
  destruct b as [y|d]; cbn [value]; rewrite !lookup_with_bottoms, !decide_True by set_solver +Hvars;
    unfold or_bottom; clear Hvars; destruct (μ !! x) as [c|]; try destruct (μ !! y) as [d|]; simpl;
    try case_decide; naive_solver.
Qed.

Lemma bound_test X cs μ x :
  BOTTOM ∉ cs → within X cs μ → x ∈ X →
  instance (with_bottoms X μ) [Var x] ∈ (λ c, [c]) <$> cs ↔ truth_of μ (Bound x) = IsTrue.
Proof.
  intros Hbottom [_ Hvalues] Hx. simpl.
  rewrite lookup_with_bottoms, decide_True, elem_of_list_fmap by done.
  unfold or_bottom. specialize (Hvalues x). destruct (μ !! x); naive_solver.
Qed.

Lemma filter_case D p X Ω φ q ts rows x :
  D !! q = Some (Extension (length ts) rows) → NoDup rows → Var x ∈ ts → vars ts ⊆ X →
  (∀ μ, μ ∈ Ω → instance (with_bottoms X μ) ts ∈ rows ↔ truth_of μ φ = IsTrue) →
  one_rule D [(Operand p X, with_bottoms X <$> Ω)] X
    (with_bottoms X <$> filter (λ μ, truth_of μ φ = IsTrue) Ω)
    (test_rule (Atom q ts) (Operand p X)).
Proof.
  intros Hq Hset Hx Hvars Htest.
  rewrite <-(filter_fmap (with_bottoms X) (λ θ, instance θ ts ∈ rows) _ Ω Htest).
  by eapply test_case.
Qed.

Lemma select_case D p X Ω W :
  D !! "null" = Some (Extension 1 [[BOTTOM]]) → (∀ μ, μ ∈ Ω → dom μ ⊆ X) →
  one_rule D [(Operand p X, with_bottoms X <$> Ω)] W (with_bottoms W <$> (restrict W <$> Ω))
    (select_rule W (Operand p X)).
Proof.
  intros Hnull Hdom.
  apply (computing_case D p X _ "null" [[BOTTOM]] (vector (W ∖ X)) (λ x, [Var x]) (λ _ _, BOTTOM));
    [done|apply NoDup_singleton|intros x _; simpl; set_solver-|..].
  - intros θ x c _ Hc. simpl. rewrite Hc. by intros [= ->]%elem_of_list_singleton.
  - rewrite set_of_vector. intros x. destruct (decide (x ∈ X)) as [Hx|Hx]; set_solver +Hx.
  - intros θ x (μ & -> & _)%elem_of_list_fmap Hx%elem_of_vector. simpl.
    rewrite lookup_merged, lookup_with_bottoms, lookup_tabulate_vector.
    rewrite decide_False, decide_True by set_solver +Hx. left.
  - rewrite <-!list_fmap_compose. apply fmap_ext_in. intros μ Hμ%Hdom. apply map_eq; intros x.
    simpl.
    rewrite lookup_restrict, lookup_merged, !lookup_with_bottoms, lookup_tabulate_vector.
    unfold or_bottom. rewrite lookup_restrict. destruct (decide (x ∈ W)) as [HW|]; [|done].
    destruct (decide (x ∈ X)) as [|HX]; [done|].
    by rewrite decide_True, (unbound_outside μ X) by (done || by apply elem_of_difference).
Qed.
