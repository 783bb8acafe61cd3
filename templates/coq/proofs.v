Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [{% for sort in spec.sorts %}Spec.{{ sort.name }}{% if !loop.last %}; {% endif %}{% endfor %}]).
    intros [].{% for _ in spec.sorts %} now exists {{ loop.index0 }}.{% endfor %} }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [{% for op in spec.ops %}@some_op Spec.Sg _ _ Spec.{{ op.constructor }}{% if !loop.last %};
    {% endif %}{% endfor %}]).
  intros (ss & s & []).{% for _ in spec.ops %} now exists {{ loop.index0 }}.{% endfor %}
Qed.
{%- for proofs in page.proofs %}

{{ lines.about(proofs.subject) }}(* For {{ proofs.title }} *)
{%- for declaration in proofs.declarations %}
Definition {{ declaration.name }}{{ declaration.binders }}
{%- if let Some(statement) = declaration.statement %} : {{ statement }}{% endif %} := {{ declaration.body }}.
{%- endfor %}
{%- endfor %}
