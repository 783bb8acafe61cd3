(** What a certificate declares its signature, its axioms and its statements with. *)
From HML Require Export Terms Propositional Countable.

(** Proves an equation that holds by computation. *)
Definition evident {A : Type} {a : A} : a = a := eq_refl.

(** Keeps large unary numbers small as terms. *)
Definition hundreds (h n : nat) : nat := 100 * h + n.

(** The sorts of a signature, spelled alike in Coq and Lean. *)
Definition sort_of (Sg : signature) : Type := sort Sg.

(** ** Constants *)

(** The constants of the sort [s]: [count s] named ones, and every numeral if it has numerals. *)
Inductive constant {S : Type} (count : S -> nat) (numerals : S -> bool) (s : S) : Type :=
| Declared (n : nat) (h : Nat.ltb n (count s) = true)
| Numeral (n : N) (h : numerals s = true).
Arguments Declared {S count numerals s} & n h.
Arguments Numeral {S count numerals s} & n h.

(** Whether [c] and [d] are two different ones among the first [bound] named constants. *)
Definition apart_below {S count numerals} {s : S} (bound : nat)
    (c d : constant count numerals s) : bool :=
  match c, d with
  | Declared m _, Declared n _ => Nat.ltb m bound && Nat.ltb n bound && negb (Nat.eqb m n)
  | _, _ => false
  end.

Definition some_op {Sg ss s} (o : op Sg ss s) : any_op Sg := existT _ ss (existT _ s o).

Lemma countable_of_positions {T} (l : list T) :
  (forall x, exists n, nth_error l n = Some x) -> countable T.
Proof. intros H. apply (countable_of_list l). intros x. destruct (H x). eauto using nth_error_In. Qed.

Lemma countable_constants {S} (count : S -> nat) numerals :
  countable S -> countable {s & constant count numerals s}.
Proof.
  intros C. apply countable_sigma; [exact C|]. intros s.
  exists (fun c => match c with Declared n _ => 2 * n | Numeral n _ => 2 * N.to_nat n + 1 end).
  intros [m g|m g] [n h|n h] E; try lia; assert (m = n) as -> by lia; f_equal; apply proof_irrelevance.
Qed.

(** ** Lists of axioms *)

Definition axiom_list (Sg : signature) : Type := list {s & form Sg s}.

Definition item {Sg s} (φ : form Sg s) : {s & form Sg s} := existT _ s φ.

Definition joined {Sg} (l m : axiom_list Sg) : axiom_list Sg := l ++ m.

Definition Every {Sg} (P : sorted_set Sg) (l : axiom_list Sg) : Prop :=
  forall s φ, In (existT _ s φ) l -> P s φ.

Section Every.
Context {Sg : signature} {P : sorted_set Sg}.

Lemma every_nil : Every P [].
Proof. easy. Qed.

Lemma every_cons {s} {φ : form Sg s} {l} : P s φ -> Every P l -> Every P (item φ :: l).
Proof.
  intros H Rest t ψ [E|I]; [|auto].
  exact (eq_ind (item φ) (fun a => P (projT1 a) (projT2 a)) H _ E).
Qed.

Lemma every_app {l m} : Every P l -> Every P m -> Every P (joined l m).
Proof. intros L M s φ [I|I]%in_app_or; auto. Qed.

Lemma every_left l m : Every P (joined l m) -> Every P l.
Proof. intros H s φ I. apply H, in_or_app. auto. Qed.

Lemma every_right l m : Every P (joined l m) -> Every P m.
Proof. intros H s φ I. apply H, in_or_app. auto. Qed.

Lemma every_nth l n {s} (φ : form Sg s) : nth_error l n = Some (item φ) -> Every P l -> P s φ.
Proof. intros E H. exact (H s φ (nth_error_In _ _ E)). Qed.

End Every.
Arguments every_cons {Sg P s φ l} & _ _.
Arguments every_app {Sg P l m} & _ _.

Lemma every_listed {Sg} (Th : theory Sg) : Every (Derivable (axioms_of Th)) (listed Th).
Proof. intros s φ. apply by_Listed. Qed.

(** ** Theorems with hypotheses *)

(** φ1 /\ ... /\ φn, grouped to the left. *)
Definition conjunction {Sg s} (l : list (form Sg s)) : form Sg s :=
  match l with
  | [] => fTop s
  | φ :: l => fold_left fAnd l φ
  end.

Definition among {Sg s} (l : list (form Sg s)) : form Sg s -> Prop := fun φ => In φ l.

Lemma deducible_of_conjunction {Sg} {Λ : sorted_set Sg} {s} l (φ : form Sg s) :
  Derivable Λ s (fImp (conjunction l) φ) -> Deducible Λ (among l) φ.
Proof.
  intros D. apply (deducible_imp D).
  assert (Fold : forall m ψ, incl m l -> Deducible Λ (among l) ψ ->
                   Deducible Λ (among l) (fold_left fAnd m ψ)).
  { induction m as [|χ m IH]; intros ψ I H; [exact H|]. apply incl_cons_inv in I as [Iχ I].
    apply (IH _ I), (deducible_pl2 H (deducible_member (Γ := among l) Iχ)). taut. }
  destruct l as [|ψ l]; [apply deducible_theorem, by_Taut; taut|].
  apply Fold; [apply incl_tl, incl_refl|apply deducible_member; now left].
Qed.
