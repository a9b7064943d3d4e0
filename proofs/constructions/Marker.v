(** * What the two translations into SPARQL share *)
From Bagcheck Require Export RdfTerms Recoding.

Definition NULL : constant := reserved_iri "NULL".

Definition subject (i : nat) : constant := reserved_iri (numbered "u" (S i)).

(** The predicates and objects that describe one copy of a fact or a tuple. *)
Notation description := (list (string * string)) (only parsing).

Definition describing (i : nat) (d : description) : graph :=
  (λ pair, [subject i; pair.1; pair.2]) <$> d.

(** Definitions 6.15 and 8.1: each copy has a subject of its own. *)
Definition copies_as_triples (copies : list description) : graph :=
  [NULL; NULL; NULL] :: mjoin (imap describing copies).

Definition null_triple (x : variable) : pattern := Triple (Const NULL) (Const NULL) (Var x).

(** VarQuery and AttrQuery. The one solution, the marker, binds each variable to NULL. *)
Definition marker_query (X : variables) : pattern :=
  match vector X with
  | [] => SELECT ∅ (null_triple "X")
  | x :: others => foldl AND (null_triple x) (null_triple <$> others)
  end.

Fixpoint less_one (μ : mapping) (Ω : bag mapping) : bag mapping :=
  match Ω with
  | [] => []
  | ν :: Ω => if decide (ν = μ) then Ω else ν :: less_one μ Ω
  end.

Definition binds_only_null (μ : mapping) : Prop := μ ≠ ∅ ∧ map_Forall (λ _ c, c = NULL) μ.

(** Definitions 6.20 and 8.6. With no columns the marker is the empty mapping, and
    so is each real answer; one copy goes. *)
Definition unmark (decode : constant → constant) (Ω : bag mapping) : table :=
  let marker := hd ∅ (filter binds_only_null Ω) in
  Table (⋃ (dom <$> Ω)) ((λ μ : mapping, decode <$> μ) <$> less_one marker Ω).
