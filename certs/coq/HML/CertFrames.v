(** How a certificate shows, axiom by axiom, that a theory is complete for its frames. *)
From HML Require Export CertConditions.

Definition pure_or {Sg} (P : sorted_set Sg) : sorted_set Sg := fun s φ => pure φ = true \/ P s φ.

Lemma without_props {Sg s} {φ : form Sg s} : Lacks φ any_prop -> pure φ = true.
Proof. intros [E]. now apply negb_false_iff. Qed.

Lemma pure_axiom {Sg} {P : sorted_set Sg} {s φ} : Lacks φ any_prop -> pure_or P s φ.
Proof. left. now apply without_props. Qed.

Lemma impure_axiom {Sg} {P : sorted_set Sg} {s φ} : P s φ -> pure_or P s φ.
Proof. now right. Qed.

Arguments pure_axiom {Sg P s φ} & _.
Arguments impure_axiom {Sg P s φ} & _.

Lemma without_functions {Sg} (Th : theory Sg) F :
  (forall ss s (o : op Sg ss s), functional Th o = false) -> functional_on Th F.
Proof. intros None ss s o. now rewrite None. Qed.

(** Without the term scheme, the members of Λ that are not listed are pure. *)
Lemma theory_pure_or {Sg} (Th : theory Sg) {P} : Every (pure_or P) (listed Th) ->
  binders Sg = false \/ (forall ss s (o : op Sg ss s), functional Th o = false) ->
  forall s φ, axioms_of Th s φ -> pure_or P s φ.
Proof.
  intros Listed NoScheme s φ H. destruct H as [| |s t ss [B n] o a φ T _]; [auto|now left|].
  destruct NoScheme as [|None]; [congruence|]. simpl in T. now rewrite None in T.
Qed.
