(** * No f₂₃ can work with the printed g₂₃ and h₂₃

    Over one constant, all tuples of an answer are equal. If each stored relation has a
    multiple of 2^k tuples, where k is its number of columns, then so has each answer. *)
From Bagcheck Require Export AlgebraFacts AsPrintedProof.

Definition is_divisible (X : variables) (M : bag mapping) : Prop :=
  Nat.divide (2 ^ size X) (length M).

Lemma power_divides m n : m ≤ n → Nat.divide (2 ^ m) (2 ^ n).
Proof. intros Hle. exists (2 ^ (n - m)). rewrite <-Nat.pow_add_r. f_equal. lia. Qed.

Lemma divisible_by_less X Y M N :
  size X ≤ size Y → length M = length N → is_divisible Y N → is_divisible X M.
Proof. unfold is_divisible. intros Hsize -> Hdivisible. by etrans; [apply power_divides|]. Qed.

Lemma size_union_le (X Y : variables) : size (X ∪ Y) ≤ size X + size Y.
Proof. rewrite size_union_alt. apply Nat.add_le_mono_l, subseteq_size. set_solver. Qed.

Lemma filter_of_equals {A} P `{∀ x, Decision (P x)} (M : list A) :
  (∀ x y, x ∈ M → y ∈ M → x = y) → filter P M = M ∨ filter P M = [].
Proof.
  intros Hequal. destruct M as [|x M]; [by left|]. destruct (decide (P x)).
  - left. apply filter_all. intros y Hy. by rewrite (Hequal y x Hy) by left.
  - right. apply filter_none. intros y Hy. by rewrite (Hequal y x Hy) by left.
Qed.

Lemma length_join M N :
  (∀ μ ν, μ ∈ M → ν ∈ N → compatible μ ν) → length (join_bags M N) = length M * length N.
Proof.
  unfold join_bags. induction M as [|μ M IH]; intros Hcompatible; [done|].
  rewrite bind_cons, app_length, fmap_length, filter_all, IH; [done|..];
    intros; apply Hcompatible; by try constructor.
Qed.

Section one_constant.
  Context (D : relational_database) (c : constant) (HD : relations_ok D).
  Context (Hvalues : ∀ r R t x d, D !! r = Some R → t ∈ tuples R → t !! x = Some d → d = c).
  Context (Hstored : ∀ r R, D !! r = Some R → is_divisible (columns R) (tuples R)).

  Lemma values_are_the_constant E t x d : t ∈ eval_expression E D → t !! x = Some d → d = c.
  Proof. by apply (expression_values (λ d, d = c)). Qed.

  Lemma tuples_are_equal E t u :
    expression_ok E D → t ∈ eval_expression E D → u ∈ eval_expression E D → t = u.
  Proof.
    intros Hok Ht Hu. apply map_eq; intros x.
    assert (is_Some (t !! x) ↔ is_Some (u !! x)) as Hbound.
    { by rewrite <-!elem_of_dom, !(dom_eval_expression E D). }
    pose proof (values_are_the_constant E t x) as Htx.
    pose proof (values_are_the_constant E u x) as Hux.
    clear -Ht Hu Hbound Htx Hux. unfold is_Some in Hbound.
    destruct (t !! x), (u !! x); naive_solver.
  Qed.

  Lemma filter_divisible P `{∀ t, Decision (P t)} E :
    expression_ok E D → is_divisible (attributes E) (eval_expression E D) →
    is_divisible (attributes E) (filter P (eval_expression E D)).
  Proof.
    intros Hok Hdivisible.
    destruct (filter_of_equals P (eval_expression E D)) as [-> | ->]; [|done|by exists 0].
    intros t u. by apply tuples_are_equal.
  Qed.

  Lemma answers_are_divisible E :
    expression_ok E D → is_divisible (attributes E) (eval_expression E D).
  Proof.
    induction E as [r A|ψ E IH|A E IH|a b E IH|E1 IH1 E2 IH2|E1 IH1 E2 IH2|E1 IH1 E2 IH2]; simpl.
    - destruct (D !! r) eqn:HR; [|done]. intros [= <-]. by apply (Hstored r).
    - intros [Hok _]. apply filter_divisible; auto.
    - intros [Hok Hsub]. eapply divisible_by_less; [by apply subseteq_size|apply fmap_length|auto].
    - intros (Hok & Ha%singleton_subseteq_l & _).
      eapply divisible_by_less; [|apply fmap_length|by apply IH].
      etrans; [apply size_union_le|]. rewrite size_difference by done.
      apply subseteq_size in Ha. rewrite !size_singleton in *. lia.
    - intros [[m Hm]%IH1 [n Hn]%IH2]. unfold is_divisible.
      etrans; [apply power_divides, size_union_le|]. exists (m * n).
      rewrite length_join, Hm, Hn, Nat.pow_add_r; [lia|].
      intros t u Ht Hu. apply compatible_spec. intros x d e Hd He.
      by rewrite (values_are_the_constant E1 t x d), (values_are_the_constant E2 u x e).
    - intros (Hfirst%IH1 & Hsecond%IH2 & Hsame). rewrite <-Hsame in Hsecond.
      unfold is_divisible. rewrite app_length. by apply Nat.divide_add_r.
    - intros [Hok _]. apply filter_divisible; auto.
  Qed.
End one_constant.

Lemma printed_g23_of_two_copies r R :
  printed_g23 two_copies !! r = Some R →
  size (columns R) = 1 ∧ length (tuples R) = 2 ∧
  ∀ t, t ∈ tuples R → map_Forall (λ _ d, d = "a") t.
Proof.
  revert r R. apply (bool_decide_eq_true_1 (map_Forall _ (printed_g23 two_copies))).
  vm_compute. reflexivity.
Qed.

Lemma no_expression_repeats_a_column :
  well_formed DATALOG repeated_head two_copies ∧
  ∀ E, well_formed ALGEBRA E (printed_g23 two_copies) →
    ¬ same_table (h23 (eval ALGEBRA E (printed_g23 two_copies)))
        (eval DATALOG repeated_head two_copies).
Proof.
  split; [by_computing|].
  assert (size (columns (eval DATALOG repeated_head two_copies)) = 2) as Hcolumns
    by (vm_compute; reflexivity).
  assert (length (tuples (eval DATALOG repeated_head two_copies)) = 2) as Hcopies
    by (vm_compute; reflexivity).
  pose proof printed_g23_of_two_copies as Hstored. revert Hcolumns Hcopies Hstored.
  generalize (eval DATALOG repeated_head two_copies), (printed_g23 two_copies).
  intros wanted D Hcolumns Hcopies Hstored E [Hok HD] [Hsame Hlength%Permutation_length].
  destruct (answers_are_divisible D "a" HD) with (E := E) as [n Hn]; [| |done|].
  - intros r R t x d (_ & _ & Hvalues)%Hstored Ht. by apply Hvalues.
  - intros r R (Hsize & Hcount & _)%Hstored. exists 1. by rewrite Hsize, Hcount.
  - simpl in Hsame, Hlength. rewrite Hlength, Hsame, Hcolumns, Hcopies in Hn. simpl in Hn. lia.
Qed.
