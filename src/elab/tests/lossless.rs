//! The concrete tree gives back every byte, however a file is saved and however it is broken.

use fastrand::Rng;

use crate::elab::{CheckOptions, Checked, check_bytes};
use crate::source::{self, SourceFile};
use crate::syntax::concrete::{ConcreteTree, NodeKind, TokenKind};

const SOURCES: [&str; 4] = [
    include_str!("../../../tests/cases/accept/binders.hml"),
    include_str!("../../../tests/cases/accept/unicode.hml"),
    include_str!("../../../theories/nat.hml"),
    "-- café, 한글\nimport nat\nsort S  prop é, Å : S  op f : S, S -> S\nnotation f \"if _ then (_)\"
     rule r (A : S) premise h : A conclusion (A \\/ A) proof\n1. ((A \\/ A)) by PL h -- twice\nqed
     theorem t : (if é then (Å)) -> (if é then (Å))\nproof\n  1. (if é then (Å)) -> (if é then (Å)) by Taut\nqed\n",
];

/// What editors, converters and slips of the hand put into a file.
#[rustfmt::skip]
const INSERTIONS: &[&str] = &[
    "(", ")", "\"", "--", "-", " ", "\t", "\n", "\r", "\r\n", "\r\r\n", "\u{feff}", "\u{a0}", "\u{200b}", "\u{85}", "\0",
    "e\u{301}", "\u{301}", "a\u{323}\u{302}", "a\u{302}\u{323}", "=\u{338}", "\u{212b}", "\u{2126}\u{2000}", "\u{37e}",
    "\u{1112}\u{1161}\u{11ab}", "\u{344}", "\u{958}", "😀", "\\wedge", " qed ", "\nproof\n", "\ntheorem ", " by ",
];

fn damaged(random: &mut Rng) -> String {
    let mut text = SOURCES[random.usize(..SOURCES.len())].to_owned();
    for _ in 0..random.usize(..5) {
        let at = text.floor_char_boundary(random.usize(..=text.len()));
        if random.usize(..3) == 0 {
            text.drain(at..text.floor_char_boundary(at + random.usize(..12)));
        } else {
            text.insert_str(at, INSERTIONS[random.usize(..INSERTIONS.len())]);
        }
    }
    text
}

fn saved(random: &mut Rng, text: &str) -> Vec<u8> {
    let mark = ["", "\u{feff}", "\u{feff}\u{feff}"][random.usize(..3)];
    let text = mark.to_owned() + &text.replace('\n', ["\n", "\r\n", "\r"][random.usize(..3)]);
    let mut bytes: Vec<u8> = match random.usize(..8) {
        0 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        1 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        2 => text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        3 => text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
        _ => text.into_bytes(),
    };
    if random.usize(..4) == 0 {
        bytes.insert(random.usize(..=bytes.len().min(40)), [0xe9, 0x85, 0xd8, 0xff][random.usize(..4)]);
    }
    bytes
}

fn check(bytes: &[u8], analyse: bool) -> Checked {
    check_bytes(bytes, &CheckOptions { analyse, ..CheckOptions::with_budget(Some(20_000)) })
}

/// Each token's saved bytes are those that became its text, and not merely the next in line.
fn assert_tokens_match_their_bytes(tree: &ConcreteTree, source: &SourceFile) {
    let mut end = 0;
    for token in tree.tokens.iter().filter(|token| token.kind != TokenKind::ByteOrderMark) {
        assert_eq!(token.span.start, end);
        end = token.span.end;
        // The line before keeps the token from being taken for a mark, or for another encoding.
        let alone = source::decode(format!("--\n{}", source.saved_text(token.saved.clone())).as_bytes()).unwrap();
        assert_eq!(alone[3..], source.text[token.span.range()]);
    }
    assert_eq!(end as usize, source.text.len());
}

fn assert_nodes_nest(tree: &ConcreteTree, source: &SourceFile) {
    for node in &tree.nodes {
        let (first, last) = (tree.token_at(node.span.start).unwrap(), tree.token_at(node.span.end - 1).unwrap());
        assert!(first.span.through(last.span) == node.span && !first.kind.is_trivia() && !last.kind.is_trivia());
        match node.parent {
            Some(parent) => assert!(tree.nodes[parent].span.contains(node.span)),
            None => assert!(matches!(node.kind, NodeKind::Declaration | NodeKind::Unreadable)),
        }
        let text = &source.text[node.span.range()];
        assert!(node.kind != NodeKind::Brackets || (text.starts_with('(') && text.ends_with(')')));
    }
    for token in &tree.tokens {
        match token.parent {
            Some(parent) => assert!(tree.nodes[parent].span.contains(token.span)),
            None => assert!(token.kind.is_trivia()),
        }
    }
}

#[test]
fn any_file_is_given_back_exactly() {
    let (mut accepted, mut rejected, mut undecodable) = (0, 0, 0);
    for seed in 0..500 {
        let random = &mut Rng::with_seed(seed);
        let text = damaged(random);
        let bytes = saved(random, &text);
        let checked = check(&bytes, true);
        let (tree, source) = (&checked.analysis.as_ref().unwrap().trees[0], &checked.sources[0]);

        let joined: Vec<u8> = tree.tokens.iter().flat_map(|token| &bytes[token.saved.clone()]).copied().collect();
        assert_eq!(joined, bytes, "seed {seed}");
        if !source.is_text() {
            undecodable += 1;
            continue;
        }
        assert_tokens_match_their_bytes(tree, source);
        assert_nodes_nest(tree, source);
        if checked.theory.is_some() {
            accepted += 1;
        } else {
            rejected += 1;
        }
    }
    assert!(accepted > 50 && rejected > 50 && undecodable > 10, "{accepted} {rejected} {undecodable}");
}

#[test]
fn an_analysis_changes_no_message() {
    for seed in 0..200 {
        let text = damaged(&mut Rng::with_seed(seed));
        let [plain, analysed] = [false, true].map(|analyse| {
            let checked = check(text.as_bytes(), analyse);
            assert_eq!(checked.analysis.is_some(), analyse);
            checked.diagnostics.iter().map(|found| found.render(&checked.sources, false)).collect::<Vec<_>>()
        });
        assert_eq!(plain, analysed, "seed {seed}");
    }
}

/// The parser skips repeated text, and forgets its own tree in a long proof.
#[test]
fn every_step_of_a_long_proof_has_all_its_nodes_and_uses() {
    const STEPS: usize = 1500;
    let steps: String = (0..STEPS).map(|n| format!("{n}. d((p -> (q))) -> ~~d((p -> (q))) by Taut\n")).collect();
    let text = format!("sort S op d : S -> S prop p, q : S theorem t : top proof\n{steps}last. top by Taut qed");
    let checked = check(text.as_bytes(), true);
    assert!(checked.theory.is_some());
    let analysis = checked.analysis.unwrap();
    let nodes = |kind| analysis.trees[0].nodes.iter().filter(|node| node.kind == kind).count();
    assert_eq!([NodeKind::Brackets, NodeKind::Application, NodeKind::Not].map(nodes), [4, 6, 2].map(|n| n * STEPS));
    let uses_of_q = analysis.uses.iter().filter(|one| analysis.definitions[one.definition].name == "q");
    assert_eq!(uses_of_q.map(|one| &text[one.site.span.range()]).collect::<String>(), "q".repeat(2 * STEPS));
}
