(** Soundness. Subst, NameAt, Paste and GenNom change the valuation, so what the rules preserve
    is validity on a frame. *)
From HML Require Export SubstitutionLemma ProofSystem.

Section Soundness.
Import FormulaNotation SemanticNotation ProofNotation.
Context {Sg : signature}.

Lemma tautology_valid (F : frame Sg) {s} (φ : form Sg s) : Tautology φ -> F ⊫ φ.
Proof.
  intros T M g w.
  (* One world of each sort, with [w] among them, gives a boolean valuation. *)
  assert (ws : {ws : forall t, world F t | ws s = w}).
  { exists (fun t => match sort_eq_dec Sg s t with
                     | left e => eq_rect s (world F) w t e
                     | right _ => epsilon (world_inhabited F t) (fun _ => True)
                     end).
    destruct (sort_eq_dec Sg s s) as [e|]; [|congruence].
    now rewrite (proof_irrelevance _ e eq_refl). }
  destruct ws as [ws <-].
  set (v t ψ := if excluded_middle_informative (⟨M, g, ws t⟩ ⊨ ψ) then true else false).
  assert (V : forall t ψ, v t ψ = true <-> ⟨M, g, ws t⟩ ⊨ ψ).
  { intros t ψ. unfold v. now destruct excluded_middle_informative. }
  enough (E : truth v φ = true <-> ⟨M, g, ws s⟩ ⊨ φ) by apply E, T.
  clear T. induction φ; try apply V; simpl.
  - easy.
  - now rewrite negb_true_iff, <- IHφ, not_true_iff_false.
  - now rewrite orb_true_iff, IHφ1, IHφ2.
Qed.

Lemma subst_valid (F : frame Sg) σ {s} (φ : form Sg s) :
  (forall (M : model F) g t x, exists v, denotes M g (on_var σ t x) v) -> legal σ φ = true ->
  F ⊫ φ -> F ⊫ subst σ φ.
Proof.
  intros D L V M g w.
  set (h t x := constructive_indefinite_description _ (D M g t x)).
  apply (uniform_substitution_lemma M σ g _ (fun t x => proj2_sig (h t x))); [exact L|apply V].
Qed.

Lemma paste_valid (F : frame Sg) {s ss t u} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss)
    (k : nominal Sg t) φ (ψ : form Sg s) :
  occurs k ([@j] ◇[o, p] φ ⟶ ψ) = false ->
  F ⊫ [@j] ◇[o, p] k ⋀ [@k] φ ⟶ ψ ->
  F ⊫ [@j] ◇[o, p] φ ⟶ ψ.
Proof.
  intros O V M g w. apply sat_imp. intros (ws & R & [A H]%sat_plug).
  simpl in O. rewrite occurs_plug, !orb_false_iff in O. destruct O as [(Oj & Oφ & Op) Oψ].
  set (N := set_nominal M k (pick p ws)).
  assert (K : denote N (nNominal k) = pick p ws) by apply denote_set_nominal.
  assert (J : denote N j = denote M j).
  { now apply (sat_not_occurs M g k (pick p ws) (fName j) (denote N j) Oj). }
  apply (sat_not_occurs M g k (pick p ws)); [exact Oψ|].
  apply (proj1 (sat_imp N g _ _ w) (V N g w)), sat_and. cbn [sat]. split.
  - exists ws. rewrite J. split; [exact R|]. apply sat_plug. split; [|now symmetry].
    apply sat_args_not_occurs; [now rewrite occurs_plug|exact A].
  - rewrite K. now apply sat_not_occurs.
Qed.

(** Soundness: what is derivable from Λ is valid on every frame that validates Λ. *)
Theorem soundness {Λ : sorted_set Sg} {s φ} :
  Λ ⊢[s] φ -> forall F, F ⊫* Λ -> F ⊫ φ.
