(** What a frame of Λ shows to be underivable. *)
From HML Require Export Soundness Terms.

(** φ is false somewhere on a frame of Λ, and is no theorem of Λ. *)
Definition Refuted {Sg} (Λ : sorted_set Sg) s (φ : form Sg s) : Prop :=
  ~ (forall F, frame_validates F Λ -> valid_on F φ) /\ ~ Derivable Λ s φ.

(** Some frame validates Λ, and [bot] is no theorem of Λ at any sort. *)
Definition ConsistentAxioms {Sg} (Λ : sorted_set Sg) : Prop :=
  (exists F, frame_validates F Λ) /\ forall s, ~ Derivable Λ s (fBot s).

Lemma refuted_on {Sg} {Λ : sorted_set Sg} {F s} {φ : form Sg s} :
  frame_validates F Λ -> ~ valid_on F φ -> Refuted Λ s φ.
Proof. intros V H. split; [auto|]. intros D. now apply H, (soundness D). Qed.

Theorem consistent_on {Sg} {Λ : sorted_set Sg} {F} : frame_validates F Λ -> ConsistentAxioms Λ.
Proof.
  intros V. split; [now exists F|]. intros s D.
  pose (w t := epsilon (world_inhabited F t) (fun _ => True)).
  exact (soundness D F V (Model (fun _ _ _ => True) (fun t _ => w t)) (fun t _ => w t) (w s)).
Qed.

(** One world of each sort, related by every operator. *)
Definition point_frame (Sg : signature) : frame Sg :=
  Frame (fun _ => unit) (fun _ => inhabits tt) (fun _ _ _ _ _ => True) (fun _ _ => tt).

Theorem point_validates {Sg} (Th : theory Sg) :
  listed Th = [] -> (forall s (c d : const Sg s), distinct Th c d = false) ->
  frame_validates (point_frame Sg) (axioms_of Th).
Proof.
  intros Listed Distinct. apply theory_validated.
  - now rewrite Listed.
  - intros ss s o _ ws. exists tt. now intros [].
  - intros s c d. now rewrite Distinct.
Qed.
