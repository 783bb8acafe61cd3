module
public import HML.Logic.Syntax

/-! Countable types. A countable signature has countably many formulas. -/

@[expose] public section
namespace HML

def countable (T : Type) : Prop := ∃ code : T → Nat, ∀ x y, code x = code y → x = y

abbrev any_op (Sg : signature) : Type := (ss : List Sg.sort) × (s : Sg.sort) × Sg.op ss s
abbrev any_const (Sg : signature) : Type := (s : Sg.sort) × Sg.const s

def countable_signature (Sg : signature) : Prop :=
  countable Sg.sort ∧ countable (any_op Sg) ∧ countable (any_const Sg)

theorem countable_of_retract {T U : Type} (code : T → U) (decode : U → Option T) :
    countable U → (∀ x, decode (code x) = some x) → countable T :=
  fun ⟨f, I⟩ H => ⟨fun x => f (code x), fun x y E => Option.some.inj (by rw [← H x, I _ _ E, H])⟩

theorem countable_nat : countable Nat := ⟨id, fun _ _ => id⟩

theorem countable_of_decode {T : Type} (code : T → Nat) (decode : Nat → Option T) :
    (∀ x, decode (code x) = some x) → countable T :=
  countable_of_retract code decode countable_nat

theorem countable_of_list {T : Type} (l : List T) (H : ∀ x, x ∈ l) : countable T :=
  have ⟨code, C⟩ := Classical.axiomOfChoice fun x => List.getElem?_of_mem (H x)
  countable_of_decode code (l[·]?) C

/-- `pair_code a b` is 2^a * (2b + 1). -/
noncomputable def pair_code : Nat → Nat → Nat
  | 0, b => 2 * b + 1
  | a + 1, b => 2 * pair_code a b

theorem pair_code_inj {a b c d : Nat} : pair_code a b = pair_code c d → a = c ∧ b = d := by
  induction a generalizing c with
  | zero => cases c <;> simp only [pair_code, true_and] <;> omega
  | succ a IH =>
    cases c <;> simp only [pair_code]
    · omega
    · exact fun E => (IH (Nat.eq_of_mul_eq_mul_left Nat.two_pos E)).imp_left (congrArg _)

theorem countable_sigma {T : Type} (U : T → Type) :
    countable T → (∀ x, countable (U x)) → countable ((x : T) × U x) := by
  intro ⟨f, If⟩ H
  have ⟨g, Ig⟩ := Classical.axiomOfChoice H
  refine ⟨fun p => pair_code (f p.1) (g p.1 p.2), fun ⟨x, u⟩ ⟨y, v⟩ E => ?_⟩
  have ⟨E₁, E₂⟩ := pair_code_inj E
  cases If x y E₁
  rw [Ig x u v E₂]

theorem countable_prod {T U : Type} : countable T → countable U → countable (T × U) :=
  fun ⟨f, If⟩ ⟨g, Ig⟩ => ⟨fun p => pair_code (f p.1) (g p.2), fun _ _ E =>
    Prod.ext (If _ _ (pair_code_inj E).1) (Ig _ _ (pair_code_inj E).2)⟩

theorem countable_sum {T U : Type} : countable T → countable U → countable (T ⊕ U) := by
  intro ⟨f, If⟩ ⟨g, Ig⟩
  refine ⟨Sum.elim (fun x => pair_code 0 (f x)) (fun u => pair_code 1 (g u)), ?_⟩
  rintro (x | u) (y | v) E <;> obtain ⟨⟨⟩, E⟩ := pair_code_inj E
  · rw [If x y E]
  · rw [Ig u v E]

variable {Sg : signature} {s : Sg.sort}

theorem number_inj {b} (x y : symbol Sg b s) (E : x.number = y.number) : x = y := by
  cases x; cases y; cases E; rfl

variable (fs : Sg.sort → Nat) (fo : any_op Sg → Nat) (fc : any_const Sg → Nat)

