(** Frame completeness of H(@) + Λ and H(@,forall) + Λ beyond pure Λ. *)
From HML Require Export Completeness.

Section PureEquivalents.
Import SemanticNotation ProofNotation.
Context {Sg : signature}.

(** The formulas that are valid on each frame that validates the pure theorems of Λ. An axiom is
    one of them if it has a pure equivalent in the system. *)
Definition FollowsFromPure (Λ : sorted_set Sg) : sorted_set Sg := fun _ φ =>
  forall F, (forall t ψ, Λ ⊢[t] ψ -> pure ψ = true -> F ⊫ ψ) -> F ⊫ φ.

(** Strong frame completeness, where each axiom is pure or follows from the pure theorems. *)
Theorem equivalent_completeness (CS : countable_signature Sg) (h : hybrid Sg = true)
    (Λ : sorted_set Sg) :
  (forall s φ, Λ s φ -> pure φ = true \/ FollowsFromPure Λ s φ) ->
  forall s (Γ : form Sg s -> Prop) φ, Γ ⊢⟨Λ⟩ φ <-> Γ ⊨⟨frames Λ⟩ φ.
Proof.
  intros P s Γ φ. split; [apply local_soundness|]. intros E. apply NNPP.
  intros (F & M & _ & (g & w & H) & V)%consistent_extend_neg%(model_existence CS h).
  apply (H (fNeg φ)); [now right|]. apply E; [|intros γ Hγ; apply H; now left].
  intros t ψ Hψ. destruct (P t ψ Hψ) as [Pure|Follows]; auto using by_Axiom.
Qed.

End PureEquivalents.
