//! Finds the words by which Lean text could assume something, for a Lean without `#print axioms`.

/// Each leaves a goal open, adds an axiom, trusts the compiler, skips the kernel or hides a warning.
const WORDS: [&str; 15] = [
    "sorry",
    "sorryAx",
    "admit",
    "axiom",
    "native_decide",
    "bv_decide",
    "ofReduceBool",
    "ofReduceNat",
    "trustCompiler",
    "skipKernelTC",
    "unsafe",
    "run_cmd",
    "#eval",
    "#exit",
    "#guard_msgs",
];

/// The first such word outside comments, strings and «quoted names», with its line.
pub fn find(text: &str) -> Option<(usize, &str)> {
    let is_in_name = |c: char| c.is_alphanumeric() || "_'!?".contains(c);
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let through = |closer: &str| after.find(closer).map_or(rest.len(), |at| first.len_utf8() + at + closer.len());
        let length = match first {
            '-' if after.starts_with('-') => through("\n"),
            '/' if after.starts_with('-') => block_comment(rest),
            '«' => through("»"),
            '"' => string(rest),
            '\'' if after.starts_with("\"'") => 3,
            '\'' if after.starts_with("\\\"'") => 4,
            _ if first == '#' || is_in_name(first) && first != '\'' => {
                let length = rest.len() - after.trim_start_matches(is_in_name).len();
                let (before, word) = (&text[..text.len() - rest.len()], &rest[..length]);
                // `decide +native` and `decide (native := true)` are `native_decide`.
                let is_option =
                    || before.ends_with('+') || before.ends_with('(') && rest[length..].trim_start().starts_with(":=");
                if WORDS.contains(&word) || word == "native" && is_option() {
                    return Some((before.matches('\n').count() + 1, word));
                }
                length
            }
            _ => first.len_utf8(),
        };
        rest = &rest[length..];
    }
    None
}

/// The length of the comment that the text starts with. Comments nest.
fn block_comment(text: &str) -> usize {
    let (bytes, mut at, mut depth) = (text.as_bytes(), 2, 1);
    while depth > 0 && at < bytes.len() {
        (depth, at) = match bytes[at..] {
            [b'/', b'-', ..] => (depth + 1, at + 2),
            [b'-', b'/', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    at
}

fn string(text: &str) -> usize {
    let mut escaped = false;
    for (at, c) in text.char_indices().skip(1) {
        if c == '"' && !escaped {
            return at + 1;
        }
        escaped = c == '\\' && !escaped;
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::find;

    #[test]
    fn holes_are_found_wherever_lean_would_read_them() {
        for (text, hole) in [
            ("theorem a : False :=\n  sorry", (2, "sorry")),
            ("private axiom a : False", (1, "axiom")),
            ("example : 1 = 1 := by decide +native", (1, "native")),
            ("example : 1 = 1 := by decide (native := true)", (1, "native")),
            ("set_option debug.skipKernelTC true", (1, "skipKernelTC")),
            ("def a := Lean.ofReduceBool", (1, "ofReduceBool")),
            ("/- \" -/ #exit /- \" -/", (1, "#exit")),
            ("def a := \"/-\\\"\"\naxiom b : False -- -/", (2, "axiom")),
            ("def a := '\"'\naxiom b : False -- \"", (2, "axiom")),
            ("def «--» := 1 axiom b : False", (1, "axiom")),
        ] {
            assert_eq!(find(text), Some(hole), "{text}");
        }
    }

    #[test]
    fn comments_strings_and_longer_names_are_not_holes() {
        let text =
            "-- sorry\n/- /- axiom -/ sorry -/ def «sorry» := \"axiom \\\" sorry\"\ndef sorry' := by_axiom native";
        assert_eq!(find(text), None);
    }
}
