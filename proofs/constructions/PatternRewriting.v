(** * Lemma 3.3, and the repaired Definition 6.9 *)
From Bagcheck Require Export Filters.

Definition widen (P : pattern) (wanted : variables) : pattern :=
  if decide (wanted ⊆ in_scope P) then P else SELECT (in_scope P ∪ wanted) P.

(** The construction of Lemma 3.3. *)
Fixpoint normalize_pattern (P : pattern) : pattern :=
  let aligned operator P1 P2 := operator (widen P1 (in_scope P2)) (widen P2 (in_scope P1)) in
  match P with
  | Triple _ _ _ => P
  | AND P1 P2 => AND (normalize_pattern P1) (normalize_pattern P2)
  | UNION P1 P2 => aligned UNION (normalize_pattern P1) (normalize_pattern P2)
  | EXCEPT P1 P2 => aligned EXCEPT (normalize_pattern P1) (normalize_pattern P2)
  | FILTER P1 φ => FILTER (widen (normalize_pattern P1) (condition_vars φ)) φ
  | SELECT W P1 => SELECT W (normalize_pattern P1)
  end.

Definition nothing (P : pattern) : pattern := EXCEPT P P.

(** (6): the solutions on which a condition is neither true nor an error. *)
Definition neither (true_on error_on : pattern → pattern) (P : pattern) : pattern :=
  EXCEPT (EXCEPT P (true_on P)) (error_on P).

Definition binding (x : variable) (P : pattern) : pattern := FILTER P (Bound x).
Definition lacking (x : variable) : pattern → pattern := neither (binding x) nothing.
Definition union3 (P1 P2 P3 : pattern) : pattern := UNION (UNION P1 P2) P3.

(** K and E of the corrections: the reduced forms of P FILTER φ and of
    P FILTER Error(φ). Coq accepts them because they recur on parts of φ. *)
Fixpoint keep (φ : condition) (P : pattern) : pattern :=
  let drop ψ := neither (keep ψ) (errs ψ) in
  match φ with
  | Equal _ _ | Bound _ => FILTER P φ
  | Never => nothing P
  | Not φ => drop φ P
  | And φ ψ => keep ψ (keep φ P)
  | Or φ ψ =>
      union3 (union3 (keep ψ (keep φ P)) (drop ψ (keep φ P)) (keep ψ (drop φ P)))
        (errs ψ (keep φ P)) (keep ψ (errs φ P))
  end
with errs (φ : condition) (P : pattern) : pattern :=
  let drop ψ := neither (keep ψ) (errs ψ) in
  match φ with
  | Equal (Var x) (Var y) =>
      union3 (binding y (lacking x P)) (lacking y (binding x P)) (lacking y (lacking x P))
  | Equal (Var x) (Const _) | Equal (Const _) (Var x) => lacking x P
  | Equal (Const _) (Const _) | Bound _ | Never => nothing P
  | Not φ => errs φ P
  | And φ ψ => union3 (errs ψ (keep φ P)) (keep ψ (errs φ P)) (errs ψ (errs φ P))
  | Or φ ψ => union3 (errs ψ (drop φ P)) (drop ψ (errs φ P)) (errs ψ (errs φ P))
  end.

Fixpoint reduce_filters (P : pattern) : pattern :=
  match P with
  | Triple _ _ _ => P
  | AND P1 P2 => AND (reduce_filters P1) (reduce_filters P2)
  | UNION P1 P2 => UNION (reduce_filters P1) (reduce_filters P2)
  | EXCEPT P1 P2 => EXCEPT (reduce_filters P1) (reduce_filters P2)
  | FILTER P1 φ => keep φ (reduce_filters P1)
  | SELECT W P1 => SELECT W (reduce_filters P1)
  end.
