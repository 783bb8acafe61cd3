module
public import HML.Completeness.CanonicalModel
public import HML.Soundness.Soundness

/-! Strong completeness of many-sorted K, alone and with further axioms. -/

local infix:50 " ⊨* " => HML.model_validates
local infix:50 " ⊫* " => HML.frame_validates
local notation:50 Γ:51 " ⊨⟨models " Λ "⟩ " φ:51 => HML.entails_in_models Λ Γ φ
local notation:50 Γ:51 " ⊨⟨frames " Λ "⟩ " φ:51 => HML.entails_on_frames Λ Γ φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ

@[expose] public section
namespace HML

variable {Sg : signature}

theorem collapse_has_no_model (Λ : sorted_set Sg) {F : frame Sg} (M : model F) :
    Collapses Λ → ¬ M ⊨* Derivable Λ :=
  fun ⟨t, D⟩ V => assignment_inhabited.elim fun g => (F.world_inhabited t).elim (V t _ D g)

theorem collapse_has_no_frame (Λ : sorted_set Sg) (F) (C : Collapses Λ) : ¬ F ⊫* Λ :=
  fun V => model_inhabited.elim fun M => collapse_has_no_model Λ M C fun _ _ D => soundness D F V M

variable (CS : countable_signature Sg) (modal : hybrid Sg = false)
include CS modal

/-- Unless K + Λ collapses, one model of its theorems satisfies every consistent set. -/
theorem model_existence_K (Λ : sorted_set Sg) (stands : ¬ Collapses Λ) :
    ∃ (F : frame Sg) (M : model F), M ⊨* Derivable Λ ∧
      ∀ s (Γ : form Sg s → Prop), Consistent Λ Γ → satisfiable_in M Γ := by
  refine ⟨_, canonical_model CS Λ stands, fun s φ D g w => ?_, fun s Γ C => ?_⟩
  · exact (canonical_truth CS Λ stands modal g φ w).2 (maximal_theorem w.2 D)
  · have ⟨Δ, Sub, max⟩ := lindenbaum Γ CS C
    exact assignment_inhabited.elim fun g =>
      ⟨g, ⟨Δ, max⟩, fun γ H => (canonical_truth CS Λ stands modal g γ _).2 (Sub γ H)⟩

/-- Strong completeness of K + Λ for the models of its theorems. -/
theorem strong_completeness_K (Λ : sorted_set Sg) (s) (Γ : form Sg s → Prop) (φ) :
    Γ ⊢⟨Λ⟩ φ ∨ Collapses Λ ↔ Γ ⊨⟨models (Derivable Λ)⟩ φ := by
  refine ⟨?_, fun E => Classical.byContradiction fun N => ?_⟩
  · rintro (D | C)
    · exact local_model_soundness D
    · exact fun _ M V => (collapse_has_no_model Λ M C V).elim
  have ⟨F, M, V, Sat⟩ := model_existence_K CS modal Λ (N ∘ .inr)
  have ⟨g, w, H⟩ := Sat s _ (consistent_extend_neg Γ φ (N ∘ .inl))
  exact H (fNeg φ) (.inr rfl) (E F M V g w fun γ Hγ => H γ (.inl Hγ))

/-- Strong frame completeness of K + Λ, where Λ has no propositional variables. -/
theorem frame_completeness_K (Λ : sorted_set Sg) (P : ∀ s φ, Λ s φ → pure φ = true)
    (s) (Γ : form Sg s → Prop) (φ) : Γ ⊢⟨Λ⟩ φ ∨ Collapses Λ ↔ Γ ⊨⟨frames Λ⟩ φ := by
  refine ⟨?_, fun E => (strong_completeness_K CS modal Λ s Γ φ).2 fun F M V => E F M ?_⟩
  · rintro (D | C)
    · exact local_soundness D
    · exact fun F _ V => (collapse_has_no_frame Λ F C V).elim
  exact fun t ψ H N g w =>
    (coincidence M N g g ψ w (.inl (P t ψ H)) (fun _ k => (no_names modal (nNominal k)).elim)
      fun _ _ _ => rfl).1 (V t ψ (by_Axiom ψ H) g w)

/-- Without axioms no sort collapses, as any frame shows. -/
theorem empty_completeness_K (Λ : sorted_set Sg) (Empty : ∀ s φ, ¬ Λ s φ)
    (s) (Γ : form Sg s → Prop) (φ) : Γ ⊢⟨Λ⟩ φ ↔ Γ ⊨⟨frames Λ⟩ φ :=
  let F : frame Sg := ⟨fun _ => Unit, fun _ => ⟨()⟩, fun _ _ _ => False, fun _ => ()⟩
  have stands C := collapse_has_no_frame Λ F C fun t ψ H => (Empty t ψ H).elim
  (or_iff_left stands).symm.trans
    (frame_completeness_K CS modal Λ (fun t ψ H => (Empty t ψ H).elim) s Γ φ)

/-- Strong completeness of K: Γ ⊢ φ if and only if Γ entails φ on all frames. -/
theorem completeness_K (s) (Γ : form Sg s → Prop) (φ) :
    Γ ⊢⟨no_axioms⟩ φ ↔ Γ ⊨⟨frames no_axioms⟩ φ :=
  empty_completeness_K CS modal no_axioms (fun _ _ => id) s Γ φ

end HML
