(** * The terms that a pattern mentions, for the note on blank nodes in §3.1 *)
From Bagcheck Require Export Sparql.

Fixpoint condition_terms (φ : condition) : list term :=
  match φ with
  | Equal a b => [a; b]
  | Bound x => [Var x]
  | Never => []
  | Not φ => condition_terms φ
  | And φ ψ | Or φ ψ => condition_terms φ ++ condition_terms ψ
  end.

Fixpoint pattern_terms (P : pattern) : list term :=
  match P with
  | Triple s p o => [s; p; o]
  | AND P1 P2 | UNION P1 P2 | EXCEPT P1 P2 => pattern_terms P1 ++ pattern_terms P2
  | FILTER P1 φ => pattern_terms P1 ++ condition_terms φ
  | SELECT _ P1 => pattern_terms P1
  end.
