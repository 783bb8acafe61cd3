module
public import HML.HybridTheorems
public import HML.BoundVariables

/-! Nominal Conjunction and its companion for the existential binder, derived inside the system
for all formulas and arities. -/

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s t u : Sg.sort} {ss : List Sg.sort}
variable (o : Sg.op ss s) (p : place Sg t ss)

/-- (i1): an @-formula moves in and out of an operator. -/
theorem nominal_conjunction (k : name Sg u) (φ ψ) :
    Derivable Λ s
      (fIff (fAnd (fApp o (plug p φ)) (fAt s k ψ)) (fApp o (plug p (fAnd φ (fAt t k ψ))))) :=
  have N : Derivable Λ t (fImp (fAnd φ (fAt t k ψ)) φ) := by_Taut _ (taut (by decide))
  have K : Derivable Λ t (fImp (fAnd φ (fAt t k ψ)) (fAt t k ψ)) := by_Taut _ (taut (by decide))
  have C : Derivable Λ t (fImp φ (fOr (fAnd φ (fAt t k ψ)) (fAt t k (fNeg ψ)))) :=
    pl1 (by_SelfDual t k ψ) (taut (by decide))
  have To : Derivable Λ s
      (fImp (fAnd (fApp o (plug p φ)) (fAt s k ψ)) (fApp o (plug p (fAnd φ (fAt t k ψ))))) :=
    pl3 (app_cases o p C) (by_Back o p k (fNeg ψ)) (by_SelfDual s k ψ) (taut (by decide))
  pl4 To (app_mono o p N) (app_mono o p K) (by_Back o p k ψ) (taut (by decide))

/-- An @-formula that holds here holds under every box. -/
theorem at_box (k : name Sg u) (ψ) :
    Derivable Λ s (fImp (fAt s k ψ) (fBox o (plug p (fAt t k ψ)))) := by
  rw [fBox, neg_args_plug]
  have N : Derivable Λ t (fImp (fNeg (fAt t k ψ)) (fAt t k (fNeg ψ))) :=
    pl1 (by_SelfDual t k ψ) (taut (by decide))
  exact pl3 (app_mono o (neg_place p) N) (by_Back o (neg_place p) k (fNeg ψ)) (by_SelfDual s k ψ)
    (taut (by decide))

/-- (i2): the same for the dual of an operator. -/
theorem nominal_conjunction_box (k : name Sg u) (φ ψ) :
    Derivable Λ s (fIff (fAnd (fBox o (plug p φ)) (fAt s k ψ))
      (fAnd (fBox o (plug p (fAnd φ (fAt t k ψ)))) (fAt s k ψ))) :=
  have To : Derivable Λ t (fImp φ (fImp (fAt t k ψ) (fAnd φ (fAt t k ψ)))) :=
    by_Taut _ (taut (by decide))
  have From : Derivable Λ t (fImp (fAnd φ (fAt t k ψ)) φ) := by_Taut _ (taut (by decide))
  pl3 (box_mono2 o p To) (box_mono o p From) (at_box o p k ψ) (taut (by decide))

theorem free_plug_closed (x : svar Sg u) (φ) (Fx : free x φ = false) :
    free_args x (plug p φ) = free_args x (plug p (fBot t)) := by
  induction p with
  | pHere rest => exact congrArg (· || free_args x rest) Fx
  | pThere ψ p IH => exact congrArg (free x ψ || ·) IH

/-- (i3): ∃x moves into a box if `x` is free in no other argument. -/
theorem exists_box (x : svar Sg u) (φ) (Fx : free_args x (plug p (fBot t)) = false) :
    Derivable Λ s (fImp (fEx x (fBox o (plug p φ))) (fBox o (plug p (fEx x φ)))) :=
  have E : Derivable Λ t (fImp φ (fEx x φ)) := pl1 (all_elim x (fNeg φ)) (taut (by decide))
  have Bound : free x (fEx x φ) = false := congrArg (!· && free x φ) (same_refl x)
  have G : Derivable Λ s
      (fImp (fNeg (fBox o (plug p (fEx x φ)))) (fAll x (fNeg (fBox o (plug p φ))))) :=
    all_intro x ((free_neg_args x _).trans ((free_plug_closed p x _ Bound).trans Fx))
      (pl1 (box_mono o p E) (taut (by decide)))
  pl1 G (taut (by decide))

end HML
