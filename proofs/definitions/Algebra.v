(** * §5: multiset relational algebra *)
From Bagcheck Require Export Simulation.

(** §5.1 *)
Notation relational_database := (gmap string table).

Definition relations_ok (D : relational_database) : Prop :=
  ∀ r R, D !! r = Some R → table_ok R.

(** §5.2. A relation's name comes with its attributes, since f sees no database. *)
Inductive formula :=
  | Same (a b : term)
  | Negation (ψ : formula)
  | Conjunction (ψ χ : formula)
  | Disjunction (ψ χ : formula).

Inductive expression :=
  | Relation (r : string) (A : variables)
  | Select (ψ : formula) (E1 : expression)
  | Project (A : variables) (E1 : expression)
  | Rename (a b : variable) (E1 : expression)
  | NaturalJoin (E1 E2 : expression)
  | Plus (E1 E2 : expression)
  | Minus (E1 E2 : expression).

(** Ê *)
Fixpoint attributes (E : expression) : variables :=
  match E with
  | Relation _ A | Project A _ => A
  | Select _ E1 | Plus E1 _ | Minus E1 _ => attributes E1
  | Rename a b E1 => {[b]} ∪ (attributes E1 ∖ {[a]})
  | NaturalJoin E1 E2 => attributes E1 ∪ attributes E2
  end.

Fixpoint formula_vars (ψ : formula) : variables :=
  match ψ with
  | Same a b => vars [a; b]
  | Negation ψ => formula_vars ψ
  | Conjunction ψ χ | Disjunction ψ χ => formula_vars ψ ∪ formula_vars χ
  end.

Fixpoint expression_ok (E : expression) (D : relational_database) : Prop :=
  match E with
  | Relation r A => columns <$> D !! r = Some A
  | Select ψ E1 => expression_ok E1 D ∧ formula_vars ψ ⊆ attributes E1
  | Project A E1 => expression_ok E1 D ∧ A ⊆ attributes E1
  | Rename a b E1 => expression_ok E1 D ∧ a ∈ attributes E1 ∧ (a = b ∨ b ∉ attributes E1)
  | NaturalJoin E1 E2 => expression_ok E1 D ∧ expression_ok E2 D
  | Plus E1 E2 | Minus E1 E2 =>
      expression_ok E1 D ∧ expression_ok E2 D ∧ attributes E1 = attributes E2
  end.

(** §5.3: t ⊨ ψ. *)
Fixpoint satisfies (t : mapping) (ψ : formula) : bool :=
  match ψ with
  | Same a b => bool_decide (value t a = value t b)
  | Negation ψ => negb (satisfies t ψ)
  | Conjunction ψ χ => satisfies t ψ && satisfies t χ
  | Disjunction ψ χ => satisfies t ψ || satisfies t χ
  end.

Definition rename_tuple (a b : variable) (t : mapping) : mapping :=
  match t !! a with Some c => <[b := c]> (delete a t) | None => t end.

(** §5.3: the tuples of Eval(E, D). *)
Fixpoint eval_expression (E : expression) (D : relational_database) : bag mapping :=
  match E with
  | Relation r _ => match D !! r with Some R => tuples R | None => [] end
  | Select ψ E1 => filter (λ t, satisfies t ψ = true) (eval_expression E1 D)
  | Project A E1 => restrict A <$> eval_expression E1 D
  | Rename a b E1 => rename_tuple a b <$> eval_expression E1 D
  | NaturalJoin E1 E2 => join_bags (eval_expression E1 D) (eval_expression E2 D)
  | Plus E1 E2 => eval_expression E1 D ++ eval_expression E2 D
  | Minus E1 E2 => except (eval_expression E1 D) (eval_expression E2 D)
  end.

Definition ALGEBRA : language := {|
  well_formed E D := expression_ok E D ∧ relations_ok D;
  eval E D := Table (attributes E) (eval_expression E D);
  same_answer := same_table;
|}.

Definition equivalent_expressions (E F : expression) : Prop :=
  ∀ D, same_table (eval ALGEBRA E D) (eval ALGEBRA F D).

(** Lemma 7.3 *)
Fixpoint atomic_selections (E : expression) : Prop :=
  match E with
  | Relation _ _ => True
  | Select (Same _ _) E1 | Project _ E1 | Rename _ _ E1 => atomic_selections E1
  | Select _ _ => False
  | NaturalJoin E1 E2 | Plus E1 E2 | Minus E1 E2 => atomic_selections E1 ∧ atomic_selections E2
  end.
