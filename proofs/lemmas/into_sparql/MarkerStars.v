(** * What a star of triple patterns finds in the graph of copies *)
From Bagcheck Require Export MarkerGraph HowMany.
Implicit Types (μ ν : mapping) (copies : list description) (arms : list (string * term)).

(** Triple patterns with one subject [y]. An arm is a predicate and an object. *)
Definition star (y : variable) arms : list (list term) :=
  (λ arm, [Var y; Const arm.1; arm.2]) <$> arms.

Definition finds arms μ (d : description) : Prop :=
  Forall (λ arm, (arm.1, default "" (value μ arm.2)) ∈ d) arms.

Global Instance finds_dec arms μ d : Decision (finds arms μ d).
Proof. unfold finds. apply _. Defined.

Lemma vars_star y arms : arms ≠ [] → vars (mjoin (star y arms)) = {[y]} ∪ vars arms.*2.
Proof.
  intros Hsome. apply set_eq; intros x.
  rewrite elem_of_union, elem_of_singleton, !elem_of_vars. split.
  - intros (ts & Hx & (arm & -> & Harm)%elem_of_list_fmap)%elem_of_list_join.
    rewrite !elem_of_cons, elem_of_nil in Hx. destruct Hx as [[= ->]|[[=]|[->|[]]]]; [by left|].
    right. by apply elem_of_list_fmap_1.
  - intros [->|(arm & -> & Harm)%elem_of_list_fmap]; [destruct arms; [done|left]|].
    apply elem_of_list_join. exists [Var y; Const arm.1; arm.2].
    split; [repeat constructor|]. apply elem_of_list_fmap. by exists arm.
Qed.

Lemma star_ok P y arms :
  basic P (star y arms) → (∀ p t, (p, t) ∈ arms → is_iri p ∧ variable_or is_rdf_term t) →
  pattern_ok P.
Proof.
  intros HP Harms. apply (basic_ok _ _ HP).
  intros s p o ([q t] & [= -> -> ->] & [Hq Ht]%Harms)%elem_of_list_fmap.
  split; [apply (vars_not_empty y); left|done].
Qed.

Lemma finds_restrict arms μ d : finds arms (restrict (vars arms.*2) μ) d ↔ finds arms μ d.
Proof.
  assert (∀ arm, arm ∈ arms → value (restrict (vars arms.*2) μ) arm.2 = value μ arm.2) as Hsame.
  { intros [p [x|c]] Harm; [|done]. simpl. rewrite lookup_restrict, decide_True; [done|].
    apply elem_of_vars, elem_of_list_fmap. by exists (p, Var x). }
  unfold finds. rewrite !Forall_forall.
  split; intros Hall arm Harm; [rewrite <-Hsame|rewrite Hsame]; auto.
Qed.

