module
public import HML.Propositional
public import HML.Countable

/-! Consistent and maximal consistent sets, and the Lindenbaum Lemma. -/

local notation "⊥" => HML.fBot _
local prefix:70 "∼" => HML.fNeg
local infixl:60 " ⋀ " => HML.fAnd
local infixl:58 " ⋁ " => HML.fOr
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {s : Sg.sort}

def Maximal (Λ : sorted_set Sg) (Δ : form Sg s → Prop) : Prop :=
  Consistent Λ Δ ∧ ∀ φ, Δ φ ∨ Δ (∼φ)

/-- Some member of `R` can be added to each consistent finite extension of Γ. -/
def Dense (Λ : sorted_set Sg) (Γ R : form Sg s → Prop) : Prop :=
  ∀ θ, Consistent Λ (extend Γ θ) → ∃ ψ, R ψ ∧ Consistent Λ (extend Γ (θ ⋀ ψ))

theorem consistent_extend (Γ) (φ : form Sg s) :
    Consistent Λ (extend Γ φ) ↔ ¬ Γ ⊢⟨Λ⟩ ∼φ :=
  not_congr <| (deduction_theorem Γ φ _).trans
    ⟨fun D => deducible_pl1 D (taut (by decide)), fun D => deducible_pl1 D (taut (by decide))⟩

theorem consistent_extend_neg (Γ) (φ : form Sg s) (N : ¬ Γ ⊢⟨Λ⟩ φ) :
    Consistent Λ (extend Γ (∼φ)) :=
  (consistent_extend ..).2 fun D => N (deducible_pl1 D (taut (by decide)))

section Maximal
variable {Δ : form Sg s → Prop} (max : Maximal Λ Δ)
include max

theorem maximal_deducible {φ} (D : Δ ⊢⟨Λ⟩ φ) : Δ φ :=
  (max.2 φ).resolve_right fun H => max.1 (deducible_pl2 D (deducible_member H) (taut (by decide)))

theorem maximal_theorem {φ} (D : Λ ⊢[s] φ) : Δ φ :=
  maximal_deducible max (deducible_theorem D)

theorem maximal_mp {φ ψ} (D : Λ ⊢[s] φ ⟶ ψ) (H : Δ φ) : Δ ψ :=
  maximal_deducible max (deducible_imp D (deducible_member H))

theorem maximal_bot : ¬ Δ ⊥ := fun H => max.1 (deducible_member H)

theorem maximal_neg (φ) : Δ (∼φ) ↔ ¬ Δ φ :=
  ⟨fun N H => max.1 (deducible_pl2 (deducible_member N) (deducible_member H) (taut (by decide))),
   (max.2 φ).resolve_left⟩

theorem maximal_or (φ ψ) : Δ (φ ⋁ ψ) ↔ Δ φ ∨ Δ ψ := by
  refine ⟨fun H => (max.2 φ).imp_right fun N => maximal_deducible max ?_, ?_⟩
  · exact deducible_pl2 (deducible_member N) (deducible_member H) (taut (by decide))
  · rintro (H | H) <;> exact maximal_mp max (by_Taut _ (taut (by decide))) H

theorem maximal_imp (φ ψ) : Δ (φ ⟶ ψ) ↔ (Δ φ → Δ ψ) := by
  rw [fImp, maximal_or max, maximal_neg max]
  exact ⟨fun H Hφ => H.elim (absurd Hφ) id, fun H => (Classical.em _).symm.imp_right H⟩

theorem maximal_and (φ ψ) : Δ (φ ⋀ ψ) ↔ Δ φ ∧ Δ ψ := by
  simp only [fAnd, maximal_neg max, maximal_or max, not_or, Classical.not_not]

theorem maximal_iff (φ ψ) : Δ (φ ⟷ ψ) ↔ (Δ φ ↔ Δ ψ) := by
  rw [fIff, maximal_and max, maximal_imp max, maximal_imp max]; exact iff_def.symm

end Maximal

/-- The conjunction of all that the first `n` steps of the construction add. -/
noncomputable def stage (next : Nat → form Sg s → form Sg s) : Nat → form Sg s
  | 0 => fTop s
  | n + 1 => fAnd (stage next n) (next n (stage next n))

theorem stage_mono (next : Nat → form Sg s → form Sg s) {m n} (L : m ≤ n) :
    Λ ⊢[s] stage next n ⟶ stage next m := by
  induction L with
  | refl => exact by_Taut _ (taut (by decide))
  | step _ IH => rw [stage]; exact pl1 IH (taut (by decide))

