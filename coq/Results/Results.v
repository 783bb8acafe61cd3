(** The main theorems, restated. They mean what Syntax, Substitution, Semantics and ProofSystem
    define, and docs/paper-map.md has a table of the notation. Instances applies them to a concrete
    signature. *)
From HML Require Export Completeness CompletenessK Incompleteness Instances.
From HML Require Export NominalConjunction Counterexamples.

Section WithNotation.
Import FormulaNotation SemanticNotation ProofNotation.

(** ** Soundness of K + Λ, H(@) + Λ and H(@,forall) + Λ *)

(** What is derivable from Λ is valid on every frame that validates Λ. *)
Theorem soundness : forall Sg (Λ : sorted_set Sg) s (φ : form Sg s),
  Λ ⊢[s] φ -> forall F : frame Sg, F ⊫* Λ -> F ⊫ φ.
Proof. exact @soundness. Qed.

(** If Γ ⊢ φ, then on those frames φ holds wherever Γ does. *)
Theorem local_soundness : forall Sg (Λ : sorted_set Sg) s Γ (φ : form Sg s),
  Γ ⊢⟨Λ⟩ φ -> Γ ⊨⟨frames Λ⟩ φ.
Proof. exact @local_soundness. Qed.

(** If Γ |~ φ, then on those frames every model of Γ is a model of φ. *)
Theorem consequence_soundness : forall Sg (Λ Γ : sorted_set Sg) s (φ : form Sg s),
  Γ |~⟨Λ⟩ φ ->
  forall (F : frame Sg) (M : model F), F ⊫* Λ -> M ⊨* Γ -> M ⊨ φ.
Proof. exact @consequence_soundness. Qed.

(** ** Completeness of H(@) + Λ and H(@,forall) + Λ *)

(** For any Λ and any Γ: a consistent set is satisfiable in a model of all the theorems, and so
    deduction is entailment in those models. *)
Theorem strong_completeness : forall Sg, countable_signature Sg -> hybrid Sg = true ->
  forall (Λ : sorted_set Sg) s (Γ : form Sg s -> Prop),
    (Consistent Λ Γ ->
     exists (F : frame Sg) (M : model F), M ⊨* Derivable Λ /\ satisfiable_in M Γ) /\
    forall φ, Γ ⊢⟨Λ⟩ φ <-> Γ ⊨⟨models (Derivable Λ)⟩ φ.
Proof.
  intros Sg CS h Λ s Γ. split; [|now apply strong_completeness].
  intros (F & M & V & H & _)%(model_existence CS h). now exists F, M.
Qed.

(** For pure Λ and any Γ: a consistent set is satisfiable on a frame that validates Λ, and so
    deduction is entailment on those frames. *)
Theorem frame_completeness : forall Sg, countable_signature Sg -> hybrid Sg = true ->
  forall Λ : sorted_set Sg, pure_set Λ -> forall s (Γ : form Sg s -> Prop),
    (Consistent Λ Γ ->
     exists (F : frame Sg) (M : model F), F ⊫* Λ /\ satisfiable_in M Γ) /\
    forall φ, Γ ⊢⟨Λ⟩ φ <-> Γ ⊨⟨frames Λ⟩ φ.
Proof. split; [now apply frame_existence|now apply frame_completeness]. Qed.

(** ** Completeness of K *)

(** Deduction in many-sorted K is entailment on all frames. *)
Theorem completeness_K : forall Sg, countable_signature Sg -> hybrid Sg = false ->
  forall s Γ (φ : form Sg s), Γ ⊢⟨no_axioms⟩ φ <-> Γ ⊨⟨frames no_axioms⟩ φ.
Proof. exact @completeness_K. Qed.

(** With axioms that are pure or of Sahlqvist form, it is entailment on their frames, unless they
    refute a sort. *)
Theorem sahlqvist_completeness_K : forall Sg, countable_signature Sg -> hybrid Sg = false ->
  forall Λ : sorted_set Sg, (forall s φ, Λ s φ -> pure φ = true \/ Sahlqvist Sg s φ) ->
  forall s Γ (φ : form Sg s), Γ ⊢⟨Λ⟩ φ \/ Collapses Λ <-> Γ ⊨⟨frames Λ⟩ φ.
