(** The standard translation. A *reading* pairs a formula with what it says in ordinary logic, and
    proves that the two agree. A certificate composes readings along a formula, and the kernel then
    computes the formula and the plain statement from the result. So neither can be wrong. *)
From HML Require Export Soundness CertSignature.

Module Read.

(** ** Settings *)

(** A frame, with each operator as a relation, and each functional one as a function too. *)
Record setting {Sg} (Th : theory Sg) : Type := Setting {
  frame_in : frame Sg;
  relates : forall ss s, op Sg ss s -> world frame_in s -> tuple (world frame_in) ss -> Prop;
  computes : forall ss s, op Sg ss s -> tuple (world frame_in) ss -> world frame_in s;
  relates_right : forall ss s o w ws, relates ss s o w ws <-> rel frame_in o w ws;
  computes_right : forall ss s o, functional Th o = true ->
    forall w ws, rel frame_in o w ws <-> w = computes ss s o ws
}.
Arguments frame_in {Sg Th} _.
Arguments relates {Sg Th} _ {ss s} _ _ _.
Arguments computes {Sg Th} _ {ss s} _ _.

(** Something written, its sense, and a proof that they are related. *)
Record link {X Y : Type} (R : X -> Y -> Prop) : Type := Link { written : X; sense : Y; linked : R written sense }.
Arguments Link {X Y R} & _ _ _.
Arguments written {X Y R} _.
Arguments sense {X Y R} _.
Arguments linked {X Y R} _.

Definition by_computation {A : Type} {a : A} : a = a := eq_refl.
Definition alike {P : Prop} : P <-> P := iff_refl P.

(** P /\ Q1 /\ ... /\ Qn, with no [True] at its end. *)
Fixpoint conjoined (P : Prop) (l : list Prop) : Prop := match l with [] => P | Q :: l => P /\ conjoined Q l end.
Fixpoint disjoined (P : Prop) (l : list Prop) : Prop := match l with [] => P | Q :: l => P \/ disjoined Q l end.
Definition any_of (l : list Prop) : Prop := match l with [] => False | P :: l => disjoined P l end.

Definition implies (P Q : Prop) : Prop := P -> Q.

(** ** Equivalences. The proofs below are terms, since every self-contained certificate checks them again. *)

Lemma under_both (C : Prop -> Prop -> Prop) {P P' Q Q'} : (P <-> P') -> (Q <-> Q') -> C P Q <-> C P' Q'.
Proof. intros <-%propositional_extensionality <-%propositional_extensionality. apply iff_refl. Qed.

Lemma under_all {T} {P Q : T -> Prop} : (forall v, P v <-> Q v) -> (forall v, P v) <-> (forall v, Q v).
Proof. intros H. split; intros K v; apply (H v), K. Qed.

Lemma under_some {T} {P Q : T -> Prop} : (forall v, P v <-> Q v) -> (exists v, P v) <-> (exists v, Q v).
Proof. intros H. split; intros [v K%H]; exists v; exact K. Qed.

Lemma imp_assoc (P Q R : Prop) : (P /\ Q -> R) <-> (P -> Q -> R).
Proof. split; [auto | intros H []; auto]. Qed.

Lemma all_at {T} (P : T -> Prop) u : P u <-> forall v, v = u -> P v.
Proof. split; [intros H v ->; exact H | auto]. Qed.

Lemma some_at {T} (P : T -> Prop) u : P u <-> exists v, v = u /\ P v.
Proof. split; [exists u; auto | intros (v & -> & H); exact H]. Qed.

Lemma conjoined_split P l : conjoined P l <-> P /\ conjoined True l.
Proof. destruct l; cbn; tauto. Qed.

Lemma disjoined_split P l : disjoined P l <-> P \/ any_of l.
Proof. destruct l; cbn; tauto. Qed.

Lemma some_pair {T U} (A : T -> Prop) (B : U -> Prop) (R : T * U -> Prop) :
  (exists v, A v /\ exists ws, R (v, ws) /\ B ws) <-> exists p, R p /\ A (fst p) /\ B (snd p).
Proof. split; [intros (v & ? & ws & ? & ?); exists (v, ws) | intros ([v ws] & ? & ? & ?); exists v]; eauto. Qed.

Lemma some_inside {U} (A : Prop) (B R : U -> Prop) : (exists ws, (R ws /\ A) /\ B ws) <-> A /\ exists ws, R ws /\ B ws.
Proof. split; [intros (ws & [] & ?) | intros (? & ws & ? & ?)]; eauto. Qed.

