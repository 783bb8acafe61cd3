(** The result of a substitution, and that it captures nothing, proved one node at a time. *)
From HML Require Export CertConditions.

(** ** Substitutions that send variables to terms *)

Record instantiation {Sg} (Th : theory Sg) : Type := Instantiation {
  sends : substitution Sg;
  sends_terms : forall t x, is_term Th (on_var sends t x) = true
}.
Arguments sends {Sg Th} _.

Definition send_nothing {Sg} (Th : theory Sg) : instantiation Th :=
  Instantiation _ Th (Substitution fProp (@nNominal Sg) (@fVar Sg)) (fun _ _ => eq_refl).

Section Send.
Context {Sg : signature} {Th : theory Sg} {s : sort Sg}.

Definition send_prop (n : nat) (φ : form Sg s) (I : instantiation Th) : instantiation Th :=
  let σ := sends I in
  let props t m := update (b := true) (fun t p => on_prop σ t (number p))
                     (Symbol s eq_refl n) φ t (Symbol t eq_refl m) in
  Instantiation _ Th (Substitution props (on_nominal σ) (on_var σ)) (sends_terms Th I).

Definition send_nominal (j : nominal Sg s) (k : name Sg s) (I : instantiation Th) : instantiation Th :=
  let σ := sends I in
  Instantiation _ Th (Substitution (on_prop σ) (update (on_nominal σ) j k) (on_var σ))
    (sends_terms Th I).

Lemma update_sends_terms (x : svar Sg s) θ (I : instantiation Th) :
  IsTerm Th θ -> forall t y, is_term Th (update (on_var (sends I)) x θ t y) = true.
Proof.
  intros [T] t y. case_same x y E; [now rewrite update_same|].
  rewrite update_other by exact E. apply sends_terms.
Qed.

Definition send_variable (x : svar Sg s) θ (I : instantiation Th) (T : IsTerm Th θ) : instantiation Th :=
  let σ := sends I in
  Instantiation _ Th (Substitution (on_prop σ) (on_nominal σ) (update (on_var σ) x θ))
    (update_sends_terms x θ I T).

End Send.

(** ** Replacements *)

Inductive replacement (Sg : signature) : Type :=
| unchanged
| one_variable {t} (x : svar Sg t) (θ : form Sg t)
| uniformly (σ : substitution Sg) (B : scope Sg).
Arguments unchanged {Sg}.
Arguments one_variable {Sg t} x θ.
Arguments uniformly {Sg} σ B.

Section Replacements.
Context {Sg : signature} (r : replacement Sg).

Definition replaced_name {s} (j : name Sg s) : name Sg s :=
  match r with uniformly σ _ => subst_name σ j | _ => j end.

(** The result, and whether nothing is captured. *)
Definition replaced {s} (φ : form Sg s) : form Sg s * bool :=
  match r with
  | unchanged => (φ, true)
  | one_variable x θ => (sub x θ φ, substitutable x θ φ)
  | uniformly σ B => (subst_in σ B φ, legal_in σ B φ)
  end.

Definition replaced_args {ss} (a : args Sg ss) : args Sg ss * bool :=
  match r with
  | unchanged => (a, true)
  | one_variable x θ => (sub_args x θ a, substitutable_args x θ a)
  | uniformly σ B => (subst_args σ B a, legal_args σ B a)
  end.

Record Becomes {s} (φ ψ : form Sg s) : Prop := becomes_leaf { becoming : replaced φ = (ψ, true) }.
Record ArgsBecome {ss} (a b : args Sg ss) : Prop := { args_becoming : replaced_args a = (b, true) }.

End Replacements.

(** No variable of the scope is free in θ. *)
Record Avoids {Sg} (B : scope Sg) {s} (θ : form Sg s) : Prop := { avoiding : avoids B θ = true }.

(** What a substitution puts in place of a propositional or a free variable. *)
Definition value_of {Sg} (σ : substitution Sg) B {s} (φ : form Sg s) : option (form Sg s) :=
  match φ with
  | fProp s p => Some (on_prop σ s p)
  | fVar x => if binds B x then None else Some (on_var σ _ x)
  | _ => None
  end.

Section Becomes.
Context {Sg : signature} {r : replacement Sg} {s : sort Sg}.

