(** * [atoms] solves the program's equations, and a body's count is a product *)
From Bagcheck Require Export Datalog JoinFacts.
Implicit Types (θ : mapping) (I J : interpretation) (Π : list rule) (B : list literal).

Lemma elem_of_rules_for R p Π : R ∈ rules_for p Π ↔ symbol (rule_head R) = p ∧ R ∈ Π.
Proof. apply (elem_of_list_filter (λ R, symbol (rule_head R) = p)). Qed.

Lemma elem_of_positives a B : a ∈ positives B ↔ Pos a ∈ B.
Proof.
  unfold positives. rewrite elem_of_list_omap. split; [|by exists (Pos a)].
  by intros ([] & ? & [= <-]).
Qed.

Lemma elem_of_negatives a B : a ∈ negatives B ↔ Neg a ∈ B.
Proof.
  unfold negatives. rewrite elem_of_list_omap. split; [|by exists (Neg a)].
  by intros ([] & ? & [= <-]).
Qed.

Lemma elem_of_bound_by x B : x ∈ bound_by B ↔ ∃ a, Pos a ∈ B ∧ x ∈ atom_vars a.
Proof.
  unfold bound_by. rewrite elem_of_union_list. setoid_rewrite elem_of_list_fmap.
  setoid_rewrite elem_of_positives. naive_solver.
Qed.

Lemma elem_of_atoms_in a Q :
  a ∈ atoms_in Q ↔
  a = goal Q ∨ ∃ R, R ∈ rules Q ∧ (a = rule_head R ∨ ∃ L, L ∈ body R ∧ a = atom_of L).
Proof.
  unfold atoms_in. rewrite elem_of_cons, elem_of_list_bind. setoid_rewrite elem_of_cons.
  setoid_rewrite elem_of_list_fmap. naive_solver.
Qed.

(** The half of [over_vocabulary] that a translation of the query relies on. *)
Definition reads_vocabulary (Q : program) (D : fact_base) : Prop :=
  ∀ a, a ∈ atoms_in Q → rules_for (symbol a) (rules Q) = [] →
    arity <$> D !! symbol a = Some (length (terms a)).

(** ** Counting the solutions of a body *)

Lemma dom_join_all I atoms θ : θ ∈ join_all I atoms → dom θ = ⋃ (atom_vars <$> atoms).
Proof.
  revert θ. induction atoms as [|a atoms IH]; csimpl; intros θ.
  - intros ->%elem_of_list_singleton. apply dom_empty_L.
  - apply dom_join; [|done]. by intros μ [? _]%elem_of_matches.
Qed.

Lemma dom_solutions I B θ : θ ∈ solutions I B → dom θ = bound_by B.
Proof. intros [_ ?]%elem_of_list_filter. by eapply dom_join_all. Qed.

Definition proofs_of I θ (a : atom) : nat := card (instance θ (terms a)) (I (symbol a)).

Definition literal_weight I θ (L : literal) : nat :=
  match L with
  | Pos a => proofs_of I θ a
  | Neg a => match proofs_of I θ a with 0 => 1 | _ => 0 end
  end.

Definition body_weight I θ B : nat := foldr (λ L n, literal_weight I θ L * n) 1 B.

Lemma card_join_all I atoms θ :
  ⋃ (atom_vars <$> atoms) ⊆ dom θ →
  card (restrict (⋃ (atom_vars <$> atoms)) θ) (join_all I atoms) =
  foldr (λ a n, proofs_of I θ a * n) 1 atoms.
Proof.
  induction atoms as [|a atoms IH]; csimpl; intros Hdom.
  - rewrite card_cons, decide_True; [done|]. symmetry.
    by apply dom_empty_inv_L, dom_restrict_within.
  - erewrite card_join;
      [|by intros μ [? _]%elem_of_matches|apply dom_join_all|by apply dom_restrict_within].
    apply union_subseteq in Hdom as [Hfirst Hrest].
    rewrite !restrict_restrict by first [apply union_subseteq_l|apply union_subseteq_r].
    by rewrite IH, card_matches, instance_restrict by (done || by apply dom_restrict_within).
Qed.

