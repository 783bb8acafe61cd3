module
public import HML.Refutation.FiniteEvaluation

/-! The value of a formula, from the values of its parts: one function for each connective.
Arguments are in an order that lets each type be inferred from those before it. -/

@[expose] public section
namespace HML

variable {Sg : signature} {D : finite Sg} {V : knowledge Sg} {A : bindings Sg} {s t : Sg.sort}
  {ss : List Sg.sort} {φ ψ : form Sg s}

section
variable (D V A)
noncomputable def vBot (s) : value D V A (fBot s) := ⟨_, bounds_bot s⟩
noncomputable def vProp (s p) : value D V A (fProp s p) := ⟨_, bounds_prop s p⟩
noncomputable def vName (j : name Sg s) : value D V A (fName j) := ⟨_, bounds_name j⟩
noncomputable def vVar (x : svar Sg s) : value D V A (fVar x) := ⟨_, bounds_var x⟩
end

noncomputable def vNeg (a : value D V A φ) : value D V A (fNeg φ) := ⟨_, bounds_neg a.range_sound⟩

noncomputable def vOr (a : value D V A φ) (b : value D V A ψ) : value D V A (fOr φ ψ) :=
  ⟨_, bounds_or a.range_sound b.range_sound⟩

noncomputable def vAt (a : value D V A φ) (t) (j : name Sg s) : value D V A (fAt t j φ) :=
  ⟨_, bounds_at t j a.range_sound⟩

variable (A) in
noncomputable def vAll (x : svar Sg t) (body : ∀ B, value D V B φ) : value D V A (fAll x φ) :=
  ⟨_, bounds_all x (fun n => (body (revise A x (exactly (only n)))).range_of)
    fun n => (body (revise A x (exactly (only n)))).range_sound⟩

variable (A) in
/-- A value found with nothing known of the variables serves under any binder. -/
noncomputable def vClosed (a : value D V (unbound D) φ) : value D V A φ :=
  ⟨_, bounds_closed a.range_sound⟩

noncomputable def values_nil : values D V A aNil := ⟨_, _, bounds_nil⟩

noncomputable def values_cons {a : args Sg ss} (first : value D V A φ) (rest : values D V A a) :
    values D V A (aCons φ a) :=
  ⟨_, _, bounds_cons first.range_sound rest.ranges_sound⟩

noncomputable def apply_values (o : Sg.op ss s) {a} (r : values D V A a) : value D V A (fApp o a) :=
  ⟨_, bounds_app o r.ranges_sound⟩

variable (D V A) in
noncomputable def vNil : operands D V A aNil := ⟨values_nil, values_nil⟩

noncomputable def vCons {a : args Sg ss} (first : value D V A φ) (rest : operands D V A a) :
    operands D V A (aCons φ a) :=
  ⟨values_cons first rest.plain, values_cons (vNeg first) rest.negated⟩

noncomputable def vApp {a} (r : operands D V A a) (o : Sg.op ss s) : value D V A (fApp o a) :=
  apply_values o r.plain

noncomputable def vBox {a} (r : operands D V A a) (o : Sg.op ss s) : value D V A (fBox o a) :=
  vNeg (apply_values o r.negated)

/-- The usual case of one argument, which is quicker to check in this form. -/
noncomputable def vApp1 (a : value D V A φ) (o : Sg.op [s] t) : value D V A (fApp o (aCons φ aNil)) :=
  apply_values o (values_cons a values_nil)

noncomputable def vBox1 (a : value D V A φ) (o : Sg.op [s] t) :
    value D V A (fNeg (fApp o (aCons (fNeg φ) aNil))) :=
  vNeg (vApp1 (vNeg a) o)

variable (D V A) in
noncomputable def vTop (s) : value D V A (fTop s) := vNeg (vBot D V A s)

noncomputable def vImp (a : value D V A φ) (b : value D V A ψ) : value D V A (fImp φ ψ) :=
  vOr (vNeg a) b

noncomputable def vAnd (a : value D V A φ) (b : value D V A ψ) : value D V A (fAnd φ ψ) :=
  vNeg (vImp a (vNeg b))

noncomputable def vIff (a : value D V A φ) (b : value D V A ψ) : value D V A (fIff φ ψ) :=
  vAnd (vImp a b) (vImp b a)

/-- Computes a value once, for `rest` to use as often as it likes. -/
noncomputable def vShared (φ : form Sg s) (a : value D V A φ) {T : Type} (rest : value D V A φ → T) : T :=
  rest a

/-- Whether `r` says no more than `found`. -/
noncomputable def looser (found r : range) : Bool :=
  Nat.beq (Nat.land found.lower r.lower) r.lower && Nat.beq (Nat.lor found.upper r.upper) r.upper

/-- Checks a value against masks written out, from which evaluation can then start afresh. -/
theorem bounds_checked (a : value D V A φ) (r) (H : looser a.range_of r = true) :
    bounds D V A φ r := by
  have ⟨L, U⟩ := Bool.and_eq_true_iff.1 H
  intro M g HM Hg w
  rw [← Nat.eq_of_beq_eq_true L, ← Nat.eq_of_beq_eq_true U, bit_and, bit_or, Bool.and_eq_true,
    Bool.or_eq_true]
  have E := a.range_sound M g HM Hg w
  exact ⟨fun B => E.1 B.1, fun S => .inl (E.2 S)⟩

variable (A) in
noncomputable def vEx (x : svar Sg t) (body : ∀ B, value D V B φ) : value D V A (fEx x φ) :=
  vNeg (vAll A x fun B => vNeg (body B))

end HML
