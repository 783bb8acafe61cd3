module
public import HML.Terms
public import HML.BoundVariables

/-! Subst with variables going to terms, as a derived rule. Each variable goes first to a fresh
one, which Gen and the term scheme then turn into its term. -/

@[expose] public section
namespace HML

variable {Sg : signature} {s t : Sg.sort}

/-- σ with other replacements for the variables. -/
noncomputable def with_vars (σ : substitution Sg) (f : ∀ s, svar Sg s → form Sg s) :
    substitution Sg := ⟨σ.on_prop, σ.on_nominal, f⟩

/-- Only the replacements of the free variables matter. -/
theorem with_vars_mutual (σ : substitution Sg) (f) :
    (∀ s (φ : form Sg s) B,
      (∀ t x, free x φ = true → binds B x = false → f t x = σ.on_var t x) →
      subst_in (with_vars σ f) B φ = subst_in σ B φ ∧
      legal_in (with_vars σ f) B φ = legal_in σ B φ) ∧
    (∀ ss (a : args Sg ss) B,
      (∀ t x, free_args x a = true → binds B x = false → f t x = σ.on_var t x) →
      subst_args (with_vars σ f) B a = subst_args σ B a ∧
      legal_args (with_vars σ f) B a = legal_args σ B a) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; exact ⟨rfl, rfl⟩
  case fVar =>
    intro s x B H
    show cond _ _ (f s x) = cond _ _ _ ∧ (_ || avoids B (f s x)) = (_ || _)
    cases E : binds B x
    · rw [H s x (same_refl x) E]; exact ⟨rfl, rfl⟩
    · exact ⟨rfl, rfl⟩
  case fNeg => exact fun _ _ IH B H => (IH B H).imp_left (congrArg fNeg)
  case fApp => exact fun _ _ o _ IH B H => (IH B H).imp_left (congrArg (fApp o))
  case fAt => exact fun s _ j _ IH B H => (IH B H).imp_left (congrArg (fAt s (subst_name σ j)))
  case fAll =>
    refine fun _ _ y φ IH B H => (IH (sCons y B) fun u x Fx Bx => ?_).imp_left (congrArg (fAll y))
    have ⟨E, Bx⟩ := Bool.or_eq_false_iff.1 Bx
    exact H u x (Bool.and_eq_true_iff.2 ⟨by rw [same_sym, E]; rfl, Fx⟩) Bx
  case fOr =>
    intro _ _ _ IHφ IHψ B H
    have Hφ := IHφ B fun t x Fx => H t x (Bool.or_eq_true_iff.2 (.inl Fx))
    have Hψ := IHψ B fun t x Fx => H t x (Bool.or_eq_true_iff.2 (.inr Fx))
    exact ⟨(congr (congrArg fOr Hφ.1) Hψ.1 :), (congr (congrArg and Hφ.2) Hψ.2 :)⟩
  case aCons =>
    intro _ _ _ _ IHφ IHa B H
    have Hφ := IHφ B fun t x Fx => H t x (Bool.or_eq_true_iff.2 (.inl Fx))
    have Ha := IHa B fun t x Fx => H t x (Bool.or_eq_true_iff.2 (.inr Fx))
    exact ⟨(congr (congrArg aCons Hφ.1) Ha.1 :), (congr (congrArg and Hφ.2) Ha.2 :)⟩

theorem free_finite_mutual :
    (∀ s (φ : form Sg s) B, ∃ L,
      ∀ t (x : svar Sg t), (free x φ || binds B x) = true → binds L x = true) ∧
    (∀ ss (a : args Sg ss) B, ∃ L,
      ∀ t (x : svar Sg t), (free_args x a || binds B x) = true → binds L x = true) := by
  have both : ∀ {a b c k l : Bool}, ((b || c) = true → k = true) → ((a || k) = true → l = true) →
      (a || b || c) = true → l = true := by decide
  have drop : ∀ {a b c : Bool}, (a && b || c) = true → (b || c) = true := by decide
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; exact ⟨‹scope Sg›, fun _ _ => id⟩
  case fVar => exact fun _ y B => ⟨sCons y B, fun _ x => (congrArg (· || _) (same_sym y x)).trans⟩
  case fNeg => exact fun _ _ => id
  case fApp | fAt => exact fun _ _ _ _ => id
  case fAll => exact fun _ _ _ _ IH B => (IH B).imp fun _ HL t x H => HL t x (drop H)
  case fOr =>
    exact fun _ _ _ IHφ IHψ B => (IHψ B).elim fun K HK =>
      (IHφ K).imp fun _ HL t x => both (HK t x) (HL t x)
  case aCons =>
    exact fun _ _ _ _ IHφ IHa B => (IHa B).elim fun K HK =>
      (IHφ K).imp fun _ HL t x => both (HK t x) (HL t x)

