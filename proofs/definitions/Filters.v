(** * §6.1.2: filter conditions *)
From Bagcheck Require Export Sparql.

(** Two well-formed patterns in normal form have different answers on some graph. *)
Definition differ_somewhere (P Q : pattern) : Prop :=
  ∃ G, well_formed SPARQL P G ∧ well_formed SPARQL Q G ∧ normal_pattern P ∧ normal_pattern Q ∧
    ¬ eval_pattern P G ≡ₚ eval_pattern Q G.

(** Lemma 6.3 *)
Definition disjoint_conditions (φ ψ : condition) : Prop :=
  ∀ μ, ¬ (truth_of μ φ = IsTrue ∧ truth_of μ ψ = IsTrue).

Definition any_of (C : list condition) : condition :=
  match C with [] => Never | ψ :: C => foldl Or ψ C end.

(** Definition 6.4, as the disjuncts of Error(φ): the set C of Claim 1. *)
Fixpoint error_cases (φ : condition) : list condition :=
  let Error ψ := any_of (error_cases ψ) in
  match φ with
  | Equal (Var x) (Var y) =>
      [And (Not (Bound x)) (Bound y);
       And (Bound x) (Not (Bound y));
       And (Not (Bound x)) (Not (Bound y))]
  | Equal (Var x) (Const _) | Equal (Const _) (Var x) => [Not (Bound x)]
  | Equal (Const _) (Const _) | Bound _ | Never => [Never]
  | Not φ => [Error φ]
  | And φ ψ => [And φ (Error ψ); And (Error φ) ψ; And (Error φ) (Error ψ)]
  | Or φ ψ => [And (Not φ) (Error ψ); And (Error φ) (Not ψ); And (Error φ) (Error ψ)]
  end.

Definition Error (φ : condition) : condition := any_of (error_cases φ).

Definition parts (φ : condition) : list condition :=
  match φ with Not ψ => [ψ] | And ψ χ | Or ψ χ => [ψ; χ] | _ => [] end.

(** Claim 1: a conjunction of literals, and of ψ, ¬ψ and Error(ψ) for parts ψ of φ. *)
Inductive built_from (φ : condition) : condition → Prop :=
  | from_false : built_from φ Never
  | from_bound x : built_from φ (Bound x)
  | from_unbound x : built_from φ (Not (Bound x))
  | from_part ψ : ψ ∈ parts φ → built_from φ ψ
  | from_negated_part ψ : ψ ∈ parts φ → built_from φ (Not ψ)
  | from_error_of_part ψ : ψ ∈ parts φ → built_from φ (Error ψ)
  | from_both ψ χ : built_from φ ψ → built_from φ χ → built_from φ (And ψ χ).

(** Lemma 6.10 *)
Fixpoint atomic_filters (P : pattern) : Prop :=
  match P with
  | Triple _ _ _ => True
  | AND P1 P2 | UNION P1 P2 | EXCEPT P1 P2 => atomic_filters P1 ∧ atomic_filters P2
  | SELECT _ P1 | FILTER P1 (Equal _ _ | Bound _) => atomic_filters P1
  | FILTER _ _ => False
  end.
