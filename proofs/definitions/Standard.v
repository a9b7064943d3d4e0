(** * The core of SPARQL 1.1 Query (W3C, 2013), with OPTIONAL and MINUS and without EXCEPT

    Section numbers are the W3C's. Terms, graphs and conditions are the paper's, so that
    [Equal] is sameTerm. *)
From Bagcheck Require Export Sparql.

(** §18.1.5: a place in a triple pattern may also hold a blank node. *)
Inductive node := Term (t : term) | Blank (label : string).
Record triple_pattern :=
  TriplePattern { at_subject : node; at_predicate : node; at_object : node }.

(** §18.2. [Basic []] is the empty group. [OPTIONAL S1 S2 (Some φ)] is
    S1 OPTIONAL { S2 FILTER φ }, where φ sees the variables of both sides. *)
Inductive standard :=
  | Basic (B : list triple_pattern)
  | Joined (S1 S2 : standard)
  | United (S1 S2 : standard)
  | Filtered (S1 : standard) (φ : condition)
  | Projected (W : variables) (S1 : standard)
  | OPTIONAL (S1 S2 : standard) (φ : option condition)
  | MINUS (S1 S2 : standard).

Definition nodes (t : triple_pattern) : list node := [at_subject t; at_predicate t; at_object t].

Definition query_variables (B : list triple_pattern) : variables :=
  vars (omap (λ n, match n with Term t => Some t | Blank _ => None end) (B ≫= nodes)).

Definition blank_nodes (B : list triple_pattern) : gset string :=
  list_to_set (omap (λ n, match n with Term _ => None | Blank b => Some b end) (B ≫= nodes)).

(** §18.3.1: σ(t), for an RDF instance mapping σ from blank nodes to terms. *)
Definition fill (σ : mapping) (t : triple_pattern) : list term :=
  (λ n, match n with Term t => t | Blank b => Const (default "" (σ !! b)) end) <$> nodes t.

Fixpoint all_mappings (labels : list string) (cs : list constant) : list mapping :=
  match labels with
  | [] => [∅]
  | b :: labels => c ← cs; insert b c <$> all_mappings labels cs
  end.

(** §18.3.1: a solution counts once for each σ with which it matches. *)
Definition eval_basic (B : list triple_pattern) (G : graph) : bag mapping :=
  σ ← all_mappings (elements (blank_nodes B)) (remove_dups (mjoin G));
  foldr (λ t, join_bags (matches (fill σ t) G)) [∅] B.

(** An OPTIONAL with no filter has the condition "true". *)
Definition passes (φ : option condition) (μ : mapping) : bool :=
  match φ with Some φ => bool_decide (truth_of μ φ = IsTrue) | None => true end.

(** §18.5. The text of 2013 asks that φ be false, and so would lose μ where φ is an error.
    The W3C's later draft keeps μ, and so do we. That draft also drops LeftJoin
    "written in full", which disagrees with Diff. *)
Definition diff (M N : bag mapping) (φ : option condition) : bag mapping :=
  filter (λ μ, Forall (λ ν, ¬ compatible μ ν ∨ ¬ passes φ (μ ∪ ν)) N) M.

Definition left_join (M N : bag mapping) (φ : option condition) : bag mapping :=
  filter (λ μ, passes φ μ) (join_bags M N) ++ diff M N φ.

Definition minus_bags (M N : bag mapping) : bag mapping :=
  filter (λ μ, Forall (λ ν, ¬ compatible μ ν ∨ dom μ ∩ dom ν = ∅) N) M.

(** §18.6 *)
Fixpoint eval_standard (S : standard) (G : graph) : bag mapping :=
  match S with
  | Basic B => eval_basic B G
  | Joined S1 S2 => join_bags (eval_standard S1 G) (eval_standard S2 G)
  | United S1 S2 => eval_standard S1 G ++ eval_standard S2 G
  | Filtered S1 φ => filter (λ μ, truth_of μ φ = IsTrue) (eval_standard S1 G)
  | Projected W S1 => restrict W <$> eval_standard S1 G
  | OPTIONAL S1 S2 φ => left_join (eval_standard S1 G) (eval_standard S2 G) φ
  | MINUS S1 S2 => minus_bags (eval_standard S1 G) (eval_standard S2 G)
  end.

(** The rules of the paper's §3.2, where a blank node may stand for a subject or an object
    that is a variable. So there is no empty group, and no triple pattern of three constants.

    This allows three things that SPARQL's syntax does not. A constant may name a blank node of
    the data, which counts as an IRI. A projection may have no variable; a query would select one
    that is never bound. And a label may stand in two basic graph patterns, for two blank nodes. *)
Definition triple_pattern_ok (t : triple_pattern) : Prop :=
  let as_variable n := match n with Term t => t | Blank b => Var b end in
  match at_predicate t with
  | Term p => pattern_ok (Triple (as_variable (at_subject t)) p (as_variable (at_object t)))
  | Blank _ => False
  end.

Fixpoint standard_ok (S : standard) : Prop :=
  match S with
  | Basic B => B ≠ [] ∧ Forall triple_pattern_ok B
  | Joined S1 S2 | United S1 S2 | MINUS S1 S2 | OPTIONAL S1 S2 None =>
      standard_ok S1 ∧ standard_ok S2
  | OPTIONAL S1 S2 (Some φ) => standard_ok S1 ∧ standard_ok S2 ∧ condition_ok φ
  | Filtered S1 φ => standard_ok S1 ∧ condition_ok φ
  | Projected _ S1 => standard_ok S1
  end.

Definition STANDARD : language := {|
  well_formed S G := standard_ok S ∧ graph_ok G;
  eval := eval_standard;
  same_answer := (≡ₚ);
|}.
