module
public import HML.Henkin

/-! The Truth Lemma: the Henkin model makes true just what its set says. -/

local prefix:70 "∼" => HML.fNeg
local infixr:56 " ⟶ " => HML.fImp
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ
local notation:max φ:max "⟦" θ:max "/" x:max "⟧" => HML.sub x θ φ
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML
attribute [local instance] name_as_formula

variable {Sg : signature} {s t u : Sg.sort}

mutual
/-- The measure of the induction, which a substitution of a name leaves as it is. -/
noncomputable def form_size {s : Sg.sort} : form Sg s → Nat
  | fBot _ | fProp _ _ | fName _ | fVar _ => 0
  | fNeg φ => form_size φ + 1
  | fOr φ ψ => form_size φ + form_size ψ + 1
  | fApp _ a => args_size a + 1
  | fAt _ _ φ | fAll _ φ => form_size φ + 1
termination_by structural φ => φ
noncomputable def args_size {ss : List Sg.sort} : args Sg ss → Nat
  | aNil => 0
  | aCons φ a => form_size φ + args_size a
termination_by structural a => a
end

theorem size_sub_name_mutual (x : svar Sg t) (j : name Sg t) :
    (∀ s (φ : form Sg s), form_size (φ⟦j/x⟧) = form_size φ) ∧
    (∀ ss (a : args Sg ss), args_size (sub_args x (fName j) a) = args_size a) := by
  apply form_args_ind
  case fBot | fProp | fName | aNil => intros; rfl
  case fNeg => exact fun _ _ => congrArg Nat.succ
  case fApp | fAt => exact fun _ _ _ _ => congrArg Nat.succ
  case fOr => exact fun _ _ _ IHφ IHψ => congrArg Nat.succ (congr (congrArg Nat.add IHφ) IHψ)
  case aCons => exact fun _ _ _ _ IHφ => congr (congrArg Nat.add IHφ)
  case fVar =>
    intro _ y
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · exact (congrArg form_size (update_same (@fVar Sg) x (fName j)) :)
    · exact congrArg form_size (update_other (@fVar Sg) x (fName j) y E)
  case fAll =>
    intro _ _ y φ IH
    show form_size (bif same x y then φ else sub x (fName j) φ) + 1 = form_size φ + 1
    cases same x y
    · exact congrArg Nat.succ IH
    · rfl

theorem size_sub_name (x : svar Sg t) (j : name Sg t) (φ : form Sg s) :
    form_size (φ⟦j/x⟧) = form_size φ :=
  (size_sub_name_mutual x j).1 s φ

variable {Λ : sorted_set Sg} (h : hybrid Sg = true) {Δ : form Sg s → Prop}

/-- Pasting at every argument. `P` is an operator with its earlier arguments filled in. -/
theorem paste_args {ss} : ∀ (a : args Sg ss) (P : args Sg ss → Prop),
    (∀ t (p : place Sg t ss) φ, P (plug p φ) →
      ∃ k, P (plug p (fNominal k)) ∧ holds Δ (nNominal k) φ) →
    P a → ∃ js, P (name_args js) ∧ holds_args Δ a js
  | aNil => fun _ _ H => ⟨(), H, trivial⟩
  | aCons φ a => fun P Paste H =>
    (Paste _ (pHere a) φ H).elim fun k Hk =>
      (paste_args a (fun b => P (aCons (fNominal k) b))
        (fun u p => Paste u (pThere (fNominal k) p)) Hk.1).elim
        fun js Hjs => ⟨(nNominal k, js), Hjs.1, Hk.2, Hjs.2⟩

theorem holds_all (max : Maximal Λ Δ) (witnessed : Witnessed Δ) (k : name Sg t) (x : svar Sg u)
    (φ) : holds Δ k ([∀x] φ) ↔ ∀ j : name Sg u, holds Δ k (φ⟦j/x⟧) := by
  refine ⟨fun H j => holds_imp max k (all_elim_name x j φ) H, fun H => ?_⟩
  have D : Λ ⊢[t] [∀x] ∼∼φ ⟶ [∀x] φ :=
    all_intro x (congrArg (!· && free x φ) (same_refl x))
      (pl1 (all_elim x (fNeg (fNeg φ))) (taut (by decide)))
  refine holds_imp max k D (Classical.byContradiction fun N => ?_)
  have ⟨j, Hj⟩ := witnessed.1 _ _ k x (fNeg φ) ((holds_neg max k _).2 N)
  exact (holds_neg max k _).1 Hj (H _)