Lemma all_pair {T U} (A : T -> Prop) (B : U -> Prop) (R : T * U -> Prop) :
  (forall v ws, B ws -> A v -> R (v, ws)) <-> forall p, A (fst p) /\ B (snd p) -> R p.
Proof. split; [intros H [v ws] [] | intros H v ws ? ?; apply H]; auto. Qed.

Local Notation "a >> b" := (iff_trans a b) (at level 60, right associativity).
Local Notation "a <<- b" := (iff_trans a (iff_sym b)) (at level 60, right associativity).

Lemma unless_related {A C Q : Prop} {l} : (A -> C -> disjoined Q l) <-> (C -> (A -> Q) \/ any_of l).
Proof.
  refine (under_both implies (iff_refl A) (under_both implies (iff_refl C) (disjoined_split Q l)) >> conj _ _).
  - intros H c. destruct (classic A) as [a|no]; [destruct (H a c); auto | left; intros a; destruct (no a)].
  - intros H a c. destruct (H c); auto.
Qed.

Lemma premise_before {A B C R : Prop} : (A /\ C -> R \/ B) <-> (C -> (A -> R) \/ B).
Proof. exact (imp_assoc _ _ _ >> unless_related (l := [B])). Qed.

Lemma alternative_after {A R : Prop} {l} : R \/ disjoined A l <-> (~ A -> R) \/ any_of l.
Proof.
  refine (under_both or (iff_refl R) (disjoined_split A l) >> conj _ _).
  - intros [r|[a|o]]; auto. left. intros no. destruct (no a).
  - intros [H|o]; [destruct (classic A)|]; auto.
Qed.

Lemma pair_equal {T U} {p : T * U} {u v} : fst p = u /\ snd p = v <-> p = (u, v).
Proof. destruct p. apply iff_sym, pair_equal_spec. Qed.

(** A large number, in two parts. *)
Definition in_hundreds (h n : nat) : nat := hundreds h n.

(** A table of values by number, as a search tree. *)
Definition entry {T : Type} (v : T) (_ : nat) : T := v.
Definition below {T : Type} (bound : nat) (f g : nat -> T) (n : nat) : T := if Nat.ltb n bound then f n else g n.

Section Readings.
Context {Sg : signature} {Th : theory Sg} (S : setting Th).

Definition worlds (s : sort Sg) : Type := world (frame_in S) s.
Definition tuples (ss : list (sort Sg)) : Type := tuple (world (frame_in S)) ss.
Definition some_world s : worlds s := epsilon (world_inhabited (frame_in S) s) (fun _ => True).

Lemma functional_in : functional_on Th (frame_in S).
Proof. intros ss s o F ws. exists (computes S o ws). intros w. apply computes_right, F. Qed.

(** ** Values for the symbols *)

Definition values : Type := model (frame_in S) * assignment (frame_in S).
Definition any_values : values := (Model (fun _ _ _ => False) (fun s _ => some_world s), fun s _ => some_world s).
Definition holds (e : values) {s} (φ : form Sg s) (w : worlds s) : Prop := sat (fst e) (snd e) φ w.
Definition hold (e : values) {ss} (a : args Sg ss) (ws : tuples ss) : Prop := sat_args (fst e) (snd e) a ws.

Definition prop_value (e : values) s (p : nat) : worlds s -> Prop := val_prop (fst e) s p.
Definition name_value (e : values) {s} (j : name Sg s) : worlds s := denote (fst e) j.
Definition variable_value (e : values) {s} (x : svar Sg s) : worlds s := snd e s x.

(** The sorted map that has [new] at the sort [s], and is [old] elsewhere. *)
Definition at_sort (T : sort Sg -> Type) (old : forall t, T t) s (new : T s) t : T t :=
  match sort_eq_dec Sg s t with left E => eq_rect s T new t E | right _ => old t end.

(** Each gives all the symbols of one kind and sort their values, by their numbers. *)
Definition with_props (e : values) s (f : nat -> worlds s -> Prop) : values :=
  (Model (at_sort (fun t => nat -> worlds t -> Prop) (val_prop (fst e)) s f) (val_nominal (fst e)), snd e).
Definition with_nominals (e : values) s (f : nat -> worlds s) : values :=
  (Model (val_prop (fst e)) (at_sort (fun t => nominal Sg t -> worlds t) (val_nominal (fst e)) s (fun j => f (number j))), snd e).
