(** * §3: SPARQL *)
From Coq Require Import Ascii.
From Bagcheck Require Export Simulation.

(** §3.1. An RDF term is written as in N-Triples, or as a bare name. A blank node
    counts as an IRI. *)
Definition between (low a high : ascii) : bool := (low <=? a)%char && (a <=? high)%char.

Definition starts_name (a : ascii) : bool :=
  between "A" a "Z" || between "a" a "z" || (a =? "_")%char.

Definition is_iri (c : constant) : bool :=
  match c with String a _ => (a =? "<")%char || starts_name a | _ => false end.

Definition is_literal (c : constant) : bool :=
  match c with String a _ => (a =? """")%char | _ => false end.

Definition is_rdf_term (c : constant) : bool := is_iri c || is_literal c.

Definition is_rdf_triple (r : row) : bool :=
  match r with [s; p; o] => is_iri s && is_iri p && is_rdf_term o | _ => false end.

Notation graph := (list (list string)) (only parsing).

Definition graph_ok (G : graph) : Prop := NoDup G ∧ ∀ r, r ∈ G → is_rdf_triple r.

(** §3.2. [Never] is the "false" that Definition 6.4 writes. *)
Inductive condition :=
  | Equal (a b : term)
  | Bound (x : variable)
  | Never
  | Not (φ : condition)
  | And (φ ψ : condition)
  | Or (φ ψ : condition).

Inductive pattern :=
  | Triple (s p o : term)
  | AND (P1 P2 : pattern)
  | UNION (P1 P2 : pattern)
  | EXCEPT (P1 P2 : pattern)
  | FILTER (P1 : pattern) (φ : condition)
  | SELECT (W : variables) (P1 : pattern).

Fixpoint condition_ok (φ : condition) : Prop :=
  match φ with
  | Equal (Var _) _ | Bound _ => True
  | Equal (Const _) _ | Never => False
  | Not φ => condition_ok φ
  | And φ ψ | Or φ ψ => condition_ok φ ∧ condition_ok ψ
  end.

Definition variable_or (allowed : constant → bool) (t : term) : bool :=
  match t with Var _ => true | Const c => allowed c end.

Fixpoint pattern_ok (P : pattern) : Prop :=
  match P with
  | Triple s p o =>
      vars [s; p; o] ≠ ∅ ∧
      variable_or is_iri s ∧ variable_or is_iri p ∧ variable_or is_rdf_term o
  | AND P1 P2 | UNION P1 P2 | EXCEPT P1 P2 => pattern_ok P1 ∧ pattern_ok P2
  | FILTER P1 φ => pattern_ok P1 ∧ condition_ok φ
  | SELECT _ P1 => pattern_ok P1
  end.

(** §3.3 and Table 3: μ(φ). *)
Inductive truth := IsTrue | IsFalse | IsError.
Global Instance truth_eq_dec : EqDecision truth := ltac:(solve_decision).

Fixpoint truth_of (μ : mapping) (φ : condition) : truth :=
  match φ with
  | Equal a b =>
      match value μ a, value μ b with
      | Some c, Some d => if decide (c = d) then IsTrue else IsFalse
      | _, _ => IsError
      end
  | Bound x => match μ !! x with Some _ => IsTrue | None => IsFalse end
  | Never => IsFalse
  | Not φ =>
      match truth_of μ φ with IsTrue => IsFalse | IsFalse => IsTrue | _ => IsError end
  | And φ ψ =>
      match truth_of μ φ, truth_of μ ψ with
      | IsFalse, _ | _, IsFalse => IsFalse
      | IsTrue, IsTrue => IsTrue
      | _, _ => IsError
      end
  | Or φ ψ =>
      match truth_of μ φ, truth_of μ ψ with
      | IsTrue, _ | _, IsTrue => IsTrue
      | IsFalse, IsFalse => IsFalse
      | _, _ => IsError
      end
  end.

(** §3.3: ⟦P⟧_G. *)
Fixpoint eval_pattern (P : pattern) (G : graph) : bag mapping :=
  match P with
  | Triple s p o => matches [s; p; o] G
  | AND P1 P2 => join_bags (eval_pattern P1 G) (eval_pattern P2 G)
  | UNION P1 P2 => eval_pattern P1 G ++ eval_pattern P2 G
  | EXCEPT P1 P2 => except (eval_pattern P1 G) (eval_pattern P2 G)
  | FILTER P1 φ => filter (λ μ, truth_of μ φ = IsTrue) (eval_pattern P1 G)
  | SELECT W P1 => restrict W <$> eval_pattern P1 G
  end.

Definition SPARQL : language := {|
  well_formed P G := pattern_ok P ∧ graph_ok G;
  eval := eval_pattern;
  same_answer := (≡ₚ);
|}.

Definition equivalent (P Q : pattern) : Prop := ∀ G, eval_pattern P G ≡ₚ eval_pattern Q G.

(** §3.4 *)
Fixpoint in_scope (P : pattern) : variables :=
  match P with
  | Triple s p o => vars [s; p; o]
  | AND P1 P2 | UNION P1 P2 => in_scope P1 ∪ in_scope P2
  | EXCEPT P1 _ | FILTER P1 _ => in_scope P1
  | SELECT W _ => W
  end.

Fixpoint condition_vars (φ : condition) : variables :=
  match φ with
  | Equal a b => vars [a; b]
  | Bound x => {[x]}
  | Never => ∅
  | Not φ => condition_vars φ
  | And φ ψ | Or φ ψ => condition_vars φ ∪ condition_vars ψ
  end.

(** Definition 3.2 *)
Fixpoint normal_pattern (P : pattern) : Prop :=
  match P with
  | Triple _ _ _ => True
  | AND P1 P2 => normal_pattern P1 ∧ normal_pattern P2
  | UNION P1 P2 | EXCEPT P1 P2 =>
      normal_pattern P1 ∧ normal_pattern P2 ∧ in_scope P1 = in_scope P2
  | FILTER P1 φ => normal_pattern P1 ∧ condition_vars φ ⊆ in_scope P1
  | SELECT _ P1 => normal_pattern P1
  end.