theorem truth_args {ss} : ∀ a : args Sg ss,
    (∀ t (φ : form Sg t) j, form_size φ ≤ args_size a →
      (⟨henkin_model h Δ, henkin_assignment h Δ, class_of Δ j⟩ ⊨ φ ↔ holds Δ j φ)) →
    ∀ js, sat_args (henkin_model h Δ) (henkin_assignment h Δ) a (classes_of Δ js) ↔
      holds_args Δ a js
  | aNil => fun _ _ => Iff.rfl
  | aCons φ a => fun T js =>
    and_congr (T _ φ js.1 (Nat.le_add_right ..))
      (truth_args a (fun u ψ j L => T u ψ j (Nat.le_trans L (Nat.le_add_left ..))) js.2)

/-- The Truth Lemma: φ holds at the world |j| if and only if @j φ is in Δ. -/
theorem truth_lemma (max : Maximal Λ Δ) (pasted : Pasted Δ) (witnessed : Witnessed Δ)
    (φ : form Sg t) (j) :
    ⟨henkin_model h Δ, henkin_assignment h Δ, class_of Δ j⟩ ⊨ φ ↔ Δ ([@j] φ) := by
  let M := henkin_model h Δ
  let g := henkin_assignment h Δ
  suffices T : ∀ n t (φ : form Sg t) j, form_size φ < n → (⟨M, g, class_of Δ j⟩ ⊨ φ ↔ holds Δ j φ)
    from T _ t φ j (Nat.lt_succ_self _)
  intro n
  induction n with
  | zero => exact fun _ _ _ L => absurd L (Nat.not_lt_zero _)
  | succ n IH =>
    intro t φ j L
    have L := Nat.le_of_lt_succ L
    cases φ with
    | fBot => exact ⟨False.elim, holds_bot max j⟩
    | fProp _ p => exact henkin_prop h max j p
    | fName k =>
      exact (congrArg (class_of Δ j = ·) (henkin_denote h Δ k)).to_iff.trans (henkin_class max j k)
    | fVar x => exact henkin_var h max j x witnessed
    | fNeg φ => exact (not_congr (IH _ φ j L)).trans (holds_neg max j φ).symm
    | fOr φ ψ =>
      exact (or_congr (IH _ φ j (Nat.lt_of_le_of_lt (Nat.le_add_right ..) L))
        (IH _ ψ j (Nat.lt_of_le_of_lt (Nat.le_add_left ..) L))).trans (holds_or max j φ ψ).symm
    | fApp o a =>
      have A := truth_args h a fun u ψ k Lψ => IH u ψ k (Nat.lt_of_le_of_lt Lψ L)
      refine ⟨?_, ?_⟩
      · intro ⟨ws, R, H⟩
        obtain ⟨_, js, _, rfl, _⟩ := id R
        exact holds_app max j o a js ((henkin_rel h max o j js).1 R) ((A js).1 H)
      · intro H
        have ⟨js, Hjs, Ha⟩ :=
          paste_args a (fun b => holds Δ j (fApp o b)) (fun u => pasted _ _ u j o) H
        exact ⟨classes_of Δ js, (henkin_rel h max o j js).2 Hjs, (A js).2 Ha⟩
    | fAt _ k φ =>
      show sat M g φ (denote (henkin_model h Δ) k) ↔ _
      rw [henkin_denote, holds_at max]
      exact IH _ φ k L
    | fAll x φ =>
      have I k : ⟨M, update g x (class_of Δ k), class_of Δ j⟩ ⊨ φ ↔
          holds Δ j (sub x (fName k) φ) := by
        rw [← IH _ _ j (by rw [size_sub_name]; exact L), sat_sub_name, henkin_denote]
      rw [holds_all max witnessed]
      refine ⟨fun H k => (I k).1 (H _), fun H v => ?_⟩
      obtain ⟨k, rfl⟩ := class_of_onto Δ v
      exact (I k).2 (H k)

end HML
