module
public import HML.Certificates.CertSignature

/-! Worlds for a certificate's constants, with different worlds for the distinct ones. -/

@[expose] public section
namespace HML

namespace PlainConstants

variable {S T : Type} {count : S → Nat} {numerals : S → Bool} {W : S → Type}

noncomputable def constant_world (named numeral : ∀ s, Nat → W s) (s) : constant count numerals s → W s
  | Declared n _ => named s n
  | Numeral n _ => numeral s n

def Separates (bound : Nat) (f : Nat → T) : Prop := ∀ m n, m < bound → n < bound → f m = f n → m = n

theorem separated {bound : S → Nat} (named numeral : ∀ s, Nat → W s) (h : ∀ s, Separates (bound s) (named s))
    (s) (c d : constant count numerals s) (apart : apart_below (bound s) c d = true) :
    constant_world named numeral s c ≠ constant_world named numeral s d := by
  cases c <;> cases d <;> try contradiction
  rename_i m _ n _
  have ⟨below, differ⟩ := Bool.and_eq_true_iff.1 apart
  have ⟨hm, hn⟩ := Bool.and_eq_true_iff.1 below
  intro same
  cases h s m n (by simpa using hm) (by simpa using hn) same
  simp at differ

theorem separates_few {bound} {f : Nat → T} (h : Nat.ble bound 1 = true) : Separates bound f := by
  have := Nat.le_of_ble_eq_true h
  intro m n _ _ _; omega

/-- The constants' worlds, the distinct ones first. -/
noncomputable def listed_worlds (apart others : List T) (otherwise : T) (n : Nat) : T :=
  (apart ++ others).getD n otherwise

theorem separates_listed {apart others : List T} {otherwise} (h : apart.Nodup) :
    Separates apart.length (listed_worlds apart others otherwise) := by
  intro m n hm hn same
  simp only [listed_worlds, List.getD_eq_getElem?_getD, List.getElem?_append_left, hm, hn,
    List.getElem?_eq_getElem, Option.getD_some] at same
  have differ := List.pairwise_iff_getElem.1 h
  rcases Nat.lt_trichotomy m n with less | equal | more
  · exact absurd same (differ m n hm hn less)
  · exact equal
  · exact absurd same.symm (differ n m hn hm more)

/-- The first `bound` constants are their own numbers. -/
noncomputable def numbered_worlds (bound : Nat) (others : List Nat) (n : Nat) : Nat :=
  match others with
  | [] => n
  | _ :: _ => if n < bound then n else others.getD (n - bound) 0

theorem separates_numbered {bound others} : Separates bound (numbered_worlds bound others) := by
  intro m n hm hn
  cases others <;> simp [numbered_worlds, hm, hn]

end PlainConstants

end HML
