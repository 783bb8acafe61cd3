module
public import HML.Agreement

/-! The Substitution Lemma, for one variable and for uniform substitutions. -/

local notation:max φ:max "⟦" θ:max "/" x:max "⟧" => HML.sub x θ φ
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w

@[expose] public section
namespace HML
attribute [local instance] name_as_formula

variable {Sg : signature} {F : frame Sg} {s t : Sg.sort} (M : model F)

/-- θ holds at the world `v` and at no other. -/
def denotes (g : assignment F) {s} (θ : form Sg s) (v : F.world s) : Prop :=
  ∀ w, ⟨M, g, w⟩ ⊨ θ ↔ w = v

theorem denotes_name (g) (j : name Sg s) : denotes M g (fName j) (denote M j) := fun _ => Iff.rfl

theorem denotes_var (g) (x : svar Sg s) : denotes M g (fVar x) (g s x) := fun _ => Iff.rfl

theorem state_symbol_denotes (g) (θ : form Sg s) (H : state_symbol θ = true) :
    ∃ v, denotes M g θ v := by
  cases θ with
  | fName j => exact ⟨_, denotes_name M g j⟩
  | fVar x => exact ⟨_, denotes_var M g x⟩
  | _ => exact Bool.noConfusion H

theorem substitution_mutual (x : svar Sg t) (θ v) :
    (∀ s (φ : form Sg s) g, denotes M g θ v → substitutable x θ φ = true →
      ∀ w, ⟨M, g, w⟩ ⊨ φ⟦θ/x⟧ ↔ ⟨M, update g x v, w⟩ ⊨ φ) ∧
    (∀ ss (a : args Sg ss) g, denotes M g θ v → substitutable_args x θ a = true →
      ∀ ws, sat_args M g (sub_args x θ a) ws ↔ sat_args M (update g x v) a ws) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; exact Iff.rfl
  case fVar =>
    intro s y g D _ w
    show sat M g (update (@fVar Sg) x θ s y) w ↔ w = update g x v s y
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · rw [update_same, update_same]; exact D w
    · rw [update_other _ _ _ _ E, update_other _ _ _ _ E]; exact Iff.rfl
  case fNeg => exact fun _ _ IH g D S w => not_congr (IH g D S w)
  case fOr =>
    intro _ _ _ IHφ IHψ g D S w
    have S := Bool.and_eq_true_iff.1 S
    exact or_congr (IHφ g D S.1 w) (IHψ g D S.2 w)
  case aCons =>
    intro _ _ _ _ IHφ IHa g D S ws
    have S := Bool.and_eq_true_iff.1 S
    exact and_congr (IHφ g D S.1 ws.1) (IHa g D S.2 ws.2)
  case fApp => exact fun _ _ _ _ IH g D S _ => exists_congr fun ws => and_congr_right' (IH g D S ws)
  case fAt => exact fun _ _ j _ IH g D S _ => IH g D S (denote M j)
  case fAll =>
    intro s u y φ IH g D (S : (!free x (fAll y φ) || (!free y θ && substitutable x θ φ)) = true) w
    cases Fx : free x (fAll y φ)
    · rw [sub_not_free x θ _ Fx, sat_not_free M g x v _ w Fx]
    rw [Fx] at S
    have ⟨Fy, S⟩ := Bool.and_eq_true_iff.1 S
    have E : same x y = false := (Bool.not_eq_true' _).mp (Bool.and_eq_true_iff.1 Fx).1
    show sat M g (fAll y (bif same x y then φ else sub x θ φ)) w ↔ _
    rw [E]
    refine forall_congr' fun d => (IH _ (fun w' => ?_) S w).trans (agreement M _ _ φ w ?_)
    · exact (sat_not_free M g y d θ w' ((Bool.not_eq_true' _).mp Fy)).trans (D w')
    intro r z _
    rcases same_cases x z with ⟨⟨⟩⟩ | Ex
    · rw [update_same, update_other _ y d x ((same_sym y x).trans E), update_same]
    rw [update_other _ _ _ _ Ex]
    rcases same_cases y z with ⟨⟨⟩⟩ | Ey
    · rw [update_same, update_same]
    · rw [update_other _ _ _ _ Ey, update_other _ _ _ _ Ey, update_other _ _ _ _ Ex]

/-- The Substitution Lemma: to put θ for `x` is to send `x` to the world that θ denotes.
It covers variables, names, and any other formula that holds at exactly one world. -/
theorem substitution_lemma (g) (x : svar Sg t) (θ v) (φ : form Sg s) (w)
    (D : denotes M g θ v) (S : substitutable x θ φ = true) :
    ⟨M, g, w⟩ ⊨ φ⟦θ/x⟧ ↔ ⟨M, update g x v, w⟩ ⊨ φ :=
  (substitution_mutual M x θ v).1 s φ g D S w

theorem substitutable_name_mutual (x : svar Sg t) (j) :
    (∀ s (φ : form Sg s), substitutable x (fName j) φ = true) ∧
    (∀ ss (a : args Sg ss), substitutable_args x (fName j) a = true) := by
  apply form_args_ind
  case fBot | fProp | fName | fVar | aNil => intros; rfl
  case fNeg | fApp | fAt => intros; assumption
  case fOr | aCons => intros; exact Bool.and_eq_true_iff.2 ⟨‹_›, ‹_›⟩
  case fAll => exact fun _ _ _ _ IH => Bool.or_eq_true_iff.2 (.inr IH)

theorem substitutable_name (x : svar Sg t) (j) (φ : form Sg s) :
    substitutable x (fName j) φ = true :=
  (substitutable_name_mutual x j).1 s φ

theorem sat_sub_name (g) (x : svar Sg t) (j : name Sg t) (φ : form Sg s) (w) :
    ⟨M, g, w⟩ ⊨ φ⟦j/x⟧ ↔ ⟨M, update g x (denote M j), w⟩ ⊨ φ :=
  substitution_lemma M g x _ _ φ w (denotes_name M g j) (substitutable_name x j φ)

/-- The model that gives each symbol the meaning that its replacement has in `M`. -/
noncomputable def subst_model (g : assignment F) (σ : substitution Sg) : model F :=
  ⟨fun s p => sat M g (σ.on_prop s p), fun s j => denote M (σ.on_nominal s j)⟩

theorem denote_subst (g σ) (j : name Sg s) :
    denote M (subst_name σ j) = denote (subst_model M g σ) j := by
  cases j <;> rfl

theorem avoids_binds (B : scope Sg) (θ : form Sg s) (x : svar Sg t)
    (A : avoids B θ = true) (Fx : free x θ = true) : binds B x = false := by
  induction B with
  | sNil => rfl
  | sCons y B IH =>
    have ⟨Fy, A⟩ := Bool.and_eq_true_iff.1 A
    refine Bool.or_eq_false_iff.2 ⟨?_, IH A⟩
    rcases same_cases y x with ⟨⟨⟩⟩ | E
    · rw [Fx] at Fy; cases Fy
    · exact E

/-- Inside the scope `B`, `g'` and `h'` agree on the bound variables, and are `g` and `h` on the
others. -/
def agree_in_scope (g h : assignment F) (B : scope Sg) (g' h' : assignment F) : Prop :=
  ∀ s x, bif binds B x then g' s x = h' s x else g' s x = g s x ∧ h' s x = h s x

theorem sat_avoids (g h : assignment F) (B g' h') (θ : form Sg s) (w)
    (A : agree_in_scope g h B g' h') (V : avoids B θ = true) : ⟨M, g', w⟩ ⊨ θ ↔ ⟨M, g, w⟩ ⊨ θ := by
  refine agreement M g' g θ w fun t x Fx => ?_
  have A := A t x
  rw [avoids_binds B θ x V Fx] at A
  exact A.1

theorem uniform_substitution_mutual (σ : substitution Sg) (g h : assignment F)
    (replaces : ∀ s x, denotes M g (σ.on_var s x) (h s x)) :
    (∀ s (φ : form Sg s) B g' h', agree_in_scope g h B g' h' → legal_in σ B φ = true →
      ∀ w, ⟨M, g', w⟩ ⊨ subst_in σ B φ ↔ ⟨subst_model M g σ, h', w⟩ ⊨ φ) ∧
    (∀ ss (a : args Sg ss) B g' h', agree_in_scope g h B g' h' → legal_args σ B a = true →
      ∀ ws, sat_args M g' (subst_args σ B a) ws ↔ sat_args (subst_model M g σ) h' a ws) := by
  apply form_args_ind
  case fBot | aNil => intros; exact Iff.rfl
  case fProp => exact fun s p B g' h' A L w => sat_avoids M g h B g' h' _ w A L
  case fName => exact fun s j _ _ _ _ _ w => (congrArg (w = ·) (denote_subst M g σ j)).to_iff
  case fVar =>
    intro s x B g' h' A
    have Ax := A s x
    show (binds B x || _) = true → ∀ w, ⟨M, g', w⟩ ⊨ (bif binds B x then _ else _) ↔ w = h' s x
    generalize binds B x = bound at Ax
    cases bound <;> intro L w
    · rw [Ax.2]; exact (sat_avoids M g h B g' h' _ w A L).trans (replaces s x w)
    · exact (congrArg (w = ·) Ax).to_iff
  case fNeg => exact fun _ _ IH B g' h' A L w => not_congr (IH B g' h' A L w)
  case fOr =>
    intro _ _ _ IHφ IHψ B g' h' A L w
    have L := Bool.and_eq_true_iff.1 L
    exact or_congr (IHφ B g' h' A L.1 w) (IHψ B g' h' A L.2 w)
  case aCons =>
    intro _ _ _ _ IHφ IHa B g' h' A L ws
    have L := Bool.and_eq_true_iff.1 L
    exact and_congr (IHφ B g' h' A L.1 ws.1) (IHa B g' h' A L.2 ws.2)
  case fApp =>
    intro _ _ _ _ IH B g' h' A L _
    exact exists_congr fun ws => and_congr_right' (IH B g' h' A L ws)
  case fAt =>
    intro _ _ j φ IH B g' h' A L _
    exact (IH B g' h' A L _).trans (congrArg _ (denote_subst M g σ j)).to_iff
  case fAll =>
    intro s t x φ IH B g' h' A L w
    refine forall_congr' fun v => IH (sCons x B) _ _ (fun u y => ?_) L w
    rw [binds]
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · rw [same_refl, update_same, update_same]; exact rfl
    · rw [E, update_other _ _ _ _ E, update_other _ _ _ _ E]; exact A u y

/-- The Substitution Lemma for a uniform substitution, where `h` sends each variable to the world
that its replacement denotes. -/
theorem uniform_substitution_lemma (σ : substitution Sg) (g h : assignment F)
    (replaces : ∀ s x, denotes M g (σ.on_var s x) (h s x)) (φ : form Sg s) (w)
    (L : legal σ φ = true) : ⟨M, g, w⟩ ⊨ subst σ φ ↔ ⟨subst_model M g σ, h, w⟩ ⊨ φ :=
  (uniform_substitution_mutual M σ g h replaces).1 s φ sNil g h (fun _ _ => ⟨rfl, rfl⟩) L w

end HML
