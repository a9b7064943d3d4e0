(** * What the two translations into Datalog share *)
From Bagcheck Require Export Names Datalog.

(** A rule p(X̄) ← B for each of the bodies, where p is still to be named. *)
Record definition := Defined { head_vars : variables; bodies : list (list literal) }.

(** All that a case of Table 4 or 5 knows of an operand. *)
Record operand := Operand { operand_name : string; operand_vars : variables }.

Definition operand_atom (p : operand) : atom :=
  Atom (operand_name p) (Var <$> vector (operand_vars p)).

Global Instance atom_eq_dec : EqDecision atom := ltac:(solve_decision).
Global Instance literal_eq_dec : EqDecision literal := ltac:(solve_decision).
Global Instance definition_eq_dec : EqDecision definition := ltac:(solve_decision).

Definition copy_rule (p : operand) : definition :=
  Defined (operand_vars p) [[Pos (operand_atom p)]].

Definition repeats_nothing (d : definition) : Prop := NoDup (bodies d) ∧ Forall NoDup (bodies d).

(** Adds to the definitions written so far, and gives the operand for a query. *)
Definition writer : Type := list definition → list definition * operand.

(** Gives a predicate without places one place that holds ⊥, unless it is the goal's. *)
Definition pad_rule (goal_name : string) (R : rule) : rule :=
  let pads_head := bool_decide (terms (rule_head R) = [] ∧ symbol (rule_head R) ≠ goal_name) in
  if negb pads_head && bool_decide (Forall (λ L, terms (atom_of L) ≠ []) (body R)) then R
  else
    let dummy := [Var (fresh_name "U" (⋃ (atom_vars ∘ atom_of <$> body R)))] in
    let pad a := match terms a with [] => Atom (symbol a) dummy | _ => a end in
    let pad_literal L := match L with Pos a => Pos (pad a) | Neg a => Neg (pad a) end in
    Rule (if pads_head then pad (rule_head R) else rule_head R)
      ((pad_literal <$> body R) ++ [Pos (Atom "null" dummy)]).

Section writing.
  (** The predicates are this word and a number, from 1. *)
  Context (word : string).

  Definition operand_at (i : nat) (d : definition) : operand :=
    Operand (numbered word (S i)) (head_vars d).

  (** Equal definitions get one predicate. *)
  Definition named (d : definition) : writer := λ written,
    match list_find (λ earlier, earlier = d) written with
    | Some (i, _) => (written, operand_at i d)
    | None => (written ++ [d], operand_at (length written) d)
    end.

  Definition unary (case : operand → definition) (w : writer) : writer := λ written,
    let '(written, p1) := w written in named (case p1) written.

  (** A program is a set, and so is a body. If the operands have one predicate, and the case
      would so repeat a rule or a literal, then the second goes by way of a copy. *)
  Definition binary (case : operand → operand → definition) (w1 w2 : writer) : writer :=
    λ written,
    let '(written, p1) := w1 written in
    let '(written, p2) := w2 written in
    let '(written, p2) :=
      if decide (repeats_nothing (case p1 p2)) then (written, p2)
      else named (copy_rule p2) written in
    named (case p1 p2) written.

  Definition rules_at (i : nat) (d : definition) : list rule :=
    Rule (operand_atom (operand_at i d)) <$> bodies d.

  Definition write (w : writer) : program :=
    let '(written, top) := w [] in
    Program (operand_atom top) (pad_rule (operand_name top) <$> mjoin (imap rules_at written)).
End writing.

(** The rows that Tables 4 and 5 have in common. *)
Definition union_rules (p1 p2 : operand) : definition :=
  Defined (operand_vars p1) [[Pos (operand_atom p1)]; [Pos (operand_atom p2)]].

Definition except_rule (p1 p2 : operand) : definition :=
  Defined (operand_vars p1) [[Pos (operand_atom p1); Neg (operand_atom p2)]].

Definition test_rule (test : atom) (p1 : operand) : definition :=
  Defined (operand_vars p1) [[Pos (operand_atom p1); Pos test]].
