(** Strong completeness of many-sorted K, alone and with further axioms. *)
From HML Require Export CanonicalModel Soundness.

Section CompletenessK.
Import SemanticNotation ProofNotation.
Context {Sg : signature}.

Lemma collapse_has_no_model (Λ : sorted_set Sg) {F} (M : model F) :
  Collapses Λ -> ~ M ⊨* Derivable Λ.
Proof.
  intros [t D] V. destruct (world_inhabited F t) as [w], (@assignment_inhabited Sg F) as [g].
  exact (V t _ D g w).
Qed.

Lemma collapse_has_no_frame (Λ : sorted_set Sg) F : Collapses Λ -> ~ F ⊫* Λ.
Proof.
  intros C V. destruct (@model_inhabited Sg F) as [M]. apply (collapse_has_no_model Λ M C).
  intros s φ D. exact (soundness D F V M).
Qed.

Context (CS : countable_signature Sg) (modal : hybrid Sg = false).

(** Unless K + Λ collapses, one model of its theorems satisfies every consistent set. *)
Theorem model_existence_K (Λ : sorted_set Sg) : ~ Collapses Λ ->
  exists (F : frame Sg) (M : model F), M ⊨* Derivable Λ /\
    forall s (Γ : form Sg s -> Prop), Consistent Λ Γ -> satisfiable_in M Γ.
Proof.
  intros stands. set (F := canonical_frame CS Λ stands). exists F, (canonical_model CS Λ stands).
  split.
  - intros s φ D g w. apply (canonical_truth CS Λ stands modal), (maximal_theorem (proj2_sig w) D).
  - intros s Γ (Δ & Sub & max)%(lindenbaum Γ CS). destruct (@assignment_inhabited Sg F) as [g].
    exists g, (exist _ Δ max). intros γ H. apply (canonical_truth CS Λ stands modal), Sub, H.
Qed.

(** Strong completeness of K + Λ for the models of its theorems. *)
Theorem strong_completeness_K (Λ : sorted_set Sg) s (Γ : form Sg s -> Prop) φ :
  Γ ⊢⟨Λ⟩ φ \/ Collapses Λ <-> Γ ⊨⟨models (Derivable Λ)⟩ φ.
Proof.
  split.
  - intros [D|C]; [now apply local_model_soundness|].
    intros F M V. destruct (collapse_has_no_model Λ M C V).
  - intros E. apply NNPP. intros [C%consistent_extend_neg stands]%not_or_and.
    destruct (model_existence_K Λ stands) as (F & M & V & Sat), (Sat s _ C) as (g & w & H).
    apply (H (fNeg φ)); [now right|]. apply (E F M V). intros γ Hγ. apply H. now left.
Qed.

(** Strong frame completeness of K + Λ, where Λ has no propositional variables. *)
Theorem frame_completeness_K (Λ : sorted_set Sg) : (forall s φ, Λ s φ -> pure φ = true) ->
  forall s (Γ : form Sg s -> Prop) φ, Γ ⊢⟨Λ⟩ φ \/ Collapses Λ <-> Γ ⊨⟨frames Λ⟩ φ.
Proof.
  intros P s Γ φ. split.
  - intros [D|C]; [now apply local_soundness|].
    intros F M V. destruct (collapse_has_no_frame Λ F C V).
  - intros E. apply strong_completeness_K. intros F M V. apply E. intros t ψ H N g w.
    apply (coincidence M N g g); auto.
    + intros u k. destruct (no_names modal (nNominal k)).
    + now apply V, by_Axiom.
Qed.

(** Without axioms no sort collapses, as any frame shows. *)
Theorem empty_completeness_K (Λ : sorted_set Sg) : (forall s φ, ~ Λ s φ) ->
  forall s (Γ : form Sg s -> Prop) φ, Γ ⊢⟨Λ⟩ φ <-> Γ ⊨⟨frames Λ⟩ φ.
Proof.
  intros Empty s Γ φ. rewrite <- frame_completeness_K by now intros t ψ H%Empty.
  split; [now left|]. intros [D|C]; [exact D|].
  set (F := @Frame Sg (fun _ => unit) (fun _ => inhabits tt)
              (fun _ _ _ _ _ => False) (fun _ _ => tt)).
  destruct (collapse_has_no_frame Λ F C). now intros t ψ H%Empty.
Qed.

(** Strong completeness of K: Γ ⊢ φ if and only if Γ entails φ on all frames. *)
Theorem completeness_K s (Γ : form Sg s -> Prop) φ :
  Γ ⊢⟨no_axioms⟩ φ <-> Γ ⊨⟨frames no_axioms⟩ φ.
Proof. now apply empty_completeness_K. Qed.

End CompletenessK.
