(** * §2.1: multisets, and the mappings that all three languages put in them *)
From stdpp Require Export gmap strings.

(** A multiset is a list whose order is ignored. [M ≡ₚ N] says that two are
    equal, [M ++ N] adds them, and [f <$> M] applies [f] to each copy. *)
Notation bag := list (only parsing).

Definition card `{EqDecision A} (x : A) (M : bag A) : nat :=
  count_occ (decide_rel (=)) M x.

(** A sum over the distinct elements of a multiset. *)
Notation "'Σ' x ∈ M , n" := (sum_list_with (λ x, n) (remove_dups M))
  (at level 60, x name, M at level 50, right associativity).

(** [n] where a condition holds, and 0 elsewhere. *)
Notation "n 'when' P" := (if decide P then n else 0) (at level 55, P at level 85).

Definition except `{EqDecision A} (M N : bag A) : bag A := filter (λ x, x ∉ N) M.

(** A variable, an attribute, a predicate and a constant are each their text. *)
Notation variable := string (only parsing).
Notation constant := string (only parsing).
Notation variables := (gset string).
Notation row := (list string) (only parsing).

Inductive term := Var (x : variable) | Const (c : constant).
Global Instance term_eq_dec : EqDecision term := ltac:(solve_decision).

Fixpoint vars (ts : list term) : variables :=
  match ts with
  | [] => ∅
  | Var x :: ts => {[x]} ∪ vars ts
  | Const _ :: ts => vars ts
  end.

(** A solution mapping, a substitution and a tuple are the same thing: a finite
    partial function. [μ !! x] is [Some c], or [None] where [x] is unbound. *)
Notation mapping := (gmap string string).

Definition value (μ : mapping) (t : term) : option constant :=
  match t with Var x => μ !! x | Const c => Some c end.

(** μ(t₁, …, tₙ). It is only used where μ binds all the variables. *)
Definition instance (μ : mapping) (ts : list term) : row :=
  (λ t, default "" (value μ t)) <$> ts.

Definition restrict (W : variables) (μ : mapping) : mapping :=
  filter (λ binding, binding.1 ∈ W) μ.

(** μ ∼ ν: where μ has a value, ν has the same one or none. *)
Definition compatible (μ ν : mapping) : Prop :=
  map_Forall (λ x c, default c (ν !! x) = c) μ.

Definition join_bags (M N : bag mapping) : bag mapping :=
  μ ← M; (λ ν, μ ∪ ν) <$> filter (compatible μ) N.

Fixpoint read_off (ts : list term) (r : row) : mapping :=
  match ts, r with
  | Var x :: ts, c :: r => <[x := c]> (read_off ts r)
  | Const _ :: ts, _ :: r => read_off ts r
  | _, _ => ∅
  end.

(** The mappings over the variables of [ts] that turn [ts] into one of the rows. *)
Definition matches (ts : list term) (rows : bag row) : bag mapping :=
  read_off ts <$> filter (λ r, instance (read_off ts r) ts = r) rows.

(** A multiset relation (§5.1), which is also an answer in Datalog (§4.2). *)
Record table := Table { columns : variables; tuples : bag mapping }.

Definition table_ok (R : table) : Prop := ∀ t, t ∈ tuples R → dom t = columns R.

Definition same_table (R S : table) : Prop :=
  columns R = columns S ∧ tuples R ≡ₚ tuples S.
