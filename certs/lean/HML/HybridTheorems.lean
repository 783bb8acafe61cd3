module
public import HML.Modal

/-! Theorems of H(@), for all formulas, sorts and arities: Nom, Sym and Bridge. -/

local prefix:70 "∼" => HML.fNeg
local infixl:60 " ⋀ " => HML.fAnd
local infixl:58 " ⋁ " => HML.fOr
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "◇[" o ", " p "] " φ:70 => HML.fApp o (HML.plug p φ)
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML
attribute [local instance] name_as_formula

variable {Sg : signature} {Λ : sorted_set Sg} {s t : Sg.sort} {ss : List Sg.sort}

theorem at_mono (s) (j : name Sg t) {φ ψ} (D : Λ ⊢[t] φ ⟶ ψ) :
    Λ ⊢[s] [@j] φ ⟶ [@j] ψ :=
  by_MP _ _ (by_KAt s j φ ψ) (by_GenAt s j _ D)

theorem at_mono2 (s) (j : name Sg t) {φ ψ χ} (D : Λ ⊢[t] φ ⟶ ψ ⟶ χ) :
    Λ ⊢[s] [@j] φ ⟶ [@j] ψ ⟶ [@j] χ :=
  imp_trans (at_mono s j D) (by_KAt s j ψ χ)

/-- Nom: two names of one world agree on every formula. -/
theorem thm_Nom (s) (k j : name Sg t) (φ) :
    Λ ⊢[s] [@k] j ⟶ ([@k] φ ⟷ [@j] φ) :=
  have To : Λ ⊢[t] j ⟶ φ ⟶ [@j] φ := pl1 (by_Intro j φ) (taut (by decide))
  have From : Λ ⊢[t] j ⟶ [@j] φ ⟶ φ := pl1 (by_Intro j φ) (taut (by decide))
  pl3 (at_mono2 s k To) (at_mono2 s k From) (by_Agree s k j φ) (taut (by decide))

/-- Sym: naming is symmetric. It is Nom for the formula `k`. -/
theorem thm_Sym (s) (k j : name Sg t) :
    Λ ⊢[s] [@k] j ⟶ [@j] k :=
  pl2 (thm_Nom s k j (fName k)) (by_Ref s k) (taut (by decide))

/-- Bridge: what holds at a named argument may stand in its place. -/
theorem thm_Bridge (o : Sg.op ss s) (p : place Sg t ss) (j : name Sg t) (φ) :
    Λ ⊢[s] ◇[o, p] j ⋀ [@j] φ ⟶ ◇[o, p] φ :=
  have C : Λ ⊢[t] j ⟶ φ ⋁ [@j] ∼φ := pl1 (by_Intro j (fNeg φ)) (taut (by decide))
  pl3 (app_cases o p C) (by_Back o p j (fNeg φ)) (by_SelfDual s j φ) (taut (by decide))

/-- The converse of Bridge, for an argument that implies a name. -/
theorem thm_Bridge_converse (o : Sg.op ss s) (p : place Sg t ss) (j : name Sg t) (φ)
    (D : Λ ⊢[t] φ ⟶ j) :
    Λ ⊢[s] ◇[o, p] φ ⟶ ◇[o, p] j ⋀ [@j] φ :=
  have C : Λ ⊢[t] φ ⟶ [@j] φ := pl2 D (by_Intro j φ) (taut (by decide))
  pl3 (app_mono o p D) (app_mono o p C) (by_Back o p j φ) (taut (by decide))

end HML
