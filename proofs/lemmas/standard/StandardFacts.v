(** * The W3C's operators on bags, and what both rewritings use *)
From Bagcheck Require Export StandardToSparql NameFacts SparqlFacts.
Implicit Types (μ ν : mapping) (M N : bag mapping) (X : variables) (G : graph).

Lemma card_diff μ M N φ :
  card μ (diff M N φ) =
  (card μ M when Forall (λ ν, ¬ compatible μ ν ∨ ¬ passes φ (μ ∪ ν)) N).
Proof. unfold diff. by rewrite card_filter. Qed.

Lemma card_minus_bags μ M N :
  card μ (minus_bags M N) = (card μ M when Forall (λ ν, ¬ compatible μ ν ∨ dom μ ∩ dom ν = ∅) N).
Proof. unfold minus_bags. by rewrite card_filter. Qed.

Global Instance left_join_proper : Proper ((≡ₚ) ==> (≡ₚ) ==> (=) ==> (≡ₚ)) left_join.
Proof.
  intros M M' HM N N' HN φ _ <-. apply Permutation_app; [by rewrite HM, HN|].
  apply bag_eq; intros μ. rewrite !card_diff, (card_proper μ _ _ HM).
  apply decide_ext. by rewrite HN.
Qed.

Global Instance minus_bags_proper : Proper ((≡ₚ) ==> (≡ₚ) ==> (≡ₚ)) minus_bags.
Proof.
  intros M M' HM N N' HN. apply bag_eq; intros μ. rewrite !card_minus_bags, (card_proper μ _ _ HM).
  apply decide_ext. by rewrite HN.
Qed.

(** A condition matters only where there is a copy to keep. *)
Lemma when_ext μ M P Q `{Decision P, Decision Q} :
  (μ ∈ M → P ↔ Q) → (card μ M when P) = (card μ M when Q).
Proof.
  intros Hsame. destruct (decide (μ ∈ M)) as [?| ->%card_zero]; [by apply decide_ext; auto|].
  by repeat case_decide.
Qed.

Lemma fmap_over_bind {A B C} (f : B → C) (g : A → list B) (xs : list A) :
  f <$> (xs ≫= g) = x ← xs; f <$> g x.
Proof. induction xs as [|x xs IH]; [done|]. by rewrite !bind_cons, fmap_app, IH. Qed.

Lemma compatible_refl μ : compatible μ μ.
Proof. apply compatible_spec. congruence. Qed.

Lemma compatible_same_domain μ ν : dom μ = dom ν → compatible μ ν → μ = ν.
Proof.
  intros Hdom Hcompatible.
  by rewrite <-(restrict_union_left μ ν), Hdom, restrict_union_right.
Qed.

(** Between solutions with one domain that is not empty, MINUS is EXCEPT. *)
Lemma minus_is_except X M N :
  X ≠ ∅ → (∀ μ, μ ∈ M → dom μ = X) → (∀ ν, ν ∈ N → dom ν = X) → minus_bags M N ≡ₚ except M N.
Proof.
  intros HX HM HN. apply bag_eq; intros μ. unfold except. rewrite card_minus_bags, card_filter.
  apply when_ext. intros Hμ%HM. rewrite Forall_forall. split.
  - intros Hall [Hclash|Hapart]%Hall; [by apply Hclash, compatible_refl|].
    apply HX. by rewrite (idemp_L (∩)), Hμ in Hapart.
  - intros Hnot ν Hν. left. intros ->%compatible_same_domain; [done|]. by rewrite (HN ν).
Qed.

Lemma elem_of_subsets X xs : X ∈ subsets xs ↔ X ⊆ list_to_set xs.
Proof.
  revert X. induction xs as [|x xs IH]; intros X; cbn [subsets list_to_set].
  - rewrite elem_of_list_singleton. set_solver.
  - rewrite elem_of_list_bind. setoid_rewrite IH. clear IH.
    setoid_rewrite elem_of_cons. setoid_rewrite elem_of_list_singleton.
    split; [intros (Y & [->| ->] & HY); set_solver|]. intros HX. exists (X ∖ {[x]}).
    split; [|set_solver]. destruct (decide (x ∈ X)); [right|left; set_solver].
    apply union_difference_L. set_solver.
Qed.

Lemma NoDup_subsets xs : NoDup xs → NoDup (subsets xs).
Proof.
  induction 1 as [|x xs Hx _ IH]; [apply NoDup_singleton|].
  assert (∀ X, X ∈ subsets xs → x ∉ X) as Hnew by (intros X ?%elem_of_subsets; set_solver).
  apply NoDup_flatten; [done| |].
  - intros X HX%Hnew. apply two_differ. set_solver +HX.
  - intros X Y Z HX%Hnew HY%Hnew. rewrite !elem_of_cons, !elem_of_nil. clear -HX HY.
    intros [->|[->|[]]] [Heq|[Heq|[]]]; [done|..]; set_solver.
Qed.

Lemma subsets_of_vector X Y : X ∈ subsets (vector Y) ↔ X ⊆ Y.
Proof. by rewrite elem_of_subsets, set_of_vector. Qed.

Lemma chain_closed {A} (P : A → Prop) operator none (xs : list A) :
  (∀ x y, P x → P y → P (operator x y)) → P none → Forall P xs → P (chain operator none xs).
Proof.
  intros Hclosed Hnone [|x others Hx Hothers]; [done|]. simpl. revert x Hx.
  induction Hothers; simpl; auto.
Qed.

(** A chain of unions has the solutions of all its links. *)
Lemma chain_of_unions {A} (answer : A → bag mapping) operator none xs :
  (∀ x y, answer (operator x y) = answer x ++ answer y) → xs ≠ [] →
  answer (chain operator none xs) = xs ≫= answer.
Proof.
  intros Hunion. destruct xs as [|x others]; [done|]. intros _. csimpl. revert x.
  induction others as [|y others IH]; intros x; csimpl; [by rewrite app_nil_r|].
  by rewrite IH, Hunion, (assoc_L (++)).
Qed.

Lemma certain_is_bound P G μ : μ ∈ eval_pattern P G → certain P ⊆ dom μ.
Proof.
  revert μ. induction P as [| | | |P IH φ|]; cbn [eval_pattern certain]; intros μ.
  - by intros [-> _]%elem_of_matches.
  - intros (μ1 & μ2 & ? & ? & _ & ->)%elem_of_join. rewrite dom_union_L. apply union_mono; auto.
  - intros [Hμ%IHP1|Hμ%IHP2]%elem_of_app; set_solver +Hμ.
  - intros [_ ?]%elem_of_list_filter; auto.
  - intros [Htrue Hμ%IH]%elem_of_list_filter. destruct φ as [|x| | | |]; try done.
    apply union_least, singleton_subseteq_l, elem_of_dom; [done|].
    simpl in Htrue. by destruct (μ !! x).
  - intros (μ' & -> & ?)%elem_of_list_fmap. rewrite dom_restrict. apply intersection_mono; auto.
Qed.

Lemma bound_is_true μ x : truth_of μ (Bound x) = IsTrue ↔ x ∈ dom μ.
Proof. rewrite elem_of_dom, <-not_eq_None_Some. simpl. by destruct (μ !! x). Qed.

Lemma unbound_is_true μ x : truth_of μ (Not (Bound x)) = IsTrue ↔ x ∉ dom μ.
Proof. rewrite not_elem_of_dom. simpl. by destruct (μ !! x). Qed.
