(** Theorems of H(@), for all formulas, sorts and arities: Nom, Sym and Bridge. *)
From HML Require Export Modal.

Section HybridTheorems.
Context {Sg : signature} {Λ : sorted_set Sg}.

Lemma at_mono s {t} (j : name Sg t) {φ ψ} :
  Derivable Λ t (fImp φ ψ) -> Derivable Λ s (fImp (fAt s j φ) (fAt s j ψ)).
Proof. intros D. exact (by_MP Λ _ _ (by_KAt Λ s j φ ψ) (by_GenAt Λ s j _ D)). Qed.

Lemma at_mono2 s {t} (j : name Sg t) {φ ψ χ} :
  Derivable Λ t (fImp φ (fImp ψ χ)) ->
  Derivable Λ s (fImp (fAt s j φ) (fImp (fAt s j ψ) (fAt s j χ))).
Proof. intros D. exact (imp_trans (at_mono s j D) (by_KAt Λ s j ψ χ)). Qed.

(** Nom: two names of one world agree on every formula. *)
Theorem thm_Nom s {t} (k j : name Sg t) φ :
  Derivable Λ s (fImp (fAt s k (fName j)) (fIff (fAt s k φ) (fAt s j φ))).
Proof.
  assert (To : Derivable Λ t (fImp (fName j) (fImp φ (fAt t j φ))))
    by (apply (pl1 (by_Intro Λ j φ)); taut).
  assert (From : Derivable Λ t (fImp (fName j) (fImp (fAt t j φ) φ)))
    by (apply (pl1 (by_Intro Λ j φ)); taut).
  apply (pl3 (at_mono2 s k To) (at_mono2 s k From) (by_Agree Λ s k j φ)). taut.
Qed.

(** Sym: naming is symmetric. It is Nom for the formula [k]. *)
Theorem thm_Sym s {t} (k j : name Sg t) :
  Derivable Λ s (fImp (fAt s k (fName j)) (fAt s j (fName k))).
Proof. apply (pl2 (thm_Nom s k j (fName k)) (by_Ref Λ s k)). taut. Qed.

(** Bridge: what holds at a named argument may stand in its place. *)
Theorem thm_Bridge {s t ss} (o : op Sg ss s) (p : place Sg t ss) j φ :
  Derivable Λ s (fImp (fAnd (fApp o (plug p (fName j))) (fAt s j φ)) (fApp o (plug p φ))).
Proof.
  assert (C : Derivable Λ t (fImp (fName j) (fOr φ (fAt t j (fNeg φ)))))
    by (apply (pl1 (by_Intro Λ j (fNeg φ))); taut).
  apply (pl3 (app_cases o p C) (by_Back Λ o p j (fNeg φ)) (by_SelfDual Λ s j φ)). taut.
Qed.

(** The converse of Bridge, for an argument that implies a name. *)
Theorem thm_Bridge_converse {s t ss} (o : op Sg ss s) (p : place Sg t ss) j φ :
  Derivable Λ t (fImp φ (fName j)) ->
  Derivable Λ s (fImp (fApp o (plug p φ)) (fAnd (fApp o (plug p (fName j))) (fAt s j φ))).
Proof.
  intros D.
  assert (C : Derivable Λ t (fImp φ (fAt t j φ))) by (apply (pl2 D (by_Intro Λ j φ)); taut).
  apply (pl3 (app_mono o p D) (app_mono o p C) (by_Back Λ o p j φ)). taut.
Qed.

End HybridTheorems.
