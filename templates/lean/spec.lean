{%- macro applied(name, head, op) %}
noncomputable def {{ name }}{% for sort in op.args %} (_{{ loop.index }} : form Sg {{ sort }}){% endfor %} : form Sg {{ op.result }} :=
  @{{ head }} Sg _ _ {{ op.constructor }} {% for _ in op.args %}(aCons _{{ loop.index }} {% endfor %}aNil{% for _ in op.args %}){% endfor %}
{%- endmacro %}

{%- macro stated(statement) %}

{{ lines.about(statement.subject) }}
{%- for definition in statement.definitions -%}
noncomputable def {{ definition.name }}{{ print.arguments(definition.binders) }} : form Sg {{ definition.sort }} :=
  {{ print.term(definition.body) }}

{% endfor -%}
-- {{ statement.comment }}
{%- match statement.content %}
{%- when Content::Formula(formula) %}
noncomputable def {{ statement.name }} : form Sg {{ statement.sort }} :=
  {{ print.term(formula) }}
{%- when Content::Sequent { hypotheses_name, hypotheses, conclusion_name, conclusion } %}
noncomputable def {{ hypotheses_name }} : List (form Sg {{ statement.sort }}) :=
  [ {% for hypothesis in hypotheses %}{{ print.term(hypothesis) }}{% if !loop.last %},
    {% endif %}{% endfor %} ]
noncomputable def {{ conclusion_name }} : form Sg {{ statement.sort }} :=
  {{ print.term(conclusion) }}
noncomputable def {{ statement.name }} : form Sg {{ statement.sort }} := conjunction {{ hypotheses_name }} ⟶ {{ conclusion_name }}
{%- when Content::Rule { binders: parameters, hypotheses, conclusion } %}
def {{ statement.name }} : Prop :={% if !parameters.is_empty() %} ∀{{ print.arguments(parameters) }},{% endif %}
{%- for hypothesis in hypotheses %}
  {{ print.term(hypothesis) }} →
{%- endfor %}
  {{ print.term(conclusion) }}
{%- endmatch %}
{%- endmacro -%}

namespace Spec

/-! ## The signature -/

inductive Sorts : Type where
{%- for sort in spec.sorts %}
  | {{ sort.name }}
{%- endfor %}
  deriving DecidableEq
open Sorts

inductive Ops : List Sorts → Sorts → Type where
{%- for op in spec.ops %}
  | {{ op.constructor }} : Ops [{{ op.args|join(", ") }}] {{ op.result }}
{%- endfor %}
open Ops

noncomputable def is_functional (ss : List Sorts) (s : Sorts) (o : Ops ss s) : Bool :=
{%- if spec.has_functional() %}
  o.casesOn
{%- for op in spec.ops %}
    ({{ op.constructor }} := {{ op.functional }})
{%- endfor %}
{%- else %} false{% endif %}

/-! How many constants each sort has; how many of them, from the first on, are distinct; and
whether it also has the numerals. -/
{%- if spec.has_constants() %}
noncomputable def constants (s : Sorts) : Nat :=
  s.casesOn{% for sort in spec.sorts %} ({{ sort.name }} := {{ print.argument(sort.constants) }}){% endfor %}
noncomputable def distinct_constants (s : Sorts) : Nat :=
  s.casesOn{% for sort in spec.sorts %} ({{ sort.name }} := {{ print.argument(sort.distinct_constants) }}){% endfor %}
noncomputable def has_numerals (s : Sorts) : Bool :=
  s.casesOn{% for sort in spec.sorts %} ({{ sort.name }} := {{ sort.has_numerals }}){% endfor %}
{%- else %}
noncomputable def constants (s : Sorts) : Nat := 0
noncomputable def distinct_constants (s : Sorts) : Nat := 0
noncomputable def has_numerals (s : Sorts) : Bool := false
{%- endif %}

noncomputable abbrev Sg : signature :=
  ⟨{% match spec.logic %}{% when Logic::K %}LogicK{% when Logic::Hybrid %}LogicAt{% when Logic::Binders %}LogicForall{% endmatch %}, Sorts, instDecidableEqSorts, Ops, constant constants has_numerals⟩
{%- if spec.has_notation %}

/-! ## Notation -/

noncomputable abbrev top {s : Sorts} : form Sg s := @fTop Sg s
noncomputable abbrev bot {s : Sorts} : form Sg s := @fBot Sg s
{%- if spec.uses(Sign::Not) %}
local prefix:40 "∼ " => fNeg
{%- endif %}{% if spec.uses(Sign::At) %}
local macro:40 "[@" j:term:max "] " a:term:40 : term => `(fAt _ ($j).as_name $a)
{%- endif %}{% if spec.uses(Sign::Forall) %}
local macro:40 "[∀" x:term:max "] " a:term:40 : term => `(fAll $x $a)
{%- endif %}{% if spec.uses(Sign::Exists) %}
local macro:40 "[∃" x:term:max "] " a:term:40 : term => `(fEx $x $a)
{%- endif %}{% if spec.uses(Sign::And) %}
local infixl:35 " ⋀ " => fAnd
{%- endif %}{% if spec.uses(Sign::Or) %}
local infixl:30 " ⋁ " => fOr
{%- endif %}{% if spec.uses(Sign::Implies) %}
local infixr:27 " ⟶ " => fImp
{%- endif %}{% if spec.uses(Sign::Iff) %}
local infix:26 " ⟷ " => fIff
{%- endif %}
{%- if spec.logic != Logic::K %}
attribute [local instance] nominal_as_formula name_as_formula variable_as_formula
{%- endif %}
{%- endif %}

/-! ## Operators and symbols -/
{% for sort in spec.sorts %}{% if sort.has_numerals %}
noncomputable def numeral (_1 : Nat) : name Sg {{ sort.name }} := @nConst Sg {{ sort.name }} evident (Numeral _1 evident)
{%- endif %}{% endfor %}
{#- The user's names start here. Below, write only keywords, words of reserved.txt, and names that start with `_`. #}
{%- for op in spec.ops %}
{{- applied(op.function, "fApp", op) }}
{%- if let Some(dual) = op.dual %}{{ applied(dual, "fBox", op) }}{% endif %}
{%- endfor %}
{%- for symbol in spec.symbols %}
noncomputable def {{ symbol.name }} : {{ symbol.type_name }} Sg {{ symbol.sort }} :=
{%- match symbol.kind %}
{%- when Kind::Constant %} @nConst Sg {{ symbol.sort }} evident (Declared {{ print.argument(symbol.number) }} evident)
{%- when Kind::Nominal | Kind::Variable %} @Symbol Sg _ {{ symbol.sort }} evident {{ print.argument(symbol.number) }}
{%- else %} @fProp Sg {{ symbol.sort }} {{ print.argument(symbol.number) }}
{%- endmatch %}
{%- endfor %}

/-! ## The axioms -/
{%- for statement in spec.axioms %}{{ stated(statement) }}{% endfor %}

{{ lines.about_nothing() }}
{%- for chunk in spec.chunks -%}
noncomputable def {{ chunk.name }} : axiom_list Sg := {{ print.term(chunk.body) }}
{% endfor %}
/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/
{%- for statement in spec.claims %}{{ stated(statement) }}{% endfor %}

{{ lines.about_nothing() }}end Spec
