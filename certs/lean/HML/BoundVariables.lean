module
public import HML.SubstitutionLemma
public import HML.Propositional

/-! Fresh symbols, and the renaming of bound variables. -/

local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ
local notation:max φ:max "⟦" θ:max "/" x:max "⟧" => HML.sub x θ φ
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML
attribute [local instance] name_as_formula variable_as_formula nominal_as_atom

variable {Sg : signature} {Λ : sorted_set Sg} {s t u : Sg.sort}

noncomputable def name_limit : name Sg s → Nat
  | nNominal j => j.number + 1
  | nConst _ _ => 0

mutual
/-- A number above those of all nominals and variables in φ, free or bound. -/
noncomputable def limit {s : Sg.sort} : form Sg s → Nat
  | fBot _ | fProp _ _ => 0
  | fName j => name_limit j
  | fVar x => x.number + 1
  | fNeg φ => limit φ
  | fOr φ ψ => limit φ + limit ψ
  | fApp _ a => limit_args a
  | fAt _ j φ => name_limit j + limit φ
  | fAll x φ => x.number + 1 + limit φ
termination_by structural φ => φ
noncomputable def limit_args {ss : List Sg.sort} : args Sg ss → Nat
  | aNil => 0
  | aCons φ a => limit φ + limit_args a
termination_by structural a => a
end

section Fresh
open Nat (le_of_add_left_le le_of_add_right_le)

theorem fresh_name (k : nominal Sg t) : ∀ j : name Sg s,
    name_limit j ≤ k.number → occurs_name k j = false
  | nNominal j, L => same_of_number k j (Nat.ne_of_gt L)
  | nConst _ _, _ => rfl

theorem fresh_nominal_mutual (k : nominal Sg t) :
    (∀ s (φ : form Sg s), limit φ ≤ k.number → occurs k φ = false) ∧
    (∀ ss (a : args Sg ss), limit_args a ≤ k.number → occurs_args k a = false) := by
  apply form_args_ind
  case fBot | fProp | fVar | aNil => intros; rfl
  case fName => exact fun _ => fresh_name k
  case fNeg => exact fun _ _ => id
  case fApp => exact fun _ _ _ _ => id
  case fAll => exact fun _ _ _ _ IH L => IH (le_of_add_left_le L)
  case fOr =>
    exact fun _ _ _ IHφ IHψ L =>
      Bool.or_eq_false_iff.2 ⟨IHφ (le_of_add_right_le L), IHψ (le_of_add_left_le L)⟩
  case aCons =>
    exact fun _ _ _ _ IHφ IHa L =>
      Bool.or_eq_false_iff.2 ⟨IHφ (le_of_add_right_le L), IHa (le_of_add_left_le L)⟩
  case fAt =>
    exact fun _ _ j _ IH L =>
      Bool.or_eq_false_iff.2 ⟨fresh_name k j (le_of_add_right_le L), IH (le_of_add_left_le L)⟩

theorem fresh_nominal (k : nominal Sg t) (φ : form Sg s) :
    limit φ ≤ k.number → occurs k φ = false :=
  (fresh_nominal_mutual k).1 s φ

theorem fresh_variable_mutual (y : svar Sg t) :
    (∀ s (φ : form Sg s), limit φ ≤ y.number → free y φ = false) ∧
    (∀ ss (a : args Sg ss), limit_args a ≤ y.number → free_args y a = false) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fVar => exact fun _ x L => same_of_number y x (Nat.ne_of_gt L)
  case fNeg => exact fun _ _ => id
  case fApp => exact fun _ _ _ _ => id
  case fAt => exact fun _ _ _ _ IH L => IH (le_of_add_left_le L)
  case fAll => exact fun _ _ _ _ IH L => Bool.and_eq_false_imp.2 fun _ => IH (le_of_add_left_le L)
  case fOr =>
    exact fun _ _ _ IHφ IHψ L =>
      Bool.or_eq_false_iff.2 ⟨IHφ (le_of_add_right_le L), IHψ (le_of_add_left_le L)⟩
  case aCons =>
    exact fun _ _ _ _ IHφ IHa L =>
      Bool.or_eq_false_iff.2 ⟨IHφ (le_of_add_right_le L), IHa (le_of_add_left_le L)⟩

