module

/-! Signatures and formulas. A formula carries its sort in its type, so an ill-sorted one cannot
be written, and neither can one outside the language of the signature's logic. -/

@[expose] public section
namespace HML

/-- The three logics: K, H(@) and H(@,forall). -/
inductive logic : Type where
  | LogicK | LogicAt | LogicForall
export logic (LogicK LogicAt LogicForall)

/-- A many-sorted signature with constant nominals. `op ss s` holds the operators from the
sorts `ss` to the sort `s`. -/
structure signature : Type 1 where
  logic_of : logic
  sort : Type
  sort_eq_dec : DecidableEq sort
  op : List sort → sort → Type
  const : sort → Type

def hybrid (Sg : signature) : Bool :=
  match Sg.logic_of with
  | LogicK => false
  | LogicAt | LogicForall => true

def binders (Sg : signature) : Bool :=
  match Sg.logic_of with
  | LogicK | LogicAt => false
  | LogicForall => true

/-- Each sort has one symbol for every number if `allowed` is true, and none otherwise. -/
structure symbol (Sg : signature) (allowed : Bool) (s : Sg.sort) : Type where
  symbol_allowed : allowed = true
  number : Nat

abbrev Symbol {Sg : signature} {allowed : Bool} (s : Sg.sort) (h : allowed = true) (n : Nat) :
    symbol Sg allowed s := ⟨h, n⟩

/-- Nominals exist in the hybrid logics. -/
abbrev nominal (Sg : signature) (s : Sg.sort) : Type := symbol Sg (hybrid Sg) s

/-- State variables exist only in H(@,forall). -/
abbrev svar (Sg : signature) (s : Sg.sort) : Type := symbol Sg (binders Sg) s

/-- A name is what may follow @: a nominal or a constant nominal. -/
inductive name (Sg : signature) (s : Sg.sort) : Type where
  | nNominal (j : nominal Sg s)
  | nConst (h : hybrid Sg = true) (c : Sg.const s)
export name (nNominal nConst)

set_option genSizeOf false in
mutual
/-- The formulas of each sort. -/
inductive form (Sg : signature) : Sg.sort → Type where
  | fBot (s : Sg.sort) : form Sg s
  | fProp (s : Sg.sort) (p : Nat) : form Sg s
  | fName {s : Sg.sort} (j : name Sg s) : form Sg s
  | fVar {s : Sg.sort} (x : svar Sg s) : form Sg s
  | fNeg {s : Sg.sort} (φ : form Sg s) : form Sg s
  | fOr {s : Sg.sort} (φ ψ : form Sg s) : form Sg s
  | fApp {s : Sg.sort} {ss : List Sg.sort} (o : Sg.op ss s) (a : args Sg ss) : form Sg s
  | fAt (s : Sg.sort) {t : Sg.sort} (j : name Sg t) (φ : form Sg t) : form Sg s
  | fAll {s t : Sg.sort} (x : svar Sg t) (φ : form Sg s) : form Sg s
/-- The argument lists of operators. -/
inductive args (Sg : signature) : List Sg.sort → Type where
  | aNil : args Sg []
  | aCons {s : Sg.sort} {ss : List Sg.sort} (φ : form Sg s) (a : args Sg ss) : args Sg (s :: ss)
end
export form (fBot fProp fName fVar fNeg fOr fApp fAt fAll)
export args (aNil aCons)

variable {Sg : signature} {s t : Sg.sort} {ss : List Sg.sort}

/-- Induction on formulas and argument lists together. -/
theorem form_args_ind {P : ∀ s, form Sg s → Prop} {Q : ∀ ss, args Sg ss → Prop}
    (fBot : ∀ s, P s (fBot s))
    (fProp : ∀ s p, P s (fProp s p))
    (fName : ∀ s j, P s (fName j))
    (fVar : ∀ s x, P s (fVar x))
    (fNeg : ∀ s φ, P s φ → P s (fNeg φ))
    (fOr : ∀ s φ ψ, P s φ → P s ψ → P s (fOr φ ψ))
    (fApp : ∀ s ss (o : Sg.op ss s) a, Q ss a → P s (fApp o a))
    (fAt : ∀ s t (j : name Sg t) φ, P t φ → P s (fAt s j φ))
    (fAll : ∀ s t (x : svar Sg t) φ, P s φ → P s (fAll x φ))
    (aNil : Q [] aNil)
    (aCons : ∀ s ss φ a, P s φ → Q ss a → Q (s :: ss) (aCons φ a)) :
    (∀ s φ, P s φ) ∧ (∀ ss a, Q ss a) :=
  ⟨@form.rec Sg P Q fBot fProp @fName @fVar @fNeg @fOr @fApp @fAt @fAll aNil @aCons,
   @args.rec Sg P Q fBot fProp @fName @fVar @fNeg @fOr @fApp @fAt @fAll aNil @aCons⟩

/-! ## Abbreviations -/

def fNominal (j : nominal Sg s) : form Sg s := fName (nNominal j)
def fTop (s : Sg.sort) : form Sg s := fNeg (fBot s)
def fImp (φ ψ : form Sg s) : form Sg s := fOr (fNeg φ) ψ
def fAnd (φ ψ : form Sg s) : form Sg s := fNeg (fOr (fNeg φ) (fNeg ψ))
def fIff (φ ψ : form Sg s) : form Sg s := fAnd (fImp φ ψ) (fImp ψ φ)
def fEx (x : svar Sg t) (φ : form Sg s) : form Sg s := fNeg (fAll x (fNeg φ))

def neg_args {ss : List Sg.sort} : args Sg ss → args Sg ss
  | aNil => aNil
  | aCons φ a => aCons (fNeg φ) (neg_args a)
termination_by structural a => a

/-- The dual of an operator. -/
def fBox (o : Sg.op ss s) (a : args Sg ss) : form Sg s := fNeg (fApp o (neg_args a))

def big_and : List (form Sg s) → form Sg s
  | [] => fTop s
  | φ :: l => fAnd φ (big_and l)

/-! The coercions that a file may switch on, to write a symbol as a formula or a nominal after @. -/
noncomputable abbrev name_as_formula : Coe (name Sg s) (form Sg s) := ⟨fName⟩
noncomputable abbrev variable_as_formula : Coe (svar Sg s) (form Sg s) := ⟨fVar⟩
noncomputable abbrev nominal_as_atom : Coe (nominal Sg s) (form Sg s) := ⟨fNominal⟩
noncomputable abbrev nominal_as_name : CoeTail (nominal Sg s) (name Sg s) := ⟨nNominal⟩

/-! ## Argument places -/

set_option genSizeOf false in
/-- An argument list with one hole, of sort `t`. -/
inductive place (Sg : signature) (t : Sg.sort) : List Sg.sort → Type where
  | pHere {ss : List Sg.sort} (rest : args Sg ss) : place Sg t (t :: ss)
  | pThere {s : Sg.sort} {ss : List Sg.sort} (first : form Sg s) (p : place Sg t ss) :
      place Sg t (s :: ss)
export place (pHere pThere)

def plug {ss : List Sg.sort} (p : place Sg t ss) (φ : form Sg t) : args Sg ss :=
  match p with
  | pHere rest => aCons φ rest
  | pThere first p => aCons first (plug p φ)
termination_by structural p

/-- A set of formulas of all sorts, such as the axioms Λ. -/
abbrev sorted_set (Sg : signature) : Type := ∀ s, form Sg s → Prop

def no_axioms : sorted_set Sg := fun _ _ => False

end HML
