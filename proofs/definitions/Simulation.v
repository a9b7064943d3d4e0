(** * §2.2: query languages and their expressive power *)
From Bagcheck Require Export Bags.

(** Definition 2.2. The types hold all that can be written down, and
    [well_formed] picks out a query and a database over one vocabulary. *)
Record language := {
  query : Type;
  database : Type;
  answer : Type;
  well_formed : query → database → Prop;
  eval : query → database → answer;
  same_answer : answer → answer → Prop;
}.

(** Definition 2.3. What f and g give must be well-formed. And h must work on
    the target's answer in any order, so that the order carries no information. *)
Definition simulation (L M : language) (f : query L → query M)
    (g : database L → database M) (h : answer M → answer L) : Prop :=
  ∀ Q D, well_formed L Q D →
    well_formed M (f Q) (g D) ∧
    ∀ A, same_answer M A (eval M (f Q) (g D)) → same_answer L (h A) (eval L Q D).

Definition contained (L M : language) : Prop := ∃ f g h, simulation L M f g h.

Definition same_power (L M : language) : Prop := contained L M ∧ contained M L.
