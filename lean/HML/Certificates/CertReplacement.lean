module
public import HML.Certificates.CertConditions

/-! The result of a substitution, and that it captures nothing, proved one node at a time. -/

@[expose] public section
namespace HML

set_option genSizeOf false
set_option genInjectivity false

variable {Sg : signature} {s t u : Sg.sort} {ss : List Sg.sort}

/-! ## Substitutions that send variables to terms -/

structure instantiation (Th : theory Sg) : Type where
  sends : substitution Sg
  sends_terms : ∀ t x, is_term Th (sends.on_var t x) = true
export instantiation (sends)

noncomputable def send_nothing (Th : theory Sg) : instantiation Th :=
  ⟨⟨fProp, @nNominal Sg, @fVar Sg⟩, fun _ _ => rfl⟩

section Send
variable {Th : theory Sg}

noncomputable def send_prop (n : Nat) (φ : form Sg s) (I : instantiation Th) : instantiation Th :=
  let props t m :=
    update (b := true) (fun t p => I.sends.on_prop t p.number) (Symbol s rfl n) φ t (Symbol t rfl m)
  ⟨⟨props, I.sends.on_nominal, I.sends.on_var⟩, I.sends_terms⟩

noncomputable def send_nominal (j : nominal Sg s) (k : name Sg s) (I : instantiation Th) :
    instantiation Th :=
  ⟨⟨I.sends.on_prop, update I.sends.on_nominal j k, I.sends.on_var⟩, I.sends_terms⟩

theorem update_sends_terms (x : svar Sg s) (θ) (I : instantiation Th) (T : IsTerm Th θ) (t y) :
    is_term Th (update I.sends.on_var x θ t y) = true := by
  rcases same_cases x y with ⟨⟨⟩⟩ | E
  · rw [update_same]; exact T.1
  · rw [update_other _ _ _ _ E]; exact I.sends_terms t y

noncomputable def send_variable (x : svar Sg s) (θ : form Sg s) (I : instantiation Th)
    (T : IsTerm Th θ) : instantiation Th :=
  ⟨⟨I.sends.on_prop, I.sends.on_nominal, update I.sends.on_var x θ⟩, update_sends_terms x θ I T⟩

end Send

/-! ## Replacements -/

inductive replacement (Sg : signature) : Type where
  | unchanged
  | one_variable {t : Sg.sort} (x : svar Sg t) (θ : form Sg t)
  | uniformly (σ : substitution Sg) (B : scope Sg)
export replacement (unchanged one_variable uniformly)

noncomputable def replaced_name (r : replacement Sg) (j : name Sg s) : name Sg s :=
  match r with
  | unchanged | one_variable _ _ => j
  | uniformly σ _ => subst_name σ j

/-- The result, and whether nothing is captured. -/
noncomputable def replaced (r : replacement Sg) (φ : form Sg s) : form Sg s × Bool :=
  match r with
  | unchanged => (φ, true)
  | one_variable x θ => (sub x θ φ, substitutable x θ φ)
  | uniformly σ B => (subst_in σ B φ, legal_in σ B φ)

noncomputable def replaced_args (r : replacement Sg) (a : args Sg ss) : args Sg ss × Bool :=
  match r with
  | unchanged => (a, true)
  | one_variable x θ => (sub_args x θ a, substitutable_args x θ a)
  | uniformly σ B => (subst_args σ B a, legal_args σ B a)

structure Becomes (r : replacement Sg) (φ ψ : form Sg s) : Prop where
  becomes_leaf :: becoming : replaced r φ = (ψ, true)
structure ArgsBecome (r : replacement Sg) (a b : args Sg ss) : Prop where
  args_becoming : replaced_args r a = (b, true)
export Becomes (becomes_leaf)

/-- No variable of the scope is free in θ. -/
structure Avoids (B : scope Sg) (θ : form Sg s) : Prop where
  avoiding : avoids B θ = true

/-- What a substitution puts in place of a propositional or a free variable. -/
noncomputable def value_of (σ : substitution Sg) (B : scope Sg) {s} : form Sg s → Option (form Sg s)
  | fProp s p => some (σ.on_prop s p)
  | fVar x => bif binds B x then none else some (σ.on_var _ x)
  | fBot _ | fName _ | fNeg _ | fOr _ _ | fApp _ _ | fAt _ _ _ | fAll _ _ => none

