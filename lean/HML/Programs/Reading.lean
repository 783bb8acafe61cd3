module
public import HML.Derivations.Terms
public import HML.Soundness.Soundness

/-! Frames made of ordinary types, functions and relations, and what a formula says on one in
ordinary logic. A certificate composes these rules along the formula. -/

@[expose] public section
namespace HML

namespace Plain

/-! ## Interpretations -/

@[reducible] def curried {S : Type} (W : S → Type) : List S → Type → Type
  | [], R => R
  | s :: ss, R => W s → curried W ss R

noncomputable def applied {S : Type} {W : S → Type} {R : Type} : {ss : List S} → curried W ss R → tuple W ss → R
  | [], r, _ => r
  | _ :: _, f, ws => applied (f ws.1) ws.2

/-- An operator is a function, or relates its arguments to the worlds where it holds. -/
inductive meaning {S : Type} (W : S → Type) (ss : List S) (s : S) : Type where
  | AsFunction (f : curried W ss (W s))
  | AsRelation (r : curried W ss (W s → Prop))
export meaning (AsFunction AsRelation)

structure interpretation (Sg : signature) : Type 1 where
  carrier : Sg.sort → Type
  element : ∀ s, carrier s
  operation : ∀ {ss s}, Sg.op ss s → meaning carrier ss s
  constant_value : ∀ {s}, Sg.const s → carrier s

variable {Sg : signature} {A : interpretation Sg} {s t : Sg.sort} {ss : List Sg.sort}

@[reducible] noncomputable def frame_of (A : interpretation Sg) : frame Sg where
  world := A.carrier
  world_inhabited s := ⟨A.element s⟩
  rel o w ws := match A.operation o with | AsFunction f => w = applied f ws | AsRelation r => applied r ws w
  const_world := A.constant_value

noncomputable def is_function {S : Type} {W : S → Type} {ss s} : meaning W ss s → Bool
  | AsFunction _ => true
  | AsRelation _ => false

theorem functions_are_functional (Th : theory Sg) (A : interpretation Sg)
    (h : ∀ ss s (o : Sg.op ss s), is_function (A.operation o) = Th.functional o) : functional_on Th (frame_of A) := by
  intro ss s o functional ws
  rw [← h] at functional
  dsimp only
  cases e : A.operation o with
  | AsFunction f => exact ⟨_, fun _ => .rfl⟩
  | AsRelation r => rw [e] at functional; cases functional

/-! ## Choosing values for the symbols -/

noncomputable def any_model : model (frame_of A) := ⟨fun _ _ _ => False, fun s _ => A.element s⟩

noncomputable def any_assignment : assignment (frame_of A) := fun s _ => A.element s

noncomputable def with_variable (g : assignment (frame_of A)) (x : svar Sg s) (v : A.carrier s) :
    assignment (frame_of A) := update g x v

noncomputable def with_nominal (M : model (frame_of A)) (j : nominal Sg s) (v : A.carrier s) : model (frame_of A) :=
  ⟨M.val_prop, update M.val_nominal j v⟩

noncomputable def with_prop (M : model (frame_of A)) (s) (p : Nat) (P : A.carrier s → Prop) : model (frame_of A) :=
  let old t (q : symbol Sg true t) := M.val_prop t q.number
  ⟨fun t q => update (T := fun t => A.carrier t → Prop) old (Symbol s rfl p) P t (Symbol t rfl q), M.val_nominal⟩

/-! ## Judgements -/

section
variable (M : model (frame_of A)) (g : assignment (frame_of A))

/-- φ holds at `w` exactly if `P`. -/
structure Says (φ : form Sg s) (w : A.carrier s) (P : Prop) : Prop where
  said : sat M g φ w ↔ P

/-- φ holds at `v` and nowhere else. -/
structure Denotes (φ : form Sg s) (v : A.carrier s) : Prop where
  denoted : ∀ w, sat M g φ w ↔ w = v

/-- `f` passes the test at some worlds of the arguments exactly if `P`. -/
structure Reaches {R : Type} (a : args Sg ss) (f : curried A.carrier ss R) (test : R → Prop) (P : Prop) : Prop where
  reached : (∃ ws, test (applied f ws) ∧ sat_args M g a ws) ↔ P

/-- If `P`, then φ holds at every world. -/
structure Suffices (φ : form Sg s) (P : Prop) : Prop where
  sufficed : P → ∀ w, sat M g φ w

/-- The test that is left for the first argument's world, once the others are put off. -/
def put_off {V R : Type} (a : args Sg ss) (f : V → curried A.carrier ss R) (test : R → Prop) (v : V) : Prop :=
  ∃ ws, test (applied (f v) ws) ∧ sat_args M g a ws

