(** * §4.2: [atoms] has one copy of a fact for each of its derivation trees *)
From Bagcheck Require Export DatalogFacts.
From Bagcheck Require Import DerivationCounting.
Implicit Types (θ : mapping) (I : interpretation) (Π : list rule) (B : list literal).
Implicit Types (DT : tree → Prop) (T : tree).

(** The trees in [children] prove the positive literals, and no tree proves a negated one. *)
Definition proves_body DT θ B (children : list tree) : Prop :=
  Forall DT children ∧ root <$> children = ground θ <$> positives B ∧
  ∀ a T, a ∈ negatives B → DT T → root T ≠ ground θ a.

Definition proves_head DT (R : rule) (r : row) θ (children : list tree) : Prop :=
  dom θ = bound_by (body R) ∧ instance θ (terms (rule_head R)) = r ∧
  proves_body DT θ (body R) children.

(** The trees that the two clauses of §4.2 build from those in [DT]. *)
Definition grow Π D DT T : Prop :=
  match T with
  | Leaf p r colour => 1 ≤ colour ≤ card r (stored D p)
  | Node R r children => R ∈ Π ∧ ∃ θ, proves_head DT R r θ children
  end.

Lemma derivation_trees_grow Π D DT : derivation_trees Π D DT ↔ ∀ T, DT T ↔ grow Π D DT T.
Proof.
  apply forall_proper. intros T. f_equiv.
  destruct T; [done|]. unfold grow, proves_head, proves_body. split.
  - intros (HR & Hchildren & θ & Hdom & -> & Hbody). split; [done|]. by exists θ.
  - intros (HR & θ & Hdom & <- & Hchildren & Hbody). split_and!; [done..|]. by exists θ.
Qed.

(** ** There is such a set of trees *)

Lemma grow_ext Π D DT DT' T :
  (∀ R L T', R ∈ rules_for (root T).1 Π → L ∈ body R → (root T').1 = symbol (atom_of L) →
     DT T' ↔ DT' T') →
  grow Π D DT T → grow Π D DT' T.
Proof.
  destruct T as [|R r children]; [done|].
  intros Hsame (HR & θ & Hdom & Hhead & Hchildren & Hroots & Habsent).
  assert (R ∈ rules_for (symbol (rule_head R)) Π) as Hown by by apply elem_of_rules_for.
  split; [done|]. exists θ. unfold proves_head, proves_body. split_and!; [done|done| |done|].
  - rewrite Forall_forall in Hchildren |- *. intros T HT.
    pose proof (elem_of_list_fmap_1 root _ _ HT) as Hroot. rewrite Hroots in Hroot.
    apply elem_of_list_fmap in Hroot as (a & Hroot & Ha%elem_of_positives).
    apply (Hsame R _ T Hown Ha); [by rewrite Hroot|auto].
  - intros a T Ha HT Hroot. apply (Habsent a T Ha); [|done]. apply elem_of_negatives in Ha.
    apply (Hsame R _ T Hown Ha); [by rewrite Hroot|done].
Qed.

Lemma derivation_trees_exist Π D : non_recursive Π → ∃ DT, derivation_trees Π D DT.
Proof.
  intros (rank & Hsmall & Hfalls)%small_rank. set (stage n := Nat.iter n (grow Π D) (λ _, False)).
  exists (stage (S (length Π))). apply derivation_trees_grow.
  enough (∀ n T, rank (root T).1 < n → stage n T ↔ stage (S n) T) as Hstable
    by (intros T; apply Hstable, le_n_S, Hsmall).
  induction n as [|n IH]; intros T Hrank; [lia|].
  assert (∀ R L T', R ∈ rules_for (root T).1 Π → L ∈ body R → (root T').1 = symbol (atom_of L) →
    stage n T' ↔ stage (S n) T') as Hbelow.
  { intros R L T' [Hhead HR]%elem_of_rules_for HL Hroot. apply IH.
    specialize (Hfalls R L HR HL). rewrite Hhead, <-Hroot in Hfalls. lia. }
  split; apply (grow_ext Π D); [exact Hbelow|]. intros. symmetry. by eapply Hbelow.
Qed.

(** ** Counting them *)

