//! Errors and warnings, with their places.

mod code;

pub use code::Code;
