{%- match piece %}
{%- when Piece::Definitions(definitions) %}
/-! # The abbreviations, in plain mathematics -/

namespace Plain
{%- for definition in definitions %}

noncomputable def {{ definition.name }}{{ print.wrapped_binders(definition.binders) }} : {{ print.term(definition.result) }} :=
{{ print.wrapped(definition.body) }}
{%- endfor %}

end Plain

{%- when Piece::Start { module } %}
-- For the proofs of the plain statements.
namespace {{ module }}

{%- when Piece::Setting { name, tables } %}
def {{ name }}_worlds{{ print.arguments(tables.sort_binders) }} : {{ tables.spec }}.Sorts → Type :=
  @{{ tables.spec }}.Sorts.rec (fun _ => Type){% for sort in tables.sorts %} {{ print.argument(sort.carrier) }}{% endfor %}
noncomputable def {{ name }}{{ print.arguments(tables.binders) }} : Read.setting {{ tables.spec }}.Th :=
  let W := {{ name }}_worlds{{ print.arguments(tables.sort_arguments) }}
  Read.plain_setting {{ tables.spec }}.Th W
    (@{{ tables.spec }}.Sorts.rec W{% for sort in tables.sorts %} {{ print.argument(sort.element) }}{% endfor %})
{%- if tables.ops.is_empty() %}
    (fun _ _ o => nomatch o)
{%- else %}
    (@{{ tables.spec }}.Ops.rec (fun ss s o => Read.operation W ss s ({{ tables.spec }}.is_functional ss s o))
{%- for op in tables.ops %}
      {{ print.argument(op.value) }}
{%- endfor %})
{%- endif %}
    (@{{ tables.spec }}.Sorts.rec (fun s => constant {{ tables.spec }}.constants {{ tables.spec }}.has_numerals s → W s)
{%- for sort in tables.sorts %}
      {{ print.argument(sort.constants) }}
{%- endfor %})

{%- when Piece::Bridge { name, binders, setting, bridge } %}
noncomputable def {{ name }}{{ print.arguments(binders) }} : ReadNumbers.bridge Standard._some_frame (Read.frame_in {{ print.argument(setting) }}) :=
  let F := Standard._some_frame
  let G := Read.frame_in {{ print.argument(setting) }}
  let sorts := @Spec.Sorts.rec (fun s => ReadNumbers.sort_bridge (F.world s) (G.world s))
{%- for sort in bridge.sorts %} {{ print.argument(sort.value) }}{% endfor %}
  ReadNumbers.bridge_of F G sorts (@Spec.Ops.rec (fun _ _ o => ReadNumbers.op_bridge (ReadNumbers.agree_on F G sorts o))
{%- for op in bridge.ops %}
    {{ print.argument(op.value) }}
{%- endfor %})

{%- when Piece::Reading { name, binders, kind, body } %}
noncomputable def {{ name }}{{ print.arguments(binders) }} : {{ print.term(kind) }} :={{ print.term(body) }}

{%- when Piece::Plain %}
/-! # What is proved, in plain mathematics

These statements need none of the definitions of modal logic. A sort is a type. An operator is a
function, or a relation between a world and the worlds of its arguments. A prop is a predicate. -/

namespace Plain

{%- when Piece::Frames %}
/-! # Which frames the logic is complete for

`Proved.frame_completeness` is about the frames that validate the axioms. A pure axiom is
its own condition, and these are the conditions of the others. -/

namespace Frames

{%- when Piece::Theorem(theorem) %}
{%- if let Some(comment) = theorem.comment %}
/-- {{ comment }} -/
{%- endif %}
theorem {{ theorem.name }}{{ print.wrapped_binders(theorem.binders) }} :
{{ print.wrapped(theorem.statement) }} :=
  {{ print.term(theorem.proof).trim_start() }}

{%- when Piece::FramesOf(theorem) %}
theorem {{ theorem.name }} (frame_ : frame Spec.Sg) : valid_on frame_ {{ theorem.axiom }} ↔
{%- for (name, value) in theorem.lets %}
    let {{ print.term(name) }} := {{ print.term(value) }};
{%- endfor %}
{{ print.wrapped(theorem.condition) }} :={{ print.term(theorem.proof) }}

{%- when Piece::TooLarge { title } %}
-- {{ title }} would need too many binders to be written out here.

{%- when Piece::End { module } %}
end {{ module }}
{%- endmatch %}
