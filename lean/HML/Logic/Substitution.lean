module
public import HML.Logic.Syntax

/-! Substitution, and the side conditions of the rules. All of them compute. -/

@[expose] public section
namespace HML

variable {Sg : signature} {b : Bool} {s t : Sg.sort}

/-- Whether two symbols have the same sort and number. -/
def same (x : symbol Sg b s) (y : symbol Sg b t) : Bool :=
  match Sg.sort_eq_dec s t with
  | isTrue _ => Nat.beq x.number y.number
  | isFalse _ => false

/-- The sorted map that sends `x` to `v`, and is `f` elsewhere. -/
def update {T : Sg.sort → Type} (f : ∀ s, symbol Sg b s → T s) (x : symbol Sg b t) (v : T t) :
    ∀ s, symbol Sg b s → T s :=
  fun s y =>
    match Sg.sort_eq_dec t s with
    | isTrue e => bif Nat.beq x.number y.number then e ▸ v else f s y
    | isFalse _ => f s y

mutual
/-- Whether the variable `x` occurs free. -/
def free (x : svar Sg t) {s : Sg.sort} : form Sg s → Bool
  | fBot _ | fProp _ _ | fName _ => false
  | fVar y => same x y
  | fNeg φ => free x φ
  | fOr φ ψ => free x φ || free x ψ
  | fApp _ a => free_args x a
  | fAt _ _ φ => free x φ
  | fAll y φ => !same x y && free x φ
