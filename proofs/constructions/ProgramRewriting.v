(** * The repaired construction of Lemma 4.1 *)
From Bagcheck Require Export Names Datalog.

Section helper_rules.
  (** The predicates that a helper must not be called. *)
  Context (taken : gset string).

  (** Adds a rule for a new predicate over [X], and gives its head. *)
  Definition add_helper (word : string) (X : variables) (B : list literal) (Π : list rule) :
      list rule * atom :=
    let H := Atom (fresh_name (numbered word (S (length Π))) taken) (Var <$> vector X) in
    (Π ++ [Rule H B], H).

  (** qᵢ(Ȳᵢ) ← qᵢ₋₁(Ȳᵢ₋₁), Aᵢ *)
  Definition add_positive (so_far : list rule * atom) (a : atom) : list rule * atom :=
    let '(Π, q) := so_far in add_helper "q" (atom_vars q ∪ atom_vars a) [Pos q; Pos a] Π.

  (** bⱼ(Ȳₘ) ← rⱼ₋₁(Ȳₘ), Bⱼ   and   rⱼ(Ȳₘ) ← rⱼ₋₁(Ȳₘ), ¬bⱼ(Ȳₘ) *)
  Definition add_negative (so_far : list rule * atom) (a : atom) : list rule * atom :=
    let '(Π, r) := so_far in
    let '(Π, b) := add_helper "b" (atom_vars r) [Pos r; Pos a] Π in
    add_helper "r" (atom_vars r) [Pos r; Neg b] Π.

  Definition add_normalized (Π : list rule) (R : rule) : list rule :=
    match form_of R, positives (body R) with
    | None, first :: others =>
        let '(Π, q) := foldl add_positive (Π, first) others in
        let start := add_helper "r" (atom_vars q) [Pos q] Π in
        let '(Π, r) := foldl add_negative start (negatives (body R)) in
        Π ++ [Rule (rule_head R) [Pos r]]
    | _, _ => Π ++ [R]
    end.
End helper_rules.

(** The helpers avoid the query's predicates, and those in [vocabulary]. *)
Definition normalize_program (vocabulary : gset string) (Q : program) : program :=
  let taken := vocabulary ∪ list_to_set (symbol <$> atoms_in Q) in
  Program (goal Q) (foldl (add_normalized taken) [] (rules Q)).
