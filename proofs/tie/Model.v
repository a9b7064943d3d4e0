(** * What the tie runs, besides the definitions and constructions themselves *)
From Bagcheck Require Export AlgebraToDatalog SparqlToAlgebra SparqlToDatalog AsPrinted.
From Bagcheck Require Export Mentions Operands SparqlToStandard Table2.
From Bagcheck Require Export Decidability Tabulated.
From Bagcheck Require Import FilterEquivalences RejectedEquations SelectionRewritingProof.

Definition well_formed_sparql (P : pattern) (G : graph) : bool :=
  bool_decide (well_formed SPARQL P G).

Definition well_formed_standard (S : standard) (G : graph) : bool :=
  bool_decide (well_formed STANDARD S G).

Definition well_formed_datalog (Q : program) (D : fact_base) : bool :=
  bool_decide (well_formed SEQUENCE_DATALOG Q D).

Definition has_set_bodies (Q : program) : bool := bool_decide (bodies_are_sets (rules Q)).

Definition well_formed_algebra (E : expression) (D : relational_database) : bool :=
  bool_decide (well_formed ALGEBRA E D).

(** The right-hand sides of (1), (2), (5) and (6). *)
Definition filter_sides (P : pattern) (φ ψ : condition) : list pattern :=
  [FILTER (FILTER P φ) ψ;
   UNION (FILTER P φ) (FILTER P ψ);
   UNION (UNION (UNION (UNION
     (FILTER P (And φ ψ)) (FILTER P (And φ (Not ψ)))) (FILTER P (And (Not φ) ψ)))
     (FILTER P (And φ (Error ψ)))) (FILTER P (And (Error φ) ψ));
   EXCEPT (EXCEPT P (FILTER P φ)) (FILTER P (Error φ))].

Theorem filter_sides_are_those_proved P φ ψ :
  disjoint_conditions φ ψ →
  Forall2 equivalent (FILTER P <$> [And φ ψ; Or φ ψ; Or φ ψ; Not φ]) (filter_sides P φ ψ).
Proof.
  intros Hdisjoint. repeat apply List.Forall2_cons; [..|constructor].
  - apply conjunction_rewriting.
  - by apply disjoint_disjunction.
  - apply disjunction_rewriting.
  - apply negation_rewriting.
Qed.

(** The right-hand sides of (2), (3) and (4). *)
Definition rejected_sides (P : pattern) (φ ψ : condition) : list pattern :=
  [UNION (FILTER P φ) (FILTER P ψ);
   EXCEPT P (FILTER P φ);
   UNION (UNION (FILTER P (And φ (Not ψ))) (FILTER P (And (Not φ) ψ))) (FILTER P (And φ ψ))].

Theorem rejected_sides_are_those_refuted :
  let side i P φ ψ := nth i (rejected_sides P φ ψ) P in
  (∃ P φ ψ, differ_somewhere (FILTER P (Or φ ψ)) (side 0 P φ ψ)) ∧
  (∃ P φ, differ_somewhere (FILTER P (Not φ)) (side 1 P φ φ)) ∧
  (∃ P φ ψ, differ_somewhere (FILTER P (Or φ ψ)) (side 2 P φ ψ)).
Proof.
  split_and!; [exact (proj1 equation_2_on_bags_and_sets)| |exact equation_4_with_an_error].
  exact (proj1 equation_3_with_and_without_errors).
Qed.

(** The right-hand sides of (7), (8) and (9). *)
Definition selection_sides (E : expression) (ψ χ : formula) : list expression :=
  [Select χ (Select ψ E);
   Plus (Plus (Select (Conjunction ψ (Negation χ)) E) (Select (Conjunction (Negation ψ) χ) E))
     (Select (Conjunction ψ χ) E);
   Minus E (Select ψ E)].

Theorem selection_sides_are_those_proved E ψ χ :
  Forall2 equivalent_expressions
    ((λ ψ, Select ψ E) <$> [Conjunction ψ χ; Disjunction ψ χ; Negation ψ]) (selection_sides E ψ χ).
Proof.
  destruct (selection_equivalences ψ χ E) as (H7 & H8 & H9). by repeat apply List.Forall2_cons.
Qed.

(** Finite sets and maps, from and to lists. *)
Definition set_of (xs : list string) : variables := list_to_set xs.
Definition map_of {A} (pairs : list (string * A)) : gmap string A := list_to_map pairs.
Definition vocabulary_of (D : fact_base) : gset string := dom D.
