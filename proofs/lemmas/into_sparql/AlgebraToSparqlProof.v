(** * SPARQL simulates the algebra (§8.1) *)
From Bagcheck Require Export Table6Relations VariableRenaming AlgebraFacts.
Implicit Types (μ t : mapping) (D : relational_database).

Local Notation as_literals := (encoded literal_for).

Lemma condition_for_ok ψ : condition_ok (condition_for ψ).
Proof. induction ψ as [[x|c] [y|d]| | |]; simpl; try done. by case_decide. Qed.

Lemma Υ_ok E : pattern_ok (Υ subs E).
Proof.
  induction E; cbn [Υ]; [apply relation_pattern_ok|..]; cbn [pattern_ok];
    auto using condition_for_ok.
  case_decide; [done|by apply rename_pattern_ok].
Qed.

(** A tuple binds all its attributes, so a condition is never an error on it. *)
Lemma truth_of_condition_for t ψ :
  formula_vars ψ ⊆ dom t →
  truth_of (as_literals t) (condition_for ψ) = if satisfies t ψ then IsTrue else IsFalse.
Proof.
  induction ψ as [a b|ψ IH|ψ IHψ χ IHχ|ψ IHψ χ IHχ]; cbn [formula_vars]; intros Hvars.
  - assert (∀ x, Var x ∈ [a; b] → is_Some (t !! x)) as Hbound.
    { intros x Hx. by apply elem_of_dom, Hvars, elem_of_vars. }
    destruct a as [x|c], b as [y|d]; cbn [condition_for satisfies truth_of value];
      rewrite ?lookup_encoded;
      try destruct (Hbound x) as [c ->]; try destruct (Hbound y) as [d ->];
      try by repeat constructor.
    4: { case_decide; case_bool_decide; try congruence; simpl; by destruct (_ !! "v"). }
    all: simpl; case_decide as Heq; try apply (inj literal_for) in Heq;
      case_bool_decide; congruence.
  - simpl. rewrite IH by done. by destruct (satisfies t ψ).
  - apply union_subseteq in Hvars as [Hψ Hχ]. simpl. rewrite IHψ, IHχ by done.
    by destruct (satisfies t ψ), (satisfies t χ).
  - apply union_subseteq in Hvars as [Hψ Hχ]. simpl. rewrite IHψ, IHχ by done.
    by destruct (satisfies t ψ), (satisfies t χ).
Qed.

Lemma restrict_literals A t : restrict A (as_literals t) = as_literals (restrict A t).
Proof.
  apply map_eq; intros x. rewrite lookup_restrict, !lookup_encoded, lookup_restrict.
  by case_decide.
Qed.

Lemma compatible_literals t t' : compatible (as_literals t) (as_literals t') ↔ compatible t t'.
Proof.
  rewrite !compatible_spec. setoid_rewrite lookup_encoded. split; intros Hagree x c d.
  - intros Hc Hd. apply (inj literal_for), (Hagree x); by rewrite ?Hc, ?Hd.
  - intros (c' & Hc & ->)%fmap_Some (d' & Hd & ->)%fmap_Some. f_equal. eauto.
Qed.

Lemma rename_to_itself a t : rename_tuple a a t = t.
Proof. unfold rename_tuple. destruct (t !! a) eqn:Ha; [by apply insert_delete|done]. Qed.

Lemma swap_renames a b t :
  a ∈ dom t → b ∉ dom t → kmap (swap a b) (as_literals t) = as_literals (rename_tuple a b t).
Proof.
  intros [c Ha]%elem_of_dom Hb%not_elem_of_dom. apply map_eq; intros x.
  rewrite <-(swap_twice a b x) at 1. rewrite (lookup_kmap (swap a b)), !lookup_encoded. f_equal.
  unfold rename_tuple, swap. rewrite Ha, lookup_inserted, lookup_deleted.
  repeat case_decide; congruence.
Qed.

(** Table 6 *)
Lemma eval_Υ E D :
  relations_ok D → expression_ok E D →
  eval_pattern (Υ subs E) (g31 D) ≡ₚ as_literals <$> eval_expression E D.
Proof.
  intros HD. pose proof (λ E, dom_eval_expression E D HD) as Hdom.
  induction E as [r A|ψ E IH|A E IH|a b E IH|E1 IH1 E2 IH2|E1 IH1 E2 IH2|E1 IH1 E2 IH2];
    cbn [Υ expression_ok eval_expression]; intros Hok.
  { apply fmap_Some in Hok as (R & HR & ->). rewrite HR. apply eval_relation_pattern; eauto. }
  all: cbn [eval_pattern]; rewrite ?IH, ?IH1, ?IH2 by tauto.
  - apply reflexive_eq, filter_fmap. intros t Ht.
    rewrite truth_of_condition_for by (rewrite (Hdom E); tauto). by destruct (satisfies t ψ).
  - rewrite <-!list_fmap_compose. apply reflexive_eq, fmap_ext_in. intros t _.
    apply restrict_literals.
  - case_decide as Hsame.
    + subst b. rewrite IH, (fmap_id_in (rename_tuple a a)); [done| |tauto].
      intros t _. apply rename_to_itself.
    + rewrite subs_exchanges, IH, <-!list_fmap_compose by tauto.
      apply reflexive_eq, fmap_ext_in. intros t Ht. apply swap_renames; rewrite (Hdom E); tauto.
  - apply reflexive_eq, join_of_images; [apply compatible_literals|].
    intros t t'. apply map_fmap_union.
  - by rewrite fmap_app.
  - apply reflexive_eq, except_fmap. intros t t' _ _. apply map_fmap_inj, _.
Qed.

Theorem sparql_simulates_algebra : simulation ALGEBRA SPARQL f31 g31 h31.
Proof.
  intros E D [HE HD]. split.
  - exact (conj (conj (Υ_ok E) (marker_query_ok _)) (g31_ok D)).
  - intros Ω. apply (unmark_answer literal_for).
    + apply value_for_literal_for.
    + apply literal_for_not_null.
    + by apply dom_eval_expression.
    + apply g31_ok.
    + by apply eval_Υ.
Qed.