theorem fresh_variable (y : svar Sg t) (φ : form Sg s) : limit φ ≤ y.number → free y φ = false :=
  (fresh_variable_mutual y).1 s φ

theorem fresh_substitutable_mutual (x y : svar Sg t) :
    (∀ s (φ : form Sg s), limit φ ≤ y.number → substitutable x (fVar y) φ = true) ∧
    (∀ ss (a : args Sg ss), limit_args a ≤ y.number → substitutable_args x (fVar y) a = true) := by
  apply form_args_ind
  case fBot | fProp | fName | fVar | aNil => intros; rfl
  case fNeg => exact fun _ _ => id
  case fApp => exact fun _ _ _ _ => id
  case fAt => exact fun _ _ _ _ IH L => IH (le_of_add_left_le L)
  case fOr =>
    exact fun _ _ _ IHφ IHψ L =>
      Bool.and_eq_true_iff.2 ⟨IHφ (le_of_add_right_le L), IHψ (le_of_add_left_le L)⟩
  case aCons =>
    exact fun _ _ _ _ IHφ IHa L =>
      Bool.and_eq_true_iff.2 ⟨IHφ (le_of_add_right_le L), IHa (le_of_add_left_le L)⟩
  case fAll =>
    intro _ _ z φ IH (L : z.number + 1 + limit φ ≤ y.number)
    show (_ || (!same z y && substitutable x (fVar y) φ)) = true
    rw [same_of_number z y (Nat.ne_of_lt (le_of_add_right_le L)), IH (le_of_add_left_le L)]
    exact Bool.or_true _

theorem fresh_substitutable (x y : svar Sg t) (φ : form Sg s) :
    limit φ ≤ y.number → substitutable x (fVar y) φ = true :=
  (fresh_substitutable_mutual x y).1 s φ

end Fresh

section Sub
variable (x : svar Sg t)

theorem sub_self_mutual :
    (∀ s (φ : form Sg s), φ⟦x/x⟧ = φ) ∧
    (∀ ss (a : args Sg ss), sub_args x (fVar x) a = a) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fNeg => exact fun _ _ => congrArg fNeg
  case fOr => exact fun _ _ _ IHφ => congr (congrArg fOr IHφ)
  case aCons => exact fun _ _ _ _ IHφ => congr (congrArg aCons IHφ)
  case fApp => exact fun _ _ o _ => congrArg (fApp o)
  case fAt => exact fun s _ j _ => congrArg (fAt s j)
  case fVar =>
    intro _ y
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · exact update_same (@fVar Sg) x _
    · exact update_other (@fVar Sg) x _ y E
  case fAll =>
    intro _ _ y φ IH
    show fAll y (bif same x y then φ else sub x (fVar x) φ) = _
    rw [IH, Bool.cond_self]

theorem sub_self (φ : form Sg s) : φ⟦x/x⟧ = φ := (sub_self_mutual x).1 s φ

theorem substitutable_self_mutual :
    (∀ s (φ : form Sg s), substitutable x (fVar x) φ = true) ∧
    (∀ ss (a : args Sg ss), substitutable_args x (fVar x) a = true) := by
  apply form_args_ind
  case fBot | fProp | fName | fVar | aNil => intros; rfl
  case fNeg => exact fun _ _ => id
  case fApp | fAt => exact fun _ _ _ _ => id
  case fOr => exact fun _ _ _ IHφ IHψ => Bool.and_eq_true_iff.2 ⟨IHφ, IHψ⟩
  case aCons => exact fun _ _ _ _ IHφ IHa => Bool.and_eq_true_iff.2 ⟨IHφ, IHa⟩
  case fAll =>
    intro _ _ y φ IH
    show (!(!same x y && free x φ) || (!same y x && substitutable x (fVar x) φ)) = true
    rw [IH, same_sym y x]
    cases same x y <;> cases free x φ <;> rfl

