(** The Substitution Lemma, for one variable and for uniform substitutions. *)
From HML Require Export Agreement.

Section SubstitutionLemma.
Import FormulaNotation SemanticNotation.
Context {Sg : signature} {F : frame Sg} (M : model F).

(** θ holds at the world [v] and at no other. *)
Definition denotes (g : assignment F) {s} (θ : form Sg s) (v : world F s) : Prop :=
  forall w, ⟨M, g, w⟩ ⊨ θ <-> w = v.

Lemma denotes_name g {s} (j : name Sg s) : denotes g (fName j) (denote M j).
Proof. intros w. reflexivity. Qed.

Lemma denotes_var g {s} (x : svar Sg s) : denotes g (fVar x) (g s x).
Proof. intros w. reflexivity. Qed.

Lemma state_symbol_denotes g {s} (θ : form Sg s) :
  state_symbol θ = true -> exists v, denotes g θ v.
Proof. destruct θ; try discriminate; eauto using denotes_name, denotes_var. Qed.

Lemma substitution_mutual {t} (x : svar Sg t) θ v :
  (forall s (φ : form Sg s) g, denotes g θ v -> substitutable x θ φ = true ->
     forall w, ⟨M, g, w⟩ ⊨ φ⟦θ/x⟧ <-> ⟨M, update g x v, w⟩ ⊨ φ) /\
  (forall ss (a : args Sg ss) g, denotes g θ v -> substitutable_args x θ a = true ->
     forall ws, sat_args M g (sub_args x θ a) ws <-> sat_args M (update g x v) a ws).
