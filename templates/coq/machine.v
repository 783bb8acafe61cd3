{#- The words that this file uses after `Module Programs` are listed in src/export/machine/words.rs. -#}
{%- macro given(hypotheses) %}{% for hypothesis in hypotheses %}
  ({{ print.term(hypothesis.name) }} : {{ print.wrapped(hypothesis.statement).trim_start() }}){% endfor %}{% endmacro %}
{%- macro frame() %}(frame_of (standard {{ setting.packed }})){% endmacro %}

{%- match piece %}
{%- when MachinePiece::Frame { tables: FrameTables { fields, sorts, ops }, some_own } %}
(** * The standard frame

    Nat and Bool are the numbers and the Booleans{% if setting.machine.is_some() %}, and configurations are those of the SMC machine{% endif %}.
    Whatever else the theory declares may be anything: it is a field of [Own]. *)

Module Standard.
Import Numbers Refuter Plain PlainConstants{% if setting.machine.is_some() %} Smc SmcLaws{% endif %}.
Local Open Scope N_scope.
{%- if setting.machine.is_some() %}
Local Notation "x ::= a" := (Assign x a) (at level 80, right associativity).
Local Notation "s ;; t" := (Sequence s t) (at level 90, right associativity).
{%- endif %}

Record Own : Type := { {%- for (name, field_type) in fields %}
  {{ print.term(name) }} : {{ print.term(field_type) }}{% if !loop.last %};{% endif %}{% endfor %} }.

Definition worlds (own_ : Own) (s : Spec.Sorts) : Type :=
  match s with
{%- for sort in sorts %}
  | {{ sort.constructor }} => {{ print.term(sort.carrier) }}
{%- endfor %}
  end.

Definition some_world own_ s : worlds own_ s :=
  match s with
{%- for sort in sorts %}
  | {{ sort.constructor }} => {{ print.term(sort.element) }}
{%- endfor %}
  end.

Definition operations own_ ss s (o : Spec.Ops ss s) : meaning (worlds own_) ss s :=
  match o in Spec.Ops ss s return meaning (worlds own_) ss s with
{%- for op in ops %}
  | {{ op.constructor }} => {{ print.term(op.meaning) }}
{%- endfor %}
  end.

Definition named_world own_ s : nat -> worlds own_ s :=
  match s with
{%- for sort in sorts %}
  | {{ sort.constructor }} => {{ print.term(sort.constants) }}
{%- endfor %}
  end.

Definition numeral_world own_ s (n : N) : worlds own_ s :=
  match s return worlds own_ s with
{%- for sort in sorts %}{% if sort.has_numerals %} {{ sort.constructor }} => n{% endif %}{% endfor %} | other => some_world own_ other end.

Definition standard own_ : interpretation Spec.Sg :=
  Interpretation Spec.Sg (worlds own_) (some_world own_) (operations own_)
    (constant_world (named_world own_) (numeral_world own_)).

(* The facts about numbers hold on each of these frames. Any one passes them on to the plain statements. *)
Definition _some_own : Own := {{ print.term(some_own) }}.
Definition _some_frame := frame_of (standard _some_own).

Lemma all_functions own_ : functional_on Spec.Th (frame_of (standard own_)).
Proof. apply functions_are_functional. now intros ? ? []. Qed.

Definition listed_valid own_ : sorted_set Spec.Sg := fun _ => valid_on (frame_of (standard own_)).
Definition variable_ s n : svar Spec.Sg s := @Symbol Spec.Sg true s eq_refl n.
Definition nominal_ s n : nominal Spec.Sg s := @Symbol Spec.Sg true s eq_refl n.
{%- if let Some(MachineConstructors { exec, controls, configurations }) = setting.machine %}

Section Boxes.
Context {own_ : Own} {M : model (frame_of (standard own_))} {g : assignment (frame_of (standard own_))}
  {π : form Spec.Sg {{ controls }}} {γ : form Spec.Sg {{ configurations }}}.
Local Notation box := (fNeg (@fApp Spec.Sg _ _ {{ exec }} (aCons π (aCons (fNeg γ) aNil)))).

Lemma says_box {w : configuration} {p : control} {P : configuration -> Prop} :
  Denotes M g π p -> (forall after, Says M g γ after (P after)) ->
  Says M g box w (forall after, Exec p w after -> P after).
Proof. exact (says_every (A := standard own_) {{ exec }} Exec eq_refl). Qed.

Lemma says_run {vs : list stack_value} {start : memory} {p} {P : memory -> Prop} :
  Denotes M g π (compile_stmt p) -> (forall final, Says M g γ (vs, final) (P final)) ->
  Says M g box (vs, start) (forall final, Runs p start final -> P final).
Proof.
  intros D H. apply (says_as (says_box (P := sat M g γ) D (fun _ => {| said := iff_refl _ |}))).
  apply (iff_trans every_run). split; intros K final R; now apply (H final), K.
Qed.
End Boxes.
Arguments says_box {own_ M g π γ w p P} & _ _.
Arguments says_run {own_ M g π γ vs start p P} & _ _.
{%- endif %}

{%- when MachinePiece::Obligation { name, line, reading, proof } %}
(* The obligation from line {{ line }} *)
Lemma {{ name }} :
{{ print.wrapped(reading.statement) }}.
{%- match proof %}
{%- when ObligationProof::Linear %}
Proof. lia. Qed.
{%- when ObligationProof::Unknown %}
Proof. timeout 30 nia. Qed.
{%- when ObligationProof::Refuted { atoms, claim, refutation, definitions } %}
Proof.
  exact ({% if !reading.variables.is_empty() %}fun{{ print.arguments(reading.variables) }} => {% endif %}by_refutation {{ print.term(atoms) }}
    {{ print.argument(claim) }}
    {{ print.argument(refutation) }}
    Logic.eq_refl{{ print.arguments(definitions) }}).
Qed.
{%- endmatch %}

{%- when MachinePiece::Valid { name, formula, proof, link } %}
Lemma {{ name }} own_ : valid_on (frame_of (standard own_)) {{ formula }}.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ {{ formula }}
    {{ print.argument(proof) }}
    {{ print.argument(link) }}).
