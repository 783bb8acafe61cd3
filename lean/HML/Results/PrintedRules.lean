module
public import HML.Logic.ProofSystem

/-! The proof system as the paper prints it: that of ProofSystem, less GenNom. -/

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
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML
attribute [local instance] name_as_formula variable_as_formula nominal_as_atom nominal_as_name

variable {Sg : signature}

/-- The rules of `Derivable`, with a switch on GenNom. -/
inductive DerivableWith (gen_nom : Bool) (Λ : sorted_set Sg) : ∀ s, form Sg s → Prop where
  | with_Axiom {s : Sg.sort} (φ : form Sg s) :
      Λ s φ → DerivableWith gen_nom Λ s φ

  -- K
  | with_Taut {s : Sg.sort} (φ : form Sg s) :
      Tautology φ → DerivableWith gen_nom Λ s φ
  | with_K {s : Sg.sort} {ss : List Sg.sort} {t : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss) (φ ψ : form Sg t) :
      DerivableWith gen_nom Λ s (□[o, p] (φ ⟶ ψ) ⟶ □[o, p] φ ⟶ □[o, p] ψ)
  | with_Dual {s : Sg.sort} {ss : List Sg.sort} (o : Sg.op ss s) (a : args Sg ss) :
      DerivableWith gen_nom Λ s (fApp o a ⟷ ∼fBox o (neg_args a))
  | with_MP {s : Sg.sort} (φ ψ : form Sg s) :
      DerivableWith gen_nom Λ s (φ ⟶ ψ) → DerivableWith gen_nom Λ s φ →
      DerivableWith gen_nom Λ s ψ
  | with_UG {s : Sg.sort} {ss : List Sg.sort} {t : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss) (φ : form Sg t) :
      DerivableWith gen_nom Λ t φ → DerivableWith gen_nom Λ s (□[o, p] φ)
  | with_Subst {s : Sg.sort} (σ : substitution Sg) (φ : form Sg s) :
      (∀ t x, state_symbol (σ.on_var t x) = true) → legal σ φ = true →
      DerivableWith gen_nom Λ s φ → DerivableWith gen_nom Λ s (subst σ φ)

  -- H(@)
  | with_KAt (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ ψ : form Sg t) :
      DerivableWith gen_nom Λ s ([@j] (φ ⟶ ψ) ⟶ [@j] φ ⟶ [@j] ψ)
  | with_Agree (s : Sg.sort) {t u : Sg.sort} (k : name Sg t) (j : name Sg u) (φ : form Sg u) :
      DerivableWith gen_nom Λ s ([@k] [@j] φ ⟷ [@j] φ)
  | with_SelfDual (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      DerivableWith gen_nom Λ s ([@j] φ ⟷ ∼[@j] ∼φ)
  | with_Intro {s : Sg.sort} (j : name Sg s) (φ : form Sg s) :
      DerivableWith gen_nom Λ s (j ⟶ (φ ⟷ [@j] φ))
  | with_Back {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (o : Sg.op ss s) (p : place Sg t ss)
      (j : name Sg u) (φ : form Sg u) :
      DerivableWith gen_nom Λ s (◇[o, p] [@j] φ ⟶ [@j] φ)
  | with_Ref (s : Sg.sort) {t : Sg.sort} (j : name Sg t) :
      DerivableWith gen_nom Λ s ([@j] j)
  | with_Broadcast (s : Sg.sort) {s' t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      DerivableWith gen_nom Λ s' ([@j] φ) → DerivableWith gen_nom Λ s ([@j] φ)
  | with_GenAt (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ : form Sg t) :
      DerivableWith gen_nom Λ t φ → DerivableWith gen_nom Λ s ([@j] φ)
  | with_NameAt {s t : Sg.sort} (j : nominal Sg t) (φ : form Sg t) :
      occurs j φ = false →
      DerivableWith gen_nom Λ s ([@j] φ) → DerivableWith gen_nom Λ t φ
  | with_Paste {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (j : name Sg u) (o : Sg.op ss u)
      (p : place Sg t ss) (k : nominal Sg t) (φ : form Sg t) (ψ : form Sg s) :
      occurs k ([@j] ◇[o, p] φ ⟶ ψ) = false →
      DerivableWith gen_nom Λ s ([@j] ◇[o, p] k ⋀ [@k] φ ⟶ ψ) →
      DerivableWith gen_nom Λ s ([@j] ◇[o, p] φ ⟶ ψ)

  -- H(@,forall)
  | with_Q1 {s t : Sg.sort} (x : svar Sg t) (φ ψ : form Sg s) :
      free x φ = false →
      DerivableWith gen_nom Λ s ([∀x] (φ ⟶ ψ) ⟶ φ ⟶ [∀x] ψ)
  | with_Q2 {s t : Sg.sort} (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
      state_symbol θ = true → substitutable x θ φ = true →
      DerivableWith gen_nom Λ s ([∀x] φ ⟶ φ⟦θ/x⟧)
  | with_Name {s : Sg.sort} (x : svar Sg s) :
      DerivableWith gen_nom Λ s ([∃x] x)
  | with_Barcan {s : Sg.sort} {ss : List Sg.sort} {t u : Sg.sort} (x : svar Sg u) (o : Sg.op ss s)
      (p : place Sg t ss) (φ : form Sg t) :
      free_args x (plug p ⊥) = false →  -- x is free in no other argument
      DerivableWith gen_nom Λ s ([∀x] □[o, p] φ ⟶ □[o, p] [∀x] φ)
  | with_BarcanAt (s : Sg.sort) {t u : Sg.sort} (x : svar Sg u) (j : name Sg t) (φ : form Sg t) :
      DerivableWith gen_nom Λ s ([∀x] [@j] φ ⟶ [@j] [∀x] φ)
  | with_NomX (s : Sg.sort) {t : Sg.sort} (x : svar Sg t) (k j : name Sg t) :
      DerivableWith gen_nom Λ s ([@k] x ⋀ [@j] x ⟶ [@k] j)
  | with_Gen {s t : Sg.sort} (x : svar Sg t) (φ : form Sg s) :
      DerivableWith gen_nom Λ s φ → DerivableWith gen_nom Λ s ([∀x] φ)
  | with_GenNom {s t : Sg.sort} (x : svar Sg t) (j : nominal Sg t) (φ : form Sg s) :
      gen_nom = true → occurs j φ = false →
      DerivableWith gen_nom Λ s (φ⟦j/x⟧) → DerivableWith gen_nom Λ s ([∀x] φ)

open DerivableWith in
/-- With the switch on this is the library's system, so the two differ in GenNom alone. -/
theorem derivable_with_gen_nom (Λ : sorted_set Sg) (s φ) :
    DerivableWith true Λ s φ ↔ Λ ⊢[s] φ := by
  refine ⟨?_, ?_⟩ <;> intro D <;> induction D
  case with_Axiom => apply by_Axiom <;> assumption
  case with_Taut => apply by_Taut <;> assumption
  case with_K => apply by_K
  case with_Dual => apply by_Dual
  case with_MP φ ψ _ _ D₁ D₂ => exact by_MP φ ψ D₁ D₂
  case with_UG => apply by_UG <;> assumption
  case with_Subst => apply by_Subst <;> assumption
  case with_KAt => apply by_KAt
  case with_Agree => apply by_Agree
  case with_SelfDual => apply by_SelfDual
  case with_Intro => apply by_Intro
  case with_Back => apply by_Back
  case with_Ref => apply by_Ref
  case with_Broadcast => apply by_Broadcast <;> assumption
  case with_GenAt => apply by_GenAt <;> assumption
  case with_NameAt j φ O _ D => exact by_NameAt j φ O D
  case with_Paste j o p k φ ψ O _ D => exact by_Paste j o p k φ ψ O D
  case with_Q1 => apply by_Q1 <;> assumption
  case with_Q2 => apply by_Q2 <;> assumption
  case with_Name => apply by_Name
  case with_Barcan => apply by_Barcan <;> assumption
  case with_BarcanAt => apply by_BarcanAt
  case with_NomX => apply by_NomX
  case with_Gen => apply by_Gen <;> assumption
  case with_GenNom x j φ _ O _ D => exact by_GenNom x j φ O D
  case by_Axiom => apply with_Axiom <;> assumption
  case by_Taut => apply with_Taut <;> assumption
  case by_K => apply with_K
  case by_Dual => apply with_Dual
  case by_MP φ ψ _ _ D₁ D₂ => exact with_MP φ ψ D₁ D₂
  case by_UG => apply with_UG <;> assumption
  case by_Subst => apply with_Subst <;> assumption
  case by_KAt => apply with_KAt
  case by_Agree => apply with_Agree
  case by_SelfDual => apply with_SelfDual
  case by_Intro => apply with_Intro
  case by_Back => apply with_Back
  case by_Ref => apply with_Ref
  case by_Broadcast => apply with_Broadcast <;> assumption
  case by_GenAt => apply with_GenAt <;> assumption
  case by_NameAt j φ O _ D => exact with_NameAt j φ O D
  case by_Paste j o p k φ ψ O _ D => exact with_Paste j o p k φ ψ O D
  case by_Q1 => apply with_Q1 <;> assumption
  case by_Q2 => apply with_Q2 <;> assumption
  case by_Name => apply with_Name
  case by_Barcan => apply with_Barcan <;> assumption
  case by_BarcanAt => apply with_BarcanAt
  case by_NomX => apply with_NomX
  case by_Gen => apply with_Gen <;> assumption
  case by_GenNom x j φ O _ D => exact with_GenNom x j φ rfl O D

/-- The printed system. It keeps Q2 for names, which only makes it stronger than the paper's. -/
def Printed : sorted_set Sg → sorted_set Sg := DerivableWith false

end HML
