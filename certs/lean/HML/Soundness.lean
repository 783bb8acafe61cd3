module
public import HML.SubstitutionLemma
public import HML.ProofSystem

/-! Soundness. Subst, NameAt, Paste and GenNom change the valuation, so what the rules preserve
is validity on a frame. -/

local infixl:60 " ⋀ " => HML.fAnd
local infixr:56 " ⟶ " => HML.fImp
local notation:70 "◇[" o ", " p "] " φ:70 => HML.fApp o (HML.plug p φ)
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w
local infix:50 " ⊨ " => HML.valid_in
local infix:50 " ⊫ " => HML.valid_on
local infix:50 " ⊨* " => HML.model_validates
local infix:50 " ⊫* " => HML.frame_validates
local notation:50 Γ:51 " ⊨⟨models " Λ "⟩ " φ:51 => HML.entails_in_models Λ Γ φ
local notation:50 Γ:51 " ⊨⟨frames " Λ "⟩ " φ:51 => HML.entails_on_frames Λ Γ φ
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ
local notation:50 Γ:51 " |~⟨" Λ "⟩ " φ:51 => HML.Consequence Λ Γ φ

@[expose] public section
namespace HML
attribute [local instance] nominal_as_atom nominal_as_name

variable {Sg : signature} {Λ : sorted_set Sg} {s t u : Sg.sort} {ss : List Sg.sort}