Definition with_variables (e : values) s (f : nat -> worlds s) : values :=
  (fst e, at_sort (fun t => svar Sg t -> worlds t) (snd e) s (fun x => f (number x))).

Definition with_variable (e : values) {s} (x : svar Sg s) (v : worlds s) : values := (fst e, update (snd e) x v).

(** ** The kinds of reading *)

(** What a formula says of a world. *)
Definition Says s (φ : form Sg s) (P : values -> worlds s -> Prop) : Prop := forall e w, P e w <-> holds e φ w.
Definition reading s := link (Says s).

(** The one world where a term holds, and likewise for arguments. *)
Definition Denotes s (φ : form Sg s) (v : values -> worlds s) : Prop := forall e w, holds e φ w <-> w = v e.
Definition term s := link (Denotes s).

Definition AllDenote ss (a : args Sg ss) (vs : values -> tuples ss) : Prop := forall e ws, hold e a ws <-> ws = vs e.
Definition terms ss := link (AllDenote ss).

(** How a formula stands before a connective. Formulas group to the left, and statements to the right. *)
Definition Precedes (connective : Prop -> Prop -> Prop) s (φ : form Sg s) (before : values -> worlds s -> Prop -> Prop) : Prop :=
  forall e w Q, before e w Q <-> connective (holds e φ w) Q.
Definition operand connective s := link (Precedes connective s).

(** The arguments of a diamond bind their worlds by [exists], and list what holds of them. *)
Definition some_binder ss : Type := values -> (tuples ss -> list Prop -> Prop) -> Prop.
Definition BindSome ss (a : args Sg ss) (bind : some_binder ss) : Prop :=
  forall e K (R : tuples ss -> Prop), (forall ws l, K ws l <-> R ws /\ conjoined True l) ->
  bind e K <-> exists ws, R ws /\ hold e a ws.
Definition some_args ss := link (BindSome ss).

(** Those of a box bind them by [forall]. Each gives premises, or else an alternative if it is negated. *)
Definition every_binder ss : Type := values -> (tuples ss -> (Prop -> Prop) -> list Prop -> Prop) -> Prop.
Definition BindEvery ss (a : args Sg ss) (bind : every_binder ss) : Prop :=
  forall e K (R : tuples ss -> Prop),
  (forall ws G l (C : Prop), (forall Q : Prop, G Q <-> (C -> Q)) -> K ws G l <-> (C -> R ws \/ any_of l)) ->
  bind e K <-> forall ws, hold e a ws -> R ws.
Definition every_args ss := link (BindEvery ss).

(** A premise that holds at one world at most: that world, and what else it asks. *)
Definition Anchors s (φ : form Sg s) (a : (values -> worlds s) * (values -> Prop -> Prop)) : Prop :=
  forall e (Q : worlds s -> Prop), snd a e (Q (fst a e)) <-> forall w, holds e φ w -> Q w.
Definition anchor s := link (Anchors s).

(** What it says that a formula holds at every world. *)
Definition Claims s (φ : form Sg s) (P : values -> Prop) : Prop := forall e, P e <-> forall w, holds e φ w.
Definition claim s := link (Claims s).

End Readings.

Section Rules.
Context {Sg : signature} {Th : theory Sg} (S : setting Th) {s t : sort Sg} {ss : list (sort Sg)}.

(** ** Terms *)

Definition named (j : name Sg s) : term S s := Link (fName j) (fun e => name_value S e j) (fun _ _ => iff_refl _).

Definition state_variable (x : svar Sg s) : term S s := Link (fVar x) (fun e => variable_value S e x) (fun _ _ => iff_refl _).

