(** * Lemmas 3.3 and 6.10 *)
From Bagcheck Require Export PatternRewriting SparqlFacts.
Implicit Types (μ : mapping) (φ ψ : condition) (P : pattern).

(** ** The normal form *)

Lemma eval_widen P X G : eval_pattern (widen P X) G = eval_pattern P G.
Proof.
  unfold widen. case_decide; [done|]. apply fmap_id_in. intros μ Hμ%dom_eval_pattern.
  by apply restrict_all, union_subseteq_l'.
Qed.

Lemma in_scope_widen P X : in_scope (widen P X) = in_scope P ∪ X.
Proof. unfold widen. case_decide; [set_solver|done]. Qed.

Lemma widen_normal P X : normal_pattern P → normal_pattern (widen P X).
Proof. unfold widen. by case_decide. Qed.

Lemma widen_ok P X : pattern_ok P → pattern_ok (widen P X).
Proof. unfold widen. by case_decide. Qed.

Lemma eval_normalize_pattern P G : eval_pattern (normalize_pattern P) G = eval_pattern P G.
Proof. induction P; simpl; rewrite ?eval_widen; congruence. Qed.

Lemma normalize_pattern_normal P : normal_pattern (normalize_pattern P).
Proof.
  induction P; simpl; rewrite ?in_scope_widen;
    auto using widen_normal, (union_comm_L (C := variables)), (union_subseteq_r (C := variables)).
Qed.

Lemma normalize_pattern_ok P : pattern_ok P → pattern_ok (normalize_pattern P).
Proof. induction P; cbn [normalize_pattern pattern_ok]; intuition auto using widen_ok. Qed.

Lemma pattern_normal_form P :
  equivalent (normalize_pattern P) P ∧ normal_pattern (normalize_pattern P) ∧
  (pattern_ok P → pattern_ok (normalize_pattern P)).
Proof.
  split_and!; [|apply normalize_pattern_normal|apply normalize_pattern_ok].
  intros G. by rewrite eval_normalize_pattern.
Qed.

(** ** The reduction *)

Lemma card_keep_errs G μ φ :
  let count P := card μ (eval_pattern P G) in
  (∀ P, count (keep φ P) = match truth_of μ φ with IsTrue => count P | _ => 0 end) ∧
  (∀ P, count (errs φ P) = match truth_of μ φ with IsError => count P | _ => 0 end).
Proof.
  simpl. induction φ as [[x|c] [y|d]|x| |φ [Kφ Eφ]|φ [Kφ Eφ] ψ [Kψ Eψ]|φ [Kφ Eφ] ψ [Kψ Eψ]];
    split; intros P; simpl;
    repeat (progress rewrite ?card_app, ?card_except, ?card_filter, ?Kφ, ?Eφ, ?Kψ, ?Eψ; simpl);
    try destruct (truth_of μ φ); try destruct (truth_of μ ψ);
    try destruct (μ !! x) as [c|]; try destruct (μ !! y) as [d|]; try destruct (decide (c = d));
    destruct (card μ (eval_pattern P G)); simpl; lia.
Qed.

Lemma reduce_filters_equivalent P : equivalent (reduce_filters P) P.
Proof.
  intros G. induction P as [| | | |P IH φ|]; simpl; rewrite ?IHP, ?IHP1, ?IHP2; try done.
  rewrite <-IH. apply bag_eq; intros μ. rewrite (proj1 (card_keep_errs G μ φ)), card_filter.
  by destruct (truth_of μ φ).
Qed.

(** K and E only filter by atoms, and combine the results by UNION and EXCEPT. So they
    keep whatever those three keep. *)
Lemma keep_errs_preserve (Q : pattern → Prop) (allowed : condition → Prop) :
  (∀ P1 P2, Q P1 → Q P2 → Q (UNION P1 P2) ∧ Q (EXCEPT P1 P2)) →
  (∀ P a b, Q P → allowed (Equal a b) → Q (FILTER P (Equal a b))) →
  (∀ P x, Q P → allowed (Bound x) → Q (FILTER P (Bound x))) →
  (∀ φ ψ, allowed φ → ψ ∈ parts φ → allowed ψ) →
  (∀ a b x, allowed (Equal a b) → a = Var x ∨ b = Var x → allowed (Bound x)) →
  ∀ φ, allowed φ → (∀ P, Q P → Q (keep φ P)) ∧ (∀ P, Q P → Q (errs φ P)).