theorem substitutable_self (φ : form Sg s) : substitutable x (fVar x) φ = true :=
  (substitutable_self_mutual x).1 s φ

theorem free_sub_self_mutual (θ) (Fθ : free x θ = false) :
    (∀ s (φ : form Sg s), free x (φ⟦θ/x⟧) = false) ∧
    (∀ ss (a : args Sg ss), free_args x (sub_args x θ a) = false) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fNeg => exact fun _ _ => id
  case fApp | fAt => exact fun _ _ _ _ => id
  case fOr => exact fun _ _ _ IHφ IHψ => Bool.or_eq_false_iff.2 ⟨IHφ, IHψ⟩
  case aCons => exact fun _ _ _ _ IHφ IHa => Bool.or_eq_false_iff.2 ⟨IHφ, IHa⟩
  case fVar =>
    intro _ y
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · exact (congrArg (free x) (update_same (@fVar Sg) x θ)).trans Fθ
    · exact (congrArg (free x) (update_other (@fVar Sg) x θ y E)).trans E
  case fAll =>
    intro _ _ y φ IH
    show (!same x y && free x (bif same x y then φ else sub x θ φ)) = false
    cases same x y
    · exact IH
    · rfl

theorem free_sub_self (θ) (φ : form Sg s) (Fθ : free x θ = false) : free x (φ⟦θ/x⟧) = false :=
  (free_sub_self_mutual x θ Fθ).1 s φ

theorem occurs_sub_variable_mutual (y : svar Sg t) (k : nominal Sg u) :
    (∀ s (φ : form Sg s), occurs k (φ⟦y/x⟧) = occurs k φ) ∧
    (∀ ss (a : args Sg ss), occurs_args k (sub_args x (fVar y) a) = occurs_args k a) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fNeg => exact fun _ _ => id
  case fApp => exact fun _ _ _ _ => id
  case fAt => exact fun _ _ j _ => congrArg (occurs_name k j || ·)
  case fOr => exact fun _ _ _ IHφ => congr (congrArg or IHφ)
  case aCons => exact fun _ _ _ _ IHφ => congr (congrArg or IHφ)
  case fVar =>
    intro _ z
    rcases same_cases x z with ⟨⟨⟩⟩ | E
    · exact (congrArg (occurs k) (update_same (@fVar Sg) x (fVar y)) :)
    · exact congrArg (occurs k) (update_other (@fVar Sg) x (fVar y) z E)
  case fAll =>
    intro _ _ z φ IH
    show occurs k (bif same x z then φ else sub x (fVar y) φ) = occurs k φ
    cases same x z
    · exact IH
    · rfl

theorem occurs_sub_variable (y : svar Sg t) (k : nominal Sg u) (φ : form Sg s) :
    occurs k (φ⟦y/x⟧) = occurs k φ :=
  (occurs_sub_variable_mutual x y k).1 s φ

/-- The binder case of the two lemmas below. -/
theorem substitutable_binder (y : svar Sg t) (z : svar Sg u) (φ : form Sg s) :
    free y ([∀z] φ) = false → substitutable x (fVar y) ([∀z] φ) = true →
    free x ([∀z] φ) = false ∨
    same x z = false ∧ same y z = false ∧ free y φ = false ∧
      substitutable x (fVar y) φ = true := by
  have table : ∀ xz yz fx fy S : Bool, (!yz && fy) = false → (!(!xz && fx) || (!yz && S)) = true →
      (!xz && fx) = false ∨ xz = false ∧ yz = false ∧ fy = false ∧ S = true := by decide
  intro Fy (S : (_ || (!same z y && _)) = true)
  rw [same_sym z y] at S
  exact table _ _ _ _ _ Fy S

