(** Strong completeness of H(@) + Λ and H(@,forall) + Λ, for models and for frames. *)
From HML Require Export Soundness TruthLemma NamedModels.

(** Γ may use every nominal. Renaming the nth to the 2nth makes room for the witnesses. *)
Section MakingRoom.
Import SemanticNotation ProofNotation.
Context {Sg : signature}.

Definition renumber (f : nat -> nat) s (j : nominal Sg s) : name Sg s :=
  nNominal (Symbol s (symbol_allowed j) (f (number j))).

Definition to_even := renumber (fun n => 2 * n).
Definition from_even := renumber (fun n => n / 2).

Definition on_even {s} (Γ : form Sg s -> Prop) : form Sg s -> Prop :=
  fun ψ => exists γ, Γ γ /\ ψ = rename to_even γ.

Lemma from_to_even_name {s} (j : name Sg s) :
  subst_name (renaming_by from_even) (subst_name (renaming_by to_even) j) = j.
Proof.
  destruct j as [[h n]|]; [|reflexivity].
  change (nNominal (Symbol s h (2 * n / 2)) = nNominal (Symbol s h n)).
  now rewrite Nat.mul_comm, Nat.div_mul.
Qed.

Lemma from_to_even_mutual :
  (forall s (φ : form Sg s) B,
     subst_in (renaming_by from_even) B (subst_in (renaming_by to_even) B φ) = φ) /\
  (forall ss (a : args Sg ss) B,
     subst_args (renaming_by from_even) B (subst_args (renaming_by to_even) B a) = a).
Proof.
  apply form_args_ind; intros; simpl; rewrite ?from_to_even_name; try congruence.
  destruct (binds B x) eqn:E; simpl; now rewrite E.
Qed.

Lemma odd_unused_mutual {t} (k : nominal Sg t) n : number k = 2 * n + 1 ->
  (forall s (φ : form Sg s) B, occurs k (subst_in (renaming_by to_even) B φ) = false) /\
  (forall ss (a : args Sg ss) B, occurs_args k (subst_args (renaming_by to_even) B a) = false).
Proof.
  intros Odd.
  assert (N : forall s (j : name Sg s), occurs_name k (subst_name (renaming_by to_even) j) = false).
  { intros s [j|]; [|reflexivity]. apply same_of_number. simpl. lia. }
  apply form_args_ind; intros; simpl; auto using orb_false_intro. now destruct (binds B x).
Qed.

Lemma on_even_spare {s} (Γ : form Sg s -> Prop) : hybrid Sg = true -> Spare (on_even Γ).
Proof.
  intros h t n. exists (Symbol t h (2 * n + 1)). split; [simpl; lia|].
  intros ψ (γ & _ & ->). now apply (odd_unused_mutual _ n).
Qed.

Lemma on_even_consistent {Λ s} (Γ : form Sg s -> Prop) : Consistent Λ Γ -> Consistent Λ (on_even Γ).
Proof.
  intros C D. apply C.
  apply (deducible_induction (on_even Γ) (fun φ => Γ ⊢⟨Λ⟩ rename from_even φ)) in D.
  - exact D.
  - intros ψ (γ & H & ->). unfold rename, subst.
    rewrite (proj1 from_to_even_mutual). now apply deducible_member.
  - intros φ H. now apply deducible_theorem, derivable_rename.
  - intros φ ψ. apply deducible_mp.
Qed.

End MakingRoom.

Section Completeness.
Import SemanticNotation ProofNotation.
Context {Sg : signature} (CS : countable_signature Sg) (h : hybrid Sg = true) (Λ : sorted_set Sg).

(** A consistent set with nominals to spare is satisfiable in a named model of the theorems. *)
Theorem named_model_existence s (Γ : form Sg s -> Prop) :
  Spare Γ -> Consistent Λ Γ ->
  exists (F : frame Sg) (M : model F),
    named_model M /\ M ⊨* Derivable Λ /\ satisfiable_in M Γ.
