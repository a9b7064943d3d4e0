(** * What a writer computes, given what its operands compute and what its case derives *)
From Bagcheck Require Export WriterCases WriterRepeats.

Section steps.
  Context (word : string) (D : fact_base) (Hreserved : ∀ n, D !! numbered word n = None).

  Lemma reached_name before after p X Ω :
    reaches word D before after [(Operand p X, Ω)] → ∃ n, p = numbered word n.
  Proof. intros [_ _ [[(i & d & _ & [= -> _]) _] _]%Forall_cons _]. eauto. Qed.

  Lemma rule_reaches before middle inputs d X Ω :
    reaches word D before middle inputs → one_rule D inputs X Ω d → repeats_nothing d →
    ∃ after p, named word d middle = (after, Operand p X) ∧
      reaches word D before after [(Operand p X, Ω)] ∧ ¬ mentions d p.
  Proof.
    intros Hreaches Hrule Hsets.
    pose proof (named_reaches _ _ Hreserved _ _ _ _ _ Hreaches (one_rule_derives D _ _ _ _ Hrule))
      as Hnamed.
    destruct Hrule. by apply Hnamed.
  Qed.

  Lemma leaf_computes Y L X Ω :
    one_rule D [] X Ω (Defined Y [[L]]) → computes word D (named word (Defined Y [[L]])) X Ω.
  Proof.
    intros Hrule before Hordered.
    destruct (rule_reaches _ _ _ _ _ _ (reaches_at_once _ _ _ Hordered) Hrule (one_literal Y L))
      as (after & p & ? & ? & _).
    eauto.
  Qed.

  Lemma unary_computes case w X1 Ω1 X Ω :
    never_repeats word case → computes word D w X1 Ω1 →
    (∀ p, one_rule D [(Operand p X1, Ω1)] X Ω (case (Operand p X1))) →
    computes word D (unary word case w) X Ω.
  Proof.
    intros Hsets Hw Hrule before Hordered. unfold unary.
    destruct (Hw before Hordered) as (middle & p & -> & Hreaches).
    destruct (reached_name _ _ _ _ _ Hreaches) as [n ->].
    destruct (rule_reaches _ _ _ _ _ _ Hreaches (Hrule _) (Hsets _ _)) as (after & p & ? & ? & _).
    eauto.
  Qed.

  (** With or without a copy, the second operand is one with which the case repeats nothing. *)
  Lemma second_operand case before middle m X1 p2 X2 Ω2 :
    repeats_only_if_shared word case → reaches word D before middle [(Operand p2 X2, Ω2)] →
    let with_first := case (Operand (numbered word m) X1) in
    ∃ after p,
      (if decide (repeats_nothing (with_first (Operand p2 X2))) then (middle, Operand p2 X2)
       else named word (copy_rule (Operand p2 X2)) middle) = (after, Operand p X2) ∧
      reaches word D before after [(Operand p X2, Ω2)] ∧
      repeats_nothing (with_first (Operand p X2)).
  Proof.
    intros Hapart Hreaches with_first. case_decide as Hrepeats; [by eauto|].
    destruct (reached_name _ _ _ _ _ Hreaches) as [n ->].
    destruct (decide (m = n)) as [<-|]; [|destruct Hrepeats; by apply Hapart].
    destruct (rule_reaches _ _ _ _ _ _ Hreaches (copy_case D _ _) (one_literal _ _))
      as (after & p & Hnamed & Hafter & Hnew).
    exists after, p. split_and!; [exact Hnamed|exact Hafter|].
    destruct (reached_name _ _ _ _ _ Hafter) as [k ->]. apply Hapart.
    intros <-. apply Hnew. by left; left.
  Qed.

  Lemma binary_derives case w1 w2 X1 Ω1 X2 Ω2 X Ω :
    repeats_only_if_shared word case → computes word D w1 X1 Ω1 → computes word D w2 X2 Ω2 →
    (∀ p1 p2, let d := case (Operand p1 X1) (Operand p2 X2) in repeats_nothing d →
       head_vars d = X ∧ derives D [(Operand p1 X1, Ω1); (Operand p2 X2, Ω2)] d Ω) →
    computes word D (binary word case w1 w2) X Ω.
  Proof.
    intros Hapart Hw1 Hw2 Hcase before Hordered. unfold binary.
    destruct (Hw1 before Hordered) as (first & p1 & -> & Hfirst).
    destruct (Hw2 first) as (second & p2 & -> & Hsecond); [apply Hfirst|].
    destruct (reached_name _ _ _ _ _ Hfirst) as [m ->].
    destruct (second_operand case _ _ m X1 _ _ _ Hapart Hsecond)
      as (third & p & -> & Hthird & Hsets).
    destruct (Hcase _ _ Hsets) as [<- Hderives].
    destruct (named_reaches _ _ Hreserved _ _ _ _ _ (reaches_in_turn _ _ _ _ _ _ _ Hfirst Hthird)
      Hderives Hsets) as (after & top & Hnamed & Hafter & _).
    by exists after, top.
  Qed.

  Lemma binary_computes case w1 w2 X1 Ω1 X2 Ω2 X Ω :
    repeats_only_if_shared word case → computes word D w1 X1 Ω1 → computes word D w2 X2 Ω2 →
    (∀ p1 p2, one_rule D [(Operand p1 X1, Ω1); (Operand p2 X2, Ω2)] X Ω
       (case (Operand p1 X1) (Operand p2 X2))) →
    computes word D (binary word case w1 w2) X Ω.
  Proof.
    intros Hapart Hw1 Hw2 Hrule. eapply binary_derives; [done..|]. intros p1 p2 d _.
    split; [unfold d; by destruct (Hrule p1 p2)|apply (one_rule_derives D _ X), Hrule].
  Qed.

  Lemma union_computes w1 w2 X Ω1 Ω2 :
    computes word D w1 X Ω1 → computes word D w2 X Ω2 →
    computes word D (binary word union_rules w1 w2) X (Ω1 ++ Ω2).
  Proof.
    intros Hw1 Hw2. eapply binary_derives; [apply union_repeats|done..|].
    intros p1 p2 d [[Hdiffer _]%NoDup_cons _]. split; [done|]. apply union_derives.
    intros ->. apply Hdiffer. left.
  Qed.
End steps.
