(** * §7.2, repaired: f₂₃, g₂₃ and h₂₃ *)
From Bagcheck Require Export Algebra ProgramRewriting Recoding.

Definition att (i : nat) : variable := numbered "att_" (S i).

Definition stored_attributes (n : nat) : list variable := att <$> seq 0 n.

Definition relation_for : string → string := escape (λ r, bool_decide (r = "Eq")).

(** ψ of §7.2.1, for each predicate. *)
Definition relations_for (D : fact_base) : relational_database :=
  kmap relation_for ((λ E, table_of (stored_attributes (arity E)) (facts E)) <$> D).

(** Definition 7.7, with the relation Eq. *)
Definition g23 (D : fact_base) : relational_database :=
  let constants := occurring (entry ← entries D; facts entry.2) in
  <["Eq" := table_of (stored_attributes 2) (eq_rows constants)]> (relations_for D).

(** Renames each source to its target in turn. A source that stands in the way is
    moved aside first, to a name outside [avoid]. *)
Fixpoint rename_in_turn (avoid : variables) (sources targets : list variable)
    (E : expression) {struct targets} : expression :=
  match sources, targets with
  | a :: sources, x :: targets =>
      if decide (a = x) then rename_in_turn avoid sources targets E
      else if decide (x ∈ sources) then
        let aside := fresh_name x (attributes E ∪ avoid) in
        rename_in_turn avoid (sending [x] [aside] <$> sources) targets
          (Rename a x (Rename x aside E))
      else rename_in_turn avoid sources targets (Rename a x E)
  | _, _ => E
  end.

(** ρ_{A₁/X₁}(… ρ_{Aₙ/Xₙ}(E)) *)
Definition rename_all (sources targets : list variable) : expression → expression :=
  rename_in_turn (list_to_set targets) (reverse sources) (reverse targets).

Definition stored_relation (r : string) (xs : list variable) : expression :=
  let A := stored_attributes (length xs) in rename_all A xs (Relation r (list_to_set A)).

Definition variable_list : list term → list variable :=
  omap (λ t, match t with Var x => Some x | Const _ => None end).

(** Of the pairs (variable of the head, variable of the caller), those at the first
    place of their head variable, and the others. *)
Fixpoint split_repeats (seen : variables) (pairs : list (variable * variable)) :
    list (variable * variable) * list (variable * variable) :=
  match pairs with
  | [] => ([], [])
  | (y, x) :: pairs =>
      let '(firsts, repeats) := split_repeats ({[y]} ∪ seen) pairs in
      if decide (y ∈ seen) then (firsts, (y, x) :: repeats) else ((y, x) :: firsts, repeats)
  end.

(** Renames the head's variables to the caller's, and copies a column for each repeat. *)
Definition fit_to_call (ys xs : list variable) (E : expression) : expression :=
  let '(firsts, repeats) := split_repeats ∅ (zip ys xs) in
  let copy E pair :=
    NaturalJoin E (stored_relation "Eq" [sending firsts.*1 firsts.*2 pair.1; pair.2]) in
  foldl copy (rename_all firsts.*1 firsts.*2 E) repeats.

(** Distinct variables for the places from i on. A constant or a repeat gets a
    stand-in outside [X], and an equality. *)
Fixpoint stand_ins (X seen : variables) (i : nat) (ts : list term) :
    list variable * list formula :=
  match ts with
  | [] => ([], [])
  | t :: ts =>
      let '(zs, equalities) := stand_ins X (vars [t] ∪ seen) (S i) ts in
      let z := fresh_name (att i) X in
      let replaced := (z :: zs, Same (Var z) t :: equalities) in
      match t with
      | Var x => if decide (x ∈ seen) then replaced else (x :: zs, equalities)
      | Const _ => replaced
      end
  end.

(** δ₁ on any atom, given δ₁ on atoms with distinct variables. *)
Definition on_any_atom (plain : string → list variable → expression) (a : atom) : expression :=
  match stand_ins (atom_vars a) ∅ 0 (terms a) with
  | (zs, []) => plain (symbol a) zs
  | (zs, ψ :: others) =>
      Project (atom_vars a) (Select (foldl Conjunction ψ others) (plain (symbol a) zs))
  end.

(** For the cases that a normalized program never reaches. *)
Definition unreached : expression := Relation "Eq" ∅.

Definition δ2 (δ1 : atom → expression) (R : rule) : expression :=
  match form_of R with
  | Some (ProjectionRule a) => Project (atom_vars (rule_head R)) (δ1 a)
  | Some (JoinRule a b) => NaturalJoin (δ1 a) (δ1 b)
  | Some (NegationRule a b) => Minus (δ1 a) (δ1 b)
  | None => unreached
  end.

Fixpoint plus_from_right (E : expression) (others : list expression) : expression :=
  match others with [] => E | F :: others => Plus E (plus_from_right F others) end.

Section δ1.
  (** How a rule is fitted to its caller: [fit_to_call], or as printed not at all. *)
  Context (fit : list variable → list variable → expression → expression) (Π : list rule).

  Fixpoint δ1 (depth : nat) (p : string) (xs : list variable) : expression :=
    match depth with
    | 0 => unreached
    | S depth =>
        let E R := fit (variable_list (terms (rule_head R))) xs (δ2 (on_any_atom (δ1 depth)) R) in
        match rules_for p Π with
        | [] => stored_relation (relation_for p) xs
        | R :: others => plus_from_right (E R) (E <$> others)
        end
    end.
End δ1.

(** Definition 7.9 *)
Definition f23 (Q : program) : expression :=
  let Π := rules (normalize_program ∅ Q) in
  on_any_atom (δ1 fit_to_call Π (S (length Π))) (goal Q).

(** Definition 7.10: a tuple is a substitution. *)
Definition h23 (A : table) : table := A.