theorem sub_sub_mutual (y : svar Sg t) (θ) :
    (∀ s (φ : form Sg s), free y φ = false → substitutable x (fVar y) φ = true →
      φ⟦y/x⟧⟦θ/y⟧ = φ⟦θ/x⟧) ∧
    (∀ ss (a : args Sg ss), free_args y a = false → substitutable_args x (fVar y) a = true →
      sub_args y θ (sub_args x (fVar y) a) = sub_args x θ a) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fNeg => exact fun _ _ IH Fy S => congrArg fNeg (IH Fy S)
  case fApp => exact fun _ _ o _ IH Fy S => congrArg (fApp o) (IH Fy S)
  case fAt => exact fun s _ j _ IH Fy S => congrArg (fAt s j) (IH Fy S)
  case fOr =>
    intro _ _ _ IHφ IHψ Fy S
    have Fy := Bool.or_eq_false_iff.1 Fy
    have S := Bool.and_eq_true_iff.1 S
    exact (congr (congrArg fOr (IHφ Fy.1 S.1)) (IHψ Fy.2 S.2) :)
  case aCons =>
    intro _ _ _ _ IHφ IHa Fy S
    have Fy := Bool.or_eq_false_iff.1 Fy
    have S := Bool.and_eq_true_iff.1 S
    exact (congr (congrArg aCons (IHφ Fy.1 S.1)) (IHa Fy.2 S.2) :)
  case fVar =>
    intro s z Fy _
    show sub y θ (update (@fVar Sg) x (fVar y) s z) = update (@fVar Sg) x θ s z
    rcases same_cases x z with ⟨⟨⟩⟩ | E
    · rw [update_same, update_same]; exact update_same (@fVar Sg) y θ
    · rw [update_other _ _ _ _ E, update_other _ _ _ _ E]; exact update_other (@fVar Sg) y θ z Fy
  case fAll =>
    intro _ _ z φ IH Fy S
    rcases substitutable_binder x y z φ Fy S with Fx | ⟨Ex, Ey, Fφ, Sφ⟩
    · rw [sub_not_free x _ _ Fx, sub_not_free x _ _ Fx, sub_not_free y _ _ Fy]
    · show fAll z (cond (same y z) _ (sub y θ (cond (same x z) _ _))) =
        fAll z (cond (same x z) _ _)
      rw [Ex, Ey]
      exact congrArg (fAll z) (IH Fφ Sφ)

theorem sub_sub (y : svar Sg t) (θ) (φ : form Sg s) :
    free y φ = false → substitutable x (fVar y) φ = true →
    φ⟦y/x⟧⟦θ/y⟧ = φ⟦θ/x⟧ :=
  (sub_sub_mutual x y θ).1 s φ

theorem substitutable_back_mutual (y : svar Sg t) :
    (∀ s (φ : form Sg s), free y φ = false → substitutable x (fVar y) φ = true →
      substitutable y (fVar x) (φ⟦y/x⟧) = true) ∧
    (∀ ss (a : args Sg ss), free_args y a = false → substitutable_args x (fVar y) a = true →
      substitutable_args y (fVar x) (sub_args x (fVar y) a) = true) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fNeg => exact fun _ _ => id
  case fApp | fAt => exact fun _ _ _ _ => id
  case fOr =>
    intro _ _ _ IHφ IHψ Fy S
    have Fy := Bool.or_eq_false_iff.1 Fy
    have S := Bool.and_eq_true_iff.1 S
    exact Bool.and_eq_true_iff.2 ⟨IHφ Fy.1 S.1, IHψ Fy.2 S.2⟩
  case aCons =>
    intro _ _ _ _ IHφ IHa Fy S
    have Fy := Bool.or_eq_false_iff.1 Fy
    have S := Bool.and_eq_true_iff.1 S
    exact Bool.and_eq_true_iff.2 ⟨IHφ Fy.1 S.1, IHa Fy.2 S.2⟩
  case fVar =>
    intro _ z _ _
    rcases same_cases x z with ⟨⟨⟩⟩ | E
    · exact congrArg (substitutable y (fVar x)) (update_same (@fVar Sg) x (fVar y))
    · exact congrArg (substitutable y (fVar x)) (update_other (@fVar Sg) x (fVar y) z E)
  case fAll =>
    intro _ _ z φ IH Fy S
    rcases substitutable_binder x y z φ Fy S with Fx | ⟨Ex, _, Fφ, Sφ⟩
    · rw [sub_not_free x _ _ Fx]
      exact Bool.or_eq_true_iff.2 (.inl (congrArg not Fy))
    · refine Bool.or_eq_true_iff.2 (.inr ?_)
      show (!same z x && substitutable y (fVar x) (cond (same x z) _ _)) = true
      rw [same_sym z x, Ex]
      exact IH Fφ Sφ

