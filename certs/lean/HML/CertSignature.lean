module
public import HML.Terms
public import HML.Propositional
public import HML.Countable

/-! What a certificate declares its signature, its axioms and its statements with. -/

@[expose] public section
namespace HML

variable {Sg : signature} {s : Sg.sort}

/-- Proves an equation that holds by computation. -/
theorem evident {A : Type} {a : A} : a = a := rfl

/-- Keeps large numbers small as terms in Coq, where they are unary. -/
noncomputable def hundreds (h n : Nat) : Nat := Nat.add (Nat.mul 100 h) n

/-- The sorts of a signature, spelled alike in Coq and Lean. -/
abbrev sort_of (Sg : signature) : Type := Sg.sort

/-- Statements switch this on beside the coercions of Syntax, to write a nominal as a formula. -/
noncomputable abbrev nominal_as_formula : Coe (nominal Sg s) (form Sg s) := ⟨fun j => fName (nNominal j)⟩

/-! What follows an @. A coercion would not do there, since the sort is not known yet. -/
noncomputable abbrev symbol.as_name (j : nominal Sg s) : name Sg s := nNominal j
noncomputable abbrev name.as_name (j : name Sg s) : name Sg s := j

/-! ## Constants -/

set_option genSizeOf false in
/-- The constants of the sort `s`: `count s` named ones, and every numeral if it has numerals. -/
inductive constant {S : Type} (count : S → Nat) (numerals : S → Bool) (s : S) : Type where
  | Declared (n : Nat) (h : Nat.blt n (count s) = true)
  | Numeral (n : Nat) (h : numerals s = true)
export constant (Declared Numeral)

/-- Whether `c` and `d` are two different ones among the first `bound` named constants. -/
noncomputable def apart_below {S : Type} {count numerals} {s : S} (bound : Nat) :
    constant count numerals s → constant count numerals s → Bool
  | Declared m _, Declared n _ => Nat.blt m bound && Nat.blt n bound && !Nat.beq m n
  | Declared _ _, Numeral _ _ | Numeral _ _, _ => false

noncomputable def some_op {ss s} (o : Sg.op ss s) : any_op Sg := ⟨ss, s, o⟩

theorem countable_of_positions {T : Type} (l : List T) (H : ∀ x, ∃ n : Nat, l[n]? = some x) :
    countable T :=
  countable_of_list l fun x => (H x).elim fun _ => List.mem_of_getElem?

theorem countable_constants {S : Type} (count : S → Nat) (numerals) (C : countable S) :
    countable ((s : S) × constant count numerals s) := by
  refine countable_sigma _ C fun s => ⟨fun c => c.casesOn (fun n _ => 2 * n) fun n _ => 2 * n + 1, ?_⟩
  rintro (⟨m, _⟩ | ⟨m, _⟩) (⟨n, _⟩ | ⟨n, _⟩) E <;> dsimp only at E <;>
    first | (obtain rfl : m = n := by omega); rfl | omega

/-! ## Lists of axioms -/

abbrev axiom_list (Sg : signature) : Type := List ((s : Sg.sort) × form Sg s)

noncomputable def item (φ : form Sg s) : (s : Sg.sort) × form Sg s := ⟨s, φ⟩

noncomputable def joined (l m : axiom_list Sg) : axiom_list Sg := l ++ m

def Every (P : sorted_set Sg) (l : axiom_list Sg) : Prop := ∀ s φ, ⟨s, φ⟩ ∈ l → P s φ

section Every
variable {P : sorted_set Sg}

theorem every_nil : Every P [] := nofun

theorem every_cons {φ : form Sg s} {l} (H : P s φ) (Rest : Every P l) : Every P (item φ :: l) := by
  intro t ψ I
  cases I with
  | head => exact H
  | tail _ I => exact Rest t ψ I

theorem every_app {l m} (L : Every P l) (M : Every P m) : Every P (joined l m) :=
  fun s φ I => (List.mem_append.1 I).elim (L s φ) (M s φ)

theorem every_left (l m) (H : Every P (joined l m)) : Every P l :=
  fun s φ I => H s φ (List.mem_append_left m I)

theorem every_right (l m) (H : Every P (joined l m)) : Every P m :=
  fun s φ I => H s φ (List.mem_append_right l I)

theorem every_nth (l : axiom_list Sg) (n : Nat) (φ : form Sg s) (E : l[n]? = some (item φ))
    (H : Every P l) : P s φ :=
  H s φ (List.mem_of_getElem? E)

end Every

theorem every_listed (Th : theory Sg) : Every (Derivable (axioms_of Th)) Th.listed :=
  fun _ => by_Listed Th

/-! ## Theorems with hypotheses -/

/-- φ₁ ∧ ... ∧ φₙ, grouped to the left. -/
noncomputable def conjunction : List (form Sg s) → form Sg s
  | [] => fTop s
  | φ :: l => l.foldl fAnd φ

def among (l : List (form Sg s)) : form Sg s → Prop := fun φ => φ ∈ l

theorem deducible_of_conjunction {Λ : sorted_set Sg} (l) (φ : form Sg s)
    (D : Derivable Λ s (fImp (conjunction l) φ)) : Deducible Λ (among l) φ := by
  have Fold (Γ) (m : List (form Sg s)) :
      ∀ ψ, (∀ χ, χ ∈ m → Γ χ) → Deducible Λ Γ ψ → Deducible Λ Γ (m.foldl fAnd ψ) := by
    induction m with
    | nil => exact fun _ _ => id
    | cons χ m IH =>
      intro ψ I H
      have ⟨Iχ, I⟩ := List.forall_mem_cons.1 I
      exact IH (fAnd ψ χ) I (deducible_pl2 H (deducible_member Iχ) (taut (by decide)))
  apply deducible_imp D
  cases l with
  | nil => exact deducible_theorem (by_Taut _ fun _ => rfl)
  | cons ψ l => exact Fold _ l ψ (fun _ => .tail _) (deducible_member (.head _))

end HML
