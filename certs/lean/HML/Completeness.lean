module
public import HML.Soundness
public import HML.TruthLemma
public import HML.NamedModels

/-! Strong completeness of H(@) + Λ and H(@,forall) + Λ, for models and for frames. -/

local infix:50 " ⊫ " => HML.valid_on
local infix:50 " ⊨* " => HML.model_validates
local infix:50 " ⊫* " => HML.frame_validates
local notation:50 Γ:51 " ⊨⟨models " Λ "⟩ " φ:51 => HML.entails_in_models Λ Γ φ
local notation:50 Γ:51 " ⊨⟨frames " Λ "⟩ " φ:51 => HML.entails_on_frames Λ Γ φ
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ

@[expose] public section
namespace HML

variable {Sg : signature}

/-! Γ may use every nominal. Renaming the nth to the 2nth makes room for the witnesses. -/
section MakingRoom
variable {s t : Sg.sort}

noncomputable def renumber (f : Nat → Nat) (s) (j : nominal Sg s) : name Sg s :=
  nNominal ⟨j.symbol_allowed, f j.number⟩

noncomputable def to_even : ∀ s, nominal Sg s → name Sg s := renumber (2 * ·)
noncomputable def from_even : ∀ s, nominal Sg s → name Sg s := renumber (· / 2)

def on_even (Γ : form Sg s → Prop) : form Sg s → Prop := fun ψ => ∃ γ, Γ γ ∧ ψ = rename to_even γ

theorem from_to_even_name : ∀ j : name Sg s,
    subst_name (renaming_by from_even) (subst_name (renaming_by to_even) j) = j
  | nNominal ⟨h, n⟩ => congrArg (fun n => nNominal ⟨h, n⟩) (Nat.mul_div_cancel_left n Nat.two_pos)
  | nConst _ _ => rfl

theorem from_to_even_mutual :
    (∀ s (φ : form Sg s) B,
      subst_in (renaming_by from_even) B (subst_in (renaming_by to_even) B φ) = φ) ∧
    (∀ ss (a : args Sg ss) B,
      subst_args (renaming_by from_even) B (subst_args (renaming_by to_even) B a) = a) := by
  apply form_args_ind
  case fBot | fProp | aNil => intros; rfl
  case fName => exact fun _ j _ => congrArg fName (from_to_even_name j)
  case fNeg => exact fun _ _ IH B => congrArg fNeg (IH B)
  case fOr => exact fun _ _ _ IHφ IHψ B => (congr (congrArg fOr (IHφ B)) (IHψ B) :)
  case aCons => exact fun _ _ _ _ IHφ IHa B => congr (congrArg aCons (IHφ B)) (IHa B)
  case fApp => exact fun _ _ o _ IH B => congrArg (fApp o) (IH B)
  case fAt => exact fun s _ j _ IH B => congr (congrArg (fAt s) (from_to_even_name j)) (IH B)
  case fAll => exact fun _ _ x _ IH B => congrArg (fAll x) (IH (sCons x B))
  case fVar =>
    intro _ x B
    have fixed r : subst_in (renaming_by r) B (fVar x) = fVar x := Bool.cond_self (binds B x) _
    rw [fixed, fixed]

theorem odd_unused_mutual (k : nominal Sg t) (n) (Odd : k.number = 2 * n + 1) :
    (∀ s (φ : form Sg s) B, occurs k (subst_in (renaming_by to_even) B φ) = false) ∧
    (∀ ss (a : args Sg ss) B, occurs_args k (subst_args (renaming_by to_even) B a) = false) := by
  have N {s} (j : name Sg s) : occurs_name k (subst_name (renaming_by to_even) j) = false := by
    cases j with
    | nNominal j => exact same_of_number k _ (show k.number ≠ 2 * j.number by omega)
    | nConst => rfl
  apply form_args_ind
  case fBot | fProp | aNil => intros; rfl
  case fName => exact fun _ j _ => N j
  case fVar => exact fun _ x B => congrArg (occurs k) (Bool.cond_self (binds B x) (fVar x))
  case fNeg => exact fun _ _ => id
  case fApp => exact fun _ _ _ _ => id
  case fOr => exact fun _ _ _ IHφ IHψ B => Bool.or_eq_false_iff.2 ⟨IHφ B, IHψ B⟩
  case aCons => exact fun _ _ _ _ IHφ IHa B => Bool.or_eq_false_iff.2 ⟨IHφ B, IHa B⟩
  case fAt => exact fun _ _ j _ IH B => Bool.or_eq_false_iff.2 ⟨N j, IH B⟩
  case fAll => exact fun _ _ x _ IH B => IH (sCons x B)

theorem on_even_spare (Γ : form Sg s → Prop) (h : hybrid Sg = true) : Spare (on_even Γ) := by
  refine fun t n => ⟨⟨h, 2 * n + 1⟩, show n ≤ 2 * n + 1 by omega, ?_⟩
  rintro _ ⟨γ, _, rfl⟩
  exact (odd_unused_mutual _ n rfl).1 s γ _