mutual
/-- The value of a term. -/
noncomputable def term_value {s : Sg.sort} : form Sg s → Option (A.carrier s)
  | fName j => some (denote M j)
  | fVar x => some (g _ x)
  | fApp o a => match A.operation o with | AsFunction f => args_value a _ f | AsRelation _ => none
  | fBot _ | fProp _ _ | fNeg _ | fOr _ _ | fAt _ _ _ | fAll _ _ => none
termination_by structural φ => φ
noncomputable def args_value {ss : List Sg.sort} :
    args Sg ss → ∀ s, curried A.carrier ss (A.carrier s) → Option (A.carrier s)
  | aNil => fun _ v => some v
  | aCons φ a => fun s f => match term_value φ with | some v => args_value a s (f v) | none => none
termination_by structural a => a
end

end

variable {M : model (frame_of A)} {g : assignment (frame_of A)} {φ ψ χ : form Sg s} {a : args Sg ss}
  {w u v : A.carrier s} {P Q : Prop} {R : Type} {test : R → Prop}

/-! ## Operators -/

theorem reaches_nil {r : R} : Reaches M g aNil r test (test r) := ⟨fun ⟨_, h, _⟩ => h, fun h => ⟨(), h, trivial⟩⟩

theorem reaches_as {r : R} (h : test r ↔ P) : Reaches M g aNil r test P := ⟨reaches_nil.1.trans h⟩

theorem reaches_term {f : curried A.carrier (s :: ss) R} (d : Denotes M g φ v) (h : Reaches M g a (f v) test P) :
    Reaches M g (aCons φ a) f test P :=
  ⟨.trans ⟨fun ⟨ws, passes, first, rest⟩ => ⟨ws.2, (d.1 _).1 first ▸ passes, rest⟩,
    fun ⟨ws, passes, rest⟩ => ⟨(v, ws), passes, (d.1 _).2 rfl, rest⟩⟩ h.1⟩

theorem reaches_any {f : curried A.carrier (s :: ss) R} {P Q : A.carrier s → Prop} (d : ∀ v, Says M g φ v (P v))
    (h : ∀ v, Reaches M g a (f v) test (Q v)) : Reaches M g (aCons φ a) f test (∃ v, P v ∧ Q v) :=
  ⟨fun ⟨ws, passes, first, rest⟩ => ⟨ws.1, (d _).1.1 first, (h _).1.1 ⟨ws.2, passes, rest⟩⟩,
   fun ⟨v, p, q⟩ => have ⟨ws, passes, rest⟩ := (h v).1.2 q; ⟨(v, ws), passes, (d v).1.2 p, rest⟩⟩

theorem reaches_top {f : curried A.carrier (s :: ss) R} {P : A.carrier s → Prop}
    (h : ∀ v, Reaches M g a (f v) test (P v)) : Reaches M g (aCons (fTop s) a) f test (∃ v, P v) :=
  ⟨fun ⟨ws, passes, _, rest⟩ => ⟨ws.1, (h _).1.1 ⟨ws.2, passes, rest⟩⟩,
   fun ⟨v, p⟩ => have ⟨ws, passes, rest⟩ := (h v).1.2 p; ⟨(v, ws), passes, id, rest⟩⟩

theorem reaches_inside {ts} {o : Sg.op ts s} {b h} {f : curried A.carrier (s :: ss) R}
    (e : A.operation o = AsFunction h) (inner : Reaches M g b h (put_off M g a f test) P) :
    Reaches M g (aCons (fApp o b) a) f test P :=
  have at_value w : sat M g (fApp o b) w ↔ ∃ us, w = applied h us ∧ sat_args M g b us := by simp only [sat, e]
  ⟨.trans
    ⟨fun ⟨ws, passes, first, rest⟩ =>
      have ⟨us, value, parts⟩ := (at_value _).1 first; ⟨us, value ▸ ⟨ws.2, passes, rest⟩, parts⟩,
     fun ⟨us, ⟨ws, passes, rest⟩, parts⟩ => ⟨(applied h us, ws), passes, (at_value _).2 ⟨us, rfl, parts⟩, rest⟩⟩
    inner.1⟩

theorem reaches_resume {V : Type} {v : V} {f : V → curried A.carrier ss R} (h : Reaches M g a (f v) test P) :
    Reaches M g aNil v (put_off M g a f test) P := reaches_as h.1

theorem says_function {o : Sg.op ss s} {f} (e : A.operation o = AsFunction f) (h : Reaches M g a f (Eq w) P) :
    Says M g (fApp o a) w P :=
  ⟨.trans (by simp only [sat, e]) h.1⟩

