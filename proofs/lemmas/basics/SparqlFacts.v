(** * What the solutions of a pattern look like *)
From Bagcheck Require Export Sparql JoinFacts.
Implicit Types (μ : mapping) (G : graph).

Lemma dom_eval_pattern P G μ : μ ∈ eval_pattern P G → dom μ ⊆ in_scope P.
Proof.
  revert μ. induction P; cbn [eval_pattern in_scope]; intros μ.
  - by intros [-> _]%elem_of_matches.
  - intros (μ1 & μ2 & ? & ? & _ & ->)%elem_of_join. rewrite dom_union_L. apply union_mono; auto.
  - intros [?|?]%elem_of_app; [apply union_subseteq_l'|apply union_subseteq_r']; auto.
  - intros [_ ?]%elem_of_list_filter; auto.
  - intros [_ ?]%elem_of_list_filter; auto.
  - intros (μ' & -> & _)%elem_of_list_fmap. rewrite dom_restrict. apply intersection_subseteq_l.
Qed.

(** A pattern invents no value. *)
Lemma pattern_values P G μ x c : μ ∈ eval_pattern P G → μ !! x = Some c → c ∈ mjoin G.
Proof.
  revert μ. induction P; cbn [eval_pattern]; intros μ.
  - intros [Hdom Hrow]%elem_of_matches Hc. apply elem_of_list_join. eexists. split; [|done].
    eapply instance_value; [|done]. rewrite <-Hdom. by apply elem_of_dom.
  - intros (μ1 & μ2 & ? & ? & _ & ->)%elem_of_join [|[]]%lookup_union_Some_raw; eauto.
  - intros []%elem_of_app; eauto.
  - intros [_ ?]%elem_of_list_filter; eauto.
  - intros [_ ?]%elem_of_list_filter; eauto.
  - intros (μ' & -> & ?)%elem_of_list_fmap. rewrite lookup_restrict. case_decide; [eauto|done].
Qed.

Lemma graph_terms G c : graph_ok G → c ∈ mjoin G → is_rdf_term c.
Proof.
  intros [_ Htriples] (r & Hc & Hr%Htriples)%elem_of_list_join.
  destruct r as [|s [|p [|o []]]]; try done. unfold is_rdf_triple, is_rdf_term in *.
  rewrite !andb_True, !orb_True in *. set_solver.
Qed.

Lemma graph_row_length G r : graph_ok G → r ∈ G → length r = 3.
Proof. intros [_ Htriples] Hr%Htriples. by destruct r as [|s [|p [|o []]]]. Qed.
