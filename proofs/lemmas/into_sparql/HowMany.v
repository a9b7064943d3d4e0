(** * How many elements of a multiset have a property *)
From Bagcheck Require Export JoinFacts.

Definition how_many {A} (P : A → Prop) `{∀ x, Decision (P x)} (M : bag A) : nat :=
  length (filter P M).

Section one_property.
  Context {A} (P : A → Prop) `{∀ x, Decision (P x)}.

  Lemma how_many_cons x M : how_many P (x :: M) = (1 when P x) + how_many P M.
  Proof. unfold how_many. rewrite filter_cons. by case_decide. Qed.

  Lemma how_many_app M N : how_many P (M ++ N) = how_many P M + how_many P N.
  Proof. unfold how_many. by rewrite filter_app, app_length. Qed.

  Global Instance how_many_proper : Proper ((≡ₚ) ==> (=)) (how_many P).
  Proof. intros M N Heq. unfold how_many. by rewrite Heq. Qed.

  Lemma how_many_none M : (∀ x, x ∈ M → ¬ P x) → how_many P M = 0.
  Proof. intros Hnone. unfold how_many. by rewrite filter_none. Qed.

  Lemma how_many_cases M :
    (how_many P M = 0 ∧ ∀ x, x ∈ M → ¬ P x) ∨ (how_many P M ≠ 0 ∧ ∃ x, x ∈ M ∧ P x).
  Proof.
    unfold how_many. destruct (filter P M) as [|x found] eqn:Hfound; [left|right]; split; try done.
    - intros x Hx HP. by apply (filter_nil_not_elem_of P M x).
    - exists x. apply and_comm, (elem_of_list_filter P). rewrite Hfound. left.
  Qed.

  Lemma how_many_fmap {B} (f : B → A) Q `{∀ x, Decision (Q x)} M :
    (∀ x, x ∈ M → P (f x) ↔ Q x) → how_many P (f <$> M) = how_many Q M.
  Proof. intros Hiff. unfold how_many. by rewrite (filter_fmap f P Q), fmap_length. Qed.

  Lemma how_many_ext Q `{∀ x, Decision (Q x)} M :
    (∀ x, x ∈ M → P x ↔ Q x) → how_many P M = how_many Q M.
  Proof. intros Hiff. rewrite <-(list_fmap_id M) at 1. by apply how_many_fmap. Qed.

  Lemma how_many_filter Q `{∀ x, Decision (Q x)} M :
    how_many P (filter Q M) = how_many (λ x, P x ∧ Q x) M.
  Proof. unfold how_many. by rewrite list_filter_filter. Qed.
End one_property.
Global Arguments how_many : simpl never.

Lemma card_as_how_many `{EqDecision A} (x : A) M : card x M = how_many (λ y, y = x) M.
Proof. induction M as [|y M IH]; [done|]. by rewrite card_cons, how_many_cons, IH. Qed.

Lemma card_of_images {A} `{EqDecision B} (f : A → B) z M :
  card z (f <$> M) = how_many (λ x, f x = z) M.
Proof. rewrite card_as_how_many. by apply how_many_fmap. Qed.

Lemma how_many_join (P P1 P2 : mapping → Prop)
    `{∀ μ, Decision (P μ), ∀ μ, Decision (P1 μ), ∀ μ, Decision (P2 μ)} M N :
  (∀ μ ν, μ ∈ M → ν ∈ N → P (μ ∪ ν) ∧ compatible μ ν ↔ P1 μ ∧ P2 ν) →
  how_many P (join_bags M N) = how_many P1 M * how_many P2 N.
Proof.
  unfold join_bags. induction M as [|μ M IH]; intros Hiff; [done|].
  rewrite bind_cons, how_many_app, how_many_cons, Nat.mul_add_distr_r.
  rewrite IH by (intros; apply Hiff; [by right|done]). f_equal.
  rewrite (how_many_fmap P _ (λ ν, P (μ ∪ ν))), how_many_filter by done.
  pose proof (λ ν, Hiff μ ν (elem_of_list_here _ _)) as Hhere. case_decide.
  - rewrite Nat.mul_1_l. apply how_many_ext. intros ν ?%Hhere. tauto.
  - apply how_many_none. intros ν ?%Hhere. tauto.
Qed.

(** [Ω] is a multiset of mappings over [X], and has one copy of μ for each element of [M]
    to which μ is related. *)