variable {r : replacement Sg} {φ φ' ψ ψ' : form Sg s}

theorem becomes_neg (H : Becomes r φ φ') : Becomes r (fNeg φ) (fNeg φ') := by
  have mapped := congrArg (fun p => (fNeg p.1, p.2)) H.1
  cases r <;> exact ⟨mapped⟩

theorem becomes_or (H : Becomes r φ φ') (I : Becomes r ψ ψ') : Becomes r (fOr φ ψ) (fOr φ' ψ') := by
  have mapped := congr (congrArg (fun p (q : _ × _) => (fOr p.1 q.1, p.2 && q.2)) H.1) I.1
  cases r <;> exact ⟨mapped⟩

theorem becomes_cons {a a' : args Sg ss} (H : Becomes r φ φ') (I : ArgsBecome r a a') :
    ArgsBecome r (aCons φ a) (aCons φ' a') := by
  have mapped := congr (congrArg (fun p (q : args Sg ss × _) => (aCons p.1 q.1, p.2 && q.2)) H.1) I.1
  cases r <;> exact ⟨mapped⟩

theorem becomes_app {o : Sg.op ss s} {a a'} (H : ArgsBecome r a a') :
    Becomes r (fApp o a) (fApp o a') := by
  have mapped := congrArg (fun p => (fApp o p.1, p.2)) H.1
  cases r <;> exact ⟨mapped⟩

theorem becomes_at {j j' : name Sg s} (E : replaced_name r j = j') (H : Becomes r φ φ') :
    Becomes r (fAt t j φ) (fAt t j' φ') := by
  have mapped := congrArg (fun p => (fAt t j' p.1, p.2)) H.1
  subst E
  cases r <;> exact ⟨mapped⟩

theorem unchanged_leaf : Becomes unchanged φ φ := ⟨rfl⟩

theorem unchanged_all {y : svar Sg t} (H : Becomes unchanged φ φ') :
    Becomes unchanged (fAll y φ) (fAll y φ') :=
  ⟨(congrArg (fun p => (fAll y p.1, p.2)) H.1 :)⟩

theorem uniformly_all {σ B} {y : svar Sg t} (H : Becomes (uniformly σ (sCons y B)) φ φ') :
    Becomes (uniformly σ B) (fAll y φ) (fAll y φ') :=
  ⟨(congrArg (fun p => (fAll y p.1, p.2)) H.1 :)⟩

theorem uniformly_value {σ B} (V : value_of σ B φ = some ψ) (A : Avoids B ψ) :
    Becomes (uniformly σ B) φ ψ := by
  cases φ with
  | fProp => cases V; exact ⟨Prod.ext rfl A.1⟩
  | fVar x =>
    change (bif binds B x then none else some (σ.on_var _ x)) = some ψ at V
    refine ⟨show (bif binds B x then fVar x else σ.on_var _ x, binds B x || _) = _ from ?_⟩
    revert V
    cases binds B x <;> intro V <;> cases V
    exact Prod.ext rfl A.1
  | _ => cases V

theorem avoids_nil : Avoids sNil φ := ⟨rfl⟩

theorem avoids_cons {x : svar Sg t} {B} (H : Lacks φ (free_variable x)) (A : Avoids B φ) :
    Avoids (sCons x B) φ :=
  ⟨Bool.and_eq_true_iff.2 ⟨congrArg not H.1, A.1⟩⟩

theorem becomes_nil : ArgsBecome r aNil aNil := by cases r <;> exact ⟨rfl⟩

theorem becomes_app1 {o : Sg.op [s] t} (H : Becomes r φ φ') :
    Becomes r (fApp o (aCons φ aNil)) (fApp o (aCons φ' aNil)) :=
  becomes_app (becomes_cons H becomes_nil)

theorem becomes_app2 {o : Sg.op [s, u] t} {χ χ' : form Sg u} (H : Becomes r φ φ')
    (I : Becomes r χ χ') :
    Becomes r (fApp o (aCons φ (aCons χ aNil))) (fApp o (aCons φ' (aCons χ' aNil))) :=
  becomes_app (becomes_cons H (becomes_cons I becomes_nil))

end HML