theorem says_relation {o : Sg.op ss s} {r} (e : A.operation o = AsRelation r)
    (h : Reaches M g a r (fun holds => holds w) P) : Says M g (fApp o a) w P :=
  ⟨.trans (by simp only [sat, e]) h.1⟩

/-! ## Terms -/

theorem denotes_function {o : Sg.op ss s} {f} (e : A.operation o = AsFunction f)
    (h : ∀ w, Reaches M g a f (Eq w) (w = v)) : Denotes M g (fApp o a) v :=
  ⟨fun w => (says_function e (h w)).1⟩

theorem denotes_mutual : (∀ s (φ : form Sg s) v, term_value M g φ = some v → Denotes M g φ v) ∧
    ∀ ss (a : args Sg ss) s f (v w : A.carrier s), args_value M g a s f = some v → Reaches M g a f (Eq w) (w = v) := by
  apply form_args_ind
  case fName | fVar => intro _ _ _ h; cases h; exact ⟨fun _ => .rfl⟩
  case fApp =>
    intro s ss o a ih v h
    rw [term_value] at h; split at h
    next f e => exact denotes_function e fun w => ih _ _ _ w h
    next => cases h
  case aNil => intro _ _ _ _ h; cases h; exact reaches_nil
  case aCons =>
    intro t ss φ a first rest s f v w h
    simp only [args_value] at h; split at h
    next u e => exact reaches_term (first u e) (rest _ _ _ _ h)
    next => cases h
  all_goals intros; contradiction

theorem denotes_term (h : term_value M g φ = some v) : Denotes M g φ v := denotes_mutual.1 _ _ _ h

theorem says_term (d : Denotes M g φ v) : Says M g φ w (w = v) := ⟨d.1 w⟩

theorem says_term_as (d : Denotes M g φ v) (h : w = v ↔ P) : Says M g φ w P := ⟨(d.1 w).trans h⟩

/-! ## Connectives -/

theorem says_bot : Says M g (fBot s) w False := ⟨.rfl⟩

theorem says_top : Says M g (fTop s) w True := ⟨fun _ => trivial, fun _ => id⟩

theorem says_prop {p} : Says M g (fProp s p) w (M.val_prop s p w) := ⟨.rfl⟩

theorem says_not (h : Says M g φ w P) : Says M g (fNeg φ) w (¬ P) := ⟨not_congr h.1⟩

theorem says_or (h : Says M g φ w P) (k : Says M g ψ w Q) : Says M g (fOr φ ψ) w (P ∨ Q) := ⟨or_congr h.1 k.1⟩

theorem says_and (h : Says M g φ w P) (k : Says M g ψ w Q) : Says M g (fAnd φ ψ) w (P ∧ Q) :=
  ⟨(says_not (says_or (says_not h) (says_not k))).1.trans (by simp)⟩

theorem says_imp (h : Says M g φ w P) (k : Says M g ψ w Q) : Says M g (fImp φ ψ) w (P → Q) :=
  ⟨(says_or (says_not h) k).1.trans (by by_cases p : P <;> simp [p])⟩

theorem says_iff (h : Says M g φ w P) (k : Says M g ψ w Q) : Says M g (fIff φ ψ) w (P ↔ Q) :=
  ⟨(says_and (says_imp h k) (says_imp k h)).1.trans iff_def.symm⟩

theorem says_at {j : name Sg t} {θ} (h : Says M g θ (denote M j) P) : Says M g (fAt s j θ) w P := ⟨h.1⟩

theorem says_all {x : svar Sg t} {P : A.carrier t → Prop} (h : ∀ v, Says M (with_variable g x v) φ w (P v)) :
    Says M g (fAll x φ) w (∀ v, P v) := ⟨forall_congr' fun v => (h v).1⟩

theorem says_ex {x : svar Sg t} {P : A.carrier t → Prop} (h : ∀ v, Says M (with_variable g x v) φ w (P v)) :
    Says M g (fEx x φ) w (∃ v, P v) :=
  ⟨(says_not (says_all fun v => says_not (h v))).1.trans Classical.not_forall_not⟩

theorem says_regrouped (h : Says M g (fAnd φ (fAnd ψ χ)) w P) : Says M g (fAnd (fAnd φ ψ) χ) w P :=
  ⟨.trans (by simp only [sat_and, and_assoc]) h.1⟩

theorem sat_curried : sat M g (fImp (fAnd φ ψ) χ) w ↔ sat M g (fImp φ (fImp ψ χ)) w :=
  (or_congr_left Classical.not_not).trans or_assoc

