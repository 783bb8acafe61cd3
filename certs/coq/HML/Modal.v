(** The theorems of normal modal logic that the paper cites as ML, at any argument place. *)
From HML Require Export Symbols Propositional.

Section Modal.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg} {s t : sort Sg} {ss : list (sort Sg)}.
Variable o : op Sg ss s.
Implicit Types (p : place Sg t ss) (φ ψ χ : form Sg t).

Lemma box_mono p {φ ψ} :
  Λ ⊢[t] φ ⟶ ψ -> Λ ⊢[s] □[o, p] φ ⟶ □[o, p] ψ.
Proof. intros D. exact (by_MP Λ _ _ (by_K Λ o p φ ψ) (by_UG Λ o p _ D)). Qed.

Lemma box_mono2 p {φ ψ χ} :
  Λ ⊢[t] φ ⟶ ψ ⟶ χ ->
  Λ ⊢[s] □[o, p] φ ⟶ □[o, p] ψ ⟶ □[o, p] χ.
Proof. intros D. exact (imp_trans (box_mono p D) (by_K Λ o p ψ χ)). Qed.

Lemma dual_plug p φ :
  Λ ⊢[s] ◇[o, p] φ ⟷ ∼□[o, neg_place p] ∼φ.
Proof. rewrite <- neg_args_plug. apply by_Dual. Qed.

(** An operator is monotone and additive in each argument. *)
Lemma app_cases p {φ ψ χ} :
  Λ ⊢[t] φ ⟶ ψ ⋁ χ ->
  Λ ⊢[s] ◇[o, p] φ ⟶ ◇[o, p] ψ ⋁ ◇[o, p] χ.
Proof.
  intros D.
  assert (C : Λ ⊢[t] ∼ψ ⟶ ∼χ ⟶ ∼φ) by (apply (pl1 D); taut).
  apply (pl4 (box_mono2 (neg_place p) C) (dual_plug p φ) (dual_plug p ψ) (dual_plug p χ)). taut.
Qed.

Lemma app_mono p {φ ψ} :
  Λ ⊢[t] φ ⟶ ψ -> Λ ⊢[s] ◇[o, p] φ ⟶ ◇[o, p] ψ.
Proof.
  intros D. assert (C : Λ ⊢[t] φ ⟶ ψ ⋁ ψ) by (apply (pl1 D); taut).
  apply (pl1 (app_cases p C)). taut.
Qed.

(** An operator fails if one of its arguments is refutable. *)
Lemma app_refuted p {φ} : Λ ⊢[t] ∼φ -> Λ ⊢[s] ∼◇[o, p] φ.
Proof. intros D. apply (pl2 (by_UG Λ o (neg_place p) _ D) (dual_plug p φ)). taut. Qed.

End Modal.
