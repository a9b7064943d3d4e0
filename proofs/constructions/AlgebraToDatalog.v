(** * §7.1, repaired: f₃₂, g₃₂ and h₃₂ *)
From Coq Require Import Ascii.
From Bagcheck Require Export SelectionRewriting Recoding RuleWriter.

Definition is_reserved_predicate (p : string) : bool :=
  bool_decide (p = "eq" ∨ p = "null") ||
  match p with String a n => (a =? "q")%char && is_number n | EmptyString => false end.

Definition predicate_for : string → string := escape is_reserved_predicate.

(** A relation without attributes gets one place, which holds ⊥. *)
Definition extension_for (R : table) : extension :=
  if decide (columns R = ∅) then Extension 1 ((λ _, [BOTTOM]) <$> tuples R)
  else Extension (size (columns R)) (rows_of R).

(** Definition 7.1 *)
Definition g32 (D : relational_database) : fact_base :=
  let constants := occurring (entry ← entries D; rows_of entry.2) in
  <["null" := Extension 1 [[BOTTOM]]]>
    (<["eq" := Extension 2 (eq_rows constants)]> (kmap predicate_for (extension_for <$> D))).

Definition project_rule (A : variables) (q1 : operand) : definition :=
  Defined A [[Pos (operand_atom q1)]].

Definition join_rule (q1 q2 : operand) : definition :=
  Defined (operand_vars q1 ∪ operand_vars q2) [[Pos (operand_atom q1); Pos (operand_atom q2)]].

Definition rename_rule (a b : variable) (q1 : operand) : definition :=
  Defined ({[b]} ∪ (operand_vars q1 ∖ {[a]}))
    [[Pos (operand_atom q1); Pos (Atom "eq" [Var a; Var b])]].

(** An equality of two constants is decided here. *)
Definition selection_rule (a b : term) (q1 : operand) : definition :=
  match a, b with
  | Const c, Const d =>
      if decide (c = d) then copy_rule q1 else except_rule q1 q1
  | _, _ => test_rule (Atom "eq" [a; b]) q1
  end.

(** Table 5. It meets no compound formula, since the selections are reduced first. *)
Fixpoint Γ (E : expression) : writer :=
  match E with
  | Relation r A => named "q" (Defined A [[Pos (Atom (predicate_for r) (Var <$> vector A))]])
  | Select (Same a b) E1 => unary "q" (selection_rule a b) (Γ E1)
  | Select _ E1 => Γ E1
  | Project A E1 => unary "q" (project_rule A) (Γ E1)
  | Rename a b E1 => unary "q" (rename_rule a b) (Γ E1)
  | NaturalJoin E1 E2 => binary "q" join_rule (Γ E1) (Γ E2)
  | Plus E1 E2 => binary "q" union_rules (Γ E1) (Γ E2)
  | Minus E1 E2 => binary "q" except_rule (Γ E1) (Γ E2)
  end.

(** Definition 7.4 *)
Definition f32 (E : expression) : program := write "q" (Γ (reduce_selections E)).

(** Definition 7.5: a substitution is a tuple. *)
Definition h32 (A : table) : table := A.
