(** * What is true of the definitions that a writer has written so far *)
From Bagcheck Require Export WriterDrafts.
Implicit Types (J : interpretation) (B : list literal) (d : definition) (X : variables).
Implicit Types (written before after : list definition) (Ω : bag mapping).

(** An operand, with the tuples that it stands for. *)
Notation input := (operand * list (gmap string string))%type (only parsing).

Definition result J d : bag mapping := B ← bodies d; restrict (head_vars d) <$> solutions J B.

Definition mentions d (p : string) : Prop :=
  Exists (Exists (λ L, symbol (atom_of L) = p)) (bodies d).

(** There is one rule, or each has one literal. So the order of literals tells no two apart. *)
Definition simple_bodies d : Prop := length (bodies d) = 1 ∨ Forall (λ B, length B = 1) (bodies d).

Section invariant.
  (** [D] is the database before padding, in which a predicate may have no places. *)
  Context (word : string) (D : fact_base).

  Definition has_arity written (p : string) (n : nat) : Prop :=
    arity <$> D !! p = Some n ∨
    ∃ i d, written !! i = Some d ∧ p = numbered word (S i) ∧ n = size (head_vars d).

  Record definition_ok written d : Prop := {
    has_a_body : bodies d ≠ [];
    bodies_differ : NoDup (first_symbol <$> bodies d);
    bodies_are_simple : simple_bodies d;
    literals_differ : Forall NoDup (bodies d);
    bodies_are_safe B : B ∈ bodies d → safe_body (head_vars d) B;
    bodies_are_known B L : B ∈ bodies d → L ∈ B →
      has_arity written (symbol (atom_of L)) (length (terms (atom_of L)));
  }.

  (** Each definition uses only stored predicates and those defined before it. *)
  Definition ordered written : Prop :=
    ∀ i d, written !! i = Some d → definition_ok (take i written) d.

  Definition extends_database J : Prop := ∀ p E, D !! p = Some E → J p ≡ₚ facts E.

  Definition models J written : Prop :=
    extends_database J ∧ ∀ i d, written !! i = Some d → holds J (operand_at word i d) (result J d).

  Definition available written (x : input) : Prop :=
    (∃ i d, written !! i = Some d ∧ x.1 = operand_at word i d) ∧
    ∀ J, models J written → holds J x.1 x.2.

  (** Writing has led from [before] to [after], and has made the [inputs] available. If it
      added anything, then one of them is the last predicate. So no body uses the goal. *)
  Record reaches before after (inputs : list input) : Prop := {
    reached_ordered : ordered after;
    reached_prefix : before `prefix_of` after;
    reached_available : Forall (available after) inputs;
    reached_last :
      after = before ∨ Exists (λ x, operand_name x.1 = numbered word (length after)) inputs;
  }.

  (** The writer [w] computes the relation with columns [X] and tuples [Ω]. *)
  Definition computes (w : writer) X Ω : Prop :=
    ∀ before, ordered before →
      ∃ after p, w before = (after, Operand p X) ∧ reaches before after [(Operand p X, Ω)].

  Definition readable (inputs : list input) (a : atom) : Prop :=
    (terms a = [] ∨ atom_vars a ≠ ∅) ∧
    (arity <$> D !! symbol a = Some (length (terms a)) ∨
     Exists (λ x, symbol a = operand_name x.1 ∧ length (terms a) = size (operand_vars x.1)) inputs).

  Record body_over (inputs : list input) X B : Prop := {
    over_not_empty : B ≠ [];
    over_head : X ⊆ bound_by B;
    over_negatives : Forall (λ a, atom_vars a ⊆ bound_by B) (negatives B);
    over_readable : Forall (λ L, readable inputs (atom_of L)) B;
  }.

  (** The definition [d] uses just the [inputs] and the database, and makes [Ω] of them. *)
  Record derives (inputs : list input) d Ω : Prop := {
    derives_somehow : bodies d ≠ [];
    derives_differently : NoDup (first_symbol <$> bodies d);
    derives_simply : simple_bodies d;
    derives_over : Forall (body_over inputs (head_vars d)) (bodies d);
    derives_from_all : Forall (λ x, mentions d (operand_name x.1)) inputs;
    derives_result J : extends_database J → Forall (λ x, holds J x.1 x.2) inputs → result J d ≡ₚ Ω;
  }.

  Lemma available_later before after x :
    before `prefix_of` after → available before x → available after x.
  Proof.
    intros Hprefix [(i & d & Hd & Hx) Hholds]. split; [eauto using prefix_lookup|].
    intros J [Hbase Hmodels]. apply Hholds. split; eauto using prefix_lookup.
  Qed.

  Lemma reaches_at_once written : ordered written → reaches written written [].
  Proof. split; auto. Qed.

  Lemma reaches_in_turn before middle after inputs inputs' :
    reaches before middle inputs → reaches middle after inputs' →
    reaches before after (inputs ++ inputs').
  Proof.
    intros [_ Hprefix Havailable Hlast] [Hordered Hprefix' Havailable' Hlast'].
    split; [done|by trans middle| |].
    - apply Forall_app. split; [|done]. eauto using Forall_impl, available_later.
    - rewrite Exists_app. destruct Hlast' as [->|]; tauto.
  Qed.

  Lemma derives_definition_ok written inputs d Ω :
    Forall (available written) inputs → derives inputs d Ω → repeats_nothing d →
    definition_ok written d.
  Proof.
    intros Havailable [Hsome Hdiffer Hsimple Hover _ _] [_ Hliterals].
    rewrite Forall_forall in Havailable. rewrite Forall_forall in Hover.
    split; [done..| |].
    - intros B [Hbody Hhead Hnegatives Hreadable]%Hover. rewrite Forall_forall in Hreadable.
      split; [done|done|by apply literals_bound|]. by intros L [? _]%Hreadable.
    - intros B L [_ _ _ Hreadable]%Hover HL. rewrite Forall_forall in Hreadable.
      destruct (Hreadable L HL) as [_ [Hstored|(x & Hx & -> & ->)%Exists_exists]]; [by left|right].
      destruct (Havailable x Hx) as [(i & d' & Hd' & ->) _]. eauto.
  Qed.

  Lemma named_spec before d :
    ordered before → definition_ok before d →
    ∃ after i, named word d before = (after, operand_at word i d) ∧ ordered after ∧
      before `prefix_of` after ∧ after !! i = Some d ∧ (after = before ∨ length after = S i).
  Proof.
    intros Hordered Hok. unfold named. destruct (list_find _ before) as [[i d']|] eqn:Hfound.
    { apply list_find_Some in Hfound as (Hd & -> & _). exists before, i. auto 6. }
    exists (before ++ [d]), (length before).
    split_and!; [done| |by eexists|by apply list_lookup_middle|].
    - intros i d' [Hd'|[Hi [Hzero <-]%list_lookup_singleton_Some]]%lookup_app_Some.
      + rewrite take_app_le by (apply lookup_lt_Some in Hd'; lia). auto.
      + by rewrite take_app_alt by lia.
    - right. rewrite app_length. simpl. lia.
  Qed.

  Context (Hreserved : ∀ n, D !! numbered word n = None).

  Lemma mentions_earlier written i d n :
    ordered written → written !! i = Some d → mentions d (numbered word n) → n ≤ i.
  Proof.
    intros Hordered Hd (B & HB & (L & HL & Hsymbol)%Exists_exists)%Exists_exists.
    pose proof (bodies_are_known _ _ (Hordered i d Hd) B L HB HL) as Hknown.
    rewrite Hsymbol in Hknown. destruct Hknown as [Hstored|(j & d' & Hd' & ->%(inj _) & _)].
    - by rewrite Hreserved in Hstored.
    - apply lookup_take_Some in Hd'. lia.
  Qed.

  Lemma named_reaches before middle inputs d Ω :
    reaches before middle inputs → derives inputs d Ω → repeats_nothing d →
    ∃ after p, named word d middle = (after, Operand p (head_vars d)) ∧
      reaches before after [(Operand p (head_vars d), Ω)] ∧ ¬ mentions d p.
  Proof.
    intros [Hordered Hprefix Havailable Hlast] Hderives Hsets.
    destruct (named_spec middle d) as (after & i & Hnamed & Hordered' & Hprefix' & Hd & Hnew);
      [done|by eapply derives_definition_ok|].
    pose proof (λ n, mentions_earlier after i d n Hordered' Hd) as Hearlier.
    exists after, (numbered word (S i)). split_and!; [done| |intros ?%Hearlier; lia].
    split; [done|by trans middle| |].
    - apply Forall_singleton. split; [by exists i, d|]. intros J Hmodels.
      eapply holds_permuted; [|by apply (proj2 Hmodels i d)].
      apply (derives_result _ _ _ Hderives); [apply Hmodels|]. apply (Forall_impl _ _ _ Havailable).
      intros x Hx. by apply (available_later _ _ _ Hprefix' Hx).
    - destruct Hnew as [->| ->]; [|right; by left].
      destruct Hlast as [->|(x & Hx & Hname)%Exists_exists]; [by left|].
      apply (proj1 (Forall_forall _ _) (derives_from_all _ _ _ Hderives)) in Hx.
      rewrite Hname in Hx. apply Hearlier in Hx. apply lookup_lt_Some in Hd. lia.
  Qed.
End invariant.
