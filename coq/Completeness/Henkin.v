(** The Henkin model of a maximal consistent set. Its worlds are the classes of names that the
    set says are equal. *)
From HML Require Export Witnesses.

Fixpoint name_args {Sg ss} : tuple (name Sg) ss -> args Sg ss :=
  match ss with
  | [] => fun _ => aNil
  | _ :: _ => fun js => aCons (fName (fst js)) (name_args (snd js))
  end.

Section Model.
Context {Sg : signature} {s : sort Sg} (h : hybrid Sg = true) (Δ : form Sg s -> Prop).

(** Δ says that φ holds at [j]. *)
Definition holds {t} (j : name Sg t) (φ : form Sg t) : Prop := Δ (fAt s j φ).

Fixpoint holds_args {ss} (a : args Sg ss) : tuple (name Sg) ss -> Prop :=
  match a with
  | aNil => fun _ => True
  | aCons φ a => fun js => holds (fst js) φ /\ holds_args a (snd js)
  end.

Definition henkin_world (t : sort Sg) : Type :=
  {P : name Sg t -> Prop | exists j, P = fun k => holds j (fName k)}.

(** The class |j|. *)
Definition class_of {t} (j : name Sg t) : henkin_world t :=
  exist _ (fun k => holds j (fName k)) (ex_intro _ j eq_refl).

Fixpoint classes_of {ss} : tuple (name Sg) ss -> tuple henkin_world ss :=
  match ss with
  | [] => fun _ => tt
  | _ :: _ => fun js => (class_of (fst js), classes_of (snd js))
  end.

Definition first_name t : name Sg t := nNominal (Symbol t h 0).

Definition henkin_frame : frame Sg :=
  Frame henkin_world (fun t => inhabits (class_of (first_name t)))
    (fun ss t o w ws =>
       exists j js, w = class_of j /\ ws = classes_of js /\ holds j (fApp o (name_args js)))
    (fun t c => class_of (nConst h c)).

Definition henkin_model : model henkin_frame :=
  @Model Sg henkin_frame
    (fun t p w => exists j, w = class_of j /\ holds j (fProp t p))
    (fun t j => class_of (nNominal j)).

Definition henkin_assignment : assignment henkin_frame :=
  fun t x => class_of (epsilon (inhabits (first_name t)) (fun j => holds j (fVar x))).

Lemma class_of_onto {t} (w : henkin_world t) : exists j, w = class_of j.
Proof. destruct w as [P [j ->]]. now exists j. Qed.

Lemma henkin_denote {t} (j : name Sg t) : denote henkin_model j = class_of j.
Proof. destruct j as [j|h' c]; simpl; [|rewrite (proof_irrelevance _ h' h)]; reflexivity. Qed.

End Model.

Section WellDefined.
Context {Sg : signature} {Λ : sorted_set Sg} {s : sort Sg} (h : hybrid Sg = true).
Context {Δ : form Sg s -> Prop} (max : Maximal Λ Δ).

Lemma holds_theorem {t} (j : name Sg t) {φ} : Derivable Λ t φ -> holds Δ j φ.
Proof. intros D. apply (maximal_theorem max), by_GenAt, D. Qed.

Lemma holds_mp {t} (j : name Sg t) {φ ψ} : holds Δ j (fImp φ ψ) -> holds Δ j φ -> holds Δ j ψ.
Proof. intros H. apply (maximal_imp max), (maximal_mp max (by_KAt Λ s j φ ψ) H). Qed.

Lemma holds_imp {t} (j : name Sg t) {φ ψ} : Derivable Λ t (fImp φ ψ) -> holds Δ j φ -> holds Δ j ψ.
Proof. intros D. apply holds_mp, holds_theorem, D. Qed.

Lemma holds_neg {t} (j : name Sg t) φ : holds Δ j (fNeg φ) <-> ~ holds Δ j φ.
Proof.
  pose proof (maximal_theorem max (by_SelfDual Λ s j φ)) as H.
  rewrite (maximal_iff max), (maximal_neg max) in H. unfold holds. tauto.
Qed.

Lemma holds_bot {t} (j : name Sg t) : ~ holds Δ j (fBot t).
Proof. apply holds_neg, holds_theorem, by_Taut. taut. Qed.

