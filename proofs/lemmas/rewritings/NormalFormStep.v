(** * Lemma 4.1: one more helper keeps a program well-formed, and keeps its meaning *)
From Bagcheck Require Export NormalFormBodies.
Implicit Types (I : interpretation) (Π : list rule) (B C : list literal).

Definition derived Π : list string := (λ R, symbol (rule_head R)) <$> Π.

Lemma no_rules_for p Π : rules_for p Π = [] ↔ p ∉ derived Π.
Proof.
  unfold derived. rewrite elem_of_list_fmap. split.
  - intros Hnone (R & -> & HR). apply (not_elem_of_nil R). by rewrite <-Hnone, elem_of_rules_for.
  - intros Hnot. apply filter_none. eauto.
Qed.

Lemma step_cases Π D I p :
  step Π D I p = if decide (p ∈ derived Π) then rules_for p Π ≫= fire I else stored D p.
Proof.
  unfold step. pose proof (no_rules_for p Π) as Hnone.
  case_decide; destruct (rules_for p Π); naive_solver.
Qed.

Lemma head_in_program g Π R : R ∈ Π → rule_head R ∈ atoms_in (Program g Π).
Proof. intros HR. apply elem_of_atoms_in. eauto. Qed.

Lemma body_in_program g Π R a : R ∈ Π → a ∈ atom_of <$> body R → a ∈ atoms_in (Program g Π).
Proof. intros HR (L & -> & HL)%elem_of_list_fmap. apply elem_of_atoms_in. eauto 8. Qed.

