(** The value of a formula, from the values of its parts: one function for each connective.
    Arguments are in an order that lets each type be inferred from those before it. *)
From HML Require Export FiniteEvaluation.

Section Values.
Context {Sg : signature} {D : finite Sg} {V : knowledge Sg} {A : bindings Sg}.

Definition vBot s : value D V A (fBot s) := Value _ (bounds_bot s).
Definition vProp s p : value D V A (fProp s p) := Value _ (bounds_prop s p).
Definition vName {s} (j : name Sg s) : value D V A (fName j) := Value _ (bounds_name j).
Definition vVar {s} (x : svar Sg s) : value D V A (fVar x) := Value _ (bounds_var x).

Definition vNeg {s} {φ : form Sg s} (a : value D V A φ) : value D V A (fNeg φ) :=
  Value _ (bounds_neg (range_sound a)).

Definition vOr {s} {φ ψ : form Sg s} (a : value D V A φ) (b : value D V A ψ)
    : value D V A (fOr φ ψ) :=
  Value _ (bounds_or (range_sound a) (range_sound b)).

Definition vAt {t} {φ : form Sg t} (a : value D V A φ) s (j : name Sg t) : value D V A (fAt s j φ) :=
  Value _ (bounds_at s j (range_sound a)).

Definition vAll {s t} (x : svar Sg t) {φ : form Sg s} (body : forall B, value D V B φ)
    : value D V A (fAll x φ) :=
  Value _ (bounds_all x (fun n => range_of (body (revise A x (exactly (only n)))))
                        (fun n => range_sound (body (revise A x (exactly (only n)))))).

(** A value found with nothing known of the variables serves under any binder. *)
Definition vClosed {s} {φ : form Sg s} (a : value D V (unbound D) φ) : value D V A φ :=
  Value _ (bounds_closed (range_sound a)).

Definition values_nil : values D V A aNil := Values _ _ bounds_nil.

Definition values_cons {s ss} {φ : form Sg s} {a : args Sg ss} (first : value D V A φ)
    (rest : values D V A a) : values D V A (aCons φ a) :=
  Values _ _ (bounds_cons (range_sound first) (ranges_sound rest)).

Definition apply_values {s ss} (o : op Sg ss s) {a} (r : values D V A a) : value D V A (fApp o a) :=
  Value _ (bounds_app o (ranges_sound r)).

Definition vNil : operands D V A aNil := Operands values_nil values_nil.

Definition vCons {s ss} {φ : form Sg s} {a : args Sg ss} (first : value D V A φ)
    (rest : operands D V A a) : operands D V A (aCons φ a) :=
  Operands (values_cons first (plain rest)) (values_cons (vNeg first) (negated rest)).

Definition vApp {s ss a} (r : operands D V A a) (o : op Sg ss s) : value D V A (fApp o a) :=
  apply_values o (plain r).

Definition vBox {s ss a} (r : operands D V A a) (o : op Sg ss s) : value D V A (fBox o a) :=
  vNeg (apply_values o (negated r)).

(** The usual case of one argument, which is quicker to check in this form. *)
Definition vApp1 {s t} {φ : form Sg t} (a : value D V A φ) (o : op Sg [t] s)
    : value D V A (fApp o (aCons φ aNil)) :=
  apply_values o (values_cons a values_nil).

Definition vBox1 {s t} {φ : form Sg t} (a : value D V A φ) (o : op Sg [t] s)
    : value D V A (fNeg (fApp o (aCons (fNeg φ) aNil))) :=
  vNeg (vApp1 (vNeg a) o).

Definition vTop s : value D V A (fTop s) := vNeg (vBot s).

Definition vImp {s} {φ ψ : form Sg s} (a : value D V A φ) (b : value D V A ψ)
    : value D V A (fImp φ ψ) :=
  vOr (vNeg a) b.

Definition vAnd {s} {φ ψ : form Sg s} (a : value D V A φ) (b : value D V A ψ)
    : value D V A (fAnd φ ψ) :=
  vNeg (vImp a (vNeg b)).

Definition vIff {s} {φ ψ : form Sg s} (a : value D V A φ) (b : value D V A ψ)
    : value D V A (fIff φ ψ) :=
  vAnd (vImp a b) (vImp b a).

(** Computes a value once, for [rest] to use as often as it likes. *)
Definition vShared {s} (φ : form Sg s) (a : value D V A φ) {T} (rest : value D V A φ -> T) : T :=
  rest a.

(** Whether [r] says no more than [found]. *)
Definition looser (found r : range) : bool :=
  N.eqb (N.land (lower found) (lower r)) (lower r) &&
  N.eqb (N.lor (upper found) (upper r)) (upper r).

(** Checks a value against masks written out, from which evaluation can then start afresh. *)
Lemma bounds_checked {s} {φ : form Sg s} (a : value D V A φ) r :
  looser (range_of a) r = true -> bounds D V A φ r.
Proof.
  unfold looser. rewrite andb_true_iff, !N.eqb_eq. intros [L U] M g HM Hg w.
  rewrite <- L, <- U, bit_and, bit_or, andb_true_iff, orb_true_iff.
  pose proof (range_sound a M g HM Hg w). tauto.
Qed.

End Values.
Arguments vBot {Sg} D V A s.
Arguments vTop {Sg} D V A s.
Arguments vProp {Sg} D V A s p.
Arguments vName {Sg} D V A {s} j.
Arguments vVar {Sg} D V A {s} x.
Arguments vNil {Sg} D V A.
Arguments vAll {Sg D V} A {s t} x {φ} body.
Arguments vClosed {Sg D V} A {s φ} a.

Definition vEx {Sg D V} A {s t} (x : svar Sg t) {φ : form Sg s} (body : forall B, value D V B φ)
    : value D V A (fEx x φ) :=
  vNeg (vAll A x (fun B => vNeg (body B))).
