(** Renaming of nominals, named models, and the two propositions on pure formulas. *)
From HML Require Export SubstitutionLemma ProofSystem.

Definition pure_set {Sg} (Λ : sorted_set Sg) : Prop := forall s φ, Λ s φ -> pure φ = true.

(** A model is named if each of its worlds has a name. *)
Definition named_model {Sg} {F : frame Sg} (M : model F) : Prop :=
  forall s (w : world F s), exists j, w = denote M j.

Definition renaming_by {Sg} (r : forall s, nominal Sg s -> name Sg s) : substitution Sg :=
  Substitution (@fProp Sg) r (@fVar Sg).

(** φ with names put for its nominals. If φ is pure, this is a pure instance of it. *)
Definition rename {Sg} r {s} (φ : form Sg s) : form Sg s := subst (renaming_by r) φ.

Definition renamed_model {Sg} {F : frame Sg} (M : model F)
    (r : forall s, nominal Sg s -> name Sg s) : model F :=
  Model (val_prop M) (fun s j => denote M (r s j)).

Section NamedModels.
Import SemanticNotation ProofNotation.
Context {Sg : signature}.

Lemma legal_mutual (σ : substitution Sg) :
  (forall B s p, avoids B (on_prop σ s p) = true) ->
  (forall B s x, binds B x || avoids B (on_var σ s x) = true) ->
  (forall s (φ : form Sg s) B, legal_in σ B φ = true) /\
  (forall ss (a : args Sg ss) B, legal_args σ B a = true).
Proof. intros P V. apply form_args_ind; simpl; auto with bool. Qed.

Lemma avoids_closed (B : scope Sg) {s} (θ : form Sg s) :
  (forall t (x : svar Sg t), free x θ = false) -> avoids B θ = true.
Proof. intros C. induction B; simpl; now rewrite ?C. Qed.

Lemma legal_renaming r {s} (φ : form Sg s) : legal (renaming_by r) φ = true.
Proof.
  apply legal_mutual; intros B t x; [now apply avoids_closed|].
  induction B as [|u y B IH]; simpl; [reflexivity|now destruct (same y x)].
Qed.

Lemma derivable_rename {Λ : sorted_set Sg} r {s φ} : Λ ⊢[s] φ -> Λ ⊢[s] rename r φ.
Proof. now apply by_Subst, legal_renaming. Qed.

Context {F : frame Sg} (M : model F).

Lemma sat_rename g r {s} (φ : form Sg s) w :
  ⟨M, g, w⟩ ⊨ rename r φ <-> ⟨renamed_model M r, g, w⟩ ⊨ φ.
Proof.
  exact (uniform_substitution_lemma M (renaming_by r) g g (@denotes_var _ _ M g) φ w
           (legal_renaming r φ)).
Qed.

Lemma choose_names {b} (f : forall s, symbol Sg b s -> world F s) :
  named_model M -> exists r : forall s, symbol Sg b s -> name Sg s,
    forall s x, f s x = denote M (r s x).
Proof.
  intros N. set (r s x := constructive_indefinite_description _ (N s (f s x))).
  exists (fun s x => proj1_sig (r s x)). intros s x. exact (proj2_sig (r s x)).
Qed.

(** In a named model, theorems that hold under one assignment hold under all: Subst puts the
    names of the worlds for the variables. *)
Lemma named_validates {Λ : sorted_set Sg} g0 :
  named_model M -> (forall s φ w, Λ ⊢[s] φ -> ⟨M, g0, w⟩ ⊨ φ) ->
  M ⊨* Derivable Λ.
Proof.
  intros N H s φ D g w. destruct (choose_names g N) as [r R].
  set (σ := Substitution (@fProp Sg) (@nNominal Sg) (fun t x => fName (r t x))).
  assert (L : legal σ φ = true).
  { apply legal_mutual; intros; now rewrite avoids_closed, ?orb_true_r. }
  apply (coincidence (subst_model M g0 σ) M g g); auto.
  apply uniform_substitution_lemma; [|exact L|now apply H, by_Subst].
  intros t x. rewrite R. apply denotes_name.
Qed.

(** A pure formula is valid on the frame of a named model if and only if all its pure instances
    are valid in the model. This holds in H(@) and in H(@,forall). *)
Theorem pure_in_named_model {s} (φ : form Sg s) :
  named_model M -> pure φ = true -> F ⊫ φ <-> forall r, M ⊨ rename r φ.
Proof.
  intros N P. split; [intros V r g w; apply sat_rename, V|].
  intros V M' g w. destruct (choose_names (val_nominal M') N) as [r R].
  apply (coincidence M' (renamed_model M r) g g);
    [now left|intros t k _; apply R|reflexivity|apply sat_rename, V].
Qed.

(** A pure formula with no nominals but constant ones is valid on a frame if and only if it is
    valid in any one model on it, named or not. *)
Theorem pure_without_nominals {s} (φ : form Sg s) :
  pure φ = true -> (forall t (k : nominal Sg t), occurs k φ = false) ->
  F ⊫ φ <-> M ⊨ φ.
Proof.
  intros P O. split; [easy|]. intros V M' g w. apply (coincidence M' M g g); auto.
  intros t k. now rewrite O.
Qed.

End NamedModels.
