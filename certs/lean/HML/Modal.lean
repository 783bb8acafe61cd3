module
public import HML.Symbols
public import HML.Propositional

/-! The theorems of normal modal logic that the paper cites as ML, at any argument place. -/

local prefix:70 "∼" => HML.fNeg
local infixl:58 " ⋁ " => HML.fOr
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "◇[" o ", " p "] " φ:70 => HML.fApp o (HML.plug p φ)
local notation:70 "□[" o ", " p "] " φ:70 => HML.fBox o (HML.plug p φ)
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s t : Sg.sort} {ss : List Sg.sort}
variable (o : Sg.op ss s) (p : place Sg t ss) {φ ψ χ : form Sg t}

theorem box_mono (D : Λ ⊢[t] φ ⟶ ψ) :
    Λ ⊢[s] □[o, p] φ ⟶ □[o, p] ψ :=
  by_MP _ _ (by_K o p φ ψ) (by_UG o p _ D)

theorem box_mono2 (D : Λ ⊢[t] φ ⟶ ψ ⟶ χ) :
    Λ ⊢[s] □[o, p] φ ⟶ □[o, p] ψ ⟶ □[o, p] χ :=
  imp_trans (box_mono o p D) (by_K o p ψ χ)

theorem dual_plug (φ : form Sg t) :
    Λ ⊢[s] ◇[o, p] φ ⟷ ∼□[o, neg_place p] ∼φ :=
  neg_args_plug p φ ▸ by_Dual o (plug p φ)

/-- An operator is monotone and additive in each argument. -/
theorem app_cases (D : Λ ⊢[t] φ ⟶ ψ ⋁ χ) :
    Λ ⊢[s] ◇[o, p] φ ⟶ ◇[o, p] ψ ⋁ ◇[o, p] χ :=
  have C : Λ ⊢[t] ∼ψ ⟶ ∼χ ⟶ ∼φ := pl1 D (taut (by decide))
  pl4 (box_mono2 o (neg_place p) C) (dual_plug o p φ) (dual_plug o p ψ) (dual_plug o p χ)
    (taut (by decide))

theorem app_mono (D : Λ ⊢[t] φ ⟶ ψ) :
    Λ ⊢[s] ◇[o, p] φ ⟶ ◇[o, p] ψ :=
  have C : Λ ⊢[t] φ ⟶ ψ ⋁ ψ := pl1 D (taut (by decide))
  pl1 (app_cases o p C) (taut (by decide))

/-- An operator fails if one of its arguments is refutable. -/
theorem app_refuted (D : Λ ⊢[t] ∼φ) : Λ ⊢[s] ∼◇[o, p] φ :=
  pl2 (by_UG o (neg_place p) _ D) (dual_plug o p φ) (taut (by decide))

end HML