theorem substitutable_not_free_mutual (y : svar Sg t) (θ) :
    (∀ s (φ : form Sg s), free y φ = false → substitutable y θ φ = true) ∧
    (∀ ss (a : args Sg ss), free_args y a = false → substitutable_args y θ a = true) := by
  have both {a b c d : Bool} (H : a = false → c = true) (K : b = false → d = true)
      (N : (a || b) = false) : (c && d) = true :=
    Bool.and_eq_true_iff.2 ((Bool.or_eq_false_iff.1 N).imp H K)
  apply form_args_ind
  case fBot | fProp | fName | fVar | aNil => intros; rfl
  case fNeg => exact fun _ _ => id
  case fApp | fAt => exact fun _ _ _ _ => id
  case fOr => exact fun _ _ _ => both
  case aCons => exact fun _ _ _ _ => both
  case fAll => exact fun _ _ _ _ _ N => Bool.or_eq_true_iff.2 (.inl (congrArg not N))

theorem avoids_variable (B) (y : svar Sg t) : avoids B (fVar y) = !binds B y := by
  induction B with
  | sNil => rfl
  | sCons x B IH => exact (congrArg (_ && ·) IH).trans (Bool.not_or ..).symm

/-- σ, except that `x` goes to `y`. -/
noncomputable def postpone (σ : substitution Sg) (x y : svar Sg t) : substitution Sg :=
  with_vars σ (update σ.on_var x (fVar y))

/-- If `y` is fresh, then `postpone` followed by the replacement of `y` does what σ does, and
neither step captures. -/
theorem postpone_mutual (σ : substitution Sg) (x y : svar Sg t) :
    let θ := σ.on_var t x
    (∀ s (φ : form Sg s) B, let χ := subst_in (postpone σ x y) B φ
      binds B y = false → limit (subst_in σ B φ) ≤ y.number → legal_in σ B φ = true →
      legal_in (postpone σ x y) B φ = true ∧ sub y θ χ = subst_in σ B φ ∧
      substitutable y θ χ = true ∧ (!free y χ || avoids B θ) = true) ∧
    (∀ ss (a : args Sg ss) B, let c := subst_args (postpone σ x y) B a
      binds B y = false → limit_args (subst_args σ B a) ≤ y.number → legal_args σ B a = true →
      legal_args (postpone σ x y) B a = true ∧ sub_args y θ c = subst_args σ B a ∧
      substitutable_args y θ c = true ∧ (!free_args y c || avoids B θ) = true) := by
  intro θ
  have Fresh {s} (χ : form Sg s) B (N : limit χ ≤ y.number) :
      sub y θ χ = χ ∧ substitutable y θ χ = true ∧ (!free y χ || avoids B θ) = true :=
    have Fy := fresh_variable y χ N
    ⟨sub_not_free y θ χ Fy, (substitutable_not_free_mutual y θ).1 s χ Fy, by rw [Fy]; rfl⟩
  have both {a b : Bool} (H : a = true) (K : b = true) : (a && b) = true := by rw [H, K]; rfl
  have either : ∀ {a b c : Bool}, (!a || c) = true → (!b || c) = true →
      (!(a || b) || c) = true := by decide
  apply form_args_ind
  case fBot | fName | aNil => intros; exact ⟨rfl, rfl, rfl, rfl⟩
  case fProp => exact fun s p B _ N L => ⟨L, Fresh _ B N⟩
  case fVar =>
    intro s z B
    dsimp only [subst_in, legal_in, postpone, with_vars]
    intro By
    cases binds B z
    case true => exact fun N _ => ⟨rfl, Fresh _ B N⟩
    rcases same_cases x z with ⟨⟨⟩⟩ | E
    · rw [update_same, avoids_variable, By]
      exact fun _ L => ⟨rfl, update_same _ y θ, rfl, Bool.or_eq_true_iff.2 (.inr L)⟩
    · rw [update_other _ _ _ _ E]
      exact fun N L => ⟨L, Fresh _ B N⟩
  case fNeg => exact fun _ _ IH B By N L => (IH B By N L).imp_right (.imp_left (congrArg fNeg))
  case fApp =>
    exact fun _ _ o _ IH B By N L => (IH B By N L).imp_right (.imp_left (congrArg (fApp o)))
  case fAt =>
    intro s _ j φ IH B _ By N L
    have ⟨L, E, S⟩ := IH B By (Nat.le_trans (Nat.le_add_left ..) N) L
    exact ⟨L, congrArg (fAt s (subst_name σ j)) E, S⟩
  case fOr =>
    intro _ φ ψ IHφ IHψ B _ By N L
    have L := Bool.and_eq_true_iff.1 L
    have ⟨L₁, E₁, S₁, A₁⟩ := IHφ B By (Nat.le_trans (Nat.le_add_right ..) N) L.1
    have ⟨L₂, E₂, S₂, A₂⟩ := IHψ B By (Nat.le_trans (Nat.le_add_left ..) N) L.2
    exact ⟨both L₁ L₂, (congr (congrArg fOr E₁) E₂ :), both S₁ S₂, either A₁ A₂⟩
  case aCons =>
    intro _ _ φ a IHφ IHa B _ By N L
    have L := Bool.and_eq_true_iff.1 L
    have ⟨L₁, E₁, S₁, A₁⟩ := IHφ B By (Nat.le_trans (Nat.le_add_right ..) N) L.1
    have ⟨L₂, E₂, S₂, A₂⟩ := IHa B By (Nat.le_trans (Nat.le_add_left ..) N) L.2
    exact ⟨both L₁ L₂, (congr (congrArg aCons E₁) E₂ :), both S₁ S₂, either A₁ A₂⟩
  case fAll =>
    intro _ _ z φ IH B _ By (N : z.number + 1 + limit (subst_in σ (sCons z B) φ) ≤ _) L
    have D : same y z = false := same_of_number y z (by omega)
    have ⟨L, E, S, A⟩ := IH (sCons z B) (Bool.or_eq_false_iff.2 ⟨(same_sym z y).trans D, By⟩)
      (by omega) L
    have binder : ∀ {d f z s a : Bool}, s = true → (!f || (!z && a)) = true →
        (!(d && f) || (!z && s)) = true ∧ (!(d && f) || a) = true := by decide
    refine ⟨L, ?_, binder S A⟩
    show fAll z (cond (same y z) _ _) = _
    rw [D]; exact congrArg (fAll z) E

