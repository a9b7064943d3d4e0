(** * The pieces that g and h are made of *)
From Bagcheck Require Export Names.

Definition BOTTOM : constant := "⊥".

(** Each constant that occurs in the rows, once. *)
Definition occurring (rows : bag row) : list constant := remove_dups (mjoin rows).

(** The rows (c₁, c₂, c) for which c₁ and c₂ are compatible and merge to c. *)
Definition comp_rows (ts : list constant) : bag row :=
  [BOTTOM; BOTTOM; BOTTOM] :: (t ← ts; [[t; t; t]; [t; BOTTOM; t]; [BOTTOM; t; t]]).

Definition eq_rows (cs : list constant) : bag row := (λ c, [c; c]) <$> cs.

(** NotNull (§6.1.3): a variable whose value is ⊥ is unbound. *)
Definition not_null (θ : mapping) : mapping := filter (λ binding, binding.2 ≠ BOTTOM) θ.

(** Rows as a relation, whose i-th column is called by the i-th name. *)
Definition table_of (names : list variable) (rows : bag row) : table :=
  Table (list_to_set names) (read_off (Var <$> names) <$> rows).

(** A relation as rows, with its columns in lexicographical order. *)
Definition rows_of (R : table) : bag row :=
  (λ t, instance t (Var <$> vector (columns R))) <$> tuples R.

(** The entries of a database, in the order of their names. *)
Definition entries {A} (D : gmap string A) : list (string * A) :=
  omap (λ name, pair name <$> D !! name) (vector (dom D)).