Lemma becomes_neg {φ φ' : form Sg s} : Becomes r φ φ' -> Becomes r (fNeg φ) (fNeg φ').
Proof. intros [H]. split. destruct r; simpl in *; congruence. Qed.

Lemma becomes_or {φ φ' ψ ψ' : form Sg s} :
  Becomes r φ φ' -> Becomes r ψ ψ' -> Becomes r (fOr φ ψ) (fOr φ' ψ').
Proof.
  intros [H] [I]. split.
  destruct r; simpl in *; apply pair_equal_spec in H as [-> H], I as [-> I]; now rewrite ?H, ?I.
Qed.

Lemma becomes_cons {ss} {φ φ' : form Sg s} {a a' : args Sg ss} :
  Becomes r φ φ' -> ArgsBecome r a a' -> ArgsBecome r (aCons φ a) (aCons φ' a').
Proof.
  intros [H] [I]. split.
  destruct r; simpl in *; apply pair_equal_spec in H as [-> H], I as [-> I]; now rewrite ?H, ?I.
Qed.

Lemma becomes_app {ss} {o : op Sg ss s} {a a'} :
  ArgsBecome r a a' -> Becomes r (fApp o a) (fApp o a').
Proof. intros [H]. split. destruct r; simpl in *; congruence. Qed.

Lemma becomes_at {t} {j j' : name Sg t} {φ φ'} :
  replaced_name r j = j' -> Becomes r φ φ' -> Becomes r (fAt s j φ) (fAt s j' φ').
Proof. intros <- [H]. split. destruct r; simpl in *; congruence. Qed.

Lemma unchanged_leaf {φ : form Sg s} : Becomes unchanged φ φ.
Proof. now split. Qed.

Lemma unchanged_all {t} {y : svar Sg t} {φ φ' : form Sg s} :
  Becomes unchanged φ φ' -> Becomes unchanged (fAll y φ) (fAll y φ').
Proof. intros [H]. split. simpl in *. congruence. Qed.

Lemma uniformly_all {σ B t} {y : svar Sg t} {φ φ' : form Sg s} :
  Becomes (uniformly σ (sCons y B)) φ φ' -> Becomes (uniformly σ B) (fAll y φ) (fAll y φ').
Proof. intros [H]. split. simpl in *. congruence. Qed.

Lemma uniformly_value {σ B} {φ ψ : form Sg s} :
  value_of σ B φ = Some ψ -> Avoids B ψ -> Becomes (uniformly σ B) φ ψ.
Proof.
  intros V [A]. split. destruct φ; try discriminate V; simpl in *; [congruence|].
  destruct (binds B x); simpl; congruence.
Qed.

Lemma avoids_nil {θ : form Sg s} : Avoids sNil θ.
Proof. now split. Qed.

Lemma avoids_cons {t} {x : svar Sg t} {B} {θ : form Sg s} :
  Lacks θ (free_variable x) -> Avoids B θ -> Avoids (sCons x B) θ.
Proof. intros [H] [A]. split. simpl in *. now rewrite H. Qed.

End Becomes.

Lemma becomes_nil {Sg} {r : replacement Sg} : ArgsBecome r aNil aNil.
Proof. split. now destruct r. Qed.

Lemma becomes_app1 {Sg} {r : replacement Sg} {s t} {o : op Sg [t] s} {φ φ'} :
  Becomes r φ φ' -> Becomes r (fApp o (aCons φ aNil)) (fApp o (aCons φ' aNil)).
Proof. auto using becomes_app, becomes_cons, becomes_nil. Qed.

Lemma becomes_app2 {Sg} {r : replacement Sg} {s t u} {o : op Sg [t; u] s} {φ φ' ψ ψ'} :
  Becomes r φ φ' -> Becomes r ψ ψ' ->
  Becomes r (fApp o (aCons φ (aCons ψ aNil))) (fApp o (aCons φ' (aCons ψ' aNil))).
Proof. auto using becomes_app, becomes_cons, becomes_nil. Qed.

(* Both formulas are read off the expected type, before the premises are looked at. *)
Arguments becomes_leaf {Sg r s φ ψ} & _.
Arguments becomes_neg {Sg r s φ φ'} & _.
Arguments becomes_or {Sg r s φ φ' ψ ψ'} & _ _.
Arguments becomes_cons {Sg r s ss φ φ' a a'} & _ _.
Arguments becomes_app {Sg r s ss o a a'} & _.
Arguments becomes_app1 {Sg r s t o φ φ'} & _.
Arguments becomes_app2 {Sg r s t u o φ φ' ψ ψ'} & _ _.
Arguments becomes_at {Sg r s t j j' φ φ'} & _ _.
Arguments unchanged_all {Sg s t y φ φ'} & _.
Arguments uniformly_all {Sg s σ B t y φ φ'} & _.
Arguments uniformly_value {Sg s σ B φ ψ} & _ _.
Arguments avoids_cons {Sg s t x B θ} & _ _.
