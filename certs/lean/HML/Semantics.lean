module
public import HML.Substitution

/-! Frames, models, satisfaction, validity and entailment. -/

local notation "⊥" => HML.fBot _
local prefix:70 "∼" => HML.fNeg
local infixl:58 " ⋁ " => HML.fOr
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ

-- Without hygiene, a notation may stand for what is defined below it.
set_option hygiene false
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w
local infix:50 " ⊨ " => HML.valid_in
local infix:50 " ⊫ " => HML.valid_on
local infix:50 " ⊨* " => HML.model_validates
local infix:50 " ⊫* " => HML.frame_validates
set_option hygiene true

@[expose] public section
namespace HML

/-- `tuple W [s₁, ..., sₙ]` is `W s₁ × (... × (W sₙ × Unit))`. -/
@[reducible] def tuple {S : Type} (W : S → Type) : List S → Type
  | [] => Unit
  | s :: ss => W s × tuple W ss

/-- A frame has worlds of every sort, a relation for each operator, and a world for each
constant nominal. Two constants may name one world. -/
structure frame (Sg : signature) : Type 1 where
  world : Sg.sort → Type
  world_inhabited : ∀ s, Nonempty (world s)
  rel : ∀ {ss s}, Sg.op ss s → world s → tuple world ss → Prop
  const_world : ∀ {s}, Sg.const s → world s

variable {Sg : signature} {F : frame Sg}

/-- A model based on the frame `F`. A nominal denotes exactly one world. -/
structure model (F : frame Sg) : Type where
  val_prop : ∀ s, Nat → F.world s → Prop
  val_nominal : ∀ s, nominal Sg s → F.world s

/-- Without binders there are no variables, and just one assignment. -/
abbrev assignment (F : frame Sg) : Type := ∀ s, svar Sg s → F.world s

def denote (M : model F) {s : Sg.sort} : name Sg s → F.world s
  | nNominal j => M.val_nominal s j
  | nConst _ c => F.const_world c

mutual
/-- ⟨M, g, w⟩ ⊨ φ: φ holds at the world `w` of `M`, under the assignment `g`. -/
def sat (M : model F) (g : assignment F) {s : Sg.sort} : form Sg s → F.world s → Prop
  | ⊥ => fun _ => False
  | fProp s p => fun w => M.val_prop s p w
  | fName j => fun w => w = denote M j
  | fVar x => fun w => w = g _ x
  | ∼φ => fun w => ¬ ⟨M, g, w⟩ ⊨ φ
  | φ ⋁ ψ => fun w => ⟨M, g, w⟩ ⊨ φ ∨ ⟨M, g, w⟩ ⊨ ψ
  | fApp o a => fun w => ∃ ws, F.rel o w ws ∧ sat_args M g a ws
  | [@j] φ => fun _ => ⟨M, g, denote M j⟩ ⊨ φ
  | [∀x] φ => fun w => ∀ v, ⟨M, update g x v, w⟩ ⊨ φ
termination_by structural φ => φ
def sat_args (M : model F) (g : assignment F) {ss : List Sg.sort} :
    args Sg ss → tuple F.world ss → Prop
  | aNil => fun _ => True
  | aCons φ a => fun ws => ⟨M, g, ws.1⟩ ⊨ φ ∧ sat_args M g a ws.2
termination_by structural a => a
end

def valid_in (M : model F) {s} (φ : form Sg s) : Prop := ∀ g w, ⟨M, g, w⟩ ⊨ φ

def valid_on (F : frame Sg) {s} (φ : form Sg s) : Prop := ∀ M : model F, M ⊨ φ

def valid {s} (φ : form Sg s) : Prop := ∀ F : frame Sg, F ⊫ φ

def model_validates (M : model F) (Λ : sorted_set Sg) : Prop := ∀ s φ, Λ s φ → M ⊨ φ

def frame_validates (F : frame Sg) (Λ : sorted_set Sg) : Prop := ∀ s φ, Λ s φ → F ⊫ φ

def sat_set (M : model F) (g : assignment F) {s} (Γ : form Sg s → Prop) (w : F.world s) : Prop :=
  ∀ γ, Γ γ → ⟨M, g, w⟩ ⊨ γ

def satisfiable_in (M : model F) {s} (Γ : form Sg s → Prop) : Prop := ∃ g w, sat_set M g Γ w

/-- Γ entails φ, world by world, in the models that validate Λ. -/
def entails_in_models (Λ : sorted_set Sg) {s} (Γ : form Sg s → Prop) (φ : form Sg s) : Prop :=
  ∀ (F : frame Sg) (M : model F), M ⊨* Λ → ∀ g w, sat_set M g Γ w → ⟨M, g, w⟩ ⊨ φ

/-- Γ entails φ, world by world, in all models on the frames that validate Λ. -/
def entails_on_frames (Λ : sorted_set Sg) {s} (Γ : form Sg s → Prop) (φ : form Sg s) : Prop :=
  ∀ (F : frame Sg) (M : model F), F ⊫* Λ → ∀ g w, sat_set M g Γ w → ⟨M, g, w⟩ ⊨ φ

end HML
