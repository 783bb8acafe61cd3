module
public import HML.Modal

/-! Theorems of H(@), for all formulas, sorts and arities: Nom, Sym and Bridge. -/

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s t : Sg.sort} {ss : List Sg.sort}

theorem at_mono (s) (j : name Sg t) {φ ψ} (D : Derivable Λ t (fImp φ ψ)) :
    Derivable Λ s (fImp (fAt s j φ) (fAt s j ψ)) :=
  by_MP _ _ (by_KAt s j φ ψ) (by_GenAt s j _ D)

theorem at_mono2 (s) (j : name Sg t) {φ ψ χ} (D : Derivable Λ t (fImp φ (fImp ψ χ))) :
    Derivable Λ s (fImp (fAt s j φ) (fImp (fAt s j ψ) (fAt s j χ))) :=
  imp_trans (at_mono s j D) (by_KAt s j ψ χ)

/-- Nom: two names of one world agree on every formula. -/
theorem thm_Nom (s) (k j : name Sg t) (φ) :
    Derivable Λ s (fImp (fAt s k (fName j)) (fIff (fAt s k φ) (fAt s j φ))) :=
  have To : Derivable Λ t (fImp (fName j) (fImp φ (fAt t j φ))) :=
    pl1 (by_Intro j φ) (taut (by decide))
  have From : Derivable Λ t (fImp (fName j) (fImp (fAt t j φ) φ)) :=
    pl1 (by_Intro j φ) (taut (by decide))
  pl3 (at_mono2 s k To) (at_mono2 s k From) (by_Agree s k j φ) (taut (by decide))

/-- Sym: naming is symmetric. It is Nom for the formula `k`. -/
theorem thm_Sym (s) (k j : name Sg t) :
    Derivable Λ s (fImp (fAt s k (fName j)) (fAt s j (fName k))) :=
  pl2 (thm_Nom s k j (fName k)) (by_Ref s k) (taut (by decide))

/-- Bridge: what holds at a named argument may stand in its place. -/
theorem thm_Bridge (o : Sg.op ss s) (p : place Sg t ss) (j φ) :
    Derivable Λ s (fImp (fAnd (fApp o (plug p (fName j))) (fAt s j φ)) (fApp o (plug p φ))) :=
  have C : Derivable Λ t (fImp (fName j) (fOr φ (fAt t j (fNeg φ)))) :=
    pl1 (by_Intro j (fNeg φ)) (taut (by decide))
  pl3 (app_cases o p C) (by_Back o p j (fNeg φ)) (by_SelfDual s j φ) (taut (by decide))

/-- The converse of Bridge, for an argument that implies a name. -/
theorem thm_Bridge_converse (o : Sg.op ss s) (p : place Sg t ss) (j φ)
    (D : Derivable Λ t (fImp φ (fName j))) :
    Derivable Λ s (fImp (fApp o (plug p φ)) (fAnd (fApp o (plug p (fName j))) (fAt s j φ))) :=
  have C : Derivable Λ t (fImp φ (fAt t j φ)) := pl2 D (by_Intro j φ) (taut (by decide))
  pl3 (app_mono o p D) (app_mono o p C) (by_Back o p j φ) (taut (by decide))

end HML
