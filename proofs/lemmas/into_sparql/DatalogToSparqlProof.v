(** * SPARQL simulates Datalog (§6.2) *)
From Bagcheck Require Export CallsOfHeads ProgramRewritingProof.
Implicit Types (μ θ : mapping) (call : places) (I : interpretation) (D : fact_base) (G : graph).

Lemma no_solutions_ok : pattern_ok no_solutions.
Proof. split; apply marker_query_ok. Qed.

Lemma gp_ok Π depth p call : pattern_ok (gp Π depth p call).
Proof.
  revert p call. induction depth as [|depth IH]; intros p call; [apply no_solutions_ok|].
  assert (∀ s R, pattern_ok (rule_pattern (gp Π depth) s R)) as Hrule.
  { intros s R. unfold rule_pattern.
    destruct (form_of R) as [[]|]; [..|apply no_solutions_ok]; cbn [pattern_ok]; auto. }
  cbn [gp]. destruct (rules_for p Π); [apply stored_pattern_ok|].
  apply foldl_ok; [by split|apply Hrule|]. apply Forall_fmap, Forall_true. intros R. apply Hrule.
Qed.

(** ** The bodies of normal rules *)

Local Notation matches_of I a := (matches (terms a) (I (symbol a))).

Lemma dom_matches_of I a θ : θ ∈ matches_of I a → dom θ = atom_vars a.
Proof. by intros [? _]%elem_of_matches. Qed.

Lemma join_with_unit M : join_bags M [∅] = M.
Proof.
  unfold join_bags. induction M as [|μ M IH]; [done|]. rewrite bind_cons, IH, filter_cons_True.
  - csimpl. by rewrite (right_id_L ∅ (∪)).
  - intros x c _. by rewrite lookup_empty.
Qed.

Lemma solutions_of_negation I a b :
  atom_vars a = atom_vars b →
  solutions I [Pos a; Neg b] = except (matches_of I a) (matches_of I b).
Proof.
  intros Hvars. unfold solutions. cbn [positives negatives omap list_omap join_all foldr].
  rewrite join_with_unit, <-(list_fmap_id (matches_of I a)) at 1.
  rewrite <-(list_fmap_id (except _ _)). apply filter_fmap. intros θ Hdom%dom_matches_of.
  rewrite Hvars in Hdom. rewrite Forall_singleton, elem_of_matches. tauto.
Qed.

Lemma form_of_spec I R :
  let X := atom_vars (rule_head R) in
  match form_of R with
  | Some (ProjectionRule a) => body R = [Pos a] ∧ solutions I (body R) = matches_of I a
  | Some (JoinRule a b) =>
      Pos a ∈ body R ∧ Pos b ∈ body R ∧ X = atom_vars a ∪ atom_vars b ∧
      solutions I (body R) = join_bags (matches_of I a) (matches_of I b)
  | Some (NegationRule a b) =>
      Pos a ∈ body R ∧ Neg b ∈ body R ∧ X = atom_vars a ∧ X = atom_vars b ∧
      solutions I (body R) = except (matches_of I a) (matches_of I b)
  | None => True
  end.
Proof.
  unfold form_of. cbv zeta. destruct (body R) as [|[a|a] [|[b|b] [|]]]; try exact Logic.I;
    try (case_decide as Hvars; [|exact Logic.I]); split_and!; try tauto;
    try solve [repeat constructor].
  1,2: unfold solutions; cbn [positives negatives omap list_omap join_all foldr];
    rewrite join_with_unit; apply filter_all; constructor.
  all: apply solutions_of_negation; destruct Hvars; congruence.
Qed.

(** ** The pattern for a rule, and for a predicate *)

(** [translate] answers each call of the predicate of [a] that has no empty place. *)
Definition translates (translate : string → places → pattern) G I (a : atom) : Prop :=
  ∀ call, length call = length (terms a) → [] ∉ call →
    answers_call call (eval_pattern (translate (symbol a) call) G) (I (symbol a)).

Lemma translated_atom translate G I a s :
  substitution s → translates translate G I a →
  stands_for s (atom_vars a) (eval_pattern (translate (symbol a) (s <$> terms a)) G)
    (matches_of I a).
Proof.
  intros Hs Ha. apply call_stands_for_matches, Ha; [done|apply fmap_length|].
  intros (t & Hempty & _)%elem_of_list_fmap. by apply (never_empty s Hs t).
Qed.

Lemma rule_pattern_answers translate G I R call :
  rule_ok R → form_of R ≠ None → (∀ L, L ∈ body R → translates translate G I (atom_of L)) →
  length call = length (terms (rule_head R)) → [] ∉ call →
  answers_call call (eval_pattern (rule_pattern translate (image all_terms R call) R) G) (fire I R).
Proof.
  intros (_ & Hconstants & Hsafe & _) Hnormal Hbody Hlength Hplaces.
  apply head_answers_call; [done..|].
  pose proof (image_is_substitution R call Hconstants Hlength Hplaces) as Hs.
  pose proof (λ L HL, translated_atom _ _ _ _ _ Hs (Hbody L HL)) as Hatoms.
  pose proof (form_of_spec I R) as Hform. unfold rule_pattern. fold (atom_vars (rule_head R)).
  destruct (form_of R) as [[a|a b|a b]|]; [..|done]; cbn [eval_pattern].
  - destruct Hform as [HR ->]. rewrite call_vars_substituted by done.
    apply (stands_for_projection _ Hs _ (bound_by (body R))); [done|by apply locals_are_free|].
    replace (bound_by (body R)) with (atom_vars a) by (rewrite HR; symmetry; apply union_empty_r_L).
    apply (Hatoms (Pos a)). rewrite HR. left.
  - destruct Hform as (Ha%Hatoms & Hb%Hatoms & -> & ->).
    apply stands_for_join; [done|apply dom_matches_of..|done|done].
  - destruct Hform as (Ha%Hatoms & Hb%Hatoms & -> & Hvars & ->).
    apply stands_for_except; [done|apply dom_matches_of| |done|]; rewrite Hvars;
      [apply dom_matches_of|done].
