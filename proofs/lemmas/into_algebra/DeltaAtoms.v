(** * δ₁ on an atom with constants and repeated variables *)
From Bagcheck Require Export RenameAll.
Implicit Types (t μ : mapping) (X seen : variables) (ts : list term) (zs : list variable).

(** The two cases of [stand_ins]: a variable is kept at its first place, and any other
    term is replaced. *)
Inductive stands_in X : variables → nat → list term → list variable → list formula → Prop :=
  | no_terms seen i : stands_in X seen i [] [] []
  | term_kept seen i x ts zs equalities :
      x ∉ seen → stands_in X (vars [Var x] ∪ seen) (S i) ts zs equalities →
      stands_in X seen i (Var x :: ts) (x :: zs) equalities
  | term_replaced seen i u ts zs equalities :
      vars [u] ⊆ seen → stands_in X (vars [u] ∪ seen) (S i) ts zs equalities →
      stands_in X seen i (u :: ts) (fresh_name (att i) X :: zs)
        (Same (Var (fresh_name (att i) X)) u :: equalities).

Lemma stand_ins_spec X seen i ts :
  stands_in X seen i ts (stand_ins X seen i ts).1 (stand_ins X seen i ts).2.
Proof.
  revert seen i. induction ts as [|u ts IH]; intros seen i; [constructor|].
  specialize (IH (vars [u] ∪ seen) (S i)). cbn [stand_ins].
  destruct (stand_ins X _ (S i) ts) as [zs equalities]. destruct u as [x|c].
  - case_decide as Hx; [apply term_replaced; [set_solver +Hx|done]|by apply term_kept].
  - apply term_replaced; [apply empty_subseteq|done].
Qed.

Lemma vars_cons u ts : vars (u :: ts) = vars [u] ∪ vars ts.
Proof. apply (vars_app [u]). Qed.

Lemma satisfies_same t a b :
  vars [a; b] ⊆ dom t →
  satisfies t (Same a b) = true ↔ default "" (value t a) = default "" (value t b).
Proof.
  intros Hdom. assert (∀ u, u ∈ [a; b] → is_Some (value t u)) as Hbound.
  { intros [x|c] Hu; [by apply elem_of_dom, Hdom, elem_of_vars|by exists c]. }
  cbn [satisfies]. rewrite bool_decide_eq_true.
  destruct (Hbound a) as [c ->]; [left|]. destruct (Hbound b) as [d ->]; [right; left|].
  simpl. split; congruence.
Qed.