Definition no_terms : terms S [] := Link aNil (fun _ => tt) (fun _ 'tt => conj (fun _ => eq_refl) (fun _ => I)).

Definition next_term (u : term S s) (a : terms S ss) : terms S (s :: ss) :=
  Link (aCons (written u) (written a)) (fun e => (sense u e, sense a e))
    (fun e ws => under_both and (linked u e (fst ws)) (linked a e (snd ws)) >> pair_equal).

Definition applied (o : op Sg ss s) (F : functional Th o = true) (a : terms S ss) : term S s :=
  Link (fApp o (written a)) (fun e => computes S o (sense a e)) (fun e w =>
    under_some (fun ws => and_comm _ _ >> under_both and (linked a e ws) (computes_right Th S _ _ o F w ws))
    <<- some_at (fun ws => w = computes S o ws) _).

(** ** Atoms and connectives *)

Definition equals (u : term S s) : reading S s :=
  Link (written u) (fun e w => w = sense u e) (fun e w => iff_sym (linked u e w)).

Definition equals_flipped (u : term S s) : reading S s :=
  Link (written u) (fun e w => sense u e = w) (fun e w => conj (@eq_sym _ _ _) (@eq_sym _ _ _) <<- linked u e w).

Definition prop (p : nat) : reading S s := Link (fProp s p) (fun e => prop_value S e s p) (fun _ _ => iff_refl _).

Definition never : reading S s := Link (fBot s) (fun _ _ => False) (fun _ _ => iff_refl _).

Definition always : reading S s := Link (fTop s) (fun _ _ => True) (fun _ _ => conj (fun _ no => no) (fun _ => I)).

Definition negation (a : reading S s) : reading S s :=
  Link (fNeg (written a)) (fun e w => ~ sense a e w) (fun e w => not_iff_compat (linked a e w)).

Definition equivalence (a b : reading S s) : reading S s :=
  Link (fIff (written a) (written b)) (fun e w => sense a e w <-> sense b e w)
    (fun e w => under_both iff (linked a e w) (linked b e w) <<- sat_iff (fst e) (snd e) _ _ w).

Definition conjunct (a : reading S s) : operand S and s :=
  Link (written a) (fun e w Q => sense a e w /\ Q) (fun e w Q => under_both and (linked a e w) (iff_refl Q)).

Definition conjunction (a : operand S and s) (b : reading S s) : reading S s :=
  Link (fAnd (written a) (written b)) (fun e w => sense a e w (sense b e w))
    (fun e w => linked a e w _ >> under_both and (iff_refl _) (linked b e w) <<- sat_and (fst e) (snd e) _ _ w).

Definition conjuncts (a : operand S and s) (b : reading S s) : operand S and s :=
  Link (fAnd (written a) (written b)) (fun e w Q => sense a e w (sense b e w /\ Q)) (fun e w Q =>
    (linked a e w _ <<- and_assoc _ _ _)
    >> under_both and (iff_sym (linked a e w _) >> linked (conjunction a b) e w) (iff_refl Q)).

Definition disjunct (a : reading S s) : operand S or s :=
  Link (written a) (fun e w Q => sense a e w \/ Q) (fun e w Q => under_both or (linked a e w) (iff_refl Q)).

Definition disjunction (a : operand S or s) (b : reading S s) : reading S s :=
  Link (fOr (written a) (written b)) (fun e w => sense a e w (sense b e w))
    (fun e w => linked a e w _ >> under_both or (iff_refl _) (linked b e w)).

Definition disjuncts (a : operand S or s) (b : reading S s) : operand S or s :=
  Link (fOr (written a) (written b)) (fun e w Q => sense a e w (sense b e w \/ Q)) (fun e w Q =>
    (linked a e w _ <<- or_assoc _ _ _) >> under_both or (under_both or (iff_refl _) (linked b e w)) (iff_refl Q)).

Definition premise (a : reading S s) : operand S implies s :=
  Link (written a) (fun e w Q => sense a e w -> Q) (fun e w Q => under_both implies (linked a e w) (iff_refl Q)).

Definition implication (a : operand S implies s) (b : reading S s) : reading S s :=
  Link (fImp (written a) (written b)) (fun e w => sense a e w (sense b e w))
    (fun e w => linked a e w _ >> under_both implies (iff_refl _) (linked b e w) <<- sat_imp (fst e) (snd e) _ _ w).

Lemma holds_both {e} {φ ψ : form Sg s} {w} {Q : Prop} :
  (holds S e φ w -> holds S e ψ w -> Q) <-> (holds S e (fAnd φ ψ) w -> Q).
Proof. exact (iff_sym (under_both implies (sat_and (fst e) (snd e) φ ψ w) (iff_refl Q) >> imp_assoc _ _ _)). Qed.

Definition premises (a b : operand S implies s) : operand S implies s :=
  Link (fAnd (written a) (written b)) (fun e w Q => sense a e w (sense b e w Q))
    (fun e w Q => linked a e w _ >> under_both implies (iff_refl _) (linked b e w Q) >> holds_both).

(** ** Names and binders *)

Definition at_name (j : name Sg t) (a : reading S t) : reading S s :=
  Link (fAt s j (written a)) (fun e _ => sense a e (name_value S e j)) (fun e _ => linked a e _).

Definition premise_at (j : name Sg t) (a : operand S implies t) : operand S implies s :=
  Link (fAt s j (written a)) (fun e _ => sense a e (name_value S e j)) (fun e _ => linked a e _).

Definition for_all (x : svar Sg t) (a : reading S s) : reading S s :=
  Link (fAll x (written a)) (fun e w => forall v, sense a (with_variable S e x v) w)
    (fun e w => under_all (fun v => linked a (with_variable S e x v) w)).

Definition for_some (x : svar Sg t) (a : reading S s) : reading S s :=
  Link (fEx x (written a)) (fun e w => exists v, sense a (with_variable S e x v) w)
    (fun e w => under_some (fun v => linked a (with_variable S e x v) w) <<- sat_ex (fst e) (snd e) x _ w).

Lemma holds_bound e (x : svar Sg s) v w : v = w <-> holds S (with_variable S e x v) (fVar x) w.
Proof. cbn. rewrite update_same. split; apply eq_sym. Qed.

(** [exists x. x /\ A] and [forall x. x -> A] both put the current world for [x]. *)
Definition for_some_here (x : svar Sg s) (a : reading S s) : reading S s :=
  Link (fEx x (fAnd (fVar x) (written a))) (fun e w => sense a (with_variable S e x w) w) (fun e w =>
    some_at (fun v => sense a (with_variable S e x v) w) w
    >> under_some (fun v => under_both and (holds_bound e x v w) (linked a (with_variable S e x v) w)
         <<- sat_and (fst e) _ (fVar x) (written a) w)
    <<- sat_ex (fst e) (snd e) x _ w).

Definition for_all_here (x : svar Sg s) (a : reading S s) : reading S s :=
  Link (fAll x (fImp (fVar x) (written a))) (fun e w => sense a (with_variable S e x w) w) (fun e w =>
    all_at (fun v => sense a (with_variable S e x v) w) w
    >> under_all (fun v => under_both implies (holds_bound e x v w) (linked a (with_variable S e x v) w)
         <<- sat_imp (fst e) _ (fVar x) (written a) w)).

(** ** Diamonds *)

Definition some_end : some_args S [] :=
  Link aNil (fun _ K => K tt []) (fun e K R H => H tt [] >> conj (ex_intro _ tt) (fun '(ex_intro _ tt B) => B)).

Lemma some_with (a : some_args S ss) e {K R} (A : Prop) : (forall ws l, K ws l <-> R ws /\ conjoined True l) ->
  sense a e (fun ws l => K ws (A :: l)) <-> A /\ exists ws, R ws /\ hold S e (written a) ws.
Proof.
  intros H. refine (linked a e _ (fun ws => R ws /\ A) (fun ws l => H ws _ >> _) >> some_inside _ _ _).
  exact (under_both and (iff_refl _) (conj (@proj2 _ _) (conj I) >> conjoined_split A l) <<- and_assoc _ _ _).
Qed.

Definition some_such (b : reading S s) (a : some_args S ss) : some_args S (s :: ss) :=
  Link (aCons (written b) (written a)) (fun e K => exists v, sense a e (fun ws l => K (v, ws) (sense b e v :: l)))
    (fun e K R H =>
      under_some (fun v => some_with a e _ (fun ws => H (v, ws)) >> under_both and (linked b e v) (iff_refl _))
      >> some_pair (holds S e (written b)) _ R).

Definition some_any (a : some_args S ss) : some_args S (s :: ss) :=
  Link (aCons (fTop s) (written a)) (fun e K => exists v, sense a e (fun ws => K (v, ws))) (fun e K R H =>
    under_some (fun v => linked a e _ _ (fun ws => H (v, ws)) >> conj (conj (fun no : False => no)) (@proj2 _ _))
    >> some_pair (fun _ => ~ False) _ R).

Definition some_term (u : term S s) (a : some_args S ss) : some_args S (s :: ss) :=
  Link (aCons (written u) (written a)) (fun e K => sense a e (fun ws => K (sense u e, ws))) (fun e K R H =>
    some_at (fun v => sense a e (fun ws => K (v, ws))) _
    >> under_some (fun v => under_both and (iff_sym (linked u e v)) (linked a e _ _ (fun ws => H (v, ws))))
    >> some_pair (holds S e (written u)) _ R).

Definition some_term_such (u : term S s) (b : reading S s) (a : some_args S ss) : some_args S (s :: ss) :=
  Link (aCons (fAnd (written u) (written b)) (written a))
    (fun e K => sense a e (fun ws l => K (sense u e, ws) (sense b e (sense u e) :: l))) (fun e K R H =>
    some_at (fun v => sense a e (fun ws l => K (v, ws) (sense b e v :: l))) _
    >> under_some (fun v => (under_both and (iff_refl _) (some_with a e _ (fun ws => H (v, ws))) <<- and_assoc _ _ _)
         >> under_both and (linked (conjunction (conjunct (equals u)) b) e v) (iff_refl _))
    >> some_pair (holds S e (fAnd (written u) (written b))) _ R).

Definition diamond (o : op Sg ss s) (a : some_args S ss) : reading S s :=
  Link (fApp o (written a)) (fun e w => sense a e (fun ws => conjoined (relates S o w ws))) (fun e w =>
    linked a e _ _ (fun ws l => conjoined_split _ l >> under_both and (relates_right Th S _ _ o w ws) (iff_refl _))).

(** ** Boxes *)

Definition every_end : every_args S [].
Proof.
  refine (Link aNil (fun _ K => K tt (fun Q => Q) []) (fun e K R H => H tt _ [] True (fun Q => _) >> _)).
  - split; auto.
  - split; [intros B [] _; now destruct B | left; auto].
Defined.

Definition every_such (b : operand S implies s) (a : every_args S ss) : every_args S (s :: ss) :=
  Link (aCons (written b) (written a)) (fun e K => forall v, sense a e (fun ws G => K (v, ws) (fun Q => sense b e v (G Q))))
    (fun e K R H =>
      under_all (fun v => linked a e _ (fun ws => holds S e (written b) v -> R (v, ws)) (fun ws G l C D =>
        H _ _ l _ (fun Q => linked b e v _ >> under_both implies (iff_refl _) (D Q) <<- imp_assoc _ C Q) >> premise_before))
      >> all_pair (holds S e (written b)) _ R).

Definition every_negated (b : reading S s) (a : every_args S ss) : every_args S (s :: ss) :=
  Link (aCons (fNeg (written b)) (written a)) (fun e K => forall v, sense a e (fun ws G l => K (v, ws) G (sense b e v :: l)))
    (fun e K R H =>
      under_all (fun v => linked a e _ (fun ws => ~ holds S e (written b) v -> R (v, ws)) (fun ws G l C D =>
        H _ G (_ :: l) C D >> under_both implies (iff_refl C) (alternative_after
          >> under_both (fun A B => (~ A -> R (v, ws)) \/ B) (linked b e v) (iff_refl _))))
      >> all_pair (fun v => ~ holds S e (written b) v) _ R).

Definition every_any (a : every_args S ss) : every_args S (s :: ss).
Proof.
  refine (Link (aCons (fTop s) (written a)) (fun e K => forall v, sense a e (fun ws => K (v, ws))) (fun e K R H =>
    under_all (fun v => linked a e _ (fun ws => R (v, ws)) (fun ws => H (v, ws))) >> _ >> all_pair (fun _ => ~ False) _ R)).
  split; auto.
Defined.

Definition every_term (u : term S s) (a : every_args S ss) : every_args S (s :: ss).
Proof.
  refine (Link (aCons (written u) (written a)) (fun e K => sense a e (fun ws => K (sense u e, ws))) (fun e K R H =>
    linked a e _ (fun ws => R (sense u e, ws)) (fun ws => H (sense u e, ws)) >> _ >> all_pair (holds S e (written u)) _ R)).
  split; [intros B v ws A ->%(linked u e v); exact (B ws A) | intros B ws A; exact (B _ ws A (proj2 (linked u e _) eq_refl))].
Defined.

(** A diamond as a premise: [(exists v, P v) -> Q] is read as [forall v, P v -> Q]. *)
Definition premise_diamond (o : op Sg ss s) (a : every_args S ss) : operand S implies s.
Proof.
  refine (Link (fApp o (written a)) (fun e w Q => sense a e (fun ws G l => relates S o w ws -> G (disjoined Q l)))
    (fun e w Q => linked a e _ (fun ws => rel (frame_in S) o w ws -> Q)
      (fun ws G l C D => under_both implies (relates_right Th S _ _ o w ws) (D _) >> unless_related) >> _)).
  split; [intros B (ws & R & A); exact (B ws A R) | intros B ws A R; exact (B (ex_intro _ ws (conj R A)))].
Defined.

Definition box (o : op Sg ss s) (a : every_args S ss) : reading S s.
Proof.
  refine (Link (fNeg (fApp o (written a))) (fun e w => sense a e (fun ws G l => relates S o w ws -> G (any_of l)))
    (fun e w => linked a e _ (fun ws => ~ rel (frame_in S) o w ws) (fun ws G l C D =>
      under_both implies (relates_right Th S _ _ o w ws) (D _ >> under_both implies (iff_refl C) _) >> unless_related) >> _)).
  - destruct l; cbn; tauto.
  - split; [intros B (ws & R & A); exact (B ws A R) | intros B ws A R; exact (B (ex_intro _ ws (conj R A)))].
Defined.

(** ** Claims *)

Definition everywhere (a : reading S s) : claim S s :=
  Link (written a) (fun e => forall w, sense a e w) (fun e => under_all (linked a e)).

Definition equation (u v : term S s) : claim S s.
Proof.
  refine (Link (fIff (written u) (written v)) (fun e => sense u e = sense v e)
    (fun e => _ >> linked (everywhere (equivalence (equals u) (equals v))) e)).
  split; [intros E w; cbn; rewrite E; apply iff_refl | intros H; exact (proj1 (H _) eq_refl)].
Defined.

Definition anchored (u : term S s) : anchor S s :=
  Link (written u) (sense u, fun _ Q => Q)
    (fun e Q => all_at Q _ <<- under_all (fun w => under_both implies (linked u e w) (iff_refl _))).

Definition anchored_left (a : anchor S s) (b : operand S implies s) : anchor S s :=
  Link (fAnd (written a) (written b)) (fst (sense a), fun e Q => snd (sense a) e (sense b e (fst (sense a) e) Q))
    (fun e Q => linked a e (fun w => sense b e w (Q w))
      >> under_all (fun w => under_both implies (iff_refl _) (linked b e w _) >> holds_both)).

Definition anchored_right (b : operand S implies s) (a : anchor S s) : anchor S s :=
  Link (fAnd (written b) (written a)) (sense (anchored_left a b)) (fun e Q => linked (anchored_left a b) e Q
    >> under_all (fun w => iff_sym holds_both >> conj (fun H B A => H A B) (fun H A B => H B A) >> holds_both)).

Definition there (a : anchor S s) (b : reading S s) : claim S s :=
  Link (fImp (written a) (written b)) (fun e => snd (sense a) e (sense b e (fst (sense a) e))) (fun e =>
    linked a e (sense b e)
    >> under_all (fun w => under_both implies (iff_refl _) (linked b e w) <<- sat_imp (fst e) (snd e) _ _ w)).

(** For a premise that says the same at every world. *)
Definition provided (a : operand S implies s) (rigid : forall e w Q, sense a e w Q <-> sense a e (some_world S s) Q)
    (c : claim S s) : claim S s.
Proof.
  refine (Link (fImp (written a) (written c)) (fun e => sense a e (some_world S s) (sense c e)) (fun e =>
    _ >> under_all (fun w => linked a e w _ <<- sat_imp (fst e) (snd e) (written a) (written c) w))).
  refine (linked a e _ _ >> _ <<- under_all (fun w => rigid e w (holds S e (written c) w) >> linked a e _ _)).
  split; [intros H w A; exact (proj1 (linked c e) (H A) w) | intros H A; exact (proj2 (linked c e) (fun w => H w A))].
Defined.

End Rules.

(** The same reading, under names for its formula and its sense. A kernel then looks no deeper. *)
Definition restated {X Y R} (a : @link X Y R) x y (same_written : written a = x) (same_sense : sense a = y) : link R.
Proof. refine (Link x y _). subst. apply linked. Defined.

(** ** From validity to plain statements, and back *)

Lemma by_validity {Sg Th} (S : @setting Sg Th) s (c : claim S s) : valid_on (frame_in S) (written c) -> forall e, sense c e.
Proof. intros V e. apply (linked c), V. Qed.

Lemma valid {Sg Th} (S : @setting Sg Th) s (c : claim S s) : (forall e, sense c e) -> valid_on (frame_in S) (written c).
Proof. intros H M g. exact (proj1 (linked c (M, g)) (H _)). Qed.

(** Conjunctions and equivalences, spelled alike in Coq and Lean. *)
Definition both {P Q : Prop} (p : P) (q : Q) : P /\ Q := conj p q.
Definition left_of {P Q : Prop} : P /\ Q -> P := @proj1 P Q.
Definition right_of {P Q : Prop} : P /\ Q -> Q := @proj2 P Q.
Definition both_ways {P Q : Prop} (f : P -> Q) (g : Q -> P) : P <-> Q := conj f g.
Definition forth {P Q : Prop} (H : P <-> Q) : P -> Q := proj1 H.
Definition back {P Q : Prop} (H : P <-> Q) : Q -> P := proj2 H.
Arguments both {P Q} & _ _.
Arguments both_ways {P Q} & _ _.

Lemma listed_apart {T} {l : list T} (H : NoDup l) (m n : nat) (some : T) :
  Nat.ltb m (length l) && Nat.ltb n (length l) && negb (Nat.eqb m n) = true -> nth m l some <> nth n l some.
Proof.
  intros [[M%Nat.ltb_lt N%Nat.ltb_lt]%andb_true_iff D%negb_true_iff%Nat.eqb_neq]%andb_true_iff E.
  exact (D (proj1 (NoDup_nth l some) H m n M N E)).
Qed.

Lemma two_apart {T} {u v : T} : u <> v -> NoDup [u; v].
Proof. intros H. repeat constructor; [intros [E|[]]; auto | intros []]. Qed.

(** ** A setting from types, relations and functions *)

(** The worlds of a sort that a statement does not mention. *)
Definition point : Type := unit.
Definition the_point : point := tt.

Fixpoint function_type {I : Type} (W : I -> Type) (ss : list I) (R : Type) : Type :=
  match ss with [] => R | s :: ss => W s -> function_type W ss R end.

Fixpoint on_tuple {I : Type} {W : I -> Type} {ss : list I} {R : Type} : function_type W ss R -> tuple W ss -> R :=
  match ss with [] => fun r _ => r | s :: ss => fun f ws => on_tuple (f (fst ws)) (snd ws) end.

(** A relation, which is the graph of the function if [is_functional]. The function may fall back on a given world. *)
Definition operation {I} (W : I -> Type) ss s (is_functional : bool) :=
  link (fun (r : W s -> tuple W ss -> Prop) (f : W s -> tuple W ss -> W s) =>
    is_functional = true -> forall v w ws, r w ws <-> w = f v ws).

Section Operations.
Context {I : Type} {W : I -> Type} {ss : list I} {s : I}.

Definition relation (r : W s -> function_type W ss Prop) : operation W ss s false :=
  Link (fun w => on_tuple (r w)) (fun v _ => v) (fun no => False_ind _ (diff_false_true no)).

Definition function_with (r : W s -> function_type W ss Prop) (f : function_type W ss (W s))
    (H : forall w ws, on_tuple (r w) ws <-> w = on_tuple f ws) : operation W ss s true :=
  Link (fun w => on_tuple (r w)) (fun _ => on_tuple f) (fun _ _ => H).

Definition function (f : function_type W ss (W s)) : operation W ss s true :=
  Link (fun w ws => w = on_tuple f ws) (fun _ => on_tuple f) (fun _ _ _ _ => iff_refl _).

Definition unused {b} (u : W s) : operation W ss s b := Link (fun w _ => w = u) (fun _ _ => u) (fun _ _ _ _ => iff_refl _).

End Operations.
Arguments relation {I W ss s} & _.
Arguments function_with {I W ss s} & _ _ _.
Arguments function {I W ss s} & _.
Arguments unused {I W ss s b} & _.

(** The worlds of the named constants, by their numbers, and those of the numerals. *)
Definition constants {I count numerals} {s : I} T (by_number : nat -> T) (numeral : N -> T)
    (c : constant count numerals s) : T :=
  match c with Declared n _ => by_number n | Numeral n _ => numeral n end.

Definition plain_setting {Sg} (Th : theory Sg) (W : sort Sg -> Type) (element : forall s, W s)
    (ops : forall ss s (o : op Sg ss s), operation W ss s (functional Th o))
    (consts : forall s, const Sg s -> W s) : setting Th :=
  Setting Sg Th (Frame W (fun s => inhabits (element s)) (fun ss s o => written (ops ss s o)) consts)
    (fun ss s o => written (ops ss s o)) (fun ss s o => sense (ops ss s o) (element s))
    (fun _ _ _ _ _ => iff_refl _) (fun ss s o F => linked (ops ss s o) F (element s)).

(* The reading is computed before the statement that it meets is unfolded. *)
Global Strategy expand [written sense relates computes worlds conjoined disjoined any_of on_tuple entry below
  prop_value name_value variable_value].

End Read.
