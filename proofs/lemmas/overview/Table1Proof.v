(** * Table 1: the seven cells that the languages have, and the three dashes *)
From Bagcheck Require Export Polynomials BasicSolutions.
Implicit Types (t x : mapping) (M N : bag mapping) (A B : variables).

(** ** The cells *)

Lemma card_outside A M x : (∀ t, t ∈ M → dom t = A) → dom x ≠ A → card x M = 0.
Proof. intros HM Hx. apply card_zero. by intros ?%HM. Qed.

Lemma card_product A B M N x :
  (∀ t, t ∈ M → dom t = A) → (∀ t, t ∈ N → dom t = B) →
  card x (join_bags M N) = (card (restrict A x) M * card (restrict B x) N when dom x = A ∪ B).
Proof.
  intros HM HN. case_decide; [by apply card_join|].
  apply (card_outside (A ∪ B)); [by apply dom_join|done].
Qed.

Lemma card_intersection A M N x :
  (∀ t, t ∈ M → dom t = A) → (∀ t, t ∈ N → dom t = A) →
  card x (join_bags M N) = card x M * card x N.
Proof.
  intros HM HN. rewrite (card_product A A), (idemp_L (∪)) by done.
  case_decide as Hx; [by rewrite restrict_all by by rewrite Hx|by rewrite (card_outside A M)].
Qed.

Lemma card_unless M N x : card x (except M N) = (card x M when card x N = 0).
Proof. rewrite card_except. by destruct (card x N). Qed.

Lemma table_1_for_patterns R S T G A B x :
  let M P := eval_standard P G in
  (∀ t, t ∈ M R ++ M S → dom t = A) → (∀ t, t ∈ M T → dom t = B) →
  let product := (card (restrict A x) (M R) * card (restrict B x) (M T) when dom x = A ∪ B) in
  (∀ φ, card x (M (Filtered R φ)) = (card x (M R) when truth_of x φ = IsTrue)) ∧
  card x (M (Joined R T)) = product ∧
  (∀ φ, card x (M (Filtered (Joined R T) φ)) = (product when truth_of x φ = IsTrue)) ∧
  card x (M (United R S)) = card x (M R) + card x (M S) ∧
  card x (M (Joined R S)) = card x (M R) * card x (M S) ∧
  (A ≠ ∅ → card x (M (MINUS R S)) = (card x (M R) when card x (M S) = 0)) ∧
  (∀ W, card x (M (Projected W R)) = Σ t ∈ M R, (card t (M R) when x = restrict W t)).
Proof.
  intros M HA HT product. subst M product. cbn [eval_standard] in *.
  assert (∀ t, t ∈ eval_standard R G → dom t = A) by (intros; apply HA, elem_of_app; by left).
  assert (∀ t, t ∈ eval_standard S G → dom t = A) by (intros; apply HA, elem_of_app; by right).
  split_and!; intros.
  - by rewrite card_filter.
  - by apply card_product.
  - by rewrite card_filter, (card_product A B).
  - apply card_app.
  - by apply (card_intersection A).
  - rewrite (minus_is_except A) by done. apply card_unless.
  - apply card_image.
Qed.

Lemma table_1_for_expressions R S T D x :
  let r E := eval_expression E D in
  well_formed ALGEBRA (Plus R S) D → well_formed ALGEBRA T D →
  let product :=
    (card (restrict (attributes R) x) (r R) * card (restrict (attributes T) x) (r T)
     when dom x = attributes R ∪ attributes T) in
  (∀ ψ, card x (r (Select ψ R)) = (card x (r R) when satisfies x ψ = true)) ∧
  card x (r (NaturalJoin R T)) = product ∧
  (∀ ψ, card x (r (Select ψ (NaturalJoin R T))) = (product when satisfies x ψ = true)) ∧
  card x (r (Plus R S)) = card x (r R) + card x (r S) ∧
  card x (r (NaturalJoin R S)) = card x (r R) * card x (r S) ∧
  card x (r (Minus R S)) = (card x (r R) when card x (r S) = 0) ∧
  (∀ W, card x (r (Project W R)) = Σ t ∈ r R, (card t (r R) when x = restrict W t)).
