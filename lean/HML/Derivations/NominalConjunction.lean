module
public import HML.Derivations.HybridTheorems
public import HML.Derivations.BoundVariables

/-! Nominal Conjunction and its companion for the existential binder, derived inside the system
for all formulas and arities. -/

local notation "⊥" => HML.fBot _
local prefix:70 "∼" => HML.fNeg
local infixl:60 " ⋀ " => HML.fAnd
local infixl:58 " ⋁ " => HML.fOr
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "◇[" o ", " p "] " φ:70 => HML.fApp o (HML.plug p φ)
local notation:70 "□[" o ", " p "] " φ:70 => HML.fBox o (HML.plug p φ)
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ
local notation:70 "[∃" x:max "] " φ:70 => HML.fEx x φ
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s t u : Sg.sort} {ss : List Sg.sort}
variable (o : Sg.op ss s) (p : place Sg t ss)

/-- (i1): an @-formula moves in and out of an operator. -/
theorem nominal_conjunction (k : name Sg u) (φ ψ) :
    Λ ⊢[s] ◇[o, p] φ ⋀ [@k] ψ ⟷ ◇[o, p] (φ ⋀ [@k] ψ) :=
  have N : Λ ⊢[t] φ ⋀ [@k] ψ ⟶ φ := by_Taut _ (taut (by decide))
  have K : Λ ⊢[t] φ ⋀ [@k] ψ ⟶ [@k] ψ := by_Taut _ (taut (by decide))
  have C : Λ ⊢[t] φ ⟶ (φ ⋀ [@k] ψ) ⋁ [@k] ∼ψ := pl1 (by_SelfDual t k ψ) (taut (by decide))
  have To : Λ ⊢[s] ◇[o, p] φ ⋀ [@k] ψ ⟶ ◇[o, p] (φ ⋀ [@k] ψ) :=
    pl3 (app_cases o p C) (by_Back o p k (fNeg ψ)) (by_SelfDual s k ψ) (taut (by decide))
  pl4 To (app_mono o p N) (app_mono o p K) (by_Back o p k ψ) (taut (by decide))

/-- An @-formula that holds here holds under every box. -/
theorem at_box (k : name Sg u) (ψ) :
    Λ ⊢[s] [@k] ψ ⟶ □[o, p] [@k] ψ := by
  rw [fBox, neg_args_plug]
  have N : Λ ⊢[t] ∼[@k] ψ ⟶ [@k] ∼ψ := pl1 (by_SelfDual t k ψ) (taut (by decide))
  exact pl3 (app_mono o (neg_place p) N) (by_Back o (neg_place p) k (fNeg ψ)) (by_SelfDual s k ψ)
    (taut (by decide))

/-- (i2): the same for the dual of an operator. -/
theorem nominal_conjunction_box (k : name Sg u) (φ ψ) :
    Λ ⊢[s] □[o, p] φ ⋀ [@k] ψ ⟷ □[o, p] (φ ⋀ [@k] ψ) ⋀ [@k] ψ :=
  have To : Λ ⊢[t] φ ⟶ [@k] ψ ⟶ φ ⋀ [@k] ψ := by_Taut _ (taut (by decide))
  have From : Λ ⊢[t] φ ⋀ [@k] ψ ⟶ φ := by_Taut _ (taut (by decide))
  pl3 (box_mono2 o p To) (box_mono o p From) (at_box o p k ψ) (taut (by decide))

theorem free_plug_closed (x : svar Sg u) (φ) (Fx : free x φ = false) :
    free_args x (plug p φ) = free_args x (plug p ⊥) := by
  induction p with
  | pHere rest => exact congrArg (· || free_args x rest) Fx
  | pThere ψ p IH => exact congrArg (free x ψ || ·) IH

/-- (i3): ∃x moves into a box if `x` is free in no other argument. -/
theorem exists_box (x : svar Sg u) (φ) (Fx : free_args x (plug p ⊥) = false) :
    Λ ⊢[s] [∃x] □[o, p] φ ⟶ □[o, p] [∃x] φ :=
  have E : Λ ⊢[t] φ ⟶ [∃x] φ := pl1 (all_elim x (fNeg φ)) (taut (by decide))
  have Bound : free x (fEx x φ) = false := congrArg (!· && free x φ) (same_refl x)
  have G : Λ ⊢[s] ∼□[o, p] [∃x] φ ⟶ [∀x] ∼□[o, p] φ :=
    all_intro x ((free_neg_args x _).trans ((free_plug_closed p x _ Bound).trans Fx))
      (pl1 (box_mono o p E) (taut (by decide)))
  pl1 G (taut (by decide))

end HML
