theorem signature_countable : countable_signature Spec.Sg :=
  have sorts : countable Spec.Sorts :=
    countable_of_positions [{% for sort in spec.sorts %}.{{ sort.name }}{% if !loop.last %}, {% endif %}{% endfor %}]
      fun s => {% if spec.sorts.is_empty() %}nomatch s{% else %}s.casesOn{% endif %}{% for _ in spec.sorts %} ⟨{{ loop.index0 }}, rfl⟩{% endfor %}
  have ops : countable (any_op Spec.Sg) :=
    countable_of_positions [{% for op in spec.ops %}@some_op Spec.Sg _ _ Spec.Ops.{{ op.constructor }}{% if !loop.last %},
      {% endif %}{% endfor %}]
      fun ⟨_, _, o⟩ => {% if spec.ops.is_empty() %}nomatch o{% else %}Spec.Ops.casesOn o{% endif %}{% for _ in spec.ops %} ⟨{{ loop.index0 }}, rfl⟩{% endfor %}
  ⟨sorts, ops, countable_constants _ _ sorts⟩
{%- let is_long = self::is_long(page.proofs) %}
{%- if is_long %}

-- Lean's stack overflows on a file of some 20,000 commands, so these brackets make one of many.
local macro "{{ opening }}" commands:command* "⟫" : command => return ⟨Lean.mkNullNode commands⟩
{%- endif %}
{%- for proofs in page.proofs %}

{{ lines.about(proofs.subject) }}-- For {{ proofs.title }}
{%- for batch in proofs.declarations.chunks(100) %}{% if is_long %}
{{ opening }}{% endif %}
{%- for declaration in batch %}
{% if declaration.is_proof %}theorem{% else %}noncomputable def{% endif %} {{ declaration.name }}{{ declaration.binders }}
{%- if let Some(statement) = declaration.statement %} : {{ statement }}{% endif %} := {{ declaration.body }}
{%- endfor %}{% if is_long %}
⟫{% endif %}
{%- endfor %}
{%- endfor %}
