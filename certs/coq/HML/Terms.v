(** Theories: axioms, functional operators and distinct constants, and the set Λ they stand for. *)
From HML Require Export SubstitutionLemma ProofSystem.

Record theory (Sg : signature) : Type := Theory {
  listed : list {s & form Sg s};
  functional : forall ss s, op Sg ss s -> bool;
  distinct : forall s, const Sg s -> const Sg s -> bool
}.
Arguments Theory {Sg} _ _ _.
Arguments listed {Sg} _.
Arguments functional {Sg} _ {ss s} _.
Arguments distinct {Sg} _ {s} _ _.

(** A term is a state symbol, or a functional operator applied to terms. *)
Fixpoint is_term {Sg} (Th : theory Sg) {s} (θ : form Sg s) : bool :=
  match θ with
  | fName _ | fVar _ => true
  | fApp o a => functional Th o && are_terms Th a
  | _ => false
  end
with are_terms {Sg} (Th : theory Sg) {ss} (a : args Sg ss) : bool :=
  match a with
  | aNil => true
  | aCons θ a => is_term Th θ && are_terms Th a
  end.

(** The Λ of a theory. Q2 already covers the state symbols, so the term scheme is listed for the
    other terms only, and a theory without functional operators has no instance of it. *)
Inductive axioms_of {Sg} (Th : theory Sg) : forall s, form Sg s -> Prop :=
| ax_listed {s} (φ : form Sg s) :
    In (existT _ s φ) (listed Th) -> axioms_of Th s φ
| ax_distinct s {t} (h : hybrid Sg = true) (c d : const Sg t) :
    distinct Th c d = true -> axioms_of Th s (fNeg (fAt s (nConst h c) (fName (nConst h d))))
| ax_term {s t ss} (x : svar Sg t) (o : op Sg ss t) (a : args Sg ss) (φ : form Sg s) :
    is_term Th (fApp o a) = true -> substitutable x (fApp o a) φ = true ->
    axioms_of Th s (fImp (fAll x φ) (sub x (fApp o a) φ)).

Section Terms.
Context {Sg : signature} (Th : theory Sg).

Lemma by_Listed {s} (φ : form Sg s) : In (existT _ s φ) (listed Th) -> Derivable (axioms_of Th) s φ.
Proof. intros H. now apply by_Axiom, ax_listed. Qed.

Lemma by_Distinct s {t} (h : hybrid Sg = true) (c d : const Sg t) :
  distinct Th c d = true ->
  Derivable (axioms_of Th) s (fNeg (fAt s (nConst h c) (fName (nConst h d)))).
Proof. intros H. now apply by_Axiom, ax_distinct. Qed.

(** Q2 for every term. *)
Theorem by_Q2Term {s t} (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
  is_term Th θ = true -> substitutable x θ φ = true ->
  Derivable (axioms_of Th) s (fImp (fAll x φ) (sub x θ φ)).
Proof.
  intros T S. destruct θ; try discriminate T; try now apply by_Q2. now apply by_Axiom, ax_term.
Qed.

(** Q2 for every term is derivable from Λ, which need not be the theory's. *)
Definition HasTermScheme (Λ : sorted_set Sg) : Prop :=
  forall s t (x : svar Sg t) θ (φ : form Sg s), is_term Th θ = true -> substitutable x θ φ = true ->
  Derivable Λ s (fImp (fAll x φ) (sub x θ φ)).

Lemma theory_has_term_scheme : HasTermScheme (axioms_of Th).
Proof. exact (@by_Q2Term). Qed.

(** The functional operators are total functions from their arguments' worlds. *)
Definition functional_on (F : frame Sg) : Prop :=
  forall ss s (o : op Sg ss s), functional Th o = true ->
  forall ws, exists v, forall w, rel F o w ws <-> w = v.

Definition distinct_on (F : frame Sg) : Prop :=
  forall s (c d : const Sg s), distinct Th c d = true -> const_world F c <> const_world F d.

Lemma term_denotes_mutual {F} (M : model F) g : functional_on F ->
  (forall s (θ : form Sg s), is_term Th θ = true -> exists v, denotes M g θ v) /\
  (forall ss (a : args Sg ss), are_terms Th a = true ->
     exists vs, forall ws, sat_args M g a ws <-> ws = vs).
Proof.
  intros Fun. apply form_args_ind; try discriminate.
  - eauto using denotes_name.
  - eauto using denotes_var.
  - intros s ss o a IH [Fo [vs A]%IH]%andb_true_iff. destruct (Fun _ _ o Fo vs) as [v R].
    exists v. intros w. rewrite <- R. split.
    + now intros (ws & H & ->%A).
    + intros H. exists vs. now rewrite A.
  - exists tt. now intros [].
  - intros s ss θ IHθ a IHa [[v D]%IHθ [vs A]%IHa]%andb_true_iff. exists (v, vs).
    intros [w ws]. simpl. now rewrite (D w), A, pair_equal_spec.
Qed.

(** Where the functional operators are total functions, a term holds at exactly one world. *)
Lemma term_denotes {F} (M : model F) g {s} (θ : form Sg s) :
  functional_on F -> is_term Th θ = true -> exists v, denotes M g θ v.
Proof. intros Fun. now apply term_denotes_mutual. Qed.

(** The term scheme is valid on such frames. *)
Theorem term_scheme_valid F {s t} (x : svar Sg t) θ (φ : form Sg s) :
  functional_on F -> is_term Th θ = true -> substitutable x θ φ = true ->
  valid_on F (fImp (fAll x φ) (sub x θ φ)).
Proof.
  intros Fun T S M g w. apply sat_imp. intros A. destruct (term_denotes M g θ Fun T) as [v D].
  now apply (substitution_lemma M g x θ v).
Qed.

(** A frame validates Λ if it validates the listed axioms and respects the declarations. *)
Theorem theory_validated F :
  (forall s φ, In (existT _ s φ) (listed Th) -> valid_on F φ) ->
  functional_on F -> distinct_on F -> frame_validates F (axioms_of Th).
Proof.
  intros Listed Fun Dist s φ H. destruct H.
  - auto.
  - intros M g w. now apply Dist.
  - now apply term_scheme_valid.
Qed.

(** Without the term scheme, Λ is pure if the listed axioms are. *)
Theorem theory_pure :
  (forall s φ, In (existT _ s φ) (listed Th) -> pure φ = true) ->
  binders Sg = false \/ (forall ss s (o : op Sg ss s), functional Th o = false) ->
  forall s φ, axioms_of Th s φ -> pure φ = true.
Proof.
  intros Listed NoScheme s φ H. destruct H as [| |s t ss x o a φ T _]; [auto|reflexivity|].
  destruct NoScheme as [B|N].
  - pose proof (symbol_allowed x). congruence.
  - simpl in T. now rewrite N in T.
Qed.

(** In K, Λ holds nothing but the listed axioms. *)
Lemma theory_empty : hybrid Sg = false -> listed Th = [] -> forall s φ, ~ axioms_of Th s φ.
Proof.
  intros K E s φ H. destruct H as [s φ H| |s t ss [B _] o a φ _ _].
  - now rewrite E in H.
  - congruence.
  - unfold hybrid, binders in *. now destruct (logic_of Sg).
Qed.

End Terms.