Proof. exact @sahlqvist_completeness_K. Qed.

(** ** The printed rules are not complete *)

(** Let Λ be {◇j}, which is pure. Then ∀x ◇x is valid on the frames of Λ, and it is not
    derivable without GenNom. *)
Theorem printed_rules_incomplete : forall Sg s (o : op Sg [s] s) (j : nominal Sg s) (x : svar Sg s),
  let Λ := sees_nominal o j in
  let φ := [∀x] diamond o (fVar x) in
  (forall F : frame Sg, F ⊫* Λ -> F ⊫ φ) /\ ~ Printed Λ s φ.
Proof. exact @printed_rules_incomplete. Qed.

(** ** The steps of the completeness proof *)

Theorem Nom : forall Sg (Λ : sorted_set Sg) s t (k j : name Sg t) φ,
  Λ ⊢[s] [@k] j ⟶ ([@k] φ ⟷ [@j] φ).
Proof. exact @thm_Nom. Qed.

Theorem Sym : forall Sg (Λ : sorted_set Sg) s t (k j : name Sg t),
  Λ ⊢[s] [@k] j ⟶ [@j] k.
Proof. exact @thm_Sym. Qed.

Theorem Bridge : forall Sg (Λ : sorted_set Sg) s t ss (o : op Sg ss s) (p : place Sg t ss)
    (j : name Sg t) φ,
  Λ ⊢[s] ◇[o, p] j ⋀ [@j] φ ⟶ ◇[o, p] φ.
Proof. exact @thm_Bridge. Qed.

(** A bound variable may be renamed to one that is neither free nor captured. *)
Theorem rename_bound : forall Sg (Λ : sorted_set Sg) s t (x y : svar Sg t) (φ : form Sg s),
  free y φ = false -> substitutable x (fVar y) φ = true ->
  Λ ⊢[s] [∀x] φ ⟷ [∀y] φ⟦y/x⟧.
Proof. exact @rename_bound. Qed.

(** A consistent set that leaves infinitely many nominals of each sort unused extends to a
    named, pasted and @-witnessed maximal consistent set. *)
Theorem extended_lindenbaum : forall Sg (Λ : sorted_set Sg) s (Γ : form Sg s -> Prop),
  countable_signature Sg -> Spare Γ -> Consistent Λ Γ ->
  exists Δ : form Sg s -> Prop,
    (forall γ, Γ γ -> Δ γ) /\ Maximal Λ Δ /\ Named Δ /\ Pasted Δ /\ Witnessed Δ.
Proof. exact @extended_lindenbaum. Qed.

(** In the Henkin model of such a set Δ, φ holds at the world |j| if and only if @j φ is in Δ. *)
Theorem truth_lemma : forall Sg (Λ : sorted_set Sg) s (h : hybrid Sg = true)
    (Δ : form Sg s -> Prop),
  Maximal Λ Δ -> Pasted Δ -> Witnessed Δ -> forall t (φ : form Sg t) j,
  ⟨henkin_model h Δ, henkin_assignment h Δ, class_of Δ j⟩ ⊨ φ <-> Δ ([@j] φ).
Proof. exact @truth_lemma. Qed.

(** A pure formula is valid on the frame of a named model if and only if all its pure instances
    are valid in the model. *)
Theorem pure_in_named_model : forall Sg (F : frame Sg) (M : model F) s (φ : form Sg s),
  named_model M -> pure φ = true -> F ⊫ φ <-> forall r, M ⊨ rename r φ.
Proof. exact @pure_in_named_model. Qed.

(** If it has no nominals but constant ones, any one model on the frame decides it. *)
Theorem pure_without_nominals : forall Sg (F : frame Sg) (M : model F) s (φ : form Sg s),
  pure φ = true -> (forall t (k : nominal Sg t), occurs k φ = false) ->
  F ⊫ φ <-> M ⊨ φ.
Proof. exact @pure_without_nominals. Qed.

End WithNotation.
