(** A certificate proves each step for any Λ that provides what the step rests on. So one proof
    serves for the theory's Λ, and for the formulas that are valid on a frame. *)
From HML Require Export Terms Soundness.

(** Some formulas, as a tree, so that a proof reaches each in a few steps. *)
Inductive assumed (Sg : signature) : Type :=
| assume_one {s} (φ : form Sg s)
| assume_both (l r : assumed Sg).
Arguments assume_one {Sg s} φ.
Arguments assume_both {Sg} l r.

(** Each formula of the tree is derivable from Λ. *)
Inductive Provides {Sg} (Λ : sorted_set Sg) : assumed Sg -> Prop :=
| provides_one {s} {φ : form Sg s} : Derivable Λ s φ -> Provides Λ (assume_one φ)
| provides_both {l r} : Provides Λ l -> Provides Λ r -> Provides Λ (assume_both l r).
Arguments provides_one {Sg Λ s φ} _.
Arguments provides_both {Sg Λ l r} _ _.

Section Provides.
Context {Sg : signature} {Λ : sorted_set Sg}.

Lemma provides_parts {a} : Provides Λ a ->
  match a with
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

End Provides.

(** The formulas that are valid on a frame, as a Λ. These names are written where the user's are
    in scope, and so have a module. *)
Module OnFrame.
Section OnFrame.
Context {Sg : signature} (F : frame Sg).

Definition valid_formulas : sorted_set Sg := fun _ φ => valid_on F φ.

Lemma has_term_scheme Th : functional_on Th F -> HasTermScheme Th valid_formulas.
Proof. intros Fun s t x θ φ T S. now apply by_Axiom, (term_scheme_valid Th). Qed.

Lemma has_one {s} (φ : form Sg s) : valid_on F φ -> Provides valid_formulas (assume_one φ).
Proof. intros V. now apply provides_one, by_Axiom. Qed.

Lemma has_both {l r} :
  Provides valid_formulas l -> Provides valid_formulas r -> Provides valid_formulas (assume_both l r).
Proof. apply provides_both. Qed.

Lemma derived_valid {s} {φ : form Sg s} : Derivable valid_formulas s φ -> valid_on F φ.
Proof. intros D. now apply (soundness D). Qed.

End OnFrame.
End OnFrame.
