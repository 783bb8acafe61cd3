(** A certificate proves each step from just what it rests on. Such a proof carries over to any Λ
    that provides as much: the theory's, or the formulas that are valid on a frame. *)
From HML Require Export Terms Soundness.

(** Some formulas, as a tree, so that a proof reaches each in a few steps. *)
Inductive assumed (Sg : signature) : Type :=
| assume_none
| assume_one {s} (φ : form Sg s)
| assume_both (l r : assumed Sg).
Arguments assume_none {Sg}.
Arguments assume_one {Sg s} φ.
Arguments assume_both {Sg} l r.

(** Each formula of the tree is derivable from Λ. *)
Inductive Provides {Sg} (Λ : sorted_set Sg) : assumed Sg -> Prop :=
| provides_none : Provides Λ assume_none
| provides_one {s} {φ : form Sg s} : Derivable Λ s φ -> Provides Λ (assume_one φ)
| provides_both {l r} : Provides Λ l -> Provides Λ r -> Provides Λ (assume_both l r).
Arguments provides_none {Sg Λ}.
Arguments provides_one {Sg Λ s φ} _.
Arguments provides_both {Sg Λ l r} _ _.

Section Provides.
Context {Sg : signature} {Λ : sorted_set Sg}.

Lemma provides_parts {a} : Provides Λ a ->
  match a with
  | assume_none => True
  | assume_one φ => Derivable Λ _ φ
  | assume_both l r => Provides Λ l /\ Provides Λ r
  end.
Proof. now intros []. Qed.

Lemma provided {s} {φ : form Sg s} : Provides Λ (assume_one φ) -> Derivable Λ s φ.
Proof. exact provides_parts. Qed.

Lemma provides_left {l r} : Provides Λ (assume_both l r) -> Provides Λ l.
Proof. now intros [L _]%provides_parts. Qed.

Lemma provides_right {l r} : Provides Λ (assume_both l r) -> Provides Λ r.
Proof. now intros [_ R]%provides_parts. Qed.

Lemma derivable_cut {Δ : sorted_set Sg} {s φ} :
  (forall t ψ, Δ t ψ -> Derivable Λ t ψ) -> Derivable Δ s φ -> Derivable Λ s φ.
Proof.
  intros Each D. induction D; [now apply Each|..]; solve [econstructor; eassumption].
Qed.

End Provides.

(** The Λ of the steps that rest on [a]: whatever follows from [a] and the term scheme. *)
Record Assuming {Sg} (Th : theory Sg) (a : assumed Sg) s (φ : form Sg s) : Prop :=
  { follows_in : forall Λ, HasTermScheme Th Λ -> Provides Λ a -> Derivable Λ s φ }.

Section Assuming.
Context {Sg : signature} (Th : theory Sg) (a : assumed Sg).

Lemma assuming_has_term_scheme : HasTermScheme Th (Assuming Th a).
Proof. intros s t x θ φ T S. apply by_Axiom. split. intros Λ Q _. now apply Q. Qed.

Lemma assuming_provides : Provides (Assuming Th a) a.
Proof.
  enough (Part : forall b, (forall Λ, Provides Λ a -> Provides Λ b) -> Provides (Assuming Th a) b) by auto.
  induction b as [|s φ|l L r R]; intros H; constructor.
  - apply by_Axiom. split. intros Λ _ P. exact (provided (H Λ P)).
  - apply L. intros Λ P. exact (provides_left (H Λ P)).
  - apply R. intros Λ P. exact (provides_right (H Λ P)).
Qed.

End Assuming.

Lemma carry_over {Sg} {Th : theory Sg} {Λ a s φ} :
  HasTermScheme Th Λ -> Provides Λ a -> Derivable (Assuming Th a) s φ -> Derivable Λ s φ.
Proof. intros Q P. apply derivable_cut. intros t ψ [Follows]. now apply Follows. Qed.

(** The formulas that are valid on a frame, as a Λ. These names are written where the user's are
    in scope, and so have a module. *)
Module OnFrame.
Section OnFrame.
Context {Sg : signature} (F : frame Sg).

Definition valid_formulas : sorted_set Sg := fun _ φ => valid_on F φ.

Lemma has_none : Provides valid_formulas assume_none.
Proof. apply provides_none. Qed.

Lemma has_one {s} (φ : form Sg s) : valid_on F φ -> Provides valid_formulas (assume_one φ).
Proof. intros V. now apply provides_one, by_Axiom. Qed.

Lemma has_both {l r} :
  Provides valid_formulas l -> Provides valid_formulas r -> Provides valid_formulas (assume_both l r).
Proof. apply provides_both. Qed.

Lemma derived_valid {Th a s} {φ : form Sg s} :
  Derivable (Assuming Th a) s φ -> functional_on Th F -> Provides valid_formulas a -> valid_on F φ.
Proof.
  intros D Fun P. apply (@soundness _ valid_formulas); [|easy]. refine (carry_over _ P D).
  intros u t x θ ψ T S. now apply by_Axiom, (term_scheme_valid Th).
Qed.

End OnFrame.
End OnFrame.
