(** * A conjunction of triple patterns has each of its solutions once *)
From Bagcheck Require Export SparqlFacts.
Implicit Types (μ : mapping) (G : graph).

(** [P] is the conjunction of the triple patterns [T], bracketed in some way. *)
Inductive basic : pattern → list (list term) → Prop :=
  | basic_triple s p o : basic (Triple s p o) [[s; p; o]]
  | basic_and P1 P2 T1 T2 : basic P1 T1 → basic P2 T2 → basic (AND P1 P2) (T1 ++ T2).

Lemma basic_foldl {A} (s p o : A → term) xs P T :
  basic P T →
  basic (foldl AND P ((λ x, Triple (s x) (p x) (o x)) <$> xs))
    (T ++ ((λ x, [s x; p x; o x]) <$> xs)).
Proof.
  revert P T. induction xs as [|x xs IH]; intros P T HP; csimpl; [by rewrite app_nil_r|].
  rewrite cons_middle, app_assoc. apply IH. by repeat constructor.
Qed.

Lemma flatten_app {A} (T1 T2 : list (list A)) : mjoin (T1 ++ T2) = mjoin T1 ++ mjoin T2.
Proof. induction T1 as [|ts T1 IH]; simpl; [done|]. by rewrite IH, app_assoc. Qed.

Lemma vars_of_member ts (T : list (list term)) : ts ∈ T → vars ts ⊆ vars (mjoin T).
Proof. intros Hts x. rewrite !elem_of_vars, elem_of_list_join. eauto. Qed.

Lemma elem_of_basic P T G μ :
  basic P T →
  μ ∈ eval_pattern P G ↔ dom μ = vars (mjoin T) ∧ Forall (λ ts, instance μ ts ∈ G) T.
Proof.
  intros HP. revert μ. induction HP as [s p o|P1 P2 T1 T2 _ IH1 _ IH2]; intros μ.
  { cbn [eval_pattern]. by rewrite elem_of_matches, Forall_singleton. }
  assert (∀ T, Forall (λ ts, instance (restrict (vars (mjoin T)) μ) ts ∈ G) T ↔
               Forall (λ ts, instance μ ts ∈ G) T) as Hlocal.
  { intros T. rewrite !Forall_forall. split; intros Hall ts Hts; specialize (Hall ts Hts);
      by rewrite instance_restrict in * by by apply vars_of_member. }
  cbn [eval_pattern]. rewrite (elem_of_natural_join (vars (mjoin T1)) (vars (mjoin T2)));
    [|by intros ν [? _]%IH1|by intros ν [? _]%IH2].
  rewrite IH1, IH2, !Hlocal, flatten_app, vars_app, Forall_app. split; [tauto|].
  intros (Hdom & Hfirst & Hsecond). split_and!; try done; apply dom_restrict_within; rewrite Hdom.
  - apply union_subseteq_l.
  - apply union_subseteq_r.
Qed.

Lemma NoDup_natural_join X Y (M N : bag mapping) :
  (∀ μ, μ ∈ M → dom μ = X) → (∀ μ, μ ∈ N → dom μ = Y) →
  NoDup M → NoDup N → NoDup (join_bags M N).
Proof.
  intros HM HN HsetM HsetN. apply NoDup_ListNoDup, (NoDup_count_occ' (decide_rel (=))).
  intros μ (Hdom & HinM & HinN)%elem_of_list_In%(elem_of_natural_join X Y M N HM HN).
  change (card μ (join_bags M N) = 1).
  by rewrite (card_join X Y), !card_of_set, !decide_True.
Qed.

Lemma NoDup_basic P T G : basic P T → NoDup G → NoDup (eval_pattern P G).
Proof.
  intros HP HG. induction HP as [s p o|P1 P2 T1 T2 HP1 IH1 HP2 IH2]; [by apply NoDup_matches|].
  apply (NoDup_natural_join (vars (mjoin T1)) (vars (mjoin T2))); [..|done|done].
  - by intros μ [? _]%(elem_of_basic _ _ _ _ HP1).
  - by intros μ [? _]%(elem_of_basic _ _ _ _ HP2).
Qed.

Lemma basic_ok P T :
  basic P T → (∀ s p o, [s; p; o] ∈ T → pattern_ok (Triple s p o)) → pattern_ok P.
Proof.
  induction 1 as [s p o|P1 P2 T1 T2 _ IH1 _ IH2]; intros Hok; [apply Hok; left|].
  split; [apply IH1|apply IH2]; intros s p o Hin; apply Hok, elem_of_app; auto.
Qed.

Lemma vars_not_empty x ts : Var x ∈ ts → vars ts ≠ ∅.
Proof. intros Hx%elem_of_vars Hempty. rewrite Hempty in Hx. by apply elem_of_empty in Hx. Qed.
