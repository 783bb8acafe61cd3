module
public import HML.Taut

/-! Propositional reasoning inside the proof system, and the laws of local deduction. -/

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s : Sg.sort}
variable {φ φ₁ φ₂ φ₃ φ₄ ψ χ : form Sg s} {Γ Δ : form Sg s → Prop}

/-- The paper's PL: a propositional consequence of one to four theorems is a theorem. -/
theorem pl1 (D : Derivable Λ s φ) (T : Tautology (fImp φ χ)) : Derivable Λ s χ :=
  by_MP _ _ (by_Taut _ T) D

theorem pl2 (D₁ : Derivable Λ s φ₁) (D₂ : Derivable Λ s φ₂) (T : Tautology (fImp φ₁ (fImp φ₂ χ))) :
    Derivable Λ s χ :=
  by_MP _ _ (pl1 D₁ T) D₂

theorem pl3 (D₁ : Derivable Λ s φ₁) (D₂ : Derivable Λ s φ₂) (D₃ : Derivable Λ s φ₃)
    (T : Tautology (fImp φ₁ (fImp φ₂ (fImp φ₃ χ)))) : Derivable Λ s χ :=
  by_MP _ _ (pl2 D₁ D₂ T) D₃

theorem pl4 (D₁ : Derivable Λ s φ₁) (D₂ : Derivable Λ s φ₂) (D₃ : Derivable Λ s φ₃)
    (D₄ : Derivable Λ s φ₄) (T : Tautology (fImp φ₁ (fImp φ₂ (fImp φ₃ (fImp φ₄ χ))))) :
    Derivable Λ s χ :=
  by_MP _ _ (pl3 D₁ D₂ D₃ T) D₄

theorem imp_trans (D₁ : Derivable Λ s (fImp φ ψ)) (D₂ : Derivable Λ s (fImp ψ χ)) :
    Derivable Λ s (fImp φ χ) :=
  pl2 D₁ D₂ (taut (by decide))

theorem truth_big_and_app (v) (l m : List (form Sg s)) :
    truth v (big_and (l ++ m)) = (truth v (big_and l) && truth v (big_and m)) := by
  induction l with
  | nil => rfl
  | cons φ l IH =>
    show (!(!truth v φ || !truth v (big_and (l ++ m)))) = (!(!truth v φ || !truth v (big_and l)) && _)
    rw [IH]
    cases truth v φ <;> cases truth v (big_and l) <;> cases truth v (big_and m) <;> rfl

theorem deducible_theorem (D : Derivable Λ s φ) : Deducible Λ Γ φ :=
  ⟨[], nofun, pl1 D (taut (by decide))⟩

theorem deducible_member (H : Γ φ) : Deducible Λ Γ φ :=
  ⟨[φ], List.forall_mem_singleton.2 H, by_Taut (fImp (fAnd φ (fTop s)) φ) (taut (by decide))⟩

theorem deducible_mp : Deducible Λ Γ (fImp φ ψ) → Deducible Λ Γ φ → Deducible Λ Γ ψ := by
  intro ⟨l, Hl, Dl⟩ ⟨m, Hm, Dm⟩
  have T : Tautology (fImp (big_and (l ++ m)) (fAnd (big_and l) (big_and m))) := fun v => by
    show (!truth v (big_and (l ++ m)) || !(!truth v (big_and l) || !truth v (big_and m))) = true
    rw [truth_big_and_app]
    cases truth v (big_and l) <;> cases truth v (big_and m) <;> rfl
  exact ⟨l ++ m, List.forall_mem_append.2 ⟨Hl, Hm⟩,
    imp_trans (by_Taut _ T) (pl2 Dl Dm (taut (by decide)))⟩

theorem deducible_imp (D : Derivable Λ s (fImp φ ψ)) : Deducible Λ Γ φ → Deducible Λ Γ ψ :=
  deducible_mp (deducible_theorem D)

theorem deducible_pl1 (D : Deducible Λ Γ φ) (T : Tautology (fImp φ χ)) : Deducible Λ Γ χ :=
  deducible_imp (by_Taut _ T) D

theorem deducible_pl2 (D₁ : Deducible Λ Γ φ) (D₂ : Deducible Λ Γ ψ)
    (T : Tautology (fImp φ (fImp ψ χ))) : Deducible Λ Γ χ :=
  deducible_mp (deducible_pl1 D₁ T) D₂

/-- Deducibility is the least set that holds Γ and the theorems, and is closed under MP. -/
theorem deducible_induction (Γ P : form Sg s → Prop)
    (Mem : ∀ φ, Γ φ → P φ) (Thm : ∀ φ, Derivable Λ s φ → P φ)
    (MP : ∀ φ ψ, P (fImp φ ψ) → P φ → P ψ) : ∀ φ, Deducible Λ Γ φ → P φ := by
  rintro φ ⟨l, Hl, D⟩
  apply MP _ _ (Thm _ D)
  clear D
  induction l with
  | nil => exact Thm _ (by_Taut _ fun _ => rfl)
  | cons γ l IH =>
    have ⟨Hγ, Hl⟩ := List.forall_mem_cons.1 Hl
    exact MP _ (fAnd γ (big_and l)) (MP γ _ (Thm _ (by_Taut _ (taut (by decide)))) (Mem γ Hγ)) (IH Hl)

theorem deducible_mono (H : ∀ γ, Γ γ → Δ γ) : Deducible Λ Γ φ → Deducible Λ Δ φ :=
  fun ⟨l, Hl, D⟩ => ⟨l, fun γ I => H γ (Hl γ I), D⟩

theorem deducible_empty (φ : form Sg s) : Deducible Λ (fun _ => False) φ ↔ Derivable Λ s φ :=
  ⟨deducible_induction _ (Derivable Λ s) (fun _ => False.elim) (fun _ => id) by_MP φ,
   deducible_theorem⟩

/-- Γ together with φ. -/
def extend (Γ : form Sg s → Prop) (φ : form Sg s) : form Sg s → Prop := fun ψ => Γ ψ ∨ ψ = φ

theorem deduction_theorem (Γ) (φ ψ : form Sg s) :
    Deducible Λ (extend Γ φ) ψ ↔ Deducible Λ Γ (fImp φ ψ) := by
  refine ⟨deducible_induction _ (fun ψ => Deducible Λ Γ (fImp φ ψ)) ?_ ?_ ?_ ψ, fun D => ?_⟩
  · rintro ψ (H | rfl)
    · exact deducible_pl1 (deducible_member H) (taut (by decide))
    · exact deducible_theorem (by_Taut _ (taut (by decide)))
  · exact fun ψ D => deducible_theorem (pl1 D (taut (by decide)))
  · exact fun ψ χ D₁ D₂ => deducible_pl2 D₁ D₂ (taut (by decide))
  · exact deducible_mp (deducible_mono (fun _ => .inl) D) (deducible_member (.inr rfl))

end HML