theorem says_curry (h : Says M g (fImp φ (fImp ψ χ)) w P) : Says M g (fImp (fAnd φ ψ) χ) w P := ⟨sat_curried.trans h.1⟩

theorem says_here (d : Denotes M g φ w) (h : Says M g ψ w P) : Says M g (fImp φ ψ) w P :=
  ⟨(says_imp (says_term d) h).1.trans ⟨(· rfl), fun p _ => p⟩⟩

/-- The box of dynamic logic, where `o` is the relation `R`. -/
theorem says_every (o : Sg.op [t, s] s) (R : A.carrier t → A.carrier s → A.carrier s → Prop) {π γ p}
    {P : A.carrier s → Prop} (e : A.operation o = AsRelation (ss := [t, s]) fun p after before => R p before after)
    (d : Denotes M g π p) (h : ∀ after, Says M g γ after (P after)) :
    Says M g (fNeg (fApp o (aCons π (aCons (fNeg γ) aNil)))) w (∀ after, R p w after → P after) :=
  have some : Says M g (fApp o (aCons π (aCons (fNeg γ) aNil))) w (∃ after, ¬ P after ∧ R p w after) :=
    says_relation e (reaches_term d (reaches_any (fun after => says_not (h after)) fun _ => reaches_nil))
  ⟨(says_not some).1.trans ⟨fun none after run => Classical.byContradiction fun no => none ⟨after, no, run⟩,
    fun all ⟨after, no, run⟩ => no (all after run)⟩⟩

theorem says_as (h : Says M g φ w P) (k : P ↔ Q) : Says M g φ w Q := ⟨h.1.trans k⟩

/-! ## Validity -/

theorem suffices_says {P : A.carrier s → Prop} (h : ∀ w, Says M g φ w (P w)) : Suffices M g φ (∀ w, P w) :=
  ⟨fun p w => (h w).1.2 (p w)⟩

theorem suffices_rigid (h : ∀ w, Says M g φ w P) : Suffices M g φ P := ⟨fun p w => (h w).1.2 p⟩

theorem suffices_both (two : ∀ w : A.carrier s, w = u ∨ w = v) (h : Says M g φ u P) (k : Says M g φ v Q) :
    Suffices M g φ (P ∧ Q) := ⟨fun both w => (two w).elim (· ▸ h.1.2 both.1) (· ▸ k.1.2 both.2)⟩

theorem suffices_given (h : ∀ w, Says M g φ w P) (k : Suffices M g ψ Q) : Suffices M g (fImp φ ψ) (P → Q) :=
  ⟨fun q w => (says_imp (h w) ⟨.rfl⟩).1.2 fun p => k.1 (q p) w⟩

theorem suffices_here (d : Denotes M g φ v) (h : Says M g ψ v P) : Suffices M g (fImp φ ψ) P :=
  ⟨fun p _ => (says_imp (says_term d) ⟨.rfl⟩).1.2 fun e => e ▸ h.1.2 p⟩

theorem suffices_curry (h : Suffices M g (fImp φ (fImp ψ χ)) P) : Suffices M g (fImp (fAnd φ ψ) χ) P :=
  ⟨fun p w => sat_curried.2 (h.1 p w)⟩

theorem suffices_imp (d : Denotes M g φ u) (e : Denotes M g ψ v) (h : P → u = v) : Suffices M g (fImp φ ψ) P :=
  ⟨fun p _ => (says_imp (says_term d) (says_term e)).1.2 (·.trans (h p))⟩

theorem suffices_iff (d : Denotes M g φ u) (e : Denotes M g ψ v) (h : P → u = v) : Suffices M g (fIff φ ψ) P :=
  ⟨fun p _ => (says_iff (says_term d) (says_term e)).1.2 (h p ▸ .rfl)⟩

theorem suffices_all {x : svar Sg t} {P : A.carrier t → Prop} (h : ∀ v, Suffices M (with_variable g x v) φ (P v)) :
    Suffices M g (fAll x φ) (∀ v, P v) := ⟨fun p w v => (h v).1 (p v) w⟩

/-- From the plain statement to the formula. -/
theorem by_reading (M : model (frame_of A)) (g) (φ : form Sg s) (p : P) (h : Suffices M g φ P) : ∀ w, sat M g φ w :=
  h.1 p

/-- From the formula to the plain statement. -/
theorem by_validity (valid : valid_on (frame_of A) φ) (M : model (frame_of A)) (g w) (h : Says M g φ w P) : P :=
  h.1.1 (valid M g w)

theorem consistent_by_frame {Λ} (valid : frame_validates (frame_of A) Λ) : ¬ Derivable Λ s (fBot s) :=
  fun d => soundness d _ valid any_model any_assignment (A.element s)

end Plain

end HML
