(** * EXCEPT, written with MINUS and OPTIONAL *)
From Bagcheck Require Export StandardToSparql.

Definition one_triple (s p o : term) : standard :=
  Basic [TriplePattern (Term s) (Term p) (Term o)].

(** The solutions of S that bind, of the variables [all], just those of [domain]. *)
Definition with_domain (all domain : variables) (S : standard) : standard :=
  let test x := if decide (x ∈ domain) then Bound x else Not (Bound x) in
  foldl (λ kept x, Filtered kept (test x)) S (vector all).

(** Between solutions with one and the same domain, MINUS is EXCEPT. For the empty domain,
    OPTIONAL finds the partner: S2 has a solution only if the graph has a triple, which then
    binds ?s. *)
Definition except_within (all : variables) (S1 S2 : standard) (domain : variables) : standard :=
  if decide (domain ≠ ∅) then MINUS (with_domain all domain S1) (with_domain all domain S2)
  else
    let s := fresh_name "s" all in
    let any_triple := one_triple (Var s) (Var (fresh_name "p" all)) (Var (fresh_name "o" all)) in
    let marked := Joined (with_domain all domain S2) any_triple in
    Projected ∅ (Filtered (OPTIONAL (with_domain all domain S1) marked None) (Not (Bound s))).

Definition always_binds (X : variables) (P : pattern) : Prop := in_scope P = X ∧ certain P = X.

(** S1 and S2 are P1 and P2, already written without EXCEPT. *)
Definition except_case (P1 P2 : pattern) (S1 S2 : standard) : standard :=
  let X := in_scope P1 in
  if decide (X ≠ ∅ ∧ always_binds X P1 ∧ always_binds X P2) then MINUS S1 S2
  else chain United S1 (except_within (X ∪ in_scope P2) S1 S2 <$> subsets (vector X)).

Fixpoint without_except (P : pattern) : standard :=
  match P with
  | Triple s p o => one_triple s p o
  | AND P1 P2 => Joined (without_except P1) (without_except P2)
  | UNION P1 P2 => United (without_except P1) (without_except P2)
  | EXCEPT P1 P2 => except_case P1 P2 (without_except P1) (without_except P2)
  | FILTER P1 φ => Filtered (without_except P1) φ
  | SELECT W P1 => Projected W (without_except P1)
  end.
