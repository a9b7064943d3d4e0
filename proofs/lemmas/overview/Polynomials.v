(** * While the same rows are present, each multiplicity is a polynomial in those of the operands *)
From Bagcheck Require Export Operands Algebra StandardFacts CardEquations.
Implicit Types (t μ : mapping) (p q : polynomial).

(** A database of the kind [K] has the operands [operands_of]. Its rows are those of [K0]. *)
Section with_the_same_rows.
  Context {K : Type} (operands_of : K → operands) (K0 : K).
  Implicit Types (k : K) (f g : K → nat) (F H : K → bag mapping).
  Notation near k := (same_rows (operands_of K0) (operands_of k)).

  Definition is_polynomial f : Prop := ∃ p, ∀ k, near k → f k = value_at (operands_of k) p.

  Record polynomial_bag F : Prop := {
    rows_stay k t : near k → t ∈ F k ↔ t ∈ F K0;
    counts_are_polynomials t : is_polynomial (λ k, card t (F k));
  }.

  Lemma polynomial_ext f g : (∀ k, near k → f k = g k) → is_polynomial g → is_polynomial f.
  Proof. intros Hsame [p Hp]. exists p. intros k Hk. rewrite Hsame; auto. Qed.

  Lemma polynomial_number n : is_polynomial (λ _, n).
  Proof. by exists (Number n). Qed.

  Lemma polynomial_sum f g : is_polynomial f → is_polynomial g → is_polynomial (λ k, f k + g k).
  Proof. intros [p Hp] [q Hq]. exists (Sum p q). intros k Hk. simpl. auto. Qed.

  Lemma polynomial_product f g : is_polynomial f → is_polynomial g → is_polynomial (λ k, f k * g k).
  Proof. intros [p Hp] [q Hq]. exists (Product p q). intros k Hk. simpl. auto. Qed.

  Lemma polynomial_when P `{Decision P} f : is_polynomial f → is_polynomial (λ k, f k when P).
  Proof. case_decide; auto using polynomial_number. Qed.

  Lemma polynomial_over_rows F (f : mapping → K → nat) :
    polynomial_bag F → (∀ t, is_polynomial (f t)) → is_polynomial (λ k, Σ t ∈ F k, f t k).
  Proof.
    intros HF Hf. apply (polynomial_ext _ (λ k, Σ t ∈ F K0, f t k)).
    - intros k Hk. assert (remove_dups (F k) ≡ₚ remove_dups (F K0)) as Hsame.
      { apply NoDup_Permutation; [apply NoDup_remove_dups..|]. intros t.
        rewrite !elem_of_remove_dups. by apply HF. }
      induction Hsame; simpl; lia.
    - induction (remove_dups _); [apply (polynomial_number 0)|by apply polynomial_sum].
  Qed.

  Lemma bag_fixed M : polynomial_bag (λ _, M).
  Proof. split; [done|]. intros t. apply polynomial_number. Qed.

  Lemma bag_operand name F : (∀ k, F k = operand_called name (operands_of k)) → polynomial_bag F.
  Proof.
    intros HF. split; [intros k t Hk; by rewrite !HF|]. intros t. exists (Multiplicity name t).
    intros k _. by rewrite HF.
  Qed.

  Lemma bag_union F H : polynomial_bag F → polynomial_bag H → polynomial_bag (λ k, F k ++ H k).
  Proof.
    intros [HF ?] [HH ?]. split; [intros k t Hk; by rewrite !elem_of_app, HF, HH|]. intros t.
    eapply polynomial_ext; [intros; apply card_app|by apply polynomial_sum].
  Qed.

  Lemma bag_filter (P : K → mapping → Prop) `{∀ k t, Decision (P k t)} F :
    (∀ k t, near k → P k t ↔ P K0 t) → polynomial_bag F → polynomial_bag (λ k, filter (P k) (F k)).
  Proof.
    intros HP [HF ?]. split; [intros k t Hk; by rewrite !elem_of_list_filter, HP, HF|]. intros t.
    apply (polynomial_ext _ (λ k, card t (F k) when P K0 t)); [|by apply polynomial_when].
    intros k Hk. rewrite card_filter. by apply decide_ext, HP.
  Qed.

  Lemma bag_image (change : mapping → mapping) F :
    polynomial_bag F → polynomial_bag (λ k, change <$> F k).
  Proof.
    intros HF. split.
    - intros k t Hk. rewrite !elem_of_list_fmap. by setoid_rewrite (λ t, rows_stay F HF k t Hk).
    - intros t. eapply polynomial_ext; [intros; apply card_image|].
      apply polynomial_over_rows; [done|]. intros u. apply polynomial_when, HF.
  Qed.

  Lemma bag_join F H :
    polynomial_bag F → polynomial_bag H → polynomial_bag (λ k, join_bags (F k) (H k)).
  Proof.
    intros HF HH. split.
    - intros k t Hk. rewrite !elem_of_join. setoid_rewrite (λ t, rows_stay F HF k t Hk).
      by setoid_rewrite (λ t, rows_stay H HH k t Hk).
    - intros t. eapply polynomial_ext; [intros; apply card_join_bags|].
      apply polynomial_over_rows; [done|]. intros t1. apply polynomial_over_rows; [done|].
      intros t2. apply polynomial_when, polynomial_product; [apply HF|apply HH].
  Qed.

  (** Every kind of difference asks only which rows the right side has. *)
  Lemma bag_unless (Q : mapping → mapping → Prop) {Qdec : ∀ μ ν, Decision (Q μ ν)} F H :
    polynomial_bag F → polynomial_bag H →
    polynomial_bag (λ k, filter (λ μ, Forall (Q μ) (H k)) (F k)).
  Proof.
    intros HF HH. apply (bag_filter (λ k μ, Forall (Q μ) (H k))); [|done]. intros k t Hk.
    rewrite !Forall_forall. by setoid_rewrite (λ t, rows_stay H HH k t Hk).
  Qed.

  Lemma bag_combining how F H :
    polynomial_bag F → polynomial_bag H → polynomial_bag (λ k, combining how (F k) (H k)).
  Proof.
    intros HF HH. destruct how as [| | | |φ]; cbn [combining].
    - by apply bag_join.
    - by apply bag_union.
    - apply (bag_filter (λ k μ, μ ∉ H k)); [|done]. intros k t Hk. by rewrite (rows_stay H).
    - by apply (bag_unless (λ μ ν, ¬ compatible μ ν ∨ dom μ ∩ dom ν = ∅)).
    - apply bag_union; [by apply (bag_filter (λ _ μ, passes φ μ)), bag_join|].
      by apply (bag_unless (λ μ ν, ¬ compatible μ ν ∨ ¬ passes φ (μ ∪ ν))).
  Qed.
