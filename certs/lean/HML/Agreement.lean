module
public import HML.Symbols
public import HML.Semantics

/-! How satisfaction treats the abbreviations, and what it depends on: the Agreement Lemma. -/

local notation "⊥" => HML.fBot _
local infixl:60 " ⋀ " => HML.fAnd
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "□[" o ", " p "] " φ:70 => HML.fBox o (HML.plug p φ)
local notation:70 "[∃" x:max "] " φ:70 => HML.fEx x φ
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w

@[expose] public section
namespace HML

variable {Sg : signature} {F : frame Sg} {s t : Sg.sort} {ss : List Sg.sort}

section Satisfaction
variable (M : model F) (g : assignment F)

theorem sat_imp (φ ψ : form Sg s) (w) : ⟨M, g, w⟩ ⊨ φ ⟶ ψ ↔ (⟨M, g, w⟩ ⊨ φ → ⟨M, g, w⟩ ⊨ ψ) :=
  ⟨fun H Hφ => H.elim (absurd Hφ) id, fun H => (Classical.em _).symm.imp_right H⟩

theorem sat_and (φ ψ : form Sg s) (w) : ⟨M, g, w⟩ ⊨ φ ⋀ ψ ↔ ⟨M, g, w⟩ ⊨ φ ∧ ⟨M, g, w⟩ ⊨ ψ :=
  not_or.trans (and_congr Classical.not_not Classical.not_not)

theorem sat_iff (φ ψ : form Sg s) (w) : ⟨M, g, w⟩ ⊨ φ ⟷ ψ ↔ (⟨M, g, w⟩ ⊨ φ ↔ ⟨M, g, w⟩ ⊨ ψ) := by
  rw [fIff, sat_and, sat_imp, sat_imp]; exact iff_def.symm

theorem sat_ex (x : svar Sg t) (φ : form Sg s) (w) :
    ⟨M, g, w⟩ ⊨ [∃x] φ ↔ ∃ v, ⟨M, update g x v, w⟩ ⊨ φ :=
  Classical.not_forall_not

theorem sat_big_and (l : List (form Sg s)) (w) :
    ⟨M, g, w⟩ ⊨ big_and l ↔ ∀ γ, γ ∈ l → ⟨M, g, w⟩ ⊨ γ := by
  induction l with
  | nil => exact ⟨fun _ _ => nofun, fun _ => id⟩
  | cons φ l IH => rw [List.forall_mem_cons, ← IH]; exact sat_and M g φ _ w

/-- The world of a tuple that stands at the hole of a place. -/
noncomputable def pick {ss : List Sg.sort} : place Sg t ss → tuple F.world ss → F.world t
  | pHere _ => fun ws => ws.1
  | pThere _ p => fun ws => pick p ws.2
termination_by structural p => p

