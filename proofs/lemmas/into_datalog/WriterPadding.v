(** * A padded rule derives the same facts, with ⊥ in a fact that has no places *)
From Bagcheck Require Export WriterBodies.
Implicit Types (θ : mapping) (I J : interpretation) (B : list literal) (u top : string).

Definition pad_row (r : row) : row := match r with [] => [BOTTOM] | _ => r end.

Definition pad_atom u (a : atom) : atom :=
  match terms a with [] => Atom (symbol a) [Var u] | _ => a end.

Definition pad_literal u (L : literal) : literal :=
  match L with Pos a => Pos (pad_atom u a) | Neg a => Neg (pad_atom u a) end.

Definition pad_body u B : list literal := (pad_literal u <$> B) ++ [Pos (Atom "null" [Var u])].

Lemma pad_rule_cases top R :
  let a := rule_head R in
  (pad_rule top R = R ∧ (symbol a ≠ top → terms a ≠ []) ∧
   ∀ L, L ∈ body R → terms (atom_of L) ≠ []) ∨
  ∃ u, u ∉ bound_by (body R) ∧
    pad_rule top R =
      Rule (if decide (symbol a = top) then a else pad_atom u a) (pad_body u (body R)).
Proof.
  unfold pad_rule. cbv zeta. destruct (_ && _) eqn:Hplain.
  - apply andb_true_iff in Hplain as [Hhead%negb_true_iff%bool_decide_eq_false Hbody].
    rewrite bool_decide_eq_true, Forall_forall in Hbody. left. tauto.
  - clear Hplain. right. exists (fresh_name "U" (⋃ (atom_vars ∘ atom_of <$> body R))). split.
    + intros (a & Ha & Hu)%elem_of_bound_by. eapply fresh_name_fresh, elem_of_union_list.
      exists (atom_vars a). split; [|exact Hu].
      by apply (elem_of_list_fmap_1 (atom_vars ∘ atom_of) _ (Pos a)).
    + apply (f_equal2 Rule); [|reflexivity]. unfold pad_atom.
      case_bool_decide; case_decide; try tauto. destruct (terms _); tauto.
Qed.

Lemma atom_of_pad_literal u L : atom_of (pad_literal u L) = pad_atom u (atom_of L).
Proof. by destruct L. Qed.

Lemma symbol_pad_atom u a : symbol (pad_atom u a) = symbol a.
Proof. by destruct a as [p []]. Qed.

Lemma length_pad_atom u a : length (terms (pad_atom u a)) = 1 `max` length (terms a).
Proof. by destruct a as [p []]. Qed.

Lemma vars_pad_atom u a x :
  x ∈ atom_vars (pad_atom u a) ↔ x ∈ atom_vars a ∨ x = u ∧ terms a = [].
Proof.
  unfold atom_vars. rewrite !elem_of_vars. destruct a as [p []]; cbn [pad_atom terms]; set_solver.
Qed.

Lemma instance_pad_atom θ u a :
  θ !! u = Some BOTTOM → instance θ (terms (pad_atom u a)) = pad_row (instance θ (terms a)).
Proof. intros Hu. destruct a as [p []]; [|done]. simpl. by rewrite Hu. Qed.

Lemma pad_row_instance θ ts : ts ≠ [] → pad_row (instance θ ts) = instance θ ts.
Proof. by destruct ts. Qed.

Lemma bound_by_pad_body u B : bound_by (pad_body u B) = {[u]} ∪ bound_by B.
Proof.
  unfold pad_body. apply set_eq; intros x.
  rewrite bound_by_app, bound_by_one, !elem_of_union, !elem_of_bound_by, elem_of_singleton.
  unfold atom_vars at 2. cbn [terms]. rewrite elem_of_vars, elem_of_list_singleton. split.
  - intros [(b & ([a|a] & [= ->] & Ha)%elem_of_list_fmap & [Hx|[-> _]]%vars_pad_atom)|[= ->]];
      eauto.
  - intros [->|(a & Ha & Hx)]; [by right|left]. exists (pad_atom u a).
    rewrite vars_pad_atom. split; [|by left].
    by apply (elem_of_list_fmap_1 (pad_literal u) _ (Pos a)).
Qed.

Lemma elem_of_pad_body u B L' :
  L' ∈ pad_body u B →
  atom_of L' = Atom "null" [Var u] ∨ ∃ L, L ∈ B ∧ atom_of L' = pad_atom u (atom_of L).
Proof.
  intros [(L & -> & HL)%elem_of_list_fmap| ->%elem_of_list_singleton]%elem_of_app;
    eauto using atom_of_pad_literal.
Qed.

Lemma head_pad_rule top R : symbol (rule_head (pad_rule top R)) = symbol (rule_head R).
Proof.
  destruct (pad_rule_cases top R) as [[-> _]|(u & _ & ->)]; [done|]. cbn [rule_head].
  case_decide; [done|apply symbol_pad_atom].
Qed.

Lemma pad_rule_ok top R :
  has_no_constant (rule_head R) → safe_body (atom_vars (rule_head R)) (body R) →
  rule_ok (pad_rule top R).
