{#- The words that this file uses after `namespace Programs` are listed in src/export/machine/words.rs. -#}
{%- macro given(hypotheses) %}{% for hypothesis in hypotheses %}
  ({{ print.term(hypothesis.name) }} : {{ print.wrapped(hypothesis.statement).trim_start() }}){% endfor %}{% endmacro %}
{%- macro frame() %}(frame_of (standard {{ setting.packed }})){% endmacro %}

{%- match piece %}
{%- when MachinePiece::Frame { tables: FrameTables { fields, sorts, ops }, some_own } %}
/-! # The standard frame

Nat and Bool are the numbers and the Booleans{% if setting.machine.is_some() %}, and configurations are those of the SMC machine{% endif %}.
Whatever else the theory declares may be anything: it is a field of `Own`. -/

namespace Standard
-- Checking each proof as it comes keeps the WebAssembly Lean within its memory.
set_option Elab.async false
open HML.Numbers HML.Refuter HML.Plain HML.PlainConstants
{%- if setting.machine.is_some() %} HML.Smc HML.SmcLaws
local infix:25 " ::= " => Assign
local infixr:20 " ;; " => Sequence
{%- endif %}

structure Own : Type 1 where
{%- for (name, field_type) in fields %}
  {{ print.term(name) }} : {{ print.term(field_type) }}
{%- endfor %}

def worlds (own_ : Own) (s : Spec.Sorts) : Type :=
  Spec.Sorts.rec (motive := fun _ => Type)
{%- for sort in sorts %}
    {{ print.argument(sort.carrier) }} -- {{ sort.constructor }}
{%- endfor %}
    s

noncomputable def some_world (own_ : Own) : ∀ s, worlds own_ s :=
  @Spec.Sorts.rec (worlds own_)
{%- for sort in sorts %}
    {{ print.term(sort.element) }}
{%- endfor %}

noncomputable def operations (own_ : Own) : ∀ ss s, Spec.Ops ss s → meaning (worlds own_) ss s :=
  @Spec.Ops.rec (fun ss s _ => meaning (worlds own_) ss s)
{%- for op in ops %}
    {{ print.argument(op.meaning) }} -- {{ op.constructor }}
{%- endfor %}

noncomputable def named_world (own_ : Own) : ∀ s, Nat → worlds own_ s :=
  @Spec.Sorts.rec (fun s => Nat → worlds own_ s)
{%- for sort in sorts %}
    ({{ print.term(sort.constants) }} : Nat → {{ print.term(sort.carrier) }})
{%- endfor %}

noncomputable def numeral_world (own_ : Own) (s : Spec.Sorts) (n : Nat) : worlds own_ s :=
  @Spec.Sorts.rec (worlds own_){% for sort in sorts %} {% if sort.has_numerals %}n{% else %}(some_world own_ _){% endif %}{% endfor %} s

noncomputable def standard (own_ : Own) : interpretation Spec.Sg :=
  ⟨worlds own_, some_world own_, @operations own_, @fun s => constant_world (named_world own_) (numeral_world own_) s⟩

-- The facts about numbers hold on each of these frames. Any one passes them on to the plain statements.
noncomputable def _some_own : Own := {{ print.term(some_own) }}
noncomputable def _some_frame := frame_of (standard _some_own)

theorem all_functions (own_ : Own) : functional_on Spec.Th (frame_of (standard own_)) :=
  functions_are_functional _ _
    (@Spec.Ops.rec (fun ss s o => is_function (operations own_ ss s o) = Spec.is_functional ss s o){% for _ in ops %} rfl{% endfor %})

def listed_valid (own_ : Own) : sorted_set Spec.Sg := fun _ => valid_on (frame_of (standard own_))
noncomputable def variable_ (s : Spec.Sorts) (n : Nat) : svar Spec.Sg s := ⟨rfl, n⟩
noncomputable def nominal_ (s : Spec.Sorts) (n : Nat) : nominal Spec.Sg s := ⟨rfl, n⟩
{%- if let Some(MachineConstructors { exec, controls, configurations }) = setting.machine %}

section
variable {own_ : Own} {M : model (frame_of (standard own_))} {g : assignment (frame_of (standard own_))}
  {π : form Spec.Sg {{ controls }}} {γ : form Spec.Sg {{ configurations }}}

theorem says_box {w : configuration} {p : control} {P : configuration → Prop} (d : Denotes M g π p)
    (h : ∀ after : configuration, Says M g γ after (P after)) :
    Says M g (fNeg (@fApp Spec.Sg _ _ {{ exec }} (aCons π (aCons (fNeg γ) aNil)))) w
      (∀ after, Exec p w after → P after) :=
  says_every (A := standard own_) {{ exec }} Exec rfl d h

theorem says_run {vs : List stack_value} {start : memory} {p} {P : memory → Prop} (d : Denotes M g π (compile_stmt p))
    (h : ∀ final : memory, Says M g γ (vs, final) (P final)) :
    Says M g (fNeg (@fApp Spec.Sg _ _ {{ exec }} (aCons π (aCons (fNeg γ) aNil)))) (vs, start)
      (∀ final, Runs p start final → P final) :=
  says_as (says_box (P := sat M g γ) d fun _ => ⟨.rfl⟩)
    (every_run.trans (forall_congr' fun final => imp_congr_right fun _ => (h final).1))
end
{%- endif %}

{%- when MachinePiece::Obligation { name, line, reading, proof } %}
-- The obligation from line {{ line }}
theorem {{ name }} :
{{ print.wrapped(reading.statement) }} :=
{%- match proof %}
{%- when ObligationProof::Linear %}
  by intros; first | omega | grind
{%- when ObligationProof::Unknown %}
  by intros; set_option maxHeartbeats 200000 in grind
{%- when ObligationProof::Refuted { atoms, claim, refutation, definitions } %}
  {% if !reading.variables.is_empty() %}fun{{ print.arguments(reading.variables) }} => {% endif %}by_refutation {{ print.term(atoms) }}
    {{ print.argument(claim) }}
    {{ print.argument(refutation) }}
    (by decide +kernel){{ print.arguments(definitions) }}
{%- endmatch %}

{%- when MachinePiece::Valid { name, formula, proof, link } %}
theorem {{ name }} (own_ : Own) : valid_on (frame_of (standard own_)) {{ formula }} :=
  fun model_ values_ => by_reading model_ values_ {{ formula }}
    {{ print.argument(proof) }}
    {{ print.argument(link) }}

{%- when MachinePiece::Programs { identifiers } %}
{%- if setting.machine.is_some() %}
/-! # What is proved of the machine

`Runs p start final` says that the program `p`, started on the memory `start`, stops with the
memory `final`. `store m x n` is the memory `m` with the variable `x` set to `n`. -/
{% endif %}
namespace Programs
open HML.Numbers HML.Plain HML.PlainConstants Standard
{%- if setting.machine.is_some() %} HML.Smc HML.SmcLaws
local infix:25 " ::= " => Assign
local infixr:20 " ;; " => Sequence
{%- endif %}
{% for (name, number) in identifiers %}
noncomputable def {{ print.term(name) }} : identifier := {{ print.term(number) }}
{%- endfor %}

{%- when MachinePiece::Part(part) %}
noncomputable def {{ part.name }}{{ print.arguments(part.binders) }} : {{ print.term(part.carrier) }} :=
{{ print.wrapped(part.value) }}
theorem {{ part.lemma }}{{ setting.binders }} {model_ : model {{ frame() }}} {values_} :
    Denotes model_ values_ {{ part.formula }} {{ print.argument(part.instance) }} :=
  {{ print.term(part.link) }}

{%- when MachinePiece::Assumed { lemma, hypothesis, formula, proof, link } %}
theorem {{ lemma }}{{ setting.binders }} ({{ print.term(hypothesis.name) }} : {{ print.term(hypothesis.statement) }}) :
    valid_on {{ frame() }} {{ formula }} :=
  fun model_ values_ => by_reading model_ values_ {{ formula }}
    {{ print.argument(proof) }}
    {{ print.argument(link) }}

{%- when MachinePiece::Validates { hypotheses, listed, separations } %}
theorem validates{{ setting.binders }}{{ given(hypotheses) }} : frame_validates {{ frame() }} Spec.Λ :=
  theory_validated Spec.Th {{ frame() }}
    {{ print.term(listed) }}
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world {{ setting.packed }}) (numeral_world {{ setting.packed }})
      (@Spec.Sorts.rec (fun sort_ => Separates (Spec.distinct_constants sort_) (named_world {{ setting.packed }} sort_))
{%- for (_, separation) in separations %}
        {{ print.argument(separation) }}
{%- endfor %}))

{%- when MachinePiece::Consistent { witnesses } %}
/-- The axioms are consistent, since the standard frame validates them. -/
theorem consistent (sort_) : ¬ Derivable Spec.Λ sort_ (fBot _) :=
  consistent_by_frame (validates{{ print.arguments(witnesses) }})

{%- when MachinePiece::Runs { name, title, hypotheses, valid, reading } %}
/-- What {{ title }} says of the machine{% if !hypotheses.is_empty() %}, provided that the file's own axioms hold{% endif %}. -/
theorem {{ name }}{{ setting.binders }}{{ given(hypotheses) }} :
{{ print.wrapped(reading.statement) }} :=
  {% if !reading.variables.is_empty() %}fun{{ print.arguments(reading.variables) }} => {% endif %}by_validity
    (Proved.{{ valid }} _ (validates{{ setting.arguments }}{% for hypothesis in hypotheses %} {{ print.term(hypothesis.name) }}{% endfor %}))
    {{ print.argument(reading.model) }}
    {{ print.argument(reading.assignment) }}
    {{ print.argument(reading.world) }}
    {{ print.argument(reading.link) }}

{%- when MachinePiece::Unread { title } %}
-- {{ title }} is too large to be written out as a statement about runs.

{%- when MachinePiece::End { module } %}
end {{ module }}
{%- endmatch %}