theorem sat_plug (p : place Sg t ss) (φ ws) :
    sat_args M g (plug p φ) ws ↔ sat_args M g (plug p (fTop t)) ws ∧ ⟨M, g, pick p ws⟩ ⊨ φ := by
  induction p with
  | pHere => exact ⟨fun H => ⟨⟨id, H.2⟩, H.1⟩, fun H => ⟨H.2, H.1.2⟩⟩
  | pThere ψ p IH => exact (and_congr_right' (IH ws.2)).trans and_assoc.symm

theorem sat_neg_plug (p : place Sg t ss) (φ ws) :
    sat_args M g (neg_args (plug p φ)) ws ↔
    sat_args M g (neg_args (plug p ⊥)) ws ∧ ¬ ⟨M, g, pick p ws⟩ ⊨ φ := by
  induction p with
  | pHere => exact ⟨fun H => ⟨⟨id, H.2⟩, H.1⟩, fun H => ⟨H.2, H.1.2⟩⟩
  | pThere ψ p IH => exact (and_congr_right' (IH ws.2)).trans and_assoc.symm

/-- A box holds if the hole's formula does wherever all the other arguments fail. -/
theorem sat_box_plug (o : Sg.op ss s) (p : place Sg t ss) (φ w) :
    ⟨M, g, w⟩ ⊨ □[o, p] φ ↔
    ∀ ws, F.rel o w ws → sat_args M g (neg_args (plug p ⊥)) ws → ⟨M, g, pick p ws⟩ ⊨ φ :=
  ⟨fun H ws R A => Classical.byContradiction fun N => H ⟨ws, R, (sat_neg_plug M g p φ ws).2 ⟨A, N⟩⟩,
   fun H ⟨ws, R, B⟩ => have ⟨A, N⟩ := (sat_neg_plug M g p φ ws).1 B; N (H ws R A)⟩

theorem sat_neg_neg_args {ss} :
    ∀ (a : args Sg ss) ws, sat_args M g (neg_args (neg_args a)) ws ↔ sat_args M g a ws
  | aNil, _ => Iff.rfl
  | aCons _ a, ws => and_congr Classical.not_not (sat_neg_neg_args a ws.2)

end Satisfaction

theorem assignment_inhabited : Nonempty (assignment F) :=
  ⟨fun s _ => Classical.choice (F.world_inhabited s)⟩

theorem model_inhabited : Nonempty (model F) :=
  ⟨fun _ _ _ => False, fun s _ => Classical.choice (F.world_inhabited s)⟩

theorem denote_agree (M N : model F) (j : name Sg s)
    (H : ∀ t k, occurs_name k j = true → M.val_nominal t k = N.val_nominal t k) :
    denote M j = denote N j := by
  cases j with
  | nNominal j => exact H s j (same_refl j)
  | nConst => rfl

theorem coincidence_mutual (M N : model F) :
    (∀ s (φ : form Sg s) (g h : assignment F),
      pure φ = true ∨ M.val_prop = N.val_prop →
      (∀ t k, occurs k φ = true → M.val_nominal t k = N.val_nominal t k) →
      (∀ t x, free x φ = true → g t x = h t x) →
      ∀ w, ⟨M, g, w⟩ ⊨ φ ↔ ⟨N, h, w⟩ ⊨ φ) ∧
    (∀ ss (a : args Sg ss) (g h : assignment F),
      pure_args a = true ∨ M.val_prop = N.val_prop →
      (∀ t k, occurs_args k a = true → M.val_nominal t k = N.val_nominal t k) →
      (∀ t x, free_args x a = true → g t x = h t x) →
      ∀ ws, sat_args M g a ws ↔ sat_args N h a ws) := by
  have left {a b : Bool} (H : a = true) : (a || b) = true := Bool.or_eq_true_iff.2 (.inl H)
  have right {a b : Bool} (H : b = true) : (a || b) = true := Bool.or_eq_true_iff.2 (.inr H)
  apply form_args_ind
  case fBot | aNil => intros; exact Iff.rfl
  case fProp =>
    intro s p g h HP _ _ w
    exact (congrArg (· s p w) (HP.resolve_left Bool.noConfusion)).to_iff
  case fName => exact fun s j g h _ HN _ w => (congrArg (w = ·) (denote_agree M N j HN)).to_iff
  case fVar => exact fun s x g h _ _ HV w => (congrArg (w = ·) (HV s x (same_refl x))).to_iff
  case fNeg => exact fun s φ IH g h HP HN HV w => not_congr (IH g h HP HN HV w)
  case fApp =>
    intro s ss o a IH g h HP HN HV w
    exact exists_congr fun ws => and_congr_right' (IH g h HP HN HV ws)
  case fOr =>
    intro _ _ _ IHφ IHψ g h HP HN HV w
    have ⟨Pφ, Pψ⟩ := and_or_right.1 (HP.imp_left Bool.and_eq_true_iff.1)
    exact or_congr (IHφ g h Pφ (fun t k H => HN t k (left H)) (fun t x H => HV t x (left H)) w)
      (IHψ g h Pψ (fun t k H => HN t k (right H)) (fun t x H => HV t x (right H)) w)
  case aCons =>
    intro _ _ _ _ IHφ IHa g h HP HN HV ws
    have ⟨Pφ, Pa⟩ := and_or_right.1 (HP.imp_left Bool.and_eq_true_iff.1)
    exact and_congr (IHφ g h Pφ (fun t k H => HN t k (left H)) (fun t x H => HV t x (left H)) ws.1)
      (IHa g h Pa (fun t k H => HN t k (right H)) (fun t x H => HV t x (right H)) ws.2)
  case fAt =>
    intro s t j φ IH g h HP HN HV _
    show sat M g φ (denote M j) ↔ ⟨N, h, denote N j⟩ ⊨ φ
    rw [denote_agree M N j fun t k H => HN t k (left H)]
    exact IH g h HP (fun t k H => HN t k (right H)) HV _
  case fAll =>
    intro s t x φ IH g h HP HN HV w
    refine forall_congr' fun v => IH _ _ HP HN (fun u y Hy => ?_) w
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · rw [update_same, update_same]
    · rw [update_other _ _ _ _ E, update_other _ _ _ _ E]
      exact HV u y (show (!same y x && free y φ) = true by rw [same_sym, E, Hy]; rfl)

/-- Satisfaction depends only on the nominals and free variables that occur, and for a pure
formula not on the propositional variables. -/
theorem coincidence (M N : model F) (g h : assignment F) (φ : form Sg s) (w)
    (HP : pure φ = true ∨ M.val_prop = N.val_prop)
    (HN : ∀ t k, occurs k φ = true → M.val_nominal t k = N.val_nominal t k)
    (HV : ∀ t x, free x φ = true → g t x = h t x) : ⟨M, g, w⟩ ⊨ φ ↔ ⟨N, h, w⟩ ⊨ φ :=
  (coincidence_mutual M N).1 s φ g h HP HN HV w

/-- The Agreement Lemma: assignments that agree on the free variables of φ agree on φ. -/
theorem agreement (M : model F) (g h : assignment F) (φ : form Sg s) (w) :
    (∀ t x, free x φ = true → g t x = h t x) → (⟨M, g, w⟩ ⊨ φ ↔ ⟨M, h, w⟩ ⊨ φ) :=
  coincidence M M g h φ w (.inr rfl) fun _ _ _ => rfl

theorem sat_not_free (M : model F) (g) (x : svar Sg t) (v) (φ : form Sg s) (w)
    (H : free x φ = false) : ⟨M, update g x v, w⟩ ⊨ φ ↔ ⟨M, g, w⟩ ⊨ φ := by
  refine agreement M _ _ φ w fun u y Hy => ?_
  rcases same_cases x y with ⟨⟨⟩⟩ | E
  · cases H.symm.trans Hy
  · exact update_other g x v y E

theorem sat_args_not_free (M : model F) (g) (x : svar Sg t) (v) {ss} :
    ∀ (a : args Sg ss) ws, free_args x a = false →
      (sat_args M (update g x v) a ws ↔ sat_args M g a ws)
  | aNil, _, _ => Iff.rfl
  | aCons φ a, ws, H =>
    have H := Bool.or_eq_false_iff.1 H
    and_congr (sat_not_free M g x v φ ws.1 H.1) (sat_args_not_free M g x v a ws.2 H.2)

/-- The model in which the nominal `k` denotes `v`, and which is `M` otherwise. -/
noncomputable def set_nominal (M : model F) (k : nominal Sg t) (v : F.world t) : model F :=
  ⟨M.val_prop, update M.val_nominal k v⟩

theorem denote_set_nominal (M : model F) (k : nominal Sg t) (v) :
    denote (set_nominal M k v) (nNominal k) = v :=
  update_same _ k v

theorem sat_not_occurs (M : model F) (g) (k : nominal Sg t) (v) (φ : form Sg s) (w)
    (H : occurs k φ = false) : ⟨set_nominal M k v, g, w⟩ ⊨ φ ↔ ⟨M, g, w⟩ ⊨ φ := by
  refine coincidence _ M g g φ w (.inr rfl) (fun u j Hj => ?_) fun _ _ _ => rfl
  rcases same_cases k j with ⟨⟨⟩⟩ | E
  · cases H.symm.trans Hj
  · exact update_other _ k v j E

theorem sat_args_not_occurs (M : model F) (g) (k : nominal Sg t) (v) {ss} :
    ∀ (a : args Sg ss) ws, occurs_args k a = false →
      (sat_args (set_nominal M k v) g a ws ↔ sat_args M g a ws)
  | aNil, _, _ => Iff.rfl
  | aCons φ a, ws, H =>
    have H := Bool.or_eq_false_iff.1 H
    and_congr (sat_not_occurs M g k v φ ws.1 H.1) (sat_args_not_occurs M g k v a ws.2 H.2)

end HML
