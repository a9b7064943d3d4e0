(** * §8.1, repaired: f₃₁, g₃₁ and h₃₁ *)
From Bagcheck Require Export Algebra Marker.

Definition iri_b : constant := reserved_iri "b".

Definition β (r : string) (A : variables) (t : mapping) : description :=
  (iri_b, iri_for r) ::
  ((λ a, (iri_for a, literal_for (default "" (t !! a)))) <$> vector A).

(** Definition 8.1 *)
Definition g31 (D : relational_database) : graph :=
  copies_as_triples (entry ← entries D; β entry.1 (columns entry.2) <$> tuples entry.2).

Fixpoint rename_condition (ν : variable → variable) (φ : condition) : condition :=
  match φ with
  | Equal a b => Equal (rename_term ν a) (rename_term ν b)
  | Bound x => Bound (ν x)
  | Never => Never
  | Not φ => Not (rename_condition ν φ)
  | And φ ψ => And (rename_condition ν φ) (rename_condition ν ψ)
  | Or φ ψ => Or (rename_condition ν φ) (rename_condition ν ψ)
  end.

Fixpoint rename_pattern (ν : variable → variable) (P : pattern) : pattern :=
  match P with
  | Triple s p o => Triple (rename_term ν s) (rename_term ν p) (rename_term ν o)
  | AND P1 P2 => AND (rename_pattern ν P1) (rename_pattern ν P2)
  | UNION P1 P2 => UNION (rename_pattern ν P1) (rename_pattern ν P2)
  | EXCEPT P1 P2 => EXCEPT (rename_pattern ν P1) (rename_pattern ν P2)
  | FILTER P1 φ => FILTER (rename_pattern ν P1) (rename_condition ν φ)
  | SELECT W P1 => SELECT (set_map ν W) (rename_pattern ν P1)
  end.

Definition swap (x y z : variable) : variable :=
  if decide (z = x) then y else if decide (z = y) then x else z.

(** The repaired Definition A.1: exchange the two variables everywhere. *)
Definition subs (x y : variable) : pattern → pattern := rename_pattern (swap x y).

Fixpoint condition_for (ψ : formula) : condition :=
  match ψ with
  | Same (Var x) (Var y) => Equal (Var x) (Var y)
  | Same (Var x) (Const c) | Same (Const c) (Var x) => Equal (Var x) (Const (literal_for c))
  | Same (Const c) (Const d) =>
      (if decide (c = d) then Or else And) (Bound "v") (Not (Bound "v"))
  | Negation ψ => Not (condition_for ψ)
  | Conjunction ψ χ => And (condition_for ψ) (condition_for χ)
  | Disjunction ψ χ => Or (condition_for ψ) (condition_for χ)
  end.

Fixpoint and_from_right (P : pattern) (others : list pattern) : pattern :=
  match others with [] => P | Q :: others => AND P (and_from_right Q others) end.

Definition relation_pattern (r : string) (A : variables) : pattern :=
  let y := Var (fresh_name "Y" A) in
  let read a := Triple y (Const (iri_for a)) (Var a) in
  SELECT A (and_from_right (Triple y (Const iri_b) (Const (iri_for r))) (read <$> vector A)).

Section table_6.
  (** How to rename a variable: [subs], or the printed Definition A.1. *)
  Context (renaming : variable → variable → pattern → pattern).

  Fixpoint Υ (E : expression) : pattern :=
    match E with
    | Relation r A => relation_pattern r A
    | Select ψ E1 => FILTER (Υ E1) (condition_for ψ)
    | Project A E1 => SELECT A (Υ E1)
    | Rename a b E1 => if decide (a = b) then Υ E1 else renaming a b (Υ E1)
    | NaturalJoin E1 E2 => AND (Υ E1) (Υ E2)
    | Plus E1 E2 => UNION (Υ E1) (Υ E2)
    | Minus E1 E2 => EXCEPT (Υ E1) (Υ E2)
    end.
End table_6.

(** Definition 8.4 *)
Definition f31 (E : expression) : pattern := UNION (Υ subs E) (marker_query (attributes E)).

(** Definition 8.6 *)
Definition h31 : bag mapping → table := unmark value_for.
