module
public import HML.Substitution

/-! The proof systems K + Λ, H(@) + Λ and H(@,forall) + Λ. One definition serves for all three:
a rule that mentions a name or a variable has no instance in a language without them. -/

@[expose] public section
namespace HML

variable {Sg : signature}

/-- The truth value of φ when `v` gives those of its outermost non-boolean subformulas. -/
def truth (v : ∀ s, form Sg s → Bool) {s : Sg.sort} : form Sg s → Bool
  | fBot _ => false
  | fProp s p => v s (fProp s p)
  | fName j => v _ (fName j)
  | fVar x => v _ (fVar x)
  | fNeg φ => !truth v φ
  | fOr φ ψ => truth v φ || truth v ψ
  | fApp o a => v _ (fApp o a)
  | fAt s j φ => v s (fAt s j φ)
  | fAll x φ => v _ (fAll x φ)
termination_by structural φ => φ

def Tautology {s} (φ : form Sg s) : Prop := ∀ v, truth v φ = true

/-- `Derivable Λ s φ`: φ is a theorem of sort `s`, given the further axioms Λ. -/
inductive Derivable (Λ : sorted_set Sg) : ∀ s, form Sg s → Prop where
  | by_Axiom {s : Sg.sort} (φ : form Sg s) :
      Λ s φ → Derivable Λ s φ

  -- K
  | by_Taut {s : Sg.sort} (φ : form Sg s) :
      Tautology φ → Derivable Λ s φ
  | by_K {s : Sg.sort} {ss : List Sg.sort} {t : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss) (φ ψ : form Sg t) :
      Derivable Λ s
        (fImp (fBox o (plug p (fImp φ ψ))) (fImp (fBox o (plug p φ)) (fBox o (plug p ψ))))
  | by_Dual {s : Sg.sort} {ss : List Sg.sort} (o : Sg.op ss s) (a : args Sg ss) :
      Derivable Λ s (fIff (fApp o a) (fNeg (fBox o (neg_args a))))
  | by_MP {s : Sg.sort} (φ ψ : form Sg s) :
      Derivable Λ s (fImp φ ψ) → Derivable Λ s φ → Derivable Λ s ψ
  | by_UG {s : Sg.sort} {ss : List Sg.sort} {t : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss) (φ : form Sg t) :
      Derivable Λ t φ → Derivable Λ s (fBox o (plug p φ))
  | by_Subst {s : Sg.sort} (σ : substitution Sg) (φ : form Sg s) :
      (∀ t x, state_symbol (σ.on_var t x) = true) → legal σ φ = true →
      Derivable Λ s φ → Derivable Λ s (subst σ φ)

  -- H(@)
  | by_KAt (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ ψ : form Sg t) :
      Derivable Λ s (fImp (fAt s j (fImp φ ψ)) (fImp (fAt s j φ) (fAt s j ψ)))
  | by_Agree (s : Sg.sort) {t u : Sg.sort} (k : name Sg t) (j : name Sg u) (φ : form Sg u) :
      Derivable Λ s (fIff (fAt s k (fAt t j φ)) (fAt s j φ))
  | by_SelfDual (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      Derivable Λ s (fIff (fAt s j φ) (fNeg (fAt s j (fNeg φ))))
  | by_Intro {s : Sg.sort} (j : name Sg s) (φ : form Sg s) :
      Derivable Λ s (fImp (fName j) (fIff φ (fAt s j φ)))
  | by_Back {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss)
      (j : name Sg u) (φ : form Sg u) :
      Derivable Λ s (fImp (fApp o (plug p (fAt t j φ))) (fAt s j φ))
  | by_Ref (s : Sg.sort) {t : Sg.sort} (j : name Sg t) :
      Derivable Λ s (fAt s j (fName j))
  | by_Broadcast (s : Sg.sort) {s' t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      Derivable Λ s' (fAt s' j φ) → Derivable Λ s (fAt s j φ)
  | by_GenAt (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      Derivable Λ t φ → Derivable Λ s (fAt s j φ)
  | by_NameAt {s t : Sg.sort} (j : nominal Sg t) (φ : form Sg t) :
      occurs j φ = false →
      Derivable Λ s (fAt s (nNominal j) φ) → Derivable Λ t φ
  | by_Paste {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (j : name Sg u) (o : Sg.op ss u)
      (p : place Sg t ss) (k : nominal Sg t) (φ : form Sg t) (ψ : form Sg s) :
      occurs k (fImp (fAt s j (fApp o (plug p φ))) ψ) = false →
      Derivable Λ s
        (fImp (fAnd (fAt s j (fApp o (plug p (fNominal k)))) (fAt s (nNominal k) φ)) ψ) →
      Derivable Λ s (fImp (fAt s j (fApp o (plug p φ))) ψ)

  -- H(@,forall)
  | by_Q1 {s t : Sg.sort} (x : svar Sg t) (φ ψ : form Sg s) :
      free x φ = false →
      Derivable Λ s (fImp (fAll x (fImp φ ψ)) (fImp φ (fAll x ψ)))
  | by_Q2 {s t : Sg.sort} (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
      state_symbol θ = true → substitutable x θ φ = true →
      Derivable Λ s (fImp (fAll x φ) (sub x θ φ))
  | by_Name {s : Sg.sort} (x : svar Sg s) :
      Derivable Λ s (fEx x (fVar x))
  | by_Barcan {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (x : svar Sg u) (o : Sg.op ss s)
      (p : place Sg t ss) (φ : form Sg t) :
      free_args x (plug p (fBot t)) = false →  -- x is free in no other argument
      Derivable Λ s (fImp (fAll x (fBox o (plug p φ))) (fBox o (plug p (fAll x φ))))
  | by_BarcanAt (s : Sg.sort) {t u : Sg.sort} (x : svar Sg u) (j : name Sg t) (φ : form Sg t) :
      Derivable Λ s (fImp (fAll x (fAt s j φ)) (fAt s j (fAll x φ)))
  | by_NomX (s : Sg.sort) {t : Sg.sort} (x : svar Sg t) (k j : name Sg t) :
      Derivable Λ s (fImp (fAnd (fAt s k (fVar x)) (fAt s j (fVar x))) (fAt s k (fName j)))
  | by_Gen {s t : Sg.sort} (x : svar Sg t) (φ : form Sg s) :
      Derivable Λ s φ → Derivable Λ s (fAll x φ)
  | by_GenNom {s t : Sg.sort} (x : svar Sg t) (j : nominal Sg t) (φ : form Sg s) :
      occurs j φ = false →
      Derivable Λ s (sub x (fNominal j) φ) → Derivable Λ s (fAll x φ)
export Derivable (by_Axiom by_Taut by_K by_Dual by_MP by_UG by_Subst by_KAt by_Agree by_SelfDual
  by_Intro by_Back by_Ref by_Broadcast by_GenAt by_NameAt by_Paste by_Q1 by_Q2 by_Name by_Barcan
  by_BarcanAt by_NomX by_Gen by_GenNom)

/-- Local deduction, Γ ⊢ φ: finitely many members of Γ provably imply φ. -/
def Deducible (Λ : sorted_set Sg) {s} (Γ : form Sg s → Prop) (φ : form Sg s) : Prop :=
  ∃ l : List (form Sg s), (∀ γ, γ ∈ l → Γ γ) ∧ Derivable Λ s (fImp (big_and l) φ)

def Consistent (Λ : sorted_set Sg) {s} (Γ : form Sg s → Prop) : Prop := ¬ Deducible Λ Γ (fBot s)

/-- The many-sorted consequence relation, Γ |~ φ: hypotheses of any sort enter under @. -/
def Consequence (Λ Γ : sorted_set Sg) {s} (φ : form Sg s) : Prop :=
  Deducible Λ (fun ψ => ∃ t j γ, Γ t γ ∧ ψ = fAt s (nNominal j) γ) φ

end HML
