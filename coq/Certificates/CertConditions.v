(** Side conditions, proved one node at a time. Computing them would walk a formula as a tree, and
    would get stuck at a parameter. They are records so that no kernel is tempted to compute. *)
From HML Require Export CertSignature.

(** What a side condition looks for in a formula. *)
Inductive sought (Sg : signature) : Type :=
| free_variable {t} (x : svar Sg t)
| the_nominal {t} (k : nominal Sg t)
| any_prop.
Arguments free_variable {Sg t} x.
Arguments the_nominal {Sg t} k.
Arguments any_prop {Sg}.

Definition finds {Sg} (X : sought Sg) {s} (φ : form Sg s) : bool :=
  match X with
  | free_variable x => free x φ
  | the_nominal k => occurs k φ
  | any_prop => negb (pure φ)
  end.

Definition finds_args {Sg} (X : sought Sg) {ss} (a : args Sg ss) : bool :=
  match X with
  | free_variable x => free_args x a
  | the_nominal k => occurs_args k a
  | any_prop => negb (pure_args a)
  end.

(** [Lacks φ X]: the variable is not free in φ, the nominal is not in φ, or φ is pure. *)
Record Lacks {Sg s} (φ : form Sg s) (X : sought Sg) : Prop :=
  lacks_leaf { lacking : finds X φ = false }.
Record ArgsLack {Sg ss} (a : args Sg ss) (X : sought Sg) : Prop :=
  { args_lacking : finds_args X a = false }.
Arguments lacks_leaf {Sg s φ X} & _.

Record IsTerm {Sg} (Th : theory Sg) {s} (θ : form Sg s) : Prop :=
  term_leaf { term_holds : is_term Th θ = true }.
Record AreTerms {Sg} (Th : theory Sg) {ss} (a : args Sg ss) : Prop :=
  { terms_hold : are_terms Th a = true }.
Record Functional {Sg} (Th : theory Sg) {ss s} (o : op Sg ss s) : Prop :=
  declared_functional { functional_holds : functional Th o = true }.
Arguments term_leaf {Sg Th s θ} & _.
Arguments declared_functional {Sg Th ss s o} & _.

Section Lacks.
Context {Sg : signature} {X : sought Sg} {s : sort Sg}.

Lemma lacks_neg {φ : form Sg s} : Lacks φ X -> Lacks (fNeg φ) X.
Proof. intros [H]. split. now destruct X. Qed.

Lemma lacks_or {φ ψ : form Sg s} : Lacks φ X -> Lacks ψ X -> Lacks (fOr φ ψ) X.
Proof. intros [H] [I]. split. destruct X; simpl in *; now rewrite ?negb_andb, H, I. Qed.

Lemma lacks_cons {ss} {φ : form Sg s} {a : args Sg ss} :
  Lacks φ X -> ArgsLack a X -> ArgsLack (aCons φ a) X.
Proof. intros [H] [I]. split. destruct X; simpl in *; now rewrite ?negb_andb, H, I. Qed.

Lemma lacks_app {ss} {o : op Sg ss s} {a} : ArgsLack a X -> Lacks (fApp o a) X.
Proof. intros [H]. split. now destruct X. Qed.

Lemma lacks_at {t} {j : name Sg t} {φ} : Lacks (fName j) X -> Lacks φ X -> Lacks (fAt s j φ) X.
Proof. intros [H] [I]. split. destruct X; simpl in *; now rewrite ?H. Qed.

Lemma lacks_all {t} {y : svar Sg t} {φ : form Sg s} : Lacks φ X -> Lacks (fAll y φ) X.
Proof. intros [H]. split. destruct X; simpl in *; rewrite H; auto using andb_false_r. Qed.

Lemma lacks_bound {t} {x : svar Sg t} {φ : form Sg s} : Lacks (fAll x φ) (free_variable x).
Proof. split. simpl. now rewrite same_refl. Qed.

Lemma lacks_variable_swap {t} {x : svar Sg s} {y : svar Sg t} :
  Lacks (fVar x) (free_variable y) -> Lacks (fVar y) (free_variable x).
