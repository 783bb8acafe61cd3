(** Frames made of ordinary types, functions and relations, and what a formula says on one in
    ordinary logic. A certificate composes these rules along the formula. *)
From HML Require Export Terms Soundness.

Module Plain.

(** ** Interpretations *)

Fixpoint curried {S : Type} (W : S -> Type) (ss : list S) (R : Type) : Type :=
  match ss with [] => R | s :: ss => W s -> curried W ss R end.

Fixpoint applied {S : Type} {W : S -> Type} {ss : list S} {R : Type} : curried W ss R -> tuple W ss -> R :=
  match ss with [] => fun r _ => r | s :: ss => fun f ws => applied (f (fst ws)) (snd ws) end.

(** An operator is a function, or relates its arguments to the worlds where it holds. *)
Inductive meaning {S : Type} (W : S -> Type) (ss : list S) (s : S) : Type :=
| AsFunction (f : curried W ss (W s))
| AsRelation (r : curried W ss (W s -> Prop)).
Arguments AsFunction {S W ss s} & f.
Arguments AsRelation {S W ss s} & r.

Record interpretation (Sg : signature) : Type := Interpretation {
  carrier : sort Sg -> Type;
  element : forall s, carrier s;
  operation : forall ss s, op Sg ss s -> meaning carrier ss s;
  constant_value : forall s, const Sg s -> carrier s
}.
Arguments carrier {Sg} _ s.
Arguments element {Sg} _ s.
Arguments operation {Sg} _ {ss s} _.
Arguments constant_value {Sg} _ {s} _.

Definition frame_of {Sg} (A : interpretation Sg) : frame Sg :=
  Frame (carrier A) (fun s => inhabits (element A s))
    (fun ss s o w ws =>
       match operation A o with AsFunction f => w = applied f ws | AsRelation r => applied r ws w end)
    (@constant_value Sg A).

Definition is_function {S} {W : S -> Type} {ss s} (m : meaning W ss s) : bool :=
  match m with AsFunction _ => true | AsRelation _ => false end.

Lemma functions_are_functional {Sg} (Th : theory Sg) (A : interpretation Sg) :
  (forall ss s (o : op Sg ss s), is_function (operation A o) = functional Th o) -> functional_on Th (frame_of A).
Proof.
  intros H ss s o F ws. rewrite <- H in F. cbn. destruct (operation A o); [eexists; reflexivity | easy].
Qed.

Section Judgements.
Context {Sg : signature} {A : interpretation Sg}.

(** ** Choosing values for the symbols *)

Definition any_model : model (frame_of A) := @Model Sg (frame_of A) (fun _ _ _ => False) (fun s _ => element A s).

Definition any_assignment : assignment (frame_of A) := fun s _ => element A s.

Definition with_variable (g : assignment (frame_of A)) {s} (x : svar Sg s) (v : carrier A s)
  : assignment (frame_of A) := update g x v.

Definition with_nominal (M : model (frame_of A)) {s} (j : nominal Sg s) (v : carrier A s) : model (frame_of A) :=
  Model (val_prop M) (update (val_nominal M) j v).

Definition with_prop (M : model (frame_of A)) s (p : nat) (P : carrier A s -> Prop) : model (frame_of A) :=
  let old t (q : symbol Sg true t) := val_prop M t (number q) in
  Model (fun t q => update old (Symbol s eq_refl p) P t (Symbol t eq_refl q)) (val_nominal M).

Context (M : model (frame_of A)).

(** ** Judgements *)

(** φ holds at [w] exactly if [P]. *)
Record Says (g : assignment (frame_of A)) {s} (φ : form Sg s) (w : carrier A s) (P : Prop) : Prop :=
  { said : sat M g φ w <-> P }.

(** φ holds at [v] and nowhere else. *)
Record Denotes (g : assignment (frame_of A)) {s} (φ : form Sg s) (v : carrier A s) : Prop :=
  { denoted : forall w, sat M g φ w <-> w = v }.

(** [f] passes the test at some worlds of the arguments exactly if [P]. *)
Record Reaches (g : assignment (frame_of A)) {ss R} (a : args Sg ss) (f : curried (carrier A) ss R)
    (test : R -> Prop) (P : Prop) : Prop :=
  { reached : (exists ws, test (applied f ws) /\ sat_args M g a ws) <-> P }.

