module
public import HML.Derivations.Terms
public import HML.Soundness.Soundness

/-! A certificate proves each step for any Λ that provides what the step rests on. So one proof
serves for the theory's Λ, and for the formulas that are valid on a frame. -/

@[expose] public section
namespace HML

set_option genSizeOf false
set_option genInjectivity false

/-- Some formulas, as a tree, so that a proof reaches each in a few steps. -/
inductive assumed (Sg : signature) : Type where
  | assume_one {s : Sg.sort} (φ : form Sg s)
  | assume_both (l r : assumed Sg)
export assumed (assume_one assume_both)

variable {Sg : signature}

/-- Each formula of the tree is derivable from Λ. -/
inductive Provides (Λ : sorted_set Sg) : assumed Sg → Prop where
  | provides_one {s : Sg.sort} {φ : form Sg s} : Derivable Λ s φ → Provides Λ (assume_one φ)
  | provides_both {l r : assumed Sg} : Provides Λ l → Provides Λ r → Provides Λ (assume_both l r)
export Provides (provides_one provides_both)

variable {Λ : sorted_set Sg} {s : Sg.sort} {l r : assumed Sg}

theorem provides_parts {a : assumed Sg} (H : Provides Λ a) :
    a.casesOn (motive := fun _ => Prop) (fun φ => Derivable Λ _ φ) fun l r => Provides Λ l ∧ Provides Λ r := by
  cases H with
  | provides_one D => exact D
  | provides_both L R => exact ⟨L, R⟩

theorem provided {φ : form Sg s} (H : Provides Λ (assume_one φ)) : Derivable Λ s φ := provides_parts H

theorem provides_left (H : Provides Λ (assume_both l r)) : Provides Λ l := And.left (provides_parts H)

theorem provides_right (H : Provides Λ (assume_both l r)) : Provides Λ r := And.right (provides_parts H)

/-! The formulas that are valid on a frame, as a Λ. These names are written where the user's are
in scope, and so have a namespace. -/
namespace OnFrame
variable (F : frame Sg)

def valid_formulas : sorted_set Sg := fun _ φ => valid_on F φ

theorem has_term_scheme (Th : theory Sg) (Fun : functional_on Th F) : HasTermScheme Th (valid_formulas F) :=
  fun _ _ x θ φ T S => by_Axiom _ (term_scheme_valid Th F x θ φ Fun T S)

theorem has_one (φ : form Sg s) (V : valid_on F φ) : Provides (valid_formulas F) (assume_one φ) :=
  provides_one (by_Axiom φ V)

theorem has_both (L : Provides (valid_formulas F) l) (R : Provides (valid_formulas F) r) :
    Provides (valid_formulas F) (assume_both l r) :=
  provides_both L R

theorem derived_valid {φ : form Sg s} (D : Derivable (valid_formulas F) s φ) : valid_on F φ :=
  soundness D F fun _ _ V => V

end OnFrame

end HML
