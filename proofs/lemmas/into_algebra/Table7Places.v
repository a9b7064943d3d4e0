(** * The equalities and renamings that Λ reads from a triple pattern *)
From Bagcheck Require Export SparqlToAlgebra MappingFacts.
Implicit Types (μ t : mapping) (places : list (variable * term)) (last_place : gmap string string).

(** The equalities and the renamings together say that each term has the value at its place. *)
Lemma read_places_meaning μ t last_place places :
  (∀ x earlier, last_place !! x = Some earlier → μ !! x = t !! earlier) →
  Forall (λ place, value μ place.2 = t !! place.1) places ↔
  Forall (λ ψ, satisfies t ψ = true) (read_places last_place places).1 ∧
  Forall (λ pair, μ !! pair.2 = t !! pair.1) (read_places last_place places).2.
Proof.
  revert last_place. induction places as [|[place [x|c]] places IH]; intros last_place Hlast; simpl.
  - by rewrite !Forall_nil.
  - specialize (IH (<[x := place]> last_place)).
    assert (μ !! x = t !! place →
      ∀ y earlier, <[x := place]> last_place !! y = Some earlier → μ !! y = t !! earlier) as Hnext.
    { intros Hx y earlier [[<- <-]|[_ Hy]]%lookup_insert_Some; auto. }
    destruct (read_places _ places), (last_place !! x) as [earlier|] eqn:Hx; simpl in *;
      rewrite !Forall_cons; simpl; [|tauto].
    rewrite bool_decide_eq_true, <-(Hlast x earlier) by done. tauto.
  - specialize (IH _ Hlast). destruct (read_places _ places); simpl in *.
    rewrite !Forall_cons, IH. simpl. rewrite bool_decide_eq_true. clear. intuition congruence.
Qed.

Lemma read_places_equalities (X : variables) last_place places :
  (∀ x earlier, last_place !! x = Some earlier → earlier ∈ X) → Forall (.∈ X) places.*1 →
  Forall (λ ψ, formula_vars ψ ⊆ X) (read_places last_place places).1.
Proof.
  revert last_place. induction places as [|[place a] places IH]; [constructor|].
  intros last_place Hlast [Hplace Hplaces]%Forall_cons. destruct a as [x|c]; simpl in *.
  - assert (Forall (λ ψ, formula_vars ψ ⊆ X) (read_places (<[x := place]> last_place) places).1).
    { apply IH; [|done]. intros y earlier [[_ <-]|[_ Hy]]%lookup_insert_Some; eauto. }
    destruct (read_places _ places), (last_place !! x) eqn:Hx; [|done].
    apply Hlast in Hx. constructor; [set_solver +Hx Hplace|done].
  - specialize (IH _ Hlast Hplaces). destruct (read_places _ places).
    constructor; [set_solver +Hplace|done].
Qed.

Lemma read_places_old last_place places :
  (read_places last_place places).2.*1 `sublist_of` places.*1.
Proof.
  revert last_place. induction places as [|[place [x|c]] places IH]; intros last_place; csimpl.
  - done.
  - specialize (IH (<[x := place]> last_place)).
    destruct (read_places _ places), (last_place !! x); by constructor.
  - specialize (IH last_place). destruct (read_places _ places). by constructor.
Qed.

Lemma read_places_new last_place places :
  NoDup (read_places last_place places).2.*2 ∧
  ∀ y, y ∈ (read_places last_place places).2.*2 ↔ y ∈ vars places.*2 ∧ last_place !! y = None.
Proof.
  revert last_place. induction places as [|[place [x|c]] places IH]; intros last_place; csimpl.
  - split; [constructor|set_solver].
  - destruct (IH (<[x := place]> last_place)) as [Hdistinct Hnew]. clear IH.
    setoid_rewrite lookup_insert_None in Hnew.
    destruct (read_places _ places), (last_place !! x) eqn:Hx; csimpl in *.
    + split; [done|]. intros y. rewrite Hnew, elem_of_union, elem_of_singleton.
      clear -Hx. intuition congruence.
    + split; [constructor; [rewrite Hnew; tauto|done]|]. intros y.
      rewrite elem_of_cons, Hnew, elem_of_union, elem_of_singleton.
      clear -Hx. destruct (decide (x = y)); intuition congruence.
  - specialize (IH last_place). by destruct (read_places _ places).
Qed.

Lemma instance_at_places μ t places :
  vars places.*2 ⊆ dom μ → Forall (.∈ dom t) places.*1 →
  instance μ places.*2 = instance t (Var <$> places.*1) ↔
  Forall (λ place, value μ place.2 = t !! place.1) places.
Proof.
  induction places as [|[place a] places IH]; [by rewrite Forall_nil|].
  intros Hvars [[c Hc]%elem_of_dom Hplaces]%Forall_cons.
  assert (is_Some (value μ a) ∧ vars places.*2 ⊆ dom μ) as [[d Hd] Hrest].
  { destruct a; [|done].
    by apply union_subseteq in Hvars as [?%singleton_subseteq_l%elem_of_dom ?]. }
  rewrite Forall_cons, <-IH by done. unfold instance. csimpl in *. rewrite Hc, Hd. simpl.
  split; [by intros [= -> ->]|by intros [[= ->] ->]].
Qed.
