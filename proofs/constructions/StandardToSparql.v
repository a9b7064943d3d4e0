(** * OPTIONAL, MINUS and blank nodes, written with the paper's operators *)
From Bagcheck Require Export Standard Names.

(** x₁ ∘ x₂ ∘ … ∘ xₙ, grouped from the left. It is never used for n = 0. *)
Definition chain {A} (operator : A → A → A) (none : A) (xs : list A) : A :=
  match xs with [] => none | x :: others => foldl operator x others end.

Fixpoint subsets (xs : list variable) : list variables :=
  match xs with [] => [∅] | x :: xs => X ← subsets xs; [X; {[x]} ∪ X] end.

(** Variables that every solution binds. *)
Fixpoint certain (P : pattern) : variables :=
  match P with
  | Triple s p o => vars [s; p; o]
  | AND P1 P2 => certain P1 ∪ certain P2
  | UNION P1 P2 => certain P1 ∩ certain P2
  | FILTER P1 (Bound x) => certain P1 ∪ {[x]}
  | EXCEPT P1 _ | FILTER P1 _ => certain P1
  | SELECT W P1 => W ∩ certain P1
  end.

(** The solutions of P that bind, of the variables [asked], just those outside [unbound]. *)
Definition leaving_unbound (P : pattern) (asked unbound : variables) : pattern :=
  let test kept x :=
    if decide (x ∈ unbound) then EXCEPT kept (FILTER kept (Bound x)) else FILTER kept (Bound x) in
  foldl test P (vector asked).

(** The solutions of P₁ that have no partner in P₂. They are split by which shared variables
    they bind. [partnered] gets one part and those variables, and gives its solutions merged
    with their partners, or nothing if they can have none. *)
Definition without_partner (P1 P2 : pattern) (partnered : pattern → variables → option pattern) :
    pattern :=
  let shared := in_scope P1 ∩ in_scope P2 in
  let unsure := shared ∖ certain P1 in
  let remove rest unbound :=
    match partnered (leaving_unbound P1 unsure unbound) (shared ∖ unbound) with
    | Some pairs => EXCEPT rest (SELECT (in_scope P1 ∖ unbound) pairs)
    | None => rest
    end in
  foldl remove P1 (subsets (vector unsure)).

Definition matched (P1 P2 : pattern) (φ : option condition) : pattern :=
  match φ with Some φ => FILTER (AND P1 P2) φ | None => AND P1 P2 end.

Definition optional_case (P1 P2 : pattern) (φ : option condition) : pattern :=
  UNION (matched P1 P2 φ) (without_partner P1 P2 (λ part _, Some (matched part P2 φ))).

(** For MINUS, a partner has to bind one of the shared variables that the solution binds. *)
Definition overlapping (P2 part : pattern) (shared : variables) : option pattern :=
  if decide (shared = ∅) then None
  else if decide (shared ∩ certain P2 ≠ ∅) then Some (AND part P2)
  else Some (AND part (chain UNION P2 ((λ x, FILTER P2 (Bound x)) <$> vector shared))).

Definition minus_case (P1 P2 : pattern) : pattern := without_partner P1 P2 (overlapping P2).

Definition as_term (ν : string → variable) (n : node) : term :=
  match n with Term t => t | Blank b => Var (ν b) end.

(** §3.1: each blank node b becomes the variable ν(b), which is projected away. *)
Definition with_variables (ν : string → variable) (B : list triple_pattern) : pattern :=
  let triple t :=
    Triple (as_term ν (at_subject t)) (as_term ν (at_predicate t)) (as_term ν (at_object t)) in
  SELECT (query_variables B) (chain AND (Triple (Var "s") (Var "p") (Var "o")) (triple <$> B)).

Definition basic_case (B : list triple_pattern) : pattern :=
  let labels := vector (blank_nodes B) in
  with_variables (sending labels (fresh_names labels (query_variables B))) B.

Fixpoint with_except (S : standard) : pattern :=
  match S with
  | Basic B => basic_case B
  | Joined S1 S2 => AND (with_except S1) (with_except S2)
  | United S1 S2 => UNION (with_except S1) (with_except S2)
  | Filtered S1 φ => FILTER (with_except S1) φ
  | Projected W S1 => SELECT W (with_except S1)
  | OPTIONAL S1 S2 φ => optional_case (with_except S1) (with_except S2) φ
  | MINUS S1 S2 => minus_case (with_except S1) (with_except S2)
  end.
