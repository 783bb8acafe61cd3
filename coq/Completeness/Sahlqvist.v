(** Sahlqvist formulas of many-sorted polyadic K, as a test that computes. Formulas have only
    falsity, negation, disjunction and operators, so each test takes a sign [b]: it speaks of φ if
    [b] is true, and of the negation of φ if not. *)
From HML Require Export Substitution.

(** A choice of one literal for each propositional variable: p if true, and ~p if false. *)
Definition polarity (Sg : signature) : Type := sort Sg -> nat -> bool.

(** The chosen literals occur only negatively. *)
Fixpoint negative {Sg} (up : polarity Sg) (b : bool) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ => true
  | fProp s p => xorb b (up s p)
  | fNeg φ => negative up (negb b) φ
  | fOr φ ψ => negative up b φ && negative up b ψ
  | fApp _ a => negative_args up b a
  | _ => false
  end
with negative_args {Sg} (up : polarity Sg) (b : bool) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => true
  | aCons φ a => negative up b φ && negative_args up b a
  end.

(** Boxed atoms, in a wide sense: built from chosen literals and pure formulas by conjunction,
    and by disjunctions and dual operators whose other arguments are pure. *)
Fixpoint boxed {Sg} (up : polarity Sg) (b : bool) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ => true
  | fProp s p => xorb b (negb (up s p))
  | fNeg φ => boxed up (negb b) φ
  | fOr φ ψ =>
      if b then pure φ && boxed up true ψ || pure ψ && boxed up true φ
      else boxed up false φ && boxed up false ψ
  | fApp _ a => if b then pure_args a else boxed_args up a
  | _ => false
  end
with boxed_args {Sg} (up : polarity Sg) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => true
  | aCons φ a => pure φ && boxed_args up a || pure_args a && boxed up false φ
  end.

(** Built from boxed atoms and negative formulas by conjunction, disjunction and operators. *)
Fixpoint antecedent {Sg} (up : polarity Sg) (b : bool) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ | fProp _ _ => true
  | fNeg φ => antecedent up (negb b) φ
  | fOr φ ψ => antecedent up b φ && antecedent up b ψ
  | fApp _ a => if b then antecedent_args up a else negative_args up false a || boxed_args up a
  | _ => false
  end
with antecedent_args {Sg} (up : polarity Sg) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => true
  | aCons φ a => antecedent up true φ && antecedent_args up a
  end.

(** A disjunction of antecedents, each for one of the polarities [ups]. *)
Fixpoint antecedents {Sg} (ups : list (polarity Sg)) (b : bool) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ | fProp _ _ => true
  | fNeg φ => antecedents ups (negb b) φ
  | fOr φ ψ =>
      if b then antecedents ups true φ && antecedents ups true ψ
      else existsb (fun up => antecedent up false (fOr φ ψ)) ups
  | fApp o a => existsb (fun up => antecedent up b (fApp o a)) ups
  | _ => false
  end.

(** The negation of each conjunct of φ is an antecedent, for one of the polarities [ups]. *)
Definition sahlqvist {Sg} (ups : list (polarity Sg)) {s} (φ : form Sg s) : bool :=
  antecedents ups false φ.

(** The formulas that pass the test for some polarities. *)
Definition Sahlqvist (Sg : signature) : sorted_set Sg := fun _ φ => exists ups, sahlqvist ups φ = true.

Lemma sahlqvist_by {Sg s} (φ : form Sg s) ups : sahlqvist ups φ = true -> Sahlqvist Sg s φ.
Proof. now exists ups. Qed.

(** The polarity that chooses every variable itself. *)
Definition unflipped {Sg} : polarity Sg := fun _ _ => true.

(** The polarity that chooses the negation of the variable [p] of sort [s], and is [up] elsewhere. *)
Definition flipping {Sg} (s : sort Sg) (p : nat) (up : polarity Sg) : polarity Sg := fun t q =>
  if sort_eq_dec Sg s t then negb (Nat.eqb p q) && up t q else up t q.