Proof.
  intros Hcombine Hequal Hbound Hparts Hvariables.
  assert (∀ P1 P2, Q P1 → Q P2 → Q (UNION P1 P2)) as Hunion by (intros; by apply Hcombine).
  assert (∀ P1 P2, Q P1 → Q P2 → Q (EXCEPT P1 P2)) as Hexcept by (intros; by apply Hcombine).
  induction φ as [[x|c] [y|d]|x| |φ IH|φ IHφ ψ IHψ|φ IHφ ψ IHψ]; intros Hallowed.
  7: destruct IH as [Kφ Eφ]; [apply (Hparts _ _ Hallowed); left|].
  8-9: destruct IHφ as [Kφ Eφ]; [apply (Hparts _ _ Hallowed); left|].
  8-9: destruct IHψ as [Kψ Eψ]; [apply (Hparts _ _ Hallowed); right; left|].
  all: split; intros P HP; simpl; unfold union3, lacking, neither, nothing, binding.
  all: repeat first
    [done|apply Kφ|apply Eφ|apply Kψ|apply Eψ|apply Hunion|apply Hexcept|apply Hequal|apply Hbound].
  all: eapply Hvariables; eauto.
Qed.

Lemma reduce_filters_atomic P : atomic_filters (reduce_filters P).
Proof.
  induction P; simpl; auto. by apply (keep_errs_preserve atomic_filters (λ _, True)).
Qed.

Lemma reduce_filters_ok P : pattern_ok P → pattern_ok (reduce_filters P).
Proof.
  induction P as [| | | |P IH φ|]; cbn [reduce_filters pattern_ok]; try tauto. intros [HP%IH Hφ].
  apply (keep_errs_preserve pattern_ok condition_ok); try done; clear.
  intros [] part; simpl; set_solver.
Qed.

Lemma keep_normal P φ :
  normal_pattern P → condition_vars φ ⊆ in_scope P →
  normal_pattern (keep φ P) ∧ in_scope (keep φ P) = in_scope P.
Proof.
  intros Hnormal Hvars.
  apply (keep_errs_preserve (λ Q, normal_pattern Q ∧ in_scope Q = in_scope P)
    (λ ψ, condition_vars ψ ⊆ in_scope P)); try done; clear.
  - intros P1 P2 [? Hscope1] [? Hscope2]. simpl. by rewrite Hscope1, Hscope2, (idemp_L (∪)).
  - by intros Q a b [? <-].
  - by intros Q x [? <-].
  - intros [] part; cbn [parts condition_vars]; set_solver.
  - intros a b x Hvars Hx. cbn [condition_vars]. intros y ->%elem_of_singleton.
    apply Hvars, (elem_of_vars x [a; b]). set_solver +Hx.
Qed.

Lemma reduce_filters_normal P :
  normal_pattern P → normal_pattern (reduce_filters P) ∧ in_scope (reduce_filters P) = in_scope P.
Proof.
  induction P as [| | | |P IH φ|]; cbn [reduce_filters normal_pattern in_scope].
  5: intros [[Hnormal <-]%IH Hvars]; by apply keep_normal.
  all: intuition congruence.
Qed.

Lemma filter_reduction P :
  equivalent (reduce_filters P) P ∧ atomic_filters (reduce_filters P) ∧
  (pattern_ok P → pattern_ok (reduce_filters P)).
Proof. auto using reduce_filters_equivalent, reduce_filters_atomic, reduce_filters_ok. Qed.

(** What f₁₂ and f₁₃ may assume of the pattern that their tables get. *)
Lemma prepared_pattern P :
  pattern_ok P →
  let Q := reduce_filters (normalize_pattern P) in
  pattern_ok Q ∧ normal_pattern Q ∧ atomic_filters Q ∧ equivalent Q P.
Proof.
  intros Hok. split_and!.
  - by apply reduce_filters_ok, normalize_pattern_ok.
  - apply reduce_filters_normal, normalize_pattern_normal.
  - apply reduce_filters_atomic.
  - intros G. by rewrite (reduce_filters_equivalent _ G), eval_normalize_pattern.
Qed.
