//! Tests of the `hml2lean` command. Those that run a real Lean or Coq have `kernels` in their path.
#![allow(dead_code)]

mod exec;
mod library;
mod replace;
mod support;
mod theories;
