{%- macro numbers() %}
{%- if writer.has_numerals %}
Local Open Scope N_scope.
Local Strategy 1000 [N.add N.sub N.mul N.div N.leb N.eqb N.le N.lt].
{%- endif %}
{%- endmacro %}

{%- match piece %}
{%- when Piece::Definitions(definitions) %}
(** * The abbreviations, in plain mathematics *)

Module PlainDefinitions.
{%- if writer.has_numerals %}
Local Open Scope N_scope.
{%- endif %}
{%- for definition in definitions %}

Definition {{ definition.name }}{{ print.wrapped_binders(definition.binders) }} : {{ print.term(definition.result) }} :=
{{ print.wrapped(definition.body) }}.
{%- endfor %}

(* A reading is computed before the definition that it meets is unfolded. *)
Global Strategy 1000 [{% for definition in definitions %}{{ definition.name }}{% if !loop.last %} {% endif %}{% endfor %}].
End PlainDefinitions.

{%- when Piece::Start { module } %}
(* For the proofs of the plain statements. *)
Module {{ module }}.
{{- numbers() }}

{%- when Piece::Setting { name, tables } %}
Definition {{ name }}_worlds{{ print.arguments(tables.sort_binders) }} (s : {{ tables.spec }}.Sorts) : Type :=
  match s with{% for sort in tables.sorts %} | {{ sort.constructor }} => {{ print.term(sort.carrier) }}{% endfor %} end.
Definition {{ name }}{{ print.arguments(tables.binders) }} : Read.setting {{ tables.spec }}.Th :=
  let W := {{ name }}_worlds{{ print.arguments(tables.sort_arguments) }} in
  Read.plain_setting {{ tables.spec }}.Th W
    (fun s => match s return W s with{% for sort in tables.sorts %} | {{ sort.constructor }} => {{ print.term(sort.element) }}{% endfor %} end)
    (fun ss s o => match o in {{ tables.spec }}.Ops ss s return Read.operation W ss s ({{ tables.spec }}.is_functional ss s o) with
{%- for op in tables.ops %}
     | {{ op.constructor }} => {{ print.term(op.value) }}
{%- endfor %}
     end)
    (fun s => match s return constant {{ tables.spec }}.constants {{ tables.spec }}.has_numerals s -> W s with
{%- for sort in tables.sorts %}
     | {{ sort.constructor }} => {{ print.term(sort.constants) }}
{%- endfor %}
     end).

{%- when Piece::Bridge { name, binders, setting, bridge } %}
Definition {{ name }}{{ print.arguments(binders) }} : ReadNumbers.bridge Standard._some_frame (Read.frame_in {{ print.argument(setting) }}) :=
  let F := Standard._some_frame in let G := Read.frame_in {{ print.argument(setting) }} in
  let sorts s := match s return ReadNumbers.sort_bridge (world F s) (world G s) with
{%- for sort in bridge.sorts %} | {{ sort.constructor }} => {{ print.term(sort.value) }}{% endfor %} end in
  ReadNumbers.bridge_of F G sorts (fun ss s o => match o return ReadNumbers.op_bridge (ReadNumbers.agree_on F G sorts o) with
{%- for op in bridge.ops %}
    | {{ op.constructor }} => {{ print.term(op.value) }}
{%- endfor %}
    end).

{%- when Piece::Reading { name, binders, kind, body } %}
Definition {{ name }}{{ print.arguments(binders) }} : {{ print.term(kind) }} :={{ print.term(body) }}.

{%- when Piece::Plain %}
(** * What is proved, in plain mathematics

    These statements need none of the definitions of modal logic. A sort is a type. An operator is a
    function, or a relation between a world and the worlds of its arguments. A prop is a predicate. *)

Module Plain.
{%- if writer.has_definitions %}
Include PlainDefinitions.
{%- endif %}
{{- numbers() }}

{%- when Piece::Frames %}
(** * Which frames the logic is complete for

    [Proved.frame_completeness] is about the frames that validate the axioms. A pure axiom is
    its own condition, and these are the conditions of the others. *)

Module Frames.
{{- numbers() }}

{%- when Piece::Theorem(theorem) %}
{%- if let Some(comment) = theorem.comment %}
(** {{ comment }} *)
{%- endif %}
Theorem {{ theorem.name }}{{ print.wrapped_binders(theorem.binders) }} :
{{ print.wrapped(theorem.statement) }}.
Proof. exact {{ print.argument(theorem.proof) }}. Qed.

{%- when Piece::FramesOf(theorem) %}
Theorem {{ theorem.name }} (frame_ : frame Spec.Sg) : valid_on frame_ {{ theorem.axiom }} <->
{%- for (name, value) in theorem.lets %}
    let {{ print.term(name) }} := {{ print.term(value) }} in
{%- endfor %}
{{ print.wrapped(theorem.condition) }}.
Proof. exact {{ print.argument(theorem.proof) }}. Qed.

{%- when Piece::TooLarge { title } %}
(* {{ title }} would need too many binders to be written out here. *)

{%- when Piece::End { module } %}
End {{ module }}.
{%- endmatch %}
