(** The main theorems at work on one signature, which shows that none of them is empty. In
    each logic, one formula is derived from completeness alone, and another refuted by soundness. *)
From HML Require Export PureEquivalents Canonicity Incompleteness TermSubstitution.

Inductive demo_sort : Set := DemoState | DemoLabel.

Inductive demo_op : list demo_sort -> demo_sort -> Type :=
| DemoNext : demo_op [DemoState] DemoState
| DemoStep : demo_op [DemoLabel; DemoState] DemoState.

Definition demo_sort_eq_dec (s t : demo_sort) : {s = t} + {s <> t}.
Proof. decide equality. Defined.

(** Two sorts, a unary and a binary operator, and two constants of each sort. *)
Definition demo (l : logic) : signature :=
  Signature l demo_sort demo_sort_eq_dec demo_op (fun _ => bool).

Lemma demo_countable l : countable_signature (demo l).
Proof.
  assert (S : countable demo_sort).
  { apply (countable_of_list [DemoState; DemoLabel]). intros []; simpl; auto. }
  split; [exact S|split].
  - apply (@countable_of_list (any_op (demo l))
             [existT _ _ (existT _ _ DemoNext); existT _ _ (existT _ _ DemoStep)]).
    intros (ss & s & []); simpl; auto.
  - apply (countable_sigma _ S). intros s. apply (countable_of_list [true; false]).
    intros []; simpl; auto.
Qed.

Section Demo.
Context {l : logic}.

Definition demo_next (φ : form (demo l) DemoState) : form (demo l) DemoState :=
  fApp (Sg := demo l) DemoNext (aCons φ aNil).

Definition demo_box (φ : form (demo l) DemoState) := fNeg (demo_next (fNeg φ)).

Definition demo_step (α : form (demo l) DemoLabel) (φ : form (demo l) DemoState) :=
  fApp (Sg := demo l) DemoStep (aCons α (aCons φ aNil)).

Definition demo_a : form (demo l) DemoLabel := fProp (Sg := demo l) DemoLabel 0.
Definition demo_p : form (demo l) DemoState := fProp (Sg := demo l) DemoState 0.
Definition demo_q : form (demo l) DemoState := fProp (Sg := demo l) DemoState 1.

(** Two worlds of each sort, of which those that satisfy [sees] see all. *)
Definition demo_frame (sees : bool -> Prop) : frame (demo l) :=
  @Frame (demo l) (fun _ => bool) (fun _ => inhabits true) (fun _ _ _ w _ => sees w) (fun _ c => c).

(** Every propositional variable and nominal holds at the world [true] only. *)
Definition demo_model sees : model (demo_frame sees) :=
  @Model _ (demo_frame sees) (fun _ _ w => w = true) (fun _ _ => true).

Lemma demo_refutes {Λ s φ} sees w :
  frame_validates (demo_frame sees) Λ -> ~ sat (demo_model sees) (fun _ _ => true) φ w ->
  ~ Derivable Λ s φ.
Proof. intros V N D. apply N, (soundness D _ V). Qed.

(** The set {p -> next(p)}, which is not pure. *)
Inductive demo_reflexive : forall s, form (demo l) s -> Prop :=
| demo_reflexive_axiom : demo_reflexive DemoState (fImp demo_p (demo_next demo_p)).

Lemma demo_reflexive_frame : frame_validates (demo_frame (fun _ => True)) demo_reflexive.
Proof. intros s φ [] M g w. apply sat_imp. intros H. now exists (w, tt). Qed.

Lemma demo_reflexive_entails :
  entails_in_models (Derivable demo_reflexive) (eq demo_p) (demo_next (demo_next demo_p)).
Proof.
  intros F M V g w H.
  pose proof (fun w => proj1 (sat_imp M g _ _ w)
                         (V _ _ (by_Axiom _ _ demo_reflexive_axiom) g w)) as T.
  destruct (T w (H _ eq_refl)) as (ws & R & Hp%T & _). now exists ws.
Qed.

End Demo.

(** ** K *)

Theorem K_derives :
  Derivable (Sg := demo LogicK) no_axioms DemoState
    (fImp (demo_step demo_a (fOr demo_p demo_q))
          (fOr (demo_step demo_a demo_p) (demo_step demo_a demo_q))).
Proof.
  apply deducible_empty, (completeness_K (demo_countable LogicK) eq_refl).
  intros F M _ g w _. apply sat_imp. intros (ws & R & A & [H|H] & _); [left|right]; now exists ws.
Qed.

Theorem K_does_not_derive :
  ~ Derivable (Sg := demo LogicK) no_axioms DemoState (fImp (demo_step demo_a demo_p) demo_p).
Proof.
  apply (demo_refutes (fun _ => True) false); [easy|]. rewrite sat_imp. intros H.
  discriminate H. now exists (true, (true, tt)).
Qed.

