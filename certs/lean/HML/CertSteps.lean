module
public import HML.CertReplacement
public import HML.CertCases
public import HML.CertAssumptions

/-! The rules of K and H(@) as certificates apply them: with node-by-node side conditions, and
without the arguments that the premises decide. -/

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg}

theorem step_MP {s} {φ ψ : form Sg s} (Major : Derivable Λ s (fOr (fNeg φ) ψ))
    (Minor : Derivable Λ s φ) : Derivable Λ s ψ :=
  by_MP φ ψ Major Minor

theorem step_convert {s} (φ ψ : form Sg s) (H : Becomes unchanged φ ψ) (D : Derivable Λ s φ) :
    Derivable Λ s ψ :=
  (Prod.mk.inj H.1).1 ▸ D

theorem step_convert_back {s} (φ ψ : form Sg s) (H : Becomes unchanged φ ψ) (D : Derivable Λ s ψ) :
    Derivable Λ s φ :=
  (Prod.mk.inj H.1).1 ▸ D

variable (Λ)

theorem step_UG {s ss t} (o : Sg.op ss s) (p : place Sg t ss) {φ} (D : Derivable Λ t φ) :
    Derivable Λ s (fBox o (plug p φ)) :=
  by_UG o p φ D

theorem step_Broadcast (s) {s' t} {j : name Sg t} {φ} (D : Derivable Λ s' (fAt s' j φ)) :
    Derivable Λ s (fAt s j φ) :=
  by_Broadcast s j φ D

theorem step_GenAt (s) {t} (j : name Sg t) {φ} (D : Derivable Λ t φ) : Derivable Λ s (fAt s j φ) :=
  by_GenAt s j φ D

theorem step_NameAt (s) {t} (j : nominal Sg t) (φ : form Sg t) (H : Lacks φ (the_nominal j))
    (D : Derivable Λ s (fAt s (nNominal j) φ)) : Derivable Λ t φ :=
  by_NameAt j φ H.1 D

theorem step_Paste {s ss t u} (j : name Sg u) (o : Sg.op ss u) (p : place Sg t ss) (k : nominal Sg t)
    (φ : form Sg t) (ψ : form Sg s)
    (H : Lacks (fImp (fAt s j (fApp o (plug p φ))) ψ) (the_nominal k))
    (D : Derivable Λ s (fImp (fAnd (fAt s j (fApp o (plug p (fNominal k)))) (fAt s (nNominal k) φ)) ψ)) :
    Derivable Λ s (fImp (fAt s j (fApp o (plug p φ))) ψ) :=
  by_Paste j o p k φ ψ H.1 D

theorem step_Distinct (Th : theory Sg) (s t) (h : hybrid Sg = true) (c d : Sg.const t)
    (H : Th.distinct c d = true) :
    Derivable (axioms_of Th) s (fNeg (fAt s (nConst h c) (fName (nConst h d)))) :=
  by_Distinct Th s h c d H

/-- Subst in a logic without variables. -/
theorem generic_Subst {Th : theory Sg} {Λ} (I : instantiation Th) {s} (φ ψ : form Sg s)
    (NoBinders : binders Sg = false) (H : Becomes (uniformly (sends I) sNil) φ ψ)
    (D : Derivable Λ s φ) : Derivable Λ s ψ := by
  obtain ⟨rfl, L⟩ := Prod.mk.inj H.1
  exact by_Subst _ φ (fun _ x => nomatch NoBinders.symm.trans x.symbol_allowed) L D

theorem step_Subst {Th : theory Sg} (I : instantiation Th) {s} (φ ψ : form Sg s)
    (NoBinders : binders Sg = false) (H : Becomes (uniformly (sends I) sNil) φ ψ)
    (D : Derivable (axioms_of Th) s φ) : Derivable (axioms_of Th) s ψ :=
  generic_Subst I φ ψ NoBinders H D

end HML