(** If [P], then φ holds at every world. *)
Record Suffices (g : assignment (frame_of A)) {s} (φ : form Sg s) (P : Prop) : Prop :=
  { sufficed : P -> forall w, sat M g φ w }.

(** The test that is left for the first argument's world, once the others are put off. *)
Definition put_off (g : assignment (frame_of A)) {s ss R} (a : args Sg ss) (f : curried (carrier A) (s :: ss) R)
    (test : R -> Prop) (v : carrier A s) : Prop :=
  exists ws, test (applied (f v) ws) /\ sat_args M g a ws.

End Judgements.

(** The value of a term. *)
Fixpoint term_value {Sg A} (M : model (frame_of A)) (g : assignment (frame_of A)) {s} (φ : form Sg s)
    : option (carrier A s) :=
  match φ with
  | fName j => Some (denote M j)
  | fVar x => Some (g _ x)
  | fApp o a => match operation A o with AsFunction f => args_value M g a f | AsRelation _ => None end
  | _ => None
  end
with args_value {Sg A} (M : model (frame_of A)) (g : assignment (frame_of A)) {ss} (a : args Sg ss) {s}
    : curried (carrier A) ss (carrier A s) -> option (carrier A s) :=
  match a with
  | aNil => Some
  | aCons φ a => fun f => match term_value M g φ with Some v => args_value M g a (f v) | None => None end
  end.

Section Rules.
Context {Sg : signature} {A : interpretation Sg} {M : model (frame_of A)} {g : assignment (frame_of A)}.

(** ** Operators *)

Lemma reaches_nil {R} {r : R} {test} : Reaches M g aNil r test (test r).
Proof. split. split; [now intros (? & H & _) | now exists tt]. Qed.

Lemma reaches_as {R} {r : R} {test : R -> Prop} {P} : (test r <-> P) -> Reaches M g aNil r test P.
Proof. intros H. constructor. rewrite <- H. apply reaches_nil. Qed.

Lemma reaches_term {s ss R} {φ : form Sg s} {a : args Sg ss} {f : curried _ (s :: ss) R} {test P v} :
  Denotes M g φ v -> Reaches M g a (f v) test P -> Reaches M g (aCons φ a) f test P.
Proof.
  intros [D] [H]. constructor. rewrite <- H. split.
  - intros ([u ws] & T & U%D & S). cbn in U. subst u. now exists ws.
  - intros (ws & T & S). exists (v, ws). repeat split; auto. now apply D.
Qed.

Lemma reaches_any {s ss R} {φ : form Sg s} {a : args Sg ss} {f : curried _ (s :: ss) R} {test P Q} :
  (forall v, Says M g φ v (P v)) -> (forall v, Reaches M g a (f v) test (Q v)) ->
  Reaches M g (aCons φ a) f test (exists v, P v /\ Q v).
Proof.
  intros D H. split. split.
  - intros ([v ws] & T & U%D & S). exists v. split; [exact U | apply H; now exists ws].
  - intros (v & U%D & (ws & T & S)%H). now exists (v, ws).
Qed.

Lemma reaches_top {s ss R} {a : args Sg ss} {f : curried _ (s :: ss) R} {test P} :
  (forall v, Reaches M g a (f v) test (P v)) -> Reaches M g (aCons (fTop s) a) f test (exists v, P v).
Proof.
  intros H. split. split.
  - intros ([v ws] & T & _ & S). exists v. apply H. now exists ws.
  - intros (v & (ws & T & S)%H). exists (v, ws). cbn. tauto.
Qed.

Lemma reaches_inside {s ss ts R} {o : op Sg ts s} {b} {a : args Sg ss} {f : curried _ (s :: ss) R} {test P h} :
  operation A o = AsFunction h -> Reaches M g b h (put_off M g a f test) P ->
  Reaches M g (aCons (fApp o b) a) f test P.
Proof.
  intros E [H]. constructor. rewrite <- H. simpl. rewrite E. split.
  - intros ([v ws] & T & (us & U & B) & S). cbn in U. subst v. exists us. split; [now exists ws | exact B].
  - intros (us & (ws & T & S) & B). exists (applied h us, ws). cbn. eauto.
Qed.

Lemma reaches_resume {s ss R} {a : args Sg ss} {f : curried _ (s :: ss) R} {test P v} :
  Reaches M g a (f v) test P -> Reaches M g aNil v (put_off M g a f test) P.
Proof. intros [H]. now apply reaches_as. Qed.

Lemma says_function {s ss} {o : op Sg ss s} {a w P f} :
  operation A o = AsFunction f -> Reaches M g a f (eq w) P -> Says M g (fApp o a) w P.
Proof. intros E [H]. split. cbn. now rewrite E. Qed.

Lemma says_relation {s ss} {o : op Sg ss s} {a w P r} :
  operation A o = AsRelation r -> Reaches M g a r (fun holds => holds w) P -> Says M g (fApp o a) w P.
Proof. intros E [H]. split. cbn. now rewrite E. Qed.

(** ** Terms *)

Lemma denotes_function {s ss} {o : op Sg ss s} {a v f} :
  operation A o = AsFunction f -> (forall w, Reaches M g a f (eq w) (w = v)) -> Denotes M g (fApp o a) v.
Proof. intros E H. split. intros w. apply (says_function E (H w)). Qed.

Lemma denotes_mutual :
  (forall s (φ : form Sg s) v, term_value M g φ = Some v -> Denotes M g φ v) /\
  (forall ss (a : args Sg ss) s f (v w : carrier A s), args_value M g a f = Some v -> Reaches M g a f (eq w) (w = v)).
Proof.
  apply form_args_ind; try easy.
  - now intros s j v [= <-].
  - now intros s x v [= <-].
  - intros s ss o a IH v. simpl. destruct (operation A o) eqn:E; [| easy]. intros H. apply (denotes_function E). auto.
  - intros s f v w [= <-]. exact reaches_nil.
  - intros t ss φ IHφ a IHa s f v w. simpl. destruct (term_value M g φ); [| easy]. intros H.
    exact (reaches_term (IHφ _ eq_refl) (IHa _ _ _ _ H)).
Qed.

Lemma denotes_term {s} {φ : form Sg s} {v} : term_value M g φ = Some v -> Denotes M g φ v.
Proof. apply denotes_mutual. Qed.

Lemma says_term {s} {φ : form Sg s} {w v} : Denotes M g φ v -> Says M g φ w (w = v).
Proof. intros [D]. split. apply D. Qed.

Lemma says_term_as {s} {φ : form Sg s} {w P v} : Denotes M g φ v -> (w = v <-> P) -> Says M g φ w P.
Proof. intros [D] H. split. now rewrite <- H. Qed.

(** ** Connectives *)

Context {s : sort Sg}.

Lemma says_bot {w} : Says M g (fBot s) w False.
Proof. easy. Qed.

Lemma says_top {w} : Says M g (fTop s) w True.
Proof. split. cbn. tauto. Qed.

Lemma says_prop {p w} : Says M g (fProp s p) w (val_prop M s p w).
Proof. easy. Qed.

Lemma says_not {φ : form Sg s} {w P} : Says M g φ w P -> Says M g (fNeg φ) w (~ P).
Proof. intros [H]. split. cbn. tauto. Qed.

Lemma says_or {φ ψ : form Sg s} {w P Q} : Says M g φ w P -> Says M g ψ w Q -> Says M g (fOr φ ψ) w (P \/ Q).
Proof. intros [H] [K]. split. cbn. tauto. Qed.

Lemma says_and {φ ψ : form Sg s} {w P Q} : Says M g φ w P -> Says M g ψ w Q -> Says M g (fAnd φ ψ) w (P /\ Q).
Proof. intros [H] [K]. split. cbn. tauto. Qed.

Lemma says_imp {φ ψ : form Sg s} {w P Q} : Says M g φ w P -> Says M g ψ w Q -> Says M g (fImp φ ψ) w (P -> Q).
Proof. intros [H] [K]. split. cbn. tauto. Qed.

Lemma says_iff {φ ψ : form Sg s} {w P Q} : Says M g φ w P -> Says M g ψ w Q -> Says M g (fIff φ ψ) w (P <-> Q).
Proof. intros H K. exact (says_and (says_imp H K) (says_imp K H)). Qed.

Lemma says_at {t} {j : name Sg t} {φ w P} : Says M g φ (denote M j) P -> Says M g (fAt s j φ) w P.
Proof. now intros [H]. Qed.

Lemma says_all {t} {x : svar Sg t} {φ : form Sg s} {w P} :
  (forall v, Says M (with_variable g x v) φ w (P v)) -> Says M g (fAll x φ) w (forall v, P v).
Proof. intros H. split. split; intros K v; apply (H v), K. Qed.

Lemma says_ex {t} {x : svar Sg t} {φ : form Sg s} {w P} :
  (forall v, Says M (with_variable g x v) φ w (P v)) -> Says M g (fEx x φ) w (exists v, P v).
Proof.
  intros H. split. split.
  - intros [v K]%not_all_not_ex. exists v. now apply H.
  - intros [v K%H] N. exact (N v K).
Qed.

Lemma says_regrouped {φ ψ χ : form Sg s} {w P} :
  Says M g (fAnd φ (fAnd ψ χ)) w P -> Says M g (fAnd (fAnd φ ψ) χ) w P.
Proof. intros [H]. constructor. rewrite <- H, !sat_and. tauto. Qed.

Lemma sat_curried {φ ψ χ : form Sg s} {w} :
  sat M g (fImp (fAnd φ ψ) χ) w <-> sat M g (fImp φ (fImp ψ χ)) w.
Proof. cbn. tauto. Qed.

Lemma says_curry {φ ψ χ : form Sg s} {w P} :
  Says M g (fImp φ (fImp ψ χ)) w P -> Says M g (fImp (fAnd φ ψ) χ) w P.
Proof. intros [H]. split. now rewrite sat_curried. Qed.

Lemma says_here {φ ψ : form Sg s} {w P} : Denotes M g φ w -> Says M g ψ w P -> Says M g (fImp φ ψ) w P.
Proof. intros [D] [H]. split. cbn. rewrite D. intuition. Qed.

(** The box of dynamic logic, where [o] is the relation [R]. *)
Lemma says_every {t} (o : op Sg [t; s] s) (R : carrier A t -> carrier A s -> carrier A s -> Prop)
    {π γ w p} {P : carrier A s -> Prop} :
  operation A o = AsRelation (ss := [t; s]) (fun p after before => R p before after) ->
  Denotes M g π p -> (forall after, Says M g γ after (P after)) ->
  Says M g (fNeg (fApp o (aCons π (aCons (fNeg γ) aNil)))) w (forall after, R p w after -> P after).
Proof.
  intros E [D] H. split. cbn. rewrite E. cbn. split.
  - intros N after K. apply H, NNPP. intros F. apply N. exists (p, (after, tt)). repeat split; auto. now apply D.
  - intros K ([q [after u]] & T & Q%D & F & _). cbn in *. subst. now apply F, H, K.
Qed.

Lemma says_as {φ : form Sg s} {w P Q} : Says M g φ w P -> (P <-> Q) -> Says M g φ w Q.
Proof. intros [H] K. split. tauto. Qed.

(** ** Validity *)

Lemma suffices_says {φ : form Sg s} {P} : (forall w, Says M g φ w (P w)) -> Suffices M g φ (forall w, P w).
Proof. intros H. split. intros K w. now apply H. Qed.

Lemma suffices_rigid {φ : form Sg s} {P} : (forall w, Says M g φ w P) -> Suffices M g φ P.
Proof. intros H. split. intros K w. now apply H. Qed.

Lemma suffices_both {φ : form Sg s} {P Q u v} :
  (forall w : carrier A s, w = u \/ w = v) -> Says M g φ u P -> Says M g φ v Q -> Suffices M g φ (P /\ Q).
Proof. intros C [H] [K]. split. intros B w. destruct (C w) as [-> | ->]; tauto. Qed.

Lemma suffices_given {φ ψ : form Sg s} {P Q} :
  (forall w, Says M g φ w P) -> Suffices M g ψ Q -> Suffices M g (fImp φ ψ) (P -> Q).
Proof. intros H [K]. split. intros I w. apply imply_to_or. intros S%(said _ _ _ _ _ (H w)). now apply K, I. Qed.

Lemma suffices_here {φ ψ : form Sg s} {P v} : Denotes M g φ v -> Says M g ψ v P -> Suffices M g (fImp φ ψ) P.
Proof. intros [D] [H]. split. intros K w. apply imply_to_or. intros ->%D. tauto. Qed.

Lemma suffices_curry {φ ψ χ : form Sg s} {P} :
  Suffices M g (fImp φ (fImp ψ χ)) P -> Suffices M g (fImp (fAnd φ ψ) χ) P.
Proof. intros [H]. split. intros K w. now apply sat_curried, H. Qed.

Lemma suffices_imp {φ ψ : form Sg s} {P : Prop} {u v} :
  Denotes M g φ u -> Denotes M g ψ v -> (P -> u = v) -> Suffices M g (fImp φ ψ) P.
Proof. intros [D] [E] H. split. intros <-%H w. cbn. rewrite D, E. tauto. Qed.

Lemma suffices_iff {φ ψ : form Sg s} {P : Prop} {u v} :
  Denotes M g φ u -> Denotes M g ψ v -> (P -> u = v) -> Suffices M g (fIff φ ψ) P.
Proof. intros [D] [E] H. split. intros <-%H w. cbn. rewrite D, E. tauto. Qed.

Lemma suffices_all {t} {x : svar Sg t} {φ : form Sg s} {P} :
  (forall v, Suffices M (with_variable g x v) φ (P v)) -> Suffices M g (fAll x φ) (forall v, P v).
Proof. intros H. split. intros K w v. now apply (H v). Qed.

End Rules.

(* The expected statement is used before the premises are read. *)
Arguments reaches_term {Sg A M g s ss R φ a f test P v} & _ _.
Arguments reaches_any {Sg A M g s ss R φ a f test P Q} & _ _.
Arguments reaches_as {Sg A M g R r test P} & _.
Arguments reaches_top {Sg A M g s ss R a f test P} & _.
Arguments reaches_inside {Sg A M g s ss ts R o b a f test P h} & _ _.
Arguments reaches_resume {Sg A M g s ss R a f test P v} & _.
Arguments says_regrouped {Sg A M g s φ ψ χ w P} & _.
Arguments says_function {Sg A M g s ss o a w P f} & _ _.
Arguments says_relation {Sg A M g s ss o a w P r} & _ _.
Arguments denotes_function {Sg A M g s ss o a v f} & _ _.
Arguments denotes_term {Sg A M g s φ v} & _.
Arguments says_term {Sg A M g s φ w v} & _.
Arguments says_term_as {Sg A M g s φ w P v} & _ _.
Arguments says_not {Sg A M g s φ w P} & _.
Arguments says_or {Sg A M g s φ ψ w P Q} & _ _.
Arguments says_and {Sg A M g s φ ψ w P Q} & _ _.
Arguments says_imp {Sg A M g s φ ψ w P Q} & _ _.
Arguments says_iff {Sg A M g s φ ψ w P Q} & _ _.
Arguments says_at {Sg A M g s t j φ w P} & _.
Arguments says_all {Sg A M g s t x φ w P} & _.
Arguments says_ex {Sg A M g s t x φ w P} & _.
Arguments says_curry {Sg A M g s φ ψ χ w P} & _.
Arguments says_here {Sg A M g s φ ψ w P} & _ _.
Arguments suffices_says {Sg A M g s φ P} & _.
Arguments suffices_rigid {Sg A M g s φ P} & _.
Arguments suffices_both {Sg A M g s φ P Q u v} & _ _ _.
Arguments suffices_given {Sg A M g s φ ψ P Q} & _ _.
Arguments suffices_here {Sg A M g s φ ψ P v} & _ _.
Arguments suffices_curry {Sg A M g s φ ψ χ P} & _.
Arguments suffices_imp {Sg A M g s φ ψ P u v} & _ _ _.
Arguments suffices_iff {Sg A M g s φ ψ P u v} & _ _ _.
Arguments suffices_all {Sg A M g s t x φ P} & _.

(** From the plain statement to the formula. *)
Lemma by_reading {Sg} {A : interpretation Sg} (M : model (frame_of A)) g {s} (φ : form Sg s) {P : Prop} :
  P -> Suffices M g φ P -> forall w, sat M g φ w.
Proof. intros K [H]. auto. Qed.

(** From the formula to the plain statement. *)
Lemma by_validity {Sg} {A : interpretation Sg} {s} {φ : form Sg s} {P : Prop} (valid : valid_on (frame_of A) φ)
  (M : model (frame_of A)) g w : Says M g φ w P -> P.
Proof. intros [H]. apply H, valid. Qed.
Arguments by_validity {Sg A s φ P} & _ _ _ _ _.

Lemma consistent_by_frame {Sg} {A : interpretation Sg} {Λ s} :
  frame_validates (frame_of A) Λ -> ~ Derivable Λ s (fBot s).
Proof. intros V D. exact (soundness D _ V any_model any_assignment (element A s)). Qed.

End Plain.
