(** The canonical model of K + Λ, its Existence Lemma and its Truth Lemma. *)
From HML Require Export Consistency Modal Semantics.

Section WithNotation.
Import FormulaNotation SemanticNotation ProofNotation.

(** K + Λ refutes some sort. It then has no model, since every sort has a world; yet with no @
    to spread the contradiction, the other sorts may stay consistent. *)
Definition Collapses {Sg} (Λ : sorted_set Sg) : Prop := exists t, Λ ⊢[t] ⊥.

Section CanonicalModel.
Context {Sg : signature} (CS : countable_signature Sg) (Λ : sorted_set Sg).

(** The worlds are the maximal consistent sets. *)
Definition canonical_world (s : sort Sg) : Type := {Δ : form Sg s -> Prop | Maximal Λ Δ}.

(** Each argument belongs to the world in its place. *)
Fixpoint belong {ss} (a : args Sg ss) : tuple canonical_world ss -> Prop :=
  match a with
  | aNil => fun _ => True
  | aCons φ a => fun ws => proj1_sig (fst ws) φ /\ belong a (snd ws)
  end.

(** [P] treats argument lists as an operator does: in each place it is monotone and additive, and
    fails on falsity. Fixing one argument keeps this, so induction on the arity goes through. *)
Definition Normal {ss} (P : args Sg ss -> Prop) : Prop :=
  forall t (p : place Sg t ss),
    ~ P (plug p ⊥) /\
    forall φ ψ χ, Λ ⊢[t] φ ⟶ ψ ⋁ χ -> P (plug p φ) -> P (plug p ψ) \/ P (plug p χ).

Lemma normal_mono {ss} {P : args Sg ss -> Prop} (N : Normal P) {t} (p : place Sg t ss) φ ψ :
  Λ ⊢[t] φ ⟶ ψ -> P (plug p φ) -> P (plug p ψ).
Proof. intros D H. destruct (proj2 (N t p) φ ψ ψ); auto. apply (pl1 D). taut. Qed.

Lemma operator_normal {ss s} (o : op Sg ss s) (w : canonical_world s) :
  Normal (fun a => proj1_sig w (fApp o a)).
Proof.
  destruct w as [Δ max]. intros t p. simpl. split.
  - apply (maximal_neg max), (maximal_theorem max), app_refuted, by_Taut. taut.
  - intros φ ψ χ D H. apply (maximal_or max), (maximal_mp max (app_cases o p D) H).
Qed.

(** The first argument extends to a world, each of whose members can take its place. *)
Lemma normal_first_world {s ss} {P : args Sg (s :: ss) -> Prop} (N : Normal P) φ a :
  P (aCons φ a) ->
  exists u : canonical_world s, proj1_sig u φ /\ forall ψ, proj1_sig u ψ -> P (aCons ψ a).
Proof.
  intros H. pose proof (normal_mono N (pHere a)) as Mono. destruct (N s (pHere a)) as [Bot Cases].
  set (Γ ψ := ~ P (aCons (fNeg ψ) a)). simpl in *.
  assert (Closed : forall ψ, Γ ⊢⟨Λ⟩ ψ -> Γ ψ).
  { apply deducible_induction; [easy| |].
    - intros ψ D Hψ. apply Bot. revert Hψ. apply Mono, (pl1 D). taut.
    - intros ψ χ H1 H2 Hχ. apply (Cases _ (fNeg (fImp ψ χ)) (fNeg ψ)) in Hχ; [now destruct Hχ|].
      apply by_Taut. taut. }
  destruct (lindenbaum (Λ := Λ) (extend Γ φ) CS) as (Δ & Sub & max).
  { apply consistent_extend. intros Hφ%Closed. apply Hφ. revert H. apply Mono, by_Taut. taut. }
  exists (exist _ Δ max). split; [apply Sub; now right|]. intros ψ Hψ. apply NNPP. intros Nψ.
  apply (maximal_neg max ψ); [|exact Hψ]. apply Sub. left. intros H'. apply Nψ.
  revert H'. apply Mono, by_Taut. taut.
Qed.

Lemma normal_rest {s ss} {P : args Sg (s :: ss) -> Prop} (N : Normal P) (u : canonical_world s) :
  Normal (fun a => forall θ, proj1_sig u θ -> P (aCons θ a)).