Proof.
  intros r [(HR & HS & Hsame) HD] [HT _] product. subst r product. cbn [eval_expression].
  pose proof (dom_eval_expression R D HD HR). pose proof (dom_eval_expression T D HD HT).
  pose proof (dom_eval_expression S D HD HS) as HdomS. rewrite <-Hsame in HdomS.
  split_and!; intros.
  - by rewrite card_filter.
  - by apply card_product.
  - by rewrite card_filter, (card_product (attributes R) (attributes T)).
  - apply card_app.
  - by apply (card_intersection (attributes R)).
  - apply card_unless.
  - apply card_image.
Qed.

(** ** The dashes. As one multiplicity grows, a polynomial either stays or rises at each step. *)

Section one_row.
  Context t (others : operands).
  Notation given m := (<["R" := replicate m t]> others).

  Lemma operand_given m name :
    operand_called name (given m) =
    if decide (name = "R") then replicate m t else operand_called name others.
  Proof. unfold operand_called. case_decide; by simplify_map_eq. Qed.

  Lemma same_rows_given m : m ≠ 0 → same_rows (given 1) (given m).
  Proof.
    intros Hm name u. rewrite !operand_given. case_decide; [|done].
    rewrite !elem_of_replicate. naive_solver.
  Qed.

  Lemma stays_or_rises p :
    let f m := value_at (given m) p in (f 1 = f 2 ∧ f 2 = f 3) ∨ (f 1 < f 2 ∧ f 2 < f 3).
  Proof.
    induction p as [n|name u|p IHp q IHq|p IHp q IHq]; cbn [value_at] in *; cbv zeta in *.
    - by left.
    - rewrite !operand_given. case_decide; [|by left]. cbn [replicate].
      rewrite !card_cons, card_nil. case_decide; lia.
    - lia.
    - destruct IHp as [[-> ->]|[??]], IHq as [[-> ->]|[??]]; [by left|nia..].
  Qed.

  Lemma no_polynomial (operator : nat → nat → nat) (count : nat → nat) p :
    operator ∈ [Nat.max; Nat.min; Nat.sub] → (∀ m, m ≠ 0 → count m = value_at (given m) p) →
    ∃ m, 1 ≤ m ≤ 3 ∧ count m ≠ operator m 2.
  Proof.
    intros Hoperator Hcount. pose proof (stays_or_rises p) as Hshape. cbv beta zeta in Hshape.
    rewrite <-!Hcount in Hshape by done. clear Hcount.
    destruct (decide (count 1 = operator 1 2)); [|exists 1; lia].
    destruct (decide (count 2 = operator 2 2)); [|exists 2; lia].
    exists 3. rewrite !elem_of_cons, elem_of_nil in Hoperator.
    destruct Hoperator as [->|[->|[->|[]]]]; lia.
  Qed.
End one_row.

Lemma three_dashes (operator : nat → nat → nat) t :
  operator ∈ [Nat.max; Nat.min; Nat.sub] →
  (∀ E (D : relational_database), ∃ m, 1 ≤ m ≤ 3 ∧
     let copies n := Table (dom t) (replicate n t) in
     card t (eval_expression E (<["R" := copies m]> (<["S" := copies 2]> D))) ≠ operator m 2) ∧
  (∀ T G, ∃ m, 1 ≤ m ≤ 3 ∧
     card t (eval_template T {["R" := replicate m t; "S" := replicate 2 t]} G) ≠ operator m 2).
Proof.
  intros Hoperator. split.
  - intros E D. cbv zeta. set (others := <["S" := _]> D).
    destruct (expression_is_polynomial E (<["R" := Table (dom t) (replicate 1 t)]> others) t)
      as [p Hp].
    apply (no_polynomial t (tuples <$> others) operator _ p Hoperator). intros m Hm.
    rewrite Hp; rewrite !fmap_insert; [done|by apply same_rows_given].
  - intros T G.
    destruct (template_is_polynomial T {["R" := replicate 1 t; "S" :=
      replicate 2 t]} G t) as [p Hp].
    apply (no_polynomial t {["S" := replicate 2 t]} operator _ p Hoperator). intros m Hm.
    by apply Hp, same_rows_given.
Qed.