theorem substitutable_back (y : svar Sg t) (φ : form Sg s) :
    free y φ = false → substitutable x (fVar y) φ = true →
    substitutable y (fVar x) (φ⟦y/x⟧) = true :=
  (substitutable_back_mutual x y).1 s φ

end Sub

theorem all_intro (x : svar Sg t) {φ ψ : form Sg s} (Fx : free x φ = false)
    (D : Λ ⊢[s] φ ⟶ ψ) : Λ ⊢[s] φ ⟶ [∀x] ψ :=
  by_MP _ _ (by_Q1 x φ ψ Fx) (by_Gen x _ D)

theorem all_elim (x : svar Sg t) (φ : form Sg s) : Λ ⊢[s] [∀x] φ ⟶ φ := by
  have Q := by_Q2 (Λ := Λ) x (fVar x) φ rfl (substitutable_self x φ)
  rw [sub_self] at Q; exact Q

theorem all_elim_name (x : svar Sg t) (j : name Sg t) (φ : form Sg s) :
    Λ ⊢[s] [∀x] φ ⟶ φ⟦j/x⟧ :=
  by_Q2 x _ φ rfl (substitutable_name x j φ)

/-- A bound variable may be renamed to one that is neither free nor captured. -/
theorem rename_bound (x y : svar Sg t) (φ : form Sg s) (Fy : free y φ = false)
    (S : substitutable x (fVar y) φ = true) :
    Λ ⊢[s] [∀x] φ ⟷ [∀y] φ⟦y/x⟧ := by
  have To : Λ ⊢[s] [∀x] φ ⟶ [∀y] φ⟦y/x⟧ :=
    all_intro y (Bool.and_eq_false_imp.2 fun _ => Fy) (by_Q2 x _ φ rfl S)
  have Q := by_Q2 (Λ := Λ) y (fVar x) _ rfl (substitutable_back x y φ Fy S)
  rw [sub_sub x y _ φ Fy S, sub_self] at Q
  have From := all_intro x (φ := fAll y (sub x (fVar y) φ))
    (Bool.and_eq_false_imp.2 fun E => free_sub_self x (fVar y) φ ((Bool.not_eq_true' _).mp E)) Q
  exact pl2 To From (taut (by decide))

/-- GenNom under a hypothesis, in which `x` may be free. -/
theorem generalize_nominal (x : svar Sg t) (j : nominal Sg t) (φ ψ : form Sg s)
    (O : occurs j (φ ⟶ ψ) = false) (D : Λ ⊢[s] φ ⟶ ψ⟦j/x⟧) :
    Λ ⊢[s] φ ⟶ [∀x] ψ := by
  let y : svar Sg t := ⟨x.symbol_allowed, limit φ + limit ψ⟩
  have Fφ := fresh_variable y φ (Nat.le_add_right ..)
  have Fψ := fresh_variable y ψ (Nat.le_add_left ..)
  have S := fresh_substitutable x y ψ (Nat.le_add_left ..)
  have G : Λ ⊢[s] [∀y] (φ ⟶ ψ⟦y/x⟧) := by
    refine by_GenNom y j _ ((congrArg (occurs j φ || ·) (occurs_sub_variable x y j ψ)).trans O) ?_
    show Derivable Λ s (fImp (sub y (fNominal j) φ) (sub y (fNominal j) (sub x (fVar y) ψ)))
    rw [sub_sub x y _ ψ Fψ S, sub_not_free y _ φ Fφ]; assumption
  exact pl2 (by_MP _ _ (by_Q1 y _ _ Fφ) G) (rename_bound x y ψ Fψ S) (taut (by decide))

end HML
