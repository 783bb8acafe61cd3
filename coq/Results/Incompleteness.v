(** The printed rules are incomplete for frames: from ◇j they do not derive ∀x ◇x.

    Take two worlds of each sort, and let every name and every relation point to the first. The
    printed rules preserve truth at the first world, where ◇j holds. But a variable may denote the
    second world, which nothing sees. *)
From HML Require Export PrintedRules Soundness.

Section Incompleteness.
Import FormulaNotation SemanticNotation ProofNotation.
Context {Sg : signature}.

Fixpoint all_first (ss : list (sort Sg)) : tuple (fun _ => bool) ss :=
  match ss with
  | [] => tt
  | _ :: ss => (true, all_first ss)
  end.

Definition shadow_frame : frame Sg :=
  Frame (fun _ => bool) (fun _ => inhabits true) (fun ss _ _ _ ws => ws = all_first ss)
    (fun _ _ => true).

(** φ holds at the first world whenever all names denote that world. *)
Definition true_at_first {s} (φ : form Sg s) : Prop :=
  forall M : model shadow_frame, (forall t (j : name Sg t), denote M j = true) ->
  forall g, ⟨M, g, true⟩ ⊨ φ.

Lemma pick_all_first {t ss} (p : place Sg t ss) : pick (F := shadow_frame) p (all_first ss) = true.
Proof. now induction p. Qed.

Lemma theorem_true_at_first {s φ} : no_axioms ⊢[s] φ -> true_at_first φ.
Proof. intros D M _ g. now apply (soundness D). Qed.

(** Every printed rule preserves truth at the first world. GenNom would not. *)
Lemma printed_true_at_first (Λ : sorted_set Sg) {s φ} :
  (forall t ψ, Λ t ψ -> true_at_first ψ) -> Printed Λ s φ -> true_at_first φ.
Proof.
  intros HΛ D. induction D; try (apply theorem_true_at_first; constructor; assumption);
    intros M First g.
  - (* Axiom *) now apply HΛ.
  - (* MP *) exact (proj1 (sat_imp M g _ _ _) (IHD1 M First g) (IHD2 M First g)).
  - (* UG *) apply sat_box_plug. intros ws -> _. rewrite pick_all_first. auto.
  - (* Subst *)
    set (h t x := constructive_indefinite_description _ (state_symbol_denotes M g _ (H t x))).
    apply (uniform_substitution_lemma M σ g _ (fun t x => proj2_sig (h t x))); [assumption|].
    apply IHD. intros t j. now rewrite <- denote_subst.
  - (* Broadcast *) exact (IHD M First g).
  - (* GenAt *) cbn [sat]. rewrite First. auto.
  - (* NameAt *) specialize (IHD M First g). cbn [sat] in IHD. now rewrite First in IHD.
  - (* Paste *) apply sat_imp. intros (ws & -> & [A Hφ]%sat_plug). rewrite pick_all_first in Hφ.
    apply (proj1 (sat_imp M g _ _ _) (IHD M First g)), sat_and. cbn [sat]. rewrite !First.
    split; [|exact Hφ]. exists (all_first ss). split; [reflexivity|]. apply sat_plug.
    rewrite pick_all_first. split; [exact A|]. symmetry. apply First.
  - (* Gen *) intros v. auto.
  - (* GenNom *) discriminate.
Qed.

Context {s : sort Sg} (o : op Sg [s] s) (j : nominal Sg s) (x : svar Sg s).

Definition diamond (φ : form Sg s) : form Sg s := fApp o (aCons φ aNil).

(** The set {◇j}. *)
Inductive sees_nominal : forall t, form Sg t -> Prop :=
| sees_nominal_axiom : sees_nominal s (diamond (fNominal j)).

(** GenNom derives ∀x ◇x in one step. *)
Theorem gen_nom_derives : sees_nominal ⊢[s] [∀x] diamond (fVar x).
Proof.
  apply (by_GenNom _ x j); [reflexivity|]. simpl. rewrite update_same. now do 2 constructor.
Qed.

(** ∀x ◇x is valid on the frames of the pure axiom ◇j, and the printed rules do not derive it. *)
Theorem printed_rules_incomplete :
  (forall F, F ⊫* sees_nominal -> F ⊫ [∀x] diamond (fVar x)) /\
  ~ Printed sees_nominal s ([∀x] diamond (fVar x)).
Proof.
  split; [exact (soundness gen_nom_derives)|]. intros D. apply printed_true_at_first in D.
  - destruct (D (@Model _ shadow_frame (fun _ _ _ => True) (fun _ _ => true)))
      with (g := fun t (_ : svar Sg t) => true) (v := false) as (ws & -> & E & _).
    + now intros t [].
    + simpl in E. now rewrite update_same in E.
  - intros t ψ [] M First g. exists (all_first [s]). repeat split. symmetry. apply First.
Qed.

End Incompleteness.
