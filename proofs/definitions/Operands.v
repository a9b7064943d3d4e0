(** * Table 1: queries over given operands, and polynomials in the operands' multiplicities *)
From Bagcheck Require Export Standard.

Notation operands := (gmap string (list (gmap string string))).

Definition operand_called (name : string) (A : operands) : bag mapping := default [] (A !! name).

(** A pattern with holes, made with the operators of both kinds of SPARQL. A hole stands for a
    bag of solutions. The pattern may read a graph too, but cannot look into an operand. *)
Inductive combinator := ByAND | ByUNION | ByEXCEPT | ByMINUS | ByOPTIONAL (φ : option condition).

Inductive template :=
  | Hole (name : string)
  | Fixed (S : standard)
  | Where (T : template) (φ : condition)
  | Selecting (W : variables) (T : template)
  | Combined (how : combinator) (T1 T2 : template).

Definition combining (how : combinator) (M N : bag mapping) : bag mapping :=
  match how with
  | ByAND => join_bags M N
  | ByUNION => M ++ N
  | ByEXCEPT => except M N
  | ByMINUS => minus_bags M N
  | ByOPTIONAL φ => left_join M N φ
  end.

Fixpoint eval_template (T : template) (A : operands) (G : graph) : bag mapping :=
  match T with
  | Hole name => operand_called name A
  | Fixed S1 => eval_standard S1 G
  | Where T φ => filter (λ μ, truth_of μ φ = IsTrue) (eval_template T A G)
  | Selecting W T => restrict W <$> eval_template T A G
  | Combined how T1 T2 => combining how (eval_template T1 A G) (eval_template T2 A G)
  end.

(** The operands have the same rows, with any multiplicities. *)
Definition same_rows (A B : operands) : Prop :=
  ∀ name t, t ∈ operand_called name A ↔ t ∈ operand_called name B.

(** A polynomial with natural coefficients. Its unknowns are the multiplicities of rows. *)
Inductive polynomial :=
  | Number (n : nat)
  | Multiplicity (name : string) (t : mapping)
  | Sum (p q : polynomial)
  | Product (p q : polynomial).

Fixpoint value_at (A : operands) (p : polynomial) : nat :=
  match p with
  | Number n => n
  | Multiplicity name t => card t (operand_called name A)
  | Sum p q => value_at A p + value_at A q
  | Product p q => value_at A p * value_at A q
  end.