Lemma card_solutions I B θ : dom θ = bound_by B → card θ (solutions I B) = body_weight I θ B.
Proof.
  intros Hdom. unfold solutions. rewrite card_filter.
  replace (card θ) with (card (restrict (bound_by B) θ))
    by (by rewrite restrict_all; rewrite ?Hdom).
  unfold bound_by in *. rewrite card_join_all by by rewrite Hdom. clear Hdom.
  induction B as [|[a|a] B IH]; [done|..]; cbn [body_weight foldr literal_weight];
    fold (body_weight I θ B); rewrite <-IH; clear IH.
  - change (negatives (Pos a :: B)) with (negatives B). case_decide; [done|lia].
  - change (negatives (Neg a :: B)) with (a :: negatives B).
    change (positives (Neg a :: B)) with (positives B).
    pose proof (card_zero (instance θ (terms a)) (I (symbol a))) as Hzero.
    fold (proofs_of I θ a) in Hzero.
    destruct (decide (Forall _ (a :: _))) as [Hall|Hall]; rewrite Forall_cons in Hall;
      case_decide; destruct (proofs_of I θ a); try lia; exfalso; naive_solver.
Qed.

Lemma body_weight_ext I J θ θ' B :
  (∀ L, L ∈ B → proofs_of I θ (atom_of L) = proofs_of J θ' (atom_of L)) →
  body_weight I θ B = body_weight J θ' B.
Proof.
  induction B as [|L B IH]; intros Hsame; [done|]. simpl.
  rewrite IH by (intros; apply Hsame; by right). f_equal.
  specialize (Hsame L (elem_of_list_here _ _)). destruct L; simpl in *; by rewrite Hsame.
Qed.

Lemma fire_ext I J R :
  (∀ L, L ∈ body R → I (symbol (atom_of L)) ≡ₚ J (symbol (atom_of L))) →
  fire I R ≡ₚ fire J R.
Proof.
  intros Hsame. apply fmap_Permutation.
  apply (bag_eq_on (λ θ, dom θ = bound_by (body R))); [apply dom_solutions..|].
  intros θ Hdom. rewrite !card_solutions by done. apply body_weight_ext.
  intros L HL. unfold proofs_of. by rewrite Hsame.
Qed.

Lemma step_ext Π D I J p :
  (∀ R L, R ∈ rules_for p Π → L ∈ body R →
     I (symbol (atom_of L)) ≡ₚ J (symbol (atom_of L))) →
  step Π D I p ≡ₚ step Π D J p.
Proof.
  unfold step. intros Hsame. destruct (rules_for p Π); [done|].
  apply bind_ext_perm. intros R HR. apply fire_ext. eauto.
Qed.

(** ** The one model of a non-recursive program *)

(** A rank that stays within the depth to which [atoms] iterates. *)
Lemma small_rank Π :
  non_recursive Π →
  ∃ rank : string → nat, (∀ p, rank p ≤ length Π) ∧
    ∀ R L, R ∈ Π → L ∈ body R → rank (symbol (atom_of L)) < rank (symbol (rule_head R)).
Proof.
  intros [rank Hfalls]. exists (λ p, length (filter (λ R, rank (symbol (rule_head R)) ≤ rank p) Π)).
  split; [intros; apply filter_length|]. intros R L HR HL. specialize (Hfalls R L HR HL).
  rewrite <-(list_filter_filter_l _
    (λ R', rank (symbol (rule_head R')) ≤ rank (symbol (rule_head R))))
    by (intros; lia).
  apply (filter_length_lt _ _ R); [by apply elem_of_list_filter|lia].
Qed.

Definition is_model Π D I : Prop := ∀ p, I p ≡ₚ step Π D I p.

Lemma atoms_is_model Π D : non_recursive Π → is_model Π D (atoms Π D).
Proof.
  intros (rank & Hsmall & Hfalls)%small_rank p.
  enough (∀ n p, rank p < n →
    Nat.iter n (step Π D) (λ _, []) p ≡ₚ Nat.iter (S n) (step Π D) (λ _, []) p) as Hstable
    by apply Hstable, le_n_S, Hsmall.
  clear p. induction n as [|n IH]; intros p Hp; [lia|].
  apply step_ext. intros R L [<- HR]%elem_of_rules_for HL. apply IH.
  specialize (Hfalls R L HR HL). lia.
Qed.

(** Induction along the dependencies of a program. *)
Lemma predicate_induction Π (P : string → Prop) :
  non_recursive Π →
  (∀ p, (∀ R L, R ∈ rules_for p Π → L ∈ body R → P (symbol (atom_of L))) → P p) → ∀ p, P p.
Proof.
  intros [rank Hfalls] Hstep p. induction (well_founded_ltof _ rank p) as [p _ IH].
  apply Hstep. intros R L [<- HR]%elem_of_rules_for HL. by apply IH, Hfalls.
Qed.

Lemma model_is_atoms Π D I : non_recursive Π → is_model Π D I → ∀ p, I p ≡ₚ atoms Π D p.
Proof.
  intros Hacyclic Hmodel. apply (predicate_induction Π); [done|]. intros p IH.
  rewrite (Hmodel p), (atoms_is_model Π D Hacyclic p). by apply step_ext.
Qed.