Section star.
  Context P y arms copies (HP : basic P (star y arms)) (HG : NoDup (copies_as_triples copies)).
  Context (Hsome : arms ≠ []) (Hnot_null : NULL ∉ arms.*1) (Hfresh : y ∉ vars arms.*2).
  Notation X := (vars arms.*2).
  Notation Ω := (eval_pattern P (copies_as_triples copies)).

  Lemma arm_in_graph arm s o :
    arm ∈ arms → [s; arm.1; o] ∈ copies_as_triples copies →
    ∃ i d, s = subject i ∧ copies !! i = Some d ∧ (arm.1, o) ∈ d.
  Proof.
    intros Harm [Heq|(i & d & p & o' & Hd & Hpair & Heq)%elem_of_copy_triples]%elem_of_cons.
    - destruct Hnot_null. apply elem_of_list_fmap. exists arm. split; [congruence|done].
    - exists i, d. split_and!; congruence.
  Qed.

  Lemma elem_of_star ν :
    ν ∈ Ω ↔ dom ν = {[y]} ∪ X ∧
            ∃ i d, ν !! y = Some (subject i) ∧ copies !! i = Some d ∧ finds arms ν d.
  Proof.
    rewrite (elem_of_basic _ _ _ _ HP), vars_star by done. apply and_iff_compat_l.
    unfold star, finds. rewrite Forall_fmap. setoid_rewrite Forall_forall. split.
    - intros Hall. assert (∃ arm, arm ∈ arms) as [first Hfirst].
      { destruct arms; [done|]. eexists. left. }
      destruct (arm_in_graph _ _ _ Hfirst (Hall _ Hfirst)) as (i & d & Hy & Hd & _).
      exists i, d. split_and!; [by apply default_is_term|done|]. intros arm Harm.
      destruct (arm_in_graph _ _ _ Harm (Hall _ Harm)) as (j & d' & Hy' & Hd' & Hpair).
      assert (i = j) by (apply (inj subject); congruence). congruence.
    - intros (i & d & Hy & Hd & Hall) arm Harm%Hall. right. apply elem_of_copy_triples.
      exists i, d, arm.1, (default "" (value ν arm.2)). split_and!; [done..|].
      unfold instance. csimpl. by rewrite Hy.
  Qed.

  Lemma restrict_subject μ ν c :
    dom μ = X → ν = <[y := c]> μ ↔ dom ν = {[y]} ∪ X ∧ ν !! y = Some c ∧ restrict X ν = μ.
  Proof.
    intros Hdom. split.
    - intros ->. rewrite dom_insert_L, Hdom, lookup_insert. split_and!; [done..|].
      apply map_eq; intros x. rewrite lookup_restrict. case_decide.
      + apply lookup_insert_ne. congruence.
      + symmetry. apply not_elem_of_dom. by rewrite Hdom.
    - intros (Hν & Hy & <-). apply map_eq; intros x. rewrite lookup_inserted, lookup_restrict.
      repeat case_decide; [congruence|done|]. apply not_elem_of_dom.
      rewrite Hν, elem_of_union, elem_of_singleton. intuition.
  Qed.

  (** Without its subject, a solution occurs once for each copy in which it finds the arms. *)
  Lemma star_solutions : represents X (finds arms) (restrict X <$> Ω) copies.
  Proof.
    split.
    { intros μ (ν & -> & [Hdom _]%elem_of_star)%elem_of_list_fmap.
      apply dom_restrict_within. rewrite Hdom. apply union_subseteq_r. }
    intros μ Hdom. rewrite card_of_images.
    replace copies with (imap pair copies).*2 at 2
      by (rewrite fmap_imap; apply (eq_trans (imap_const id _)), list_fmap_id).
    rewrite (how_many_fmap _ snd (λ copy, finds arms μ copy.2)) by done. unfold how_many.
    rewrite <-(fmap_length (λ copy : nat * description, <[y := subject copy.1]> μ)).
    assert (∀ i d, (i, d) ∈ imap pair copies ↔ copies !! i = Some d) as Hindex.
    { intros i d. rewrite elem_of_lookup_imap. clear. naive_solver. }
    apply Permutation_length, NoDup_Permutation.
    - by eapply NoDup_filter, NoDup_basic.
    - apply NoDup_fmap_2_strong.
      + intros [i d] [j d'] [_ Hd%Hindex]%elem_of_list_filter [_ Hd'%Hindex]%elem_of_list_filter.
        intros Heq%(f_equal (lookup y)). rewrite !lookup_insert in Heq.
        apply (inj Some), (inj subject) in Heq. simpl in Heq. congruence.
      + apply NoDup_filter, NoDup_alt. intros i j copy. rewrite !list_lookup_imap.
        destruct (copies !! i), (copies !! j); simpl; congruence.
    - intros ν. rewrite elem_of_list_filter, elem_of_star, elem_of_list_fmap. split.
      + intros (Hμ & Hν & i & d & Hy & Hd & Hfinds). exists (i, d).
        split; [by apply restrict_subject|]. apply elem_of_list_filter.
        by rewrite Hindex, <-Hμ, finds_restrict.
      + intros ([i d] & (Hν & Hy & Hμ)%restrict_subject & Hcopy); [|done].
        apply elem_of_list_filter in Hcopy as [Hfinds Hd%Hindex].
        rewrite <-Hμ, finds_restrict in Hfinds. eauto 7.
  Qed.
End star.

(** Only the copies of one entry of the database need to be counted. *)
Lemma how_many_in_entries {A B} (Q : B → Prop) `{∀ x, Decision (Q x)}
    (describe : string * A → list B) (D : gmap string A) name entry :
  D !! name = Some entry → (∀ other x, x ∈ describe other → Q x → other.1 = name) →
  how_many Q (entries D ≫= describe) = how_many Q (describe (name, entry)).
Proof.
  intros Hentry Hothers. pose proof (NoDup_vector (dom D)) as Hset.
  assert (name ∈ vector (dom D)) as [names Hnames]%elem_of_Permutation
    by by apply elem_of_vector, elem_of_dom.
  unfold entries. rewrite Hnames in Hset |- *. apply NoDup_cons in Hset as [Hnew _].
  cbn [omap list_omap]. rewrite Hentry. csimpl. rewrite how_many_app, <-Nat.add_0_r. f_equal.
  apply how_many_none.
  intros x (other & Hx & (name' & Hin & Hother)%elem_of_list_omap)%elem_of_list_bind HQ.
  apply fmap_Some in Hother as (entry' & _ & ->). by rewrite <-(Hothers _ x Hx HQ) in Hnew.
Qed.