Proof.
  intros Sp C.
  destruct (extended_lindenbaum Γ CS Sp C) as (Δ & Sub & max & [j Hj] & pasted & witnessed).
  pose proof (@truth_lemma Sg Λ s h Δ max pasted witnessed) as Truth.
  assert (N : named_model (henkin_model h Δ)).
  { intros t w. destruct (class_of_onto Δ w) as [k ->]. exists k. now rewrite henkin_denote. }
  exists (henkin_frame h Δ), (henkin_model h Δ). split; [exact N|split].
  - apply (named_validates _ (henkin_assignment h Δ) N). intros t φ w D.
    destruct (class_of_onto Δ w) as [k ->]. apply Truth, (holds_theorem max), D.
  - exists (henkin_assignment h Δ), (class_of Δ j). intros γ H%Sub. apply Truth.
    now apply (proj1 (maximal_iff max _ _) (maximal_mp max (by_Intro Λ j γ) Hj)).
Qed.

(** Every consistent set is satisfiable in a model of all the theorems, on a frame that
    validates the pure ones. *)
Theorem model_existence s (Γ : form Sg s -> Prop) :
  Consistent Λ Γ ->
  exists (F : frame Sg) (M : model F),
    M ⊨* Derivable Λ /\ satisfiable_in M Γ /\
    forall t φ, Λ ⊢[t] φ -> pure φ = true -> F ⊫ φ.
Proof.
  intros C. destruct (named_model_existence s _ (on_even_spare Γ h) (on_even_consistent Γ C))
    as (F & M & N & V & g & w & H).
  exists F, (renamed_model M to_even). repeat split.
  - intros t φ D g' w'. now apply sat_rename, V, derivable_rename.
  - exists g, w. intros γ Hγ. apply sat_rename, H. now exists γ.
  - intros t φ D P. apply (pure_in_named_model M φ N P). intros r. now apply V, derivable_rename.
Qed.

(** For pure Λ, every consistent set is satisfiable on a frame that validates Λ. *)
Theorem frame_existence : pure_set Λ -> forall s (Γ : form Sg s -> Prop),
  Consistent Λ Γ ->
  exists (F : frame Sg) (M : model F), F ⊫* Λ /\ satisfiable_in M Γ.
Proof.
  intros P s Γ C. destruct (model_existence s Γ C) as (F & M & _ & H & V).
  exists F, M. split; [|exact H]. intros t φ Hφ. auto using by_Axiom.
Qed.

(** Strong completeness, for any Λ: Γ ⊢ φ if and only if Γ entails φ in the models of the
    theorems. *)
Theorem strong_completeness s (Γ : form Sg s -> Prop) φ :
  Γ ⊢⟨Λ⟩ φ <-> Γ ⊨⟨models (Derivable Λ)⟩ φ.
Proof.
  split; [apply local_model_soundness|]. intros E. apply NNPP. intros C%consistent_extend_neg.
  destruct (model_existence s _ C) as (F & M & V & (g & w & H) & _).
  apply (H (fNeg φ)); [now right|]. apply (E F M V). intros γ Hγ. apply H. now left.
Qed.

(** Strong frame completeness, for pure Λ: Γ ⊢ φ if and only if Γ entails φ on the frames that
    validate Λ. *)
Theorem frame_completeness : pure_set Λ -> forall s (Γ : form Sg s -> Prop) φ,
  Γ ⊢⟨Λ⟩ φ <-> Γ ⊨⟨frames Λ⟩ φ.
Proof.
  intros P s Γ φ. split; [apply local_soundness|]. intros E. apply NNPP.
  intros C%consistent_extend_neg. destruct (frame_existence P s _ C) as (F & M & V & g & w & H).
  apply (H (fNeg φ)); [now right|]. apply (E F M V). intros γ Hγ. apply H. now left.
Qed.

(** For pure Λ, the theorems are the formulas valid on the frames that validate Λ. *)
Corollary derivable_iff_valid : pure_set Λ -> forall s (φ : form Sg s),
  Λ ⊢[s] φ <-> forall F, F ⊫* Λ -> F ⊫ φ.
Proof.
  intros P s φ. split; [apply soundness|]. intros V.
  apply deducible_empty, (frame_completeness P). intros F M HF g w _. now apply V.
Qed.

End Completeness.