Proof.
  destruct u as [Δ max]. intros t p. simpl. split.
  - intros H. apply (proj1 (N t (pThere (fTop s) p))), H, (maximal_theorem max), by_Taut. taut.
  - intros φ ψ χ D H. apply NNPP. intros [Nψ Nχ]%not_or_and.
    apply Nψ. intros θ Hθ. apply NNPP. intros Nθ. apply Nχ. intros η Hη.
    destruct (proj2 (N t (pThere (fAnd θ η) p)) φ ψ χ D) as [C|C].
    + now apply H, (maximal_and max).
    + destruct Nθ. revert C. apply (normal_mono N (pHere _)), by_Taut. taut.
    + revert C. apply (normal_mono N (pHere _)), by_Taut. taut.
Qed.

(** The Existence Lemma, for any arity. *)
Lemma existence_lemma {ss} (a : args Sg ss) : forall P, Normal P -> P a ->
  exists ws, belong a ws /\ forall b, belong b ws -> P b.
Proof.
  induction a as [|s ss φ a IH]; intros P N H.
  - exists tt. split; [exact I|]. intros b _. now rewrite (args_inv b).
  - destruct (normal_first_world N φ a H) as (u & Hφ & Hu).
    destruct (IH _ (normal_rest N u) Hu) as (ws & Ha & All). exists (u, ws). split; [now split|].
    intros b. destruct (args_inv b) as (ψ & c & ->). intros [Hψ Hc]. exact (All c Hc ψ Hψ).
Qed.

Hypothesis stands : ~ Collapses Λ.

Lemma canonical_inhabited s : inhabited (canonical_world s).
Proof.
  destruct (lindenbaum (Λ := Λ) (s := s) (fun _ => False) CS) as (Δ & _ & max).
  - intros D%deducible_empty. apply stands. now exists s.
  - exact (inhabits (exist _ Δ max)).
Qed.

(** The language of K has no names, so they may denote any world. *)
Definition any_canonical_world s := epsilon (canonical_inhabited s) (fun _ => True).

Definition canonical_frame : frame Sg :=
  Frame canonical_world canonical_inhabited
    (fun ss s o w ws => forall a, belong a ws -> proj1_sig w (fApp o a))
    (fun s _ => any_canonical_world s).

Definition canonical_model : model canonical_frame :=
  @Model _ canonical_frame (fun s p w => proj1_sig w (fProp s p))
    (fun s _ => any_canonical_world s).

Hypothesis modal : hybrid Sg = false.

Lemma no_names {s} (j : name Sg s) : False.
Proof. destruct j as [[h _]|h _]; congruence. Qed.

Lemma no_variables {s} (x : svar Sg s) : False.
Proof. destruct x as [B _]. unfold hybrid, binders in *. now destruct (logic_of Sg). Qed.

Lemma canonical_truth_mutual g :
  (forall s (φ : form Sg s) w, ⟨canonical_model, g, w⟩ ⊨ φ <-> proj1_sig w φ) /\
  (forall ss (a : args Sg ss) ws, sat_args canonical_model g a ws <-> belong a ws).
Proof.
  apply form_args_ind; simpl; try reflexivity.
  - intros s w. split; [easy|apply (maximal_bot (proj2_sig w))].
  - intros s j. destruct (no_names j).
  - intros s x. destruct (no_variables x).
  - intros s φ IH w. now rewrite IH, (maximal_neg (proj2_sig w)).
  - intros s φ IHφ ψ IHψ w. now rewrite IHφ, IHψ, (maximal_or (proj2_sig w)).
  - intros s ss o a IH w. split.
    + intros (ws & R & A%IH). auto.
    + intros (ws & A%IH & R)%(existence_lemma a _ (operator_normal o w)). now exists ws.
  - intros s t j. destruct (no_names j).
  - intros s t x. destruct (no_variables x).
  - intros s ss φ IHφ a IHa ws. now rewrite IHφ, IHa.
Qed.

(** The Truth Lemma: a formula holds at a world of the canonical model iff it belongs to it. *)
Theorem canonical_truth g {s} (φ : form Sg s) w : ⟨canonical_model, g, w⟩ ⊨ φ <-> proj1_sig w φ.
Proof. apply canonical_truth_mutual. Qed.

End CanonicalModel.

End WithNotation.