End with_the_same_rows.

Lemma template_is_polynomial T A G μ :
  ∃ p, ∀ B, same_rows A B → card μ (eval_template T B G) = value_at B p.
Proof.
  apply (counts_are_polynomials id A (λ B, eval_template T B G)).
  induction T as [name|S|T IH φ|W T IH|how T1 IH1 T2 IH2]; cbn [eval_template].
  - by apply (bag_operand _ _ name).
  - apply bag_fixed.
  - by apply (bag_filter _ _ (λ _ μ, truth_of μ φ = IsTrue)).
  - by apply bag_image.
  - by apply bag_combining.
Qed.

Lemma expression_is_polynomial E (D : relational_database) t :
  ∃ p, ∀ D' : relational_database, same_rows (tuples <$> D) (tuples <$> D') →
    card t (eval_expression E D') = value_at (tuples <$> D') p.
Proof.
  apply (counts_are_polynomials (λ D : relational_database, tuples <$> D) D (eval_expression E)).
  induction E as [r A|ψ E IH|A E IH|a b E IH|E1 IH1 E2 IH2|E1 IH1 E2 IH2|E1 IH1 E2 IH2].
  - apply (bag_operand _ _ r). intros D'. unfold operand_called. rewrite lookup_fmap. simpl.
    by destruct (D' !! r).
  - by apply (bag_filter _ _ (λ _ t, satisfies t ψ = true)).
  - by apply (bag_image _ _ (restrict A)).
  - by apply (bag_image _ _ (rename_tuple a b)).
  - by apply bag_join.
  - by apply bag_union.
  - by apply (bag_combining _ _ ByEXCEPT).
Qed.

Lemma both_are_polynomials t :
  (∀ E (D : relational_database), ∃ p, ∀ D' : relational_database,
     same_rows (tuples <$> D) (tuples <$> D') →
     card t (eval_expression E D') = value_at (tuples <$> D') p) ∧
  (∀ T A G, ∃ p, ∀ A', same_rows A A' → card t (eval_template T A' G) = value_at A' p).
Proof. split; intros; [apply expression_is_polynomial|apply template_is_polynomial]. Qed.