Theorem K_with_axioms_deduces :
  Deducible (Sg := demo LogicK) demo_reflexive (eq demo_p) (demo_next (demo_next demo_p)).
Proof.
  destruct (proj2 (strong_completeness_K (demo_countable LogicK) eq_refl _ _ _ _)
              demo_reflexive_entails) as [D|C]; [exact D|].
  destruct (collapse_has_no_frame _ _ C demo_reflexive_frame).
Qed.

(** ** S4 *)

Inductive demo_S4 : forall s, form (demo LogicK) s -> Prop :=
| demo_S4_T : demo_S4 DemoState (fImp (demo_box demo_p) demo_p)
| demo_S4_4 : demo_S4 DemoState (fImp (demo_box demo_p) (demo_box (demo_box demo_p))).

Lemma demo_S4_frame : frame_validates (demo_frame (fun _ => True)) demo_S4.
Proof.
  intros s φ [] M g w; apply sat_imp; intros H.
  - apply NNPP. intros N. apply H. now exists (w, tt).
  - intros (ws & _ & N & _). exact (N H).
Qed.

Theorem S4_complete s Γ (φ : form (demo LogicK) s) :
  Deducible demo_S4 Γ φ <-> entails_on_frames demo_S4 Γ φ.
Proof.
  rewrite <- (sahlqvist_completeness_K (demo_countable LogicK) eq_refl).
  - pose proof (fun C => collapse_has_no_frame _ _ C demo_S4_frame). tauto.
  - intros t ψ []; right; now exists [unflipped].
Qed.

(** The frames of S4 are reflexive, whatever the valuation. *)
Theorem S4_derives : Derivable demo_S4 DemoState (fImp demo_q (demo_next demo_q)).
Proof.
  apply deducible_empty, S4_complete. intros F M V g w _. apply sat_imp. intros H. apply NNPP.
  intros N. set (Denial := Model (fun s _ v => ~ val_prop M s 1 v) (val_nominal M)).
  apply (proj1 (sat_imp Denial g _ _ w) (V _ _ demo_S4_T Denial g w)); [|exact H].
  intros (ws & R & Q%NNPP & _). apply N. now exists ws.
Qed.

(** No polarities let these two pass. *)
Theorem lob_and_mckinsey_fail :
  ~ Sahlqvist (demo LogicK) DemoState (fImp (demo_box (fImp (demo_box demo_p) demo_p)) (demo_box demo_p)) /\
  ~ Sahlqvist (demo LogicK) DemoState (fImp (demo_box (demo_next demo_p)) (demo_next (demo_box demo_p))).
Proof.
  split; intros [ups (up & _ & A)%existsb_exists]; simpl in A; now destruct (up DemoState 0).
Qed.

(** ** H(@) *)

Definition demo_j : name (demo LogicAt) DemoState :=
  nNominal (Symbol (Sg := demo LogicAt) DemoState eq_refl 0).

Theorem hybrid_derives :
  Derivable (Sg := demo LogicAt) no_axioms DemoState
    (fImp (fAnd (demo_step demo_a (fName demo_j))
                (fAt (Sg := demo LogicAt) DemoState demo_j demo_p))
          (demo_step demo_a demo_p)).
Proof.
  apply (derivable_iff_valid (demo_countable LogicAt) eq_refl); [easy|].
  intros F _ M g w. rewrite sat_imp, sat_and. intros [(ws & R & A & E & _) H]. exists ws.
  simpl in *. now rewrite E.
Qed.

Theorem hybrid_does_not_derive :
  ~ Derivable (Sg := demo LogicAt) no_axioms DemoState
      (fImp (fAt (Sg := demo LogicAt) DemoState demo_j demo_p) demo_p).
Proof.
  apply (demo_refutes (fun _ => True) false); [easy|]. rewrite sat_imp. intros H.
  now discriminate H.
Qed.

Theorem hybrid_with_axioms_deduces :
  Deducible (Sg := demo LogicAt) demo_reflexive (eq demo_p) (demo_next (demo_next demo_p)).
Proof. apply (strong_completeness (demo_countable LogicAt) eq_refl), demo_reflexive_entails. Qed.

(** The impure axiom p -> next(p) gives the pure theorem j -> next(j), which defines its frames. *)
Theorem hybrid_reflexive_complete s Γ (φ : form (demo LogicAt) s) :
  Deducible demo_reflexive Γ φ <-> entails_on_frames demo_reflexive Γ φ.
Proof.
  apply (equivalent_completeness (demo_countable LogicAt) eq_refl). intros t ψ []. right.
  set (σ := @Substitution (demo LogicAt) (fun s _ => fNominal (Symbol s eq_refl 0))
              (@nNominal _) (@fVar _)).
  pose proof (by_Subst _ σ _ (fun _ _ => eq_refl) (eq_refl : legal σ (fImp demo_p (demo_next demo_p)) = true)
                (by_Axiom _ _ demo_reflexive_axiom)) as D.
  intros F V M g w. apply sat_imp. intros H.
  set (N := set_nominal M (Symbol (Sg := demo LogicAt) DemoState eq_refl 0) w).
  destruct (V _ _ D eq_refl N g w) as [No|(ws & R & E & _)]; [now destruct No|].
  exists ws. repeat split; [exact R|]. now rewrite (E : fst ws = w).