Definition counts_trees DT I (p : string) : Prop :=
  ∀ r, counted (λ T, DT T ∧ root T = (p, r)) (card r (I p)).

Lemma proves_positive DT θ a B children :
  proves_body DT θ (Pos a :: B) children ↔
  ∃ T rest, children = T :: rest ∧ (DT T ∧ root T = ground θ a) ∧ proves_body DT θ B rest.
Proof.
  unfold proves_body. change (positives (Pos a :: B)) with (a :: positives B). split.
  - intros (Hchildren & Hroots & Habsent). destruct Hchildren as [|T rest]; [done|].
    injection Hroots as Hroot Hroots. by exists T, rest.
  - intros (T & rest & -> & [HT Hroot] & Hrest & Hroots & Habsent).
    split_and!; [by constructor|by rewrite !fmap_cons, Hroot, Hroots|done].
Qed.

Lemma proves_negative DT θ a B children :
  proves_body DT θ (Neg a :: B) children ↔
  (∀ T, ¬ (DT T ∧ root T = ground θ a)) ∧ proves_body DT θ B children.
Proof.
  unfold proves_body. change (negatives (Neg a :: B)) with (a :: negatives B).
  change (positives (Neg a :: B)) with (positives B). setoid_rewrite elem_of_cons. naive_solver.
Qed.

Lemma count_bodies DT I θ B :
  (∀ L, L ∈ B → counts_trees DT I (symbol (atom_of L))) →
  counted (proves_body DT θ B) (body_weight I θ B).
Proof.
  rewrite <-Forall_forall. induction 1 as [|[a|a] B Hcount _ IH].
  - eapply counted_ext; [apply (counted_one [])|]. intros children. split.
    + intros ->. split_and!; [constructor|done|by intros a T ?%elem_of_nil].
    + by intros (_ & ?%fmap_nil_inv & _).
  - eapply counted_ext; [apply (counted_cons _ _ _ _ (Hcount (instance θ (terms a))) IH)|].
    intros children. by rewrite proves_positive.
  - specialize (Hcount (instance θ (terms a))). simpl in *. fold (proofs_of I θ a) in Hcount.
    destruct (proofs_of I θ a).
    + rewrite Nat.mul_1_l. apply (counted_ext _ _ _ IH). intros children. rewrite proves_negative.
      pose proof (λ T, counted_zero _ T Hcount). tauto.
    + apply counted_some in Hcount as [T HT]. apply counted_none.
      intros children [Habsent _]%proves_negative. by apply (Habsent T).
Qed.

Lemma ground_injective θ θ' B :
  dom θ = bound_by B → dom θ' = bound_by B →
  ground θ <$> positives B = ground θ' <$> positives B → θ = θ'.
Proof.
  intros Hdom Hdom' Hsame.
  assert (bound_by B = vars (positives B ≫= terms)) as Hvars.
  { unfold bound_by. clear. induction (positives B) as [|a l IH]; [done|].
    by rewrite bind_cons, vars_app, <-IH. }
  apply (instance_injective _ _ (positives B ≫= terms)); [congruence..|]. clear -Hsame.
  induction (positives B) as [|a l IH]; [done|]. injection Hsame as Hfirst Hrest%IH.
  unfold instance in *. by rewrite bind_cons, !fmap_app, Hfirst, Hrest.
Qed.

Lemma count_firings DT I R r :
  (∀ L, L ∈ body R → counts_trees DT I (symbol (atom_of L))) →
  counted (λ children, ∃ θ, proves_head DT R r θ children) (card r (fire I R)).
Proof.
  intros Hbelow. unfold fire. rewrite card_as_length. apply (counted_bag (proves_head DT R r)).
  - intros θ. rewrite card_filter. unfold proves_head.
    case_decide; [|apply counted_none; tauto]. destruct (decide (dom θ = bound_by (body R))).
    + rewrite card_solutions by done. eapply counted_ext; [by apply (count_bodies DT)|tauto].
    + rewrite (proj2 (card_zero _ _)) by by intros ?%dom_solutions. apply counted_none. tauto.
  - intros θ θ' children (Hdom & _ & _ & Hroots & _) (Hdom' & _ & _ & Hroots' & _).
    apply (ground_injective _ _ (body R)); congruence.
Qed.

