(** * Counting in multisets *)
From Bagcheck Require Export Bags.

Section card.
  Context `{EqDecision A}.
  Implicit Types (x y : A) (M N : bag A).

  Lemma bag_eq M N : M ≡ₚ N ↔ ∀ x, card x M = card x N.
  Proof. apply Permutation_count_occ. Qed.

  Global Instance card_proper x : Proper ((≡ₚ) ==> (=)) (card x).
  Proof. intros M N Heq. by apply bag_eq. Qed.

  Lemma card_nil x : card x [] = 0.
  Proof. done. Qed.

  Lemma card_cons x y M : card x (y :: M) = (1 when y = x) + card x M.
  Proof. unfold card, decide; simpl. by destruct (decide_rel _ _ _). Qed.

  Lemma card_app x M N : card x (M ++ N) = card x M + card x N.
  Proof. apply count_occ_app. Qed.

  Lemma card_zero x M : card x M = 0 ↔ x ∉ M.
  Proof. rewrite elem_of_list_In. symmetry. apply count_occ_not_In. Qed.

  Lemma card_of_set x M : NoDup M → card x M = (1 when x ∈ M).
  Proof.
    intros Hset. case_decide; [|by apply card_zero].
    apply NoDup_count_occ'; [by apply NoDup_ListNoDup|by apply elem_of_list_In].
  Qed.

  Lemma card_filter P `{∀ x, Decision (P x)} x M : card x (filter P M) = (card x M when P x).
  Proof.
    induction M as [|y M IH]; [by case_decide|]. rewrite filter_cons.
    destruct (decide (P y)); rewrite !card_cons, IH; repeat case_decide; by subst.
  Qed.

  Lemma card_except x M N :
    card x (except M N) = match card x N with 0 => card x M | _ => 0 end.
  Proof.
    unfold except. rewrite card_filter. pose proof (card_zero x N).
    case_decide; destruct (card x N); naive_solver.
  Qed.

  Global Instance except_proper : Proper ((≡ₚ) ==> (≡ₚ) ==> (≡ₚ)) (except (A := A)).
  Proof.
    intros M M' HM N N' HN. rewrite bag_eq in *. intros x. by rewrite !card_except, HM, HN.
  Qed.

  (** It is enough to count the elements of the right kind. *)
  Lemma bag_eq_on (P : A → Prop) M N :
    (∀ x, x ∈ M → P x) → (∀ x, x ∈ N → P x) → (∀ x, P x → card x M = card x N) → M ≡ₚ N.
  Proof.
    intros HM HN Hsame. apply bag_eq; intros x.
    destruct (decide (x ∈ M)) as [|HnotM], (decide (x ∈ N)) as [|HnotN]; auto.
    apply card_zero in HnotM, HnotN. congruence.
  Qed.
End card.
Global Arguments card : simpl never.

Section images.
  Context `{EqDecision A, EqDecision B} (f : A → B).

  (** [z] has one preimage [x] if [P] holds, and otherwise none. *)
  Lemma card_fmap_when P `{Decision P} x z (M : bag A) :
    (∀ y, y ∈ M → f y = z ↔ P ∧ y = x) → card z (f <$> M) = (card x M when P).
  Proof.
    induction M as [|y M IH]; intros Hpre; [by case_decide|].
    rewrite fmap_cons, !card_cons, IH by (intros; apply Hpre; by right).
    specialize (Hpre y (elem_of_list_here _ _)). repeat case_decide; tauto.
  Qed.

  Lemma card_fmap x z (M : bag A) :
    (∀ y, y ∈ M → f y = z ↔ y = x) → card z (f <$> M) = card x M.
  Proof.
    intros Hpre. rewrite (card_fmap_when True x); [by case_decide|]. intros y ?%Hpre. tauto.
  Qed.
End images.

Section lists.
  Context {A B : Type}.
  Implicit Types M : list A.

  Lemma fmap_ext_in (f g : A → B) M : (∀ x, x ∈ M → f x = g x) → f <$> M = g <$> M.
  Proof. intros. by apply Forall_fmap_ext_1, Forall_forall. Qed.

  Lemma fmap_id_in (f : A → A) M : (∀ x, x ∈ M → f x = x) → f <$> M = M.
  Proof.
    intros Hid. rewrite <-(list_fmap_id M) at 2. by apply Forall_fmap_ext_1, Forall_forall.
  Qed.

  Lemma filter_fmap (f : A → B) P Q `{∀ y, Decision (P y), ∀ x, Decision (Q x)} M :
    (∀ x, x ∈ M → P (f x) ↔ Q x) → filter P (f <$> M) = f <$> filter Q M.
  Proof.
    induction M as [|x M IH]; intros Hiff; [done|].
    rewrite fmap_cons, !filter_cons, IH by (intros; apply Hiff; by right).
    specialize (Hiff x (elem_of_list_here _ _)). repeat case_decide; tauto.
  Qed.

  Lemma filter_none P `{∀ x, Decision (P x)} M : (∀ x, x ∈ M → ¬ P x) → filter P M = [].
  Proof.
    intros Hnone. apply elem_of_nil_inv. intros x [??]%elem_of_list_filter. naive_solver.
  Qed.

  Lemma filter_all P `{∀ x, Decision (P x)} M : (∀ x, x ∈ M → P x) → filter P M = M.
  Proof.
    induction M as [|x M IH]; intros Hall; [done|].
    rewrite filter_cons_True, IH; [done|intros; apply Hall; by right|apply Hall; left].
  Qed.

  Lemma NoDup_flatten (f : A → list B) M :
    NoDup M → (∀ x, x ∈ M → NoDup (f x)) →
    (∀ x y z, x ∈ M → y ∈ M → z ∈ f x → z ∈ f y → x = y) → NoDup (M ≫= f).
  Proof.
    induction 1 as [|x M Hnew _ IH]; intros Hparts Hdisjoint; csimpl; [constructor|].
    apply NoDup_app; split_and!; [apply Hparts; left| |apply IH; set_solver].
    intros z Hz (y & Hzy & Hy)%elem_of_list_bind.
    assert (x = y) as -> by (apply (Hdisjoint x y z); set_solver). done.
  Qed.

  Lemma bind_ext_perm (f g : A → list B) M : (∀ x, x ∈ M → f x ≡ₚ g x) → M ≫= f ≡ₚ M ≫= g.
  Proof.
    induction M as [|x M IH]; intros Hsame; csimpl; [done|].
    rewrite (Hsame x), IH; [done|intros; apply Hsame; by right|left].
  Qed.
End lists.

Lemma except_fmap `{EqDecision A, EqDecision B} (f : A → B) (M N : bag A) :
  (∀ x y, x ∈ M → y ∈ N → f x = f y → x = y) → except (f <$> M) (f <$> N) = f <$> except M N.
Proof.
  intros Hinjective. apply filter_fmap. intros x Hx. rewrite elem_of_list_fmap.
  split; [naive_solver|]. intros Hnot (y & Heq & Hy). apply Hnot. by rewrite (Hinjective x y).
Qed.

Lemma two_differ {A} (x y : A) : x ≠ y → NoDup [x; y].
Proof. intros. apply NoDup_cons_2, NoDup_singleton. by rewrite elem_of_list_singleton. Qed.