(** [Π'] is [Π] with a rule for a new predicate, which shortens the rule [h ← B]. *)
Record introduces (helper g : atom) Π Π' h B C B' (others : list rule) : Prop := {
  rules_before : Π ≡ₚ Rule h B :: others;
  rules_after : Π' ≡ₚ Rule helper C :: Rule h B' :: others;
  helper_abbreviates : abbreviates helper B C B';
  helper_is_new : ∀ a, a ∈ atoms_in (Program g Π) → symbol a ≠ symbol helper;
  helper_plain : has_no_constant helper;
  helper_vars : atom_vars helper = bound_by C;
  helper_body : C ≠ [];
  helper_safe : ∀ L, L ∈ C → atom_vars (atom_of L) ⊆ bound_by C;
}.

Section one_helper.
  Context {helper g Π Π' h B C B' others} (Hstep : introduces helper g Π Π' h B C B' others).
  Let Hbefore := rules_before _ _ _ _ _ _ _ _ _ Hstep.
  Let Hafter := rules_after _ _ _ _ _ _ _ _ _ Hstep.
  Let Hshort := helper_abbreviates _ _ _ _ _ _ _ _ _ Hstep.
  Let Hnew := helper_is_new _ _ _ _ _ _ _ _ _ Hstep.

  Lemma shortened_rule : Rule h B ∈ Π.
  Proof. rewrite Hbefore. left. Qed.

  Lemma rules_with_helper R : R ∈ Π' → R = Rule helper C ∨ R = Rule h B' ∨ R ∈ Π.
  Proof. rewrite Hbefore, Hafter, !elem_of_cons. tauto. Qed.

  Lemma derived_with_helper : derived Π' ≡ₚ symbol helper :: derived Π.
  Proof. unfold derived. by rewrite Hbefore, Hafter. Qed.

  Lemma atoms_with_helper a :
    a ∈ atoms_in (Program g Π') → a = helper ∨ a ∈ atoms_in (Program g Π).
  Proof.
    pose proof (body_in_program g _ _ a shortened_rule) as Hold.
    intros [->|(R & [Hhead|Hbody]%elem_of_cons & HR)%elem_of_list_bind]%elem_of_cons;
      [right; left|destruct (rules_with_helper R HR) as [->|[->|Hkept]]..].
    - by left.
    - right. rewrite Hhead. apply (head_in_program _ _ _ shortened_rule).
    - right. rewrite Hhead. by apply head_in_program.
    - right. by apply Hold, (abbreviated_atoms _ _ _ _ Hshort).
    - apply (remaining_atoms _ _ _ _ Hshort) in Hbody. tauto.
    - right. by eapply body_in_program.
  Qed.

  Lemma head_is_old R : R ∈ Π → symbol (rule_head R) ≠ symbol helper.
  Proof. intros HR. by apply Hnew, head_in_program. Qed.

  Lemma body_is_old R a : R ∈ Π → a ∈ atom_of <$> body R → symbol a ≠ symbol helper.
  Proof. intros HR Ha. by eapply Hnew, body_in_program. Qed.

  Lemma distinct_with_helper : NoDup Π → NoDup Π'.
  Proof.
    rewrite Hbefore, Hafter, !NoDup_cons, not_elem_of_cons. intros [_ Hdistinct].
    assert (∀ R, R ∈ others → R ∈ Π) as Hkept by (intros; rewrite Hbefore; by right).
    split_and!; [| | |done].
    - intros [= Hsame _]. apply (head_is_old _ shortened_rule). by rewrite Hsame.
    - by intros Hold%Hkept%head_is_old.
    - intros Hold%Hkept. by apply (body_is_old _ helper Hold (helper_is_used _ _ _ _ Hshort)).
  Qed.

  (** The ranks are doubled, which makes room for the helper just below [h]. *)
  Lemma non_recursive_with_helper : non_recursive Π → non_recursive Π'.
  Proof.
    intros [rank Hfalls].
    exists (λ p, if decide (p = symbol helper) then 2 * rank (symbol h) else 1 + 2 * rank p).
    assert (∀ a, a ∈ atom_of <$> B → rank (symbol a) < rank (symbol h)) as Hbelow.
    { intros a (L & -> & HL)%elem_of_list_fmap. by apply (Hfalls _ L shortened_rule). }
    intros R L [->|[->|HR]]%rules_with_helper HL;
      pose proof (elem_of_list_fmap_1 atom_of _ _ HL) as Hatom; cbn [rule_head body] in *.
    - apply (abbreviated_atoms _ _ _ _ Hshort) in Hatom.
      rewrite decide_False, decide_True by (done || by apply (body_is_old _ _ shortened_rule)).
      apply Hbelow in Hatom. lia.
    - rewrite (decide_False (P := symbol h = _)) by apply (head_is_old _ shortened_rule).
      case_decide; [lia|].
      apply (remaining_atoms _ _ _ _ Hshort) in Hatom as [?|?%Hbelow]; [congruence|lia].
    - rewrite !decide_False by eauto using head_is_old, body_is_old.
      specialize (Hfalls R L HR HL). lia.
  Qed.

  Context (Hok : program_ok (Program g Π)).

  Lemma shortened_rule_ok : rule_ok (Rule h B).
  Proof. apply Hok, shortened_rule. Qed.

  Lemma program_ok_with_helper : program_ok (Program g Π').
  Proof.
    pose proof shortened_rule_ok as Hrule.
    destruct Hok as (Hgoal & Hdistinct & Hacyclic & Hrules & Harity). split_and!.
    - done.
    - by apply distinct_with_helper.
    - by apply non_recursive_with_helper.
    - intros R [->|[->|HR]]%rules_with_helper; [| |by apply Hrules].
      + apply (helper_rule_ok _ _ _ _ Hshort h Hrule); apply Hstep.
      + apply (abbreviated_rule_ok _ _ _ _ Hshort h Hrule); apply Hstep.
    - intros a b [->|Ha]%atoms_with_helper [->|Hb]%atoms_with_helper Hsame.
      + done.
      + by destruct (Hnew b).
      + by destruct (Hnew a).
      + by apply Harity.
  Qed.

  Lemma step_of_helper D I : step Π' D I (symbol helper) ≡ₚ fire I (Rule helper C).
  Proof.
    rewrite step_cases, decide_True by (rewrite derived_with_helper; left).
    unfold rules_for. rewrite Hafter, filter_cons_True by done.
    rewrite filter_cons_False by apply (head_is_old _ shortened_rule).
    rewrite filter_none; [by rewrite bind_singleton|].
    intros R HR. apply head_is_old. rewrite Hbefore. by right.
  Qed.

  Lemma step_with_helper D I p :
    p ≠ symbol helper → fire I (Rule h B') ≡ₚ fire I (Rule h B) → step Π' D I p ≡ₚ step Π D I p.
  Proof.
    intros Hold Hfires. rewrite !step_cases, (decide_ext _ (p ∈ derived Π))
      by (rewrite derived_with_helper, elem_of_cons; tauto).
    case_decide; [|done]. unfold rules_for. rewrite Hbefore, Hafter, filter_cons_False by done.
    rewrite !filter_cons. cbn [rule_head]. case_decide; [|done]. by rewrite !bind_cons, Hfires.
  Qed.

  Lemma model_with_helper D : ∀ p, p ≠ symbol helper → atoms Π' D p ≡ₚ atoms Π D p.
  Proof.
    assert (is_model Π D (atoms Π D)) as Hmodel by apply atoms_is_model, Hok.
    assert (is_model Π' D (atoms Π' D)) as Hmodel' by apply atoms_is_model, program_ok_with_helper.
    refine (predicate_induction Π _ _ _); [apply Hok|]. intros p IH Hold.
    rewrite (Hmodel p), (Hmodel' p), step_with_helper; [|done|].
    - apply step_ext. intros R L HR HL. apply (IH R L HR HL).
      apply elem_of_rules_for in HR as [_ HR]. by apply (body_is_old R), elem_of_list_fmap_1.
    - apply (abbreviation_fires _ _ _ _ Hshort h shortened_rule_ok); [apply Hstep..|].
      rewrite (Hmodel' _). apply step_of_helper.
  Qed.
End one_helper.