termination_by structural φ => φ
def free_args (x : svar Sg t) {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => false
  | aCons φ a => free x φ || free_args x a
termination_by structural a => a
end

def occurs_name (k : nominal Sg t) : name Sg s → Bool
  | nNominal j => same k j
  | nConst _ _ => false

mutual
/-- Whether the nominal `k` occurs, as a formula or after @. -/
def occurs (k : nominal Sg t) {s : Sg.sort} : form Sg s → Bool
  | fBot _ | fProp _ _ => false
  | fName j => occurs_name k j
  | fVar _ => false
  | fNeg φ => occurs k φ
  | fOr φ ψ => occurs k φ || occurs k ψ
  | fApp _ a => occurs_args k a
  | fAt _ j φ => occurs_name k j || occurs k φ
  | fAll _ φ => occurs k φ
termination_by structural φ => φ
def occurs_args (k : nominal Sg t) {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => false
  | aCons φ a => occurs k φ || occurs_args k a
termination_by structural a => a
end

mutual
/-- A formula is pure if it has no propositional variable. -/
def pure {s : Sg.sort} : form Sg s → Bool
  | fBot _ => true
  | fProp _ _ => false
  | fName _ | fVar _ => true
  | fNeg φ => pure φ
  | fOr φ ψ => pure φ && pure ψ
  | fApp _ a => pure_args a
  | fAt _ _ φ | fAll _ φ => pure φ
termination_by structural φ => φ
def pure_args {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => true
  | aCons φ a => pure φ && pure_args a
termination_by structural a => a
end

/-- A state symbol is a nominal, a constant nominal or a state variable. -/
def state_symbol : form Sg s → Bool
  | fBot _ | fProp _ _ => false
  | fName _ | fVar _ => true
  | fNeg _ | fOr _ _ | fApp _ _ | fAt _ _ _ | fAll _ _ => false

/-! ## Replacing one variable -/

mutual
/-- `sub x θ φ` is φ[θ/x]: θ replaces the free occurrences of `x`. -/
def sub (x : svar Sg t) (θ : form Sg t) {s : Sg.sort} : form Sg s → form Sg s
  | fBot s => fBot s
  | fProp s p => fProp s p
  | fName j => fName j
  | fVar y => update (@fVar Sg) x θ _ y
  | fNeg φ => fNeg (sub x θ φ)
  | fOr φ ψ => fOr (sub x θ φ) (sub x θ ψ)
  | fApp o a => fApp o (sub_args x θ a)
  | fAt s j φ => fAt s j (sub x θ φ)
  | fAll y φ => fAll y (bif same x y then φ else sub x θ φ)
termination_by structural φ => φ
def sub_args (x : svar Sg t) (θ : form Sg t) {ss : List Sg.sort} : args Sg ss → args Sg ss
  | aNil => aNil
  | aCons φ a => aCons (sub x θ φ) (sub_args x θ a)
termination_by structural a => a
end

mutual
/-- Whether `sub x θ φ` captures no variable of θ. -/
def substitutable (x : svar Sg t) (θ : form Sg t) {s : Sg.sort} : form Sg s → Bool
  | fBot _ | fProp _ _ | fName _ | fVar _ => true
  | fNeg φ => substitutable x θ φ
  | fOr φ ψ => substitutable x θ φ && substitutable x θ ψ
  | fApp _ a => substitutable_args x θ a
  | fAt _ _ φ => substitutable x θ φ
  | fAll y φ => !free x (fAll y φ) || (!free y θ && substitutable x θ φ)
termination_by structural φ => φ
def substitutable_args (x : svar Sg t) (θ : form Sg t) {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => true
  | aCons φ a => substitutable x θ φ && substitutable_args x θ a
termination_by structural a => a
end

/-! ## Uniform substitution -/

/-- What replaces each propositional variable, nominal and free state variable. -/
structure substitution (Sg : signature) : Type where
  on_prop : ∀ s, Nat → form Sg s
  on_nominal : ∀ s, nominal Sg s → name Sg s
  on_var : ∀ s, svar Sg s → form Sg s

/-- The variables bound around a subformula. -/
inductive scope (Sg : signature) : Type where
  | sNil
  | sCons {t : Sg.sort} (x : svar Sg t) (B : scope Sg)
export scope (sNil sCons)

def binds (B : scope Sg) {s : Sg.sort} (y : svar Sg s) : Bool :=
  match B with
  | sNil => false
  | sCons x B => same x y || binds B y

/-- Whether no variable of the scope is free in θ. -/
def avoids (B : scope Sg) {s : Sg.sort} (θ : form Sg s) : Bool :=
  match B with
  | sNil => true
  | sCons x B => !free x θ && avoids B θ

def subst_name (σ : substitution Sg) {s : Sg.sort} : name Sg s → name Sg s
  | nNominal j => σ.on_nominal s j
  | nConst h c => nConst h c

mutual
def subst_in (σ : substitution Sg) (B : scope Sg) {s : Sg.sort} : form Sg s → form Sg s
  | fBot s => fBot s
  | fProp s p => σ.on_prop s p
  | fName j => fName (subst_name σ j)
  | fVar x => bif binds B x then fVar x else σ.on_var _ x
  | fNeg φ => fNeg (subst_in σ B φ)
  | fOr φ ψ => fOr (subst_in σ B φ) (subst_in σ B ψ)
  | fApp o a => fApp o (subst_args σ B a)
  | fAt s j φ => fAt s (subst_name σ j) (subst_in σ B φ)
  | fAll x φ => fAll x (subst_in σ (sCons x B) φ)
termination_by structural φ => φ
def subst_args (σ : substitution Sg) (B : scope Sg) {ss : List Sg.sort} : args Sg ss → args Sg ss
  | aNil => aNil
  | aCons φ a => aCons (subst_in σ B φ) (subst_args σ B a)
termination_by structural a => a
end

mutual
def legal_in (σ : substitution Sg) (B : scope Sg) {s : Sg.sort} : form Sg s → Bool
  | fBot _ => true
  | fProp s p => avoids B (σ.on_prop s p)
  | fName _ => true
  | fVar x => binds B x || avoids B (σ.on_var _ x)
  | fNeg φ => legal_in σ B φ
  | fOr φ ψ => legal_in σ B φ && legal_in σ B ψ
  | fApp _ a => legal_args σ B a
  | fAt _ _ φ => legal_in σ B φ
  | fAll x φ => legal_in σ (sCons x B) φ
termination_by structural φ => φ
def legal_args (σ : substitution Sg) (B : scope Sg) {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => true
  | aCons φ a => legal_in σ B φ && legal_args σ B a
termination_by structural a => a
end

/-- `subst σ φ` makes all the replacements of σ at once. -/
def subst (σ : substitution Sg) {s : Sg.sort} (φ : form Sg s) : form Sg s := subst_in σ sNil φ

/-- Whether `subst σ φ` captures no variable of what it puts in. -/
def legal (σ : substitution Sg) {s : Sg.sort} (φ : form Sg s) : Bool := legal_in σ sNil φ

end HML
