(** * The construction of Lemma 7.3 *)
From Bagcheck Require Export Algebra.

(** σ_ψ(E), rewritten by (7) to (9) until each selection is one equality. The
    case for a disjunction is (8), with (7) and (9) applied to its three parts. *)
Fixpoint pick (ψ : formula) (E : expression) : expression :=
  match ψ with
  | Same _ _ => Select ψ E
  | Conjunction ψ χ => pick χ (pick ψ E)
  | Negation ψ => Minus E (pick ψ E)
  | Disjunction ψ χ =>
      let first := pick ψ E in
      let both := pick χ first in
      Plus (Plus (Minus first both) (pick χ (Minus E first))) both
  end.

Fixpoint reduce_selections (E : expression) : expression :=
  match E with
  | Relation _ _ => E
  | Select ψ E1 => pick ψ (reduce_selections E1)
  | Project A E1 => Project A (reduce_selections E1)
  | Rename a b E1 => Rename a b (reduce_selections E1)
  | NaturalJoin E1 E2 => NaturalJoin (reduce_selections E1) (reduce_selections E2)
  | Plus E1 E2 => Plus (reduce_selections E1) (reduce_selections E2)
  | Minus E1 E2 => Minus (reduce_selections E1) (reduce_selections E2)
  end.
