{%- macro applied(name, head, op) %}
Definition {{ name }}{% for sort in op.args %} (_{{ loop.index }} : form Sg {{ sort }}){% endfor %} : form Sg {{ op.result }} :=
  @{{ head }} Sg _ _ {{ op.constructor }} {% for _ in op.args %}(aCons _{{ loop.index }} {% endfor %}aNil{% for _ in op.args %}){% endfor %}.
{%- endmacro %}

{%- macro stated(statement) %}

{{ lines.about(statement.subject) }}
{%- for definition in statement.definitions -%}
Definition {{ definition.name }}{{ print.arguments(definition.binders) }} : form Sg {{ definition.sort }} :=
  {{ print.term(definition.body) }}.

{% endfor -%}
(* {{ statement.comment }} *)
{%- match statement.content %}
{%- when Content::Formula(formula) %}
Definition {{ statement.name }} : form Sg {{ statement.sort }} :=
  {{ print.term(formula) }}.
{%- when Content::Sequent { hypotheses_name, hypotheses, conclusion_name, conclusion } %}
Definition {{ hypotheses_name }} : list (form Sg {{ statement.sort }}) :=
  [ {% for hypothesis in hypotheses %}{{ print.term(hypothesis) }} : form Sg {{ statement.sort }}{% if !loop.last %};
    {% endif %}{% endfor %} ].
Definition {{ conclusion_name }} : form Sg {{ statement.sort }} :=
  {{ print.term(conclusion) }}.
Definition {{ statement.name }} : form Sg {{ statement.sort }} := conjunction {{ hypotheses_name }} ⟶ {{ conclusion_name }}.
{%- when Content::Rule { binders: parameters, hypotheses, conclusion } %}
Definition {{ statement.name }} : Prop :={% if !parameters.is_empty() %} forall{{ print.arguments(parameters) }},{% endif %}
{%- for hypothesis in hypotheses %}
  {{ print.term(hypothesis) }} ->
{%- endfor %}
  {{ print.term(conclusion) }}.
{%- endmatch %}
{%- endmacro -%}

Module Spec.

(** ** The signature *)
{%- if spec.schemes.is_some() %}

Local Unset Elimination Schemes.
{%- endif %}

Inductive Sorts : Set :=
{%- for sort in spec.sorts %}
| {{ sort.name }}
{%- endfor %}.

Inductive Ops : list Sorts -> Sorts -> Type :=
{%- for op in spec.ops %}
| {{ op.constructor }} : Ops [{{ op.args|join("; ") }}] {{ op.result }}
{%- endfor %}.
{%- for scheme in spec.schemes.iter().flatten() %}
Scheme {{ scheme.name }} := Induction for {{ scheme.family }} Sort {{ scheme.sort }}.
{%- endfor %}

Definition is_functional ss s (o : Ops ss s) : bool :=
{%- if spec.has_functional() %}
  match o with
{%- for op in spec.ops %}
  | {{ op.constructor }} => {{ op.functional }}
{%- endfor %}
  end
{%- else %} false{% endif %}.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
{%- if spec.has_constants() %}
Definition constants (s : Sorts) : nat :=
  match s with{% for sort in spec.sorts %} | {{ sort.name }} => {{ print.argument(sort.constants) }}{% endfor %} end.
Definition distinct_constants (s : Sorts) : nat :=
  match s with{% for sort in spec.sorts %} | {{ sort.name }} => {{ print.argument(sort.distinct_constants) }}{% endfor %} end.
Definition has_numerals (s : Sorts) : bool :=
  match s with{% for sort in spec.sorts %} | {{ sort.name }} => {{ sort.has_numerals }}{% endfor %} end.
{%- else %}
Definition constants (s : Sorts) : nat := 0.
Definition distinct_constants (s : Sorts) : nat := 0.
Definition has_numerals (s : Sorts) : bool := false.
{%- endif %}

Definition sorts_eq_dec (s t : Sorts) : {s = t} + {s <> t}.
Proof. destruct s; destruct t; first [left; reflexivity | right; discriminate]. Defined.

Definition Sg : signature :=
  Signature {% match spec.logic %}{% when Logic::K %}LogicK{% when Logic::Hybrid %}LogicAt{% when Logic::Binders %}LogicForall{% endmatch %} Sorts sorts_eq_dec Ops (constant constants has_numerals).
{%- if spec.has_notation %}

(** ** Notation *)

Local Notation top := (fTop _).
Local Notation bot := (fBot _).
Local Notation "∼ a" := (fNeg a) (at level 35, right associativity).
Local Notation "'[@' j ] a" := (fAt _ j a) (at level 35, j at level 0, a at level 35).
Local Notation "'[∀' x ] a" := (fAll x a) (at level 35, x at level 0, a at level 35).
Local Notation "'[∃' x ] a" := (fEx x a) (at level 35, x at level 0, a at level 35).
Local Notation "a ⋀ b" := (fAnd a b) (at level 40, left associativity).
Local Notation "a ⋁ b" := (fOr a b) (at level 50, left associativity).
Local Notation "a ⟶ b" := (fImp a b) (at level 60, right associativity).
Local Notation "a ⟷ b" := (fIff a b) (at level 70, no associativity).
Local Coercion nNominal : nominal >-> name.
Local Coercion fName : name >-> form.
Local Coercion fVar : svar >-> form.
{%- endif %}

(** ** Operators and symbols *)
{% for sort in spec.sorts %}{% if sort.has_numerals %}
Definition numeral (_1 : N) : name Sg {{ sort.name }} := @nConst Sg {{ sort.name }} evident (Numeral _1 evident).
{%- endif %}{% endfor %}
{#- The user's names start here. Below, write only keywords, words of reserved.txt, and names that start with `_`. #}
{%- for op in spec.ops %}
{{- applied(op.function, "fApp", op) }}
{%- if let Some(dual) = op.dual %}{{ applied(dual, "fBox", op) }}{% endif %}
{%- endfor %}
{%- for symbol in spec.symbols %}
Definition {{ symbol.name }} : {{ symbol.type_name }} Sg {{ symbol.sort }} :=
{%- match symbol.kind %}
{%- when Kind::Constant %} @nConst Sg {{ symbol.sort }} evident (Declared {{ print.argument(symbol.number) }} evident).
{%- when Kind::Nominal | Kind::Variable %} @Symbol Sg _ {{ symbol.sort }} evident {{ print.argument(symbol.number) }}.
{%- else %} @fProp Sg {{ symbol.sort }} {{ print.argument(symbol.number) }}.
{%- endmatch %}
{%- endfor %}

(** ** The axioms *)
{%- for statement in spec.axioms %}{{ stated(statement) }}{% endfor %}

{{ lines.about_nothing() }}
{%- for chunk in spec.chunks -%}
Definition {{ chunk.name }} : axiom_list Sg := {{ print.term(chunk.body) }}.
{% endfor %}
(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)
{%- for statement in spec.claims %}{{ stated(statement) }}{% endfor %}

{{ lines.about_nothing() }}End Spec.
