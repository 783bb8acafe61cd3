module
public import HML.Completeness.Consistency

/-! Replays unit propagation. A formula is derivable if no maximal consistent set holds its
negation, and inside such a set each propagation is one of the lemmas below. -/

@[expose] public section
namespace HML

set_option genSizeOf false
set_option genInjectivity false

variable {Sg : signature} {s : Sg.sort}

/-- A maximal consistent set in which `goal` fails. -/
structure Case (Λ : sorted_set Sg) (goal : form Sg s) : Type where
  case_set : form Sg s → Prop
  case_maximal : Maximal Λ case_set
  case_denies : ¬ case_set goal

section Cases
variable {Λ : sorted_set Sg} {goal : form Sg s}

structure Yes (c : Case Λ goal) (φ : form Sg s) : Prop where
  yes_holds : c.case_set φ
structure No (c : Case Λ goal) (φ : form Sg s) : Prop where
  no_holds : ¬ c.case_set φ

theorem given (c : Case Λ goal) {φ} (D : Derivable Λ s φ) : Yes c φ :=
  ⟨maximal_theorem c.case_maximal D⟩

theorem denied (c : Case Λ goal) : No c goal := ⟨c.case_denies⟩

theorem no_bot (c : Case Λ goal) : No c (fBot s) := ⟨maximal_bot c.case_maximal⟩

theorem yes_since (c : Case Λ goal) (φ) (H : No c φ → False) : Yes c φ :=
  ⟨Classical.byContradiction fun Absent => H ⟨Absent⟩⟩

theorem no_since (c : Case Λ goal) (φ) (H : Yes c φ → False) : No c φ := ⟨fun Present => H ⟨Present⟩⟩

/-- Names a fact that is used more than once. -/
theorem sharing {A : Prop} (H : A) (Rest : A → False) : False := Rest H

variable {c : Case Λ goal} {φ : form Sg s}

theorem clash (Y : Yes c φ) (N : No c φ) : False := N.1 Y.1

theorem yes_neg (N : No c φ) : Yes c (fNeg φ) := ⟨(maximal_neg c.case_maximal φ).2 N.1⟩

theorem no_neg (Y : Yes c φ) : No c (fNeg φ) := ⟨fun H => (maximal_neg c.case_maximal φ).1 H Y.1⟩

theorem yes_under (N : No c (fNeg φ)) : Yes c φ := yes_since c φ fun H => clash (yes_neg H) N

theorem no_under (Y : Yes c (fNeg φ)) : No c φ := ⟨(maximal_neg c.case_maximal φ).1 Y.1⟩

theorem yes_or_left (ψ) (Y : Yes c φ) : Yes c (fOr φ ψ) :=
  ⟨(maximal_or c.case_maximal φ ψ).2 (.inl Y.1)⟩

theorem yes_or_right (ψ) (Y : Yes c φ) : Yes c (fOr ψ φ) :=
  ⟨(maximal_or c.case_maximal ψ φ).2 (.inr Y.1)⟩

theorem no_or {ψ} (N : No c φ) (M : No c ψ) : No c (fOr φ ψ) :=
  ⟨fun H => ((maximal_or c.case_maximal φ ψ).1 H).elim N.1 M.1⟩

theorem yes_left {ψ} (Y : Yes c (fOr φ ψ)) (M : No c ψ) : Yes c φ :=
  yes_since c φ fun N => clash Y (no_or N M)

theorem yes_right {ψ} (Y : Yes c (fOr φ ψ)) (N : No c φ) : Yes c ψ :=
  yes_since c ψ fun M => clash Y (no_or N M)

theorem no_left {ψ} (N : No c (fOr φ ψ)) : No c φ := no_since c φ fun Y => clash (yes_or_left ψ Y) N

theorem no_right {ψ} (N : No c (fOr φ ψ)) : No c ψ := no_since c ψ fun Y => clash (yes_or_right φ Y) N

end Cases

theorem step_PL (Λ : sorted_set Sg) (CS : countable_signature Sg) (goal : form Sg s)
    (Refuted : Case Λ goal → False) : Derivable Λ s goal :=
  (deducible_empty goal).1 <| Classical.byContradiction fun N =>
    have ⟨Δ, Sub, Max⟩ := lindenbaum _ CS (consistent_extend_neg _ goal N)
    Refuted ⟨Δ, Max, (maximal_neg Max goal).1 (Sub _ (.inr rfl))⟩

end HML