Definition represents {A} (X : variables) (related : mapping → A → Prop)
    `{∀ μ x, Decision (related μ x)} (Ω : bag mapping) (M : bag A) : Prop :=
  (∀ μ, μ ∈ Ω → dom μ = X) ∧ ∀ μ, dom μ = X → card μ Ω = how_many (related μ) M.

Section represents.
  Context {A} (X : variables) (related : mapping → A → Prop) `{∀ μ x, Decision (related μ x)}.

  Lemma represents_nil : represents X related [] [].
  Proof. split; [by intros μ ?%elem_of_nil|done]. Qed.

  Lemma represents_app Ω Ω' M M' :
    represents X related Ω M → represents X related Ω' M' →
    represents X related (Ω ++ Ω') (M ++ M').
  Proof.
    intros [Hdom Hcard] [Hdom' Hcard']. split; [intros μ []%elem_of_app; auto|].
    intros μ Hμ. by rewrite card_app, how_many_app, Hcard, Hcard'.
  Qed.

  Lemma represents_same_count {B} (related' : mapping → B → Prop)
      `{∀ μ x, Decision (related' μ x)} Ω M N :
    represents X related Ω M →
    (∀ μ, dom μ = X → how_many (related μ) M = how_many (related' μ) N) →
    represents X related' Ω N.
  Proof. intros [Hdom Hcard] Hsame. split; [done|]. intros μ Hμ. by rewrite Hcard, Hsame. Qed.

  Lemma represents_images (f : A → mapping) Ω M :
    represents X related Ω M → (∀ x, x ∈ M → dom (f x) = X) →
    (∀ μ x, dom μ = X → x ∈ M → related μ x ↔ f x = μ) → Ω ≡ₚ f <$> M.
  Proof.
    intros [Hdom Hcard] Himages Hiff. apply (bag_eq_on (λ μ, dom μ = X)); [done|..].
    - intros μ (x & -> & Hx)%elem_of_list_fmap. auto.
    - intros μ Hμ. rewrite Hcard, card_of_images by done. apply how_many_ext. auto.
  Qed.

  Context (Hunique : ∀ μ ν x, dom μ = X → dom ν = X → related μ x → related ν x → μ = ν).

  (** An element of [M] accounts for one copy in [Ω], or for none. *)
  Lemma represents_cons Ω x M :
    represents X related Ω (x :: M) →
    (represents X related Ω M ∧ ∀ μ, dom μ = X → ¬ related μ x) ∨
    ∃ μ Ω', Ω ≡ₚ μ :: Ω' ∧ dom μ = X ∧ related μ x ∧ represents X related Ω' M.
  Proof.
    intros [Hdom Hcard]. setoid_rewrite how_many_cons in Hcard.
    destruct (how_many_cases (λ μ, related μ x) Ω) as [[_ Hnone]|(_ & μ & Hμ & Hrelated)].
    - assert (∀ μ, dom μ = X → ¬ related μ x) as Hunrelated.
      { intros μ Hμ%Hcard Hrelated. rewrite decide_True, (proj2 (card_zero _ _)) in Hμ; try done.
        intros Hin. by apply (Hnone μ). }
      left. split; [split|]; try done. intros μ Hμ. rewrite Hcard, decide_False; auto.
    - right. pose proof (Hdom μ Hμ) as HμX. apply elem_of_Permutation in Hμ as [Ω' HΩ].
      exists μ, Ω'. split_and!; try done. split.
      + intros ν Hν. apply Hdom. rewrite HΩ. by right.
      + intros ν Hν. specialize (Hcard ν Hν). rewrite HΩ, card_cons in Hcard.
        destruct (decide (μ = ν)) as [<-|Hother].
        * rewrite decide_True in Hcard by done. lia.
        * rewrite decide_False in Hcard; eauto.
  Qed.

  Lemma represents_how_many P Q `{∀ μ, Decision (P μ), ∀ x, Decision (Q x)} Ω M :
    represents X related Ω M → (∀ x, Q x ↔ ∃ μ, dom μ = X ∧ related μ x ∧ P μ) →
    how_many P Ω = how_many Q M.
  Proof.
    intros HΩ Hiff. revert Ω HΩ. induction M as [|x M IH]; intros Ω.
    - intros [Hdom Hcard]. apply how_many_none. intros μ Hμ _.
      by apply (card_zero μ Ω); [apply Hcard, Hdom|].
    - rewrite how_many_cons.
      intros [[<-%IH Hnone]|(μ & Ω' & -> & Hμ & Hrelated & <-%IH)]%represents_cons.
      + rewrite decide_False; [done|]. intros (μ & Hμ & Hrelated & _)%Hiff. by apply (Hnone μ).
      + rewrite how_many_cons. f_equal. apply decide_ext. rewrite Hiff. split; [eauto|].
        intros (ν & Hν & Hrelated' & HP). by rewrite (Hunique μ ν x).
  Qed.
End represents.
