module
public import HML.CertSteps
public import HML.TermSubstitution

/-! The rules of H(@,forall) as certificates apply them. -/

@[expose] public section
namespace HML

variable {Sg : signature}

section OneVariable
variable {s t u : Sg.sort} {x : svar Sg t} {θ : form Sg t} {φ φ' : form Sg s}

theorem one_variable_itself : Becomes (one_variable x (fVar x)) φ φ :=
  ⟨Prod.ext (sub_self x φ) (substitutable_self x φ)⟩

theorem one_variable_here : Becomes (one_variable x θ) (fVar x) θ :=
  ⟨Prod.ext (update_same (@fVar Sg) x θ) rfl⟩

theorem one_variable_absent (H : Lacks φ (free_variable x)) : Becomes (one_variable x θ) φ φ :=
  ⟨Prod.ext (sub_not_free x θ φ H.1) ((substitutable_not_free_mutual x θ).1 s φ H.1)⟩

theorem one_variable_all {y : svar Sg u} (Other : Lacks (fVar y) (free_variable x))
    (Safe : Lacks θ (free_variable y)) (H : Becomes (one_variable x θ) φ φ') :
    Becomes (one_variable x θ) (fAll y φ) (fAll y φ') := by
  have ⟨E, S⟩ := Prod.mk.inj H.1
  refine ⟨?_⟩
  show (fAll y (bif same x y then φ else sub x θ φ),
        !free x (fAll y φ) || (!free y θ && substitutable x θ φ)) = _
  rw [show same x y = false from Other.1, show free y θ = false from Safe.1, E, S]
  exact Prod.ext rfl (Bool.or_true _)

end OneVariable

variable (Λ : sorted_set Sg)

theorem step_Q1 {s t} (x : svar Sg t) (φ ψ : form Sg s) (H : Lacks φ (free_variable x)) :
    Derivable Λ s (fImp (fAll x (fImp φ ψ)) (fImp φ (fAll x ψ))) :=
  by_Q1 x φ ψ H.1

theorem step_Barcan {s ss t u} (x : svar Sg u) (o : Sg.op ss s) (p : place Sg t ss) (φ)
    (H : ArgsLack (plug p (fBot t)) (free_variable x)) :
    Derivable Λ s (fImp (fAll x (fBox o (plug p φ))) (fBox o (plug p (fAll x φ)))) :=
  by_Barcan x o p φ H.1

theorem step_Gen {s t} (x : svar Sg t) {φ : form Sg s} (D : Derivable Λ s φ) :
    Derivable Λ s (fAll x φ) :=
  by_Gen x φ D

theorem step_GenNom {s t} (x : svar Sg t) (j : nominal Sg t) (φ ψ : form Sg s)
    (Fresh : Lacks φ (the_nominal j)) (H : Becomes (one_variable x (fName (nNominal j))) φ ψ)
    (D : Derivable Λ s ψ) : Derivable Λ s (fAll x φ) := by
  obtain ⟨rfl, _⟩ := Prod.mk.inj H.1
  exact by_GenNom x j φ Fresh.1 D

theorem generic_Q2 {Th : theory Sg} {Λ} (Q : HasTermScheme Th Λ) {s t} (x : svar Sg t) (θ)
    (φ ψ : form Sg s) (T : IsTerm Th θ) (H : Becomes (one_variable x θ) φ ψ) :
    Derivable Λ s (fImp (fAll x φ) ψ) := by
  obtain ⟨rfl, S⟩ := Prod.mk.inj H.1
  exact Q s t x θ φ T.1 S

theorem generic_SubstTerms {Th : theory Sg} {Λ} (Q : HasTermScheme Th Λ) (I : instantiation Th) {s}
    (φ ψ : form Sg s) (H : Becomes (uniformly (sends I) sNil) φ ψ) (D : Derivable Λ s φ) :
    Derivable Λ s ψ := by
  obtain ⟨rfl, L⟩ := Prod.mk.inj H.1
  exact subst_by_term_scheme Q _ φ I.sends_terms L D

theorem step_Q2 (Th : theory Sg) {s t} (x : svar Sg t) (θ) (φ ψ : form Sg s) (T : IsTerm Th θ)
    (H : Becomes (one_variable x θ) φ ψ) : Derivable (axioms_of Th) s (fImp (fAll x φ) ψ) :=
  generic_Q2 (theory_has_term_scheme Th) x θ φ ψ T H

theorem step_SubstTerms {Th : theory Sg} (I : instantiation Th) {s} (φ ψ : form Sg s)
    (H : Becomes (uniformly (sends I) sNil) φ ψ) (D : Derivable (axioms_of Th) s φ) :
    Derivable (axioms_of Th) s ψ :=
  generic_SubstTerms (theory_has_term_scheme Th) I φ ψ H D

end HML