Lemma holds_or {t} (j : name Sg t) φ ψ : holds Δ j (fOr φ ψ) <-> holds Δ j φ \/ holds Δ j ψ.
Proof.
  split.
  - intros H. destruct (classic (holds Δ j φ)) as [|N%holds_neg]; [now left|right].
    revert N. apply holds_mp. revert H. apply holds_imp, by_Taut. taut.
  - intros [H|H]; revert H; apply holds_imp, by_Taut; taut.
Qed.

Lemma holds_at {t u} (k : name Sg t) (j : name Sg u) φ : holds Δ k (fAt t j φ) <-> holds Δ j φ.
Proof. apply (maximal_iff max), (maximal_theorem max), by_Agree. Qed.

Lemma holds_ref {t} (j : name Sg t) : holds Δ j (fName j).
Proof. apply (maximal_theorem max), by_Ref. Qed.

Lemma holds_nom {t} (k j : name Sg t) φ : holds Δ k (fName j) -> holds Δ k φ <-> holds Δ j φ.
Proof. intros H. apply (maximal_iff max), (maximal_mp max (thm_Nom s k j φ) H). Qed.

Lemma holds_bridge {u t ss} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) k φ :
  holds Δ j (fApp o (plug p (fName k))) -> holds Δ k φ -> holds Δ j (fApp o (plug p φ)).
Proof.
  intros H Hk. apply (holds_at j) in Hk. revert Hk. apply holds_mp.
  revert H. apply holds_imp, (pl1 (thm_Bridge o p k φ)). taut.
Qed.

(** Bridge at every argument. [P] is an operator with its earlier arguments filled in. *)
Lemma bridge_args {ss} (a : args Sg ss) : forall (P : args Sg ss -> Prop) js,
  (forall t (p : place Sg t ss) k φ, P (plug p (fName k)) -> holds Δ k φ -> P (plug p φ)) ->
  P (name_args js) -> holds_args Δ a js -> P a.
Proof.
  induction a as [|t ss φ a IH]; intros P js B H; [easy|]. intros [Hφ Ha].
  apply (IH (fun b => P (aCons φ b)) (snd js)); [| |exact Ha].
  - intros u p. exact (B u (pThere φ p)).
  - exact (B t (pHere _) _ φ H Hφ).
Qed.

Lemma holds_app {u ss} (j : name Sg u) (o : op Sg ss u) a js :
  holds Δ j (fApp o (name_args js)) -> holds_args Δ a js -> holds Δ j (fApp o a).
Proof. apply (bridge_args a (fun b => holds Δ j (fApp o b))). intros t. apply holds_bridge. Qed.

(** The four lemmas below say that the Henkin model is well defined: nothing depends on which
    name stands for a class. *)
Lemma henkin_class {t} (j k : name Sg t) : class_of Δ j = class_of Δ k <-> holds Δ j (fName k).
Proof.
  split.
  - intros E. change (proj1_sig (class_of Δ j) k). rewrite E. apply holds_ref.
  - intros H. apply eq_sig_hprop; [intros; apply proof_irrelevance|]. simpl.
    extensionality l. now apply propositional_extensionality, holds_nom.
Qed.

Lemma henkin_prop {t} (j : name Sg t) p :
  val_prop (henkin_model h Δ) t p (class_of Δ j) <-> holds Δ j (fProp t p).
Proof.
  split; [|now exists j]. intros (k & E%henkin_class & H). now apply (holds_nom j k).
Qed.

Lemma henkin_rel {t ss} (o : op Sg ss t) j js :
  rel (henkin_frame h Δ) o (class_of Δ j) (classes_of Δ js) <-> holds Δ j (fApp o (name_args js)).
Proof.
  split; [|now exists j, js]. intros (k & ks & E%henkin_class & Es & H).
  apply (holds_nom j k _ E), (holds_app k o _ ks H). clear o H.
  induction ss as [|u ss IH]; [exact I|]. split.
  - apply henkin_class. exact (f_equal fst (eq_sym Es)).
  - apply IH. exact (f_equal snd Es).
Qed.

Lemma henkin_var {t} (j : name Sg t) x :
  Witnessed Δ -> class_of Δ j = henkin_assignment h Δ t x <-> holds Δ j (fVar x).
Proof.
  intros [_ W]. unfold henkin_assignment. set (k := epsilon _ _).
  assert (K : holds Δ k (fVar x)).
  { apply epsilon_spec. destruct (W t x) as [i H]. now exists (nNominal i). }
  rewrite henkin_class. split; intros H; [now apply (holds_nom j k)|].
  now apply (maximal_mp max (by_NomX Λ s x j k)), (maximal_and max).
Qed.

End WellDefined.
