(** * §6.1, repaired: f₁₂, g₁₂ and h₁₂ *)
From Bagcheck Require Export PatternRewriting Recoding RuleWriter.

(** Definition 6.1 *)
Definition g12 (G : graph) : fact_base :=
  let ts := occurring G in
  list_to_map
    [("triple", Extension 3 G);
     ("term", Extension 1 ((λ t, [t]) <$> ts));
     ("eq", Extension 2 (eq_rows ts));
     ("comp", Extension 3 (comp_rows ts));
     ("null", Extension 1 [[BOTTOM]])].

Definition rename_atom (ν : variable → variable) (a : atom) : atom :=
  Atom (symbol a) (rename_term ν <$> terms a).

Definition and_rule (p1 p2 : operand) : definition :=
  let shared := operand_vars p1 ∩ operand_vars p2 in
  let all := operand_vars p1 ∪ operand_vars p2 in
  let '(ν1, ν2) := renamings_apart shared all in
  let merge x := Pos (Atom "comp" [Var (ν1 x); Var (ν2 x); Var x]) in
  Defined all
    [Pos (rename_atom ν1 (operand_atom p1)) :: Pos (rename_atom ν2 (operand_atom p2)) ::
     (merge <$> vector shared)].

Definition select_rule (W : variables) (p1 : operand) : definition :=
  let unbound x := Pos (Atom "null" [Var x]) in
  Defined W [Pos (operand_atom p1) :: (unbound <$> vector (W ∖ operand_vars p1))].

(** Table 4. It meets no compound condition, since the filters are reduced first. *)
Fixpoint δ (P : pattern) : writer :=
  match P with
  | Triple s p o => named "p" (Defined (vars [s; p; o]) [[Pos (Atom "triple" [s; p; o])]])
  | AND P1 P2 => binary "p" and_rule (δ P1) (δ P2)
  | UNION P1 P2 => binary "p" union_rules (δ P1) (δ P2)
  | EXCEPT P1 P2 => binary "p" except_rule (δ P1) (δ P2)
  | FILTER P1 (Equal a b) => unary "p" (test_rule (Atom "eq" [a; b])) (δ P1)
  | FILTER P1 (Bound x) => unary "p" (test_rule (Atom "term" [Var x])) (δ P1)
  | FILTER P1 _ => δ P1
  | SELECT W P1 => unary "p" (select_rule W) (δ P1)
  end.

(** Definition 6.12 *)
Definition f12 (P : pattern) : program := write "p" (δ (reduce_filters (normalize_pattern P))).

(** Definition 6.13 *)
Definition h12 (A : table) : bag mapping := not_null <$> tuples A.
