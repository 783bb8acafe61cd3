module
public import HML.Terms
public import HML.Soundness

/-! A certificate proves each step from just what it rests on. Such a proof carries over to any Λ
that provides as much: the theory's, or the formulas that are valid on a frame. -/

@[expose] public section
namespace HML

set_option genSizeOf false
set_option genInjectivity false

/-- Some formulas, as a tree, so that a proof reaches each in a few steps. -/
inductive assumed (Sg : signature) : Type where
  | assume_none
  | assume_one {s : Sg.sort} (φ : form Sg s)
  | assume_both (l r : assumed Sg)
export assumed (assume_none assume_one assume_both)

variable {Sg : signature}

/-- Each formula of the tree is derivable from Λ. -/
inductive Provides (Λ : sorted_set Sg) : assumed Sg → Prop where
  | provides_none : Provides Λ assume_none
  | provides_one {s : Sg.sort} {φ : form Sg s} : Derivable Λ s φ → Provides Λ (assume_one φ)
  | provides_both {l r : assumed Sg} : Provides Λ l → Provides Λ r → Provides Λ (assume_both l r)
export Provides (provides_none provides_one provides_both)

variable {Λ : sorted_set Sg} {s : Sg.sort} {l r : assumed Sg}

theorem provides_parts {a : assumed Sg} (H : Provides Λ a) :
    a.casesOn (motive := fun _ => Prop) True (fun φ => Derivable Λ _ φ)
      fun l r => Provides Λ l ∧ Provides Λ r := by
  cases H with
  | provides_none => trivial
  | provides_one D => exact D
  | provides_both L R => exact ⟨L, R⟩

theorem provided {φ : form Sg s} (H : Provides Λ (assume_one φ)) : Derivable Λ s φ := provides_parts H

theorem provides_left (H : Provides Λ (assume_both l r)) : Provides Λ l := And.left (provides_parts H)

theorem provides_right (H : Provides Λ (assume_both l r)) : Provides Λ r := And.right (provides_parts H)

theorem derivable_cut {Δ : sorted_set Sg} {φ : form Sg s} (Each : ∀ t ψ, Δ t ψ → Derivable Λ t ψ)
    (D : Derivable Δ s φ) : Derivable Λ s φ :=
  D.rec (motive := fun s φ _ => Derivable Λ s φ) (Each _) by_Taut by_K by_Dual
    (fun φ ψ _ _ => by_MP φ ψ) (fun o p φ _ => by_UG o p φ) (fun σ φ V L _ => by_Subst σ φ V L)
    by_KAt by_Agree by_SelfDual by_Intro by_Back by_Ref
    (fun s _ _ j φ _ => by_Broadcast s j φ) (fun s _ j φ _ => by_GenAt s j φ)
    (fun j φ O _ => by_NameAt j φ O) (fun j o p k φ ψ O _ => by_Paste j o p k φ ψ O)
    by_Q1 by_Q2 by_Name by_Barcan by_BarcanAt by_NomX
    (fun x φ _ => by_Gen x φ) (fun x j φ O _ => by_GenNom x j φ O)

/-- The Λ of the steps that rest on `a`: whatever follows from `a` and the term scheme. -/
structure Assuming (Th : theory Sg) (a : assumed Sg) (s : Sg.sort) (φ : form Sg s) : Prop where
  follows_in : ∀ Λ, HasTermScheme Th Λ → Provides Λ a → Derivable Λ s φ

theorem assuming_has_term_scheme (Th : theory Sg) (a) : HasTermScheme Th (Assuming Th a) :=
  fun s t x θ φ T S => by_Axiom _ ⟨fun _ Q _ => Q s t x θ φ T S⟩

theorem assuming_provides (Th : theory Sg) (a) : Provides (Assuming Th a) a := by
  suffices Part : ∀ b, (∀ Λ, Provides Λ a → Provides Λ b) → Provides (Assuming Th a) b from
    Part a fun _ P => P
  intro b H
  induction b with
  | assume_none => exact provides_none
  | assume_one φ => exact provides_one (by_Axiom φ ⟨fun Λ _ P => provided (H Λ P)⟩)
  | assume_both l r L R =>
    exact provides_both (L fun Λ P => provides_left (H Λ P)) (R fun Λ P => provides_right (H Λ P))

theorem carry_over {Th : theory Sg} {a} {φ : form Sg s} (Q : HasTermScheme Th Λ) (P : Provides Λ a)
    (D : Derivable (Assuming Th a) s φ) : Derivable Λ s φ :=
  derivable_cut (fun _ _ H => H.follows_in Λ Q P) D

/-! The formulas that are valid on a frame, as a Λ. These names are written where the user's are
in scope, and so have a namespace. -/
namespace OnFrame
variable (F : frame Sg)

def valid_formulas : sorted_set Sg := fun _ φ => valid_on F φ

theorem has_none : Provides (valid_formulas F) assume_none := provides_none

theorem has_one (φ : form Sg s) (V : valid_on F φ) : Provides (valid_formulas F) (assume_one φ) :=
  provides_one (by_Axiom φ V)

theorem has_both (L : Provides (valid_formulas F) l) (R : Provides (valid_formulas F) r) :
    Provides (valid_formulas F) (assume_both l r) :=
  provides_both L R

theorem derived_valid {Th : theory Sg} {a} {φ : form Sg s} (D : Derivable (Assuming Th a) s φ)
    (Fun : functional_on Th F) (P : Provides (valid_formulas F) a) : valid_on F φ :=
  have Q : HasTermScheme Th (valid_formulas F) :=
    fun _ _ x θ ψ T S => by_Axiom _ (term_scheme_valid Th F x θ ψ Fun T S)
  soundness (carry_over Q P D) F fun _ _ V => V

end OnFrame

end HML
