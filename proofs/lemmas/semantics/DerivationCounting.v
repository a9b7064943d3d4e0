(** * How many things have a property: sums, products and images *)
From Bagcheck Require Export BagFacts.

Definition counted {A} (P : A → Prop) (n : nat) : Prop :=
  ∃ l, NoDup l ∧ (∀ x, x ∈ l ↔ P x) ∧ length l = n.

Lemma sum_of_cards `{EqDecision A} (l M : list A) :
  NoDup l → (∀ x, x ∈ M → x ∈ l) → sum_list_with (λ x, card x M) l = length M.
Proof.
  intros Hdistinct. induction M as [|y M IH]; intros Hall; [clear; by induction l|].
  trans (card y l + sum_list_with (λ x, card x M) l).
  - clear. induction l as [|x l IH]; [done|]. simpl. rewrite IH, !card_cons.
    repeat case_decide; congruence || lia.
  - rewrite card_of_set, decide_True, IH; [done|intros; apply Hall; by right|apply Hall; left|done].
Qed.

Lemma card_as_length `{EqDecision B} {A} (f : A → B) z (M : bag A) :
  card z (f <$> M) = length (filter (λ x, f x = z) M).
Proof.
  induction M as [|x M IH]; [done|]. rewrite fmap_cons, card_cons, filter_cons, IH.
  by repeat case_decide.
Qed.

Lemma card_bind `{EqDecision B} {A} (f : A → bag B) z (M : bag A) :
  card z (M ≫= f) = sum_list_with (λ x, card z (f x)) M.
Proof. induction M as [|x M IH]; [done|]. by rewrite bind_cons, card_app, IH. Qed.

Section counted.
  Context {A : Type}.
  Implicit Types P : A → Prop.

  Lemma counted_ext P P' n : counted P n → (∀ x, P x ↔ P' x) → counted P' n.
  Proof. intros (l & Hdistinct & Hl & Hn) Hsame. exists l. by setoid_rewrite <-Hsame. Qed.

  Lemma counted_none P : (∀ x, ¬ P x) → counted P 0.
  Proof.
    intros Hnone. exists []. split_and!; [constructor| |done].
    intros x. rewrite elem_of_nil. naive_solver.
  Qed.

  Lemma counted_one (y : A) : counted (λ x, x = y) 1.
  Proof.
    exists [y]. split_and!; [apply NoDup_singleton|intros x; apply elem_of_list_singleton|done].
  Qed.

  Lemma counted_zero P x : counted P 0 → ¬ P x.
  Proof. by intros (l & _ & Hl & ->%nil_length_inv) ?%Hl%elem_of_nil. Qed.

  Lemma counted_some P n : counted P (S n) → ∃ x, P x.
  Proof. intros ([|x l] & _ & Hl & Hn); [done|]. exists x. apply Hl. left. Qed.

  Lemma counted_image {B} (f : B → A) (P : B → Prop) n :
    Inj (=) (=) f → counted P n → counted (λ x, ∃ y, x = f y ∧ P y) n.
  Proof.
    intros Hinjective (l & Hdistinct & Hl & Hn). exists (f <$> l).
    split_and!; [by apply NoDup_fmap_2| |by rewrite fmap_length].
    intros x. rewrite elem_of_list_fmap. by setoid_rewrite Hl.
  Qed.

  Lemma counted_sum {K} (P : K → A → Prop) (n : K → nat) (keys : list K) :
    NoDup keys → (∀ k, k ∈ keys → counted (P k) (n k)) → (∀ k k' x, P k x → P k' x → k = k') →
    counted (λ x, ∃ k, k ∈ keys ∧ P k x) (sum_list_with n keys).
  Proof.
    intros Hkeys Hparts Hdisjoint. induction Hkeys as [|k keys Hnew _ IH].
    { apply counted_none. by intros x (k & ?%elem_of_nil & _). }
    destruct (Hparts k) as (l & Hdistinct & Hl & Hn); [left|].
    destruct IH as (l' & Hdistinct' & Hl' & Hn'); [intros; apply Hparts; by right|].
    exists (l ++ l'). split_and!.
    - apply NoDup_app. split_and!; [done| |done]. intros x Hx%Hl (k' & Hk' & Hx')%Hl'.
      by rewrite (Hdisjoint k k' x) in Hnew.
    - intros x. rewrite elem_of_app, Hl, Hl'. setoid_rewrite elem_of_cons. clear. naive_solver.
    - by rewrite app_length, Hn, Hn'.
  Qed.

  Lemma counted_bag `{EqDecision K} (P : K → A → Prop) (M : bag K) :
    (∀ k, counted (P k) (card k M)) → (∀ k k' x, P k x → P k' x → k = k') →
    counted (λ x, ∃ k, P k x) (length M).
  Proof.
    intros Hparts Hdisjoint. rewrite <-(sum_of_cards (remove_dups M) M)
      by (apply NoDup_remove_dups || apply elem_of_remove_dups).
    eapply counted_ext; [apply (counted_sum P); [apply NoDup_remove_dups|done..]|].
    intros x. split; [intros (k & _ & Hx); by exists k|]. intros [k Hx]. exists k. split; [|done].
    apply elem_of_remove_dups, dec_stable. intros Hzero%card_zero.
    apply (counted_zero (P k) x); [|done]. by rewrite <-Hzero.
  Qed.
End counted.

Lemma counted_cons {A} (P : A → Prop) (P' : list A → Prop) m n :
  counted P m → counted P' n → counted (λ l, ∃ x xs, l = x :: xs ∧ P x ∧ P' xs) (m * n).
Proof.
  intros (heads & Hdistinct & Hheads & <-) Htails.
  replace (length heads * n) with (sum_list_with (λ _, n) heads)
    by (clear; induction heads; simpl; congruence).
  eapply counted_ext; [apply (counted_sum (λ x l, ∃ xs, l = x :: xs ∧ P' xs)); [done|..]|].
  - intros x _. apply (counted_image (cons x)); [apply _|done].
  - clear. naive_solver.
  - intros l. simpl. setoid_rewrite Hheads. clear. naive_solver.
Qed.
