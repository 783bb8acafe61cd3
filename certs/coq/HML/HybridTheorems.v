(** Theorems of H(@), for all formulas, sorts and arities: Nom, Sym and Bridge. *)
From HML Require Export Modal.

Section HybridTheorems.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg}.

Lemma at_mono s {t} (j : name Sg t) {φ ψ} :
  Λ ⊢[t] φ ⟶ ψ -> Λ ⊢[s] [@j] φ ⟶ [@j] ψ.
Proof. intros D. exact (by_MP Λ _ _ (by_KAt Λ s j φ ψ) (by_GenAt Λ s j _ D)). Qed.

Lemma at_mono2 s {t} (j : name Sg t) {φ ψ χ} :
  Λ ⊢[t] φ ⟶ ψ ⟶ χ ->
  Λ ⊢[s] [@j] φ ⟶ [@j] ψ ⟶ [@j] χ.
Proof. intros D. exact (imp_trans (at_mono s j D) (by_KAt Λ s j ψ χ)). Qed.

(** Nom: two names of one world agree on every formula. *)
Theorem thm_Nom s {t} (k j : name Sg t) φ :
  Λ ⊢[s] [@k] j ⟶ ([@k] φ ⟷ [@j] φ).
Proof.
  assert (To : Λ ⊢[t] j ⟶ φ ⟶ [@j] φ) by (apply (pl1 (by_Intro Λ j φ)); taut).
  assert (From : Λ ⊢[t] j ⟶ [@j] φ ⟶ φ) by (apply (pl1 (by_Intro Λ j φ)); taut).
  apply (pl3 (at_mono2 s k To) (at_mono2 s k From) (by_Agree Λ s k j φ)). taut.
Qed.

(** Sym: naming is symmetric. It is Nom for the formula [k]. *)
Theorem thm_Sym s {t} (k j : name Sg t) :
  Λ ⊢[s] [@k] j ⟶ [@j] k.
Proof. apply (pl2 (thm_Nom s k j (fName k)) (by_Ref Λ s k)). taut. Qed.

(** Bridge: what holds at a named argument may stand in its place. *)
Theorem thm_Bridge {s t ss} (o : op Sg ss s) (p : place Sg t ss) (j : name Sg t) φ :
  Λ ⊢[s] ◇[o, p] j ⋀ [@j] φ ⟶ ◇[o, p] φ.
Proof.
  assert (C : Λ ⊢[t] j ⟶ φ ⋁ [@j] ∼φ) by (apply (pl1 (by_Intro Λ j (fNeg φ))); taut).
  apply (pl3 (app_cases o p C) (by_Back Λ o p j (fNeg φ)) (by_SelfDual Λ s j φ)). taut.
Qed.

(** The converse of Bridge, for an argument that implies a name. *)
Theorem thm_Bridge_converse {s t ss} (o : op Sg ss s) (p : place Sg t ss) (j : name Sg t) φ :
  Λ ⊢[t] φ ⟶ j ->
  Λ ⊢[s] ◇[o, p] φ ⟶ ◇[o, p] j ⋀ [@j] φ.
Proof.
  intros D.
  assert (C : Λ ⊢[t] φ ⟶ [@j] φ) by (apply (pl2 D (by_Intro Λ j φ)); taut).
  apply (pl3 (app_mono o p D) (app_mono o p C) (by_Back Λ o p j φ)). taut.
Qed.

End HybridTheorems.
