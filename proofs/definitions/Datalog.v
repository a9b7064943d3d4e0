(** * §4: non-recursive multiset Datalog with safe negation *)
From Bagcheck Require Export Simulation.

(** §4.1. Bodies and programs are written down as lists; [bodies_are_sets] is below. *)
Record atom := Atom { symbol : string; terms : list term }.
Inductive literal := Pos (a : atom) | Neg (a : atom).
Record rule := Rule { rule_head : atom; body : list literal }.
Record program := Program { goal : atom; rules : list rule }.

(** A database has an entry for each predicate of its vocabulary. *)
Record extension := Extension { arity : nat; facts : bag row }.
Notation fact_base := (gmap string extension).

Definition atom_of (L : literal) : atom := match L with Pos a | Neg a => a end.

Definition positives : list literal → list atom :=
  omap (λ L, match L with Pos a => Some a | Neg _ => None end).

Definition negatives : list literal → list atom :=
  omap (λ L, match L with Pos _ => None | Neg a => Some a end).

Definition atom_vars (a : atom) : variables := vars (terms a).

Definition bound_by (B : list literal) : variables := ⋃ (atom_vars <$> positives B).

Definition has_no_constant (a : atom) : Prop := ∀ c, Const c ∉ terms a.

Definition rule_ok (R : rule) : Prop :=
  body R ≠ [] ∧ has_no_constant (rule_head R) ∧ atom_vars (rule_head R) ⊆ bound_by (body R) ∧
  ∀ L, L ∈ body R → atom_vars (atom_of L) ≠ ∅ ∧ atom_vars (atom_of L) ⊆ bound_by (body R).

Definition non_recursive (Π : list rule) : Prop :=
  ∃ rank : string → nat, ∀ R L, R ∈ Π → L ∈ body R →
    rank (symbol (atom_of L)) < rank (symbol (rule_head R)).

Definition atoms_in (Q : program) : list atom :=
  goal Q :: (R ← rules Q; rule_head R :: (atom_of <$> body R)).

Definition program_ok (Q : program) : Prop :=
  has_no_constant (goal Q) ∧ NoDup (rules Q) ∧ non_recursive (rules Q) ∧
  (∀ R, R ∈ rules Q → rule_ok R) ∧
  ∀ a b, a ∈ atoms_in Q → b ∈ atoms_in Q → symbol a = symbol b →
    length (terms a) = length (terms b).

Definition rules_for (p : string) (Π : list rule) : list rule :=
  filter (λ R, symbol (rule_head R) = p) Π.

(** Each predicate of the query is derived or in the vocabulary, and not both. *)
Definition over_vocabulary (Q : program) (D : fact_base) : Prop :=
  ∀ a, a ∈ atoms_in Q →
    match rules_for (symbol a) (rules Q) with
    | [] => arity <$> D !! symbol a = Some (length (terms a))
    | _ :: _ => D !! symbol a = None
    end.

Definition fact_base_ok (D : fact_base) : Prop :=
  ∀ p E r, D !! p = Some E → r ∈ facts E → length r = arity E.

Definition stored (D : fact_base) (p : string) : bag row :=
  match D !! p with Some E => facts E | None => [] end.

(** §4.2, with the derivation trees counted and not built. An interpretation has a
    copy of a fact for each of its proofs. *)
Notation interpretation := (string → list (list string)) (only parsing).

Definition join_all (I : interpretation) (atoms : list atom) : bag mapping :=
  foldr (λ a, join_bags (matches (terms a) (I (symbol a)))) [∅] atoms.

Definition solutions (I : interpretation) (B : list literal) : bag mapping :=
  filter (λ θ, Forall (λ a, instance θ (terms a) ∉ I (symbol a)) (negatives B))
    (join_all I (positives B)).

Definition fire (I : interpretation) (R : rule) : bag row :=
  (λ θ, instance θ (terms (rule_head R))) <$> solutions I (body R).

Definition step (Π : list rule) (D : fact_base) (I : interpretation) : interpretation :=
  λ p, match rules_for p Π with [] => stored D p | own => own ≫= fire I end.

(** atoms(Π, D). No chain of predicates is longer than the program. *)
Definition atoms (Π : list rule) (D : fact_base) : interpretation :=
  Nat.iter (S (length Π)) (step Π D) (λ _, []).

Definition eval_program (Q : program) (D : fact_base) : table :=
  Table (atom_vars (goal Q))
    (matches (terms (goal Q)) (atoms (rules Q) D (symbol (goal Q)))).

(** More than the paper's language: a literal may stand twice in a body, and then counts twice. *)
Definition SEQUENCE_DATALOG : language := {|
  well_formed Q D := program_ok Q ∧ over_vocabulary Q D ∧ fact_base_ok D;
  eval := eval_program;
  same_answer := same_table;
|}.

(** §4.1: a body is a set. So it repeats no literal, and two rules differ in more than the
    order of theirs. *)
Definition bodies_are_sets (Π : list rule) : Prop :=
  ∀ R, R ∈ Π →
    NoDup (body R) ∧ ∀ R', R' ∈ Π → rule_head R = rule_head R' → body R ≡ₚ body R' → R = R'.

(** The paper's language. *)
Definition DATALOG : language := {|
  well_formed Q D := well_formed SEQUENCE_DATALOG Q D ∧ bodies_are_sets (rules Q);
  eval := eval_program;
  same_answer := same_table;
|}.

(** §4.2, with the trees built. A leaf is one coloured copy of a stored fact. *)
Inductive tree :=
  | Leaf (p : string) (r : row) (colour : nat)
  | Node (R : rule) (r : row) (children : list tree).

Definition root (T : tree) : string * row :=
  match T with Leaf p r _ => (p, r) | Node R r _ => (symbol (rule_head R), r) end.

Definition ground (θ : mapping) (a : atom) : string * row :=
  (symbol a, instance θ (terms a)).

(** [DT] is dt(Π, D): it has a tree just if the two clauses of §4.2 put it there. *)
Definition derivation_trees (Π : list rule) (D : fact_base) (DT : tree → Prop) : Prop :=
  ∀ T, DT T ↔
    match T with
    | Leaf p r colour => 1 ≤ colour ≤ card r (stored D p)
    | Node R r children =>
        R ∈ Π ∧ Forall DT children ∧
        ∃ θ : mapping, dom θ = bound_by (body R) ∧ r = instance θ (terms (rule_head R)) ∧
          root <$> children = ground θ <$> positives (body R) ∧
          ∀ a T', a ∈ negatives (body R) → DT T' → root T' ≠ ground θ a
    end.

(** §4.3: the three forms of rule. The order of two literals does not matter. *)
Inductive form := ProjectionRule (a : atom) | JoinRule (a b : atom) | NegationRule (a b : atom).

Definition form_of (R : rule) : option form :=
  let X := atom_vars (rule_head R) in
  match body R with
  | [Pos a] => Some (ProjectionRule a)
  | [Pos a; Pos b] =>
      if decide (X = atom_vars a ∪ atom_vars b) then Some (JoinRule a b) else None
  | [Pos a; Neg b] | [Neg b; Pos a] =>
      if decide (X = atom_vars a ∧ X = atom_vars b) then Some (NegationRule a b) else None
  | _ => None
  end.

Definition normal_program (Q : program) : Prop := ∀ R, R ∈ rules Q → form_of R ≠ None.
