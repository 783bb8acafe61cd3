module
public import HML.Soundness.Soundness
public import HML.Completeness.NamedModels
public import HML.Derivations.Modal

/-! Counterexamples to statements that the paper makes or leaves open. The one that calls for
GenNom has a file of its own. -/

@[expose] public section
namespace HML

variable {Sg : signature} (h : hybrid Sg = true)

/-- Two worlds of each sort and no arrows. All constants name the world `true`. -/
noncomputable abbrev two_worlds : frame Sg where
  world _ := Bool
  world_inhabited _ := ⟨true⟩
  rel _ _ _ := False
  const_world _ := true

/-- The propositional variables hold at `true` only, and `f` places the nominals. -/
noncomputable def two_world_model (f : Nat → Bool) : model (@two_worlds Sg) :=
  ⟨fun _ _ w => w = true, fun _ j => f j.number⟩

noncomputable def nth_nominal (s) (n : Nat) : name Sg s := nNominal ⟨h, n⟩

/-- NameAt does not preserve validity in a model: @j p may be valid in one where p is not. -/
theorem name_at_needs_frames (s) :
    ∃ (F : frame Sg) (M : model F),
      valid_in M (fAt s (nth_nominal h s 0) (fProp s 0)) ∧ ¬ valid_in M (fProp s 0) :=
  ⟨two_worlds, two_world_model fun _ => true, fun _ _ => rfl,
    fun V => Bool.false_ne_true (V (fun _ _ => true) false)⟩

include h in
/-- A pure formula, here @j k, may be valid in a named model and not on its frame. -/
theorem pure_needs_instances (s) :
    ∃ (F : frame Sg) (M : model F) (φ : form Sg s),
      named_model M ∧ pure φ = true ∧ valid_in M φ ∧ ¬ valid_on F φ :=
  ⟨two_worlds, two_world_model (Nat.beq 2), fAt s (nth_nominal h s 0) (fName (nth_nominal h s 1)),
    fun | t, true => ⟨nth_nominal h t 2, rfl⟩ | t, false => ⟨nth_nominal h t 0, rfl⟩,
    rfl, fun _ _ => rfl,
    fun V => Bool.false_ne_true (V (two_world_model (Nat.beq 1)) (fun _ _ => true) true)⟩

/-- A consistent set need not have a named model: it may deny every name. -/
theorem named_needs_spare (s) :
    ∃ Γ : form Sg s → Prop,
      Consistent no_axioms Γ ∧
      ∀ (F : frame Sg) (M : model F), named_model M → ¬ satisfiable_in M Γ := by
  refine ⟨fun φ => ∃ j, φ = fNeg (fName j), fun D => ?_, fun F M N ⟨g, w, H⟩ => ?_⟩
  · refine local_soundness D two_worlds (two_world_model fun _ => true) (fun _ _ => False.elim)
      (fun _ _ => true) false ?_
    rintro _ ⟨j, rfl⟩
    cases j <;> exact Bool.false_ne_true
  · exact (N s w).elim fun j => H (fNeg (fName j)) ⟨j, rfl⟩

/-- The logic alone never proves that two constants name different worlds. -/
theorem constants_may_coincide (s) {t} (c d : Sg.const t) :
    ¬ Derivable no_axioms s (fNeg (fAt s (nConst h c) (fName (nConst h d)))) := fun D =>
  soundness D two_worlds (fun _ _ => False.elim) (two_world_model fun _ => true) (fun _ _ => true)
    true rfl

/-- If the unfolding axiom of iteration may take ⊥ for its program, it proves every γ. -/
theorem iteration_needs_terms {Λ : sorted_set Sg} {c s} (exec : Sg.op [c, s] s)
    (star : Sg.op [c] c) (γ : form Sg s) :
    let after π φ := fNeg (fApp exec (aCons π (aCons (fNeg φ) aNil)))
    let loop := fApp star (aCons (fBot c) aNil)
    Derivable Λ s (fIff (after loop γ) (fAnd γ (after (fBot c) (after loop γ)))) →
    Derivable Λ s γ := by
  intro after loop D
  have B : Derivable Λ c (fNeg (fBot c)) := by_Taut _ fun _ => rfl
  have A : Derivable Λ s (after loop γ) :=
    app_refuted exec (pHere (aCons (fNeg γ) aNil)) (app_refuted star (pHere aNil) B)
  exact pl2 D A (taut (by decide))

end HML
