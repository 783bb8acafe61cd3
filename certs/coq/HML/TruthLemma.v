(** The Truth Lemma: the Henkin model makes true just what its set says. *)
From HML Require Export Henkin.

Section WithNotation.
Import FormulaNotation SemanticNotation.

(** The measure of the induction, which a substitution of a name leaves as it is. *)
Fixpoint form_size {Sg s} (φ : form Sg s) : nat :=
  match φ with
  | fBot _ | fProp _ _ | fName _ | fVar _ => 0
  | fNeg φ | fAt _ _ φ | fAll _ φ => S (form_size φ)
  | fOr φ ψ => S (form_size φ + form_size ψ)
  | fApp _ a => S (args_size a)
  end
with args_size {Sg ss} (a : args Sg ss) : nat :=
  match a with
  | aNil => 0
  | aCons φ a => form_size φ + args_size a
  end.

Lemma size_sub_name_mutual {Sg t} (x : svar Sg t) (j : name Sg t) :
  (forall s (φ : form Sg s), form_size (φ⟦j/x⟧) = form_size φ) /\
  (forall ss (a : args Sg ss), args_size (sub_args x (fName j) a) = args_size a).
Proof.
  apply form_args_ind; simpl; try congruence.
  - intros s y. case_same x y E; [now rewrite update_same|now rewrite update_other].
  - intros s u y φ IH. destruct (same x y); congruence.
Qed.

Lemma size_sub_name {Sg t s} (x : svar Sg t) (j : name Sg t) (φ : form Sg s) :
  form_size (φ⟦j/x⟧) = form_size φ.
Proof. apply size_sub_name_mutual. Qed.

Section TruthLemma.
Context {Sg : signature} {Λ : sorted_set Sg} {s : sort Sg} (h : hybrid Sg = true).
Context {Δ : form Sg s -> Prop} (max : Maximal Λ Δ) (pasted : Pasted Δ) (witnessed : Witnessed Δ).

(** Pasting at every argument. [P] is an operator with its earlier arguments filled in. *)
Lemma paste_args {ss} (a : args Sg ss) : forall P : args Sg ss -> Prop,
  (forall t (p : place Sg t ss) φ, P (plug p φ) ->
     exists k, P (plug p (fNominal k)) /\ holds Δ (nNominal k) φ) ->
  P a -> exists js, P (name_args js) /\ holds_args Δ a js.
Proof.
  induction a as [|t ss φ a IH]; intros P Paste H; [now exists tt|].
  destruct (Paste t (pHere a) φ H) as (k & Hk & Hφ).
  destruct (IH (fun b => P (aCons (fNominal k) b))) as (js & Hjs & Ha).
  - intros u p. exact (Paste u (pThere _ p)).
  - exact Hk.
  - now exists (nNominal k, js).
Qed.

Lemma holds_all {t u} (k : name Sg t) (x : svar Sg u) φ :
  holds Δ k ([∀x] φ) <-> forall j : name Sg u, holds Δ k (φ⟦j/x⟧).
Proof.
  split; [intros H j; exact (holds_imp max k (all_elim_name x j φ) H)|].
  intros H. apply (holds_imp max k (φ := fAll x (fNeg (fNeg φ)))).
  - apply all_intro; [simpl; now rewrite same_refl|].
    apply (pl1 (all_elim x (fNeg (fNeg φ)))). taut.
  - apply NNPP. intros N%(holds_neg max).
    destruct (proj1 witnessed _ _ k x (fNeg φ) N) as [j Hj].
    exact (proj1 (holds_neg max k _) Hj (H _)).
Qed.

Let M := henkin_model h Δ.
Let g := henkin_assignment h Δ.

Lemma truth_args {ss} (a : args Sg ss) :
  (forall t (φ : form Sg t) j, form_size φ <= args_size a ->
     ⟨M, g, class_of Δ j⟩ ⊨ φ <-> holds Δ j φ) ->
  forall js, sat_args M g a (classes_of Δ js) <-> holds_args Δ a js.
Proof.
  induction a as [|t ss φ a IH]; simpl; intros T js; [reflexivity|].
  rewrite T, IH; [reflexivity| |lia]. intros u ψ j L. apply T. lia.
Qed.

(** The Truth Lemma: φ holds at the world |j| if and only if @j φ is in Δ. *)
Theorem truth_lemma {t} (φ : form Sg t) j : ⟨M, g, class_of Δ j⟩ ⊨ φ <-> Δ ([@j] φ).
Proof.
  enough (T : forall n t (φ : form Sg t) j, form_size φ < n ->
                ⟨M, g, class_of Δ j⟩ ⊨ φ <-> holds Δ j φ) by exact (T _ t φ j (le_n _)).
  clear t φ j. induction n as [|n IH]; intros t φ j L; [lia|].
  destruct φ as [t|t p|t k|t x|t φ|t φ ψ|t ss o a|t u k φ|t u x φ]; cbn [sat]; simpl in L.
  - split; [easy|apply (holds_bot max)].
  - apply (henkin_prop h max).
  - unfold M. rewrite henkin_denote. apply (henkin_class max).
  - now apply (henkin_var h max).
  - now rewrite (holds_neg max), IH by lia.
  - now rewrite (holds_or max), !IH by lia.
  - assert (A : forall js, sat_args M g a (classes_of Δ js) <-> holds_args Δ a js).
    { apply truth_args. intros u ψ k Lψ. apply IH. lia. }
    split.
    + intros (ws & R & H). pose proof R as (_ & js & _ & -> & _).
      apply (holds_app max j o a js); [now apply (henkin_rel h max)|now apply A].
    + intros H.
      destruct (paste_args a (fun b => holds Δ j (fApp o b))) as (js & Hjs & Ha);
        [intros u; apply pasted|exact H|].
      exists (classes_of Δ js). split; [now apply (henkin_rel h max)|now apply A].
  - unfold M at 2. rewrite henkin_denote, (holds_at max). apply IH. lia.
  - assert (I : forall k, ⟨M, update g x (class_of Δ k), class_of Δ j⟩ ⊨ φ <->
                          holds Δ j (sub x (fName k) φ)).
    { intros k. rewrite <- IH, sat_sub_name by (rewrite size_sub_name; lia).
      unfold M. now rewrite henkin_denote. }
    rewrite holds_all. split; [intros H k; apply I, H|].
    intros H v. destruct (class_of_onto Δ v) as [k ->]. apply I, H.
Qed.

End TruthLemma.

End WithNotation.
