{#- The words that this file uses after `Module Programs` are listed as reserved in ../machine.toml. -#}
{%- macro each(texts) %}{% for text in texts.iter() %} {{ text }}{% endfor %}{% endmacro %}
{%- macro given(hypotheses) %}{% for (name, statement) in hypotheses %}
  ({{ name }} : {{ statement.wrapped().trim_start() }}){% endfor %}{% endmacro %}
{%- macro frame() %}(frame_of (standard {{ setting.packed }})){% endmacro %}

{%- match piece %}
{%- when Piece::Frame { fields, sorts, ops } %}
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
  {{ name }} : {{ field_type }}{% if !loop.last %};{% endif %}{% endfor %} }.

Definition worlds (own_ : Own) (s : Spec.Sorts) : Type :=
  match s with
{%- for sort in sorts %}
  | {{ sort.constructor }} => {{ sort.carrier }}
{%- endfor %}
  end.

Definition some_world own_ s : worlds own_ s :=
  match s with
{%- for sort in sorts %}
  | {{ sort.constructor }} => {{ sort.element }}
{%- endfor %}
  end.

Definition operations own_ ss s (o : Spec.Ops ss s) : meaning (worlds own_) ss s :=
  match o in Spec.Ops ss s return meaning (worlds own_) ss s with
{%- for op in ops %}
  | {{ op.constructor }} => {{ op.meaning }}
{%- endfor %}
  end.

Definition named_world own_ s : nat -> worlds own_ s :=
  match s with
{%- for sort in sorts %}
  | {{ sort.constructor }} => {{ sort.constants }}
{%- endfor %}
  end.

Definition numeral_world own_ s (n : N) : worlds own_ s :=
  match s return worlds own_ s with
{%- for sort in sorts %}{% if sort.has_numerals %} {{ sort.constructor }} => n{% endif %}{% endfor %} | other => some_world own_ other end.

Definition standard own_ : interpretation Spec.Sg :=
  Interpretation Spec.Sg (worlds own_) (some_world own_) (operations own_)
    (constant_world (named_world own_) (numeral_world own_)).

Lemma all_functions own_ : functional_on Spec.Th (frame_of (standard own_)).
Proof. apply functions_are_functional. now intros ? ? []. Qed.

Definition listed_valid own_ : sorted_set Spec.Sg := fun _ => valid_on (frame_of (standard own_)).
Definition variable_ s n : svar Spec.Sg s := @Symbol Spec.Sg true s eq_refl n.
Definition nominal_ s n : nominal Spec.Sg s := @Symbol Spec.Sg true s eq_refl n.
{%- if let Some([exec, control, config]) = setting.machine %}

Section Boxes.
Context {own_ : Own} {M : model (frame_of (standard own_))} {g : assignment (frame_of (standard own_))}
  {π : form Spec.Sg {{ control }}} {γ : form Spec.Sg {{ config }}}.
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

{%- when Piece::Obligation { name, line, reading, method } %}
(* The obligation from line {{ line }} *)
Lemma {{ name }} :
{{ reading.statement.wrapped() }}.
{%- match method %}
{%- when Method::Linear %}
Proof. lia. Qed.
{%- when Method::Unknown %}
Proof. timeout 30 nia. Qed.
{%- when Method::Refuted { atoms, claim, refutation, definitions } %}
Proof.
  exact ({% if !reading.variables.is_empty() %}fun{{ each(reading.variables) }} => {% endif %}by_refutation {{ atoms }}
    {{ claim.argument() }}
    {{ refutation.argument() }}
    Logic.eq_refl{% for definition in definitions %} {{ definition.argument() }}{% endfor %}).
Qed.
{%- endmatch %}

{%- when Piece::Valid { name, formula, proof, link } %}
Lemma {{ name }} own_ : valid_on (frame_of (standard own_)) {{ formula }}.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ {{ formula }}
    {{ proof.argument() }}
    {{ link.argument() }}).
Qed.

{%- when Piece::Programs { identifiers } %}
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
Definition {{ name }} : identifier := {{ number }}.
{%- endfor %}

{%- when Piece::Part(part) %}
Definition {{ part.name }}{{ each(part.binders) }} : {{ part.carrier }} :=
{{ part.value.wrapped() }}.
Lemma {{ part.lemma }}{{ each(setting.binders) }} {model_ : model {{ frame() }}} {values_} :
  Denotes model_ values_ {{ part.formula }} {{ part.instance.argument() }}.
Proof. exact {{ part.link.argument() }}. Qed.

{%- when Piece::Assumed { lemma, name, formula, reading, proof } %}
Lemma {{ lemma }}{{ each(setting.binders) }} ({{ name }} : {{ reading.statement }}) :
  valid_on {{ frame() }} {{ formula }}.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ {{ formula }}
    {{ proof.argument() }}
    {{ reading.link.argument() }}).
Qed.

{%- when Piece::Validates { hypotheses, listed, separations } %}
Lemma validates{{ each(setting.binders) }}{{ given(hypotheses) }} : frame_validates {{ frame() }} Spec.Λ.
Proof.
  exact (theory_validated Spec.Th {{ frame() }}
    {{ listed }}
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world {{ setting.packed }}) (numeral_world {{ setting.packed }}) (fun sort_ =>
       match sort_ return Separates (Spec.distinct_constants sort_) (named_world {{ setting.packed }} sort_) with
{%- for (sort, separation) in separations %}
       | {{ sort }} => {{ separation }}
{%- endfor %}
       end))).
Qed.

{%- when Piece::Consistent { witnesses } %}
(** The axioms are consistent, since the standard frame validates them. *)
Theorem consistent sort_ : ~ Derivable Spec.Λ sort_ (fBot _).
Proof. exact (consistent_by_frame (validates{{ each(witnesses) }})). Qed.

{%- when Piece::Runs { name, title, hypotheses, valid, reading } %}
(** What {{ title }} says of the machine{% if !hypotheses.is_empty() %}, provided that the file's own axioms hold{% endif %}. *)
Theorem {{ name }}{{ each(setting.binders) }}{{ given(hypotheses) }} :
{{ reading.statement.wrapped() }}.
Proof.
  exact ({% if !reading.variables.is_empty() %}fun{{ each(reading.variables) }} => {% endif %}by_validity
    (Proved.{{ valid }} _ (validates{{ each(setting.arguments) }}{% for (name, _) in hypotheses %} {{ name }}{% endfor %}))
    {{ reading.model.argument() }}
    {{ reading.assignment.argument() }}
    {{ reading.world.argument() }}
    {{ reading.link.argument() }}).
Qed.

{%- when Piece::Unread { title } %}
(* {{ title }} is too large to be written out as a statement about runs. *)

{%- when Piece::End { module } %}
End {{ module }}.
{%- endmatch %}