theorem on_even_consistent {Λ} (Γ : form Sg s → Prop) (C : Consistent Λ Γ) :
    Consistent Λ (on_even Γ) := by
  refine fun D => C (deducible_induction _ (fun φ => Γ ⊢⟨Λ⟩ rename from_even φ) ?_
    (fun _ H => deducible_theorem (derivable_rename _ H)) (fun _ _ => deducible_mp) _ D)
  rintro _ ⟨γ, H, rfl⟩
  exact deducible_member ((congrArg Γ (from_to_even_mutual.1 s γ sNil)).mpr H)

end MakingRoom

variable (CS : countable_signature Sg) (h : hybrid Sg = true) (Λ : sorted_set Sg)
include CS h

/-- A consistent set with nominals to spare is satisfiable in a named model of the theorems. -/
theorem named_model_existence (s) (Γ : form Sg s → Prop) (Sp : Spare Γ) (C : Consistent Λ Γ) :
    ∃ (F : frame Sg) (M : model F),
      named_model M ∧ M ⊨* Derivable Λ ∧ satisfiable_in M Γ := by
  have ⟨Δ, Sub, max, ⟨j, Hj⟩, pasted, witnessed⟩ := extended_lindenbaum Γ CS Sp C
  have Truth {t} := truth_lemma (t := t) h max pasted witnessed
  have N : named_model (henkin_model h Δ) := fun _ w =>
    (class_of_onto Δ w).imp fun k E => E.trans (henkin_denote h Δ k).symm
  refine ⟨_, _, N, named_validates _ (henkin_assignment h Δ) N fun t φ w D => ?_,
    henkin_assignment h Δ, class_of Δ j, fun γ H => (Truth γ j).2 ?_⟩
  · obtain ⟨k, rfl⟩ := class_of_onto Δ w
    exact (Truth φ k).2 (holds_theorem max k D)
  · exact ((maximal_iff max ..).1 (maximal_mp max (by_Intro j γ) Hj)).1 (Sub γ H)

/-- Every consistent set is satisfiable in a model of all the theorems, on a frame that
validates the pure ones. -/
theorem model_existence (s) (Γ : form Sg s → Prop) (C : Consistent Λ Γ) :
    ∃ (F : frame Sg) (M : model F),
      M ⊨* Derivable Λ ∧ satisfiable_in M Γ ∧
      ∀ t φ, Λ ⊢[t] φ → pure φ = true → F ⊫ φ :=
  have ⟨F, M, N, V, g, w, H⟩ :=
    named_model_existence CS h Λ s _ (on_even_spare Γ h) (on_even_consistent Γ C)
  ⟨F, renamed_model M to_even,
    fun t _ D g w => (sat_rename ..).1 (V t _ (derivable_rename _ D) g w),
    ⟨g, w, fun γ Hγ => (sat_rename ..).1 (H _ ⟨γ, Hγ, rfl⟩)⟩,
    fun t φ D P => (pure_in_named_model M φ N P).2 fun r => V t _ (derivable_rename r D)⟩

/-- For pure Λ, every consistent set is satisfiable on a frame that validates Λ. -/
theorem frame_existence (P : pure_set Λ) (s) (Γ : form Sg s → Prop) (C : Consistent Λ Γ) :
    ∃ (F : frame Sg) (M : model F), F ⊫* Λ ∧ satisfiable_in M Γ :=
  have ⟨F, M, _, H, V⟩ := model_existence CS h Λ s Γ C
  ⟨F, M, fun t φ Hφ => V t φ (by_Axiom φ Hφ) (P t φ Hφ), H⟩

/-- Strong completeness, for any Λ: Γ ⊢ φ if and only if Γ entails φ in the models of the
theorems. -/
theorem strong_completeness (s) (Γ : form Sg s → Prop) (φ) :
    Γ ⊢⟨Λ⟩ φ ↔ Γ ⊨⟨models (Derivable Λ)⟩ φ := by
  refine ⟨local_model_soundness, fun E => Classical.byContradiction fun N => ?_⟩
  have ⟨F, M, V, ⟨g, w, H⟩, _⟩ := model_existence CS h Λ s _ (consistent_extend_neg Γ φ N)
  exact H (fNeg φ) (.inr rfl) (E F M V g w fun γ Hγ => H γ (.inl Hγ))

/-- Strong frame completeness, for pure Λ: Γ ⊢ φ if and only if Γ entails φ on the frames that
validate Λ. -/
theorem frame_completeness (P : pure_set Λ) (s) (Γ : form Sg s → Prop) (φ) :
    Γ ⊢⟨Λ⟩ φ ↔ Γ ⊨⟨frames Λ⟩ φ := by
  refine ⟨local_soundness, fun E => Classical.byContradiction fun N => ?_⟩
  have ⟨F, M, V, g, w, H⟩ := frame_existence CS h Λ P s _ (consistent_extend_neg Γ φ N)
  exact H (fNeg φ) (.inr rfl) (E F M V g w fun γ Hγ => H γ (.inl Hγ))

/-- For pure Λ, the theorems are the formulas valid on the frames that validate Λ. -/
theorem derivable_iff_valid (P : pure_set Λ) (s) (φ : form Sg s) :
    Λ ⊢[s] φ ↔ ∀ F, F ⊫* Λ → F ⊫ φ :=
  ⟨soundness, fun V => (deducible_empty φ).1 <|
    (frame_completeness CS h Λ P s _ φ).2 fun F M HF g w _ => V F HF M g w⟩

end HML