Proof. intros [H]. split. simpl. now rewrite same_sym. Qed.

Lemma lacks_nominal_swap {t} {j : nominal Sg s} {k : nominal Sg t} :
  Lacks (fName (nNominal j)) (the_nominal k) -> Lacks (fName (nNominal k)) (the_nominal j).
Proof. intros [H]. split. simpl. now rewrite same_sym. Qed.

Lemma lacks_other_sort {t} {j : name Sg s} {k : nominal Sg t} :
  (if sort_eq_dec Sg t s then true else false) = false -> Lacks (fName j) (the_nominal k).
Proof. intros H. split. destruct j; [|easy]. simpl. unfold same. now destruct (sort_eq_dec Sg t s). Qed.

End Lacks.

Lemma lacks_nil {Sg} {X : sought Sg} : ArgsLack aNil X.
Proof. split. now destruct X. Qed.

Lemma lacks_app1 {Sg} {X : sought Sg} {s t} {o : op Sg [t] s} {φ} :
  Lacks φ X -> Lacks (fApp o (aCons φ aNil)) X.
Proof. auto using lacks_app, lacks_cons, lacks_nil. Qed.

Lemma lacks_app2 {Sg} {X : sought Sg} {s t u} {o : op Sg [t; u] s} {φ ψ} :
  Lacks φ X -> Lacks ψ X -> Lacks (fApp o (aCons φ (aCons ψ aNil))) X.
Proof. auto using lacks_app, lacks_cons, lacks_nil. Qed.

Definition pure_formulas (Sg : signature) : sorted_set Sg := fun _ φ => Lacks φ any_prop.

Lemma every_pure {Sg l} : Every (pure_formulas Sg) l -> Every (fun _ φ => pure φ = true) l.
Proof. intros H s φ [E]%H. now apply negb_false_iff. Qed.

Section Terms.
Context {Sg : signature} {Th : theory Sg}.

Lemma term_nil : AreTerms Th aNil.
Proof. now split. Qed.

Lemma term_cons {s ss} {θ : form Sg s} {a : args Sg ss} :
  IsTerm Th θ -> AreTerms Th a -> AreTerms Th (aCons θ a).
Proof. intros [H] [I]. split. simpl. now rewrite H. Qed.

Lemma term_app {s ss} {o : op Sg ss s} {a} : Functional Th o -> AreTerms Th a -> IsTerm Th (fApp o a).
Proof. intros [H] [I]. split. simpl. now rewrite H. Qed.

Lemma term_app1 {s t} {o : op Sg [t] s} {θ} :
  Functional Th o -> IsTerm Th θ -> IsTerm Th (fApp o (aCons θ aNil)).
Proof. auto using term_app, term_cons, term_nil. Qed.

Lemma term_app2 {s t u} {o : op Sg [t; u] s} {θ η} :
  Functional Th o -> IsTerm Th θ -> IsTerm Th η -> IsTerm Th (fApp o (aCons θ (aCons η aNil))).
Proof. auto using term_app, term_cons, term_nil. Qed.

End Terms.

(* The formula is read off the expected type, before the premises are looked at. *)
Arguments lacks_neg {Sg X s φ} & _.
Arguments lacks_or {Sg X s φ ψ} & _ _.
Arguments lacks_cons {Sg X s ss φ a} & _ _.
Arguments lacks_app {Sg X s ss o a} & _.
Arguments lacks_app1 {Sg X s t o φ} & _.
Arguments lacks_app2 {Sg X s t u o φ ψ} & _ _.
Arguments lacks_at {Sg X s t j φ} & _ _.
Arguments lacks_all {Sg X s t y φ} & _.
Arguments lacks_other_sort {Sg s t j k} & _.
Arguments term_cons {Sg Th s ss θ a} & _ _.
Arguments term_app {Sg Th s ss o a} & _ _.
Arguments term_app1 {Sg Th s t o θ} & _ _.
Arguments term_app2 {Sg Th s t u o θ η} & _ _ _.
