(** Frames, models, satisfaction, validity and entailment. *)
From HML Require Export Substitution.

(** [tuple W [s1; ...; sn]] is W s1 * (... * (W sn * unit)). *)
Fixpoint tuple {S : Type} (W : S -> Type) (ss : list S) : Type :=
  match ss with
  | [] => unit
  | s :: ss => W s * tuple W ss
  end.

(** A frame has worlds of every sort, a relation for each operator, and a world for each
    constant nominal. Two constants may name one world. *)
Record frame (Sg : signature) : Type := Frame {
  world : sort Sg -> Type;
  world_inhabited : forall s, inhabited (world s);
  rel : forall ss s, op Sg ss s -> world s -> tuple world ss -> Prop;
  const_world : forall s, const Sg s -> world s
}.
Arguments Frame {Sg} _ _ _ _.
Arguments world {Sg} _ s.
Arguments world_inhabited {Sg} _ s.
Arguments rel {Sg} _ {ss s} _ _ _.
Arguments const_world {Sg} _ {s} _.

(** A model based on the frame [F]. A nominal denotes exactly one world. *)
Record model {Sg} (F : frame Sg) : Type := Model {
  val_prop : forall s, nat -> world F s -> Prop;
  val_nominal : forall s, nominal Sg s -> world F s
}.
Arguments Model {Sg F} _ _.
Arguments val_prop {Sg F} _ s _ _.
Arguments val_nominal {Sg F} _ s _.

(** Without binders there are no variables, and just one assignment. *)
Definition assignment {Sg} (F : frame Sg) : Type := forall s, svar Sg s -> world F s.

Definition denote {Sg} {F : frame Sg} (M : model F) {s} (j : name Sg s) : world F s :=
  match j with
  | nNominal j => val_nominal M s j
  | nConst _ c => const_world F c
  end.

Section Satisfaction.
Import FormulaNotation.
Reserved Notation "⟨ M , g , w ⟩ ⊨ φ" (at level 74, φ at level 73).

(** ⟨M, g, w⟩ ⊨ φ: φ holds at the world [w] of [M], under the assignment [g]. *)
Fixpoint sat {Sg} {F : frame Sg} (M : model F) (g : assignment F) {s} (φ : form Sg s)
    : world F s -> Prop :=
  match φ with
  | ⊥ => fun _ => False
  | fProp s p => fun w => val_prop M s p w
  | fName j => fun w => w = denote M j
  | fVar x => fun w => w = g _ x
  | ∼φ => fun w => ~ ⟨M, g, w⟩ ⊨ φ
  | φ ⋁ ψ => fun w => ⟨M, g, w⟩ ⊨ φ \/ ⟨M, g, w⟩ ⊨ ψ
  | fApp o a => fun w => exists ws, rel F o w ws /\ sat_args M g a ws
  | [@j] φ => fun _ => ⟨M, g, denote M j⟩ ⊨ φ
  | [∀x] φ => fun w => forall v, ⟨M, update g x v, w⟩ ⊨ φ
  end
with sat_args {Sg} {F : frame Sg} (M : model F) (g : assignment F) {ss} (a : args Sg ss)
    : tuple (world F) ss -> Prop :=
  match a with
  | aNil => fun _ => True
  | aCons φ a => fun ws => ⟨M, g, fst ws⟩ ⊨ φ /\ sat_args M g a (snd ws)
  end
where "⟨ M , g , w ⟩ ⊨ φ" := (sat M g φ w).

Definition valid_in {Sg} {F : frame Sg} (M : model F) {s} (φ : form Sg s) : Prop :=
  forall g w, ⟨M, g, w⟩ ⊨ φ.
Local Notation "M ⊨ φ" := (valid_in M φ) (at level 74, no associativity).

Definition valid_on {Sg} (F : frame Sg) {s} (φ : form Sg s) : Prop :=
  forall M : model F, M ⊨ φ.
Local Notation "F ⊫ φ" := (valid_on F φ) (at level 74, no associativity).

Definition valid {Sg s} (φ : form Sg s) : Prop := forall F : frame Sg, F ⊫ φ.

Definition model_validates {Sg} {F : frame Sg} (M : model F) (Λ : sorted_set Sg) : Prop :=
  forall s φ, Λ s φ -> M ⊨ φ.
Local Notation "M ⊨* Λ" := (model_validates M Λ) (at level 74, no associativity).

Definition frame_validates {Sg} (F : frame Sg) (Λ : sorted_set Sg) : Prop :=
  forall s φ, Λ s φ -> F ⊫ φ.
Local Notation "F ⊫* Λ" := (frame_validates F Λ) (at level 74, no associativity).

Definition sat_set {Sg} {F : frame Sg} (M : model F) (g : assignment F) {s}
    (Γ : form Sg s -> Prop) (w : world F s) : Prop :=
  forall γ, Γ γ -> ⟨M, g, w⟩ ⊨ γ.

Definition satisfiable_in {Sg} {F : frame Sg} (M : model F) {s} (Γ : form Sg s -> Prop) : Prop :=
  exists g w, sat_set M g Γ w.

(** Γ entails φ, world by world, in the models that validate Λ. *)
Definition entails_in_models {Sg} (Λ : sorted_set Sg) {s} (Γ : form Sg s -> Prop)
    (φ : form Sg s) : Prop :=
  forall (F : frame Sg) (M : model F), M ⊨* Λ ->
  forall g w, sat_set M g Γ w -> ⟨M, g, w⟩ ⊨ φ.

(** Γ entails φ, world by world, in all models on the frames that validate Λ. *)
Definition entails_on_frames {Sg} (Λ : sorted_set Sg) {s} (Γ : form Sg s -> Prop)
    (φ : form Sg s) : Prop :=
  forall (F : frame Sg) (M : model F), F ⊫* Λ ->
  forall g w, sat_set M g Γ w -> ⟨M, g, w⟩ ⊨ φ.

End Satisfaction.

(** The notation above, for other files to import inside a section. *)
Module SemanticNotation.
Notation "⟨ M , g , w ⟩ ⊨ φ" := (sat M g φ w) (at level 74, φ at level 73).
Notation "M ⊨ φ" := (valid_in M φ) (at level 74, no associativity).
Notation "F ⊫ φ" := (valid_on F φ) (at level 74, no associativity).
Notation "M ⊨* Λ" := (model_validates M Λ) (at level 74, no associativity).
Notation "F ⊫* Λ" := (frame_validates F Λ) (at level 74, no associativity).
Notation "Γ '⊨⟨models' Λ ⟩ φ" := (entails_in_models Λ Γ φ) (at level 74, no associativity).
Notation "Γ '⊨⟨frames' Λ ⟩ φ" := (entails_on_frames Λ Γ φ) (at level 74, no associativity).
End SemanticNotation.
