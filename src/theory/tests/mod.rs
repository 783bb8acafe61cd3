pub mod attempts;
mod soundness;
mod validity;
