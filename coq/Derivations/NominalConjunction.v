(** Nominal Conjunction and its companion for the existential binder, derived inside the system
    for all formulas and arities. *)
From HML Require Export HybridTheorems BoundVariables.

Section NominalConjunction.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg} {s t u : sort Sg} {ss : list (sort Sg)}.
Variables (o : op Sg ss s) (p : place Sg t ss).

(** (i1): an @-formula moves in and out of an operator. *)
Theorem nominal_conjunction (k : name Sg u) φ ψ :
  Λ ⊢[s] ◇[o, p] φ ⋀ [@k] ψ ⟷ ◇[o, p] (φ ⋀ [@k] ψ).
Proof.
  assert (N : Λ ⊢[t] φ ⋀ [@k] ψ ⟶ φ) by (apply by_Taut; taut).
  assert (K : Λ ⊢[t] φ ⋀ [@k] ψ ⟶ [@k] ψ) by (apply by_Taut; taut).
  assert (C : Λ ⊢[t] φ ⟶ (φ ⋀ [@k] ψ) ⋁ [@k] ∼ψ) by (apply (pl1 (by_SelfDual Λ t k ψ)); taut).
  assert (To : Λ ⊢[s] ◇[o, p] φ ⋀ [@k] ψ ⟶ ◇[o, p] (φ ⋀ [@k] ψ))
    by (apply (pl3 (app_cases o p C) (by_Back Λ o p k (fNeg ψ)) (by_SelfDual Λ s k ψ)); taut).
  apply (pl4 To (app_mono o p N) (app_mono o p K) (by_Back Λ o p k ψ)). taut.
Qed.

(** An @-formula that holds here holds under every box. *)
Lemma at_box (k : name Sg u) ψ : Λ ⊢[s] [@k] ψ ⟶ □[o, p] [@k] ψ.
Proof.
  unfold fBox. rewrite neg_args_plug.
  assert (N : Λ ⊢[t] ∼[@k] ψ ⟶ [@k] ∼ψ) by (apply (pl1 (by_SelfDual Λ t k ψ)); taut).
  apply (pl3 (app_mono o (neg_place p) N) (by_Back Λ o (neg_place p) k (fNeg ψ))
           (by_SelfDual Λ s k ψ)).
  taut.
Qed.

(** (i2): the same for the dual of an operator. *)
Theorem nominal_conjunction_box (k : name Sg u) φ ψ :
  Λ ⊢[s] □[o, p] φ ⋀ [@k] ψ ⟷ □[o, p] (φ ⋀ [@k] ψ) ⋀ [@k] ψ.
Proof.
  assert (To : Λ ⊢[t] φ ⟶ [@k] ψ ⟶ φ ⋀ [@k] ψ) by (apply by_Taut; taut).
  assert (From : Λ ⊢[t] φ ⋀ [@k] ψ ⟶ φ) by (apply by_Taut; taut).
  apply (pl3 (box_mono2 o p To) (box_mono o p From) (at_box k ψ)). taut.
Qed.

Lemma free_plug_closed (x : svar Sg u) φ :
  free x φ = false -> free_args x (plug p φ) = free_args x (plug p ⊥).
Proof. intros Fx. clear o. induction p as [|r rs ψ q IH]; simpl; now rewrite ?Fx, ?IH. Qed.

(** (i3): ∃x moves into a box if [x] is free in no other argument. *)
Theorem exists_box (x : svar Sg u) φ :
  free_args x (plug p ⊥) = false ->
  Λ ⊢[s] [∃x] □[o, p] φ ⟶ □[o, p] [∃x] φ.
Proof.
  intros Fx.
  assert (E : Λ ⊢[t] φ ⟶ [∃x] φ) by (apply (pl1 (all_elim x (fNeg φ))); taut).
  assert (G : Λ ⊢[s] ∼□[o, p] [∃x] φ ⟶ [∀x] ∼□[o, p] φ).
  { apply all_intro; [|apply (pl1 (box_mono o p E)); taut].
    simpl. rewrite free_neg_args, free_plug_closed; [exact Fx|]. simpl. now rewrite same_refl. }
  apply (pl1 G). taut.
Qed.

End NominalConjunction.