Section stand_ins.
  Context {X seen} {i : nat} {ts zs} {equalities : list formula}.
  Context (Hstands : stands_in X seen i ts zs equalities).

  Lemma stand_ins_length : length zs = length ts.
  Proof. induction Hstands; simpl; auto. Qed.

  Lemma stand_ins_none : equalities = [] → ts = Var <$> zs.
  Proof. induction Hstands; intros Hnone; [done|csimpl; f_equal; auto|discriminate]. Qed.

  Lemma stand_ins_origin z :
    z ∈ zs → z ∈ vars ts ∧ z ∉ seen ∨ ∃ j, i ≤ j ∧ z = fresh_name (att j) X.
  Proof.
    induction Hstands as [|? k x ? ? ? Hx Hrest IH|? k u ? ? ? _ Hrest IH];
      [by intros ?%elem_of_nil|rewrite vars_cons, elem_of_union..];
      intros [->|[[Hz [_ Hunseen]%not_elem_of_union]|(j & Hj & ->)]%(IH Hrest)]%elem_of_cons.
    - left. set_solver +Hx.
    - tauto.
    - right. exists j. split; [lia|done].
    - right. by exists k.
    - tauto.
    - right. exists j. split; [lia|done].
  Qed.

  Lemma stand_ins_first_place x : x ∈ vars ts → x ∉ seen → (x, Var x) ∈ zip zs ts.
  Proof.
    induction Hstands as [|? ? y ? ? ? _ Hrest IH|? ? u ? ? ? Hu Hrest IH]; intros Hx Hunseen.
    - by apply elem_of_empty in Hx.
    - destruct (decide (x = y)) as [->|Hxy]; [left|right].
      apply IH; [done|set_solver +Hx Hxy|set_solver +Hunseen Hxy].
    - right. rewrite vars_cons in Hx. apply IH; [done|set_solver +Hx Hu Hunseen..].
  Qed.

  Lemma stand_ins_formula_vars ψ : ψ ∈ equalities → formula_vars ψ ⊆ list_to_set zs ∪ vars ts.
  Proof.
    induction Hstands as [|? ? ? ? ? ? _ Hrest IH|? ? u ? ? ? _ Hrest IH].
    - by intros ?%elem_of_nil.
    - intros Hψ%(IH Hrest). set_solver +Hψ.
    - rewrite vars_cons. generalize (fresh_name (att i) X).
      intros z [->|Hψ%(IH Hrest)]%elem_of_cons; [destruct u; set_solver-|set_solver +Hψ].
  Qed.

  Lemma stand_ins_satisfied t :
    Forall (λ ψ, formula_vars ψ ⊆ dom t) equalities →
    Forall (λ ψ, satisfies t ψ = true) equalities ↔ row_under zs t = instance t ts.
  Proof.
    unfold row_under, instance.
    induction Hstands as [|? ? ? ? ? ? _ Hrest IH|? ? ? ? ? ? _ Hrest IH].
    - done.
    - intros Hdom. rewrite IH, !fmap_cons by done. cbn [value]. split; congruence.
    - intros [Hfirst Hdom]%Forall_cons. rewrite Forall_cons, IH, satisfies_same, !fmap_cons by done.
      cbn [value]. intuition congruence.
  Qed.
End stand_ins.

Lemma stand_ins_distinct {X seen i ts zs equalities} :
  stands_in X seen i ts zs equalities → vars ts ⊆ X → NoDup zs.
Proof.
  induction 1 as [|seen i x ts zs ? _ Hrest IH|seen i u ts zs ? _ Hrest IH]; [constructor|..];
    rewrite vars_cons; intros [Hfirst Hothers]%union_subseteq; (constructor; [|by apply IH]);
    intros [[Hz Hunseen]|(j & Hj & Heq)]%(stand_ins_origin Hrest).
  - set_solver +Hunseen.
  - apply (fresh_name_fresh (att j) X). rewrite <-Heq. set_solver +Hfirst.
  - by apply (fresh_name_fresh (att i) X), Hothers.
  - apply fresh_numbered_injective in Heq; [lia|done].
Qed.

Lemma fmap_eq_zip {A B C} (f : A → C) (g : B → C) xs ys x y :
  f <$> xs = g <$> ys → (x, y) ∈ zip xs ys → f x = g y.
Proof.
  intros Heq (i & x' & y' & [= <- <-] & Hx & Hy)%elem_of_lookup_zip_with.
  apply (f_equal (lookup i)) in Heq. rewrite !list_lookup_fmap, Hx, Hy in Heq. by injection Heq.
Qed.

