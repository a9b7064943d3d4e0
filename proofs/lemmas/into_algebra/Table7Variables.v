(** * From variables to attributes, and back *)
From Bagcheck Require Export Names SparqlFacts.
Implicit Types (μ : mapping) (X : variables).

Section renaming.
  Context (ν : variable → variable) `{!Inj (=) (=) ν}.

  Definition rename_mapping μ : mapping := kmap ν μ.

  Lemma lookup_renamed μ x : rename_mapping μ !! ν x = μ !! x.
  Proof. by apply lookup_kmap. Qed.

  Lemma vars_renamed ts : vars (rename_term ν <$> ts) = set_map ν (vars ts).
  Proof.
    induction ts as [|[x|c] ts IH]; csimpl; [done| |done].
    by rewrite IH, set_map_union_L, set_map_singleton_L.
  Qed.

  (** A left inverse of [ν] need only be injective on the renamed variables. *)
  Lemma lookup_renamed_back (back : variable → variable) X μ x :
    (∀ y, back (ν y) = y) → dom μ ⊆ set_map ν X → (kmap back μ : mapping) !! x = μ !! ν x.
  Proof.
    intros Hback Hdom.
    assert (∀ c, (x, c) ∈ prod_map back id <$> map_to_list μ ↔ μ !! ν x = Some c) as Hentries.
    { intros c. rewrite elem_of_list_fmap. split.
      - intros ([z d] & [= -> ->] & Hz%elem_of_map_to_list).
        destruct (proj1 (elem_of_map ν X z) (Hdom z (elem_of_dom_2 _ _ _ Hz))) as (y & -> & _).
        by rewrite Hback.
      - intros Hc%elem_of_map_to_list. exists (ν x, c). unfold prod_map. simpl. by rewrite Hback. }
    apply option_eq; intros c. rewrite <-Hentries. symmetry. apply elem_of_list_to_map'.
    intros d Hc%Hentries Hd%Hentries. congruence.
  Qed.
End renaming.
