module
public import HML.Substitution

/-! The proof systems K + Λ, H(@) + Λ and H(@,forall) + Λ. One definition serves for all three:
a rule that mentions a name or a variable has no instance in a language without them. -/

local notation "⊥" => HML.fBot _
local prefix:70 "∼" => HML.fNeg
local infixl:60 " ⋀ " => HML.fAnd
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "◇[" o ", " p "] " φ:70 => HML.fApp o (HML.plug p φ)
local notation:70 "□[" o ", " p "] " φ:70 => HML.fBox o (HML.plug p φ)
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ
local notation:70 "[∃" x:max "] " φ:70 => HML.fEx x φ
local notation:max φ:max "⟦" θ:max "/" x:max "⟧" => HML.sub x θ φ

-- Without hygiene, a notation may stand for what is defined below it.
set_option hygiene false
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ
set_option hygiene true

@[expose] public section
namespace HML
attribute [local instance] name_as_formula variable_as_formula nominal_as_atom nominal_as_name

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

/-- Λ ⊢[s] φ: φ is a theorem of sort `s`, given the further axioms Λ. -/
inductive Derivable (Λ : sorted_set Sg) : ∀ s, form Sg s → Prop where
  | by_Axiom {s : Sg.sort} (φ : form Sg s) :
      Λ s φ → Λ ⊢[s] φ

  -- K
  | by_Taut {s : Sg.sort} (φ : form Sg s) :
      Tautology φ → Λ ⊢[s] φ
  | by_K {s : Sg.sort} {ss : List Sg.sort} {t : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss) (φ ψ : form Sg t) :
      Λ ⊢[s] □[o, p] (φ ⟶ ψ) ⟶ □[o, p] φ ⟶ □[o, p] ψ
  | by_Dual {s : Sg.sort} {ss : List Sg.sort} (o : Sg.op ss s) (a : args Sg ss) :
      Λ ⊢[s] fApp o a ⟷ ∼fBox o (neg_args a)
  | by_MP {s : Sg.sort} (φ ψ : form Sg s) :
      Λ ⊢[s] φ ⟶ ψ → Λ ⊢[s] φ → Λ ⊢[s] ψ
  | by_UG {s : Sg.sort} {ss : List Sg.sort} {t : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss) (φ : form Sg t) :
      Λ ⊢[t] φ → Λ ⊢[s] □[o, p] φ
  | by_Subst {s : Sg.sort} (σ : substitution Sg) (φ : form Sg s) :
      (∀ t x, state_symbol (σ.on_var t x) = true) → legal σ φ = true →
      Λ ⊢[s] φ → Λ ⊢[s] subst σ φ

  -- H(@)
  | by_KAt (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ ψ : form Sg t) :
      Λ ⊢[s] [@j] (φ ⟶ ψ) ⟶ [@j] φ ⟶ [@j] ψ
  | by_Agree (s : Sg.sort) {t u : Sg.sort} (k : name Sg t) (j : name Sg u) (φ : form Sg u) :
      Λ ⊢[s] [@k] [@j] φ ⟷ [@j] φ
  | by_SelfDual (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      Λ ⊢[s] [@j] φ ⟷ ∼[@j] ∼φ
  | by_Intro {s : Sg.sort} (j : name Sg s) (φ : form Sg s) :
      Λ ⊢[s] j ⟶ (φ ⟷ [@j] φ)
  | by_Back {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss)
      (j : name Sg u) (φ : form Sg u) :
      Λ ⊢[s] ◇[o, p] [@j] φ ⟶ [@j] φ
  | by_Ref (s : Sg.sort) {t : Sg.sort} (j : name Sg t) :
      Λ ⊢[s] [@j] j
  | by_Broadcast (s : Sg.sort) {s' t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      Λ ⊢[s'] [@j] φ → Λ ⊢[s] [@j] φ
  | by_GenAt (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      Λ ⊢[t] φ → Λ ⊢[s] [@j] φ
  | by_NameAt {s t : Sg.sort} (j : nominal Sg t) (φ : form Sg t) :
      occurs j φ = false →
      Λ ⊢[s] [@j] φ → Λ ⊢[t] φ
  | by_Paste {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (j : name Sg u) (o : Sg.op ss u)
      (p : place Sg t ss) (k : nominal Sg t) (φ : form Sg t) (ψ : form Sg s) :
      occurs k ([@j] ◇[o, p] φ ⟶ ψ) = false →
      Λ ⊢[s] [@j] ◇[o, p] k ⋀ [@k] φ ⟶ ψ →
      Λ ⊢[s] [@j] ◇[o, p] φ ⟶ ψ

  -- H(@,forall)
  | by_Q1 {s t : Sg.sort} (x : svar Sg t) (φ ψ : form Sg s) :
      free x φ = false →
      Λ ⊢[s] [∀x] (φ ⟶ ψ) ⟶ φ ⟶ [∀x] ψ
  | by_Q2 {s t : Sg.sort} (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
      state_symbol θ = true → substitutable x θ φ = true →
      Λ ⊢[s] [∀x] φ ⟶ φ⟦θ/x⟧
  | by_Name {s : Sg.sort} (x : svar Sg s) :
      Λ ⊢[s] [∃x] x
  | by_Barcan {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (x : svar Sg u) (o : Sg.op ss s)
      (p : place Sg t ss) (φ : form Sg t) :
      free_args x (plug p ⊥) = false →  -- x is free in no other argument
      Λ ⊢[s] [∀x] □[o, p] φ ⟶ □[o, p] [∀x] φ
  | by_BarcanAt (s : Sg.sort) {t u : Sg.sort} (x : svar Sg u) (j : name Sg t) (φ : form Sg t) :
      Λ ⊢[s] [∀x] [@j] φ ⟶ [@j] [∀x] φ
  | by_NomX (s : Sg.sort) {t : Sg.sort} (x : svar Sg t) (k j : name Sg t) :
      Λ ⊢[s] [@k] x ⋀ [@j] x ⟶ [@k] j
  | by_Gen {s t : Sg.sort} (x : svar Sg t) (φ : form Sg s) :
      Λ ⊢[s] φ → Λ ⊢[s] [∀x] φ
  | by_GenNom {s t : Sg.sort} (x : svar Sg t) (j : nominal Sg t) (φ : form Sg s) :
      occurs j φ = false →
      Λ ⊢[s] φ⟦j/x⟧ → Λ ⊢[s] [∀x] φ
export Derivable (by_Axiom by_Taut by_K by_Dual by_MP by_UG by_Subst by_KAt by_Agree by_SelfDual
  by_Intro by_Back by_Ref by_Broadcast by_GenAt by_NameAt by_Paste by_Q1 by_Q2 by_Name by_Barcan
  by_BarcanAt by_NomX by_Gen by_GenNom)

/-- Local deduction, Γ ⊢ φ: finitely many members of Γ provably imply φ. -/
def Deducible (Λ : sorted_set Sg) {s} (Γ : form Sg s → Prop) (φ : form Sg s) : Prop :=
  ∃ l : List (form Sg s), (∀ γ, γ ∈ l → Γ γ) ∧ Λ ⊢[s] big_and l ⟶ φ

def Consistent (Λ : sorted_set Sg) {s} (Γ : form Sg s → Prop) : Prop := ¬ Γ ⊢⟨Λ⟩ ⊥

/-- The many-sorted consequence relation, Γ |~ φ: hypotheses of any sort enter under @. -/
def Consequence (Λ Γ : sorted_set Sg) {s} (φ : form Sg s) : Prop :=
  (fun ψ => ∃ (t : Sg.sort) (j : nominal Sg t) (γ : form Sg t), Γ t γ ∧ ψ = [@j] γ) ⊢⟨Λ⟩ φ

end HML