Proof.
  apply form_args_ind; try reflexivity.
  - intros s y g D _ w. simpl. case_same x y E.
    + rewrite !update_same. apply D.
    + now rewrite !update_other.
  - intros s φ IH g D S w. simpl. now rewrite IH.
  - intros s φ IHφ ψ IHψ g D [Sφ Sψ]%andb_true_iff w. simpl. now rewrite IHφ, IHψ.
  - intros s ss o a IH g D S w. simpl. now setoid_rewrite (IH g D S).
  - intros s u j φ IH g D S w. simpl. now apply IH.
  - intros s u y φ IH g D S w. destruct (free x (fAll y φ)) eqn:Fx.
    2: now rewrite sub_not_free, sat_not_free.
    simpl in *. rewrite Fx in S. apply andb_true_iff in S as [Fy%negb_true_iff S].
    apply andb_true_iff in Fx as [E%negb_true_iff _]. rewrite E.
    enough (H : forall d, ⟨M, update g y d, w⟩ ⊨ φ⟦θ/x⟧ <->
                          ⟨M, update (update g x v) y d, w⟩ ⊨ φ) by now setoid_rewrite H.
    intros d. rewrite IH; [|intros w'; now rewrite sat_not_free|exact S].
    apply agreement. intros r z _. case_same x z Ex.
    + rewrite update_same, update_other, update_same; [reflexivity|now rewrite same_sym].
    + rewrite update_other by exact Ex. case_same y z Ey.
      * now rewrite !update_same.
      * now rewrite !update_other.
  - intros s ss φ IHφ a IHa g D [Sφ Sa]%andb_true_iff ws. simpl. now rewrite IHφ, IHa.
Qed.

(** The Substitution Lemma: to put θ for [x] is to send [x] to the world that θ denotes.
    It covers variables, names, and any other formula that holds at exactly one world. *)
Lemma substitution_lemma g {t s} (x : svar Sg t) θ v (φ : form Sg s) w :
  denotes g θ v -> substitutable x θ φ = true ->
  ⟨M, g, w⟩ ⊨ φ⟦θ/x⟧ <-> ⟨M, update g x v, w⟩ ⊨ φ.
Proof. intros. now apply substitution_mutual. Qed.

Lemma substitutable_name_mutual {t} (x : svar Sg t) j :
  (forall s (φ : form Sg s), substitutable x (fName j) φ = true) /\
  (forall ss (a : args Sg ss), substitutable_args x (fName j) a = true).
Proof. apply form_args_ind; simpl; auto with bool. Qed.

Lemma substitutable_name {t s} (x : svar Sg t) j (φ : form Sg s) :
  substitutable x (fName j) φ = true.
Proof. apply substitutable_name_mutual. Qed.

Lemma sat_sub_name g {t s} (x : svar Sg t) (j : name Sg t) (φ : form Sg s) w :
  ⟨M, g, w⟩ ⊨ φ⟦j/x⟧ <-> ⟨M, update g x (denote M j), w⟩ ⊨ φ.
Proof. apply substitution_lemma; [apply denotes_name|apply substitutable_name]. Qed.

(** The model that gives each symbol the meaning that its replacement has in [M]. *)
Definition subst_model (g : assignment F) (σ : substitution Sg) : model F :=
  Model (fun s p => sat M g (on_prop σ s p)) (fun s j => denote M (on_nominal σ s j)).

Lemma denote_subst g σ {s} (j : name Sg s) :
  denote M (subst_name σ j) = denote (subst_model g σ) j.
Proof. now destruct j. Qed.

Lemma avoids_binds (B : scope Sg) {s t} (θ : form Sg s) (x : svar Sg t) :
  avoids B θ = true -> free x θ = true -> binds B x = false.
Proof.
  induction B as [|u y B IH]; simpl; [reflexivity|].
  intros [Fy%negb_true_iff A]%andb_true_iff Fx. case_same y x E; [congruence|auto].
Qed.

Section Uniform.
Variables (σ : substitution Sg) (g h : assignment F).
Hypothesis replaces : forall s x, denotes g (on_var σ s x) (h s x).

(** Inside the scope [B], [g'] and [h'] agree on the bound variables, and are [g] and [h] on
    the others. *)
Definition agree_in_scope (B : scope Sg) (g' h' : assignment F) : Prop :=
  forall s x, if binds B x then g' s x = h' s x else g' s x = g s x /\ h' s x = h s x.

Lemma sat_avoids B g' h' {s} (θ : form Sg s) w :
  agree_in_scope B g' h' -> avoids B θ = true -> ⟨M, g', w⟩ ⊨ θ <-> ⟨M, g, w⟩ ⊨ θ.
Proof.
  intros A V. apply agreement. intros t x Fx.
  specialize (A t x). rewrite (avoids_binds B θ x V Fx) in A. apply A.
Qed.

Lemma uniform_substitution_mutual :
  (forall s (φ : form Sg s) B g' h', agree_in_scope B g' h' -> legal_in σ B φ = true ->
     forall w, ⟨M, g', w⟩ ⊨ subst_in σ B φ <-> ⟨subst_model g σ, h', w⟩ ⊨ φ) /\
  (forall ss (a : args Sg ss) B g' h', agree_in_scope B g' h' -> legal_args σ B a = true ->
     forall ws, sat_args M g' (subst_args σ B a) ws <-> sat_args (subst_model g σ) h' a ws).
Proof.
  apply form_args_ind; simpl; try reflexivity.
  - intros s p B g' h' A L w. exact (sat_avoids B g' h' _ w A L).
  - intros s j B g' h' _ _ w. now rewrite (denote_subst g).
  - intros s x B g' h' A L w. pose proof (A s x) as Ax. destruct (binds B x); simpl.
    + now rewrite Ax.
    + rewrite (sat_avoids B g' h' _ w A L), (proj2 Ax). apply replaces.
  - intros s φ IH B g' h' A L w. now rewrite (IH B g' h').
  - intros s φ IHφ ψ IHψ B g' h' A [Lφ Lψ]%andb_true_iff w.
    now rewrite (IHφ B g' h'), (IHψ B g' h').
  - intros s ss o a IH B g' h' A L w. now setoid_rewrite (IH B g' h' A L).
  - intros s t j φ IH B g' h' A L _. rewrite (denote_subst g). now apply IH.
  - intros s t x φ IH B g' h' A L w.
    enough (A' : forall v, agree_in_scope (sCons x B) (update g' x v) (update h' x v)).
    { split; intros H v; apply (IH _ _ _ (A' v) L), H. }
    intros v u y. simpl. case_same x y E; simpl.
    + now rewrite !update_same.
    + rewrite !update_other by exact E. apply A.
  - intros s ss φ IHφ a IHa B g' h' A [Lφ La]%andb_true_iff ws.
    now rewrite (IHφ B g' h'), (IHa B g' h').
Qed.

(** The Substitution Lemma for a uniform substitution, where [h] sends each variable to the
    world that its replacement denotes. *)
Lemma uniform_substitution_lemma {s} (φ : form Sg s) w :
  legal σ φ = true -> ⟨M, g, w⟩ ⊨ subst σ φ <-> ⟨subst_model g σ, h, w⟩ ⊨ φ.
Proof. intros L. apply uniform_substitution_mutual; [now split|exact L]. Qed.

End Uniform.
End SubstitutionLemma.
