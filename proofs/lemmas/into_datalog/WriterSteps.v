(** * What a writer computes, given what its operands compute and what its case derives *)
From Bagcheck Require Export WriterCases.

Section steps.
  Context (word : string) (D : fact_base) (Hreserved : ∀ n, D !! numbered word n = None).

  Lemma define_reaches before middle inputs d X Ω :
    reaches word D before middle inputs → one_rule D inputs X Ω d →
    ∃ after p, define word d middle = (after, Operand p X) ∧
      reaches word D before after [(Operand p X, Ω)].
  Proof.
    intros Hreaches Hrule.
    destruct (named_reaches _ _ Hreserved _ _ _ _ _ Hreaches (one_rule_derives D _ _ _ _ Hrule))
      as (after & p & Hnamed & Hafter & _).
    exists after, p. by destruct Hrule.
  Qed.

  Lemma define_computes d X Ω : one_rule D [] X Ω d → computes word D (define word d) X Ω.
  Proof. intros Hrule before Hordered. by eapply define_reaches; [apply reaches_at_once|]. Qed.

  Lemma unary_computes case w X1 Ω1 X Ω :
    computes word D w X1 Ω1 → (∀ p, one_rule D [(Operand p X1, Ω1)] X Ω (case (Operand p X1))) →
    computes word D (unary word case w) X Ω.
  Proof.
    intros Hw Hrule before Hordered. unfold unary.
    destruct (Hw before Hordered) as (middle & p & -> & Hreaches). by eapply define_reaches.
  Qed.

  Lemma binary_computes case w1 w2 X1 Ω1 X2 Ω2 X Ω :
    computes word D w1 X1 Ω1 → computes word D w2 X2 Ω2 →
    (∀ p1 p2, one_rule D [(Operand p1 X1, Ω1); (Operand p2 X2, Ω2)] X Ω
       (case (Operand p1 X1) (Operand p2 X2))) →
    computes word D (binary word case w1 w2) X Ω.
  Proof.
    intros Hw1 Hw2 Hrule before Hordered. unfold binary.
    destruct (Hw1 before Hordered) as (first & p1 & -> & Hfirst).
    destruct (Hw2 first) as (second & p2 & -> & Hsecond); [apply Hfirst|].
    eapply define_reaches; [exact (reaches_in_turn _ _ _ _ _ _ _ Hfirst Hsecond)|apply Hrule].
  Qed.

  (** If the operands are one predicate, then [define] first makes a copy of it. *)
  Lemma define_union before middle p1 p2 X Ω :
    reaches word D before middle [(Operand p2 X, Ω)] →
    ∃ after p, p1 ≠ p ∧ reaches word D before after [(Operand p X, Ω)] ∧
      define word (union_rules (Operand p1 X) (Operand p2 X)) middle =
      named word (union_rules (Operand p1 X) (Operand p X)) after.
  Proof.
    intros Hreaches.
    pose proof (one_rule_derives D _ _ _ _ (copy_case D (Operand p2 X) Ω)) as Hcopy.
    unfold define. cbn [union_rules bodies head_vars operand_vars]. case_decide as Hsame.
    - injection Hsame as ->.
      destruct (named_reaches _ _ Hreserved _ _ _ _ _ Hreaches Hcopy)
        as (after & p & Hnamed & Hafter & Hnew).
      cbn [head_vars operand_vars] in *. rewrite Hnamed. exists after, p. split; [|done].
      intros ->. apply Hnew. by left; left.
    - exists middle, p2. split; [by intros ->|done].
  Qed.

  Lemma union_computes w1 w2 X Ω1 Ω2 :
    computes word D w1 X Ω1 → computes word D w2 X Ω2 →
    computes word D (binary word union_rules w1 w2) X (Ω1 ++ Ω2).
  Proof.
    intros Hw1 Hw2 before Hordered. unfold binary.
    destruct (Hw1 before Hordered) as (first & p1 & -> & Hfirst).
    destruct (Hw2 first) as (second & p2 & -> & Hsecond); [apply Hfirst|].
    destruct (define_union first second p1 p2 X Ω2 Hsecond) as (third & p & Hdiffer & Hthird & ->).
    destruct (named_reaches _ _ Hreserved _ _ _ _ _ (reaches_in_turn _ _ _ _ _ _ _ Hfirst Hthird)
      (union_derives D _ _ _ _ _ Hdiffer)) as (after & top & Hnamed & Hafter & _).
    by exists after, top.
  Qed.
End steps.
