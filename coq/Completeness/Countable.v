(** Countable types. A countable signature has countably many formulas. *)
From HML Require Export Syntax.

Definition countable (T : Type) : Prop :=
  exists code : T -> nat, forall x y, code x = code y -> x = y.

Definition any_op (Sg : signature) : Type := {ss & {s & op Sg ss s}}.
Definition any_const (Sg : signature) : Type := {s & const Sg s}.

Definition countable_signature (Sg : signature) : Prop :=
  countable (sort Sg) /\ countable (any_op Sg) /\ countable (any_const Sg).

Lemma countable_of_retract {T U} (code : T -> U) (decode : U -> option T) :
  countable U -> (forall x, decode (code x) = Some x) -> countable T.
Proof.
  intros [f I] H. exists (fun x => f (code x)). intros x y E%I.
  generalize (H x). rewrite E, H. congruence.
Qed.

Lemma countable_nat : countable nat.
Proof. now exists (fun n => n). Qed.

Lemma countable_of_decode {T} (code : T -> nat) (decode : nat -> option T) :
  (forall x, decode (code x) = Some x) -> countable T.
Proof. apply countable_of_retract, countable_nat. Qed.

Lemma countable_of_list {T} (l : list T) : (forall x, In x l) -> countable T.
Proof.
  intros H. destruct (choice (fun x n => nth_error l n = Some x)) as [code C].
  - intros x. apply In_nth_error, H.
  - exact (countable_of_decode code _ C).
Qed.

(** [pair_code a b] is 2^a * (2b + 1). *)
Fixpoint pair_code (a b : nat) : nat :=
  match a with
  | 0 => 2 * b + 1
  | S a => 2 * pair_code a b
  end.

Lemma pair_code_inj a b c d : pair_code a b = pair_code c d -> a = c /\ b = d.
Proof.
  revert c. induction a as [|a IH]; intros [|c]; cbn [pair_code]; try lia.
  specialize (IH c). lia.
Qed.

(* Unfolding [pair_code 8] doubles a term eight times, which slows the kernel down. *)
Strategy opaque [pair_code].

Lemma countable_sigma {T} (U : T -> Type) :
  countable T -> (forall x, countable (U x)) -> countable {x & U x}.
Proof.
  intros [f If] H. set (g x := constructive_indefinite_description _ (H x)).
  exists (fun p => pair_code (f (projT1 p)) (proj1_sig (g _) (projT2 p))).
  intros [x u] [y v] [E1%If E2]%pair_code_inj. simpl in *. subst y.
  f_equal. exact (proj2_sig (g x) u v E2).
Qed.

Lemma countable_prod {T U} : countable T -> countable U -> countable (T * U).
Proof.
  intros [f If] [g Ig]. exists (fun p => pair_code (f (fst p)) (g (snd p))).
  intros [x u] [y v] [E1%If E2%Ig]%pair_code_inj. simpl in *. congruence.
Qed.

Lemma countable_sum {T U} : countable T -> countable U -> countable (T + U).
Proof.
  intros [f If] [g Ig]. exists (fun p => match p with inl x => 2 * f x | inr u => 2 * g u + 1 end).
  intros [x|u] [y|v] E; try lia; f_equal; [apply If|apply Ig]; lia.
Qed.

Lemma number_inj {Sg b s} (x y : symbol Sg b s) : number x = number y -> x = y.
Proof. destruct x, y. simpl. intros ->. f_equal. apply proof_irrelevance. Qed.

Definition name_code {Sg} (fc : any_const Sg -> nat) {s} (j : name Sg s) : nat :=
  match j with
  | nNominal j => 2 * number j
  | nConst _ c => 2 * fc (existT _ s c) + 1
  end.

