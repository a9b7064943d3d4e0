(** * §8.2, repaired: f₁₃, g₁₃ and h₁₃ *)
From Bagcheck Require Export Algebra PatternRewriting Recoding.

Definition is_reserved_attribute (a : string) : bool :=
  bool_decide (a ∈ ["S"; "P"; "O"; "N"; "A"; "A1"; "A2"]).

Definition attribute_for : variable → variable := escape is_reserved_attribute.

(** Definition 8.8 *)
Definition g13 (G : graph) : relational_database :=
  list_to_map
    [("Trip", table_of ["S"; "P"; "O"] G);
     ("Null", table_of ["N"] [[BOTTOM]]);
     ("Comp", table_of ["A1"; "A2"; "A"] (comp_rows (occurring G)))].

Definition Trip : expression := Relation "Trip" (list_to_set ["S"; "P"; "O"]).
Definition Null : expression := Relation "Null" (list_to_set ["N"]).
Definition Comp : expression := Relation "Comp" (list_to_set ["A1"; "A2"; "A"]).

(** Goes through the places of a triple pattern. A constant gives an equality, and so
    does a variable that stood at an earlier place. A new variable gives a renaming. *)
Fixpoint read_places (last_place : gmap string string) (places : list (variable * term)) :
    list formula * list (variable * variable) :=
  match places with
  | [] => ([], [])
  | (place, Const c) :: places =>
      let '(equalities, renamings) := read_places last_place places in
      (Same (Var place) (Const c) :: equalities, renamings)
  | (place, Var x) :: places =>
      let '(equalities, renamings) := read_places (<[x := place]> last_place) places in
      match last_place !! x with
      | Some earlier => (Same (Var earlier) (Var place) :: equalities, renamings)
      | None => (equalities, (place, x) :: renamings)
      end
  end.

(** All 14 shapes of §8.2.2. *)
Definition Λ (s p o : term) : expression :=
  let '(equalities, renamings) := read_places ∅ [("S", s); ("P", p); ("O", o)] in
  let selected :=
    match equalities with
    | [] => Trip
    | ψ :: others => Select (foldl Conjunction ψ others) Trip
    end in
  Project (vars [s; p; o]) (foldl (λ E pair, Rename pair.1 pair.2 E) selected renamings).

(** E₁ * E₂ *)
Definition compatible_join (E1 E2 : expression) : expression :=
  let shared := attributes E1 ∩ attributes E2 in
  let all := attributes E1 ∪ attributes E2 in
  let '(ν1, ν2) := renamings_apart shared (all ∪ attributes Comp) in
  let renamed ν E := foldr (λ x, Rename x (ν x)) E (vector shared) in
  let merge x := Rename "A" x (Rename "A1" (ν1 x) (Rename "A2" (ν2 x) Comp)) in
  let left :=
    match vector shared with
    | [] => renamed ν1 E1
    | x :: others => NaturalJoin (foldl NaturalJoin (merge x) (merge <$> others)) (renamed ν1 E1)
    end in
  Project all (NaturalJoin left (renamed ν2 E2)).

Definition padded_projection (A : variables) (E1 : expression) : expression :=
  let unbound y := Rename "N" y Null in
  match vector (A ∖ attributes E1) with
  | [] => Project A E1
  | y :: others => Project A (NaturalJoin E1 (foldl NaturalJoin (unbound y) (unbound <$> others)))
  end.

Definition is_bound (x : variable) : formula := Negation (Same (Var x) (Const BOTTOM)).

(** Table 7. It meets no compound condition, since the filters are reduced first. *)
Fixpoint expression_for (P : pattern) : expression :=
  let column := rename_term attribute_for in
  match P with
  | Triple s p o => Λ (column s) (column p) (column o)
  | AND P1 P2 => compatible_join (expression_for P1) (expression_for P2)
  | UNION P1 P2 => Plus (expression_for P1) (expression_for P2)
  | EXCEPT P1 P2 => Minus (expression_for P1) (expression_for P2)
  | SELECT W P1 => padded_projection (set_map attribute_for W) (expression_for P1)
  | FILTER P1 (Bound x) => Select (is_bound (attribute_for x)) (expression_for P1)
  | FILTER P1 (Equal (Var x) t) =>
      let bound :=
        match t with
        | Var y => Conjunction (is_bound (attribute_for x)) (is_bound (attribute_for y))
        | Const _ => is_bound (attribute_for x)
        end in
      Select (Conjunction bound (Same (column (Var x)) (column t))) (expression_for P1)
  | FILTER P1 _ => expression_for P1
  end.

(** Definition 8.10 *)
Definition f13 (P : pattern) : expression :=
  expression_for (reduce_filters (normalize_pattern P)).

(** Definition 8.12 *)
Definition h13 (A : table) : bag mapping :=
  (λ t : mapping, not_null (kmap (M2 := gmap string) (restore is_reserved_attribute) t))
    <$> tuples A.