Proof.
  intros Hhead [Hsome Hheadbound Hbound Hground].
  destruct (pad_rule_cases top R) as [(-> & _ & Hplaces)|(u & _ & ->)].
  { split_and!; [done..|]. intros L HL. destruct (Hground L HL); [by destruct (Hplaces L)|auto]. }
  assert (∀ a, atom_vars a ⊆ bound_by (body R) →
    atom_vars (pad_atom u a) ⊆ {[u]} ∪ bound_by (body R))
    as Hpadded by (intros a Ha x Hx%vars_pad_atom; set_solver +Ha Hx).
  unfold rule_ok. cbn [rule_head body]. rewrite bound_by_pad_body. split_and!.
  - by intros [_ ?]%app_eq_nil.
  - case_decide; [done|]. unfold pad_atom. case_match; [|done].
    by intros c ?%elem_of_list_singleton.
  - case_decide; [by apply union_subseteq_r'|auto].
  - intros L' [->|(L & HL & ->)]%elem_of_pad_body; [unfold atom_vars; simpl; set_solver-|].
    split; [|auto]. specialize (Hground L HL).
    destruct (atom_of L) as [p []]; [|by destruct Hground].
    unfold atom_vars; simpl; set_solver-.
Qed.

(** [I] has the facts of [J] for the predicates of [B], padded. *)
Definition pads I J B : Prop :=
  ∀ L θ, L ∈ B →
    card (pad_row (instance θ (terms (atom_of L)))) (I (symbol (atom_of L))) =
    proofs_of J θ (atom_of L).

Lemma weight_padded I J B θ u :
  pads I J B → θ !! u = Some BOTTOM → body_weight I θ (pad_literal u <$> B) = body_weight J θ B.
Proof.
  intros Hpads Hu. induction B as [|L B IH]; [done|]. csimpl.
  rewrite IH by (intros ???; apply Hpads; by right). f_equal.
  specialize (Hpads L θ (elem_of_list_here _ _)).
  destruct L; simpl in *; unfold proofs_of at 1;
    by rewrite symbol_pad_atom, instance_pad_atom, Hpads.
Qed.

Lemma solutions_padded I J X B u :
  I "null" ≡ₚ [[BOTTOM]] → pads I J B → safe_body X B → u ∉ bound_by B →
  solutions I (pad_body u B) ≡ₚ insert u BOTTOM <$> solutions J B.
Proof.
  intros Hnull Hpads [_ _ Hbound _] Hfresh.
  apply (bag_eq_on (λ θ, dom θ = bound_by (pad_body u B))); [apply dom_solutions|..].
  { intros θ' (θ & -> & Hdom%dom_solutions)%elem_of_list_fmap.
    by rewrite bound_by_pad_body, dom_insert_L, Hdom. }
  intros θ Hdom. rewrite card_solutions by done. rewrite bound_by_pad_body in Hdom.
  destruct (bound_in_domain θ _ u Hdom) as [c Hc]; [set_solver-|].
  assert (restrict (bound_by B) θ = delete u θ) as Hrest.
  { apply map_eq; intros x. rewrite lookup_restrict, lookup_deleted.
    case_decide as Hx; case_decide as Hu; [by subst|done..|].
    symmetry. apply not_elem_of_dom. rewrite Hdom. set_solver +Hx Hu. }
  rewrite (card_fmap_when _ (c = BOTTOM) (restrict (bound_by B) θ)).
  - rewrite card_restricted_solution by (done || rewrite Hdom; apply union_subseteq_r).
    unfold pad_body. rewrite body_weight_app. simpl. unfold proofs_of. simpl.
    rewrite Hnull, Hc, card_cons, card_nil. simpl. destruct (decide (c = BOTTOM)) as [->|Hother].
    + rewrite decide_True, (weight_padded I J) by done. lia.
    + rewrite decide_False by congruence. lia.
  - intros μ Hμ%dom_solutions. rewrite Hrest.
    split; [intros <-|intros [-> ->]; by apply insert_delete].
    rewrite lookup_insert in Hc. rewrite delete_insert; [split; congruence|].
    apply not_elem_of_dom. by rewrite Hμ.
Qed.

(** The goal's predicate is not padded. *)
Definition pad_unless top (p : string) (r : row) : row := if decide (p = top) then r else pad_row r.

Lemma fire_padded I J top R :
  I "null" ≡ₚ [[BOTTOM]] → pads I J (body R) → safe_body (atom_vars (rule_head R)) (body R) →
  fire I (pad_rule top R) ≡ₚ pad_unless top (symbol (rule_head R)) <$> fire J R.
Proof.
  intros Hnull Hpads Hsafe. unfold fire, pad_unless. rewrite <-list_fmap_compose.
  destruct (pad_rule_cases top R) as [(-> & Hhead & Hplaces)|(u & Hfresh & ->)].
  - assert (solutions I (body R) ≡ₚ solutions J (body R)) as ->.
    { apply (bag_eq_on (λ θ, dom θ = bound_by (body R))); [apply dom_solutions..|].
      intros θ Hdom. rewrite !card_solutions by done. apply body_weight_ext. intros L HL.
      by rewrite <-(Hpads L θ HL), pad_row_instance by auto. }
    apply reflexive_eq, fmap_ext_in. intros θ _. simpl.
    case_decide; by rewrite ?pad_row_instance by auto.
  - cbn [rule_head body]. rewrite (solutions_padded I J _ _ _ Hnull Hpads Hsafe Hfresh).
    rewrite <-list_fmap_compose. apply reflexive_eq, fmap_ext_in. intros θ _. simpl.
    rewrite (instance_ext θ (<[u := BOTTOM]> θ)).
    + case_decide; [done|]. apply instance_pad_atom, lookup_insert.
    + intros x Hx%(head_is_bound _ _ Hsafe). symmetry. apply lookup_insert_ne. congruence.
Qed.
