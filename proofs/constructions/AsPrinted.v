(** * What gives wrong answers as the paper prints it: two translations, and a remark on a third

    Where the paper has no case, these take the repaired one. Their witnesses do
    not meet such a case. *)
From Bagcheck Require Export AlgebraToSparql DatalogToAlgebra DatalogToSparql.

(** The repaired gp, with the optional shortening that ends its definition in §6.2.2: a
    predicate's only rule is not renamed. *)
Fixpoint shortened_gp (Π : list rule) (depth : nat) (p : string) (call : places) : pattern :=
  match depth with
  | 0 => no_solutions
  | S depth =>
      let T call R := rule_pattern (shortened_gp Π depth) (image all_terms R call) R in
      match rules_for p Π with
      | [] => stored_pattern p call
      | [R] => T (call_of (rule_head R)) R
      | R :: others => foldl UNION (T call R) (T call <$> others)
      end
  end.

Definition shortened_f21 (Q : program) : pattern :=
  let Π := rules (normalize_program ∅ Q) in
  UNION (shortened_gp Π (S (length Π)) (symbol (goal Q)) (call_of (goal Q)))
    (marker_query (atom_vars (goal Q))).

(** §7.2.2: a rule's expression keeps the variables of its head. *)
Definition printed_f23 (Q : program) : expression :=
  let Π := rules (normalize_program ∅ Q) in
  on_any_atom (δ1 (λ _ _ E, E) Π (S (length Π))) (goal Q).

(** Definition 7.7: a relation for each predicate that has a fact, and no other. *)
Definition printed_g23 (D : fact_base) : relational_database :=
  relations_for (filter (λ entry, facts entry.2 ≠ []) D).

Fixpoint vars_anywhere (P : pattern) : variables :=
  match P with
  | Triple s p o => vars [s; p; o]
  | AND P1 P2 | UNION P1 P2 | EXCEPT P1 P2 => vars_anywhere P1 ∪ vars_anywhere P2
  | FILTER P1 φ => vars_anywhere P1 ∪ condition_vars φ
  | SELECT W P1 => W ∪ vars_anywhere P1
  end.

(** Definition A.1. The case for SELECT leaves ?X in the operand. *)
Fixpoint printed_subs (x y : variable) (P : pattern) : pattern :=
  match P with
  | Triple _ _ _ => rename_pattern (sending [x] [y]) P
  | AND P1 P2 => AND (printed_subs x y P1) (printed_subs x y P2)
  | UNION P1 P2 => UNION (printed_subs x y P1) (printed_subs x y P2)
  | EXCEPT P1 P2 => EXCEPT (printed_subs x y P1) (printed_subs x y P2)
  | FILTER P1 φ => FILTER (printed_subs x y P1) (rename_condition (sending [x] [y]) φ)
  | SELECT W P1 =>
      let z := fresh_name "Z" ({[x]} ∪ vars_anywhere P) in
      SELECT ({[y]} ∪ (W ∖ {[x]})) (if decide (y ∈ in_scope P1) then printed_subs y z P1 else P1)
  end.

Definition printed_f31 (E : expression) : pattern :=
  UNION (Υ printed_subs E) (marker_query (attributes E)).
