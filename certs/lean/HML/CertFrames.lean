module
public import HML.CertConditions

/-! How a certificate shows, axiom by axiom, that a theory is complete for its frames. -/

@[expose] public section
namespace HML

variable {Sg : signature} {P : sorted_set Sg} {s : Sg.sort} {φ : form Sg s}

def pure_or (P : sorted_set Sg) : sorted_set Sg := fun s φ => pure φ = true ∨ P s φ

theorem without_props (H : Lacks φ any_prop) : pure φ = true := (Bool.not_eq_false' (pure φ)).mp H.1

theorem pure_axiom (H : Lacks φ any_prop) : pure_or P s φ := .inl (without_props H)

theorem impure_axiom (H : P s φ) : pure_or P s φ := .inr H

theorem without_functions (Th : theory Sg) (F : frame Sg)
    (None : ∀ ss s (o : Sg.op ss s), Th.functional o = false) : functional_on Th F :=
  fun ss s o Is => Bool.noConfusion ((None ss s o).symm.trans Is)

/-- Without the term scheme, the members of Λ that are not listed are pure. -/
theorem theory_pure_or (Th : theory Sg) (Listed : Every (pure_or P) Th.listed)
    (NoScheme : binders Sg = false ∨ ∀ ss s (o : Sg.op ss s), Th.functional o = false) :
    ∀ s φ, axioms_of Th s φ → pure_or P s φ := by
  intro s φ H
  cases H with
  | ax_listed _ H => exact Listed s φ H
  | ax_distinct => exact .inl rfl
  | ax_term x o a φ T =>
    rcases NoScheme with B | None
    · cases B.symm.trans x.symbol_allowed
    · cases (None _ _ o).symm.trans (Bool.and_eq_true_iff.1 T).1

end HML