/-- Subst, where the variables may go to any terms. -/
theorem subst_by_term_scheme {Th : theory Sg} {Λ} (Q : HasTermScheme Th Λ) (σ : substitution Sg)
    (φ : form Sg s) (T : ∀ t x, is_term Th (σ.on_var t x) = true) (L : legal σ φ = true)
    (D : Derivable Λ s φ) : Derivable Λ s (subst σ φ) := by
  obtain ⟨Todo, Covers⟩ := free_finite_mutual.1 s φ sNil
  have Done t x (Fx : free x φ = true) (Bx : binds Todo x = false) :
      state_symbol (σ.on_var t x) = true :=
    Bool.noConfusion (Bx.symm.trans (Covers t x (by rw [Fx]; rfl)))
  clear Covers
  induction Todo generalizing σ with
  | sNil =>
    let f t x := bif free x φ then σ.on_var t x else fVar x
    have ⟨E, L'⟩ := (with_vars_mutual σ f).1 s φ sNil fun t x Fx _ => congrArg (cond · _ _) Fx
    rw [subst, ← E]
    refine by_Subst _ φ (fun t x => ?_) (L'.trans L) D
    show state_symbol (cond _ _ _) = true
    cases Fx : free x φ
    · rfl
    · exact Done t x Fx rfl
  | @sCons t x Todo IH =>
    let y : svar Sg t := ⟨x.symbol_allowed, limit (subst σ φ)⟩
    have ⟨L', E, S, _⟩ := (postpone_mutual σ x y).1 s φ sNil rfl (Nat.le_refl _) L
    rw [subst, ← E]
    refine by_MP _ _ (Q _ _ y _ _ (T t x) S)
      (by_Gen y _ (IH _ (fun u z => ?_) L' fun u z => ?_))
    all_goals dsimp only [postpone, with_vars]; rcases same_cases x z with ⟨⟨⟩⟩ | E
    · rw [update_same]; rfl
    · rw [update_other _ _ _ _ E]; exact T u z
    · rw [update_same]; exact fun _ _ => rfl
    · rw [update_other _ _ _ _ E]; exact fun Fz Bz => Done u z Fz (Bool.or_eq_false_iff.2 ⟨E, Bz⟩)

theorem by_SubstTerms (Th : theory Sg) (σ : substitution Sg) (φ : form Sg s)
    (T : ∀ t x, is_term Th (σ.on_var t x) = true) (L : legal σ φ = true)
    (D : Derivable (axioms_of Th) s φ) : Derivable (axioms_of Th) s (subst σ φ) :=
  subst_by_term_scheme (theory_has_term_scheme Th) σ φ T L D

end HML
