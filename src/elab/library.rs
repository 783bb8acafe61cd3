//! The theories built into the program, for `import name`.

macro_rules! theories {
    ($($name:literal),*) => {
        /// Each theory's name and text.
        pub const THEORIES: &[(&str, &str)] = &[$(($name, include_str!(concat!("../../theories/", $name, ".hml")))),*];
    };
}

theories!("hybrid", "nat", "pdl", "smc");