noncomputable def name_code : name Sg s → Nat
  | nNominal j => pair_code 0 j.number
  | nConst _ c => pair_code 1 (fc ⟨s, c⟩)

mutual
noncomputable def form_code {s : Sg.sort} : form Sg s → Nat
  | fBot _ => pair_code 0 0
  | fProp _ p => pair_code 1 p
  | fName j => pair_code 2 (name_code fc j)
  | fVar x => pair_code 3 x.number
  | fNeg φ => pair_code 4 (form_code φ)
  | fOr φ ψ => pair_code 5 (pair_code (form_code φ) (form_code ψ))
  | fApp o a => pair_code 6 (pair_code (fo ⟨_, _, o⟩) (args_code a))
  | @fAt _ _ t j φ => pair_code 7 (pair_code (fs t) (pair_code (name_code fc j) (form_code φ)))
  | @fAll _ _ t x φ => pair_code 8 (pair_code (fs t) (pair_code x.number (form_code φ)))
termination_by structural φ => φ
noncomputable def args_code {ss : List Sg.sort} : args Sg ss → Nat
  | aNil => 0
  | aCons φ a => pair_code (form_code φ) (args_code a)
termination_by structural a => a
end

theorem name_code_inj (Ic : ∀ x y, fc x = fc y → x = y) (j k : name Sg s)
    (E : name_code fc j = name_code fc k) : j = k := by
  cases j <;> cases k <;> obtain ⟨⟨⟩, C⟩ := pair_code_inj E
  · rw [number_inj _ _ C]
  · cases Ic _ _ C; rfl

theorem form_code_inj_mutual (Is : ∀ x y, fs x = fs y → x = y) (Io : ∀ x y, fo x = fo y → x = y)
    (Ic : ∀ x y, fc x = fc y → x = y) :
    (∀ s (φ ψ : form Sg s), form_code fs fo fc φ = form_code fs fo fc ψ → φ = ψ) ∧
    (∀ ss (a b : args Sg ss), args_code fs fo fc a = args_code fs fo fc b → a = b) := by
  apply form_args_ind
  case aNil => intro b _; cases b; rfl
  case aCons =>
    intro _ _ φ a IHφ IHa b E
    cases b
    rw [IHφ _ (pair_code_inj E).1, IHa _ (pair_code_inj E).2]
  all_goals
    intros
    rename_i χ E
    cases χ <;> try exact Bool.noConfusion (Nat.beq_eq.mpr (pair_code_inj E).1)
    have C := (pair_code_inj E).2
  case fBot => rfl
  case fProp => rw [C]
  case fName => rw [name_code_inj fc Ic _ _ C]
  case fVar => rw [number_inj _ _ C]
  case fNeg IH _ => rw [IH _ C]
  case fOr IHφ IHψ _ _ => rw [IHφ _ (pair_code_inj C).1, IHψ _ (pair_code_inj C).2]
  case fApp IH _ _ _ =>
    have ⟨O, A⟩ := pair_code_inj C
    cases Io _ _ O
    rw [IH _ A]
  case fAt IH _ _ _ =>
    have ⟨S, C⟩ := pair_code_inj C
    cases Is _ _ S
    rw [name_code_inj fc Ic _ _ (pair_code_inj C).1, IH _ (pair_code_inj C).2]
  case fAll IH _ _ _ =>
    have ⟨S, C⟩ := pair_code_inj C
    cases Is _ _ S
    rw [number_inj _ _ (pair_code_inj C).1, IH _ (pair_code_inj C).2]

theorem countable_name : countable_signature Sg → ∀ s, countable (name Sg s) :=
  fun ⟨_, _, fc, Ic⟩ _ => ⟨name_code fc, name_code_inj fc Ic⟩

theorem countable_form : countable_signature Sg → ∀ s, countable (form Sg s) :=
  fun ⟨⟨fs, Is⟩, ⟨fo, Io⟩, ⟨fc, Ic⟩⟩ s =>
    ⟨form_code fs fo fc, (form_code_inj_mutual fs fo fc Is Io Ic).1 s⟩

end HML
