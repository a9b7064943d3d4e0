(** * When a mapping answers a call, and the pattern for a stored predicate *)
From Bagcheck Require Export DatalogToSparql MarkerStars DatalogFacts.
Implicit Types (μ : mapping) (place : list term) (call : places) (r : row) (D : fact_base).

(** Under μ, each term of the place is the IRI for [c]. *)
Definition all_are μ place (c : constant) : Prop :=
  Forall (λ t, value μ (term_for t) = Some (iri_for c)) place.

Definition fits call μ r : Prop := Forall2 (all_are μ) call r.

Global Instance all_are_dec μ place c : Decision (all_are μ place c).
Proof. unfold all_are. apply _. Defined.

Global Instance fits_dec call μ r : Decision (fits call μ r).
Proof. unfold fits. apply _. Defined.

(** The invariant of gp: a solution occurs once for each row that it fits to the call. *)
Definition answers_call call (Ω : bag mapping) (rows : bag row) : Prop :=
  represents (call_vars call) (fits call) Ω rows.

Lemma all_are_unique μ place c d : place ≠ [] → all_are μ place c → all_are μ place d → c = d.
Proof.
  destruct place; [done|]. intros _ Hc%Forall_inv Hd%Forall_inv. apply (inj iri_for). congruence.
Qed.

Lemma elem_of_call_vars x call : x ∈ call_vars call ↔ ∃ place, Var x ∈ place ∧ place ∈ call.
Proof. unfold call_vars. by rewrite elem_of_vars, elem_of_list_join. Qed.

(** ** The graph *)

Global Instance α_inj : Inj (=) (=) α.
Proof. by intros i j ?%(inj reserved_iri)%(inj (numbered _)). Qed.

Lemma α_not_null i : α i ≠ NULL.
Proof. discriminate. Qed.
Global Arguments α : simpl never.

Lemma elem_of_describe_fact i o p r :
  (α i, o) ∈ describe_fact p r ↔ ∃ c, (p :: r) !! i = Some c ∧ o = iri_for c.
Proof.
  unfold describe_fact. rewrite elem_of_lookup_imap. split.
  - intros (j & c & [->%(inj α) ->]%pair_equal_spec & Hc). eauto.
  - intros (c & Hc & ->). eauto.
Qed.

Lemma describe_fact_ok p r : description_ok (describe_fact p r).
Proof.
  unfold describe_fact. split.
  - apply NoDup_alt. intros i j pair. rewrite !list_lookup_imap.
    intros (c & _ & ->)%fmap_Some (d & _ & [Heq _]%pair_equal_spec)%fmap_Some. by apply (inj α).
  - intros q o (i & c & [-> ->]%pair_equal_spec & _)%elem_of_lookup_imap.
    split; [apply reserved_is_iri|apply iri_for_is_term].
Qed.

Lemma g21_ok D : graph_ok (g21 D).
Proof.
  apply copies_graph_ok, Forall_forall.
  intros d (entry & (r & -> & _)%elem_of_list_fmap & _)%elem_of_list_bind. apply describe_fact_ok.
Qed.

(** ** The pattern for a stored predicate *)

(** The name of the predicate is read like one more place, before the others. *)
Definition call_arms (p : string) call : list (string * term) :=
  mjoin (imap (λ i place, (λ t, (α i, term_for t)) <$> place) ([Const p] :: call)).

Lemma elem_of_call_arms arm p call :
  arm ∈ call_arms p call ↔
  ∃ i place t, ([Const p] :: call) !! i = Some place ∧ t ∈ place ∧ arm = (α i, term_for t).
Proof.
  unfold call_arms. rewrite elem_of_list_join. split.
  - intros (arms & Harm & (i & place & -> & Hplace)%elem_of_lookup_imap).
    apply elem_of_list_fmap in Harm as (t & -> & Ht). by exists i, place, t.
  - intros (i & place & t & Hplace & Ht & ->). eexists. split.
    2: { apply elem_of_lookup_imap. by exists i, place. }
    apply elem_of_list_fmap. by exists t.
Qed.

Lemma vars_call_arms p call : vars (call_arms p call).*2 = call_vars call.
Proof.
  change (call_vars call) with (call_vars ([Const p] :: call)).
  apply set_eq; intros x. rewrite elem_of_vars, elem_of_call_vars, elem_of_list_fmap. split.
  - intros (arm & Hx & (i & place & t & Hplace%elem_of_list_lookup_2 & Ht & ->)%elem_of_call_arms).
    destruct t; [|discriminate Hx]. injection Hx as ->. eauto.
  - intros (place & Hx & [i Hplace]%elem_of_list_lookup). exists (α i, Var x). split; [done|].
    apply elem_of_call_arms. by exists i, place, (Var x).
