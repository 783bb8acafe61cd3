module
public import HML.Certificates.CertSignature

/-! Side conditions, proved one node at a time. Computing them would walk a formula as a tree, and
would get stuck at a parameter. They are structures so that no kernel is tempted to compute. -/

@[expose] public section
namespace HML

set_option genSizeOf false
set_option genInjectivity false

/-- What a side condition looks for in a formula. -/
inductive sought (Sg : signature) : Type where
  | free_variable {t : Sg.sort} (x : svar Sg t)
  | the_nominal {t : Sg.sort} (k : nominal Sg t)
  | any_prop
export sought (free_variable the_nominal any_prop)

variable {Sg : signature} {s t u : Sg.sort} {ss : List Sg.sort}

noncomputable def finds (X : sought Sg) (φ : form Sg s) : Bool :=
  match X with
  | free_variable x => free x φ
  | the_nominal k => occurs k φ
  | any_prop => !pure φ

noncomputable def finds_args (X : sought Sg) (a : args Sg ss) : Bool :=
  match X with
  | free_variable x => free_args x a
  | the_nominal k => occurs_args k a
  | any_prop => !pure_args a

/-- `Lacks φ X`: the variable is not free in φ, the nominal is not in φ, or φ is pure. -/
structure Lacks (φ : form Sg s) (X : sought Sg) : Prop where
  lacks_leaf :: lacking : finds X φ = false
structure ArgsLack (a : args Sg ss) (X : sought Sg) : Prop where
  args_lacking : finds_args X a = false
export Lacks (lacks_leaf)

structure IsTerm (Th : theory Sg) (θ : form Sg s) : Prop where
  term_leaf :: term_holds : is_term Th θ = true
structure AreTerms (Th : theory Sg) (a : args Sg ss) : Prop where
  terms_hold : are_terms Th a = true
structure Functional (Th : theory Sg) (o : Sg.op ss s) : Prop where
  declared_functional :: functional_holds : Th.functional o = true
export IsTerm (term_leaf)
export Functional (declared_functional)

section Lacks
variable {X : sought Sg} {φ ψ : form Sg s}

theorem lacks_neg (H : Lacks φ X) : Lacks (fNeg φ) X := by cases X <;> exact ⟨H.1⟩

theorem lacks_or (H : Lacks φ X) (I : Lacks ψ X) : Lacks (fOr φ ψ) X := by
  have both := Bool.or_eq_false_iff.2 ⟨H.1, I.1⟩
  cases X
  case any_prop => exact ⟨(Bool.not_and (pure φ) (pure ψ)).trans both⟩
  all_goals exact ⟨both⟩

theorem lacks_cons {a : args Sg ss} (H : Lacks φ X) (I : ArgsLack a X) : ArgsLack (aCons φ a) X := by
  have both := Bool.or_eq_false_iff.2 ⟨H.1, I.1⟩
  cases X
  case any_prop => exact ⟨(Bool.not_and (pure φ) (pure_args a)).trans both⟩
  all_goals exact ⟨both⟩

theorem lacks_app {o : Sg.op ss s} {a} (H : ArgsLack a X) : Lacks (fApp o a) X := by
  cases X <;> exact ⟨H.1⟩

theorem lacks_at {j : name Sg s} (H : Lacks (fName j) X) (I : Lacks φ X) : Lacks (fAt t j φ) X := by
  have both := Bool.or_eq_false_iff.2 ⟨H.1, I.1⟩
  cases X <;> exact ⟨both⟩

theorem lacks_all {y : svar Sg t} (H : Lacks φ X) : Lacks (fAll y φ) X := by
  cases X
  case free_variable x => exact ⟨(congrArg (!same x y && ·) H.1).trans (Bool.and_false _)⟩
  all_goals exact ⟨H.1⟩

theorem lacks_bound {x : svar Sg t} : Lacks (fAll x φ) (free_variable x) :=
  ⟨congrArg (fun b => !b && free x φ) (same_refl x)⟩

theorem lacks_variable_swap {x : svar Sg s} {y : svar Sg t} (H : Lacks (fVar x) (free_variable y)) :
    Lacks (fVar y) (free_variable x) :=
  ⟨(same_sym x y).trans H.1⟩

theorem lacks_nominal_swap {j : nominal Sg s} {k : nominal Sg t}
    (H : Lacks (fName (nNominal j)) (the_nominal k)) : Lacks (fName (nNominal k)) (the_nominal j) :=
  ⟨(same_sym j k).trans H.1⟩

theorem lacks_other_sort {j : name Sg s} {k : nominal Sg t}
    (H : (Sg.sort_eq_dec t s).decide = false) : Lacks (fName j) (the_nominal k) := by
  cases j with
  | nConst => exact ⟨rfl⟩
  | nNominal j =>
    rcases same_cases k j with ⟨⟨⟩⟩ | E
    · exact absurd rfl (@of_decide_eq_false _ (Sg.sort_eq_dec _ _) H)
    · exact ⟨E⟩

theorem lacks_nil : ArgsLack aNil X := by cases X <;> exact ⟨rfl⟩

theorem lacks_app1 {o : Sg.op [s] t} (H : Lacks φ X) : Lacks (fApp o (aCons φ aNil)) X :=
  lacks_app (lacks_cons H lacks_nil)

theorem lacks_app2 {o : Sg.op [s, u] t} {χ : form Sg u} (H : Lacks φ X) (I : Lacks χ X) :
    Lacks (fApp o (aCons φ (aCons χ aNil))) X :=
  lacks_app (lacks_cons H (lacks_cons I lacks_nil))

end Lacks

def pure_formulas (Sg : signature) : sorted_set Sg := fun _ φ => Lacks φ any_prop

theorem every_pure {l} (H : Every (pure_formulas Sg) l) : Every (fun _ φ => pure φ = true) l :=
  fun s φ I => (Bool.not_eq_false' (pure φ)).mp (H s φ I).1

variable {Th : theory Sg} {θ : form Sg t}

theorem term_nil : AreTerms Th aNil := ⟨rfl⟩

theorem term_cons {a : args Sg ss} (H : IsTerm Th θ) (I : AreTerms Th a) : AreTerms Th (aCons θ a) :=
  ⟨Bool.and_eq_true_iff.2 ⟨H.1, I.1⟩⟩

theorem term_app {o : Sg.op ss s} {a} (H : Functional Th o) (I : AreTerms Th a) :
    IsTerm Th (fApp o a) :=
  ⟨Bool.and_eq_true_iff.2 ⟨H.1, I.1⟩⟩

theorem term_app1 {o : Sg.op [t] s} (F : Functional Th o) (H : IsTerm Th θ) :
    IsTerm Th (fApp o (aCons θ aNil)) :=
  term_app F (term_cons H term_nil)

theorem term_app2 {o : Sg.op [t, u] s} {η : form Sg u} (F : Functional Th o) (H : IsTerm Th θ)
    (I : IsTerm Th η) : IsTerm Th (fApp o (aCons θ (aCons η aNil))) :=
  term_app F (term_cons H (term_cons I term_nil))

end HML
