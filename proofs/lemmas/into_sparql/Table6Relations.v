(** * The pattern for a relation finds its tuples in g₃₁(D) *)
From Bagcheck Require Export AlgebraToSparql MarkerStars.
Implicit Types (μ t : mapping) (A : variables) (D : relational_database).

Lemma iri_for_not_b s : iri_for s ≠ iri_b.
Proof. by apply iri_for_not_reserved. Qed.

Lemma name_in_β o r A t : (iri_b, o) ∈ β r A t ↔ o = iri_for r.
Proof.
  split; [|intros ->; left]. intros [Heq|(a & Heq & _)%elem_of_list_fmap]%elem_of_cons.
  - congruence.
  - destruct (iri_for_not_b a). congruence.
Qed.

Lemma attribute_in_β a o r A t :
  a ∈ A → (iri_for a, o) ∈ β r A t ↔ o = literal_for (default "" (t !! a)).
Proof.
  intros Ha. split.
  - intros [Heq|(a' & Heq & _)%elem_of_list_fmap]%elem_of_cons.
    + destruct (iri_for_not_b a). congruence.
    + by apply pair_equal_spec in Heq as [->%(inj iri_for) ->].
  - intros ->. right. apply elem_of_list_fmap. exists a. by rewrite elem_of_vector.
Qed.

Lemma β_ok r A t : description_ok (β r A t).
Proof.
  split; [constructor|].
  - intros (a & Heq & _)%elem_of_list_fmap. apply (iri_for_not_b a). congruence.
  - apply NoDup_fmap_2_strong; [|apply NoDup_vector]. intros a a' _ _ Heq%(f_equal fst).
    by apply (inj iri_for).
  - intros p o [Heq|(a & Heq & _)%elem_of_list_fmap]%elem_of_cons;
      apply pair_equal_spec in Heq as [-> ->].
    + split; [apply reserved_is_iri|apply iri_for_is_term].
    + split; [apply iri_for_is_iri|apply literal_for_is_term].
Qed.

Lemma g31_ok D : graph_ok (g31 D).
Proof.
  apply copies_graph_ok, Forall_forall.
  intros d (entry & (t & -> & _)%elem_of_list_fmap & _)%elem_of_list_bind. apply β_ok.
Qed.

Definition relation_arms (r : string) A : list (string * term) :=
  (iri_b, Const (iri_for r)) :: ((λ a, (iri_for a, Var a)) <$> vector A).

Lemma vars_relation_arms r A : vars (relation_arms r A).*2 = A.
Proof. unfold relation_arms. csimpl. rewrite <-list_fmap_compose. apply vars_vector. Qed.

Lemma relation_pattern_is_star r A :
  ∃ P, relation_pattern r A = SELECT A P ∧ basic P (star (fresh_name "Y" A) (relation_arms r A)).
Proof.
  eexists. split; [reflexivity|]. unfold relation_arms.
  generalize (fresh_name "Y" A), iri_b, (Const (iri_for r)). intros y.
  induction (vector A) as [|a names IH]; intros p o; [constructor|].
  exact (basic_and _ _ _ _ (basic_triple _ _ _) (IH _ _)).
Qed.

Lemma relation_pattern_ok r A : pattern_ok (relation_pattern r A).
Proof.
  destruct (relation_pattern_is_star r A) as (P & -> & HP). apply (star_ok P _ _ HP).
  intros p o [Heq|(a & Heq & _)%elem_of_list_fmap]%elem_of_cons;
    apply pair_equal_spec in Heq as [-> ->].
  - split; [apply reserved_is_iri|apply iri_for_is_term].
  - split; [apply iri_for_is_iri|done].
Qed.

Lemma finds_tuple r A μ t :
  dom μ = A → dom t = A → finds (relation_arms r A) μ (β r A t) ↔ encoded literal_for t = μ.
Proof.
  intros Hμ Ht. unfold finds, relation_arms. rewrite Forall_cons, Forall_fmap, Forall_forall.
  setoid_rewrite elem_of_vector. split.
  - intros [_ Hall]. apply map_eq; intros a. rewrite lookup_encoded.
    destruct (decide (a ∈ A)) as [Ha|Ha].
    + pose proof (proj1 (attribute_in_β _ _ _ _ _ Ha) (Hall a Ha)) as Hvalue. simpl in Hvalue.
      apply default_is_term in Hvalue as ->; [|apply literal_for_is_term].
      by destruct (bound_in_domain t A a) as [c ->].
    + by rewrite !(unbound_outside _ A) by (by rewrite ?Hμ, ?Ht).
  - intros <-. split; [left|]. intros a Ha. apply attribute_in_β; [done|]. simpl.
    rewrite lookup_encoded. by destruct (bound_in_domain t A a) as [c ->].
Qed.

Lemma eval_relation_pattern r R D :
  D !! r = Some R → table_ok R →
  eval_pattern (relation_pattern r (columns R)) (g31 D) ≡ₚ encoded literal_for <$> tuples R.
Proof.
  intros HR Hok. destruct (relation_pattern_is_star r (columns R)) as (P & -> & HP).
  pose proof (star_solutions _ _ _ _ HP (proj1 (g31_ok D))) as Hstar.
  rewrite vars_relation_arms in Hstar.
  apply (represents_images (columns R) (λ μ t, encoded literal_for t = μ)
           (H := λ μ t, decide (encoded literal_for t = μ))); [..|done].
  2: { intros t Ht. rewrite dom_encoded. auto. }
  eapply represents_same_count; [apply Hstar; [done| |apply fresh_name_fresh]|].
  - intros ([p o] & Hp & Harm)%elem_of_list_fmap. simpl in Hp. subst p.
    apply elem_of_cons in Harm as [Heq|(a & Heq & _)%elem_of_list_fmap]; [discriminate Heq|].
    apply (iri_for_not_null a). congruence.
  - intros μ Hμ. rewrite (how_many_in_entries _ _ D r R HR).
    + apply how_many_fmap. intros t Ht. apply finds_tuple; auto.
    + intros other d (t & -> & _)%elem_of_list_fmap Hname%Forall_inv%name_in_β.
      by apply (inj iri_for).
Qed.
