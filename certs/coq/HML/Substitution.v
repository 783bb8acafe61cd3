(** Substitution, and the side conditions of the rules. All of them compute. *)
From HML Require Export Syntax.

(** Whether two symbols have the same sort and number. *)
Definition same {Sg b s t} (x : symbol Sg b s) (y : symbol Sg b t) : bool :=
  if sort_eq_dec Sg s t then Nat.eqb (number x) (number y) else false.

(** The sorted map that sends [x] to [v], and is [f] elsewhere. *)
Definition update {Sg b} {T : sort Sg -> Type} (f : forall s, symbol Sg b s -> T s)
    {t} (x : symbol Sg b t) (v : T t) : forall s, symbol Sg b s -> T s :=
  fun s y =>
    match sort_eq_dec Sg t s with
    | left e => if Nat.eqb (number x) (number y) then eq_rect t T v s e else f s y
    | right _ => f s y
    end.

(** Whether the variable [x] occurs free. *)
Fixpoint free {Sg t} (x : svar Sg t) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ | fProp _ _ | fName _ => false
  | fVar y => same x y
  | fNeg φ | fAt _ _ φ => free x φ
  | fOr φ ψ => free x φ || free x ψ
  | fApp _ a => free_args x a
  | fAll y φ => negb (same x y) && free x φ
  end
with free_args {Sg t} (x : svar Sg t) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => false
  | aCons φ a => free x φ || free_args x a
  end.

Definition occurs_name {Sg t} (k : nominal Sg t) {s} (j : name Sg s) : bool :=
  match j with
  | nNominal j => same k j
  | nConst _ _ => false
  end.

(** Whether the nominal [k] occurs, as a formula or after @. *)
Fixpoint occurs {Sg t} (k : nominal Sg t) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ | fProp _ _ | fVar _ => false
  | fName j => occurs_name k j
  | fNeg φ | fAll _ φ => occurs k φ
  | fOr φ ψ => occurs k φ || occurs k ψ
  | fApp _ a => occurs_args k a
  | fAt _ j φ => occurs_name k j || occurs k φ
  end
with occurs_args {Sg t} (k : nominal Sg t) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => false
  | aCons φ a => occurs k φ || occurs_args k a
  end.

(** A formula is pure if it has no propositional variable. *)
Fixpoint pure {Sg s} (φ : form Sg s) : bool :=
  match φ with
  | fProp _ _ => false
  | fBot _ | fName _ | fVar _ => true
  | fNeg φ | fAt _ _ φ | fAll _ φ => pure φ
  | fOr φ ψ => pure φ && pure ψ
  | fApp _ a => pure_args a
  end
