module
public import HML.SubstitutionLemma
public import HML.ProofSystem

/-! Renaming of nominals, named models, and the two propositions on pure formulas. -/

local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w
local infix:50 " ⊨ " => HML.valid_in
local infix:50 " ⊫ " => HML.valid_on
local infix:50 " ⊨* " => HML.model_validates
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML

variable {Sg : signature} {F : frame Sg} {Λ : sorted_set Sg} {s : Sg.sort}

def pure_set (Λ : sorted_set Sg) : Prop := ∀ s φ, Λ s φ → pure φ = true

/-- A model is named if each of its worlds has a name. -/
def named_model (M : model F) : Prop := ∀ s (w : F.world s), ∃ j, w = denote M j

noncomputable def renaming_by (r : ∀ s, nominal Sg s → name Sg s) : substitution Sg :=
  ⟨fProp, r, @fVar Sg⟩

/-- φ with names put for its nominals. If φ is pure, this is a pure instance of it. -/
noncomputable def rename (r : ∀ s, nominal Sg s → name Sg s) (φ : form Sg s) : form Sg s :=
  subst (renaming_by r) φ

noncomputable def renamed_model (M : model F) (r : ∀ s, nominal Sg s → name Sg s) : model F :=
  ⟨M.val_prop, fun s j => denote M (r s j)⟩

theorem legal_mutual (σ : substitution Sg) (P : ∀ B s p, avoids B (σ.on_prop s p) = true)
    (V : ∀ B s x, (binds B x || avoids B (σ.on_var s x)) = true) :
    (∀ s (φ : form Sg s) B, legal_in σ B φ = true) ∧
    (∀ ss (a : args Sg ss) B, legal_args σ B a = true) := by
  apply form_args_ind
  case fBot | fName | aNil => intros; rfl
  case fProp => exact fun s p B => P B s p
  case fVar => exact fun s x B => V B s x
  case fNeg => exact fun _ _ => id
  case fApp | fAt => exact fun _ _ _ _ => id
  case fAll => exact fun _ _ x _ IH B => IH (sCons x B)
  case fOr => exact fun _ _ _ IHφ IHψ B => Bool.and_eq_true_iff.2 ⟨IHφ B, IHψ B⟩
  case aCons => exact fun _ _ _ _ IHφ IHa B => Bool.and_eq_true_iff.2 ⟨IHφ B, IHa B⟩

theorem avoids_closed (B : scope Sg) (θ : form Sg s) (C : ∀ t (x : svar Sg t), free x θ = false) :
    avoids B θ = true := by
  induction B with
  | sNil => rfl
  | sCons x B IH => exact Bool.and_eq_true_iff.2 ⟨congrArg not (C _ x), IH⟩

theorem legal_renaming (r) (φ : form Sg s) : legal (renaming_by r) φ = true := by
  refine (legal_mutual _ (fun B _ _ => avoids_closed B _ fun _ _ => rfl) fun B t x => ?_).1 s φ _
  induction B with
  | sNil => rfl
  | sCons y B IH =>
    show (same y x || binds B x || (!same y x && avoids B (fVar x))) = true
    cases same y x
    · exact IH
    · rfl

theorem derivable_rename (r) {φ} : Λ ⊢[s] φ → Λ ⊢[s] rename r φ :=
  by_Subst _ φ (fun _ _ => rfl) (legal_renaming r φ)

variable (M : model F)

theorem sat_rename (g r) (φ : form Sg s) (w) :
    ⟨M, g, w⟩ ⊨ rename r φ ↔ ⟨renamed_model M r, g, w⟩ ⊨ φ :=
  uniform_substitution_lemma M (renaming_by r) g g (fun _ => denotes_var M g) φ w
    (legal_renaming r φ)

theorem choose_names {b} (f : ∀ s, symbol Sg b s → F.world s) (N : named_model M) :
    ∃ r : ∀ s, symbol Sg b s → name Sg s, ∀ s x, f s x = denote M (r s x) :=
  ⟨_, fun s x => (N s (f s x)).choose_spec⟩

/-- In a named model, theorems that hold under one assignment hold under all: Subst puts the
names of the worlds for the variables. -/
theorem named_validates (g₀) (N : named_model M) (H : ∀ s φ w, Λ ⊢[s] φ → ⟨M, g₀, w⟩ ⊨ φ) :
    M ⊨* Derivable Λ := by
  intro s φ D g w
  have ⟨r, R⟩ := choose_names M g N
  let σ : substitution Sg := ⟨fProp, @nNominal Sg, fun t x => fName (r t x)⟩
  have L : legal σ φ = true :=
    (legal_mutual σ (fun B _ _ => avoids_closed B _ fun _ _ => rfl) fun B _ _ =>
      Bool.or_eq_true_iff.2 (.inr (avoids_closed B _ fun _ _ => rfl))).1 s φ _
  exact (uniform_substitution_lemma M σ g₀ g (fun t x => R t x ▸ denotes_name M g₀ _) φ w L).1
    (H s _ w (by_Subst σ φ (fun _ _ => rfl) L D))

/-- A pure formula is valid on the frame of a named model if and only if all its pure instances
are valid in the model. This holds in H(@) and in H(@,forall). -/
theorem pure_in_named_model (φ : form Sg s) (N : named_model M) (P : pure φ = true) :
    F ⊫ φ ↔ ∀ r, M ⊨ rename r φ := by
  refine ⟨fun V r g w => (sat_rename ..).2 (V _ g w), fun V M' g w => ?_⟩
  have ⟨r, R⟩ := choose_names M M'.val_nominal N
  exact (coincidence M' (renamed_model M r) g g φ w (.inl P) (fun t k _ => R t k)
    fun _ _ _ => rfl).2 ((sat_rename ..).1 (V r g w))

/-- A pure formula with no nominals but constant ones is valid on a frame if and only if it is
valid in any one model on it, named or not. -/
theorem pure_without_nominals (φ : form Sg s) (P : pure φ = true)
    (O : ∀ t (k : nominal Sg t), occurs k φ = false) : F ⊫ φ ↔ M ⊨ φ :=
  ⟨(· M), fun V M' g w =>
    (coincidence M' M g g φ w (.inl P) (fun t k H => Bool.noConfusion ((O t k).symm.trans H))
      fun _ _ _ => rfl).2 (V g w)⟩

end HML
