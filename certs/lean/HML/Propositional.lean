module
public import HML.Taut

/-! Propositional reasoning inside the proof system, and the laws of local deduction. -/

local infixr:56 " ⟶ " => HML.fImp
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s : Sg.sort}
variable {φ φ₁ φ₂ φ₃ φ₄ ψ χ : form Sg s} {Γ Δ : form Sg s → Prop}

/-- The paper's PL: a propositional consequence of one to four theorems is a theorem. -/
theorem pl1 (D : Λ ⊢[s] φ) (T : Tautology (φ ⟶ χ)) : Λ ⊢[s] χ :=
  by_MP _ _ (by_Taut _ T) D

theorem pl2 (D₁ : Λ ⊢[s] φ₁) (D₂ : Λ ⊢[s] φ₂) (T : Tautology (φ₁ ⟶ φ₂ ⟶ χ)) :
    Λ ⊢[s] χ :=
  by_MP _ _ (pl1 D₁ T) D₂

theorem pl3 (D₁ : Λ ⊢[s] φ₁) (D₂ : Λ ⊢[s] φ₂) (D₃ : Λ ⊢[s] φ₃)
    (T : Tautology (φ₁ ⟶ φ₂ ⟶ φ₃ ⟶ χ)) : Λ ⊢[s] χ :=
  by_MP _ _ (pl2 D₁ D₂ T) D₃

theorem pl4 (D₁ : Λ ⊢[s] φ₁) (D₂ : Λ ⊢[s] φ₂) (D₃ : Λ ⊢[s] φ₃)
    (D₄ : Λ ⊢[s] φ₄) (T : Tautology (φ₁ ⟶ φ₂ ⟶ φ₃ ⟶ φ₄ ⟶ χ)) :
    Λ ⊢[s] χ :=
  by_MP _ _ (pl3 D₁ D₂ D₃ T) D₄

theorem imp_trans (D₁ : Λ ⊢[s] φ ⟶ ψ) (D₂ : Λ ⊢[s] ψ ⟶ χ) :
    Λ ⊢[s] φ ⟶ χ :=
  pl2 D₁ D₂ (taut (by decide))

theorem truth_big_and_app (v) (l m : List (form Sg s)) :
    truth v (big_and (l ++ m)) = (truth v (big_and l) && truth v (big_and m)) := by
  induction l with
  | nil => rfl
  | cons φ l IH =>
    show (!(!truth v φ || !truth v (big_and (l ++ m)))) = (!(!truth v φ || !truth v (big_and l)) && _)
    rw [IH]
    cases truth v φ <;> cases truth v (big_and l) <;> cases truth v (big_and m) <;> rfl

theorem deducible_theorem (D : Λ ⊢[s] φ) : Γ ⊢⟨Λ⟩ φ :=
  ⟨[], nofun, pl1 D (taut (by decide))⟩

theorem deducible_member (H : Γ φ) : Γ ⊢⟨Λ⟩ φ :=
  ⟨[φ], List.forall_mem_singleton.2 H, by_Taut (fImp (fAnd φ (fTop s)) φ) (taut (by decide))⟩

theorem deducible_mp : Γ ⊢⟨Λ⟩ φ ⟶ ψ → Γ ⊢⟨Λ⟩ φ → Γ ⊢⟨Λ⟩ ψ := by
  intro ⟨l, Hl, Dl⟩ ⟨m, Hm, Dm⟩
  have T : Tautology (fImp (big_and (l ++ m)) (fAnd (big_and l) (big_and m))) := fun v => by
    show (!truth v (big_and (l ++ m)) || !(!truth v (big_and l) || !truth v (big_and m))) = true
    rw [truth_big_and_app]
    cases truth v (big_and l) <;> cases truth v (big_and m) <;> rfl
  exact ⟨l ++ m, List.forall_mem_append.2 ⟨Hl, Hm⟩,
    imp_trans (by_Taut _ T) (pl2 Dl Dm (taut (by decide)))⟩

theorem deducible_imp (D : Λ ⊢[s] φ ⟶ ψ) : Γ ⊢⟨Λ⟩ φ → Γ ⊢⟨Λ⟩ ψ :=
  deducible_mp (deducible_theorem D)

theorem deducible_pl1 (D : Γ ⊢⟨Λ⟩ φ) (T : Tautology (φ ⟶ χ)) : Γ ⊢⟨Λ⟩ χ :=
  deducible_imp (by_Taut _ T) D

theorem deducible_pl2 (D₁ : Γ ⊢⟨Λ⟩ φ) (D₂ : Γ ⊢⟨Λ⟩ ψ)
    (T : Tautology (φ ⟶ ψ ⟶ χ)) : Γ ⊢⟨Λ⟩ χ :=
  deducible_mp (deducible_pl1 D₁ T) D₂

/-- Deducibility is the least set that holds Γ and the theorems, and is closed under MP. -/
theorem deducible_induction (Γ P : form Sg s → Prop)
    (Mem : ∀ φ, Γ φ → P φ) (Thm : ∀ φ, Λ ⊢[s] φ → P φ)
    (MP : ∀ φ ψ, P (φ ⟶ ψ) → P φ → P ψ) : ∀ φ, Γ ⊢⟨Λ⟩ φ → P φ := by
  rintro φ ⟨l, Hl, D⟩
  apply MP _ _ (Thm _ D)
  clear D
  induction l with
  | nil => exact Thm _ (by_Taut _ fun _ => rfl)
  | cons γ l IH =>
    have ⟨Hγ, Hl⟩ := List.forall_mem_cons.1 Hl
    exact MP _ (fAnd γ (big_and l)) (MP γ _ (Thm _ (by_Taut _ (taut (by decide)))) (Mem γ Hγ)) (IH Hl)

theorem deducible_mono (H : ∀ γ, Γ γ → Δ γ) : Γ ⊢⟨Λ⟩ φ → Δ ⊢⟨Λ⟩ φ :=
  fun ⟨l, Hl, D⟩ => ⟨l, fun γ I => H γ (Hl γ I), D⟩

theorem deducible_empty (φ : form Sg s) : (fun _ => False) ⊢⟨Λ⟩ φ ↔ Λ ⊢[s] φ :=
  ⟨deducible_induction _ (Derivable Λ s) (fun _ => False.elim) (fun _ => id) by_MP φ,
   deducible_theorem⟩

/-- Γ together with φ. -/
def extend (Γ : form Sg s → Prop) (φ : form Sg s) : form Sg s → Prop := fun ψ => Γ ψ ∨ ψ = φ

theorem deduction_theorem (Γ) (φ ψ : form Sg s) :
    extend Γ φ ⊢⟨Λ⟩ ψ ↔ Γ ⊢⟨Λ⟩ φ ⟶ ψ := by
  refine ⟨deducible_induction _ (fun ψ => Γ ⊢⟨Λ⟩ φ ⟶ ψ) ?_ ?_ ?_ ψ, fun D => ?_⟩
  · rintro ψ (H | rfl)
    · exact deducible_pl1 (deducible_member H) (taut (by decide))
    · exact deducible_theorem (by_Taut _ (taut (by decide)))
  · exact fun ψ D => deducible_theorem (pl1 D (taut (by decide)))
  · exact fun ψ χ D₁ D₂ => deducible_pl2 D₁ D₂ (taut (by decide))
  · exact deducible_mp (deducible_mono (fun _ => .inl) D) (deducible_member (.inr rfl))

end HML
