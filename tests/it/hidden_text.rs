//! No character lets a file look other than it is, and honest prose stays welcome.

use crate::support::{Sandbox, check, diagnostics};

const BASE: &str = "sort S\nop d : S -> S\nprop p : S\n";

/// The text after [`BASE`] has one error, at the first `hidden` in it.
#[track_caller]
fn refused(text: &str, hidden: char) {
    let errors = diagnostics(&format!("{BASE}{text}"));
    let column = text.chars().position(|c| c == hidden).unwrap() + 1;
    assert_eq!(errors.len(), 1, "{text:?}: {errors:?}");
    let place = (errors[0]["code"].as_str(), errors[0]["line"].as_u64(), errors[0]["column"].as_u64());
    assert_eq!(place, (Some("E002"), Some(4), Some(column as u64)), "{text:?}");
    assert!(errors[0]["message"].as_str().unwrap().contains(&format!("U+{:04X}", u32::from(hidden))));
}

#[test]
fn a_comment_hides_no_line() {
    for hidden in ['\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'] {
        refused(&format!("-- note{hidden}theorem t : p by Taut\n"), hidden);
        refused(&format!("axiom a : p -- note{hidden}  /\\ bot\n"), hidden);
        refused(&format!("notation d \"!{hidden}_\" 50\n"), hidden);
        check(&format!("{BASE}{hidden}\n-- a{hidden}\n-- b{hidden}-- c\ntheorem t : p{hidden}-> p by Taut")).exits(0);
    }
}

#[test]
fn a_comment_moves_and_overwrites_nothing() {
    let controls = ['\0', '\u{8}', '\u{1b}', '\u{7f}', '\u{9b}'];
    let directions = ('\u{202a}'..='\u{202e}').chain('\u{2066}'..='\u{2069}');
    for hidden in controls.into_iter().chain(directions).chain(['\u{e0041}']) {
        refused(&format!("axiom a : bot -- {hidden}[2K\n"), hidden);
    }
    refused("-- \u{202e}reversed\u{202c}", '\u{202e}');
    refused("-- \u{2067}crossed\u{202c}", '\u{202c}');
    refused(&format!("-- 😀{}", "\u{fe01}\u{fe02}".repeat(10)), '\u{fe01}');
}

#[test]
fn code_holds_nothing_invisible() {
    let invisible = "\u{ad}\u{34f}\u{61c}\u{115f}\u{180b}\u{200b}\u{200c}\u{200d}\u{200f}\u{202e}\u{2060}\u{2800}\
                     \u{3164}\u{fe0f}\u{feff}\u{ffa0}\u{e0041}\u{e0100}";
    for hidden in invisible.chars() {
        refused(&format!("notation d \"{hidden} _\" right 50\ntheorem t : {hidden}(p /\\ ~p) by Taut"), hidden);
        refused(&format!("prop p{hidden}, q : S"), hidden);
        refused(&format!("import \"a--{hidden}.hml\""), hidden);
    }
    // With `+-` and `-` as notation, this is no comment.
    refused("axiom a : p +-- p prop p\u{3164} : S", '\u{3164}');
    check(&format!("{BASE}notation d \"◻ _\" 50\nop e : S -> S\nnotation e \"◻\u{fe0e} _\" 50"))
        .exits(1)
        .says("only invisibly");
}

#[test]
fn honest_prose_and_symbols_are_accepted() {
    let prose = [
        "👩\u{200d}💻 ❤\u{fe0f} 1\u{fe0f}\u{20e3} 🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}",
        "می\u{200c}خواهم",
        "שלום\u{200f}, \u{2067}עולם\u{2069} \u{202b}مرحبا\u{202c}",
        "Silben\u{ad}trennung, a\u{200b}b, 葛\u{e0100}",
    ];
    let comments = prose.map(|prose| format!("-- {prose}\naxiom a{} : p -> p -- {prose}\n", prose.len())).concat();
    let source = format!(
        "import \"❤\u{fe0f} می\u{200c}خواهم.hml\"\n\u{feff}{comments}notation d \"◻\u{fe0f} _\" right 50
         theorem t : ◻\u{fe0f} p -> d(p) by Taut"
    );
    let sandbox = Sandbox::new().with("❤\u{fe0f} می\u{200c}خواهم.hml", BASE).with("test.hml", source);
    sandbox.run(["check", "test.hml"]).exits(0).never_says("warning");
}

#[test]
fn a_line_end_that_editors_disagree_on_is_pointed_out() {
    let run = |bytes: &[u8]| Sandbox::new().with("test.hml", [BASE.as_bytes(), bytes].concat()).run(["check", "."]);
    run(b"-- note\x85theorem t : p by Taut\n").exits(1).says("E002").says("4:8");
    run(b"-- and so on\x85 but not more\n").exits(0).says("W001");
    run(b"-- and so on\x85\r\n").exits(0).never_says("W001");
    run(b"-- note\rtheorem t : p by Taut\n").exits(1).says("E206");
    run(b"axiom a : d(top)\r-- nothing to see here\n").exits(0).says("W001").says("4:17");
    for line_end in ["\r", "\r\n", "\r\r\n"] {
        check(&BASE.replace('\n', line_end)).exits(0).never_says("W001");
    }
}

#[test]
fn a_quoted_line_shows_what_is_hidden() {
    let run = check(&format!("{BASE}axiom a : p\u{200b} -- \u{1b}[2K"));
    run.says("axiom a : p<U+200B> -- <U+001B>[2K\n").says("|            ^^^^^^^^\n").never_says("\u{1b}");
}

#[test]
fn a_comment_in_the_settings_hides_no_line() {
    let sandbox = Sandbox::new().with("hml.toml", "# note\u{2028}link = true\n").with("test.hml", BASE);
    sandbox.run(["check", "test.hml"]).exits(2).says("U+2028");
}