Qed.

{%- when MachinePiece::Programs { identifiers } %}
{%- if setting.machine.is_some() %}
(** * What is proved of the machine

    [Runs p start final] says that the program [p], started on the memory [start], stops with the
    memory [final]. [store m x n] is the memory [m] with the variable [x] set to [n]. *)
{% endif %}
Module Programs.
Import Numbers Plain PlainConstants{% if setting.machine.is_some() %} Smc SmcLaws{% endif %} Standard.
Local Open Scope N_scope.
{%- if setting.machine.is_some() %}
Local Notation "x ::= a" := (Assign x a) (at level 80, right associativity).
Local Notation "s ;; t" := (Sequence s t) (at level 90, right associativity).
{%- endif %}
{% for (name, number) in identifiers %}
Definition {{ print.term(name) }} : identifier := {{ print.term(number) }}.
{%- endfor %}

{%- when MachinePiece::Part(part) %}
Definition {{ part.name }}{{ print.arguments(part.binders) }} : {{ print.term(part.carrier) }} :=
{{ print.wrapped(part.value) }}.
Lemma {{ part.lemma }}{{ setting.binders }} {model_ : model {{ frame() }}} {values_} :
  Denotes model_ values_ {{ part.formula }} {{ print.argument(part.instance) }}.
Proof. exact {{ print.argument(part.link) }}. Qed.

{%- when MachinePiece::Assumed { lemma, hypothesis, formula, proof, link } %}
Lemma {{ lemma }}{{ setting.binders }} ({{ print.term(hypothesis.name) }} : {{ print.term(hypothesis.statement) }}) :
  valid_on {{ frame() }} {{ formula }}.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ {{ formula }}
    {{ print.argument(proof) }}
    {{ print.argument(link) }}).
Qed.

{%- when MachinePiece::Validates { hypotheses, listed, separations } %}
Lemma validates{{ setting.binders }}{{ given(hypotheses) }} : frame_validates {{ frame() }} Spec.Λ.
Proof.
  exact (theory_validated Spec.Th {{ frame() }}
    {{ print.term(listed) }}
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world {{ setting.packed }}) (numeral_world {{ setting.packed }}) (fun sort_ =>
       match sort_ return Separates (Spec.distinct_constants sort_) (named_world {{ setting.packed }} sort_) with
{%- for (sort, separation) in separations %}
       | {{ sort }} => {{ print.term(separation) }}
{%- endfor %}
       end))).
Qed.

{%- when MachinePiece::Consistent { witnesses } %}
(** The axioms are consistent, since the standard frame validates them. *)
Theorem consistent sort_ : ~ Derivable Spec.Λ sort_ (fBot _).
Proof. exact (consistent_by_frame (validates{{ print.arguments(witnesses) }})). Qed.

{%- when MachinePiece::Runs { name, title, hypotheses, valid, reading } %}
(** What {{ title }} says of the machine{% if !hypotheses.is_empty() %}, provided that the file's own axioms hold{% endif %}. *)
Theorem {{ name }}{{ setting.binders }}{{ given(hypotheses) }} :
{{ print.wrapped(reading.statement) }}.
Proof.
  exact ({% if !reading.variables.is_empty() %}fun{{ print.arguments(reading.variables) }} => {% endif %}by_validity
    (Proved.{{ valid }} _ (validates{{ setting.arguments }}{% for hypothesis in hypotheses %} {{ print.term(hypothesis.name) }}{% endfor %}))
    {{ print.argument(reading.model) }}
    {{ print.argument(reading.assignment) }}
    {{ print.argument(reading.world) }}
    {{ print.argument(reading.link) }}).
Qed.

{%- when MachinePiece::Unread { title } %}
(* {{ title }} is too large to be written out as a statement about runs. *)

{%- when MachinePiece::End { module } %}
End {{ module }}.
{%- endmatch %}
