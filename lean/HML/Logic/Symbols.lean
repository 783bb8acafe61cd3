module
public import HML.Logic.Substitution

/-! Basic facts on symbols, their occurrences, and argument places. -/

@[expose] public section
namespace HML

variable {Sg : signature} {b : Bool} {s t u : Sg.sort} {ss : List Sg.sort} {T : Sg.sort → Type}

/-- Equality of two symbols whose sorts are not yet known to agree. -/
inductive Same (x : symbol Sg b s) : ∀ t, symbol Sg b t → Prop where
  | Same_refl : Same x s x

theorem same_true (x : symbol Sg b s) (y : symbol Sg b t) : same x y = true → Same x t y := by
  unfold same
  cases Sg.sort_eq_dec s t with
  | isFalse => exact Bool.noConfusion
  | isTrue e =>
    subst e; cases x; cases y
    intro h; cases Nat.eq_of_beq_eq_true h; exact .Same_refl

/-- Either `y` is `x`, or they differ. -/
theorem same_cases (x : symbol Sg b s) (y : symbol Sg b t) : Same x t y ∨ same x y = false :=
  (Bool.eq_false_or_eq_true _).imp_left (same_true x y)

theorem same_refl (x : symbol Sg b s) : same x x = true := by
  unfold same
  cases Sg.sort_eq_dec s s with
  | isFalse n => exact absurd rfl n
  | isTrue => exact Nat.beq_refl _

theorem same_sym (x : symbol Sg b s) (y : symbol Sg b t) : same x y = same y x := by
  rcases same_cases x y with ⟨⟨⟩⟩ | E
  · rfl
  · rcases same_cases y x with ⟨⟨⟩⟩ | E'
    · rfl
    · rw [E, E']

theorem same_of_number (x : symbol Sg b s) (y : symbol Sg b t) (H : x.number ≠ y.number) :
    same x y = false := by
  rcases same_cases x y with ⟨⟨⟩⟩ | E
  · exact absurd rfl H
  · exact E

theorem update_same (f : ∀ s, symbol Sg b s → T s) (x : symbol Sg b t) (v : T t) :
    update f x v t x = v := by
  unfold update
  cases Sg.sort_eq_dec t t with
  | isFalse n => exact absurd rfl n
  | isTrue => rw [Nat.beq_refl]; rfl

theorem update_other (f : ∀ s, symbol Sg b s → T s) (x : symbol Sg b t) (v : T t)
    (y : symbol Sg b s) : same x y = false → update f x v s y = f s y := by
  unfold update same
  cases Sg.sort_eq_dec t s with
  | isFalse => exact fun _ => rfl
  | isTrue => intro (h : Nat.beq _ _ = false); rw [h]; rfl

theorem free_neg_args (x : svar Sg t) {ss} :
    ∀ a : args Sg ss, free_args x (neg_args a) = free_args x a
  | aNil => rfl
  | aCons φ a => congrArg (free x φ || ·) (free_neg_args x a)

theorem occurs_plug (k : nominal Sg u) (p : place Sg t ss) (φ : form Sg t) :
    occurs_args k (plug p φ) = (occurs k φ || occurs_args k (plug p (fBot t))) := by
  induction p with
  | pHere => rfl
  | pThere ψ p IH => exact (congrArg (occurs k ψ || ·) IH).trans (Bool.or_left_comm ..)

noncomputable def neg_place {ss : List Sg.sort} : place Sg t ss → place Sg t ss
  | pHere rest => pHere (neg_args rest)
  | pThere first p => pThere (fNeg first) (neg_place p)
termination_by structural p => p

theorem neg_args_plug (p : place Sg t ss) (φ : form Sg t) :
    neg_args (plug p φ) = plug (neg_place p) (fNeg φ) := by
  induction p with
  | pHere => rfl
  | pThere ψ p IH => exact congrArg (aCons (fNeg ψ)) IH

theorem sub_not_free_mutual (x : svar Sg t) (θ : form Sg t) :
    (∀ s (φ : form Sg s), free x φ = false → sub x θ φ = φ) ∧
    (∀ ss (a : args Sg ss), free_args x a = false → sub_args x θ a = a) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fVar => exact fun _ y => update_other _ x θ y
  case fNeg => exact fun _ _ IH H => congrArg fNeg (IH H)
  case fApp => exact fun _ _ o _ IH H => congrArg (fApp o) (IH H)
  case fAt => exact fun s _ j _ IH H => congrArg (fAt s j) (IH H)
  case fOr =>
    intro _ φ ψ IHφ IHψ H
    have ⟨Hφ, Hψ⟩ := Bool.or_eq_false_iff.1 H
    show fOr (sub x θ φ) (sub x θ ψ) = _
    rw [IHφ Hφ, IHψ Hψ]
  case aCons =>
    intro _ _ _ _ IHφ IHa H
    have ⟨Hφ, Ha⟩ := Bool.or_eq_false_iff.1 H
    exact congr (congrArg aCons (IHφ Hφ)) (IHa Ha)
  case fAll =>
    intro _ _ y φ IH
    show (!same x y && free x φ) = false → fAll y (bif same x y then φ else sub x θ φ) = _
    cases same x y
    · exact fun H => congrArg (fAll y) (IH H)
    · exact fun _ => rfl

theorem sub_not_free (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
    free x φ = false → sub x θ φ = φ :=
  (sub_not_free_mutual x θ).1 s φ

end HML