Fixpoint form_code {Sg} (fs : sort Sg -> nat) (fo : any_op Sg -> nat) (fc : any_const Sg -> nat)
    {s} (φ : form Sg s) : nat :=
  match φ with
  | fBot _ => pair_code 0 0
  | fProp _ p => pair_code 1 p
  | fName j => pair_code 2 (name_code fc j)
  | fVar x => pair_code 3 (number x)
  | fNeg φ => pair_code 4 (form_code fs fo fc φ)
  | fOr φ ψ => pair_code 5 (pair_code (form_code fs fo fc φ) (form_code fs fo fc ψ))
  | @fApp _ s ss o a =>
      pair_code 6 (pair_code (fo (existT _ ss (existT _ s o))) (args_code fs fo fc a))
  | @fAt _ _ t j φ =>
      pair_code 7 (pair_code (fs t) (pair_code (name_code fc j) (form_code fs fo fc φ)))
  | @fAll _ _ t x φ =>
      pair_code 8 (pair_code (fs t) (pair_code (number x) (form_code fs fo fc φ)))
  end
with args_code {Sg} (fs : sort Sg -> nat) (fo : any_op Sg -> nat) (fc : any_const Sg -> nat)
    {ss} (a : args Sg ss) : nat :=
  match a with
  | aNil => 0
  | aCons φ a => pair_code (form_code fs fo fc φ) (args_code fs fo fc a)
  end.

Lemma args_inv {Sg ss} (a : args Sg ss) :
  match ss return args Sg ss -> Prop with
  | [] => fun a => a = aNil
  | _ :: _ => fun a => exists φ b, a = aCons φ b
  end a.
Proof. destruct a; eauto. Qed.

Section Codes.
Context {Sg : signature} (fs : sort Sg -> nat) (fo : any_op Sg -> nat) (fc : any_const Sg -> nat).
Hypothesis Is : forall x y, fs x = fs y -> x = y.
Hypothesis Io : forall x y, fo x = fo y -> x = y.
Hypothesis Ic : forall x y, fc x = fc y -> x = y.

Lemma name_code_inj {s} (j k : name Sg s) : name_code fc j = name_code fc k -> j = k.
Proof.
  destruct j as [j|h c], k as [k|h' d]; cbn [name_code]; intros E; try lia; f_equal.
  - apply number_inj. lia.
  - apply proof_irrelevance.
  - apply (inj_pair2 _ (const Sg)), Ic. lia.
Qed.

Lemma form_code_inj_mutual :
  (forall s (φ ψ : form Sg s), form_code fs fo fc φ = form_code fs fo fc ψ -> φ = ψ) /\
  (forall ss (a b : args Sg ss), args_code fs fo fc a = args_code fs fo fc b -> a = b).
Proof.
  apply form_args_ind.
  1-9: intros; match goal with |- _ = ?ψ => destruct ψ end;
    match goal with E : _ = _ |- _ => apply pair_code_inj in E as [[=] C] end.
  - reflexivity.
  - congruence.
  - f_equal. now apply name_code_inj.
  - f_equal. now apply number_inj.
  - f_equal. auto.
  - apply pair_code_inj in C as []. f_equal; auto.
  - apply pair_code_inj in C as [E%Io C]. pose proof (f_equal (@projT1 _ _) E) as Ess.
    simpl in Ess. subst. do 2 apply inj_pair2 in E. f_equal; auto.
  - apply pair_code_inj in C as [<-%Is [<-%name_code_inj C]%pair_code_inj]. f_equal. auto.
  - apply pair_code_inj in C as [<-%Is [<-%number_inj C]%pair_code_inj]. f_equal. auto.
  - intros b _. symmetry. exact (args_inv b).
  - intros s ss φ IHφ a IHa b. destruct (args_inv b) as (ψ & c & ->).
    intros []%pair_code_inj. f_equal; auto.
Qed.

End Codes.

Theorem countable_form {Sg} : countable_signature Sg -> forall s, countable (form Sg s).
Proof.
  intros ([fs Is] & [fo Io] & [fc Ic]) s. exists (form_code fs fo fc).
  now apply form_code_inj_mutual.
Qed.

Lemma countable_name {Sg} : countable_signature Sg -> forall s, countable (name Sg s).
Proof. intros (_ & _ & [fc Ic]) s. exists (name_code fc). now apply name_code_inj. Qed.
