(** Consistent and maximal consistent sets, and the Lindenbaum Lemma. *)
From HML Require Export Propositional Countable.

Section Consistency.
Import FormulaNotation ProofNotation.
Context {Sg : signature} (Λ : sorted_set Sg) {s : sort Sg}.
Implicit Types (φ ψ θ : form Sg s) (Γ Δ R : form Sg s -> Prop).

Definition Maximal Δ : Prop := Consistent Λ Δ /\ forall φ, Δ φ \/ Δ (∼φ).

(** Some member of [R] can be added to each consistent finite extension of Γ. *)
Definition Dense Γ R : Prop :=
  forall θ, Consistent Λ (extend Γ θ) -> exists ψ, R ψ /\ Consistent Λ (extend Γ (θ ⋀ ψ)).

End Consistency.

Section Maximal.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg} {s : sort Sg}.
Implicit Types (φ ψ θ : form Sg s) (Γ Δ : form Sg s -> Prop).

Lemma consistent_extend Γ φ : Consistent Λ (extend Γ φ) <-> ~ Γ ⊢⟨Λ⟩ ∼φ.
Proof.
  unfold Consistent. rewrite deduction_theorem.
  split; intros N D; apply N, (deducible_pl1 D); taut.
Qed.

Lemma consistent_extend_neg Γ φ : ~ Γ ⊢⟨Λ⟩ φ -> Consistent Λ (extend Γ (∼φ)).
Proof. intros N. apply consistent_extend. intros D. apply N, (deducible_pl1 D). taut. Qed.

Context {Δ : form Sg s -> Prop} (max : Maximal Λ Δ).

Lemma maximal_deducible {φ} : Δ ⊢⟨Λ⟩ φ -> Δ φ.
Proof.
  intros D. destruct (proj2 max φ) as [H|H]; [exact H|].
  destruct (proj1 max). apply (deducible_pl2 D (deducible_member H)). taut.
Qed.

Lemma maximal_theorem {φ} : Λ ⊢[s] φ -> Δ φ.
Proof. intros D. apply maximal_deducible, deducible_theorem, D. Qed.

Lemma maximal_mp {φ ψ} : Λ ⊢[s] φ ⟶ ψ -> Δ φ -> Δ ψ.
Proof. intros D H. apply maximal_deducible, (deducible_imp D), deducible_member, H. Qed.

Lemma maximal_bot : ~ Δ ⊥.
Proof. intros H. apply (proj1 max), deducible_member, H. Qed.

Lemma maximal_neg φ : Δ (∼φ) <-> ~ Δ φ.
Proof.
  split; [|destruct (proj2 max φ); tauto].
  intros N H. apply (proj1 max), (deducible_pl2 (deducible_member N) (deducible_member H)). taut.
Qed.

Lemma maximal_or φ ψ : Δ (φ ⋁ ψ) <-> Δ φ \/ Δ ψ.
Proof.
  split.
  - intros H. destruct (proj2 max φ) as [|N]; [now left|right].
    apply maximal_deducible, (deducible_pl2 (deducible_member N) (deducible_member H)). taut.
  - intros [H|H]; revert H; apply maximal_mp, by_Taut; taut.
Qed.

Lemma maximal_imp φ ψ : Δ (φ ⟶ ψ) <-> (Δ φ -> Δ ψ).
Proof. unfold fImp. rewrite maximal_or, maximal_neg. tauto. Qed.

Lemma maximal_and φ ψ : Δ (φ ⋀ ψ) <-> Δ φ /\ Δ ψ.
Proof. unfold fAnd. rewrite maximal_neg, maximal_or, !maximal_neg. tauto. Qed.

Lemma maximal_iff φ ψ : Δ (φ ⟷ ψ) <-> (Δ φ <-> Δ ψ).
Proof. unfold fIff. now rewrite maximal_and, !maximal_imp. Qed.

End Maximal.

Section Lindenbaum.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg} {s : sort Sg}.
Implicit Types (φ ψ θ : form Sg s) (Γ Δ : form Sg s -> Prop).

(** The conjunction of all that the first [n] steps of the construction add. *)
Fixpoint stage (next : nat -> form Sg s -> form Sg s) (n : nat) : form Sg s :=
  match n with
  | 0 => fTop s
  | S n => fAnd (stage next n) (next n (stage next n))
  end.