with pure_args {Sg ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => true
  | aCons φ a => pure φ && pure_args a
  end.

(** A state symbol is a nominal, a constant nominal or a state variable. *)
Definition state_symbol {Sg s} (φ : form Sg s) : bool :=
  match φ with
  | fName _ | fVar _ => true
  | _ => false
  end.

(** ** Replacing one variable *)

(** [sub x θ φ] is φ[θ/x]: θ replaces the free occurrences of [x]. *)
Fixpoint sub {Sg t} (x : svar Sg t) (θ : form Sg t) {s} (φ : form Sg s) : form Sg s :=
  match φ with
  | fBot s => fBot s
  | fProp s p => fProp s p
  | fName j => fName j
  | fVar y => update (@fVar Sg) x θ _ y
  | fNeg φ => fNeg (sub x θ φ)
  | fOr φ ψ => fOr (sub x θ φ) (sub x θ ψ)
  | fApp o a => fApp o (sub_args x θ a)
  | fAt s j φ => fAt s j (sub x θ φ)
  | fAll y φ => fAll y (if same x y then φ else sub x θ φ)
  end
with sub_args {Sg t} (x : svar Sg t) (θ : form Sg t) {ss} (a : args Sg ss) : args Sg ss :=
  match a with
  | aNil => aNil
  | aCons φ a => aCons (sub x θ φ) (sub_args x θ a)
  end.

(** Whether [sub x θ φ] captures no variable of θ. *)
Fixpoint substitutable {Sg t} (x : svar Sg t) (θ : form Sg t) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ | fProp _ _ | fName _ | fVar _ => true
  | fNeg φ | fAt _ _ φ => substitutable x θ φ
  | fOr φ ψ => substitutable x θ φ && substitutable x θ ψ
  | fApp _ a => substitutable_args x θ a
  | fAll y φ => negb (free x (fAll y φ)) || (negb (free y θ) && substitutable x θ φ)
  end
with substitutable_args {Sg t} (x : svar Sg t) (θ : form Sg t) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => true
  | aCons φ a => substitutable x θ φ && substitutable_args x θ a
  end.

(** ** Uniform substitution *)

(** What replaces each propositional variable, nominal and free state variable. *)
Record substitution (Sg : signature) : Type := Substitution {
  on_prop : forall s, nat -> form Sg s;
  on_nominal : forall s, nominal Sg s -> name Sg s;
  on_var : forall s, svar Sg s -> form Sg s
}.
Arguments Substitution {Sg} _ _ _.
Arguments on_prop {Sg} _ s _.
Arguments on_nominal {Sg} _ s _.
Arguments on_var {Sg} _ s _.

(** The variables bound around a subformula. *)
Inductive scope (Sg : signature) : Type :=
| sNil
| sCons t (x : svar Sg t) (B : scope Sg).
Arguments sNil {Sg}.
Arguments sCons {Sg t} x B.

Fixpoint binds {Sg} (B : scope Sg) {s} (y : svar Sg s) : bool :=
  match B with
  | sNil => false
  | sCons x B => same x y || binds B y
  end.

(** Whether no variable of the scope is free in θ. *)
Fixpoint avoids {Sg} (B : scope Sg) {s} (θ : form Sg s) : bool :=
  match B with
  | sNil => true
  | sCons x B => negb (free x θ) && avoids B θ
  end.

Definition subst_name {Sg} (σ : substitution Sg) {s} (j : name Sg s) : name Sg s :=
  match j with
  | nNominal j => on_nominal σ s j
  | nConst h c => nConst h c
  end.

Fixpoint subst_in {Sg} (σ : substitution Sg) (B : scope Sg) {s} (φ : form Sg s) : form Sg s :=
  match φ with
  | fBot s => fBot s
  | fProp s p => on_prop σ s p
  | fName j => fName (subst_name σ j)
  | fVar x => if binds B x then fVar x else on_var σ _ x
  | fNeg φ => fNeg (subst_in σ B φ)
  | fOr φ ψ => fOr (subst_in σ B φ) (subst_in σ B ψ)
  | fApp o a => fApp o (subst_args σ B a)
  | fAt s j φ => fAt s (subst_name σ j) (subst_in σ B φ)
  | fAll x φ => fAll x (subst_in σ (sCons x B) φ)
  end
with subst_args {Sg} (σ : substitution Sg) (B : scope Sg) {ss} (a : args Sg ss) : args Sg ss :=
  match a with
  | aNil => aNil
  | aCons φ a => aCons (subst_in σ B φ) (subst_args σ B a)
  end.

Fixpoint legal_in {Sg} (σ : substitution Sg) (B : scope Sg) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ | fName _ => true
  | fProp s p => avoids B (on_prop σ s p)
  | fVar x => binds B x || avoids B (on_var σ _ x)
  | fNeg φ | fAt _ _ φ => legal_in σ B φ
  | fOr φ ψ => legal_in σ B φ && legal_in σ B ψ
  | fApp _ a => legal_args σ B a
  | fAll x φ => legal_in σ (sCons x B) φ
  end
with legal_args {Sg} (σ : substitution Sg) (B : scope Sg) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => true
  | aCons φ a => legal_in σ B φ && legal_args σ B a
  end.

(** [subst σ φ] makes all the replacements of σ at once. *)
Definition subst {Sg} (σ : substitution Sg) {s} (φ : form Sg s) : form Sg s := subst_in σ sNil φ.

(** Whether [subst σ φ] captures no variable of what it puts in. *)
Definition legal {Sg} (σ : substitution Sg) {s} (φ : form Sg s) : bool := legal_in σ sNil φ.

(** ** Notation *)

(** The paper's way to write formulas. Files import it inside a section, so it never reaches a
    certificate or a client that does not ask for it. *)
Module FormulaNotation.
Notation "⊥" := (fBot _).
Notation "∼ φ" := (fNeg φ) (at level 35, right associativity).
Notation "φ ⋀ ψ" := (fAnd φ ψ) (at level 40, left associativity).
Notation "φ ⋁ ψ" := (fOr φ ψ) (at level 50, left associativity).
Notation "φ ⟶ ψ" := (fImp φ ψ) (at level 60, right associativity).
Notation "φ ⟷ ψ" := (fIff φ ψ) (at level 70, no associativity).
Notation "'◇[' o , p ] φ" := (fApp o (plug p φ)) (at level 35, φ at level 35).
Notation "'□[' o , p ] φ" := (fBox o (plug p φ)) (at level 35, φ at level 35).
Notation "'[@' j ] φ" := (fAt _ j φ) (at level 35, j at level 0, φ at level 35).
Notation "'[∀' x ] φ" := (fAll x φ) (at level 35, x at level 0, φ at level 35).
Notation "'[∃' x ] φ" := (fEx x φ) (at level 35, x at level 0, φ at level 35).
Notation "φ ⟦ θ / x ⟧" := (sub x θ φ) (at level 1, θ at level 0, x at level 0, left associativity).
Coercion fNominal : nominal >-> form.
Coercion nNominal : nominal >-> name.
Coercion fName : name >-> form.
Coercion fVar : svar >-> form.
End FormulaNotation.
