module
public import HML.Symbols
public import HML.Propositional

/-! The theorems of normal modal logic that the paper cites as ML, at any argument place. -/

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s t : Sg.sort} {ss : List Sg.sort}
variable (o : Sg.op ss s) (p : place Sg t ss) {φ ψ χ : form Sg t}

theorem box_mono (D : Derivable Λ t (fImp φ ψ)) :
    Derivable Λ s (fImp (fBox o (plug p φ)) (fBox o (plug p ψ))) :=
  by_MP _ _ (by_K o p φ ψ) (by_UG o p _ D)

theorem box_mono2 (D : Derivable Λ t (fImp φ (fImp ψ χ))) :
    Derivable Λ s (fImp (fBox o (plug p φ)) (fImp (fBox o (plug p ψ)) (fBox o (plug p χ)))) :=
  imp_trans (box_mono o p D) (by_K o p ψ χ)

theorem dual_plug (φ : form Sg t) :
    Derivable Λ s (fIff (fApp o (plug p φ)) (fNeg (fBox o (plug (neg_place p) (fNeg φ))))) :=
  neg_args_plug p φ ▸ by_Dual o (plug p φ)

/-- An operator is monotone and additive in each argument. -/
theorem app_cases (D : Derivable Λ t (fImp φ (fOr ψ χ))) :
    Derivable Λ s (fImp (fApp o (plug p φ)) (fOr (fApp o (plug p ψ)) (fApp o (plug p χ)))) :=
  have C : Derivable Λ t (fImp (fNeg ψ) (fImp (fNeg χ) (fNeg φ))) := pl1 D (taut (by decide))
  pl4 (box_mono2 o (neg_place p) C) (dual_plug o p φ) (dual_plug o p ψ) (dual_plug o p χ)
    (taut (by decide))

theorem app_mono (D : Derivable Λ t (fImp φ ψ)) :
    Derivable Λ s (fImp (fApp o (plug p φ)) (fApp o (plug p ψ))) :=
  have C : Derivable Λ t (fImp φ (fOr ψ ψ)) := pl1 D (taut (by decide))
  pl1 (app_cases o p C) (taut (by decide))

/-- An operator fails if one of its arguments is refutable. -/
theorem app_refuted (D : Derivable Λ t (fNeg φ)) : Derivable Λ s (fNeg (fApp o (plug p φ))) :=
  pl2 (by_UG o (neg_place p) _ D) (dual_plug o p φ) (taut (by decide))

end HML