Qed.

Lemma fmap_of_flattened {A B} (f : A → B) (lists : list (list A)) :
  f <$> mjoin lists = mjoin (fmap (M := list) f <$> lists).
Proof. induction lists as [|l lists IH]; csimpl; [done|]. by rewrite fmap_app, IH. Qed.

Lemma stored_pattern_is_star p call :
  ∃ P, stored_pattern p call = SELECT (call_vars call) P ∧
       basic P (star (fresh_name "Y" (call_vars call)) (call_arms p call)).
Proof.
  eexists. split; [reflexivity|]. generalize (fresh_name "Y" (call_vars call)). intros y.
  set (arms := mjoin (imap (λ i place, (λ t, (α (S i), term_for t)) <$> place) call)).
  replace (mjoin _) with ((λ arm : string * term, Triple (Var y) (Const arm.1) arm.2) <$> arms).
  - exact (basic_foldl (λ _, Var y) (λ arm, Const arm.1) snd arms _ _ (basic_triple _ _ _)).
  - unfold arms. rewrite fmap_of_flattened, fmap_imap. f_equal. apply imap_ext.
    intros i place _. simpl. by rewrite <-list_fmap_compose.
Qed.

Lemma stored_pattern_ok p call : pattern_ok (stored_pattern p call).
Proof.
  destruct (stored_pattern_is_star p call) as (P & -> & HP). apply (star_ok P _ _ HP).
  intros q o (i & place & t & _ & _ & [-> ->]%pair_equal_spec)%elem_of_call_arms.
  split; [apply reserved_is_iri|]. destruct t; [done|apply iri_for_is_term].
Qed.

Lemma finds_fact p call μ r :
  length call = length r → finds (call_arms p call) μ (describe_fact p r) ↔ fits call μ r.
Proof.
  intros Hlength. transitivity (Forall2 (all_are μ) ([Const p] :: call) (p :: r)).
  2: { rewrite Forall2_cons. split; [tauto|]. split; [by repeat constructor|done]. }
  unfold finds. rewrite Forall_forall. split.
  - intros Hall. apply Forall2_same_length_lookup_2; [simpl; congruence|].
    intros i place c Hplace Hc. apply Forall_forall. intros t Ht.
    assert ((α i, term_for t) ∈ call_arms p call) as (d & Hd & Hvalue)%Hall%elem_of_describe_fact.
    { apply elem_of_call_arms. by exists i, place, t. }
    apply default_is_term; [apply iri_for_is_term|]. cbn [snd] in Hvalue. congruence.
  - intros Hfits arm (i & place & t & Hplace & Ht & ->)%elem_of_call_arms.
    destruct (Forall2_lookup_l _ _ _ _ _ Hfits Hplace) as (c & Hc & Hall).
    apply elem_of_describe_fact. exists c. cbn [snd].
    by rewrite (proj1 (Forall_forall _ _) Hall t Ht).
Qed.

Lemma stored_pattern_answers p call D :
  fact_base_ok D → arity <$> D !! p = Some (length call) →
  answers_call call (eval_pattern (stored_pattern p call) (g21 D)) (stored D p).
Proof.
  intros HD (E & HE & Harity)%fmap_Some. unfold stored. rewrite HE.
  destruct (stored_pattern_is_star p call) as (P & -> & HP).
  pose proof (star_solutions _ _ _ _ HP (proj1 (g21_ok D))) as Hstar.
  rewrite vars_call_arms in Hstar.
  eapply represents_same_count; [apply Hstar; [done| |apply fresh_name_fresh]|].
  - intros (arm & Hnull & (i & place & t & _ & _ & ->)%elem_of_call_arms)%elem_of_list_fmap.
    by apply (α_not_null i).
  - intros μ Hμ. rewrite (how_many_in_entries _ _ D p E HE).
    + apply how_many_fmap. intros r Hr. apply finds_fact. by rewrite (HD p E r).
    + intros other d (r & -> & _)%elem_of_list_fmap Hname%Forall_inv.
      apply (elem_of_describe_fact 0) in Hname as (c & [= <-] & Hname). by apply (inj iri_for).
Qed.
