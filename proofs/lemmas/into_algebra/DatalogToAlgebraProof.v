(** * §7.2: the algebra simulates Datalog *)
From Bagcheck Require Export DeltaFit DeltaRules ProgramRewritingProof.
Implicit Types (xs : list variable) (R : rule).

Lemma variable_list_complete ts : (∀ c, Const c ∉ ts) → Var <$> variable_list ts = ts.
Proof.
  induction ts as [|[x|c] ts IH]; intros Hnone; [done| |destruct (Hnone c); left].
  apply (f_equal (cons (Var x))), IH. intros c Hc. apply (Hnone c). by right.
Qed.

Lemma presents_plus DB E F xs M N :
  presents DB E xs M → presents DB F xs N → presents DB (Plus E F) xs (M ++ N).
Proof.
  intros [HokE Hdistinct HattributesE HM] [HokF _ HattributesF HN].
  split; [|done..|].
  - cbn [expression_ok]. by rewrite HattributesE, HattributesF.
  - rewrite <-HM, <-HN. apply reflexive_eq, fmap_app.
Qed.

Lemma presents_sum DB (E : rule → expression) (rows : rule → bag row) xs R others :
  (∀ R', R' ∈ R :: others → presents DB (E R') xs (rows R')) →
  presents DB (plus_from_right (E R) (E <$> others)) xs ((R :: others) ≫= rows).
Proof.
  revert R. induction others as [|R' others IH]; intros R Hall; rewrite bind_cons.
  - rewrite app_nil_r. apply Hall. left.
  - apply presents_plus; [apply Hall; left|]. apply IH. intros. apply Hall. by right.
Qed.

Lemma presents_rule D (I : interpretation) δ R xs :
  fact_base_ok D → rule_ok R → form_of R ≠ None →
  NoDup xs → length (terms (rule_head R)) = length xs →
  (∀ L, L ∈ body R → answers_atom (g23 D) (δ (atom_of L)) (atom_of L) (I (symbol (atom_of L)))) →
  presents (g23 D) (fit_to_call (variable_list (terms (rule_head R))) xs (δ2 δ R)) xs (fire I R).
Proof.
  intros HD HR Hnormal Hdistinct Hlength (Hok & Hattributes & Hfires)%δ2_fires; [|done..].
  destruct HR as (_ & Hhead%variable_list_complete & _).
  eapply presents_permuted; [apply presents_fit_to_call; [done..| |done|]|].
  - by rewrite <-vars_of_variables, Hhead.
  - by rewrite <-(fmap_length Var), Hhead.
  - rewrite <-Hfires. apply reflexive_eq, fmap_ext_in. intros t _.
    by rewrite row_under_instance, Hhead.
Qed.

Section normal_program.
  Context (N : program) (D : fact_base) (HD : fact_base_ok D).
  Context (HN : program_ok N) (Hnormal : normal_program N) (Hreads : reads_vocabulary N D).

  (** With more depth than the rank of a predicate, δ₁ presents the facts derived for it. *)
  Lemma δ1_presents (rank : string → nat) depth a xs :
    (∀ R L, R ∈ rules N → L ∈ body R → rank (symbol (atom_of L)) < rank (symbol (rule_head R))) →
    a ∈ atoms_in N → rank (symbol a) < depth → NoDup xs → length xs = length (terms a) →
    presents (g23 D) (δ1 fit_to_call (rules N) depth (symbol a) xs) xs
      (atoms (rules N) D (symbol a)).
  Proof.
    intros Hfalls. destruct HN as (_ & _ & Hacyclic & Hrules & Harities). revert a xs.
    induction depth as [|depth IH]; intros a xs Ha Hrank Hdistinct Hlength; [lia|].
    eapply presents_permuted; [|symmetry; by apply atoms_is_model]. unfold step. cbn [δ1].
    destruct (rules_for (symbol a) (rules N)) as [|first others] eqn:Hown.
    { apply presents_facts; [done| |done]. rewrite Hlength. by apply Hreads. }
    set (δ := on_any_atom _).
    apply (presents_sum _ (λ R, fit_to_call (variable_list (terms (rule_head R))) xs (δ2 δ R))).
    rewrite <-Hown.
    intros R [Hsymbol HR]%elem_of_rules_for. apply presents_rule; [by auto..| |].
    - rewrite Hlength. apply Harities; [|done..]. apply elem_of_atoms_in. eauto.
    - intros L HL. apply on_any_atom_answers; [by apply g23_ok|]. intros zs. apply IH.
      + apply elem_of_atoms_in. eauto 7.
      + specialize (Hfalls R L HR HL). rewrite Hsymbol in Hfalls. lia.
  Qed.

  Lemma δ1_answers_goal :
    answers_atom (g23 D) (on_any_atom (δ1 fit_to_call (rules N) (S (length (rules N)))) (goal N))
      (goal N) (atoms (rules N) D (symbol (goal N))).
  Proof.
    destruct (small_rank (rules N)) as (rank & Hsmall & Hfalls); [apply HN|].
    apply on_any_atom_answers; [by apply g23_ok|]. intros zs.
    apply (δ1_presents rank); [done|left|apply le_n_S, Hsmall].
  Qed.
End normal_program.

Theorem algebra_simulates_sequences : simulation SEQUENCE_DATALOG ALGEBRA f23 g23 h23.
Proof.
  intros Q D Hwell_formed. pose proof Hwell_formed as (_ & _ & HD).
  destruct (normalized_program ∅ Q D Hwell_formed) as (HN & Hnormal & Hreads & _ & Hsame).
  destruct (δ1_answers_goal _ D HD HN Hnormal Hreads) as [Hok Hattributes Htuples].
  split; [exact (conj Hok (g23_ok D HD))|]. intros A [Hcolumns HA]. split.
  - exact (eq_trans Hcolumns Hattributes).
  - etrans; [exact HA|]. etrans; [exact Htuples|exact Hsame].
Qed.

Corollary algebra_simulates_datalog : simulation DATALOG ALGEBRA f23 g23 h23.
Proof. intros Q D [Hwell _]. exact (algebra_simulates_sequences Q D Hwell). Qed.