Section counting.
  Context Π D DT (Htrees : ∀ T, DT T ↔ grow Π D DT T).

  Lemma count_leaves p : rules_for p Π = [] → counts_trees DT (stored D) p.
  Proof.
    intros Hnone r. exists (Leaf p r <$> seq 1 (card r (stored D p))). split_and!.
    - apply NoDup_fmap_2; [by intros ?? [=]|apply NoDup_seq].
    - intros T. rewrite elem_of_list_fmap, Htrees. setoid_rewrite elem_of_seq. split.
      + intros (colour & -> & Hcolour). split; [simpl; lia|done].
      + destruct T as [p' r' colour|R r' children]; intros [HT [= <- <-]]; simpl in HT.
        * exists colour. split; [done|lia].
        * destruct (not_elem_of_nil R). rewrite <-Hnone, elem_of_rules_for. tauto.
    - by rewrite fmap_length, seq_length.
  Qed.

  Lemma count_nodes I p r :
    NoDup Π → stored D p = [] →
    (∀ R L, R ∈ rules_for p Π → L ∈ body R → counts_trees DT I (symbol (atom_of L))) →
    counted (λ T, DT T ∧ root T = (p, r)) (card r (rules_for p Π ≫= fire I)).
  Proof.
    intros Hdistinct Hempty Hbelow. rewrite card_bind. eapply counted_ext; [apply (counted_sum
      (λ R T, ∃ children, T = Node R r children ∧ ∃ θ, proves_head DT R r θ children))|].
    - by apply NoDup_filter.
    - intros R HR. apply (counted_image (Node R r)); [by intros ?? [=]|].
      apply count_firings. eauto.
    - by intros R R' T (children & -> & _) (children' & [=] & _).
    - intros T. rewrite Htrees. split.
      + by intros (R & [<- HR]%elem_of_rules_for & children & -> & Hproves).
      + destruct T as [p' r' colour|R r' children]; intros [HT [= <- <-]]; simpl in HT.
        * rewrite Hempty, card_nil in HT. lia.
        * destruct HT as [HR Hproves]. exists R. rewrite elem_of_rules_for. eauto.
  Qed.
End counting.

Lemma atoms_count_trees Q D DT :
  well_formed SEQUENCE_DATALOG Q D → derivation_trees (rules Q) D DT →
  ∀ p, counts_trees DT (atoms (rules Q) D) p.
Proof.
  intros ((_ & Hdistinct & Hacyclic & _) & Hover & _). rewrite derivation_trees_grow. intros Htrees.
  apply (predicate_induction _ _ Hacyclic). intros p IH r.
  rewrite (atoms_is_model _ D Hacyclic p). unfold step.
  pose proof (λ Hempty, count_nodes _ _ _ Htrees _ p r Hdistinct Hempty IH) as Hnodes.
  destruct (rules_for p (rules Q)) as [|R own] eqn:Hrules; [by eapply count_leaves|].
  assert (R ∈ rules_for p (rules Q)) as [<- HR]%elem_of_rules_for by (rewrite Hrules; left).
  specialize (Hover (rule_head R)). rewrite Hrules, elem_of_atoms_in in Hover.
  apply Hnodes. unfold stored. by rewrite Hover by eauto.
Qed.

Lemma counts_are_derivation_trees Q D :
  well_formed SEQUENCE_DATALOG Q D →
  (∃ DT, derivation_trees (rules Q) D DT) ∧
  ∀ DT θ, derivation_trees (rules Q) D DT →
    ∃ proofs : list tree,
      NoDup proofs ∧ (∀ T, T ∈ proofs ↔ DT T ∧ root T = ground θ (goal Q)) ∧
      card θ (tuples (eval_program Q D)) = (length proofs when dom θ = atom_vars (goal Q)).
Proof.
  intros Hwell. split; [apply derivation_trees_exist, Hwell|]. intros DT θ Htrees.
  destruct (atoms_count_trees Q D DT Hwell Htrees (symbol (goal Q)) (instance θ (terms (goal Q))))
    as (proofs & Hdistinct & Hproofs & Hlength).
  exists proofs. split_and!; [done..|]. cbn [eval_program tuples]. case_decide.
  - by rewrite card_matches.
  - apply card_zero. by intros [? _]%elem_of_matches.
Qed.
