(** * §2.2: simulations compose *)
From Bagcheck Require Export Simulation.

Lemma simulations_compose L M N f g h f' g' h' :
  simulation L M f g h → simulation M N f' g' h' → simulation L N (f' ∘ f) (g' ∘ g) (h ∘ h').
Proof.
  intros Hfirst Hsecond Q D [[Hok Hanswer']%Hsecond Hanswer]%Hfirst. simpl. auto.
Qed.

Lemma containment_order L M N :
  contained L L ∧ (contained L M → contained M N → contained L N) ∧
  (contained L M → contained M L → same_power L M).
Proof.
  split_and!; [by exists id, id, id| |done].
  intros (f & g & h & Hfirst) (f' & g' & h' & Hsecond).
  exists (f' ∘ f), (g' ∘ g), (h ∘ h'). by apply (simulations_compose L M N).
Qed.

Lemma both_ways {L M f g h f' g' h'} :
  simulation L M f g h → simulation M L f' g' h' → same_power L M.
Proof. intros Hthere Hback. split; [by exists f, g, h|by exists f', g', h']. Qed.
