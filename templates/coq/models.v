{%- macro by_sort(table) -%}
(fun s : Spec.Sorts => match s return list N with
{%- for (sort, entries) in sorts.iter().zip(table.iter()) %}
    | {{ sort }} => {{ print.term(entries) }}%N
{%- endfor %}
    end)
{%- endmacro %}

{%- macro frame_of_axioms(frame) %}
{%- for body in frame.blocks %}
Definition blocks_{{ loop.index }} := {{ print.argument(body) }}.
{%- endfor %}
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with
{%- for (sort, last) in sorts.iter().zip(frame.last_worlds.iter()) %} | {{ sort }} => {{ last }}%N{% endfor %} end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
{%- for (op, blocks) in frame.relations %}
    | {{ op }} => {{ print.argument(blocks) }}
{%- endfor %}
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ({{ by_sort(frame.constants) }} s)
    {{ print.term(frame.numerals) }}%N c).
{%- for body in frame.cases %}
Definition cases_{{ loop.index }} : cases Spec.Sg := {{ print.argument(body) }}.
{%- endfor %}
{%- for (axiom, cases) in frame.axioms %}
Lemma valid_{{ loop.index }} : valid_on (finite_frame D) {{ axiom }}.
Proof. refine (valid_by_cases D (axiom_value_{{ loop.index }} D) {{ print.argument(cases) }} _). vm_compute. reflexivity. Qed.
{%- endfor %}
Lemma functions ss s (o : Spec.Ops ss s) : (if Spec.is_functional ss s o then is_total_function D o else true) = true.
Proof. destruct o; vm_compute; reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th {{ print.argument(frame.every_axiom) }} functions _).
  intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
{%- endmacro %}

{%- macro consistent(validates) %}
(** Some frame validates Λ, so [bot] is derivable at no sort.{% if imports_nat %}
    That frame is finite, so its numbers are not the natural numbers.{% endif %} *)
Theorem axioms_consistent :
  (exists F, frame_validates F Spec.Λ) /\ forall s, ~ Derivable Spec.Λ s (fBot s).
Proof. exact (consistent_on {{ validates }}). Qed.
{%- endmacro %}

{%- match piece %}
{%- when ModelPiece::Axioms(axioms) %}
(* How to evaluate each axiom on a finite frame. *)
{%- for axiom in axioms %}
Definition axiom_value_{{ loop.index }} (D : finite Spec.Sg) V A : value D V A {{ axiom.statement }} :=
  {{ print.argument(axiom.body) }}.
{%- endfor %}

{%- when ModelPiece::TrivialConsistency %}
Lemma point_frame_validates : frame_validates (point_frame Spec.Sg) Spec.Λ.
Proof. apply (point_validates Spec.Th); [reflexivity|]. now intros [] [] []. Qed.
{{ consistent("point_frame_validates") }}

{%- when ModelPiece::Inconsistency { sort, proof } %}
(** Λ derives [bot], so no frame validates it, and every formula is valid on all that do. *)
Theorem axioms_inconsistent :
  Derivable Spec.Λ {{ sort }} (fBot _) /\ ~ exists F, frame_validates F Spec.Λ.
Proof. split; [exact {{ proof }}|]. intros [frame_ valid_]. exact (proj2 (consistent_on valid_) _ {{ proof }}). Qed.

{%- when ModelPiece::Consistency { frame } %}
Module Frame_of_axioms.
{{- frame_of_axioms(frame) }}
End Frame_of_axioms.
{{ consistent("Frame_of_axioms.validates") }}

{%- when ModelPiece::Refutation { module, frame, valuation, statement, theorem } %}
Module {{ module }}.
{{- frame_of_axioms(frame) }}
Definition T : tables Spec.Sg := @Tables Spec.Sg
{%- for table in valuation.tables %}
  {{ by_sort(table) }}
{%- endfor %}.
Definition V := knowledge_of D T.
Definition A := bindings_of D T.
{%- for step in valuation.steps %}
{%- if let Some(truths) = step.truths %}
Definition {{ step.name }}_found : value D V {{ print.argument(step.bindings) }} {{ step.formula }} := {{ print.argument(step.body) }}.
Definition {{ step.name }}_range := between D {{ step.sort }} {{ print.argument(truths.yes) }} {{ print.argument(truths.no) }}.
Lemma {{ step.name }}_bounds : bounds D V {{ print.argument(step.bindings) }} {{ step.formula }} {{ step.name }}_range.
Proof. refine (bounds_checked {{ step.name }}_found _ _). vm_compute. reflexivity. Qed.
Definition {{ step.name }} := Value _ {{ step.name }}_bounds.
{%- else %}
Definition {{ step.name }} : value D V {{ print.argument(step.bindings) }} {{ step.formula }} := {{ print.argument(step.body) }}.
{%- endif %}
{%- endfor %}
Definition result : value D V A Spec.{{ statement }} := {{ print.argument(valuation.value) }}.
Lemma fails : false_at result {{ valuation.world }} = true.
Proof. vm_compute. reflexivity. Qed.
Definition F := finite_frame D.
Definition has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions.
Definition not_valid := not_valid_by D T result _ fails.
End {{ module }}.

(** It is false somewhere on a frame that validates Λ, so it is not derivable.{% if imports_nat %}
    That frame is finite, so its numbers are not the natural numbers.{% endif %} *)
Theorem {{ theorem }} :
  ~ (forall F, frame_validates F Spec.Λ -> valid_on F Spec.{{ statement }}) /\
  ~ Derivable Spec.Λ _ Spec.{{ statement }}.
Proof. exact (refuted_on {{ module }}.validates {{ module }}.not_valid). Qed.
{%- endmatch %}