open Classical in
theorem tautology_valid (F : frame Sg) (φ : form Sg s) (T : Tautology φ) : F ⊫ φ := by
  intro M g w
  -- One world of each sort, with `w` among them, gives a boolean valuation.
  obtain ⟨ws, rfl⟩ : ∃ ws : ∀ t, F.world t, ws s = w :=
    ⟨fun t => if e : s = t then e ▸ w else choice (F.world_inhabited t), by simp⟩
  refine (?_ : _ = true ↔ _).1 (T fun t ψ => decide (⟨M, g, ws t⟩ ⊨ ψ))
  clear T
  induction φ using form.rec (motive_2 := fun _ _ => True) with
  | fBot => exact ⟨Bool.noConfusion, False.elim⟩
  | fNeg φ IH => exact (Bool.not_eq_true' _).to_iff.trans (Bool.eq_false_iff.trans (not_congr IH))
  | fOr φ ψ IHφ IHψ => exact Bool.or_eq_true_iff.trans (or_congr IHφ IHψ)
  | aNil | aCons => trivial
  | _ => exact @decide_eq_true_iff _ (propDecidable _)

theorem subst_valid (F : frame Sg) (σ : substitution Sg) (φ : form Sg s)
    (D : ∀ (M : model F) g t x, ∃ v, denotes M g (σ.on_var t x) v) (L : legal σ φ = true)
    (V : F ⊫ φ) : F ⊫ subst σ φ := fun M g w =>
  (uniform_substitution_lemma M σ g _ (fun t x => (D M g t x).choose_spec) φ w L).2 (V _ _ w)

theorem paste_valid (F : frame Sg) (j : name Sg u) (o : Sg.op ss u) (p : place Sg t ss)
    (k : nominal Sg t) (φ) (ψ : form Sg s)
    (O : occurs k ([@j] ◇[o, p] φ ⟶ ψ) = false)
    (V : F ⊫ [@j] ◇[o, p] k ⋀ [@k] φ ⟶ ψ) :
    F ⊫ [@j] ◇[o, p] φ ⟶ ψ := by
  refine fun M g w => (sat_imp ..).2 fun ⟨ws, R, A⟩ => ?_
  have ⟨A, H⟩ := (sat_plug M g p φ ws).1 A
  have ⟨O, Oψ⟩ := Bool.or_eq_false_iff.1 O
  have ⟨Oj, O⟩ := Bool.or_eq_false_iff.1 O
  have ⟨Oφ, Op⟩ := Bool.or_eq_false_iff.1 ((occurs_plug k p φ).symm.trans O)
  let N := set_nominal M k (pick p ws)
  have K : denote N (nNominal k) = pick p ws := denote_set_nominal ..
  have J : denote N j = denote M j := (sat_not_occurs M g k _ (fName j) (denote N j) Oj).1 rfl
  refine (sat_not_occurs M g k _ ψ w Oψ).1 ((sat_imp ..).1 (V N g w) ((sat_and ..).2 ⟨?_, ?_⟩))
  · refine ⟨ws, J ▸ R, (sat_plug ..).2 ⟨?_, K.symm⟩⟩
    exact (sat_args_not_occurs M g k _ _ ws ((occurs_plug k p (fTop t)).trans Op)).2 A
  · show sat N g φ (denote N (nNominal k))
    rw [K]; exact (sat_not_occurs M g k _ φ _ Oφ).2 H

/-- Soundness: what is derivable from Λ is valid on every frame that validates Λ. -/
theorem soundness {φ : form Sg s} (D : Λ ⊢[s] φ) (F : frame Sg)
    (HΛ : F ⊫* Λ) : F ⊫ φ := by
  induction D with intro M g w
  | by_Axiom φ H => exact HΛ _ φ H M g w
  | by_Taut φ T => exact tautology_valid F φ T M g w
  | by_K o p φ ψ =>
    rw [sat_imp, sat_imp, sat_box_plug, sat_box_plug, sat_box_plug]
    exact fun I H ws R A => (sat_imp ..).1 (I ws R A) (H ws R A)
  | by_Dual o a =>
    refine (sat_iff ..).2 (Classical.not_not.trans ?_).symm
    exact exists_congr fun ws => and_congr_right' (sat_neg_neg_args M g a ws)
  | by_MP φ ψ _ _ IH₁ IH₂ => exact (sat_imp ..).1 (IH₁ M g w) (IH₂ M g w)
  | by_UG o p φ _ IH => exact (sat_box_plug ..).2 fun _ _ _ => IH M g _
  | by_Subst σ φ S L _ IH =>
    exact subst_valid F σ φ (fun M g t x => state_symbol_denotes M g _ (S t x)) L IH M g w
  | by_KAt s j φ ψ => exact (sat_imp ..).2 id
  | by_Agree => exact (sat_iff ..).2 Iff.rfl
  | by_SelfDual => exact (sat_iff ..).2 Classical.not_not.symm
  | by_Intro j φ => exact (sat_imp ..).2 fun E => (sat_iff ..).2 (congrArg (sat M g φ) E).to_iff
  | by_Back o p j φ => exact (sat_imp ..).2 fun ⟨ws, _, A⟩ => ((sat_plug M g p _ ws).1 A).2
  | by_Ref => exact rfl
  | by_Broadcast s j φ _ IH => exact (F.world_inhabited _).elim (IH M g)
  | by_GenAt s j φ _ IH => exact IH M g _
  | by_NameAt j φ O _ IH =>
    have H : ⟨_, g, denote _ _⟩ ⊨ φ := (F.world_inhabited _).elim (IH (set_nominal M j w) g)
    rw [denote_set_nominal, sat_not_occurs M g j w φ w O] at H; exact H
  | by_Paste j o p k φ ψ O _ IH => exact paste_valid F j o p k φ ψ O IH M g w
  | by_Q1 x φ ψ N =>
    rw [sat_imp, sat_imp]
    exact fun I H v => (sat_imp ..).1 (I v) ((sat_not_free M g x v φ w N).2 H)
  | by_Q2 x θ φ S C =>
    have ⟨v, Dv⟩ := state_symbol_denotes M g θ S
    exact (sat_imp ..).2 fun A => (substitution_lemma M g x θ v φ w Dv C).2 (A v)
  | by_Name x => exact (sat_ex ..).2 ⟨w, (update_same g x w).symm⟩
  | by_Barcan x o p φ N =>
    refine (sat_imp ..).2 fun B => (sat_box_plug ..).2 fun ws R A v => ?_
    exact (sat_box_plug M _ o p φ w).1 (B v) ws R
      ((sat_args_not_free M g x v _ ws ((free_neg_args x _).trans N)).2 A)
  | by_BarcanAt => exact (sat_imp ..).2 id
  | by_NomX s x k j =>
    exact (sat_imp ..).2 fun H => have ⟨K, J⟩ := (sat_and ..).1 H; Eq.trans K (Eq.symm J)
  | by_Gen x φ _ IH => exact fun _ => IH M _ w
  | by_GenNom x j φ O _ IH =>
    intro v
    have H := (sat_sub_name _ g x (nNominal j) φ w).1 (IH (set_nominal M j v) g w)
    rw [denote_set_nominal, sat_not_occurs M _ j v φ w O] at H; exact H

/-- Local deduction is sound in each model of the theorems. -/
theorem local_model_soundness {Γ} {φ : form Sg s} :
    Γ ⊢⟨Λ⟩ φ → Γ ⊨⟨models (Derivable Λ)⟩ φ :=
  fun ⟨l, Hl, D⟩ _ M V g w H =>
    (sat_imp ..).1 (V _ _ D g w) ((sat_big_and M g l w).2 fun γ I => H γ (Hl γ I))

/-- Local deduction is sound on the frames that validate Λ. -/
theorem local_soundness {Γ} {φ : form Sg s} (D : Γ ⊢⟨Λ⟩ φ) : Γ ⊨⟨frames Λ⟩ φ :=
  fun F M V => local_model_soundness D F M fun _ _ Dψ => soundness Dψ F V M

/-- Soundness of |~: a model of Γ, on a frame that validates Λ, is a model of φ. -/
theorem consequence_soundness {Γ : sorted_set Sg} {φ : form Sg s} (C : Γ |~⟨Λ⟩ φ)
    (F : frame Sg) (M : model F) (V : F ⊫* Λ) (H : M ⊨* Γ) :
    M ⊨ φ := by
  refine fun g w => local_soundness C F M V g w ?_
  rintro _ ⟨t, j, γ, Hγ, rfl⟩
  exact H t γ Hγ g _

end HML
