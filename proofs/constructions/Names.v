(** * Fresh and reserved names, spelt as src/ spells them *)
From Coq Require Import Ascii.
From stdpp Require Import pretty sorting.
From Bagcheck Require Export Bags.

(** A set of variables as a list, in lexicographical order. *)
Definition vector (X : variables) : list variable :=
  merge_sort (λ x y, Is_true (String.leb x y)) (H := λ x y, Is_true_dec _) (elements X).

Definition numbered (word : string) (n : nat) : string := word +:+ pretty n.

Fixpoint fresh_within (tries : nat) (x : string) (taken : variables) : string :=
  match tries with
  | 0 => x
  | S tries =>
      if decide (x ∈ taken) then fresh_within tries (x +:+ "_") (taken ∖ {[x]}) else x
  end.

(** [x], with as many underscores as it takes to avoid [taken]. *)
Definition fresh_name (x : string) (taken : variables) : string :=
  fresh_within (size taken) x taken.

Fixpoint fresh_names (wanted : list string) (taken : variables) : list string :=
  match wanted with
  | [] => []
  | x :: wanted => let y := fresh_name x taken in y :: fresh_names wanted ({[y]} ∪ taken)
  end.

(** Sends the i-th of [xs] to the i-th of [ys], and leaves any other name alone. *)
Fixpoint sending (xs ys : list variable) (z : variable) : variable :=
  match xs, ys with
  | x :: xs, y :: ys => if decide (z = x) then y else sending xs ys z
  | _, _ => z
  end.

(** ν₁ and ν₂ of Tables 4 and 7: two fresh variables for each shared one. *)
Definition renamings_apart (shared taken : variables) :
    (variable → variable) * (variable → variable) :=
  let xs := vector shared in
  let firsts := fresh_names ((λ x, x +:+ "1") <$> xs) taken in
  let seconds := fresh_names ((λ x, x +:+ "2") <$> xs) (list_to_set firsts ∪ taken) in
  (sending xs firsts, sending xs seconds).

Definition rename_term (ν : variable → variable) (t : term) : term :=
  match t with Var x => Var (ν x) | Const _ => t end.

(** A name without the underscores at its end. *)
Fixpoint stem (s : string) : string :=
  match s with
  | EmptyString => ""
  | String a s =>
      let rest := stem s in if decide (a = "_"%char ∧ rest = "") then "" else String a rest
  end.

Fixpoint without_last (s : string) : string :=
  match s with
  | EmptyString | String _ EmptyString => ""
  | String a s => String a (without_last s)
  end.

(** f and g cannot agree on a fresh name. So a user's name whose stem is reserved
    gets one more underscore, which leaves the reserved word free. *)
Definition escape (reserved : string → bool) (s : string) : string :=
  if reserved (stem s) then s +:+ "_" else s.

Definition restore (reserved : string → bool) (s : string) : string :=
  if reserved (stem s) && bool_decide (stem s ≠ s) then without_last s else s.

Fixpoint all_characters (allowed : ascii → bool) (s : string) : bool :=
  match s with
  | EmptyString => true
  | String a s => allowed a && all_characters allowed s
  end.

Definition is_digit (a : ascii) : bool := ("0" <=? a)%char && (a <=? "9")%char.

Definition is_number (s : string) : bool := bool_decide (s ≠ "") && all_characters is_digit s.