/-- A consistent set has a consistent extension that meets each of countably many dense sets. -/
theorem meet_dense_sets {I : Type} (R : I → form Sg s → Prop) (Γ : form Sg s → Prop) :
    countable I → Consistent Λ Γ → (∀ i, Dense Λ Γ (R i)) →
    ∃ Δ : form Sg s → Prop, (∀ γ, Γ γ → Δ γ) ∧ Consistent Λ Δ ∧ ∀ i, ∃ ψ, R i ψ ∧ Δ ψ := by
  intro ⟨code, Inj⟩ C D
  have Step n θ : ∃ ψ, Consistent Λ (extend Γ θ) →
      Consistent Λ (extend Γ (fAnd θ ψ)) ∧ ∀ i, code i = n → R i ψ := by
    refine (Classical.em (Consistent Λ (extend Γ θ))).elim (fun Cθ => ?_) fun N => ⟨θ, (absurd · N)⟩
    rcases Classical.em (∃ i, code i = n) with ⟨i, rfl⟩ | N
    · have ⟨ψ, Rψ, Cψ⟩ := D i θ Cθ
      exact ⟨ψ, fun _ => ⟨Cψ, fun i' E => Inj i' i E ▸ Rψ⟩⟩
    · refine ⟨θ, fun _ => ⟨?_, fun i E => absurd ⟨i, E⟩ N⟩⟩
      rw [consistent_extend] at Cθ ⊢
      exact fun Dθ => Cθ (deducible_pl1 Dθ (taut (by decide)))
  have ⟨next, Next⟩ := Classical.axiomOfChoice fun n => Classical.axiomOfChoice (Step n)
  have Cn n : Consistent Λ (extend Γ (stage next n)) := by
    induction n with
    | zero => exact (consistent_extend Γ (fTop s)).2 fun H => C (deducible_pl1 H (taut (by decide)))
    | succ n IH => exact (Next n _ IH).1
  let Δ φ := ∃ n, Γ ⊢⟨Λ⟩ stage next n ⟶ φ
  have Base φ (H : Γ ⊢⟨Λ⟩ φ) : Δ φ := ⟨0, deducible_pl1 H (taut (by decide))⟩
  have Later {k n χ} (L : k ≤ n) (H : Γ ⊢⟨Λ⟩ stage next k ⟶ χ) :
      extend Γ (stage next n) ⊢⟨Λ⟩ χ :=
    (deduction_theorem ..).2 (deducible_imp (pl1 (stage_mono next L) (taut (by decide))) H)
  have Closed : ∀ φ, Δ ⊢⟨Λ⟩ φ → Δ φ :=
    deducible_induction Δ Δ (fun _ => id) (fun φ H => Base φ (deducible_theorem H))
      fun φ ψ ⟨m, Hm⟩ ⟨n, Hn⟩ => ⟨m + n, (deduction_theorem ..).1
        (deducible_mp (Later (Nat.le_add_right m n) Hm) (Later (Nat.le_add_left n m) Hn))⟩
  refine ⟨Δ, fun γ H => Base γ (deducible_member H), fun H => ?_, fun i => ?_⟩
  · have ⟨n, H⟩ := Closed _ H
    exact Cn n ((deduction_theorem ..).2 H)
  · refine ⟨_, (Next (code i) _ (Cn (code i))).2 i rfl, code i + 1, deducible_theorem ?_⟩
    rw [stage]; exact by_Taut _ (taut (by decide))

/-- The Lindenbaum Lemma: a consistent set extends to a maximal consistent one. -/
theorem lindenbaum (Γ : form Sg s → Prop) (CS : countable_signature Sg) (C : Consistent Λ Γ) :
    ∃ Δ : form Sg s → Prop, (∀ γ, Γ γ → Δ γ) ∧ Maximal Λ Δ := by
  have D (φ : form Sg s) : Dense Λ Γ fun ψ => ψ = φ ∨ ψ = fNeg φ := by
    intro θ Cθ
    rcases Classical.em (Γ ⊢⟨Λ⟩ ∼(θ ⋀ φ)) with H | H
    · refine ⟨fNeg φ, .inr rfl, (consistent_extend ..).2 fun H' => ?_⟩
      exact (consistent_extend ..).1 Cθ (deducible_pl2 H H' (taut (by decide)))
    · exact ⟨φ, .inl rfl, (consistent_extend ..).2 H⟩
  have ⟨Δ, Sub, CΔ, Meet⟩ := meet_dense_sets _ Γ (countable_form CS s) C D
  refine ⟨Δ, Sub, CΔ, fun φ => ?_⟩
  obtain ⟨_, rfl | rfl, H⟩ := Meet φ
  · exact .inl H
  · exact .inr H

end HML