Qed.

Lemma union_answers call G (T : rule → pattern) (rows : rule → bag row) Π P so_far :
  answers_call call (eval_pattern P G) so_far →
  (∀ R, R ∈ Π → answers_call call (eval_pattern (T R) G) (rows R)) →
  answers_call call (eval_pattern (foldl UNION P (T <$> Π)) G) (so_far ++ Π ≫= rows).
Proof.
  intros HP Hrules%Forall_forall. revert P so_far HP.
  induction Hrules as [|R Π HR _ IH]; intros P so_far HP; csimpl; [by rewrite app_nil_r|].
  rewrite app_assoc. by apply IH, represents_app.
Qed.

(** Unfolding the rules to some depth gives what that many steps derive. *)
Lemma gp_translates Q D depth :
  program_ok Q → normal_program Q → reads_vocabulary Q D → fact_base_ok D →
  ∀ a, a ∈ atoms_in Q →
    translates (gp (rules Q) depth) (g21 D) (Nat.iter depth (step (rules Q) D) (λ _, [])) a.
Proof.
  intros (_ & _ & _ & Hrules & Harity) Hnormal Hstored HD.
  induction depth as [|depth IH]; intros a Ha call Hlength Hplaces.
  { cbn [gp]. unfold no_solutions. cbn [eval_pattern]. unfold except.
    rewrite filter_none by tauto. apply represents_nil. }
  rewrite Nat.iter_succ. set (I := Nat.iter depth _ _) in *. cbn [gp]. unfold step.
  set (T R := rule_pattern (gp (rules Q) depth) (image all_terms R call) R).
  assert (∀ R, R ∈ rules_for (symbol a) (rules Q) →
    answers_call call (eval_pattern (T R) (g21 D)) (fire I R)) as Hown.
  { intros R [Hsymbol HR]%elem_of_rules_for. apply rule_pattern_answers; [auto|auto|..|done].
    - intros L HL. apply IH, elem_of_atoms_in. eauto 7.
    - rewrite Hlength. apply Harity; [done| |done]. apply elem_of_atoms_in. eauto. }
  destruct (rules_for (symbol a) (rules Q)) as [|R others] eqn:Hfound.
  - apply stored_pattern_answers; [done|]. rewrite Hlength. by apply Hstored.
  - apply (union_answers call _ T (fire I)); [apply Hown; left|].
    intros R' HR'. apply Hown. by right.
Qed.

(** ** The goal *)

Lemma goal_answers a Ω rows :
  answers_call (call_of a) Ω rows → Ω ≡ₚ encoded iri_for <$> matches (terms a) rows.
Proof.
  assert (substitution (λ t, [t])) as Hs by done.
  assert (image_vars (λ t, [t]) (atom_vars a) = atom_vars a) as Hvars.
  { apply set_eq; intros y. rewrite elem_of_image_vars by done.
    setoid_rewrite elem_of_list_singleton. clear. naive_solver. }
  intros HΩ%(call_stands_for_matches _ Hs).
  assert (∀ θ, θ ∈ matches (terms a) rows →
    dom (encoded iri_for θ) = image_vars (λ t, [t]) (atom_vars a) ∧
    agrees (λ t, [t]) (atom_vars a) (encoded iri_for θ) θ) as Hencoded.
  { intros θ [Hdom _]%elem_of_matches. rewrite dom_encoded, Hvars. split; [done|].
    intros x Hx. apply Forall_singleton. simpl. rewrite lookup_encoded.
    by destruct (bound_in_domain θ _ x Hdom Hx) as [c ->]. }
  apply (represents_images _ _ _ _ _ HΩ); [apply Hencoded|].
  intros μ θ Hμ [Hdom Hagree]%Hencoded. split; [|by intros <-].
  by apply (agrees_unique_solution _ Hs).
Qed.

Theorem sparql_simulates_sequences : simulation SEQUENCE_DATALOG SPARQL f21 g21 h21.
Proof.
  intros Q D Hwell_formed. split.
  { exact (conj (conj (gp_ok _ _ _ _) (marker_query_ok _)) (g21_ok D)). }
  destruct (normalized_program ∅ Q D Hwell_formed) as (Hok & Hnormal & Hstored & _ & Hsame).
  destruct Hwell_formed as (_ & _ & HD).
  intros Ω. apply (unmark_answer iri_for).
  - apply name_of_iri_for.
  - apply iri_for_not_null.
  - by intros θ [? _]%elem_of_matches.
  - apply g21_ok.
  - etransitivity; [|apply fmap_Permutation, Hsame]. apply goal_answers.
    apply (gp_translates _ D _ Hok Hnormal Hstored HD (goal Q)); [left|apply fmap_length|].
    by intros (t & [=] & _)%elem_of_list_fmap.
Qed.

Corollary sparql_simulates_datalog : simulation DATALOG SPARQL f21 g21 h21.
Proof. intros Q D [Hwell _]. exact (sparql_simulates_sequences Q D Hwell). Qed.
