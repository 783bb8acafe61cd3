module
public import HML.Completeness

/-! Frame completeness of H(@) + Λ and H(@,forall) + Λ beyond pure Λ. -/

@[expose] public section
namespace HML

variable {Sg : signature}

/-- The formulas that are valid on each frame that validates the pure theorems of Λ. An axiom is
one of them if it has a pure equivalent in the system. -/
def FollowsFromPure (Λ : sorted_set Sg) : sorted_set Sg := fun _ φ =>
  ∀ F, (∀ t ψ, Derivable Λ t ψ → pure ψ = true → valid_on F ψ) → valid_on F φ

/-- Strong frame completeness, where each axiom is pure or follows from the pure theorems. -/
theorem equivalent_completeness (CS : countable_signature Sg) (h : hybrid Sg = true)
    (Λ : sorted_set Sg) (P : ∀ s φ, Λ s φ → pure φ = true ∨ FollowsFromPure Λ s φ)
    (s) (Γ : form Sg s → Prop) (φ) : Deducible Λ Γ φ ↔ entails_on_frames Λ Γ φ := by
  refine ⟨local_soundness, fun E => Classical.byContradiction fun N => ?_⟩
  have ⟨F, M, _, ⟨g, w, H⟩, V⟩ := model_existence CS h Λ s _ (consistent_extend_neg Γ φ N)
  exact H (fNeg φ) (.inr rfl) <|
    E F M (fun t ψ Hψ => (P t ψ Hψ).elim (V t ψ (by_Axiom ψ Hψ)) fun Follows => Follows F V) g w
      fun γ Hγ => H γ (.inl Hγ)

end HML
