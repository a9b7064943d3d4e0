(** * §6.2, repaired: f₂₁, g₂₁ and h₂₁ *)
From Bagcheck Require Export ProgramRewriting Marker.

Definition α (i : nat) : constant := reserved_iri (numbered "alpha" i).

Definition describe_fact (p : string) (r : row) : description :=
  imap (λ i c, (α i, iri_for c)) (p :: r).

(** Definition 6.15 *)
Definition g21 (D : fact_base) : graph :=
  copies_as_triples (entry ← entries D; describe_fact entry.1 <$> facts entry.2).

(** A call of a predicate lists, for each place, the terms that must all equal it. *)
Notation places := (list (list term)) (only parsing).

Definition call_vars (call : places) : variables := vars (mjoin call).

Definition call_of (a : atom) : places := (λ t, [t]) <$> terms a.

Definition term_for (t : term) : term :=
  match t with Var _ => t | Const c => Const (iri_for c) end.

Definition stored_pattern (p : string) (call : places) : pattern :=
  let y := Var (fresh_name "Y" (call_vars call)) in
  let reads i place := (λ t, Triple y (Const (α (S i))) (term_for t)) <$> place in
  SELECT (call_vars call)
    (foldl AND (Triple y (Const (α 0)) (Const (iri_for p))) (mjoin (imap reads call))).

(** The terms of all the places, in order and each once. *)
Definition all_terms (call : places) : list term := reverse (remove_dups (reverse (mjoin call))).

(** vr: what a term of the rule becomes. A variable of the head takes the terms of
    its places, put together by [merge]. Any other moves out of their way. *)
Definition image (merge : places → list term) (R : rule) (call : places) : term → list term :=
  let locals := vector (bound_by (body R) ∖ atom_vars (rule_head R)) in
  let moved := sending locals (fresh_names locals (call_vars call)) in
  λ t, match t with
       | Const _ => [t]
       | Var x =>
           match filter (λ pair, pair.1 = t) (zip (terms (rule_head R)) call) with
           | [] => [Var (moved x)]
           | own => merge own.*2
           end
       end.

(** A pattern without solutions, for the cases that a normalized program never reaches. *)
Definition no_solutions : pattern := EXCEPT (marker_query ∅) (marker_query ∅).

(** T(vr(R, L)), given gp for the literals of the body. *)
Definition rule_pattern (gp : string → places → pattern) (s : term → list term) (R : rule) :
    pattern :=
  let translate a := gp (symbol a) (s <$> terms a) in
  match form_of R with
  | Some (ProjectionRule a) => SELECT (call_vars (s <$> terms (rule_head R))) (translate a)
  | Some (JoinRule a b) => AND (translate a) (translate b)
  | Some (NegationRule a b) => EXCEPT (translate a) (translate b)
  | None => no_solutions
  end.

Fixpoint gp (Π : list rule) (depth : nat) (p : string) (call : places) : pattern :=
  match depth with
  | 0 => no_solutions
  | S depth =>
      let T R := rule_pattern (gp Π depth) (image all_terms R call) R in
      match rules_for p Π with
      | [] => stored_pattern p call
      | R :: others => foldl UNION (T R) (T <$> others)
      end
  end.

(** Definition 6.18 *)
Definition f21 (Q : program) : pattern :=
  let Π := rules (normalize_program ∅ Q) in
  UNION (gp Π (S (length Π)) (symbol (goal Q)) (call_of (goal Q)))
    (marker_query (atom_vars (goal Q))).

(** Definition 6.20 *)
Definition h21 : bag mapping → table := unmark name_of.
