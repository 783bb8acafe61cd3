(** Replays unit propagation. A formula is derivable if no maximal consistent set holds its
    negation, and inside such a set each propagation is one of the lemmas below. *)
From HML Require Export Consistency.

(** A maximal consistent set in which [goal] fails. *)
Record Case {Sg} (Λ : sorted_set Sg) {s} (goal : form Sg s) : Type := {
  case_set : form Sg s -> Prop;
  case_maximal : Maximal Λ case_set;
  case_denies : ~ case_set goal
}.

Section Cases.
Context {Sg : signature} {Λ : sorted_set Sg} {s : sort Sg} {goal : form Sg s}.

Record Yes (c : Case Λ goal) (φ : form Sg s) : Prop := { yes_holds : case_set _ _ c φ }.
Record No (c : Case Λ goal) (φ : form Sg s) : Prop := { no_holds : ~ case_set _ _ c φ }.

Lemma given (c : Case Λ goal) {φ} : Derivable Λ s φ -> Yes c φ.
Proof. split. now apply (maximal_theorem (case_maximal _ _ c)). Qed.

Lemma denied (c : Case Λ goal) : No c goal.
Proof. split. apply case_denies. Qed.

Lemma no_bot (c : Case Λ goal) : No c (fBot s).
Proof. split. apply (maximal_bot (case_maximal _ _ c)). Qed.

Lemma yes_since (c : Case Λ goal) φ : (No c φ -> False) -> Yes c φ.
Proof. intros H. split. apply NNPP. intros Absent. now apply H. Qed.

Lemma no_since (c : Case Λ goal) φ : (Yes c φ -> False) -> No c φ.
Proof. intros H. split. intros Present. now apply H. Qed.

(** Names a fact that is used more than once. *)
Lemma sharing {A : Prop} : A -> (A -> False) -> False.
Proof. auto. Qed.

Context {c : Case Λ goal} {φ : form Sg s}.

Local Ltac by_maximality :=
  intros; repeat match goal with H : Yes _ _ |- _ => destruct H | H : No _ _ |- _ => destruct H end;
  try split; rewrite ?(maximal_or (case_maximal _ _ c)), ?(maximal_neg (case_maximal _ _ c)) in *;
  tauto.

Lemma clash : Yes c φ -> No c φ -> False.
Proof. by_maximality. Qed.

Lemma yes_neg : No c φ -> Yes c (fNeg φ).
Proof. by_maximality. Qed.

Lemma no_neg : Yes c φ -> No c (fNeg φ).
Proof. by_maximality. Qed.

Lemma yes_under : No c (fNeg φ) -> Yes c φ.
Proof. by_maximality. Qed.

Lemma no_under : Yes c (fNeg φ) -> No c φ.
Proof. by_maximality. Qed.

Lemma yes_or_left ψ : Yes c φ -> Yes c (fOr φ ψ).
Proof. by_maximality. Qed.

Lemma yes_or_right ψ : Yes c φ -> Yes c (fOr ψ φ).
Proof. by_maximality. Qed.

Lemma no_or {ψ} : No c φ -> No c ψ -> No c (fOr φ ψ).
Proof. by_maximality. Qed.

Lemma yes_left {ψ} : Yes c (fOr φ ψ) -> No c ψ -> Yes c φ.
Proof. by_maximality. Qed.

Lemma yes_right {ψ} : Yes c (fOr φ ψ) -> No c φ -> Yes c ψ.
Proof. by_maximality. Qed.

Lemma no_left {ψ} : No c (fOr φ ψ) -> No c φ.
Proof. by_maximality. Qed.

Lemma no_right {ψ} : No c (fOr φ ψ) -> No c ψ.
Proof. by_maximality. Qed.

End Cases.

Theorem step_PL {Sg} (Λ : sorted_set Sg) (CS : countable_signature Sg) {s} (goal : form Sg s) :
  (Case Λ goal -> False) -> Derivable Λ s goal.
Proof.
  intros Refuted. apply deducible_empty, NNPP. intros C%consistent_extend_neg.
  destruct (lindenbaum _ CS C) as (Δ & Sub & Max). apply Refuted.
  exists Δ; [exact Max|]. apply (maximal_neg Max), Sub. now right.
Qed.