Section selection.
  Context {ts zs} {equalities : list formula} (Hstands : stands_in (vars ts) ∅ 0 ts zs equalities).

  Lemma stand_ins_cover : vars ts ⊆ list_to_set zs.
  Proof.
    intros x Hx. apply elem_of_list_to_set, (elem_of_zip_l x (Var x) zs ts).
    by apply (stand_ins_first_place Hstands), not_elem_of_empty.
  Qed.

  Lemma equalities_within : Forall (λ ψ, formula_vars ψ ⊆ list_to_set zs) equalities.
  Proof.
    apply Forall_forall. intros ψ Hψ%(stand_ins_formula_vars Hstands).
    pose proof stand_ins_cover as Hcover. set_solver +Hψ Hcover.
  Qed.

  (** If any mapping turns the terms into the row of [t], then [t] does. *)
  Lemma own_instance t μ : row_under zs t = instance μ ts → instance t ts = instance μ ts.
  Proof.
    intros Hrow. apply fmap_ext_in. intros [x|c] Hx; [|done].
    apply (fmap_eq_zip _ _ _ _ x (Var x) Hrow), (stand_ins_first_place Hstands);
      [by apply elem_of_vars|apply not_elem_of_empty].
  Qed.

  Lemma matches_by_selection P `{∀ t, Decision (P t)} (M : bag mapping) :
    (∀ t, t ∈ M → dom t = list_to_set zs) →
    (∀ t, P t ↔ Forall (λ ψ, satisfies t ψ = true) equalities) →
    matches ts (row_under zs <$> M) = restrict (vars ts) <$> filter P M.
  Proof.
    intros Hdom HP. assert (∀ t, t ∈ M → P t ↔ row_under zs t = instance t ts) as Hselected.
    { intros t Ht. rewrite HP. apply (stand_ins_satisfied Hstands).
      rewrite Hdom by done. apply equalities_within. }
    assert (∀ t, t ∈ M → read_off ts (instance t ts) = restrict (vars ts) t) as Hread.
    { intros t Ht. apply read_off_instance. rewrite Hdom by done. apply stand_ins_cover. }
    unfold matches. rewrite (filter_fmap _ _ P), <-list_fmap_compose.
    - apply fmap_ext_in. intros t [Hrow Ht]%elem_of_list_filter. apply Hselected in Hrow; [|done].
      unfold compose. rewrite Hrow. by apply Hread.
    - intros t Ht. rewrite Hselected by done. split.
      + intros Hfits. by rewrite (own_instance t _ (eq_sym Hfits)).
      + intros ->. by rewrite Hread, instance_restrict.
  Qed.
End selection.

Lemma Forall_conjuncts (P : formula → Prop) ψ others :
  (∀ ψ χ, P (Conjunction ψ χ) ↔ P ψ ∧ P χ) →
  P (foldl Conjunction ψ others) ↔ Forall P (ψ :: others).
Proof.
  intros Hboth. revert ψ. induction others as [|χ others IH]; intros ψ; cbn [foldl].
  - by rewrite Forall_singleton.
  - rewrite IH, !Forall_cons, Hboth. tauto.
Qed.

(** The value of [E] is the answer to the atom [a] over the rows. *)
Record answers_atom DB (E : expression) (a : atom) (rows : bag row) : Prop := {
  answers_ok : expression_ok E DB;
  answers_attributes : attributes E = atom_vars a;
  answers_tuples : eval_expression E DB ≡ₚ matches (terms a) rows;
}.

Lemma on_any_atom_answers DB plain a rows :
  relations_ok DB →
  (∀ zs, NoDup zs → length zs = length (terms a) → presents DB (plain (symbol a) zs) zs rows) →
  answers_atom DB (on_any_atom plain a) a rows.
Proof.
  intros HDB Hplain. pose proof (stand_ins_spec (atom_vars a) ∅ 0 (terms a)) as Hstands.
  unfold on_any_atom. destruct (stand_ins _ _ _ _) as [zs equalities]. cbn [fst snd] in Hstands.
  specialize (Hplain zs (stand_ins_distinct Hstands (reflexivity _)) (stand_ins_length Hstands)).
  pose proof Hplain as [Hok _ Hattributes Hrows]. destruct equalities as [|ψ others].
  - split; [done|..]; unfold atom_vars; rewrite (stand_ins_none Hstands eq_refl).
    + by rewrite vars_of_variables.
    + by apply presents_matches.
  - split; [|done|].
    + cbn [expression_ok attributes]. rewrite Hattributes.
      split_and!; [done| |apply (stand_ins_cover Hstands)].
      apply (Forall_conjuncts (λ ψ, formula_vars ψ ⊆ list_to_set zs));
        [intros; apply union_subseteq|apply (equalities_within Hstands)].
    + rewrite <-Hrows. symmetry. apply reflexive_eq, (matches_by_selection Hstands); intros t.
      * by eapply presents_dom.
      * apply (Forall_conjuncts (λ ψ, satisfies t ψ = true)). intros. apply andb_true_iff.
Qed.