Lemma stage_mono next {m n} : m <= n -> Λ ⊢[s] stage next n ⟶ stage next m.
Proof. induction 1 as [|n _ IH]; [apply by_Taut|apply (pl1 IH)]; taut. Qed.

(** A consistent set has a consistent extension that meets each of countably many dense sets. *)
Lemma meet_dense_sets {I} (R : I -> form Sg s -> Prop) Γ :
  countable I -> Consistent Λ Γ -> (forall i, Dense Λ Γ (R i)) ->
  exists Δ, (forall γ, Γ γ -> Δ γ) /\ Consistent Λ Δ /\ forall i, exists ψ, R i ψ /\ Δ ψ.
Proof.
  intros [code Inj] C D.
  assert (Step : forall n θ, exists ψ, Consistent Λ (extend Γ θ) ->
            Consistent Λ (extend Γ (fAnd θ ψ)) /\ forall i, code i = n -> R i ψ).
  { intros n θ. destruct (classic (Consistent Λ (extend Γ θ))) as [Cθ|]; [|now exists θ].
    destruct (classic (exists i, code i = n)) as [[i <-]|N].
    - destruct (D i θ Cθ) as (ψ & Rψ & Cψ). exists ψ. split; [exact Cψ|]. now intros i' ->%Inj.
    - exists θ. intros _. split; [|intros i E; destruct N; now exists i].
      rewrite consistent_extend in *. intros Dθ. apply Cθ, (deducible_pl1 Dθ). taut. }
  destruct (choice _ (fun n => choice _ (Step n))) as [next Next].
  assert (Cn : forall n, Consistent Λ (extend Γ (stage next n))).
  { induction n as [|n IH]; [|apply (Next n _ IH)].
    apply consistent_extend. intros H. apply C, (deducible_pl1 H). taut. }
  set (Δ φ := exists n, Γ ⊢⟨Λ⟩ stage next n ⟶ φ).
  assert (Base : forall φ, Γ ⊢⟨Λ⟩ φ -> Δ φ).
  { intros φ H. exists 0. apply (deducible_pl1 H). taut. }
  assert (Closed : forall φ, Δ ⊢⟨Λ⟩ φ -> Δ φ).
  { apply deducible_induction; auto using deducible_theorem.
    intros φ ψ [m Hm] [n Hn]. exists (m + n). apply deduction_theorem.
    assert (Later : forall k χ, k <= m + n -> Γ ⊢⟨Λ⟩ stage next k ⟶ χ ->
                      extend Γ (stage next (m + n)) ⊢⟨Λ⟩ χ).
    { intros k χ L H. apply deduction_theorem. revert H.
      apply deducible_imp, (pl1 (stage_mono next L)). taut. }
    apply (@deducible_mp _ _ _ _ φ); [apply (Later m)|apply (Later n)]; auto; lia. }
  exists Δ. split; [auto using deducible_member|split].
  - intros [n H]%Closed. now apply (Cn n), deduction_theorem.
  - intros i. exists (next (code i) (stage next (code i))). split.
    + now apply (Next _ _ (Cn (code i))).
    + exists (S (code i)). apply deducible_theorem, by_Taut. taut.
Qed.

(** The Lindenbaum Lemma: a consistent set extends to a maximal consistent one. *)
Theorem lindenbaum Γ :
  countable_signature Sg -> Consistent Λ Γ -> exists Δ, (forall γ, Γ γ -> Δ γ) /\ Maximal Λ Δ.
Proof.
  intros CS C.
  destruct (meet_dense_sets (fun φ ψ => ψ = φ \/ ψ = fNeg φ) Γ (countable_form CS s) C)
    as (Δ & Sub & CΔ & Meet).
  - intros φ θ Cθ. destruct (classic (Γ ⊢⟨Λ⟩ ∼(θ ⋀ φ))) as [H|H].
    + exists (fNeg φ). split; [now right|]. rewrite consistent_extend in *.
      intros H'. apply Cθ, (deducible_pl2 H H'). taut.
    + exists φ. split; [now left|now apply consistent_extend].
  - exists Δ. repeat split; auto. intros φ. destruct (Meet φ) as (ψ & [->| ->] & H); auto.
Qed.

End Lindenbaum.