Proof.
  intros D F HΛ. induction D; try (intros M g w; simpl; tauto).
  - (* Axiom *) now apply HΛ.
  - (* Taut *) now apply tautology_valid.
  - (* K *) intros M g w. rewrite !sat_imp, !sat_box_plug. intros I H ws R A.
    exact (proj1 (sat_imp M g _ _ _) (I ws R A) (H ws R A)).
  - (* Dual *) intros M g w. apply sat_iff. simpl. setoid_rewrite sat_neg_neg_args. tauto.
  - (* MP *) intros M g w. exact (proj1 (sat_imp M g _ _ w) (IHD1 M g w) (IHD2 M g w)).
  - (* UG *) intros M g w. apply sat_box_plug. intros ws _ _. apply IHD.
  - (* Subst *) apply subst_valid; auto using state_symbol_denotes.
  - (* Intro *) intros M g w. rewrite sat_imp, sat_iff. simpl. now intros ->.
  - (* Back *) intros M g w. apply sat_imp. now intros (ws & _ & [_ H]%sat_plug).
  - (* Broadcast *) intros M g w. destruct (world_inhabited F s') as [w']. exact (IHD M g w').
  - (* GenAt *) intros M g w. apply IHD.
  - (* NameAt *) intros M g w. destruct (world_inhabited F s) as [w'].
    specialize (IHD (set_nominal M j w) g w'). cbn [sat] in IHD.
    now rewrite denote_set_nominal, sat_not_occurs in IHD.
  - (* Paste *) now apply (paste_valid F j o p k).
  - (* Q1 *) intros M g w. rewrite !sat_imp. intros I Hφ v.
    apply (proj1 (sat_imp M _ _ _ w) (I v)). now apply sat_not_free.
  - (* Q2 *) intros M g w. apply sat_imp. intros A.
    destruct (state_symbol_denotes M g θ) as [v Dv]; [assumption|].
    now apply (substitution_lemma M g x θ v).
  - (* Name *) intros M g w. apply sat_ex. exists w. symmetry. apply update_same.
  - (* Barcan *) intros M g w. rewrite sat_imp, sat_box_plug. intros B ws R A v.
    apply (proj1 (sat_box_plug M _ o p φ w) (B v) ws R).
    apply sat_args_not_free; [now rewrite free_neg_args|exact A].
  - (* NomX *) intros M g w. rewrite sat_imp, sat_and. simpl. now intros [-> ->].
  - (* Gen *) intros M g w v. apply IHD.
  - (* GenNom *) intros M g w v. specialize (IHD (set_nominal M j v) g w).
    apply sat_sub_name in IHD. now rewrite denote_set_nominal, sat_not_occurs in IHD.
Qed.

(** Local deduction is sound in each model of the theorems. *)
Theorem local_model_soundness {Λ : sorted_set Sg} {s Γ} {φ : form Sg s} :
  Γ ⊢⟨Λ⟩ φ -> Γ ⊨⟨models (Derivable Λ)⟩ φ.
Proof.
  intros (l & Hl & D) F M V g w H.
  apply (proj1 (sat_imp M g _ _ w) (V _ _ D g w)), sat_big_and. auto.
Qed.

(** Local deduction is sound on the frames that validate Λ. *)
Theorem local_soundness {Λ : sorted_set Sg} {s Γ} {φ : form Sg s} :
  Γ ⊢⟨Λ⟩ φ -> Γ ⊨⟨frames Λ⟩ φ.
Proof.
  intros D F M V. apply (local_model_soundness D). intros t ψ Dψ. now apply (soundness Dψ).
Qed.

(** Soundness of |~: a model of Γ, on a frame that validates Λ, is a model of φ. *)
Theorem consequence_soundness {Λ Γ : sorted_set Sg} {s} {φ : form Sg s} :
  Γ |~⟨Λ⟩ φ ->
  forall F (M : model F), F ⊫* Λ -> M ⊨* Γ -> M ⊨ φ.
Proof.
  intros C F M V H g w. apply (local_soundness C F M V).
  intros ψ (t & j & γ & Hγ & ->). now apply (H t γ).
Qed.

End Soundness.