Qed.

(** ** H(@,forall), with the pure axiom next(k) *)

Definition demo_k : nominal (demo LogicForall) DemoState :=
  Symbol (Sg := demo LogicForall) DemoState eq_refl 0.
Definition demo_x : svar (demo LogicForall) DemoState :=
  Symbol (Sg := demo LogicForall) DemoState eq_refl 0.
Definition demo_total : sorted_set (demo LogicForall) :=
  sees_nominal (Sg := demo LogicForall) DemoNext demo_k.

Theorem binders_derive : Derivable demo_total DemoState (fAll demo_x (demo_next (fVar demo_x))).
Proof.
  apply (derivable_iff_valid (demo_countable LogicForall) eq_refl); [now intros s φ []|].
  intros F V M g w v. exact (V _ _ (sees_nominal_axiom _ _) (set_nominal M demo_k v) g w).
Qed.

Theorem binders_do_not_derive : ~ Derivable demo_total DemoState (fAll demo_x (fVar demo_x)).
Proof.
  apply (demo_refutes (fun _ => True) true).
  - intros s φ [] M g w. now exists (denote M (nNominal demo_k), tt).
  - intros H. discriminate (H false).
Qed.

(** GenNom was needed for [binders_derive]. *)
Theorem printed_rules_do_not_derive :
  ~ Printed demo_total DemoState (fAll demo_x (demo_next (fVar demo_x))).
Proof. apply (printed_rules_incomplete (Sg := demo LogicForall) DemoNext demo_k demo_x). Qed.

(** ** A theory with an axiom, functional operators and distinct constants *)

Definition demo_theory : theory (demo LogicForall) :=
  @Theory (demo LogicForall)
    [existT _ _ (fIff (demo_next (fVar demo_x)) (demo_next (fNominal demo_k)))]
    (fun _ _ _ => true) (fun _ => xorb).

Theorem theory_derives :
  Derivable (axioms_of demo_theory) DemoState
    (fIff (demo_next (demo_next (fVar demo_x))) (demo_next (fNominal demo_k))).
Proof.
  set (σ := Substitution (@fProp _) (@nNominal _)
              (update (@fVar _) demo_x (demo_next (fVar demo_x)))).
  apply (by_SubstTerms demo_theory σ
           (fIff (demo_next (fVar demo_x)) (demo_next (fNominal demo_k)))).
  - now intros [] [h [|n]].
  - reflexivity.
  - apply by_Listed. now left.
Qed.

Theorem theory_does_not_derive :
  ~ Derivable (axioms_of demo_theory) DemoState (demo_next (fVar demo_x)).
Proof.
  apply (demo_refutes (fun w => w = true) false);
    [apply theory_validated|now intros (ws & [=] & _)].
  - intros s φ [E|[]]. injection E as <- <-%inj_pair2. intros M g w. apply sat_iff.
    split; intros (ws & R & _); now eexists (_, tt).
  - intros ss s o _ ws. now exists true.
  - now intros s [] [].
Qed.

(** ** Why completeness of K + Λ speaks of collapse *)

(** Two sorts and no operator. *)
Definition isolated : signature :=
  Signature LogicK demo_sort demo_sort_eq_dec (fun _ _ => Empty_set) (fun _ => Empty_set).

Definition no_labels : sorted_set isolated := fun s _ => s = DemoLabel.

Lemma truth_subst {Sg} v (σ : substitution Sg) {s} (φ : form Sg s) :
  truth v (subst σ φ) = truth (fun t ψ => truth v (subst σ ψ)) φ.
Proof. unfold subst. induction φ; simpl; congruence. Qed.

(** Axioms that refute one sort leave the other consistent, though they have no model. *)
Theorem one_sort_collapses :
  Collapses no_labels /\ ~ Derivable no_labels DemoState (fBot (Sg := isolated) DemoState).
Proof.
  split; [exists DemoLabel; now apply by_Axiom|].
  enough (T : forall s φ, Derivable no_labels s φ -> s = DemoState -> Tautology φ).
  { intros D. discriminate (T _ _ D eq_refl (fun _ _ => true)). }
  induction 1; intros E; auto;
    try solve [destruct o | destruct (no_names (Sg := isolated) eq_refl j)
              | destruct (no_variables (Sg := isolated) eq_refl x)].
  - unfold no_labels in *. congruence.
  - intros v. specialize (IHDerivable1 E v). simpl in *. now rewrite IHDerivable2 in IHDerivable1.
  - intros v. rewrite truth_subst. now apply IHDerivable.
  - now destruct j.
Qed.
