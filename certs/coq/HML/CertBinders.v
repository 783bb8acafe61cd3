(** The rules of H(@,forall) as certificates apply them. *)
From HML Require Export CertSteps TermSubstitution.

Section OneVariable.
Context {Sg : signature} {s t : sort Sg} {x : svar Sg t}.

Lemma one_variable_itself {φ : form Sg s} : Becomes (one_variable x (fVar x)) φ φ.
Proof. split. simpl. now rewrite sub_self, substitutable_self. Qed.

Context {θ : form Sg t}.

Lemma one_variable_here : Becomes (one_variable x θ) (fVar x) θ.
Proof. split. simpl. now rewrite update_same. Qed.

Lemma one_variable_absent {φ : form Sg s} :
  Lacks φ (free_variable x) -> Becomes (one_variable x θ) φ φ.
Proof.
  intros [H]. split. simpl. rewrite sub_not_free by exact H. f_equal.
  now apply substitutable_not_free_mutual.
Qed.

Lemma one_variable_all {u} {y : svar Sg u} {φ φ' : form Sg s} :
  Lacks (fVar y) (free_variable x) -> Lacks θ (free_variable y) ->
  Becomes (one_variable x θ) φ φ' -> Becomes (one_variable x θ) (fAll y φ) (fAll y φ').
Proof.
  intros [Other] [Safe] [[E S]%pair_equal_spec]. split. simpl in *.
  now rewrite Other, Safe, E, S, orb_true_r.
Qed.

End OneVariable.
Arguments one_variable_absent {Sg s t x θ φ} & _.
Arguments one_variable_all {Sg s t x θ u y φ φ'} & _ _ _.

Section Steps.
Context {Sg : signature} (Λ : sorted_set Sg).

Lemma step_Q1 {s t} (x : svar Sg t) (φ ψ : form Sg s) :
  Lacks φ (free_variable x) -> Derivable Λ s (fImp (fAll x (fImp φ ψ)) (fImp φ (fAll x ψ))).
Proof. intros [H]. now apply by_Q1. Qed.

Lemma step_Barcan {s ss t u} (x : svar Sg u) (o : op Sg ss s) (p : place Sg t ss) φ :
  ArgsLack (plug p (fBot t)) (free_variable x) ->
  Derivable Λ s (fImp (fAll x (fBox o (plug p φ))) (fBox o (plug p (fAll x φ)))).
Proof. intros [H]. now apply by_Barcan. Qed.

Lemma step_Gen {s t} (x : svar Sg t) {φ : form Sg s} : Derivable Λ s φ -> Derivable Λ s (fAll x φ).
Proof. apply by_Gen. Qed.

Lemma step_GenNom {s t} (x : svar Sg t) (j : nominal Sg t) (φ ψ : form Sg s) :
  Lacks φ (the_nominal j) -> Becomes (one_variable x (fName (nNominal j))) φ ψ ->
  Derivable Λ s ψ -> Derivable Λ s (fAll x φ).
Proof. intros [H] [[<- _]%pair_equal_spec]. now apply by_GenNom. Qed.

End Steps.

Section TermScheme.
Context {Sg : signature} {Th : theory Sg} {Λ : sorted_set Sg} (Q : HasTermScheme Th Λ).

Lemma generic_Q2 {s t} (x : svar Sg t) θ (φ ψ : form Sg s) :
  IsTerm Th θ -> Becomes (one_variable x θ) φ ψ -> Derivable Λ s (fImp (fAll x φ) ψ).
Proof. intros [T] [[<- S]%pair_equal_spec]. now apply Q. Qed.

Lemma generic_SubstTerms (I : instantiation Th) {s} (φ ψ : form Sg s) :
  Becomes (uniformly (sends I) sNil) φ ψ -> Derivable Λ s φ -> Derivable Λ s ψ.
Proof. intros [[<- L]%pair_equal_spec]. apply (subst_by_term_scheme Q); [apply sends_terms|exact L]. Qed.

End TermScheme.

Lemma step_Q2 {Sg} (Th : theory Sg) {s t} (x : svar Sg t) θ (φ ψ : form Sg s) :
  IsTerm Th θ -> Becomes (one_variable x θ) φ ψ -> Derivable (axioms_of Th) s (fImp (fAll x φ) ψ).
Proof. apply generic_Q2, theory_has_term_scheme. Qed.

Lemma step_SubstTerms {Sg} {Th : theory Sg} (I : instantiation Th) {s} (φ ψ : form Sg s) :
  Becomes (uniformly (sends I) sNil) φ ψ ->
  Derivable (axioms_of Th) s φ -> Derivable (axioms_of Th) s ψ.
Proof. apply generic_SubstTerms, theory_has_term_scheme. Qed.
