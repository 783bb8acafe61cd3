//! Text to trees with spans.

/// How tightly the built-in forms bind. Declared notation uses the same scale.
pub mod level {
    pub const IFF: u32 = 10;
    pub const IMPLIES: u32 = 20;
    pub const OR: u32 = 30;
    pub const AND: u32 = 40;
    /// The operand of `~` and `@j`.
    pub const PREFIX: u32 = 50;
    /// Above every level that can be declared.
    pub const TIGHT: u32 = 1000;
}
