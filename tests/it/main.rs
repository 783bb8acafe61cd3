//! Tests of the `hml2lean` command. Those that run a real Lean or Coq have `kernels` in their path.

mod archives;
mod certificates;
mod command_line;
mod conformance;
mod exec;
mod hard_conditions;
mod hidden_text;
mod language;
mod library;
mod machine;
mod messages;
mod mocks;
mod models;
mod other_releases;
mod overwriting;
mod paths;
mod projects;
mod recovery;
mod replace;
mod rules;
mod support;
mod theories;
mod verify;
mod warnings;
